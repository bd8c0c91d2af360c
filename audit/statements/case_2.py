"""Section 8 and Lemma 5.2: Case 2."""

from ..statement import Reading, Statement

_LARGE_N = 2**600
_FIGURE = ("reference/figures/case_2.py",)
_MULTIPLEXER = ("lemma_5_2_example",)

_SETTING = "Let f meet Lemma 4.9's conclusion with |I|/2^h ≥ cε²/Λ¹¹"
_BUDGET = "at most 2^29 C² n^(2/3) Λ^23/ε² queries"
_BOTH_SIZES = (
    "This holds with the printed set sizes of Definitions 4.2 and 8.2, and with the repaired ones."
)
_ONE_FEWER = (
    "Let Definitions 4.2 and 8.2 ask for ⌈√n/2^ℓ⌉ − 1 other variables, so that the empty set is "
    "possible. Then the lemma holds as it is read above."
)

STATEMENTS = [
    Statement(
        "Lemma",
        "5.2",
        "lemmaforcase2",
        "Case 2, many variables of high influence, is solved within the budget",
        Reading(
            f"{_SETTING}, and be in Case 2. With a hidden constant C ≥ 1, Figure 12 makes "
            f"{_BUDGET}. If log n ≥ 600 and C ≥ max(26, 1/c), it finds an edge violation with "
            "probability at least 2/3, for every ε.",
            ("lemma_5_2_queries",),
            gaps=("the probability, since Lemma 8.5 has a gap as printed",),
            least_n=_LARGE_N,
        ),
        repair=Reading(
            _ONE_FEWER,
            ("lemma_5_2_repaired", "lemma_5_2_queries", "figure_12_sound"),
            least_n=_LARGE_N,
        ),
        examples=_MULTIPLEXER,
        code=_FIGURE,
    ),
    Statement(
        "Lemma",
        "8.1",
        None,
        "Figure 12 stays within the query budget",
        Reading(
            "Take any guess with |I|/2^t ≥ n^(2/3), right or wrong, and a hidden constant C ≥ 1. "
            f"On any function, Figure 12 makes {_BUDGET}, and a violation that it returns is a "
            "true one. This holds as printed and as repaired.",
            ("lemma_8_1", "figure_12_sound"),
        ),
        examples=_MULTIPLEXER,
        code=_FIGURE,
    ),
    Statement(
        "Lemma",
        "8.3",
        "lem:informative-2",
        "Figure 12's set has i, and suits it, with probability 1/(2n^(1/3))",
        Reading(
            f"{_SETTING}. Let n ≥ 32 and i ∈ I, and let S be uniform of size ⌈n^(2/3)⌉. With "
            "probability at least 1/(2n^(1/3)), S has i and S ∖ {i} is i-informative. "
            f"{_BOTH_SIZES}",
            ("lemma_8_3", "figure_12_lines"),
            least_n=32,
        ),
        examples=_MULTIPLEXER,
        notes=(
            "The paper names no least n, but its proof takes a 1 − o(1) to be at least 1/2. "
            "Smaller n are not decided here.",
        ),
        code=("reference/definitions/informative.py",),
    ),
    Statement(
        "Lemma",
        "8.4",
        "lem:good-sample",
        "That set often suits many variables of I*, without holding too many",
        Reading(
            f"{_SETTING}. Let n ≥ 512, |I|/2^t ≥ n^(2/3), |I*| = ⌈|I|/2⌉ and u = |I*|/n^(1/3). "
            "Let J have the i ∈ S ∩ I* for which S ∖ {i} is i-informative. The event E, that "
            f"|S ∩ I*| ≤ 4u and |J| ≥ u/10, has probability at least 1/12. {_BOTH_SIZES}",
            ("lemma_8_4", "figure_12_lines"),
            least_n=512,
        ),
        examples=_MULTIPLEXER,
        notes=(
            "The proof here uses the second moment in place of Lemma C.1. Once |S| is rounded up, "
            "4u can be just below four times the mean, which that lemma needs.",
        ),
        code=_FIGURE,
    ),
    Statement(
        "Lemma",
        "8.5",
        None,
        "With such a set, Figure 12 very likely finds a violation",
        Reading(
            f"{_SETTING}, and be in Case 2, with |I*| = ⌈|I|/2⌉. Let log n ≥ 600, and let the "
            "hidden constant of Figure 12 be C ≥ 1/c. A round in which E holds finds a violation "
            "with probability at least 1 − 2/n.",
            ("lemma_8_5_line_3", "figure_12_lines"),
            gaps=(
                "that Definition 8.2, whose sets have ⌈√n/2^ℓ⌉ variables other than i, says "
                "anything of T ∖ {i}, which has one fewer",
            ),
            least_n=_LARGE_N,
        ),
        repair=Reading(_ONE_FEWER, ("lemma_8_5_repaired", "figure_12_lines"), least_n=_LARGE_N),
        examples=_MULTIPLEXER,
        notes=(
            "No counterexample to the printed lemma is known.",
            "The printed k ≤ |J|/2 follows from E only when log n > 20.",
            "The proof here uses only the bound on |J| in E.",
        ),
        code=_FIGURE,
    ),
]
