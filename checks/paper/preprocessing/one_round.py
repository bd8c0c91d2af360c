"""Every way for one round of Figure 2 to go, on an unknown function.

Figure 2 only hands f and its point on to Figure 1. So it runs with values that it cannot read in
their place, once for each variable that the search can return. Figure 1 runs apart, from every
point, and its runs serve each round that makes that search.
"""

from collections import Counter, defaultdict
from fractions import Fraction
from functools import cache, partial
from typing import Any, NamedTuple

from ....reference.cube import Edge, Point, Variable, points
from ....reference.figures.binary_search import binary_search
from ....reference.figures.check_persistence import check_persistence
from ....reference.oracles import Counted, Oracle
from ....reference.running.branches import Choose, branches
from ....reference.running.laws import ONE_ROUND, Enumerated
from ....reference.running.unknown import forks
from ...substitution import calling
from ...sweep.inputs import Order

XI = Fraction(1, 2)  # it only sets the number of rounds, which is fixed here


class Search(NamedTuple):
    """One run of Figure 1."""

    answers: tuple[tuple[Point, int], ...]
    queries: int


class Round(NamedTuple):
    """Figure 2 searches along an ordering, is told a variable, and returns `result`.

    With any one starting point, its coins have probability 1/`odds`.
    """

    searched: Order
    found: Variable | None
    result: Variable | None
    odds: int


class _Sealed:
    """A function or a point of n variables, of which nothing else can be learnt."""

    def __init__(self, n: int) -> None:
        self.n = n

    def __bool__(self) -> bool:
        raise TypeError("Figure 2 reads a value that it is taken to hand on")

    def __eq__(self, other: object) -> bool:
        return bool(self)


class _SealedPoints(Enumerated):
    def point(self, n: int) -> Any:
        self.odds *= len(points(n))
        self.drawn = _Sealed(n)
        return self.drawn


@cache
def searches(n: int, order: Order) -> dict[Variable | None, Counter[Search]]:
    """The runs from every point, by the variable that they return."""

    def run(x: Point, f: Oracle) -> tuple[Variable | None, int]:
        counted = Counted(f)
        edge = binary_search(counted, x, order)
        return None if edge is None else edge.variable, counted.queries

    found = defaultdict[Variable | None, Counter[Search]](Counter)
    for x in points(n):
        for answers, (variable, queries) in forks(n, partial(run, x)):
            found[variable][Search(tuple(answers.items()), queries)] += 1
    return dict(found)


@cache
def ways_of_a_round(n: int, order: Order) -> Counter[Round]:
    def once(choose: Choose) -> Round:
        f, coins = _Sealed(n), _SealedPoints(choose)
        calls: list[tuple[Order, Variable | None]] = []

        def search(g: object, x: Any, searched: Order) -> Edge | None:
            if calls or g is not f or x is not coins.drawn or x.n != n:
                raise AssertionError("a round is not one search of f, from a uniform point")
            outputs = list(searches(n, tuple(searched)))
            variable = outputs[choose(len(outputs))]
            calls.append((tuple(searched), variable))
            end: Any = _Sealed(n)
            return None if variable is None else Edge(end, variable)

        figure = calling(check_persistence, binary_search=search)
        result = figure(f, order, XI, coins, profile=ONE_ROUND)
        (call,) = calls
        return Round(*call, result, coins.odds)

    return Counter(branches(once))
