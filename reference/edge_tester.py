"""The edge tester, which is not the paper's: one loop, of at most 4n/ε + 2 queries.

It draws edges along random variables. Once one is bichromatic, it stays with that variable until
a second is, and rejects if the two go opposite ways. That idea is due to Baleshzar, Chakrabarty,
Pallavoor, Raskhodnikova and Seshadhri. proofs/coq/Theorem1.v proves the 2/3 at this budget.

A bichromatic edge is given here by the end at which f is 1. So it rises just if x_i is 1 there.
"""

from fractions import Fraction

import sympy

from .coins import Coins
from .counts import EPS, N
from .cube import Edge, Variable, bit, flip
from .edges import Violation
from .oracles import Oracle
from .rounding import ceil

EDGE_TESTER_QUERIES = 2 * sympy.ceiling(2 * N / EPS)  # at most, and exactly if it accepts


def turns_needed(n: int, eps: Fraction) -> int:
    """The turns of the edge tester's loop."""
    return ceil(2 * n / eps)


def next_variable(f: Oracle, held: Edge | None, coins: Coins) -> Variable:
    """The variable of the edge in hand, or else a uniform one."""
    if held is None:
        return coins.index(f.n)
    return held.variable


def draw_bichromatic(f: Oracle, i: Variable, coins: Coins) -> Edge | None:
    """A uniform edge along i, by the end at which f is 1, or None if it is flat. Two queries."""
    x = coins.point(f.n)
    y = flip(f.n, x, [i])
    at_x, at_y = f(x), f(y)
    if at_x == at_y:
        return None
    return Edge(x if at_x == 1 else y, i)


def opposed(held: Edge | None, found: Edge) -> Violation | None:
    """Two edges along one variable as a violation, if they go opposite ways."""
    if held is None:
        return None
    y, i = found
    if bit(held.point, i) == bit(y, i):
        return None
    return Violation(i, y, held.point) if bit(y, i) == 1 else Violation(i, held.point, y)


def edge_tester(f: Oracle, eps: Fraction, coins: Coins) -> Violation | None:
    """An edge violation, or None for "unate"."""
    held: Edge | None = None
    for _ in range(turns_needed(f.n, eps)):
        if found := draw_bichromatic(f, next_variable(f, held, coins), coins):
            if violation := opposed(held, found):
                return violation
            held = found if held is None else None
    return None
