"""Section 3 and Appendix B: CheckPersistence, Preprocess and the placeholder."""

from dataclasses import replace

from ..statement import Reading, Statement

_CHECK = ("reference/figures/check_persistence.py", "reference/running/laws.py")
_PREPROCESS = ("reference/figures/preprocess.py", *_CHECK)
_LOOSE = (
    "At n ≤ 4 the bound is above 1 unless Inf = 0, so the exhaustive check bites only there. "
    "The verdict comes from the proof."
)

_OUTPUT = Statement(
    "Lemma",
    "3.1",
    "lem:prune2",
    "Preprocess leaves a set under which most points are persistent",
    Reading(
        "Preprocess makes at most 8|S₀| log⁵n/ξ queries, and returns a subset of S₀. A ξ share of "
        "the points or more fails to be persistent under it with probability at most "
        "|S₀| exp(−log²n/2), which from n = 16 is at most exp(−log²n/4).",
        (
            "lemma_3_1",
            "lemma_3_1_large",
            "lemma_3_1_queries",
            "lemma_3_1_subset",
            "preprocess-failure",
        ),
    ),
    examples=("claim_B_1_example",),
    notes=(
        "The printed proof takes |S₀| ≤ n. With the placeholder it is n + 1, which is harmless.",
    ),
    code=_PREPROCESS,
)

STATEMENTS = [
    _OUTPUT,
    Statement(
        "Lemma",
        "3.2",
        "lem:main",
        "Preprocess hardly notices when a variable of low influence becomes the placeholder",
        Reading(
            "Let i ∈ S₀ ⊆ [n]. Run Preprocess on S₀, and on S₀ with the placeholder in i's place, "
            "and put i back. The two laws are within total variation 6|S₀| log⁵n/ξ · Inf_f[i].",
            ("lemma_3_2", "preprocess-distance"),
        ),
        examples=("claim_3_3_example",),
        notes=(_LOOSE, "The statement orders S where it means S₀."),
        code=_PREPROCESS,
    ),
    Statement(
        "Claim",
        "3.3",
        "binaryclaim",
        "BinarySearch hardly notices when a variable of low influence becomes the placeholder",
        Reading(
            "Let i ∈ S ⊆ [n]. From a uniform point, the (variable, point) outputs of BinarySearch "
            "on S, and on S with the placeholder in i's place, are within total variation "
            "(1 + ⌈log |S|⌉) · Inf_f[i] ≤ 3 log n · Inf_f[i]. At each x that meets the proof's "
            "condition C(x), its two multisets of outputs are equal.",
            (
                "claim_3_3",
                "claim_3_3_multisets",
                "coupling-induction",
                "coupling-lengths",
                "coupling-small",
                "coupling",
                "search-distance",
            ),
        ),
        examples=("claim_3_3_example",),
        notes=(
            "The printed proof splits into ℓ > k and r < k, and misses ℓ = k. The induction here "
            "uses k ≤ ℓ, as the caption of Figure 4 does.",
            "The tight constant grows: d_TV reaches 3/2 · Inf at n = 3 and 4, and 2 · Inf at "
            "n = 5, which takes --deep.",
        ),
        code=("reference/figures/binary_search.py", "reference/definitions/coupling.py"),
    ),
    Statement(
        "Corollary",
        "3.4",
        "testcorollary",
        "CheckPersistence hardly notices when a variable of low influence becomes the placeholder",
        Reading(
            "Let i ∈ S ⊆ [n]. The laws of CheckPersistence on S, and on S with the placeholder in "
            "i's place, are within total variation 6 log⁵n/ξ · Inf_f[i].",
            ("corollary_3_4", "check-distance"),
        ),
        examples=("claim_3_3_example",),
        notes=(_LOOSE,),
        code=_CHECK,
    ),
    Statement(
        "Claim",
        "B.1",
        "lem:test-lemma",
        "CheckPersistence names a variable when many points are not persistent",
        Reading(
            "CheckPersistence makes at most 8 log⁵n/ξ queries. If at least a ξ share of the points "
            "is not S-persistent, it returns nil with probability at most exp(−log²n/2).",
            ("claim_B_1", "claim_B_1_queries", "check-failure"),
        ),
        examples=("claim_B_1_example",),
        code=_CHECK,
    ),
    replace(_OUTPUT, id="B.2", label=None, gist="Lemma 3.1, stated again", restates="3.1"),
]
