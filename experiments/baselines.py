"""Blind sampling of edges, to measure the testers against. It runs until it finds a violation.

It never ends on a unate function: cap it with `Counted`.
"""

from unateness.reference.coins import Coins
from unateness.reference.cube import Point, Variable, bit
from unateness.reference.edges import Violation
from unateness.reference.oracles import Oracle


def _edge(f: Oracle, i: Variable, coins: Coins) -> tuple[bool, Point] | None:
    """Whether a uniform edge along i rises, and one end; None if it is flat. Two queries."""
    x = coins.point(f.n)
    value = f(x)
    return None if value == f(x ^ 1 << (i - 1)) else (value == bit(x, i), x)


def edge_tester(f: Oracle, coins: Coins) -> Violation:
    """Draw uniform edges, and remember every direction seen."""
    seen: dict[tuple[Variable, bool], Point] = {}
    while True:
        i = coins.index(f.n)
        if edge := _edge(f, i, coins):
            rises, seen[i, edge[0]] = edge
            if (i, not rises) in seen:
                return Violation(i, seen[i, True], seen[i, False])
