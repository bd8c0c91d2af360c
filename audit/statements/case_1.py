"""Section 6 and Lemma 5.1: Case 1."""

from ..statement import Statement

STATEMENTS = [
    Statement(
        "Lemma 5.1",
        "lemmaforcase1",
        1216,
        "Case 1, many variables of low influence, is solved within the budget",
        notes=(
            "This holds with the printed set sizes and with the repaired ones.",
            "In the explicit theorem, the condition 16c log²n ≥ 1 is what makes ξ|I|/n^(1/3) at "
            "least 1, so that m exists.",
            "With c = 1, no guess is in Case 1 below n = 32400³, which is nearly 2^45. So no "
            "function can be checked by enumeration.",
        ),
    ),
    Statement(
        "Lemma 6.2",
        "ff",
        1295,
        "Sets drawn from H are nearly always informative",
        notes=(
            "PE⁻ must count t-strong edges, since it is compared with Score⁻_{i,t}. Condition 1 "
            "of Definition 4.2 covers ξ = 1/2^s for them because s ≥ t.",
        ),
    ),
    Statement("Corollary 6.4", "coro1", 1345, "So are sets drawn from H with i kept out"),
    Statement(
        "Lemma 6.5",
        "lem:informative-for-antimon",
        1352,
        "Uniform sets at level t nearly always suit anti-monotone edges",
    ),
    Statement(
        "Lemma 6.6",
        "lem:informative-for-mon",
        1374,
        "Uniform sets at level s nearly always suit monotone edges",
    ),
    Statement(
        "Claim 6.8", "trickyclaim", 1411, "D catches i nearly as often as H is informative for it"
    ),
    Statement("Claim 6.9", None, 1489, "Figure 6 stays within the query budget"),
    Statement(
        "Lemma 6.10",
        "lem:catching-lemma",
        1521,
        "A preprocessed set often catches a sixth of its expected share of I*",
    ),
    Statement(
        "Lemma 6.11",
        "lem:a-cap-j",
        1558,
        "Figure 6 sees anti-monotone edges along many caught variables",
        notes=(
            "The proof here bounds an exponential moment in place of counting phases. It does not "
            "need Corollary 2.4, since a search returns at most one variable.",
        ),
    ),
    Statement("Lemma 6.12", None, 1608, "Figure 6 then sees a monotone edge along one of them"),
    Statement(
        "Lemma 6.13",
        None,
        1778,
        "Figure 7 stays within the query budget",
        notes=(
            "Where m > p, which needs n < 2^75, the code puts p for m in lines 6 and 7. The bound "
            "covers that.",
        ),
    ),
    Statement(
        "Lemma 6.14", "lem:c-large", 1801, "Figure 7's set T often has many usable variables"
    ),
    Statement(
        "Claim 6.15",
        "final-touch",
        1812,
        "A variable of I* that lands in T is nearly always usable",
        checks=("case-1-thresholds",),
        notes=(
            "Condition (ii) and line 7 of Figure 7 need m ≤ p. That follows from the condition of "
            "Case 1.2 once n^(1/6) ≥ log²n, as it is from n = 2^75. At n = 15·2^70 a guess of "
            "Case 1.2 still has m > p.",
        ),
    ),
    Statement(
        "Lemma 6.16",
        "lem:a-large",
        1848,
        "Figure 7 sees anti-monotone edges along Ω(n^(1/6)) usable variables",
        notes=(
            "The proof here bounds an exponential moment in place of counting phases. It does not "
            "need Corollary 2.4, since a search returns at most one variable.",
        ),
    ),
    Statement(
        "Lemma 6.17",
        None,
        1864,
        "One of Figure 7's preprocessed sets catches one of them",
        notes=(
            "The theorem draws the sets of line 7 one after another. It leaves out the searches "
            "of line 9 between them, on which they do not depend.",
        ),
    ),
    Statement("Lemma 6.18", None, 1900, "Figure 7 then sees a monotone edge along it"),
]
