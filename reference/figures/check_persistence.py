"""Figure 2 (fig:test-ab): CheckPersistence."""

from fractions import Fraction

from ..coins import Coins
from ..counts import LOG, PAPER, XI, Count, Profile
from ..cube import Ordering, Variable, require_variables, restrict
from ..oracles import Oracle
from ..rounding import share
from .binary_search import binary_search

ROUNDS = Count("Figure 2, line 1", LOG**4 / XI)


def check_persistence(
    f: Oracle, order: Ordering, xi: Fraction, coins: Coins, *, profile: Profile = PAPER
) -> Variable | None:
    """A variable that makes some point change its value under half of `order`, or None."""
    require_variables(f.n, order)
    half = len(order) // 2
    for _ in range(profile.count(ROUNDS, n=f.n, xi=share("ξ", xi, below_one=True))):  # line 1
        x = coins.point(f.n)  # line 1(a)
        size = half if coins.index(2) == 1 else half + 1  # line 1(b)
        edge = binary_search(f, x, restrict(order, coins.subset(order, size)))
        if edge is not None:
            return edge.variable
    return None  # line 2
