"""Section 9 and Lemma 5.3: Case 3."""

from ..statement import Statement

STATEMENTS = [
    Statement(
        "Lemma 5.3",
        "lemmaforcase3",
        1238,
        "Case 3, few variables, is solved with Õ(n^(2/3) + √n/ε²) queries",
        against=("case-3-never-rejects",),
        notes=(
            "The witnesses refute Figure 13, and not the lemma, which says only that some "
            "algorithm exists. Whether another one meets its query bound is not decided here.",
        ),
    ),
    Statement(
        "Lemma 9.1",
        None,
        2763,
        "Figure 13 makes Õ(√n/ε²) + Õ(n^(2/3)) queries",
        against=("case-3-overrun",),
        notes=(
            "The witness is a choice of parameters, since the searches of line 3 do not depend on "
            "f. The theorem adds a function for which they are a right guess: a multiplexer with "
            "n^(2/3) data bits.",
        ),
    ),
    Statement(
        "Claim 9.2",
        None,
        2775,
        "If Figure 13's inner set has i, both of its sets nearly always suit i",
        notes=(
            "The counterexample has ε = 2^(−n). It says nothing about ε ≥ n^(−1/3), which is all "
            "that Theorem 1 needs.",
        ),
    ),
    Statement(
        "Claim 9.3",
        None,
        2780,
        "Figure 13's inner set meets I often enough",
        against=("case-3-rare-meeting",),
        notes=(
            "The witnesses take the hidden constant to be 1. The theorem defeats every constant.",
        ),
    ),
]
