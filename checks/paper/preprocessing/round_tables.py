"""The exact laws of CheckPersistence and Preprocess for all functions of n ≤ 4 at once.

Functions with the same rounds, influences and persistent shares are merged. Laws are whole numbers
over one common denominator, which spares the reductions that make `Fraction`s slow.
"""

from collections.abc import Callable
from fractions import Fraction
from functools import cache, partial
from math import comb, lcm
from typing import TypeVar

import numpy as np

from ....reference.counts import PAPER
from ....reference.cube import Variable, Variables, points, variables
from ....reference.definitions.persistence import is_persistent
from ....reference.figures.check_persistence import ROUNDS
from ....reference.rounding import floor
from ...sweep.inputs import Order, all_sets, increasing_orderings
from ...sweep.small import every, sensitive_points, total
from ...sweep.words import Array, Mask
from .one_round import searches, ways_of_a_round

T = TypeVar("T")


@cache
def _starts(n: int, order: Order, found: Variable | None) -> Array:
    """For each function, the number of points from which a search returns this variable."""
    runs = searches(n, order)[found].elements()
    return total(every(n).fitting(dict(run.answers)).view(np.uint8) for run in runs)


def _alike(columns: list[Array]) -> tuple[Array, Array, Array]:
    """Group the equal rows: the first row of each group, the group of each row, and the sizes."""
    rows = np.array(columns, dtype=np.uint16).T.copy()
    firsts: dict[bytes, int] = {}
    first_alike = [firsts.setdefault(row.tobytes(), k) for k, row in enumerate(rows)]
    return np.unique(first_alike, return_inverse=True, return_counts=True)


class Rounds:
    """Arrays with one entry for each group of alike functions; `sizes` has the groups' sizes."""

    def __init__(self, n: int) -> None:
        self.n = n
        self.unit = 2 ** (n + 1) * lcm(*(comb(k, j) for k in range(n + 2) for j in range(k + 1)))
        self.queries: dict[Order, int] = {}
        hits = {order: self._hits(order) for order in increasing_orderings(n)}
        unsteady = {frozenset(given): self._unsteady(given) for given in [(), *all_sets(n + 1)]}
        sensitive = {i: sensitive_points(every(n), i) for i in variables(n)}
        columns = [column for by_variable in hits.values() for column in by_variable.values()]
        columns += [*unsteady.values(), *sensitive.values()]
        first, self.group, self.sizes = _alike(columns)
        self.tables = first
        self.hits = {
            order: {i: column[first].astype(object) for i, column in by_variable.items()}
            for order, by_variable in hits.items()
        }
        self.unsteady = {given: column[first] for given, column in unsteady.items()}
        self.sensitive = {i: column[first].astype(object) for i, column in sensitive.items()}

    def _hits(self, order: Order) -> dict[Variable, Array]:
        """`unit` times the probability that one round returns each variable."""
        hits = {i: np.zeros(len(every(self.n)), dtype=np.uint16) for i in order}
        ways = ways_of_a_round(self.n, order)
        runs = (run for way in ways for run in searches(self.n, way.searched)[way.found])
        self.queries[order] = max(run.queries for run in runs)
        for way, times in ways.items():
            weight, remainder = divmod(times * self.unit, way.odds)
            if remainder:
                raise ArithmeticError(f"a round has odds of {way.odds}, which is not expected")
            if way.result is not None:
                hits[way.result] += np.uint16(weight) * _starts(self.n, way.searched, way.found)
        return hits

    def _unsteady(self, given: Order) -> Array:
        """The number of points that are not persistent."""
        masks = [
            every(self.n).where(partial(is_persistent, x=x, given=given)) for x in points(self.n)
        ]
        return total(~mask for mask in masks)

    def misses(self, order: Order) -> Array:
        """`unit` times the probability that one round returns nil."""
        return np.asarray(self.unit - sum(self.hits[order].values()), dtype=np.intp)


rounds_of = cache(Rounds)


class Laws:
    """Whole calls at the paper's count. A call's law is over `unit`, Preprocess's over unit^|S|."""

    def __init__(self, n: int, xi: Fraction) -> None:
        self.rounds, self.count = rounds_of(n), PAPER.count(ROUNDS, n=n, xi=xi)
        self.unit: int = self.rounds.unit**self.count
        misses = np.arange(self.rounds.unit + 1, dtype=object)
        self._nil = misses**self.count  # by `Rounds.misses`, as is the geometric sum below
        self._tries = (self.unit - self._nil) // np.maximum(self.rounds.unit - misses, 1)
        self._kept: dict[Order, dict[Variables, Array]] = {}
        self._failures: dict[Order, dict[None, Array]] = {}
        self._tolerated = floor(xi * 2**n)

    def call(self, order: Order) -> dict[Variable | None, Array]:
        misses = self.rounds.misses(order)
        found = {i: hits * self._tries[misses] for i, hits in self.rounds.hits[order].items()}
        return {None: self._nil[misses]} | found

    def kept(self, order: Order) -> dict[Variables, Array]:
        """The law of Preprocess's output."""
        return self._chain(order, lambda left: (left, True), self._kept)

    def failure(self, order: Order) -> Array:
        """The chance that its output leaves more than a ξ share of the points not persistent."""

        def fails(left: Variables) -> tuple[None, Mask]:
            return None, self.rounds.unsteady[left] > self._tolerated

        return self._chain(order, fails, self._failures)[None]

    def _chain(
        self,
        order: Order,
        event: Callable[[Variables], tuple[T, Mask | bool]],
        known: dict[Order, dict[T, Array]],
    ) -> dict[T, Array]:
        """The chances of events. `event` says which one an output is, and for which groups."""
        if order in known:
            return known[order]
        name, among = event(frozenset(order))
        if not order:
            return {name: np.ones(len(self.rounds.sizes), dtype=object) * among}
        later: dict[T, Array] = {}
        for i, hits in self.rounds.hits[order].items():
            if hits.any():
                rest = tuple(j for j in order if j != i)
                for other, weight in self._chain(rest, event, known).items():
                    later[other] = later.get(other, 0) + hits * weight
        misses = self.rounds.misses(order)
        law = {other: self._tries[misses] * weight for other, weight in later.items()}
        stopped = (self._nil * self.unit ** (len(order) - 1))[misses]
        law[name] = law.get(name, 0) + np.where(among, stopped, 0)
        if len(order) <= 3 or len(law) == 1:  # the others would take gigabytes at small ξ
            known[order] = law
        return law
