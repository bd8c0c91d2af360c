"""Section 7's definitions on small functions, and the kernels against them."""

from collections.abc import Iterable, Iterator
from fractions import Fraction
from functools import partial

from ....reference.cube import Point, flip, points
from ....reference.definitions.graphs import Graph, influence_graph
from ....reference.definitions.revealing import change_chance
from ....reference.edges import influence
from ....reference.oracles import Table
from ...check import Check, Tally
from ...sweep.inputs import Order, all_sets
from ...sweep.small import every
from ...sweep.symmetry import classes, images, moved_points, symmetries
from .kernels import UNIT, change, influences, neighbours, peel


def _functions(arities: Iterable[int]) -> Iterator[Table]:
    return (f for n in arities for f in classes(n))


def _inputs(arities: Iterable[int]) -> Iterator[tuple[Table, Point, Order]]:
    return ((f, x, s) for f in _functions(arities) for x in points(f.n) for s in all_sets(f.n))


def _is_good(graph: Graph, regular: frozenset[Point], d: int, most: int) -> bool:
    degrees = {z: sum(z in edge for edge in graph.edges) for z in graph.left | graph.right}
    return all(d * (z in regular) <= degree <= most for z, degree in degrees.items())


def graph_definitions(arities: Iterable[int], slack: int = 0) -> Tally:
    tally = Tally()
    for f, hidden in ((g, s) for g in _functions(arities) for s in all_sets(g.n)):
        whole, around = influence_graph(f, hidden), neighbours(f, hidden)
        holds = whole.left == {x for x in points(f.n) if f(x) == 0}
        holds &= 2 * len(whole.edges) == 2**f.n * sum(influence(f, i) for i in hidden)
        for removed in [(), *((x,) for x in points(f.n)), (0, 3), (1, 2)]:
            kept = frozenset(points(f.n)) - set(removed)
            graph = whole.induced(kept, kept)
            holds &= (graph.left, graph.right) == (whole.left & kept, kept - whole.left)
            for z in kept:
                holds &= {flip(f.n, z, [i]) for i in graph.directions(z)} == around[z] & kept
                holds &= graph.degree(z) == len(around[z] & kept) <= len(hidden)
            for d in (1, 2):
                holds &= graph.is_left_good(d) == _is_good(graph, graph.left, d, 2 * d + slack)
                holds &= graph.is_right_good(d) == _is_good(graph, graph.right, d, 2 * d + slack)
        tally.record(holds, f"{f}, H = {hidden}")
    return tally


def neighbour_chance(arities: Iterable[int], share: Fraction = Fraction(1, 2)) -> Tally:
    tally = Tally()
    for f, x, part in _inputs(arities):
        for i in (i for i in part if f(flip(f.n, x, [i])) != f(x)):
            rest = change(f, flip(f.n, x, [i]), tuple(j for j in part if j != i))
            tally.record(change(f, x, part) >= share * (UNIT - rest), f"{f}, x = {x}, {part}")
    return tally


def _peeled_tie(f: Table, hidden: Order) -> bool:
    whole = influence_graph(f, hidden)
    return all(
        whole.induced(regular, other).is_left_good(d)
        if regular <= whole.left
        else regular <= whole.right and whole.induced(other, regular).is_right_good(d)
        for d, regular, other in peel(f, hidden)
    )


def kernels_tie(arities: Iterable[int], unit: int = UNIT) -> Tally:
    tally = Tally()
    for f, x, given in _inputs(arities):
        holds = change(f, x, given) == unit * change_chance(f, x, given)
        if x == 0:
            holds &= all(influences(f)[i] == unit * influence(f, i) for i in given)
            holds &= _peeled_tie(f, given)
        tally.record(holds, f"{f}, x = {x}, S = {given}")
    return tally


def symmetry_tie(arities: Iterable[int], rename: bool = True) -> Tally:
    tally = Tally()
    for n in arities:
        for names, shift in symmetries(n):
            image, moved = images(every(n), names, shift), moved_points(n, names, shift)
            for f, x, part in _inputs([n]):
                g, opposite = Table(n, int(image[f.bits])), Table(n, 2**2**n - 1 - f.bits)
                renamed = tuple(names[j - 1] for j in part) if rename else part
                chance = change(f, x, part)
                same = change(g, moved[x], renamed) == chance == change(opposite, x, part)
                tally.record(same, f"{f}, x = {x}, {part}")
    return tally


def checks(deep: bool) -> list[Check]:
    arities = (2, 3, 4) if deep else (2, 3)
    scope = f"one function of each symmetry class, n ≤ {arities[-1]}"
    return [
        Check(
            "graph-definitions",
            "G_0, its induced subgraphs and d-good graphs are as the kernels take them",
            scope,
            partial(graph_definitions, arities),
            "degrees up to 2d − 1",
            partial(graph_definitions, [2], slack=-1),
        ),
        Check(
            "neighbour-chance",
            "Across a bichromatic edge along i, T reveals at x if T ∖ {i} is quiet at x^(i)",
            f"{scope}; each x and T",
            partial(neighbour_chance, arities),
            "2/3 in place of 1/2",
            partial(neighbour_chance, [2], Fraction(2, 3)),
            ("high-influence-kernels",),
        ),
        Check(
            "high-influence-kernels",
            "The fast chances and influences are the reference's, and peeled graphs are d-good",
            scope,
            partial(kernels_tie, arities),
            "half of each chance and influence",
            partial(kernels_tie, [2], UNIT // 2),
        ),
        Check(
            "revealing-symmetry",
            "Renaming, flipping and negating keep the chance that a part changes f",
            scope,
            partial(symmetry_tie, arities),
            "the same without renaming the part",
            partial(symmetry_tie, [2], rename=False),
            ("symmetry-classes",),
        ),
    ]
