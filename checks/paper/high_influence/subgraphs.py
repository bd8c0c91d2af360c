"""Lemma 7.4 as printed, on every small function: by the proof's procedure, and at best."""

from collections.abc import Iterable, Iterator
from fractions import Fraction
from functools import cache, partial
from math import log2

from ....reference.counts import evaluate
from ....reference.definitions.graphs import influence_graph
from ....reference.edges import influence
from ....reference.figures.find_revealing import DENSITY
from ....reference.oracles import Table
from ....reference.rounding import Expr, at_least
from ...check import Check, Tally
from ...sweep.census import rows_of
from ...sweep.inputs import Order, all_sets, swept
from ...sweep.small import MAX_N
from ...sweep.sweeps import Censuses, Found
from ...sweep.symmetry import classes
from ...sweep.ties import tie_checks, tie_ids
from ..good_subgraphs import largest_sides, plain_sides
from .kernels import SWEPT, UNIT, influences
from .peeling import PEELING, peeled_size


def hidden_sets(n: int) -> Iterator[tuple[Table, int, Order]]:
    """Each class with its size, and each set H of variables that all have some influence."""
    for f, size in classes(n).items():
        yield from ((f, size, h) for h in all_sets(n) if all(influences(f)[i] for i in h))


def best_size(f: Table, hidden: Order) -> int:
    """The greatest σd·2^n of any d-good induced subgraph, where d is a power of 2."""
    sides = largest_sides(influence_graph(f, hidden))
    return max(d * size for d, size in sides.items() if d.bit_count() == 1)


def search_agrees(arities: Iterable[int], spread: int = 2) -> Tally:
    tally = Tally()
    for f, _, hidden in (case for n in arities for case in hidden_sets(n)):
        graph = influence_graph(f, hidden)
        tally.record(largest_sides(graph, spread) == plain_sides(graph), f"{f}, H = {hidden}")
    return tally


def _ratio(f: Table, hidden: Order, size: int) -> Fraction:
    """σd/(αm), for the greatest α and m that H allows."""
    return Fraction(size * UNIT, 2**f.n * len(hidden) * min(influences(f)[i] for i in hidden))


@cache
def _is_dense(n: int, ratio: Fraction, density: Expr) -> bool:
    return at_least(ratio, evaluate(density, n=n, alpha=1, m=1, d=1))


def _best_ratio(n: int) -> Fraction:
    """The least σd/(αm) of the best graph, which is no worse than the procedure's."""
    cases = ((_ratio(f, h, peeled_size(f, h)), f.bits, h) for f, _, h in hidden_sets(n))
    optimum = Fraction(2**n)
    for ratio, bits, hidden in sorted(cases):
        if ratio < optimum:
            f = Table(n, bits)
            optimum = min(optimum, _ratio(f, hidden, best_size(f, hidden)))
    return optimum


def _replayed(f: Table, ratio: Fraction) -> str:
    """A set H on which the plain procedure gets no more than this."""
    for hidden in all_sets(f.n):
        alpha = min(influence(f, i) for i in hidden)
        size = Fraction(peeled_size(f, hidden), 2**f.n)
        if alpha and size == ratio * alpha * len(hidden):
            return f"{f}, H = {hidden}: σd = {size}, α = {alpha}"
    raise AssertionError(f"the plain procedure does not give the ratio {ratio} for {f}")


def dense_subgraphs(found: Found, density: Expr = DENSITY.printed) -> Tally:
    tally = Tally()
    for n, census in found:
        ratios = []
        for key, seen in rows_of(census, "set").items():
            m, alpha, size = map(int, key)
            ratios.append((Fraction(size, alpha * m), Table(n, seen.least)))
            tally.record(_is_dense(n, ratios[-1][0], density), str(ratios[-1][1]), seen.instances)
        ratio, f = min(ratios, key=lambda pair: pair[0])
        best = f"{_best_ratio(n) * log2(n):.3f} for the best graph, " if n <= MAX_N else ""
        tally.measured[f"least σd·log n/(αm) at n = {n}"] = (
            f"{best}{ratio * log2(n):.3f} for the procedure's (bound 1/6), on {_replayed(f, ratio)}"
        )
    return tally


def checks(deep: bool) -> list[Check]:
    tied = (2, 3) if deep else (2,)
    return [
        Check(
            "dense-subgraphs",
            "The proof's procedure finds a d-good graph with σd ≥ αm/(6 log n)",
            f"every function, n ≤ {swept(deep)[-1]}; each H, α and m",
            partial(dense_subgraphs, Censuses(PEELING, swept(deep))),
            "1 in place of 6",
            partial(dense_subgraphs, Censuses(PEELING, [2]), 6 * DENSITY.printed),
            (*SWEPT, *tie_ids("peeling"), "graph-definitions", "best-subgraph"),
        ),
        *tie_checks("peeling", "the procedure's graphs", PEELING, deep, slow_plain=True),
        Check(
            "best-subgraph",
            "The search over all induced subgraphs agrees with the definition of d-good",
            f"one function of each symmetry class, n ≤ {tied[-1]}; each H",
            partial(search_agrees, tied),
            "allowing degrees up to d only",
            partial(search_agrees, [2], 1),
        ),
    ]
