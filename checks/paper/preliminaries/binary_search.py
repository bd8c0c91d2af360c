"""Lemma 2.1, and the coupling of Claim 3.3, on every function, point and ordering."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import product

import numpy as np

from ....reference.counts import evaluate
from ....reference.cube import (
    Edge,
    Ordering,
    Path,
    Point,
    bit,
    flip,
    points,
    sub_ordering,
    variables,
)
from ....reference.definitions.coupling import probed_edges
from ....reference.edges import is_bichromatic
from ....reference.figures.binary_search import binary_search
from ....reference.oracles import Counted, Oracle, Table
from ....reference.rounding import Expr
from ....reference.running.unknown import forks
from ...check import Check, Tally
from ...sweep.batch import pattern
from ...sweep.census import Census, Key, Seen, merged, rows_of
from ...sweep.engine import Job
from ...sweep.inputs import SMALL, Order, all_orderings, swept
from ...sweep.ledger import Identity
from ...sweep.small import every, total
from ...sweep.sweeps import Censuses, Found, Sweep
from ...sweep.words import Array, Mask
from .. import bounds


def paths(arities: Iterable[int], build: Callable[[int, Point, Ordering], Path] = Path) -> Tally:
    """Each step of a path changes the one bit that it names, and the placeholder none."""
    tally = Tally()
    for n in arities:
        for order, x in product(all_orderings(n + 1), points(n)):
            path = build(n, x, order)
            steps = (path[j] ^ path[j + 1] for j in range(len(order)))
            changed = [[i for i in variables(n + 1) if bit(step, i)] for step in steps]
            holds = path[0] == x and changed == [[i] if i <= n else [] for i in order]
            tally.record(holds, f"n = {n}, x = {x}, order {order}")
    return tally


def _keeps_contract(x: Point, order: Order, f: Oracle) -> tuple[int, bool]:
    counted = Counted(f)
    edge = binary_search(counted, x, order)
    if f(x) == f(flip(f.n, x, order)):
        return counted.queries, edge is None
    along = (Edge(flip(f.n, x, order[:j]), i) for j, i in enumerate(order) if i <= f.n)
    return counted.queries, edge is not None and edge in along and is_bichromatic(f, edge)


def _runs(n: int, orderings: list[Order]) -> Iterator[tuple[Key, Seen]]:
    for order, x in product(orderings, points(n)):
        for answers, (queries, holds) in forks(n, partial(_keeps_contract, x, order)):
            seen = Seen(1 << (2**n - len(answers)), pattern(answers)[1])
            yield ("run", len(order), queries, int(holds)), seen


def _count_runs(n: int, orderings: list[Order]) -> Census:
    return merged(_runs(n, orderings))


class _Searches(Sweep):
    """No kernel and no symmetry: the figure itself runs, and forks where it looks.

    Each run stands for all functions that answer alike. The shards are lists of orderings.
    """

    name, by_class = "2.1", False

    def job(self, n: int, over: str, identity: Identity) -> Job:
        found = list(all_orderings(n + 1))
        return Job(
            identity, len(found), 8, lambda r: partial(_count_runs, n, found[r.start : r.stop])
        )


SEARCHES = _Searches()


def contract(found: Found, bound: Expr = bounds.SEARCH_QUERIES) -> Tally:
    tally, most = Tally(), defaultdict[int, int](int)
    for n, census in found:
        for key, seen in rows_of(census, "run").items():
            size, queries, holds = map(int, key)
            most[size] = max(most[size], queries)
            within = queries <= int(evaluate(bound, n=n, size=size))
            tally.record(
                bool(holds) and within, f"{Table(n, seen.least)}, |S| = {size}", seen.instances
            )
    tally.measured["most queries"] = ", ".join(f"{q} at |S| = {m}" for m, q in sorted(most.items()))
    return tally


def _outputs(n: int, x: Point, order: Order) -> Iterator[tuple[int, Mask]]:
    """Each output of the figure, as a small number, with the functions that give it."""
    for answers, edge in forks(n, lambda f: binary_search(f, x, order)):
        yield (0 if edge is None else edge.variable << n | edge.point), every(n).fitting(answers)


def _output_table(n: int, order: Order) -> list[Array]:
    return [total(k * mask.view(np.int8) for k, mask in _outputs(n, x, order)) for x in points(n)]


def multisets(arities: Iterable[int], kept: slice = slice(None)) -> Tally:
    """Under C(x), the searches from x and x^(i) give the same two outputs with S as with S′."""
    tally = Tally()
    for n, order in [(k, order) for k in arities for order in all_orderings(k)]:
        real = _output_table(n, order)
        for i in order:
            dummy = _output_table(n, sub_ordering(n, order, i))
            for x in points(n):
                y, pairs = flip(n, x, [i]), probed_edges(n, x, order, i)[kept]
                agree = np.all([every(n)(u) == every(n)(v) for u, v in pairs], axis=0)
                straight = (real[x] == dummy[x]) & (real[y] == dummy[y])
                crossed = (real[x] == dummy[y]) & (real[y] == dummy[x])
                failures = int(np.count_nonzero(agree & ~(straight | crossed)))
                case = f"n = {n}, x = {x}, order {order}, i = {i}"
                tally.add(int(np.count_nonzero(agree)), failures, case)
    return tally


def checks(deep: bool) -> list[Check]:
    return [
        Check(
            "path-steps",
            "A path flips one named variable a step, and the placeholder flips nothing",
            "every point and ordering, n ≤ 4",
            partial(paths, SMALL),
            "a path that runs through the ordering backwards",
            partial(paths, [2], lambda n, x, order: Path(n, x, order[::-1])),
        ),
        Check(
            "binary-search",
            "BinarySearch returns nil or a bichromatic edge of its path, within the query bound",
            f"every function, point and ordering, n ≤ {swept(deep)[-1]}",
            partial(contract, Censuses(SEARCHES, swept(deep))),
            "one query fewer",
            partial(contract, Censuses(SEARCHES, [2]), bounds.SEARCH_QUERIES - 1),
        ),
        Check(
            "coupling",
            "Under C(x), both pairs of searches give the same multiset of (variable, point)",
            "every function, point and ordering, n ≤ 4",
            partial(multisets, SMALL),
            "C(x) at the two ends of the path only",
            partial(multisets, [3], slice(2)),
        ),
    ]
