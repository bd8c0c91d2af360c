"""Lemma 4.6 on every function of n ≤ 4: the best σ²d of an induced d-good subgraph of G_f^−."""

from collections.abc import Iterable
from fractions import Fraction
from functools import partial
from itertools import product

from ....reference.counts import LOG, capital_lambda, evaluate
from ....reference.cube import points
from ....reference.definitions.graphs import anti_monotone_graph
from ....reference.oracles import Table
from ....reference.rounding import Real, at_least
from ...check import Check, Tally
from ...sweep.distances import flips_to_monotone
from ...sweep.inputs import SMALL
from ...sweep.small import every
from ...sweep.symmetry import classes, representatives
from ..good_subgraphs import largest_sides, plain_sides


def _best_graph(f: Table) -> Fraction:
    """The greatest σ²d."""
    sides = largest_sides(anti_monotone_graph(f))
    return Fraction(max(size**2 * d for d, size in sides.items()), 4**f.n)


def search_agrees(arities: Iterable[int], spread: int = 2) -> Tally:
    """G_f⁻ has the falling edges, and gets what Definition 4.5 gives its least renaming."""
    tally = Tally()
    for n in arities:
        plain = {
            f.bits: plain_sides(anti_monotone_graph(f)) for f in classes(n, renaming_only=True)
        }
        for bits, least in zip(
            every(n).tables, representatives(n, renaming_only=True), strict=True
        ):
            f = Table(n, int(bits))
            graph, upward = anti_monotone_graph(f), product(points(n), range(n))
            falling = {(x, x | 1 << k) for x, k in upward if f(x) > f(x | 1 << k)}
            tally.record(
                graph.edges == falling and largest_sides(graph, spread) == plain[least], str(f)
            )
    return tally


def good_graphs(arities: Iterable[int], kappa: Real = 1) -> Tally:
    tally = Tally()
    for n in arities:
        ratios, in_range, scale = [], 0, evaluate(LOG**4, n=n)
        for f, size in classes(n, renaming_only=True).items():
            if eps := Fraction(int(flips_to_monotone(n)[f.bits]), 2**n):
                ratios.append((_best_graph(f) / eps**2, f, size))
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
