"""Fast forms of Section 7's definitions. `definition_ties` compares them with the reference."""

from functools import cache
from typing import NamedTuple

from ....reference.cube import Point, points
from ....reference.oracles import Table
from ...sweep.inputs import Order
from ...sweep.small import MAX_N

UNIT = 1 << MAX_N  # a chance of changing f, and an influence, are whole multiples of 1/UNIT

SWEPT = ("high-influence-kernels", "revealing-symmetry")


@cache
def _flips(part: Order) -> list[Point]:
    mask = sum(1 << i - 1 for i in part)
    return [subset for subset in range(mask + 1) if subset & mask == subset]


def change(f: Table, x: Point, part: Order) -> int:
    """UNIT times the chance that a uniform subset of the part changes f(x)."""
    other = ~f.bits if f.bits >> x & 1 else f.bits
    return sum(other >> (x ^ subset) & 1 for subset in _flips(part)) * UNIT >> len(part)


@cache
def influences(f: Table) -> dict[int, int]:
    """UNIT times the influence of each variable."""
    edges = {i: sum(change(f, x, (i,)) for x in points(f.n)) for i in range(1, f.n + 1)}
    return {i: 2 * total >> f.n for i, total in edges.items()}


class Subgraph(NamedTuple):
    """The points of `regular` have degrees from d to 2d, and those of `other` at most 2d."""

    d: int
    regular: frozenset[Point]
    other: frozenset[Point]


def neighbours(f: Table, hidden: Order) -> list[set[Point]]:
    """Those of each point in G_0."""
    values = [f(x) for x in points(f.n)]
    around = ([x ^ 1 << i - 1 for i in hidden] for x in points(f.n))
    return [{y for y in ys if values[y] != value} for ys, value in zip(around, values, strict=True)]


def peel(f: Table, hidden: Order) -> list[Subgraph]:
    """Each graph at which the procedure in the proof of Lemma 7.4 could stop."""
    around, found = neighbours(f, hidden), []
    sides = [frozenset(x for x in points(f.n) if f(x) == value) for value in (0, 1)]
    for d in (2**k for k in reversed(range(len(hidden).bit_length()))):
        pairs = list(zip(sides, reversed(sides), strict=True))
        high = [frozenset(x for x in u if len(around[x] & v) >= d) for u, v in pairs]
        found += [Subgraph(d, top, v) for top, (_, v) in zip(high, pairs, strict=True) if top]
        sides = [side - top for side, top in zip(sides, high, strict=True)]
    return found
