"""The sweeps for Lemma 2.3, Corollary 2.4 and Claims A.2 and A.3: every point, set and variable.

An edge is *findable* if it meets the hypothesis of Lemma 2.3. The kernels keep a bit for each
point x, and see the cube from there: they read only whether f(x ⊕ a) differs from f(x).
"""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import cache, partial
from itertools import combinations, product
from typing import NamedTuple

import numpy as np

from ....reference.cube import Point, Variable, Variables, flip, points
from ....reference.definitions.persistence import allowed_changes, is_findable, tested_sizes
from ....reference.figures.ae_search import subset_size
from ....reference.oracles import Table
from ....reference.running.laws import Law, candidates_law, probability
from ...sweep.batch import Functions
from ...sweep.census import Key, Row
from ...sweep.inputs import Order, all_sets
from ...sweep.small import distinct_runs, total
from ...sweep.sweeps import KernelSweep
from ...sweep.words import Mask, Words, at_least, count, flipped, full


class Outcome(NamedTuple):
    """What the law of C gives on a findable edge, for a set of this size."""

    size: int
    placeholder: bool
    success: Fraction
    lost: Fraction
    other_kept: Fraction

    @staticmethod
    def of(n: int, given: Order, i: Variable, law: Law[Variables]) -> "Outcome":
        lost = probability(law, lambda common: i not in common)
        other_kept = probability(law, lambda common: bool(common - {i}))
        success = law.get(frozenset({i}), Fraction(0))
        return Outcome(len(given), n + 1 in given, success, lost, other_kept)

    @staticmethod
    def read(key: Key) -> "Outcome":
        return Outcome(int(key[0]), bool(key[1]), *map(Fraction, key[2:]))

    @property
    def label(self) -> Key:
        return ("edge", self.size, int(self.placeholder), *map(str, self[2:]))


def inputs(n: int) -> Iterator[tuple[Order, Point]]:
    return product(all_sets(n + 1), points(n))


def edges(n: int) -> Iterator[tuple[Order, Point, Variable]]:
    return ((given, x, i) for given, x in inputs(n) for i in given)


@cache
def _flips(n: int, given: Order, size: int) -> list[Point]:
    return [flip(n, 0, subset) for subset in combinations(given, size)]


def _everywhere(f: Functions) -> Words:
    return np.full(len(f), full(f.n))


def _persistent(f: Functions, given: Order) -> Words:
    holds = _everywhere(f)
    for flips in (_flips(f.n, given, size) for size in tested_sizes(len(given))):
        too_many = allowed_changes(f.n, len(flips)) + 1
        holds = holds ^ at_least(too_many, (f.changed[a] for a in flips), holds)[too_many]
    return holds


def _findable(f: Functions) -> Iterator[tuple[Order, dict[Variable, Words]]]:
    """For each set and each of its variables, the points whose edge is findable."""
    persistent = cache(partial(_persistent, f))
    for given in all_sets(f.n + 1):
        ends = {i: persistent(tuple(j for j in given if j != i)) for i in given if i <= f.n}
        yield given, {i: f.changed[1 << i - 1] & end & flipped(end, i) for i, end in ends.items()}


def _views(f: Functions, among: Words, flips: Sequence[Point]) -> Iterator[tuple[int, Words]]:
    """Split these points by which of the flips change f, as a table."""
    if not among.any():
        return
    if not flips:
        yield 0, among
        return
    changing = among & f.changed[flips[0]]
    yield from _views(f, among ^ changing, flips[1:])
    yield from ((view | 1 << flips[0], part) for view, part in _views(f, changing, flips[1:]))


@cache
def _label(n: int, given: Order, i: Variable, view: int) -> Key:
    return Outcome.of(n, given, i, candidates_law(Table(n, view), 0, given)).label


def outcome_rows(f: Functions) -> Iterator[Row]:
    for given, by_variable in _findable(f):
        drawn = _flips(f.n, given, subset_size(len(given)))
        for i, among in by_variable.items():
            for view, part in _views(f, among, drawn):
                yield Row(_label(f.n, given, i, view), times=count(part))


def uniqueness_rows(f: Functions) -> Iterator[Row]:
    for given, by_variable in _findable(f):
        levels = at_least(len(by_variable) + 1, by_variable.values(), _everywhere(f))
        for k in range(1, len(by_variable) + 1):
            yield Row(("point", int(f.n + 1 in given), k), times=count(levels[k] ^ levels[k + 1]))


def plain_findable(f: Functions, x: Point, given: Order, i: Variable) -> Mask:
    return f.where(lambda g: is_findable(g, x, given, i))


def plain_outcome_rows(f: Functions) -> Iterator[Row]:
    for given, x, i in edges(f.n):
        run = partial(candidates_law, x=x, given=given)
        for alike, law in distinct_runs(f, plain_findable(f, x, given, i), run):
            yield Row(Outcome.of(f.n, given, i, law).label, times=alike)


def plain_uniqueness_rows(f: Functions) -> Iterator[Row]:
    for given, x in inputs(f.n):
        counts = total(plain_findable(f, x, given, i) for i in given)
        for k in range(1, counts.max() + 1):
            yield Row(("point", int(f.n + 1 in given), k), times=counts == k)


OUTCOMES = KernelSweep("2.3", outcome_rows, plain_outcome_rows)
UNIQUENESS = KernelSweep("2.4", uniqueness_rows, plain_uniqueness_rows)
