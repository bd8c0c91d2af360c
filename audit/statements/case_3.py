"""Section 9 and Lemma 5.3: Case 3."""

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
        "5.3",
        "lemmaforcase3",
        "Case 3, few variables, is solved with Õ(n^(2/3) + √n/ε²) queries",
        Reading(
            f"{_SETTING} 3. Some algorithm makes Õ(n^(2/3) + √n/ε²) queries and {_WINS}.",
            (),
            gaps=(
                "the query bound, since Figure 13 never rejects as printed, and Lemma 9.1 is false",
            ),
        ),
        family=Reading("every n", ("case-3-never-rejects",)),
        repair=Reading(
            "In line 11 of Figure 13, look for a violation in A ∩ B. Repair Claims 9.2 and 9.3, "
            f"and allow {budget('3')}. The probability is then 2/3 for log n ≥ 11 "
            f"and a hidden constant C ≥ 12, also when |I| = 1.",
            ("cost-case-3",),
        ),
        erratum=Erratum(
            printed="Line 11 of Figure 13 outputs a violation if one is found in B, and the "
            "query bound is that of Lemma 9.1.",
            why="B records monotone edges only, so the figure never rejects. The term n^(2/3) of "
            "the bound lacks a factor 1/ε².",
            effect="None, after the repair.",
        ),
        notes=(
            "The witnesses refute Figure 13, not the lemma. That says only that some algorithm "
            "exists, and whether another one meets its query bound is not decided here.",
        ),
        code=("reference/figures/case_3.py",),
    ),
    Statement(
        "Lemma",
        "9.1",
        None,
        "Figure 13 makes Õ(√n/ε²) + Õ(n^(2/3)) queries",
        Reading(
            "For some k, under every guess of Case 3 with |I|/2^h ≥ ε², Figure 13 makes "
            "O((√n/ε² + n^(2/3))·Λ^k) queries."
        ),
        against=("case-3-overrun",),
        family=Reading("n = 2^(12k) with ε = n^(−1/12)", ("case-3-overrun-exponents",)),
        repair=Reading(within_budget("3", 13), ("cost-case-3",)),
        erratum=Erratum(
            printed="The proof takes 2^h/2^t to be Õ(|I|/2^t).",
            why="Lemma 4.9 gives only 2^h = Õ(|I|/ε²). At ε = n^(−1/12), |I| = n^(2/3), s = t = 1 "
            "and 2^h = |I|/ε², line 3 alone has n^(5/6)/2 rounds, against a stated Õ(n^(2/3)).",
            effect="None: the theorem needs only Õ(n^(2/3)/ε²), which holds.",
        ),
        notes=(
            "As printed, the figure never stops early, so its count of searches does not depend on "
            "f. The witness is therefore a choice of parameters, and has no function.",
        ),
        code=("reference/figures/case_3.py",),
    ),
    Statement(
        "Claim",
        "9.2",
        None,
        "If Figure 13's inner set has i, both of its sets nearly always suit i",
        Reading(
            "Let i ∈ I, and draw T and S as in lines 2 and 7 of Figure 13. Given i ∈ S, with "
            "probability at least 1 − 8/(3 log n), S ∖ {i} is i-informative for monotone edges and "
            "T ∖ {i} for anti-monotone edges.",
            (),
            gaps=(
                "that a strong edge, which persists under ⌈√n/2^ℓ⌉ other variables, persists under "
                "one fewer",
            ),
        ),
        repair=Reading(f"{_ONE_FEWER} Then the claim holds as it is read above.", ()),
        erratum=Erratum(
            printed="The claim is derived from Lemmas 6.5 and 6.6.",
            why=f"Those draw ⌈√n/2^t⌉ and ⌈√n/2^s⌉ variables other than i, and T ∖ {{i}} and S ∖ "
            f"{{i}} each have one fewer. {_NO_SUBSETS}",
            effect="None, after the repair.",
        ),
        notes=("No counterexample to the printed claim is known.",),
        code=("reference/figures/case_3.py",),
    ),
    Statement(
        "Claim",
        "9.3",
        None,
        "Figure 13's inner set meets I often enough",
        Reading(
            "There is a constant b > 0 such that, for f in Case 3, the set S of line 7 of Figure "
            "13 meets I with probability at least b·max{1, |I|/(2^s √n log²n)}."
        ),
        against=("case-3-rare-meeting",),
        repair=Reading(
            "Put min for max. The factor log²n can then go: the probability is at least "
            "min{1, |I|/(2^s √n)}/2.",
            (),
        ),
        erratum=Erratum(
            printed="S meets I with probability Ω(max{1, |I|/(2^s √n log²n)}), and that is said "
            "to complete Case 3.",
            why="The proof gives min. For x_1 ⊕ x_2, with I = {1, 2} and s = 1, the probability "
            "is below 2/√n. Also, the sets S of one round share T, so a bound for one S does "
            "not add up over all of them. One can fix T first: by the second moment it often "
            "has a variable that suits it and half of its subsets S, and the O(2^s/2^t) sets "
            "S then find that variable.",
            effect="None: with that argument, the printed counts of Figure 13 are enough.",
        ),
        notes=("The witnesses take b = 1. The family defeats every b.",),
        code=("reference/figures/case_3.py",),
    ),
]
