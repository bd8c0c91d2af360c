"""Definitions 7.1 and 7.5: revealing points and good points."""

from collections.abc import Collection, Sequence
from fractions import Fraction
from math import perm

from sympy.utilities.iterables import multiset_partitions

from ..counts import PAPER
from ..cube import Point, Variable, flip, require_parts
from ..errors import require
from ..figures.find_revealing import DELTA_0, ETA_0, GAMMA_0, PARTS
from ..oracles import Oracle
from ..rounding import Real, at_least, require_share
from ..running.laws import law_of
from .graphs import Graph

Parts = Sequence[Collection[Variable]]

MAX_PART = 16
MAX_PARTITIONED = 11


def change_chance(f: Oracle, x: Point, part: Collection[Variable]) -> Fraction:
    """The probability that flipping a uniform subset of `part` changes f(x)."""
    require(len(part) <= MAX_PART, f"an exact Reveal needs parts of at most {MAX_PART} variables")
    law = law_of(lambda coins: f(flip(f.n, x, coins.any_subset(part))) != f(x))
    return law.get(True, Fraction(0))


def reveal(f: Oracle, x: Point, parts: Parts, delta: Real) -> frozenset[int]:
    """Reveal(x, T, δ): the indices, from 1, of the parts that often change f(x)."""
    require_parts(f.n, parts)
    require_share("δ", delta)
    chances = (change_chance(f, x, part) for part in parts)
    return frozenset(j for j, chance in enumerate(chances, 1) if at_least(chance, delta))


def is_revealing(f: Oracle, x: Point, parts: Parts, gamma: Real, delta: Real) -> bool:
    require_share("γ", gamma)
    return at_least(len(reveal(f, x, parts, delta)), gamma * len(parts))


def revealing_chance(
    f: Oracle, x: Point, given: Collection[Variable], r: int, gamma: Real, delta: Real
) -> Fraction:
    """The probability that x is (γ, δ)-revealing for a uniform r-partition of `given`.

    Empty parts reveal nothing, so only the k nonempty ones matter; they have r!/(r−k)! placings.
    """
    require(len(given) <= MAX_PARTITIONED, f"listing partitions needs |S| ≤ {MAX_PARTITIONED}")
    require_parts(f.n, [given])
    require_share("γ", gamma)
    reveals: dict[tuple[Variable, ...], bool] = {}
    ways = 0
    for parts in multiset_partitions(sorted(given)) if given else []:
        for part in (part for part in map(tuple, parts) if part not in reveals):
            reveals[part] = bool(reveal(f, x, [part], delta))
        if at_least(sum(reveals[tuple(part)] for part in parts), gamma * r):
            ways += perm(r, len(parts))
    return Fraction(ways, r ** len(given))


def good_points(f: Oracle, graph: Graph, d: int, given: Collection[Variable]) -> frozenset[Point]:
    """Good(S), for the left-d-good graph of Lemma 7.4."""
    r = PAPER.count(PARTS, n=f.n, d=d)

    def is_good(y: Point) -> bool:
        rest = frozenset(given) - graph.directions(y)
        return at_least(revealing_chance(f, y, rest, r, GAMMA_0, DELTA_0), ETA_0)

    return frozenset(filter(is_good, graph.right))
