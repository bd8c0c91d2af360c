"""What Lemmas 4.3, 4.4 and 4.9 bound, from the reference's scores, types and weights."""

from collections import Counter
from collections.abc import Sequence
from fractions import Fraction
from functools import cache, lru_cache, partial
from typing import NamedTuple

import numpy as np

from ....reference.counts import capital_lambda
from ....reference.cube import Edge, Variable, bit, points, variables
from ....reference.definitions.distributions import distribution_p
from ....reference.definitions.persistence import is_persistent_edge
from ....reference.definitions.scores import Scores, companions
from ....reference.edges import Sign, ends
from ....reference.oracles import Table
from ....reference.repairs import Repair
from ...sweep.batch import Functions
from ...sweep.small import total
from ...sweep.words import Array, Mask
from .kernel import enough

# ε only sets the number of levels, and the exact laws of H are out of reach at the higher ones.
EPS = Fraction(1)


class Standing(NamedTuple):
    """Of one variable."""

    plus: Fraction
    minus: Fraction
    s: int
    t: int
    weight: int | None

    @staticmethod
    def of(scores: Scores, i: Variable) -> "Standing":
        plus, minus = (scores.score(i, direction) for direction in Sign)
        s, t = (scores.best_level(i, direction) for direction in Sign)
        return Standing(plus, minus, s, t, scores.weight(i))


class _Remembering(Scores):
    """A score, a type and a weight all ask for the same levels."""

    def __init__(self, f: Table, repairs: Repair) -> None:
        super().__init__(f, EPS, repairs=repairs)
        self._at_level = cache(super().at_level)

    def at_level(self, i: Variable, direction: Sign, level: int) -> Fraction:
        return self._at_level(i, direction, level)


def standings(f: Table, repairs: Repair) -> list[Standing]:
    """By the whole of Definition 4.2."""
    scores = _Remembering(f, repairs)
    return [Standing.of(scores, i) for i in variables(f.n)]


def score_sum(found: Sequence[Standing]) -> Fraction:
    return sum((min(v.plus, v.minus) for v in found), Fraction(0))


def anti_monotone_sum(found: Sequence[Standing]) -> Fraction:
    return sum((v.minus for v in found), Fraction(0))


def best_bucket(found: Sequence[Standing]) -> Fraction:
    """The greatest |I|/2^h that the bucketing of Section 4.3 gives."""
    sizes = Counter((v.s, v.t, v.weight) for v in found if v.weight)
    shares = (Fraction(1 << size.bit_length() - 1, 1 << h) for (_, _, h), size in sizes.items())
    return max(shares, default=Fraction(0))


class _Counted(Scores):
    """A variable with given numbers of strong edges: a row a direction, and a column a level."""

    def __init__(self, n: int, counts: Array) -> None:
        super().__init__(Table(n, 0), Fraction(1, 2**n))
        self._counts = dict(zip(Sign, counts.tolist(), strict=True))

    def at_level(self, i: Variable, direction: Sign, level: int) -> Fraction:
        return Fraction(self._counts[direction][level - 1], 2**self.f.n)


def _meeting_condition_2(f: Functions, i: Variable, size: int) -> Array:
    """How many edges along i meet it, of each direction."""
    sets = distribution_p(f.n, i, size).law()
    rows: dict[Sign, list[Mask]] = {direction: [] for direction in Sign}
    for edge in (Edge(x, i) for x in points(f.n) if not bit(x, i)):
        lower, upper = map(f, ends(f.n, edge))
        persistent = (f.where(partial(is_persistent_edge, edge=edge, given=s)) for s in sets)
        survives = total(persistent) >= enough(f.n, len(sets))
        rows[Sign.MONOTONE].append(survives & (lower < upper))
        rows[Sign.ANTI_MONOTONE].append(survives & (lower > upper))
    return np.array([total(row) for row in rows.values()], np.uint8)


def _distinct(rows: Array) -> tuple[Array, Array]:
    """The distinct columns, as rows, and the place of each column among them."""
    codes = np.ravel_multi_index(tuple(rows), [int(rows.max()) + 1] * len(rows))
    _, first, places = np.unique(codes, return_index=True, return_inverse=True)
    return rows.T[first], places


@lru_cache(maxsize=16)  # the three sweeps are tied on the same batches
def grouped_standings(f: Functions, repairs: Repair) -> tuple[list[list[Standing]], Array]:
    """The distinct standings, in no order of variables, and the place of each function's.

    This leaves out Condition 1, and takes every level up to the Λ of the least distance.
    """
    levels = range(1, capital_lambda(f.n, Fraction(1, 2**f.n)) + 1)
    by_level = [companions(f.n, level, repairs) for level in levels]
    sizes, columns = np.unique(by_level, return_inverse=True)
    counts, places = _distinct(
        np.hstack(
            [
                np.vstack([_meeting_condition_2(f, i, size) for size in sizes.tolist()])
                for i in variables(f.n)
            ]
        )
    )
    kinds = [Standing.of(_Counted(f.n, row.reshape(-1, 2)[columns].T), 1) for row in counts]
    groups, group = _distinct(np.sort(places.reshape(f.n, -1), axis=0))
    return [[kinds[k] for k in row] for row in groups], group
