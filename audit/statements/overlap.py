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
            "uniform and independent of T.",
            ("lemma_C_1", "lemma_C_1_fixed", "overlap-tail"),
            least_n=1,
        ),
        examples=("lemma_C_1_example",),
        notes=(
            "The proof here bounds the exponential moment of the overlap directly. The paper's "
            "couples the draws with independent ones.",
        ),
        code=("checks/paper/bounds.py",),
    ),
]
