"""That the reference goes along with each symmetry, shown on an unknown function.

No table is listed, so this is exact at n = 5 too. Negating the value is the move that keeps
every point and variable.
"""

from collections.abc import Callable, Iterable, Sequence
from itertools import groupby, product
from typing import NamedTuple

from ...reference.cube import Edge, Point, points, variables
from ...reference.definitions.persistence import is_findable
from ...reference.figures.binary_search import binary_search
from ...reference.oracles import Oracle
from ...reference.running.unknown import Answers, forks
from ..check import Tally
from ..sweep.inputs import Order, all_orderings
from ..sweep.small import sensitive_points
from ..sweep.symmetry import moved_points, symmetries
from .preliminaries.findable import edges

Leaves = list[tuple[Answers, Edge | None]]


class _Formula:
    """A term whose text does not depend on the order of the parts of a sum or a conjunction."""

    kind: str
    parts: list[str]

    def __init__(self, kind: str, *parts: object) -> None:
        alike = (p.parts if isinstance(p, _Formula) and p.kind == kind else [str(p)] for p in parts)
        self.kind, self.parts = kind, sorted(text for texts in alike for text in texts)

    def __str__(self) -> str:
        return f"{self.kind}({','.join(self.parts)})"

    def __add__(self, other: object) -> "_Formula":
        return _Formula("sum", self, other)

    def __and__(self, other: object) -> "_Formula":
        return _Formula("all", self, other)

    __radd__, __rand__ = __add__, __and__

    def __le__(self, bound: int) -> "_Formula":
        return _Formula(f"at most {bound}", self)

    def __eq__(self, other: object) -> bool:
        return bool(self)

    def __bool__(self) -> bool:
        raise TypeError("the definition branches on a value of f")


class _Value:
    """It can only be compared with another value, so negating f changes no formula."""

    def __init__(self, point: Point) -> None:
        self.point = point

    def __ne__(self, other: "_Value") -> _Formula:  # type: ignore[override]
        return _Formula("differ", self.point, other.point)

    __eq__, __bool__ = _Formula.__eq__, _Formula.__bool__


class _Opaque(NamedTuple):
    """x ↦ f(moved[x]), for an unknown f."""

    n: int
    moved: Sequence[Point]

    def __call__(self, x: Point, /) -> _Value:
        return _Value(self.moved[x])


def _formula(n: int, moved: Sequence[Point], define: Callable[..., object], *inputs: object) -> str:
    return str(define(_Opaque(n, moved), *inputs))


def hypothesis(arities: Iterable[int], *, move_function: bool = True) -> Tally:
    """The hypothesis of Lemma 2.3 is the same formula in the values, after a relabelling."""
    tally = Tally()
    for n in arities:
        found = {(s, x, i): _formula(n, points(n), is_findable, x, s, i) for s, x, i in edges(n)}
        for names, shift in symmetries(n):
            moved = moved_points(n, names, shift)
            for given, x, i in found:
                ours = _formula(n, moved if move_function else points(n), is_findable, x, given, i)
                image = tuple(sorted(names[j - 1] for j in given)), moved[x], names[i - 1]
                tally.record(ours == found[image], f"n = {n}, x = {x}, S = {given}, i = {i}")
    return tally


def _tree(leaves: Leaves, moved: Sequence[Point], names: Sequence[int], negate: int) -> set[object]:
    return {
        (
            frozenset((moved[x], value ^ negate) for x, value in answers.items()),
            edge and (moved[edge.point], names[edge.variable - 1]),
        )
        for answers, edge in leaves
    }


def _leaves(n: int, x: Point, order: Order, search: Callable[..., Edge | None]) -> Leaves:
    return list(forks(n, lambda f: search(f, x, order)))


def searches(arities: Iterable[int], search: Callable[..., Edge | None] = binary_search) -> Tally:
    """What Claim 3.3 compares: each decision tree of the figure, and each influence."""
    tally = Tally()
    for n in arities:
        same = points(n), variables(n + 1), 0
        moves = [(moved_points(n, names, shift), names, 0) for names, shift in symmetries(n)]
        moves.append((list(points(n)), list(variables(n + 1)), 1))
        for (moved, names, _), i in product(moves, variables(n)):
            image = _formula(n, points(n), sensitive_points, names[i - 1])
            tally.record(_formula(n, moved, sensitive_points, i) == image, f"n = {n}, Inf[{i}]")

        def kind(order: Order, n: int = n) -> list[bool]:
            """Every move keeps it, so one kind at a time is held in memory."""
            return [j > n for j in order]

        used = sorted((order for order in all_orderings(n + 1) if len(order) <= n), key=kind)
        for _, orders in groupby(used, kind):
            found = {(o, x): _leaves(n, x, o, search) for o, x in product(orders, points(n))}
            trees = {key: _tree(leaves, *same) for key, leaves in found.items()}
            for (moved, names, negate), (order, x) in product(moves, found):
                tree = trees[tuple(names[j - 1] for j in order), moved[x]]
                holds = _tree(found[order, x], moved, names, negate) == tree
                tally.record(holds, f"n = {n}, x = {x}, order {order}")
    return tally


def by_lower_end(f: Oracle, x: Point, order: Order) -> Edge | None:
    """A search that lacks the symmetry."""
    edge = binary_search(f, x, order)
    return edge and Edge(edge.point & ~(1 << edge.variable - 1), edge.variable)
