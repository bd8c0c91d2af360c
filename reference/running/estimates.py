"""Whether a tree of choices has far too many runs, from a sample of them.

The widths along one run only say where to look, since all its neighbours may be short. The verdict
is a bet: half of a purse is staked on each estimate, and pays estimate/limit. The estimates are
unbiased. So if the runs are within the limit, in a tree of any shape, the bet is at best fair, and
the chance that the purse ever grows k-fold is at most 1/k (Ville's inequality).
"""

import random
from collections.abc import Callable, Iterator
from itertools import accumulate
from math import log2

Width = Callable[[list[int]], int]  # of the choice that follows these, or 0 if the run ends

WALKERS = 16
SURE = 2**40


def _estimates(width: Width, start: list[int], rng: random.Random) -> Iterator[float]:
    """The runs that begin with `start`, as far as they differ by each depth in turn.

    Walkers whose runs end are replaced by copies of the others, so that rare long runs are found.
    """
    paths, ended, going = [start] * WALKERS, 0.0, 1.0
    while True:
        widths = [width(path) for path in paths]
        ended += going * widths.count(0) / WALKERS
        going *= sum(widths) / WALKERS
        yield ended + going
        if not going:
            return
        chosen = rng.choices(range(WALKERS), widths, k=WALKERS)
        paths = [[*paths[k], rng.randrange(widths[k])] for k in chosen]


def is_hopeless(width: Width, taken: list[int], widths: list[int], limit: int, effort: int) -> bool:
    """Whether about `effort` runs, near the run `taken`, show that there are over `limit`."""
    below = reversed([*accumulate(map(log2, reversed(widths)))])
    depths = [depth for depth, odds in enumerate(below) if odds > log2(limit)]
    rng, purse = random.Random(effort), 1.0
    while depths and purse > 1 / SURE:
        stake = purse / 2
        for estimate in _estimates(width, taken[: rng.choice(depths)], rng):
            purse, effort = stake + stake * (int(estimate) / limit), effort - WALKERS
            if purse > SURE or effort <= 0:
                return purse > SURE
    return False
