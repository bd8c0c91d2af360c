"""Bichromatic edges of a `Selector` by thinning, and the baselines' stand-ins that use them.

A uniform edge along i is a candidate with a known chance that is at least Inf[i]. Only the
candidates are drawn, and each is kept just if it is bichromatic. No other edge is.
"""

from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from unateness.reference.cube import Variable

from ..families.selector import Near, Selector

Floats = NDArray[np.float64]


class Chances(NamedTuple):
    """Each array has a place for each variable and for the placeholder."""

    pair: NDArray[np.int64]  # a dictator's first pair of cells
    dictators: Floats  # the share of the cube in the subcubes of its cells, and 0 for the others
    every: Floats
    greatest: float  # among the dictators
    binate_sums: Floats  # running sums
    every_sums: Floats


@lru_cache(maxsize=1)
def chances(f: Selector) -> Chances:
    pair, dictators = np.zeros(f.n + 2, np.int64), np.zeros(f.n + 2)
    pair[f.dictators] = np.arange(len(f.dictators))
    dictators[f.dictators] = 2 * np.bincount(np.arange(f.cells // 2) % len(f.dictators))
    dictators /= 2**f.width
    every = dictators.copy()
    every[list(f.other_binate)] = 1
    binate_sums = every.cumsum()
    every[list(f.unate_bounds)] = list(f.unate_bounds.values())
    return Chances(pair, dictators, every, dictators.max(), binate_sums, every.cumsum())


def candidate(f: Selector, i: Variable, rng: np.random.Generator) -> Near | None:
    """One end of a candidate edge along a binate variable, if it is bichromatic."""
    if i in f.other_binate:
        x = f.draw(rng)
        return x if f.value(x) != f.value(x.flip([i])) else None
    known = chances(f)
    turn, negated = divmod(int(rng.integers(int(known.dictators[i] * 2**f.width))), 2)
    return f.draw_in(2 * (int(known.pair[i]) + turn * len(f.dictators)) + negated, rng)


def _direction(f: Selector, i: Variable, rng: np.random.Generator) -> bool | None:
    """Which way a candidate goes, or None if it is flat. A unate variable has one way."""
    if i in f.unate_bounds:
        return f.confirms(i, rng) or None
    x = candidate(f, i, rng)
    return None if x is None else f.value(x) == f.bit(x, i)


def edge_tester(f: Selector, rng: np.random.Generator) -> int:
    """The queries of `baselines.edge_tester`."""
    sums, seen, queries = chances(f).binate_sums, set(), 0
    while True:
        queries += 2 * int(rng.geometric(sums[-1] / f.n))
        i = int(sums.searchsorted(rng.random() * sums[-1], "right"))
        if (way := _direction(f, i, rng)) is not None:
            if (i, not way) in seen:
                return queries
            seen.add((i, way))


def linear_tester(f: Selector, turns: int, rng: np.random.Generator) -> tuple[int, bool]:
    """The queries of the reference's edge tester, with so many turns, and whether it rejects."""
    known, used = chances(f), 0
    total = known.every_sums[-1]
    while (used := used + int(rng.geometric(total / f.n))) <= turns:
        i = int(known.every_sums.searchsorted(rng.random() * total, "right"))
        if (first := _direction(f, i, rng)) is not None:
            second = None
            while second is None and used <= turns:
                used += int(rng.geometric(known.every[i]))
                second = _direction(f, i, rng)
            if first != second and used <= turns:
                return 2 * used, True
    return 2 * turns, False
