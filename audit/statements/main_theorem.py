"""Theorem 1 and Section 5: the whole tester."""

from ..statement import Reading, Statement

STATEMENTS = [
    Statement(
        "Theorem",
        "1",
        "thm:main",
        "Unateness can be tested, one-sidedly, with Õ(n^(2/3)/ε²) adaptive queries",
        Reading(
            "For every n ≥ 2 and 0 < ε ≤ 1, the tester with the profile `proved` never rejects a "
            "unate function, rejects an ε-far one with probability at least 2/3, and makes at most "
            "2^119 n^(2/3) log^27(n/ε)/ε² queries. It runs a plain edge tester, of at most 64nΛ/ε "
            "queries, where that is cheaper; Λ = ⌈2 log(n/ε)⌉. The paper's own tester, with each "
            "hidden constant set to C and 1 ≤ C ≤ 4Λ², never rejects a unate function and makes at "
            "most 2^34 C² n^(2/3) Λ^27/ε² queries. With every repair, C ≥ 1572864 and log n ≥ 600, "
            "it rejects an ε-far one with probability at least 2/3.",
            (
                "theorem_1_holds",
                "theorem_1_explicit",
                "theorem_1_shipped",
                "theorem_1_choice",
                "theorem_1_edge_tester",
                "theorem_1_rejects",
                "theorem_1_one_sided",
                "theorem_1_sound",
                "theorem_1_queries",
                "theorem_1_case_0",
                "theorem_1_case_0_queries",
                "one-sided",
            ),
        ),
        examples=("theorem_1_example",),
        notes=(
            "Where a statement that it rests on is false as printed, the proof uses the repair.",
            "The 2/3 is not proved for the profile `paper`, whose constants are 1, nor for "
            "`practical`. That `practical` is one-sided is checked on small functions.",
            "The paper cites Case 0. It is proved here, for the algorithm that the code runs.",
            "A tiny ε needs no case of its own, since Lemma 5.2 as repaired holds for every ε.",
            "The power 27 is Case 2's 23, and 4 for the guesses. It is an upper bound: Case 2 does "
            "not depend on h, so it need not be run for each.",
        ),
        code=(
            "reference/tester.py",
            "reference/proved.py",
            "reference/edge_tester.py",
            "reference/figures/case_0.py",
            "checks/paper/costs.py",
        ),
    ),
]
