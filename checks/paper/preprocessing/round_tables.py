"""The exact laws of CheckPersistence and Preprocess for all functions of n ≤ 4 at once.

One round comes from the figure, run on every outcome and an unknown function. Functions with the
same rounds, influences and persistent shares are merged. Laws are whole numbers over one common
denominator, which spares the reductions that make `Fraction`s slow.
"""

from collections import Counter
from collections.abc import Callable
from fractions import Fraction
from functools import cache, partial
from math import comb, lcm
from typing import NamedTuple, TypeVar

import numpy as np

from ....reference.branches import Choose, branches
from ....reference.counts import PAPER
from ....reference.cube import Point, Variable, Variables, points, variables
from ....reference.definitions.persistence import is_persistent
from ....reference.exact import floor
from ....reference.figures.check_persistence import ROUNDS, check_persistence
from ....reference.laws import ONE_ROUND, Enumerated
from ....reference.oracles import Counted
from ....reference.unknown import Unknown
from ...sweep.inputs import Order, all_sets, increasing_orderings
from ...sweep.small import every, sensitive_points, total
from ...sweep.words import Array, Mask

T = TypeVar("T")


class Branch(NamedTuple):
    """One way for a round to go."""

    answers: tuple[tuple[Point, int], ...]
    result: Variable | None
    queries: int
    odds: int


def round_branches(n: int, order: Order) -> Counter[Branch]:
    xi = Fraction(1, 2)  # it only sets the number of rounds, which is fixed here

    def once(choose: Choose) -> Branch:
        unknown, coins = Unknown(n, choose), Enumerated(choose)
        f = Counted(unknown)
        result = check_persistence(f, order, xi, coins, profile=ONE_ROUND)
        return Branch(tuple(unknown.answers.items()), result, f.queries, coins.odds)

    return Counter(branches(once))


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
        rows = np.stack(columns, axis=1, dtype=np.uint16, casting="unsafe")
        whole_rows = rows.view(np.dtype((np.void, rows.strides[0]))).ravel()
        _, first, self.group, self.sizes = np.unique(
            whole_rows, return_index=True, return_inverse=True, return_counts=True
        )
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
        found = round_branches(self.n, order)
        self.queries[order] = max(branch.queries for branch in found)
        for branch, times in found.items():
            weight, remainder = divmod(times * self.unit, branch.odds)
            if remainder:
                raise ArithmeticError(f"a round has odds of {branch.odds}, which is not expected")
            if branch.result is not None:
                hits[branch.result] += np.uint16(weight) * every(self.n).fitting(
                    dict(branch.answers)
                )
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
