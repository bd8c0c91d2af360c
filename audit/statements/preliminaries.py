"""Section 2 and Appendix A: BinarySearch, persistence and AE-Search."""

from ..statement import Statement

STATEMENTS = [
    Statement(
        "Lemma 2.1",
        None,
        392,
        "BinarySearch finds a bichromatic edge on a path whose ends differ",
        checks=("search-induction", "binary-search"),
    ),
    Statement(
        "Lemma 2.3",
        "lem:aesearch",
        439,
        "AE-Search finds a persistent bichromatic edge at least 2 times in 3",
        against=("worst-success", "spoiled-dictators"),
        notes=(
            "Claims A.2 and A.3 suffice from n = 256. Below that, Coq evaluates a sharper count, "
            "by inclusion and exclusion, for each size of S that they do not settle.",
            "Figure 14 asks for S ⊆ [n], but the lemma and the callers pass the placeholder too. "
            "Some witnesses need it, the last among them: without it, the threshold may be a "
            "little lower.",
            "At n = 5 the worst case over all functions is 0.505, and without the placeholder it "
            "is 0.757 (`unateness sweep 2.3 -n 5`).",
        ),
    ),
    Statement(
        "Corollary 2.4",
        "AESearchCorollary",
        451,
        "A point has at most one persistent bichromatic edge",
        checks=("uniqueness-solver", "uniqueness"),
        against=("worst-uniqueness",),
    ),
    Statement("Lemma A.1", None, 2832, "Lemma 2.3, stated again"),
    Statement(
        "Claim A.2",
        None,
        2847,
        "AE-Search rarely loses the right variable",
        checks=("variable-lost",),
    ),
    Statement(
        "Claim A.3", None, 2872, "AE-Search rarely keeps a wrong variable", checks=("other-kept",)
    ),
]
