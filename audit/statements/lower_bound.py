"""The lower bound, which the paper cites and does not prove."""

from ..statement import Statement

STATEMENTS = [
    Statement(
        "Lower bound",
        None,
        98,
        "Every tester of unateness makes Ω(n^(2/3)) queries",
        notes=(
            "This is none of the paper's own statements. It cites the bound from Chen, Waingarten "
            "and Xie, and the proof here follows their plan.",
            "The cited bound has a logarithm, and this one does not.",
            "Only the theorem that joins the two bounds rests on Theorem 1.",
        ),
    ),
]
