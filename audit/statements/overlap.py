"""Appendix C: the overlap of random sets."""

from ..statement import Reading, Statement

STATEMENTS = [
    Statement(
        "Lemma",
        "C.1",
        "appendix1",
        "Two random sets rarely overlap in four times their expected share",
        Reading(
            "Let S ⊆ [n] have size k ≥ 1, and let T be a uniform subset of size ℓ ≥ 1. For every "
            "real t ≥ 4kℓ/n, |S ∩ T| ≥ t has probability at most exp(−t/3). S may be fixed, or "
            "drawn independently of T.",
            ("overlap-tail",),
        ),
        notes=(
            "The proof here is a union bound. The paper's couples the draws with independent ones.",
        ),
        code=("reference/bounds.py",),
    ),
]
