"""Section 6 and Lemma 5.1: Case 1."""

from ...proofs.budget.queries import budget, within_budget
from ..statement import Reading, Statement

_DEFINITIONS = ("reference/definitions/informative.py", "reference/definitions/distributions.py")
_FIGURE_6 = ("reference/figures/case_1_1.py", "reference/figures/steps.py", *_DEFINITIONS)
_FIGURE_7 = ("reference/figures/case_1_2.py", "reference/figures/steps.py", *_DEFINITIONS)

_CASE = "Assume Case 1, where Lemma 4.9 gives |I|/2^h ≥ cε²/Λ¹¹ for a constant c ≤ 1."
_LARGE = "Let log n ≥ 75 and 16c log²n ≥ 1."
_FIRST = f"{_CASE} Assume (case11). {_LARGE}"
_SECOND = (
    f"{_CASE} Assume (case12). {_LARGE} Take p and Definition 4.2 both as printed, or both with "
    "one variable fewer."
)
_ENOUGH = "Let the constant in the figure's counts be at least 64/c."
_EMPTY = (
    "With c = 1, no guess is in Case 1 below n = 32400³, which is nearly 2^45. So no function can "
    "be checked, and the examples are numbers only."
)
_NO_PHASES = (
    "The proof here uses Chernoff's bound in place of phases. It does not need Corollary 2.4, "
    "since a search returns at most one variable."
)


_SETTING = "Let f meet Lemma 4.9's conclusion with |I|/2^h ≥ cε²/Λ¹¹ and c ≤ 1, and be in Case"
_WINS = "finds an edge violation with probability at least 2/3"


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
            f"{_SETTING} 1. Figure 6 or 7, as (case11) selects, makes {budget('1.1', '1.2')}. If "
            f"log n ≥ 75 and 16c log²n ≥ 1, and its hidden constant is C ≥ 64/c, where c ≤ 1, it "
            f"{_WINS}.",
            (
                "cost-case-1-1",
                "cost-case-1-2",
            ),
        ),
        notes=("This holds with the printed set sizes and with the repaired ones.",),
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
            (),
        ),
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
            (),
        ),
        code=_DEFINITIONS,
    ),
    Statement(
        "Lemma",
        "6.5",
        "lem:informative-for-antimon",
        "Uniform sets at level t nearly always suit anti-monotone edges",
        Reading(_uniform("t", "anti-monotone"), ()),
        code=_DEFINITIONS,
    ),
    Statement(
        "Lemma",
        "6.6",
        "lem:informative-for-mon",
        "Uniform sets at level s nearly always suit monotone edges",
        Reading(_uniform("s", "monotone"), ()),
        code=_DEFINITIONS,
    ),
    Statement(
        "Claim",
        "6.8",
        "trickyclaim",
        "D catches i nearly as often as H is informative for it",
        Reading(
            f"{_CASE} Let m ≥ 1 be that of (eq:def-m). For i ∈ I*, a set from D_{{ξ,m,i}} catches "
            "i at least as often as one from H_{ξ,m,i} is i-informative, less 1/(1000 log⁸n).",
            (),
        ),
        notes=(
            "For a variable of any influence the loss is at most 6m log⁵n/ξ · Inf_f[i]. The "
            "examples of that part are real functions, on which the bound is above 1.",
            _EMPTY,
        ),
        code=_DEFINITIONS,
    ),
    Statement(
        "Claim",
        "6.9",
        None,
        "Figure 6 stays within the query budget",
        Reading(within_budget("1.1", 6), ("cost-case-1-1",)),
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
            (),
        ),
        notes=(
            _EMPTY,
            "The condition 16c log²n ≥ 1 is what makes ξ|I|/n^(1/3) at least 1, so that m exists.",
        ),
        code=_FIGURE_6,
    ),
    Statement(
        "Lemma",
        "6.11",
        "lem:a-cap-j",
        "Figure 6 sees anti-monotone edges along many caught variables",
        Reading(
            f"{_FIRST} {_ENOUGH} If S catches a set J of at least r/6 variables, then |A ∩ J| ≥ "
            "m2^t/(24n^(1/3)) with probability at least 1 − 1/n.",
            (),
        ),
        notes=(
            _NO_PHASES,
            _EMPTY,
        ),
        code=_FIGURE_6,
    ),
    Statement(
        "Lemma",
        "6.12",
        None,
        "Figure 6 then sees a monotone edge along one of them",
        Reading(
            f"{_FIRST} {_ENOUGH} If S catches J and |A ∩ J| ≥ m2^t/(24n^(1/3)), then B meets A ∩ J "
            "with probability at least 1 − 1/n.",
            (),
        ),
        notes=(_EMPTY,),
        code=_FIGURE_6,
    ),
    Statement(
        "Lemma",
        "6.13",
        None,
        "Figure 7 stays within the query budget",
        Reading(within_budget("1.2", 7), ("cost-case-1-2",)),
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
            (),
        ),
        notes=(_EMPTY,),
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
            ("case-1-thresholds",),
        ),
        notes=(
            "Condition (ii) and line 7 of Figure 7 need m ≤ p. That follows from (case12) once "
            "n^(1/6) ≥ log²n, as it is from n = 2^75. At n = 15·2^70 a guess of Case 1.2 "
            "still has m > p.",
            _EMPTY,
        ),
        code=_FIGURE_7,
    ),
    Statement(
        "Lemma",
        "6.16",
        "lem:a-large",
        "Figure 7 sees anti-monotone edges along Ω(n^(1/6)) usable variables",
        Reading(
            f"{_SECOND} {_ENOUGH} If at least p|I*|/(10n) variables of T ∩ I* meet (i) and (ii), "
            "then A has at least n^(1/6)/40 of them with probability at least 1 − 1/n.",
            (),
        ),
        notes=(
            _NO_PHASES,
            _EMPTY,
        ),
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
            (),
        ),
        notes=(_EMPTY,),
        code=_FIGURE_7,
    ),
    Statement(
        "Lemma",
        "6.18",
        None,
        "Figure 7 then sees a monotone edge along it",
        Reading(
            f"{_SECOND} {_ENOUGH} If S catches j, then line 9 finds a monotone edge along j with "
            "probability at least 1 − 1/n.",
            (),
        ),
        notes=(_EMPTY,),
        code=_FIGURE_7,
    ),
]
