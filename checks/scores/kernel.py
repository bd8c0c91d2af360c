"""The strong edges and scores of every function of n ≤ 4, side by side.

At these sizes Condition 2 draws sets of one size at every level, and Condition 1 never binds. So
all levels have the same strong edges, and each score is attained at level 1.
"""

from functools import cache, partial

import numpy as np

from ...reference.counts import evaluate
from ...reference.cube import Edge, Variable, bit, points, variables
from ...reference.definitions.distributions import distribution_p
from ...reference.definitions.persistence import is_persistent_edge
from ...reference.definitions.scores import LIKELY, companions
from ...reference.edges import Sign, ends
from ...reference.errors import require
from ...reference.exact import ceil
from ...reference.repairs import Repair
from ..functions import MAX_N, every, total
from ..sweep.words import Array, Mask

DEFINITIONS = {"as printed": Repair.NONE, "repaired": Repair.SET_SIZE}


def unit(n: int) -> int:
    """A score is a number of strong edges over this."""
    return 2 << n


def _survives_uniform(n: int, edge: Edge, repairs: Repair) -> Mask:
    sets = distribution_p(n, edge.variable, companions(n, 1, repairs)).law()
    persistent = (every(n).where(partial(is_persistent_edge, edge=edge, given=s)) for s in sets)
    return total(persistent) >= ceil(len(sets) * evaluate(LIKELY, n=n))


@cache
def strong(n: int, i: Variable, repairs: Repair) -> dict[Sign, Array]:
    """How many strong edges of each direction lie along i."""
    require(n <= MAX_N, f"Condition 1 can be left out for n ≤ {MAX_N} only")
    rows: dict[Sign, list[Mask]] = {direction: [] for direction in Sign}
    for edge in (Edge(x, i) for x in points(n) if not bit(x, i)):
        lower, upper = (every(n)(x) for x in ends(n, edge))
        survives = _survives_uniform(n, edge, repairs)
        rows[Sign.MONOTONE].append(survives & (lower < upper))
        rows[Sign.ANTI_MONOTONE].append(survives & (lower > upper))
    return {direction: total(row).astype(np.uint8) for direction, row in rows.items()}


def scores(n: int, direction: Sign, repairs: Repair) -> Array:
    """Row i − 1 has Score^±_i of each function, in units."""
    return np.array([strong(n, i, repairs)[direction] for i in variables(n)], dtype=np.int64)


def least_scores(n: int, repairs: Repair) -> Array:
    """Row i − 1 has min(Score^+_i, Score^−_i)."""
    least: Array = np.minimum(*(scores(n, direction, repairs) for direction in Sign))
    return least
