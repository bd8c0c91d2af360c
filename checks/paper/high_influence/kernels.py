"""Fast forms of Section 7's definitions. `definition_ties` compares them with the reference."""

from collections import Counter
from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import cache
from math import comb, perm
from typing import NamedTuple

from sympy.utilities.iterables import multiset_partitions

from ....reference.cube import Point, points
from ....reference.oracles import Table
from ....reference.rounding import Real, ceil
from ...sweep.inputs import Order
from ...sweep.small import MAX_N

UNIT = 1 << MAX_N  # a chance of changing f, and an influence, are whole multiples of 1/UNIT

Chances = tuple[int, ...]  # those of the nonempty parts, in increasing order
View = tuple[Chances, ...]  # one point, under each way to split a set

SWEPT = ("high-influence-kernels", "revealing-symmetry")
EVERY_FUNCTION = "every function, n ≤ 4"


@cache
def splits(given: Order) -> list[tuple[Order, ...]]:
    """The ways to split a set into nonempty parts."""
    return [tuple(map(tuple, parts)) for parts in multiset_partitions(list(given))]


@cache
def _flips(part: Order) -> list[Point]:
    mask = sum(1 << i - 1 for i in part)
    return [subset for subset in range(mask + 1) if subset & mask == subset]


def change(f: Table, x: Point, part: Order) -> int:
    """UNIT times the chance that a uniform subset of the part changes f(x)."""
    other = ~f.bits if f.bits >> x & 1 else f.bits
    return sum(other >> (x ^ subset) & 1 for subset in _flips(part)) * UNIT >> len(part)


@cache
def views(f: Table, given: Order) -> list[View]:
    """The view from each point."""
    parts = {part for split in splits(given) for part in split}
    known = ({part: change(f, x, part) for part in parts} for x in points(f.n))
    return [tuple(tuple(sorted(at[p] for p in split)) for split in splits(given)) for at in known]


def placings(view: View, r: int) -> Iterator[tuple[Chances, Fraction]]:
    """The law of the nonempty parts of a uniform r-partition."""
    size = max(map(len, view))
    return ((chances, Fraction(perm(r, len(chances)), r**size)) for chances in view)


@cache
def often_revealing(view: View, r: int, gamma: Real, delta: Real) -> Fraction:
    """The chance of being (γ, δ)-revealing for a uniform r-partition."""
    needed, least = ceil(gamma * r), ceil(delta * UNIT)
    weights = (p for chances, p in placings(view, r) if sum(c >= least for c in chances) >= needed)
    return sum(weights, Fraction(0))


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


peeled = cache(peel)


def symmetric_revealing(
    values: Sequence[int], weight: int, ones: int, zeros: int, r: int, gamma: Real, delta: Real
) -> Fraction:
    """`often_revealing` for f(x) = values[|x|], on a set where x has so many ones and zeros."""

    def reveals(a: int, b: int) -> bool:
        flips = ((i, j) for i in range(a + 1) for j in range(b + 1))
        changing = ((i, j) for i, j in flips if values[weight - i + j] != values[weight])
        return sum(comb(a, i) * comb(b, j) for i, j in changing) >= ceil(delta * 2 ** (a + b))

    shapes = frozenset((a, b) for a in range(ones + 1) for b in range(zeros + 1) if reveals(a, b))
    needed, tally = ceil(gamma * r), _splits_by_shape(shapes, ones, zeros)
    ways = sum(count * perm(r, parts) for (parts, hits), count in tally.items() if hits >= needed)
    return Fraction(ways, r ** (ones + zeros))


def _splits_by_shape(
    revealing: frozenset[tuple[int, int]], ones: int, zeros: int
) -> Counter[tuple[int, int]]:
    """How many splits have so many parts, and so many of a revealing shape (ones, zeros)."""

    @cache
    def count(a: int, b: int) -> Counter[tuple[int, int]]:
        if a == b == 0:
            return Counter({(0, 0): 1})
        tally: Counter[tuple[int, int]] = Counter()
        one, zero = (1, 0) if a else (0, 1)  # the first variable, whose part is chosen here
        for i, j in ((i, j) for i in range(one, a + 1) for j in range(zero, b + 1)):
            ways, hit = comb(a - one, i - one) * comb(b - zero, j - zero), (i, j) in revealing
            for (parts, hits), rest in count(a - i, b - j).items():
                tally[parts + 1, hits + hit] += ways * rest
        return tally

    return count(ones, zeros)
