"""The scores, types and weights of many functions of n ≤ 5, with a bit for each edge.

At these sizes Condition 1 never binds. Condition 2 draws sets of one size from level 2 on, so a
score is attained at level 1 or 2, and does not depend on ε. The two levels differ at n = 5 only.
"""

from collections.abc import Callable
from functools import cache, partial, reduce
from itertools import combinations
from math import comb
from typing import NamedTuple

import numpy as np

from ....reference.counts import evaluate
from ....reference.cube import Variable, flip, variables
from ....reference.definitions.persistence import tested_sizes
from ....reference.definitions.scores import LIKELY, companions
from ....reference.repairs import Repair
from ....reference.rounding import ceil
from ...sweep.batch import Functions
from ...sweep.inputs import Order
from ...sweep.small import total
from ...sweep.words import Array, Words, at_least, count, flipped, lower

DEFINITIONS = {"as printed": Repair.NONE, "repaired": Repair.SET_SIZE}


class Scored(NamedTuple):
    """Row i − 1 has the score of i in one direction, in units, and the least level that has it."""

    units: Array
    level: Array


def unit(n: int) -> int:
    """A score is a whole number over this."""
    return 4 << n


@cache
def enough(n: int, sets: int) -> int:
    """Under how many out of so many sets an edge must persist."""
    return ceil(sets * evaluate(LIKELY, n=n))


def _unsteady(f: Functions, given: Order) -> Words:
    """The points that are not persistent. So small a set allows no change, from n = 3.

    At n = 2 Condition 2 asks for probability 0.
    """
    subsets = (t for size in tested_sizes(len(given)) for t in combinations(given, size))
    return reduce(np.bitwise_or, (f.changed[flip(f.n, 0, subset)] for subset in subsets))


def _strong(f: Functions, unsteady: Callable[[Order], Words], i: Variable, size: int) -> Words:
    """The lower ends of the bichromatic edges along i that meet Condition 2 at this size."""
    sets = combinations([j for j in variables(f.n) if j != i], size)
    persistent = (~(words | flipped(words, i)) for words in map(unsteady, sets))
    needed = enough(f.n, comb(f.n - 1, size))
    return at_least(needed, persistent, f.changed[1 << i - 1] & lower(i))[needed]


def scores(f: Functions, repairs: Repair) -> tuple[Scored, Scored]:
    """Score⁺ and Score⁻."""
    unsteady = cache(partial(_unsteady, f))
    first, second = (
        np.array([_strong(f, unsteady, i, companions(f.n, level, repairs)) for i in variables(f.n)])
        for level in (1, 2)
    )

    def scored(lower_ends: Words) -> Scored:
        one, two = 2 * count(first & lower_ends), count(second & lower_ends)
        return Scored(np.maximum(one, two), np.uint8(1) + (two > one))

    return scored(~f.tables), scored(f.tables)


def weights(n: int, least: Array) -> Array:
    """The weights of variables whose least scores are so many units, and 0 for no weight."""
    halvings = ((least <= unit(n) >> k).view(np.uint8) for k in range(n + 3))
    found: Array = (least > 0) * total(halvings)
    return found


def score_sum(n: int, plus: Scored, minus: Scored) -> Array:
    found: Array = np.minimum(plus.units, minus.units).sum(axis=0, dtype=np.uint8)
    return found


def anti_monotone_sum(n: int, plus: Scored, minus: Scored) -> Array:
    found: Array = minus.units.sum(axis=0, dtype=np.uint8)
    return found


def best_bucket(n: int, plus: Scored, minus: Scored) -> Array:
    """The greatest |I|/2^h, in half units, if I has one type and the weight h."""
    h = weights(n, np.minimum(plus.units, minus.units))
    buckets = 4 * h + 2 * plus.level + minus.level
    sizes = (buckets[:, None] == buckets).sum(axis=0, dtype=np.uint8)
    doublings = (sizes >= 2).view(np.uint8) + (sizes >= 4)
    found: Array = ((h > 0) * np.uint8(unit(n)) >> h - 1 << doublings).max(axis=0)
    return found
