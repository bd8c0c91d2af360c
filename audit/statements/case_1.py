"""Section 6 and Lemma 5.1: Case 1."""

from ..statement import Reading, Statement

_DEFINITIONS = ("reference/definitions/informative.py", "reference/definitions/distributions.py")
_FIGURE_6 = ("reference/figures/case_1_1.py", "reference/figures/steps.py", *_DEFINITIONS)
_FIGURE_7 = ("reference/figures/case_1_2.py", "reference/figures/steps.py", *_DEFINITIONS)

_LEAST_N = 2**75
_CASE = (
    "Assume Case 1, where Lemma 4.9 gives |I|/2^h ≥ cε²/Λ¹¹ for a constant c ≤ 1. Let log n ≥ 75 "
    "and 16c log²n ≥ 1."
)
_FIRST = f"{_CASE} Assume (case11)."
_SIZES = "Take p and Definition 4.2 both as printed, or both with one variable fewer."
_SECOND = f"{_CASE} Assume (case12). {_SIZES}"
_ENOUGH = "Let the constant C in the figure's counts be at least 64/c."
_GUESS = (
    "Let C ≥ 1 be the constant in the figure's counts. Take any guess with |I|/2^t ≥ n^(2/3), "
    "2^h ≤ C|I|Λ¹¹/ε², 2^(s−h) ≤ ε²n^(1/3)/(|I|Λ¹³) and ξ|I|/n^(1/3) ≥ 1."
)
_NO_PHASES = (
    "The proof here bounds an exponential moment in place of counting phases. It does not need "
    "Corollary 2.4, since a search returns at most one variable."
)


def _uniform(level: str, direction: str) -> str:
    return (
        f"For i ∈ I, a uniform set of ⌈√n/2^{level}⌉ other variables is i-informative for "
        f"{direction} edges with probability at least 1 − 4/(3 log n). The same holds with one "
        "variable fewer both here and in Definition 4.2."
    )


