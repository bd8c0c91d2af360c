"""The exact law of each randomized figure, put together from the laws of its rounds.

The tests tie each to `law_of` on the figure itself. Every draw goes through `bend`, so the same
code gives the law of an implementation that draws wrongly.
"""

from collections.abc import Callable, Hashable
from fractions import Fraction
from functools import lru_cache
from operator import add, or_
from typing import Any, NamedTuple, TypeVar

from ...formats.protocol import Call
from ...reference.coins import Coins
from ...reference.counts import PAPER, evaluate, root_over
from ...reference.cube import (
    Edge,
    Ordering,
    Point,
    Variable,
    Variables,
    flip,
    points,
    restrict,
    variables,
)
from ...reference.edges import Sign, sign
from ...reference.figures.ae_search import subset_size
from ...reference.figures.binary_search import binary_search
from ...reference.figures.case_1_1 import preprocessed_size
from ...reference.figures.case_2 import POOL_SIZE
from ...reference.figures.check_persistence import check_persistence
from ...reference.figures.find_revealing import DENSITY, REPAIRED_DENSITY
from ...reference.figures.get_revealing_edges import Revealed
from ...reference.oracles import Oracle
from ...reference.repairs import Repair
from ...reference.rounding import at_least, ceil, ceil_div, ceil_log
from ...reference.running.laws import (
    ONE_ROUND,
    Law,
    ae_search_law,
    collect,
    first_hit,
    law_of,
    probability,
    removal_chain,
)
from .answers import counts_of, fixed, guess_of

A = TypeVar("A", bound=Hashable)
B = TypeVar("B", bound=Hashable)
Bend = Callable[[Coins, int], Coins]
Found = frozenset[tuple[int, Sign]]  # the variables of some edges, each with its direction

NOTHING: Found = frozenset()
kept = lru_cache(maxsize=1 << 13)


def sure(value: A) -> Law[A]:
    return {value: Fraction(1)}


def then(law: Law[A], step: Callable[[A], Law[B]]) -> Law[B]:
    return collect((b, p * q) for a, p in law.items() for b, q in step(a).items())


def mapped(law: Law[A], change: Callable[[A], B]) -> Law[B]:
    return collect((change(a), p) for a, p in law.items())


def combined(laws: list[Law[Any]], join: Callable[[Any, Any], Any], start: Any) -> Law[Any]:
    """The law of joining independent outcomes."""
    total = sure(start)
    for law in laws:
        total = collect((join(a, b), p * q) for a, p in total.items() for b, q in law.items())
    return total


def union(*laws: Law[Found]) -> Law[Found]:
    return combined(list(laws), or_, NOTHING)


def _enough(trial: Law[bool], times: int, threshold: int) -> Law[bool]:
    return mapped(combined([trial] * times, add, 0), lambda hits: hits >= threshold)


def _variables(found: Found) -> Variables:
    return frozenset(i for i, _ in found)


class Rounds(NamedTuple):
    """The laws of single rounds on one function. They do not depend on most counts."""

    f: Oracle
    bend: Bend | None

    def draw(self, run: Callable[[Coins], A]) -> Law[A]:
        """`serve` has limits of its own."""
        return law_of(lambda c: run(self.bend(c, self.f.n) if self.bend else c), limit=None)

    def at_any_point(self, step: Callable[[Point], Law[A]]) -> Law[A]:
        return then(dict.fromkeys(points(self.f.n), Fraction(1, 2**self.f.n)), step)

    def found(self, edge: Edge | None) -> Found:
        return NOTHING if edge is None else frozenset([(edge.variable, sign(self.f, edge))])

    def changes(self, x: Point, flipped: Variables) -> bool:
        return self.f(flip(self.f.n, x, flipped)) != self.f(x)

    @kept
    def subset(self, given: Variables, size: int) -> Law[Variables]:
        return self.draw(lambda coins: coins.subset(given, size))

    def ae_search(self, x: Point, given: Variables, draws: int) -> Law[int | None]:
        if self.bend is None:
            return ae_search_law(self.f, x, given, profile=fixed(ae_subsets=draws))

        def meet(common: Variables | None, subset: Variables) -> Variables | None:
            if not self.changes(x, subset):
                return common
            return subset if common is None else common & subset

        common = combined([self.subset(given, subset_size(len(given)))] * draws, meet, None)
        return mapped(
            common, lambda c: min(c) if c and len(c) == 1 and self.changes(x, c) else None
        )

    @kept
    def search(self, given: Variables, draws: int, direction: Sign) -> Law[Found]:
        def from_point(x: Point) -> Law[Found]:
            law = self.ae_search(x, given, draws)
            return mapped(law, lambda i: self.found(None if i is None else Edge(x, i)))

        law = self.at_any_point(from_point)
        return mapped(law, lambda found: frozenset(e for e in found if e[1] is direction))

    @kept
    def persistence(self, order: Ordering) -> Law[int | None]:
        xi = Fraction(1, 2)  # it is only in the count
        return self.draw(lambda c: check_persistence(self.f, order, xi, c, profile=ONE_ROUND))

    @kept
    def edge(self, x: Point, part: Variables) -> Law[Found]:
        return self.draw(lambda c: self.found(binary_search(self.f, x, sorted(c.any_subset(part)))))

    @kept
    def reveals(self, x: Point, part: Variables, subsets: int, threshold: int) -> Law[bool]:
        return _enough(self.draw(lambda c: self.changes(x, c.any_subset(part))), subsets, threshold)

    @kept
    def partition(self, given: Variables, r: int) -> Law[tuple[Variables, ...]]:
        return self.draw(lambda coins: tuple(coins.partition(given, r)))


