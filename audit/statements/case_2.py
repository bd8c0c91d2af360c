"""Section 8 and Lemma 5.2: Case 2."""

from ..statement import Statement

STATEMENTS = [
    Statement(
        "Lemma 5.2",
        "lemmaforcase2",
        1224,
        "Case 2, many variables of high influence, is solved within the budget",
        notes=(
            "The lemma asks only for some algorithm. Ours is Figure 12 with one more variable in "
            "the sets of lines 5 and 9, so the gap in Lemma 8.5 does not touch it. Theorem 1 uses "
            "Figure 12 itself, with Definition 4.2 repaired.",
        ),
    ),
    Statement("Lemma 8.1", None, 2575, "Figure 12 stays within the query budget"),
    Statement(
        "Lemma 8.3",
        "lem:informative-2",
        2609,
        "Figure 12's set has i, and suits it, with probability 1/(2n^(1/3))",
    ),
    Statement(
        "Lemma 8.4",
        "lem:good-sample",
        2656,
        "That set often suits many variables of I*, without holding too many",
        notes=(
            "The proof here uses the second moment in place of Lemma C.1. Once |S| is rounded up, "
            "4u can be just below four times the mean, which that lemma needs.",
        ),
    ),
    Statement(
        "Lemma 8.5",
        None,
        2670,
        "With such a set, Figure 12 very likely finds a violation",
        notes=(
            "What is missing: the sets of Definition 8.2 have ⌈√n/2^ℓ⌉ variables other than i, "
            "and T ∖ {i} has one fewer. No counterexample is known.",
            "The printed k ≤ |J|/2 follows from E only when log n > 20.",
            "The proof here uses only the bound on |J| in E.",
        ),
    ),
]
