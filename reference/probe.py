"""An answer for each variable, which is not the paper's: every edge at k uniform points.

A direction that has a share p of a variable's edges is missed with probability at most e^(−pk),
and there are 2n directions. proofs/coq/Probe.v has the theorems.
"""

from fractions import Fraction

from sympy import log

from .coins import Coins
from .cube import Edge, Point, flip, variables
from .errors import require
from .oracles import Oracle
from .rounding import ceil, share


def points_needed(n: int, p: Fraction, confidence: Fraction) -> int:
    """k = ⌈ln(2n/δ)/p⌉, where δ = 1 − confidence."""
    require(n >= 1, "there is no variable to probe")
    delta = 1 - share("the confidence", confidence, below_one=True)
    return ceil(log(2 * n / delta) / share("the share", p))


def edges_around(f: Oracle, x: Point) -> list[Edge]:
    """The bichromatic edges at x, each by the end at which f is 1. It rises if x_i is 1 there."""
    at_x = f(x)
    return [
        Edge(x if at_x == 1 else flip(f.n, x, [i]), i)
        for i in variables(f.n)
        if f(flip(f.n, x, [i])) != at_x
    ]


def probe(f: Oracle, p: Fraction, confidence: Fraction, coins: Coins) -> list[Edge]:
    """Edges that, with probability `confidence` or more, miss no direction of share p or more."""
    found: list[Edge] = []
    for _ in range(points_needed(f.n, p, confidence)):
        found += edges_around(f, coins.point(f.n))
    return found
