"""The two steps that the figures of Cases 1 to 3 spell out again and again."""

from collections.abc import Collection
from fractions import Fraction

from ..coins import Coins
from ..counts import Profile
from ..cube import Edge, Variable, Variables
from ..oracles import Oracle
from .ae_search import ae_search
from .preprocess import preprocess


def search(
    f: Oracle, given: Collection[Variable], rounds: int, coins: Coins, profile: Profile
) -> list[Edge]:
    """Run AE-Search from `rounds` uniform points, and keep the edges that it finds."""
    found: list[Edge] = []
    for _ in range(rounds):
        x = coins.point(f.n)
        i = ae_search(f, x, given, coins, profile=profile)
        if i is not None:
            found.append(Edge(x, i))
    return found


def draw_preprocessed(
    f: Oracle, pool: Collection[Variable], m: int, xi: Fraction, coins: Coins, profile: Profile
) -> Variables:
    """Preprocess a uniform size-m subset of `pool` in a uniform order."""
    return preprocess(f, coins.ordering(coins.subset(pool, m)), xi, coins, profile=profile)