class Model:
    """The figures, at the counts of one call."""

    def __init__(self, call: Call, bend: Bend | None) -> None:
        self.call, self.args, self.n = call, call.args, call.f.n
        self.one, self.count = Rounds(call.f, bend), counts_of(call)
        self.everything = frozenset(variables(self.n))

    def check_persistence(self, order: Ordering) -> Law[int | None]:
        return first_hit(self.one.persistence(tuple(order)), self.count["persistence_rounds"])

    def preprocess(self, order: Ordering) -> Law[Variables]:
        return removal_chain(lambda s: self.check_persistence(restrict(order, s)), frozenset(order))

    def get_revealing_edges(self, x: Point, parts: tuple[Variables, ...]) -> Law[Found]:
        return union(
            *[self.one.edge(x, part) for part in parts if part] * self.count["edge_rounds"]
        )

    def check_revealing(self, x: Point, parts: tuple[Variables, ...]) -> Law[bool]:
        subsets, threshold = self.count["check_subsets"], self.count["threshold"]
        part = self.one.draw(lambda coins: parts[coins.index(len(parts)) - 1])
        trial = then(part, lambda given: self.one.reveals(x, given, subsets, threshold))
        return _enough(trial, self.count["check_parts"], threshold)

    def degrees(self, size: int) -> list[int]:
        """The values of d* that are not skipped."""
        repairs, values = self.args["repairs"], {k: self.args[k] for k in ("alpha", "m")}
        density = REPAIRED_DENSITY if Repair.DENSITY in repairs else DENSITY
        most = size if Repair.DEGREE_RANGE in repairs else size - 1
        powers = (2**k for k in range(max(most, 0).bit_length()))
        return [d for d in powers if at_least(1, PAPER.value(density, n=self.n, d=d, **values))]

    def find_revealing(self, given: Variables) -> Law[Found]:
        """No edges stands for "fail": with r* ≤ 8000, γ₁r*/2 asks for just one variable."""

        def attempt(x: Point, parts: tuple[Variables, ...]) -> Law[Any]:
            accepted = self.check_revealing(x, parts)
            return then(accepted, lambda ok: self.get_revealing_edges(x, parts) if ok else go_on)

        def at_degree(d: int) -> Law[Any]:
            partition = self.one.partition(given, self.count["parts_per_degree"] * d)

            def at_point(x: Point) -> Law[Any]:
                return first_hit(then(partition, lambda t: attempt(x, t)), self.count["partitions"])

            return first_hit(self.one.at_any_point(at_point), self.count["points"])

        go_on: Law[Any] = sure(None)
        steps = [*map(at_degree, self.degrees(len(given))), sure(NOTHING)]
        return combined(steps, lambda first, later: later if first is None else first, None)

    def find_hi_inf(self, given: Variables) -> Law[Found]:
        def rest(found: Found) -> Law[Found]:
            return union(sure(found), self.find_hi_inf(given - _variables(found)))

        return then(self.find_revealing(given), lambda b: rest(b) if b else sure(NOTHING))

    def search(self, given: Variables, key: str, direction: Sign) -> Law[Found]:
        one = self.one.search(given, self.count["ae_subsets"], direction)
        return union(*[one] * self.count[key])

    def preprocessed(self, pool: Variables, m: int) -> Law[Variables]:
        """With the placeholder added."""
        order = self.one.draw(lambda coins: coins.ordering(coins.subset(pool, m)))
        return mapped(then(order, self.preprocess), lambda left: left | {self.n + 1})

    def repeated(self, pool: Law[Variables], edges: Callable[[Variables], Law[Found]]) -> Law[bool]:
        """Whether some repeat finds edges of both directions along one variable."""
        miss = probability(then(pool, edges), lambda found: len(_variables(found)) == len(found))
        never = miss ** self.count["repeats"]
        return collect([(False, never), (True, 1 - never)])

    def nested(self, size: int, narrow: Callable[[Variables], Law[Variables]]) -> Law[bool]:
        def edges(pool: Variables) -> Law[Found]:
            b = then(narrow(pool), lambda given: self.search(given, "narrow", Sign.MONOTONE))
            return union(self.search(pool, "wide", Sign.ANTI_MONOTONE), *[b] * self.count["sets"])

        return self.repeated(self.one.subset(self.everything, size), edges)

    def case_0(self) -> Law[bool]:
        def edges(i: Variable) -> Law[Found]:
            def along(x: Point) -> Found:
                return self.one.found(Edge(x, i) if self.one.changes(x, frozenset([i])) else None)

            return union(*[self.one.draw(lambda c: along(c.point(self.n)))] * self.count["edges"])

        found = then(self.one.draw(lambda coins: coins.index(self.n)), edges)
        tries = ceil_div(ceil_log(self.n), 2) * self.count["variables"]
        never = probability(found, lambda directions: len(directions) < 2) ** tries
        return collect([(False, never), (True, 1 - never)])

    def case_1_1(self) -> Law[bool]:
        pool = self.preprocessed(self.everything, preprocessed_size(self.n, guess_of(self.call)))
        return self.repeated(pool, lambda s: union(*(self.search(s, "searches", d) for d in Sign)))

    def case_1_2(self) -> Law[bool]:
        p = root_over(self.n, self.args["t"]) + (Repair.SET_SIZE not in self.args["repairs"])
        m = min(preprocessed_size(self.n, guess_of(self.call)), p)
        return self.nested(p, lambda pool: self.preprocessed(pool, m))

    def case_2(self) -> Law[bool]:
        def searches(pool: Variables, level: str, direction: Sign) -> list[Law[Found]]:
            sets = self.one.subset(pool, root_over(self.n, self.args[level]))
            one = then(sets, lambda s: self.one.search(s, self.count["ae_subsets"], direction))
            return [one] * self.count["searches"]

        def edges(pool: Variables) -> Law[Found]:
            a = *searches(pool, "s", Sign.MONOTONE), *searches(pool, "t", Sign.ANTI_MONOTONE)
            return union(self.find_hi_inf(pool), *a)

        size = ceil(evaluate(POOL_SIZE, n=self.n))
        return self.repeated(self.one.subset(self.everything, size), edges)

    def case_3(self) -> Law[bool]:
        if Repair.CASE_3_MEETS not in self.args["repairs"]:
            return sure(False)
        wide, narrow = (root_over(self.n, self.args[level]) for level in "ts")
        return self.nested(wide, lambda pool: self.one.subset(pool, narrow))


def outcome(call: Call, result: Any) -> Hashable:
    """The part of a result that the law is about."""
    if call.op.startswith("case_"):
        return bool(result)
    return result.variables if isinstance(result, Revealed) else result


def law(call: Call, bend: Bend | None = None) -> Law[Any]:
    model, args = Model(call, bend), call.args
    match call.op:
        case "ae_search":
            return model.one.ae_search(args["x"], args["set"], model.count["ae_subsets"])
        case "check_persistence":
            return model.check_persistence(args["order"])
        case "preprocess":
            return model.preprocess(args["order"])
        case "get_revealing_edges":
            return mapped(model.get_revealing_edges(args["x"], args["parts"]), _variables)
        case "check_revealing":
            return model.check_revealing(args["x"], args["parts"])
        case "find_revealing":
            return mapped(model.find_revealing(args["set"]), lambda b: _variables(b) or None)
        case "find_hi_inf":
            return mapped(model.find_hi_inf(args["set"]), _variables)
    found: Law[bool] = getattr(model, call.op)()
    return found
