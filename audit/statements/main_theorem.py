"""Theorem 1 and Section 5: the whole tester."""

from ..statement import Statement

STATEMENTS = [
    Statement(
        "Theorem 1",
        "thm:main",
        100,
        "Unateness can be tested, one-sidedly, with Õ(n^(2/3)/ε²) adaptive queries",
        checks=("one-sided",),
        notes=(
            "Where a statement that it rests on is false as printed, the proof uses the repair.",
            "The paper's tester always has our filter on guesses here, whichever repairs are on. "
            "Without it, one guess at n = 2^64 and ε = 1/4 makes 2^407 searches, against a bound "
            "of 2^271.",
            "The 2/3 is not proved for the profile `paper`, whose constants are 1, nor for "
            "`practical`. That `practical` is one-sided is checked on small functions.",
            "The paper cites Case 0. It is proved here, for the algorithm that the code runs.",
            "A tiny ε needs no case of its own, since Lemma 5.2 as repaired holds for every ε.",
            "The power 27 is Case 2's 23, and 4 for the guesses. It is an upper bound: Case 2 "
            "does not depend on h, so it need not be run for each.",
        ),
    ),
]
