"""Case 0 of Section 5, total influence at least 6√n. The paper cites an algorithm and prints none.

Let μ_i be the lesser of the shares of rising and of falling edges along i. The shares differ by a
Fourier coefficient, and those add up to at most √n, so Σ μ_i ≥ 2.5√n. The variables with μ_i below
1/√n give at most √n of that. The rest is spread over the scales 2^−j ≤ μ_i ≤ 2^(1−j), and scale j
is served by about √n/2^j variables with 2^(j+1) edges each: O(√n log n) queries in all.
"""

import sympy

from ..coins import Coins
from ..counts import PAPER, ROOT, Count, Profile
from ..cube import Edge
from ..edges import Sign, Violation, by_variable, is_bichromatic, violation_in
from ..oracles import Oracle
from ..rounding import ceil_div, ceil_log

SCALE = sympy.Symbol("scale", positive=True)
VARIABLES = Count("Case 0, variables at one scale", 4 * ROOT / SCALE)
EDGES = Count("Case 0, edges along one variable", 2 * SCALE)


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


def case_0(f: Oracle, coins: Coins, *, profile: Profile = PAPER) -> Violation | None:
    """An edge violation, or None for "unate"."""
    n = f.n
    for j in range(1, max(1, ceil_div(ceil_log(n), 2)) + 1):
        variables = profile.count(VARIABLES, n=n, scale=2**j)
        if violation := sample_edges(f, variables, profile.count(EDGES, n=n, scale=2**j), coins):
            return violation
    return None
