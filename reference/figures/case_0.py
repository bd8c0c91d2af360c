"""Case 0 of Section 5, total influence at least 6√n. The paper cites an algorithm and prints none.

Let μ_i be the lesser of the shares of rising and of falling edges along i. The shares differ by a
Fourier coefficient, and those add up to at most √n, so Σ μ_i ≥ 2.5√n. The variables with μ_i below
1/√n give at most √n of that. The rest is spread over the scales 2^−j ≤ μ_i ≤ 2^(1−j), and scale j
is served by about √n/2^j variables with 2^(j+1) edges each: O(√n log n) queries in all.
"""

from ..coins import Coins
from ..counts import PAPER, ROOT, Count, Profile
from ..edge_tester import SCALE, sample_edges
from ..edges import Violation
from ..oracles import Oracle
from ..rounding import ceil_div, ceil_log

VARIABLES = Count("Case 0, variables at one scale", 4 * ROOT / SCALE)
EDGES = Count("Case 0, edges along one variable", 2 * SCALE)


def case_0(f: Oracle, coins: Coins, *, profile: Profile = PAPER) -> Violation | None:
    """An edge violation, or None for "unate"."""
    n = f.n
    for j in range(1, max(1, ceil_div(ceil_log(n), 2)) + 1):
        variables = profile.count(VARIABLES, n=n, scale=2**j)
        if violation := sample_edges(f, variables, profile.count(EDGES, n=n, scale=2**j), coins):
            return violation
    return None
