"""Claim 3.3: how far BinarySearch's law moves when i becomes the placeholder, for every ordering.

A *gap* is 2^n · d_TV, between the (variable, point) outputs or between the variables alone.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from fractions import Fraction
from functools import cache, partial, reduce
from typing import NamedTuple, TypeVar

import numpy as np

from ....reference.counts import SIZE, evaluate
from ....reference.cube import Edge, Point, Variable, points, sub_ordering, variables
from ....reference.edges import influence
from ....reference.figures.binary_search import binary_search
from ....reference.oracles import Table
from ....reference.rounding import Expr
from ....reference.running.laws import total_variation
from ....reference.running.unknown import Answers, forks
from ...check import Check, Tally
from ...sweep.batch import Functions
from ...sweep.census import Row, rows_of
from ...sweep.inputs import Order, all_orderings, swept
from ...sweep.small import sensitive_points, total
from ...sweep.sweeps import Censuses, Found, KernelSweep
from ...sweep.ties import tie_checks, tie_ids
from ...sweep.words import Array, Words, count, full
from .. import bounds, relabelling

T = TypeVar("T")

RATIOS = {"edge": "greatest d_TV / Inf", "variable": "the same for the variable alone"}


class Gaps(NamedTuple):
    order: Order
    i: Variable
    sensitive: Array
    edge: Array
    variable: Array


def _leaves(n: int, x: Point, order: Order) -> Iterator[tuple[Answers, Edge | None]]:
    return forks(n, lambda f: binary_search(f, x, order))


@cache
def _leaves_from_zero(n: int, order: Order) -> list[tuple[Answers, Edge]]:
    return [(answers, edge) for answers, edge in _leaves(n, 0, order) if edge]


def _returned(f: Functions, values: list[list[Words]], order: Order) -> dict[Variable, Words]:
    """The points that are returned with each variable. Each can come from one start only."""
    found: dict[Variable, Words] = {}
    for answers, (point, i) in _leaves_from_zero(f.n, order):
        fits = reduce(np.bitwise_and, (values[value][x ^ point] for x, value in answers.items()))
        found[i] = found[i] | fits if i in found else fits
    return found


def _excess(a: Mapping[T, Array], b: Mapping[T, Array]) -> Array:
    return total(np.maximum(row - b[key], 0) if key in b else row for key, row in a.items())


def gaps(f: Functions) -> Iterator[Gaps]:
    values = [[shifted ^ full(f.n) for shifted in f.shifted], f.shifted]
    sensitive = {i: count(f.changed[1 << i - 1]) for i in variables(f.n)}

    def law(order: Order) -> tuple[dict[Variable, Words], dict[Variable, Array], Array]:
        returned = _returned(f, values, order)
        counts = {i: count(words).view(np.int8) for i, words in returned.items()}
        return returned, counts, 2**f.n - total([np.zeros(len(f), np.int8), *counts.values()])

    for order in all_orderings(f.n):
        returned, counts, nil = law(order)
        for i in order:
            others, other_counts, other_nil = law(sub_ordering(f.n, order, i))
            only = (count(w & ~others[j] if j in others else w) for j, w in returned.items())
            more_nil = np.maximum(nil - other_nil, 0)
            by_edge, by_variable = total(only).view(np.int8), _excess(counts, other_counts)
            yield Gaps(order, i, sensitive[i], by_edge + more_nil, by_variable + more_nil)


def _plain_laws(f: Functions, order: Order) -> list[dict[object, Array]]:
    """From how many starts each edge is returned, and each variable."""
    laws: list[dict[object, Array]] = [defaultdict(lambda: np.zeros(len(f), np.int8)) for _ in "ev"]
    for x in points(f.n):
        for answers, edge in _leaves(f.n, x, order):
            fits = f.fitting(answers).view(np.int8)
            laws[0][edge] += fits
            laws[1][edge and edge.variable] += fits
    return laws


def plain_gaps(f: Functions) -> Iterator[Gaps]:
    sensitive = {i: sensitive_points(f, i) for i in variables(f.n)}
    for order in all_orderings(f.n):
        real = _plain_laws(f, order)
        for i in order:
            dummy = _plain_laws(f, sub_ordering(f.n, order, i))
            yield Gaps(order, i, sensitive[i], *map(_excess, real, dummy))


def _rows(found: Iterator[Gaps]) -> Iterator[Row]:
    for g in found:
        yield Row(("edge", len(g.order)), (g.edge, g.sensitive))
        yield Row(("variable", len(g.order)), (g.variable, g.sensitive))


def gap_rows(f: Functions) -> Iterator[Row]:
    return _rows(gaps(f))


def plain_gap_rows(f: Functions) -> Iterator[Row]:
    return _rows(plain_gaps(f))


GAPS = KernelSweep("3.3", gap_rows, plain_gap_rows)


def _replayed(f: Table, kind: str, size: int, ratio: Fraction) -> str:
    """An ordering of this size on which the reference finds this ratio."""

    def law(order: Order) -> dict[object, Fraction]:
        edges = (binary_search(f, x, order) for x in points(f.n))
        outputs = Counter(e.variable if e and kind == "variable" else e for e in edges)
        return {output: Fraction(times, 2**f.n) for output, times in outputs.items()}

    for order in (order for order in all_orderings(f.n) if len(order) == size):
        for i in (i for i in order if influence(f, i)):
            distance = total_variation(law(order), law(sub_ordering(f.n, order, i)))
            if distance == ratio * influence(f, i):
                return f"{f}, order {order}, i = {i}: d_TV = {distance}, Inf = {influence(f, i)}"
    raise AssertionError(f"the reference does not find the ratio {ratio} for {f}")


def distances(found: Found, bound: Expr = bounds.SEARCH_DISTANCE) -> Tally:
    tally, limit = Tally(), cache(lambda size: int(evaluate(bound, n=2, size=size)))
    tightest: dict[str, dict[int, tuple[Fraction, Table]]] = {kind: {} for kind in RATIOS}
    for n, census in found:
        for kind, best in tightest.items():
            for key, seen in rows_of(census, kind).items():
                (size, gap, sensitive), f = map(int, key), Table(n, seen.least)
                if kind == "edge":  # the other gap is never greater
                    tally.record(gap <= limit(size) * sensitive, str(f), seen.instances)
                if sensitive and (size not in best or Fraction(gap, sensitive) > best[size][0]):
                    best[size] = Fraction(gap, sensitive), f
    for kind, best in tightest.items():
        ratios = (f"{best[m][0]} at |S| = {m} (bound {limit(m)})" for m in sorted(best))
        tally.measured[RATIOS[kind]] = ", ".join(ratios)
        size = max(sorted(best), key=lambda m: best[m][0])
        ratio, f = best[size]
        tally.measured[f"{ratio} is attained, by {kind}s"] = _replayed(f, kind, size, ratio)
    return tally


def checks(deep: bool) -> list[Check]:
    return [
        Check(
            "search-distance",
            "The exact distance between the two output laws is within the bound",
            f"every function, ordering and i, n ≤ {swept(deep)[-1]}",
            partial(distances, Censuses(GAPS, swept(deep))),
            "d_TV ≤ Inf, with no logarithm",
            partial(distances, Censuses(GAPS, [3]), SIZE / SIZE),
            ("search-symmetry", *tie_ids("search-distance")),
        ),
        Check(
            "search-symmetry",
            "BinarySearch's decision trees, and the influences, go along with each symmetry",
            f"every function, point and ordering of at most n steps, n ≤ {swept(deep)[-1]}",
            partial(relabelling.searches, swept(deep)),
            "a search that returns the lower end of its edge",
            partial(relabelling.searches, [2], relabelling.by_lower_end),
        ),
        *tie_checks("search-distance", "the distances and influences", GAPS, deep),
    ]
