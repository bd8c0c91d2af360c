"""Theorem 1 and Section 5: the whole tester."""

from ...proofs.budget.queries import POWERS, THEOREM_POWER
from ..statement import Erratum, Reading, Statement

STATEMENTS = [
    Statement(
        "Theorem",
        "1",
        "thm:main",
        "Unateness can be tested, one-sidedly, with Õ(n^(2/3)/ε²) adaptive queries",
        Reading(
            "Let κ ≤ 1 be the constant of Lemma 4.6. Take the tester of Section 5 with every "
            f"repair, and with each hidden constant set to 384/κ. "
            f"For log n ≥ 600 and κ log²n ≥ 24, it makes "
            f"O(n^(2/3) Λ^{THEOREM_POWER}/ε²) queries, where Λ = ⌈2 log(n/ε)⌉, never rejects a "
            "unate function, and rejects an ε-far one with probability at least 2/3.",
            ("one-sided", "cost-tester"),
        ),
        erratum=Erratum(
            printed="The theorem follows by combining the lemmas, with all guesses of s, t, h and "
            "ℓ ≥ 1.",
            why="Several of those lemmas need repair. Also, no case covers |I| = 1 or I_f = 6√n; "
            "the query bounds hold for the right guess only, so the others must be filtered; and "
            "the proof of Case 2 needs ε ≥ 1/poly(n). For ε < 1/n², Lemma 4.6 shows that one "
            "guess of Case 3, an edge tester, is enough.",
            effect="The theorem stands, given Lemma 4.6. Its hidden factor is "
            f"O(Λ^{THEOREM_POWER}).",
        ),
        notes=(
            "Where a statement that it rests on is false or partial as printed, the proof uses the "
            "repair.",
            "The smaller n are finitely many, and reading the whole table there changes only the "
            "constant. The code does not do that.",
            "The profile `paper` sets each hidden constant to 1, since κ is not known. So the 2/3 "
            "is proved for neither profile. Both are one-sided for every n.",
            "The paper cites Case 0. It is proved here, for the algorithm that the code runs.",
            f"The power {THEOREM_POWER} is Case 2's {POWERS['2']}, and 4 for the guesses. It is an "
            "upper bound: Case 2 does not depend on h, so it need not be run for each.",
        ),
        code=("reference/tester.py", "reference/figures/case_0.py", "reference/costs.py"),
    ),
]
