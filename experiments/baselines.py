"""Two simpler testers to measure the paper's against. Each runs until it finds a violation.

Neither ends on a unate function: cap it with `Counted`.
"""

from unateness.reference.coins import Coins
from unateness.reference.cube import Point, Variable, bit, variables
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


def adaptive_tester(f: Oracle, coins: Coins) -> Violation:
    """In each round, draw an edge along each variable. If it is not flat, draw until another is.

    A round takes at most 4n queries on average. If shares r and s of the edges along i rise and
    fall, it finds a violation there with probability 2rs/(r + s) ≥ min(r, s). These minima add
    up to at least the distance, since sorting along each variable in turn makes f unate and adds
    no violated edge along another. So the expected total is O(n/ε).
    """
    while True:
        for i in variables(f.n):
            if first := _edge(f, i, coins):
                while (second := _edge(f, i, coins)) is None:
                    pass
                if first[0] != second[0]:
                    return Violation(i, max(first, second)[1], min(first, second)[1])
