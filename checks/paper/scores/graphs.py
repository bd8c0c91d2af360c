"""Lemma 4.6 on every function of n ≤ 4: the best σ²d of an induced d-good subgraph of G_f^−."""

from collections.abc import Iterable
from fractions import Fraction
from functools import partial
from itertools import combinations, product

import numpy as np

from ....reference.counts import LOG, capital_lambda, evaluate
from ....reference.cube import Point, points, variables
from ....reference.definitions.graphs import Graph, anti_monotone_graph
from ....reference.exact import Real, at_least
from ....reference.oracles import Table
from ...check import Check, Tally
from ...sweep.distances import flips_to_monotone
from ...sweep.inputs import SMALL
from ...sweep.small import every
from ...sweep.symmetry import classes, representatives


def _touched(graph: Graph) -> list[Point]:
    """A point without an edge adds nothing to a good graph."""
    return sorted({z for edge in graph.edges for z in edge})


def best_good(graph: Graph, spread: int = 2) -> int:
    """The greatest |side|²·d, over all sets of points. The best d is the side's least degree."""
    places = {z: k for k, z in enumerate(_touched(graph))}
    near = np.zeros((len(places), 1), dtype=np.uint16)
    for x, y in graph.edges:
        near[places[x]] |= 1 << places[y]
        near[places[y]] |= 1 << places[x]
    chosen = np.arange(1 << len(places), dtype=np.uint16)
    inside = chosen & (1 << np.arange(len(places), dtype=np.uint16))[:, None] > 0
    degrees = np.bitwise_count(chosen & near) * inside
    greatest, best = degrees.max(axis=0, initial=0), 0
    for side in (graph.left, graph.right):
        rows = [k for z, k in places.items() if z in side]
        d = (degrees[rows] | ~inside[rows] * np.uint8(16)).min(axis=0, initial=16)
        size = np.bitwise_count(chosen & sum(1 << k for k in rows)).astype(np.uint16)
        best = max(best, int((size**2 * d * (greatest <= spread * d)).max()))
    return best


def _plain_best(n: int, graph: Graph) -> int:
    touched, best = _touched(graph), 0
    subsets = (s for size in range(len(touched)) for s in combinations(touched, size + 1))
    for part, d in product((graph.induced(s, s) for s in subsets), variables(n)):
        sides = ((part.left, part.is_left_good(d)), (part.right, part.is_right_good(d)))
        best = max(best, *(len(side) ** 2 * d * good for side, good in sides))
    return best


def search_agrees(arities: Iterable[int], spread: int = 2) -> Tally:
    """G_f⁻ has the falling edges, and gets what Definition 4.5 gives its least renaming."""
    tally = Tally()
    for n in arities:
        plain = {
            f.bits: _plain_best(n, anti_monotone_graph(f)) for f in classes(n, renaming_only=True)
        }
        for bits, least in zip(
            every(n).tables, representatives(n, renaming_only=True), strict=True
        ):
            f = Table(n, int(bits))
            graph, upward = anti_monotone_graph(f), product(points(n), range(n))
            falling = {(x, x | 1 << k) for x, k in upward if f(x) > f(x | 1 << k)}
            tally.record(
                graph.edges == falling and best_good(graph, spread) == plain[least], str(f)
            )
    return tally


def good_graphs(arities: Iterable[int], kappa: Real = 1) -> Tally:
    tally = Tally()
    for n in arities:
        ratios, in_range, scale = [], 0, evaluate(LOG**4, n=n)
        for f, size in classes(n, renaming_only=True).items():
            if eps := Fraction(int(flips_to_monotone(n)[f.bits]), 2**n):
                ratios.append((Fraction(best_good(anti_monotone_graph(f)), 4**n) / eps**2, f, size))
                levels = capital_lambda(n, eps)
                in_range += size * (2**levels > levels**4)
        enough = {ratio: at_least(ratio * scale, kappa) for ratio in {row[0] for row in ratios}}
        for ratio, f, size in ratios:
            tally.record(enough[ratio], str(f), size)
        least, f, _ = min(ratios, key=lambda row: row[0])
        tally.measured[f"n = {n}"] = (
            f"σ²d ≥ {least}·ε², attained by {f}, so κ = {float(least * scale):.2f}; "
            f"the ℓ of Lemma 4.4 can be in [Λ] for {in_range} functions"
        )
    return tally


def checks(deep: bool) -> list[Check]:
    return [
        Check(
            "good-graphs",
            "Some induced d-good graph has σ²d ≥ ε²/log⁴n",
            "every function, n ≤ 4, with ε its exact distance",
            partial(good_graphs, SMALL),
            "twice that",
            partial(good_graphs, [2], 2),
            ("good-graph-search", "distance-tables"),
        ),
        Check(
            "good-graph-search",
            "The search for the best graph agrees with Definition 4.5, and ignores renaming",
            "every function, n ≤ 3",
            partial(search_agrees, [2, 3]),
            "allowing degrees up to d only",
            partial(search_agrees, [2], 1),
        ),
    ]