STATEMENTS = [
    Statement(
        "Lemma",
        "5.1",
        "lemmaforcase1",
        "Case 1, many variables of low influence, is solved within the budget",
        Reading(
            f"{_CASE} {_ENOUGH} Figure 6 or 7, as (case11) selects, makes at most "
            "2¹⁷C⁴n^(2/3)Λ¹⁶/ε² queries, and finds an edge violation with probability at least "
            "2/3. The right guess is one that Claim 6.9 covers, and under any of those, a "
            "violation that either figure returns is true.",
            (
                "lemma_5_1",
                "lemma_5_1_queries",
                "lemma_5_1_guess",
                "figure_6_sound",
                "figure_7_sound",
            ),
            least_n=_LEAST_N,
        ),
        examples=("lemma_5_1_example",),
        notes=(
            "This holds with the printed set sizes and with the repaired ones.",
            "The condition 16c log²n ≥ 1 is what makes ξ|I|/n^(1/3) at least 1, so that m exists.",
            "With c = 1, no guess is in Case 1 below n = 32400³, which is nearly 2^45. So no "
            "function can be checked by enumeration. The examples start at n = 2^600.",
        ),
        code=("reference/figures/case_1_1.py", "reference/figures/case_1_2.py"),
    ),
    Statement(
        "Lemma",
        "6.2",
        "ff",
        "Sets drawn from H are nearly always informative",
        Reading(
            "Let t ≤ s ≤ Λ, ξ = 1/2^s and i ∈ I, and let m ≤ n^(2/3) be a power of 2. A set from "
            "H_{ξ,m} is i-informative with probability at least 1 − 8/(3 log n).",
            ("lemma_6_2",),
        ),
        examples=("lemma_6_2_example",),
        notes=(
            "PE⁻ must count t-strong edges, since it is compared with Score⁻_{i,t}. Condition 1 of "
            "Definition 4.2 covers ξ = 1/2^s for them because s ≥ t.",
        ),
        code=_DEFINITIONS,
    ),
    Statement(
        "Corollary",
        "6.4",
        "coro1",
        "So are sets drawn from H with i kept out",
        Reading(
            "In the setting of Lemma 6.2, a set from H_{ξ,m,i} is i-informative with probability "
            "at least 1 − 8/(3 log n) − 1/n^(1/3).",
            ("corollary_6_4",),
        ),
        examples=("lemma_6_2_example",),
        code=_DEFINITIONS,
    ),
    Statement(
        "Lemma",
        "6.5",
        "lem:informative-for-antimon",
        "Uniform sets at level t nearly always suit anti-monotone edges",
        Reading(_uniform("t", "anti-monotone"), ("lemma_6_5",)),
        examples=("lemma_6_2_example",),
        code=_DEFINITIONS,
    ),
    Statement(
        "Lemma",
        "6.6",
        "lem:informative-for-mon",
        "Uniform sets at level s nearly always suit monotone edges",
        Reading(_uniform("s", "monotone"), ("lemma_6_6",)),
        examples=("lemma_6_2_example",),
        code=_DEFINITIONS,
    ),
    Statement(
        "Claim",
        "6.8",
        "trickyclaim",
        "D catches i nearly as often as H is informative for it",
        Reading(
            "A set from D_{ξ,m,i} catches i at least as often as one from H_{ξ,m,i} is "
            "i-informative, less 6m log⁵n/ξ · Inf_f[i]. If ξ = 1/2^s, m ≥ 1 is that of (eq:def-m) "
            "and i meets (infcondition), the loss is at most 1/(1000 log⁸n).",
            ("claim_6_8", "claim_6_8_any_influence"),
        ),
        examples=("claim_6_8_example",),
        code=_DEFINITIONS,
    ),
    Statement(
        "Claim",
        "6.9",
        None,
        "Figure 6 stays within the query budget",
        Reading(
            f"{_GUESS} On any function, Figure 6 makes at most 2⁷C²n^(2/3)Λ¹⁴/ε² queries.",
            ("claim_6_9",),
        ),
        examples=("lemma_5_1_example",),
        code=("reference/figures/case_1_1.py",),
    ),
    Statement(
        "Lemma",
        "6.10",
        "lem:catching-lemma",
        "A preprocessed set often catches a sixth of its expected share of I*",
        Reading(
            f"{_FIRST} A set from D_{{ξ,m}} catches at least r/6 variables of I*, where r = "
            "m|I*|/n, with probability at least 1/5.",
            ("lemma_6_10", "figure_6_lines"),
            least_n=_LEAST_N,
        ),
        examples=("lemma_6_10_example",),
        code=_FIGURE_6,
    ),
    Statement(
        "Lemma",
        "6.11",
        "lem:a-cap-j",
        "Figure 6 sees anti-monotone edges along many caught variables",
        Reading(
            f"{_FIRST} {_ENOUGH} If J = Caught(S) has at least r/6 variables, then |A ∩ J| ≥ "
            "m2^t/(24n^(1/3)) with probability at least 1 − 1/n.",
            ("lemma_6_11", "figure_6_lines"),
            least_n=_LEAST_N,
        ),
        examples=("lemma_6_10_example",),
        notes=(_NO_PHASES,),
        code=_FIGURE_6,
    ),
    Statement(
        "Lemma",
        "6.12",
        None,
        "Figure 6 then sees a monotone edge along one of them",
        Reading(
            f"{_CASE} {_ENOUGH} If J = Caught(S) and |A ∩ J| ≥ m2^t/(24n^(1/3)), then B meets "
            "A ∩ J with probability at least 1 − 1/n.",
            ("lemma_6_12", "figure_6_lines"),
            least_n=_LEAST_N,
        ),
        examples=("lemma_6_10_example",),
        code=_FIGURE_6,
    ),
    Statement(
        "Lemma",
        "6.13",
        None,
        "Figure 7 stays within the query budget",
        Reading(
            f"{_GUESS} Assume (case12). On any function, Figure 7 makes at most "
            "2¹⁷C⁴n^(2/3)Λ¹⁶/ε² queries, with p as printed or one less.",
            ("lemma_6_13",),
        ),
        examples=("lemma_5_1_example",),
        notes=(
            "Where m > p, which needs n < 2^75, the code puts p for m in lines 6 and 7. The bound "
            "covers that.",
        ),
        code=("reference/figures/case_1_2.py",),
    ),
    Statement(
        "Lemma",
        "6.14",
        "lem:c-large",
        "Figure 7's set T often has many usable variables",
        Reading(
            f"{_SECOND} With probability at least 1/5, at least p|I*|/(10n) variables of T ∩ I* "
            "meet (i) and (ii).",
            ("lemma_6_14", "figure_7_lines"),
            least_n=_LEAST_N,
        ),
        examples=("lemma_6_14_example",),
        code=_FIGURE_7,
    ),
    Statement(
        "Claim",
        "6.15",
        "final-touch",
        "A variable of I* that lands in T is nearly always usable",
        Reading(
            f"{_SECOND} Given that T has a variable i ∈ I*, (i) and (ii) hold with probability at "
            "least 1 − 8/log n.",
            ("claim_6_15", "claim_6_15_sizes", "figure_7_lines", "case-1-thresholds"),
            least_n=_LEAST_N,
        ),
        examples=("lemma_6_14_example",),
        notes=(
            "Condition (ii) and line 7 of Figure 7 need m ≤ p. That follows from (case12) once "
            "n^(1/6) ≥ log²n, as it is from n = 2^75. At n = 15·2^70 a guess of Case 1.2 "
            "still has m > p.",
        ),
        code=_FIGURE_7,
    ),
    Statement(
        "Lemma",
        "6.16",
        "lem:a-large",
        "Figure 7 sees anti-monotone edges along Ω(n^(1/6)) usable variables",
        Reading(
            f"{_CASE} {_SIZES} {_ENOUGH} If at least p|I*|/(10n) variables of T ∩ I* meet (i) and "
            "(ii), then A has at least n^(1/6)/40 of them with probability at least 1 − 1/n.",
            ("lemma_6_16", "figure_7_lines"),
            least_n=_LEAST_N,
        ),
        examples=("lemma_6_14_example",),
        notes=(_NO_PHASES,),
        code=_FIGURE_7,
    ),
    Statement(
        "Lemma",
        "6.17",
        None,
        "One of Figure 7's preprocessed sets catches one of them",
        Reading(
            f"{_SECOND} {_ENOUGH} If J is ⌈n^(1/6)/40⌉ variables of T ∩ I* that meet (i) and (ii), "
            "then some S of line 7 catches one of them with probability at least 1 − 1/n.",
            ("lemma_6_17", "figure_7_lines"),
            least_n=_LEAST_N,
        ),
        examples=("lemma_6_14_example",),
        notes=(
            "The theorem draws the sets of line 7 one after another. It leaves out the searches "
            "of line 9 between them, on which they do not depend.",
        ),
        code=_FIGURE_7,
    ),
    Statement(
        "Lemma",
        "6.18",
        None,
        "Figure 7 then sees a monotone edge along it",
        Reading(
            f"{_CASE} {_ENOUGH} If S catches j, then line 9 finds a monotone edge along j with "
            "probability at least 1 − 1/n.",
            ("lemma_6_18", "figure_7_lines"),
            least_n=_LEAST_N,
        ),
        examples=("lemma_6_14_example",),
        code=_FIGURE_7,
    ),
]
