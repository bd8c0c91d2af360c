"""Section 8 and Lemma 5.2: Case 2."""

from ...proofs.budget.queries import budget, within_budget
from ..statement import Erratum, Reading, Statement

_BOTH_SIZES = (
    "This holds with the printed set sizes of Definitions 4.2 and 8.2, and with the repaired ones."
)
_ONE_FEWER = (
    "Let Definitions 4.2 and 8.2 ask for ⌈√n/2^ℓ⌉ − 1 other variables, so that the empty"
    " set is possible."
)
_NO_SUBSETS = "Persistence under a set does not imply persistence under its subsets."

_SETTING = "Let f meet Lemma 4.9's conclusion with |I|/2^h ≥ cε²/Λ¹¹ and c ≤ 1, and be in Case"
_WINS = "finds an edge violation with probability at least 2/3"


STATEMENTS = [
    Statement(
        "Lemma",
        "5.2",
        "lemmaforcase2",
        "Case 2, many variables of high influence, is solved within the budget",
        Reading(
            f"{_SETTING} 2. Figure 12 makes {budget('2')}. If log n ≥ 600 and its "
            f"hidden constant is C ≥ 48/c, it {_WINS}.",
            ("cost-case-2",),
            gaps=("the probability, since Lemma 8.5 has gaps as printed",),
        ),
        repair=Reading(
            "Repair Lemma 8.5, which adds the hypothesis ε ≥ 1/n².",
            ("cost-case-2",),
        ),
        erratum=Erratum(
            printed="The lemma is stated for every ε.",
            why="It inherits the gaps of Lemma 8.5. One is that Find-Hi-Inf is analysed only for "
            "α ≥ 1/poly(n), which needs ε ≥ 1/poly(n). We know no counterexample.",
            effect="None: for ε < 1/n², one guess of Case 3 is enough.",
        ),
        code=("reference/figures/case_2.py",),
    ),
    Statement(
        "Lemma",
        "8.1",
        None,
        "Figure 12 stays within the query budget",
        Reading(
            f"{within_budget('2', 12)} This holds as printed and as repaired.",
            ("cost-case-2",),
        ),
        code=("reference/figures/case_2.py",),
    ),
    Statement(
        "Lemma",
        "8.3",
        "lem:informative-2",
        "Figure 12's set has i, and suits it, with probability 1/(2n^(1/3))",
        Reading(
            f"Let n ≥ 32 and i ∈ I*, and let S be uniform of size ⌈n^(2/3)⌉. With "
            f"probability at least 1/(2n^(1/3)), S has i and S ∖ {{i}} is i-informative. "
            f"{_BOTH_SIZES}",
            (),
        ),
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
            f"Let n ≥ 512, |I|/2^t ≥ n^(2/3) and u = |I*|/n^(1/3). Let J have the i "
            f"∈ S ∩ I* for which S ∖ {{i}} is i-informative. The event E, that |S ∩ I*| ≤ 4u and "
            f"|J| ≥ u/10, has probability at least 1/40. {_BOTH_SIZES}",
            (),
        ),
        notes=(
            "The proof here uses the second moment in place of Lemma C.1. Once |S| is rounded up, "
            "4u can be just below four times the mean, which that lemma needs.",
        ),
        code=("reference/figures/case_2.py",),
    ),
    Statement(
        "Lemma",
        "8.5",
        None,
        "With such a set, Figure 12 very likely finds a violation",
        Reading(
            "Let f be in Case 2, with |I|/2^h ≥ cε²/Λ¹¹. Let log n ≥ 600, and let the "
            "hidden constant of Figure 12 be C ≥ 1/c. A round in which E holds finds a violation "
            "with probability at least 1 − 2/n.",
            (),
            gaps=(
                "that Definition 8.2, whose sets have ⌈√n/2^ℓ⌉ variables other than i, says "
                "anything of T ∖ {i}, which has one fewer",
                "that Find-Hi-Inf as printed succeeds, and does so for every ε",
            ),
        ),
        repair=Reading(
            f"{_ONE_FEWER} Repair Find-Hi-Inf as for Lemma 7.10, take |I*| = |I|/2, and add the "
            "hypothesis ε ≥ 1/n². Then the claim holds as it is read above.",
            (),
        ),
        erratum=Erratum(
            printed="The proof applies Definition 8.2 to T ∖ {i}, where T has ⌈√n/2^s⌉ variables."
            " For β ≥ log²n it takes |D| ≥ β/4 to be very likely.",
            why=f"Definition 8.2 speaks of ⌈√n/2^s⌉ variables other than i, and T ∖ {{i}} has one "
            f"fewer. {_NO_SUBSETS} The lower tail of |D| has no proof: Lemma C.1 bounds an "
            "upper tail, and the events i ∈ D can be correlated. It is not needed: AE-Search "
            "returns one variable, so the chances for the variables of C add up.",
            effect="None, after the repair.",
        ),
        notes=(
            "No counterexample to the printed lemma is known.",
            "The printed k ≤ |J|/2 follows from E only when log n ≥ 20.",
            "The proof here calls the paper's set C by the name K, since C is the hidden constant. "
            "It uses only the bound on |J| in E.",
        ),
        code=("reference/figures/case_2.py",),
    ),
]
