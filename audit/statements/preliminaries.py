"""Section 2 and Appendix A: BinarySearch, persistence and AE-Search."""

from dataclasses import replace

from ..statement import Reading, Statement

THRESHOLD, LEAST_N = 56, 4  # of Lemma 2.3 and of Corollary 2.4

_AE_SEARCH = ("reference/figures/ae_search.py", "reference/definitions/persistence.py")
_SETTING = (
    "Let i ∈ S ⊆ [n+1], and let the edge at x along i be bichromatic and (S ∖ {i})-persistent."
)
_DICTATOR = ("lemma_2_3_example",)
_SYMBOLS = "Write δ = 1/log²n and L = ⌈4 log n⌉."

_SUCCESS = Statement(
    "Lemma",
    "2.3",
    "lem:aesearch",
    "AE-Search finds a persistent bichromatic edge at least 2 times in 3",
    Reading(
        "AE-Search(f, x, S) makes at most ⌈4 log n⌉ + 2 queries, and a variable that it returns "
        f"has a bichromatic edge at x. {_SETTING} Then, from either end of the edge and for every "
        "n, it returns i with probability at least 2/3."
    ),
    against=("worst-success", "spoiled-dictators"),
    repair=Reading(
        f"Add the hypothesis n ≥ {THRESHOLD}, which only the probability needs.",
        ("lemma_2_3_repaired", "lemma_2_3_queries"),
        least_n=THRESHOLD,
        only_larger_n=True,
    ),
    examples=_DICTATOR,
    notes=(
        "Claims A.2 and A.3 suffice from n = 256. Below that, Coq evaluates a sharper count, by "
        "inclusion and exclusion, for each size of S that they do not settle.",
        "Figure 14 asks for S ⊆ [n], but the lemma and the callers pass the placeholder too. Some "
        "witnesses need it, the last among them: without it, the threshold may be a little lower.",
        "At n = 5 the worst case over all functions is 0.505, and without the placeholder it is "
        "0.757 (`unateness sweep 2.3 -n 5`).",
    ),
    code=_AE_SEARCH,
)

STATEMENTS = [
    Statement(
        "Lemma",
        "2.1",
        None,
        "BinarySearch finds a bichromatic edge on a path whose ends differ",
        Reading(
            "On a path of m ≥ 1 steps, BinarySearch makes at most 2 + ⌈log m⌉ queries. It "
            "returns nil exactly when the ends agree, and otherwise a bichromatic edge of the "
            "path, never the placeholder's.",
            ("lemma_2_1", "search-induction", "binary-search"),
        ),
        examples=("lemma_2_1_example",),
        code=("reference/figures/binary_search.py",),
    ),
    _SUCCESS,
    Statement(
        "Corollary",
        "2.4",
        "AESearchCorollary",
        "A point has at most one persistent bichromatic edge",
        Reading(
            "For every n, point x and S ⊆ [n+1], at most one i ∈ S gives an edge at x that is "
            "bichromatic and (S ∖ {i})-persistent."
        ),
        against=("worst-uniqueness",),
        repair=Reading(
            f"Add the hypothesis n ≥ {LEAST_N}, and prove it by counting, without Lemma 2.3.",
            ("corollary_2_4_repaired", "uniqueness-solver", "uniqueness"),
            least_n=LEAST_N,
            only_larger_n=True,
        ),
        examples=_DICTATOR,
        code=("reference/definitions/persistence.py",),
    ),
    replace(_SUCCESS, id="A.1", label=None, gist="Lemma 2.3, stated again", restates="2.3"),
    Statement(
        "Claim",
        "A.2",
        None,
        "AE-Search rarely loses the right variable",
        Reading(
            f"{_SETTING} {_SYMBOLS} Then i is missing from C with probability at most "
            "((1 + δ)/2)^L + 1 − (1 − δ/2)^L. From n = 4 that is at most 3/log n, the printed "
            "o(1).",
            ("claim_A_2", "variable-lost"),
        ),
        examples=_DICTATOR,
        code=_AE_SEARCH,
    ),
    Statement(
        "Claim",
        "A.3",
        None,
        "AE-Search rarely keeps a wrong variable",
        Reading(
            f"{_SETTING} {_SYMBOLS} If n ≥ 3, C has another variable with probability at most "
            "(|S| − 1)(3/4 + δ/2)^L. From n = 16 that is at most (3/4)^(log n), the printed o(1).",
            ("claim_A_3", "other-kept"),
            least_n=3,
        ),
        examples=_DICTATOR,
        code=_AE_SEARCH,
    ),
]
