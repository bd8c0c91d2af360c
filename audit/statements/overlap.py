"""Appendix C: the overlap of random sets."""

from ..statement import Statement

STATEMENTS = [
    Statement(
        "Lemma C.1",
        "appendix1",
        2942,
        "Two random sets rarely overlap in four times their expected share",
        checks=("overlap-tail",),
        notes=(
            "The proof here bounds the exponential moment of the overlap directly. The paper's "
            "couples the draws with independent ones.",
        ),
    ),
]
