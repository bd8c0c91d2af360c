"""Small members of the families without strong edges, as witnesses against Section 4."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from functools import partial

from ....reference.oracles import Oracle, Table
from ...check import Check, Tally
from ...witnesses.scores import (
    NoBucket,
    NoEdgeSurvives,
    ZeroAntiMonotoneSum,
    ZeroScoreSum,
    anti_majority,
    even_blocks,
    two_majorities,
)

Kind = type[ZeroScoreSum] | type[ZeroAntiMonotoneSum]


def witnesses(kind: Kind, functions: Iterable[Oracle]) -> Tally:
    """Each function, with ε its exact distance."""
    tally = Tally()
    for f in map(Table.of, functions):
        tally.witness(kind(f, kind(f, Fraction(1)).distance()), f"n = {f.n}")
    return tally


def checks(deep: bool) -> list[Check]:
    not_unate = (
        [two_majorities(6), *map(even_blocks, (3, 4, 5))],
        "the XOR of two majorities at n = 6, and parity at n = 3, 4 and 5",
        "parity at n = 2",
        [even_blocks(2)],
    )
    not_monotone = (
        list(map(anti_majority, (3, 5, 7))),
        "anti-majority at n = 3, 5 and 7",
        "the negation of one variable",
        [Table(3, 0x55)],
    )
    rows: list[tuple[str, str, Kind, tuple[list[Oracle], str, str, Sequence[Oracle]]]] = [
        ("zero-score-sum", "Σ min(Score⁺, Score⁻) = 0", ZeroScoreSum, not_unate),
        ("no-bucket", "no variable has a weight", NoBucket, not_unate),
        ("zero-anti-monotone-sum", "Σ Score⁻ = 0", ZeroAntiMonotoneSum, not_monotone),
        ("no-edge-survives", "no edge meets Condition 2", NoEdgeSurvives, not_monotone),
    ]
    return [
        Check(
            id,
            f"The hypotheses hold, and yet {title}",
            scope,
            partial(witnesses, kind, functions),
            f"the same for {twin}",
            partial(witnesses, kind, others),
        )
        for id, title, kind, (functions, scope, twin, others) in rows
    ]
