"""Section 3 and Appendix B: CheckPersistence, Preprocess and the placeholder."""

from ..statement import Statement

STATEMENTS = [
    Statement(
        "Lemma 3.1",
        "lem:prune2",
        562,
        "Preprocess leaves a set under which most points are persistent",
        checks=("preprocess-failure",),
        notes=(
            "The printed proof takes |S₀| ≤ n. With the placeholder it is n + 1, which is "
            "harmless.",
        ),
    ),
    Statement(
        "Lemma 3.2",
        "lem:main",
        586,
        "Preprocess hardly notices when a variable of low influence becomes the placeholder",
        checks=("preprocess-distance",),
        notes=(
            "At n ≤ 4 the bound is above 1 unless Inf = 0, so the exhaustive check bites only "
            "there. The verdict comes from the proof.",
        ),
    ),
    Statement(
        "Claim 3.3",
        "binaryclaim",
        605,
        "BinarySearch hardly notices when a variable of low influence becomes the placeholder",
        checks=(
            "coupling-induction",
            "coupling-lengths",
            "coupling-small",
            "coupling",
            "search-distance",
        ),
        notes=(
            "The printed proof splits into ℓ > k and r < k, and misses ℓ = k. The induction here "
            "uses k ≤ ℓ, as the caption of Figure 4 does.",
            "The tight constant grows: d_TV reaches 3/2 · Inf at n = 3 and 4, and 2 · Inf at "
            "n = 5, which takes --deep.",
        ),
    ),
    Statement(
        "Corollary 3.4",
        "testcorollary",
        789,
        "CheckPersistence hardly notices when a variable of low influence becomes the placeholder",
        checks=("check-distance",),
        notes=(
            "At n ≤ 4 the bound is above 1 unless Inf = 0, so the exhaustive check bites only "
            "there. The verdict comes from the proof.",
        ),
    ),
    Statement(
        "Claim B.1",
        "lem:test-lemma",
        2897,
        "CheckPersistence names a variable when many points are not persistent",
        checks=("check-failure",),
    ),
    Statement("Lemma B.2", None, 2915, "Lemma 3.1, stated again"),
]
