"""A plain edge tester, which is not the paper's, and the step that Case 0 shares with it.

Let μ_i be the lesser of the shares of rising and of falling edges along i. An ε-far function has
Σ μ_i ≥ ε, and the variables with μ_i below ε/2n give at most half of that. The rest is spread over
the scales 2^−j ≤ μ_i ≤ 2^(1−j). Scale j is served by 4n/(ε 2^j) variables with 2^(j+1) edges each.
"""

from fractions import Fraction

import sympy

from .coins import Coins
from .counts import EPS, LAMBDA, N, evaluate
from .cube import Edge
from .edges import Sign, Violation, by_variable, is_bichromatic, violation_in
from .oracles import Oracle
from .rounding import ceil, ceil_log

SCALE = sympy.Symbol("scale", positive=True)
SCALE_VARIABLES = 4 * N / (EPS * SCALE)
EDGE_TESTER_QUERIES = 64 * N * LAMBDA / EPS  # at most


def sample_edges(f: Oracle, variables: int, each: int, coins: Coins) -> Violation | None:
    """Draw so many variables, and look for a violation among `each` random edges along each."""
    for _ in range(variables):
        i = coins.index(f.n)
        edges = [Edge(coins.point(f.n), i) for _ in range(each)]
        found = [edge for edge in edges if is_bichromatic(f, edge)]
        rising = by_variable(f, found, Sign.MONOTONE)
        if violation := violation_in(rising, by_variable(f, found, Sign.ANTI_MONOTONE)):
            return violation
    return None


def edge_tester(f: Oracle, eps: Fraction, coins: Coins) -> Violation | None:
    """An edge violation, or None for "unate"."""
    for j in range(1, ceil_log(2 * f.n / eps) + 1):
        variables = ceil(evaluate(SCALE_VARIABLES, n=f.n, eps=eps, scale=2**j))
        if violation := sample_edges(f, variables, 2 * 2**j, coins):
            return violation
    return None
