"""Stand-ins that let the tester skip the searches that cannot give a violation, for large n.

AE-Search from x can return a dictator only if x is in one of its cells. So on a set with no other
binate variable, the stand-in draws how many of the uniform points are candidates, and searches
from one only when a violation hangs on it. The outcome has the figure's law.

A search makes L + 1 queries, and at most two more: its last check, and the direction of its edge.
A skipped search adds L + 1 to `least`, and the most that it can cost to `most`. Every other query
is made and counted. A test ties the outcome and the counts to plain runs.
"""

from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from functools import cache
from typing import Any, NamedTuple, cast
from unittest.mock import patch

import numpy as np

from unateness.reference import cube, edges, tester
from unateness.reference.coins import Coins
from unateness.reference.counts import Profile
from unateness.reference.cube import Edge, Point, Variable
from unateness.reference.edges import Sign, Violation, by_variable, sign, violation_in
from unateness.reference.figures import ae_search, case_0, check_revealing
from unateness.reference.figures.steps import search
from unateness.reference.oracles import Counted, Oracle
from unateness.reference.rounding import ceil_div, ceil_log

from ..families.selector import Near, Selector
from .coins import BulkCoins, array
from .edges import candidate, chances

Procedure = Callable[[Oracle, Coins], Violation | None]


class _Oracle:
    """An oracle that does not ask its points to be ints."""

    def __init__(self, n: int, value: Callable[[Any], int]) -> None:
        self.n, self._value = n, value

    def __call__(self, x: Point, /) -> int:
        return self._value(x)


class _Skipped(NamedTuple):
    """A search from a candidate, not yet drawn, along `variable`."""

    variable: Variable
    f: Oracle
    given: Collection[Variable]
    profile: Profile


class _Lead(NamedTuple):
    """An edge that was found in this direction, or a search that may find one."""

    source: Edge | _Skipped
    direction: Sign


@cache
def _least_cost(profile: Profile, n: int, size: int) -> int:
    return 1 + profile.count(ae_search.DRAWS, n=n, size=size)


class Model:
    """One run. A plain run with the same outcome makes between `least` and `most` queries."""

    def __init__(self, f: Selector, seed: int) -> None:
        self._f, self._chances, self._coins = f, chances(f), BulkCoins(f, seed)
        self._counted, self._spare, self._rng = Counted(_Oracle(f.n, f.value)), 0, self._coins.bulk

    @property
    def least(self) -> int:
        return self._counted.queries

    @property
    def most(self) -> int:
        return self._counted.queries + self._spare

    def run(self, procedure: Procedure) -> Violation | None:
        """Run the tester or some of its cases. The violation has true points."""
        with self._standing_in():
            found = procedure(self._counted, self._coins)
        if found is None:
            return None
        return Violation(found.variable, *(self._f.point(cast(Near, x)) for x in found[1:]))

    @contextmanager
    def _standing_in(self) -> Iterator[None]:
        changes: list[tuple[dict[str, Any], dict[str, Any]]] = [
            (vars(edges), {"bit": self._f.bit}),
            (vars(tester), {"negated": lambda f: _Oracle(f.n, lambda x: 1 - f(x))}),
            (vars(tester), {"case_0": self._case_0}),
            (vars(check_revealing), {"require_parts": lambda *_: None}),
        ]
        for module in (cube, edges, ae_search, check_revealing):
            changes.append((vars(module), {"flip": lambda _, x, more: x.flip(more)}))
        steps = {
            "search": self._search,
            "by_variable": self._by_variable,
            "violation_in": self._violation_in,
        }
        for name in ("case_1_1", "case_1_2", "case_2", "case_3"):
            changes.append((vars(tester)[name].__globals__, steps))
        with ExitStack() as stack:
            for names, values in changes:
                stack.enter_context(patch.dict(names, values))
            yield

    def _candidates(self, given: Collection[Variable], points: int) -> list[Variable]:
        """The dictators of `given` along which so many uniform points are candidates."""
        bound = min(len(given) * self._chances.greatest, 1)  # it does not depend on the members
        if not (hits := self._rng.binomial(points, bound)):
            return []
        items = array(given)
        counts = self._rng.multinomial(hits, np.append(self._chances.dictators[items] / bound, 0))
        return items.repeat(counts[:-1]).tolist()

    def _search(
        self, f: Oracle, given: Collection[Variable], rounds: int, coins: Coins, profile: Profile
    ) -> list[Edge] | list[_Skipped]:
        if self._f.other_binate and not self._f.other_binate.isdisjoint(given):
            return search(f, frozenset(given), rounds, coins, profile)
        size, found = len(given), self._candidates(given, rounds)
        self._counted.queries += rounds * _least_cost(profile, f.n, size)
        # The two further queries need a subset that changes f. On one variable, that takes a
        # bichromatic edge along it. With no unate variables, it takes a candidate.
        if size == 1 and (bound := self._f.unate_bounds.get(array(given).item())):
            self._spare += 2 * int(self._rng.binomial(rounds, bound))
        else:
            self._spare += 2 * (rounds if size > 1 and self._f.unate_bounds else len(found))
        return [_Skipped(i, f, given, profile) for i in found] if found else []

    def _by_variable(
        self, f: Oracle, found: Iterable[Edge | _Skipped], direction: Sign
    ) -> dict[Variable, list[_Lead]]:
        leads: dict[Variable, list[_Lead]] = {}
        for source in found:
            if isinstance(source, _Skipped) or sign(f, source) is direction:
                leads.setdefault(source.variable, []).append(_Lead(source, direction))
        return leads

    def _ends(self, leads: list[_Lead]) -> list[tuple[Point, Edge | _Skipped]]:
        """Draw the candidates, and keep the edges that go the right way."""
        kept: list[tuple[Point, Edge | _Skipped]] = []
        for source, direction in leads:
            if isinstance(source, Edge):
                kept.append((source.point, source))
            elif near := candidate(self._f, source.variable, self._rng):
                x = cast(Point, near)
                if sign(source.f, Edge(x, source.variable)) is direction:
                    kept.append((x, source))
        return kept

    def _is_found(self, x: Point, source: Edge | _Skipped) -> bool:
        if isinstance(source, Edge):
            return True
        i, f, given, profile = source
        return ae_search.ae_search(f, x, frozenset(given), self._coins, profile=profile) == i

    def _violation_in(self, *sides: dict[Variable, list[_Lead]]) -> Violation | None:
        """The searches that this makes were charged when they were skipped."""
        rising, falling = sides
        if not (rising and falling):
            return None
        queries, violation = self._counted.queries, None
        for i in sorted(rising.keys() & falling.keys()):
            if (ups := self._ends(rising[i])) and (downs := self._ends(falling[i])):
                up = next((x for x, source in ups if self._is_found(x, source)), None)
                down = up and next((x for x, source in downs if self._is_found(x, source)), None)
                if up and down:
                    violation = Violation(i, up, down)
                    break
        self._counted.queries = queries
        return violation

    def _case_0(self, f: Oracle, coins: Coins, *, profile: Profile) -> Violation | None:
        for j in range(1, ceil_div(ceil_log(f.n), 2) + 1):
            points = profile.count(case_0.EDGES, n=f.n, scale=2**j)
            for _ in range(profile.count(case_0.VARIABLES, n=f.n, scale=2**j)):
                self._counted.queries += 2 * points
                i = coins.index(f.n)
                hits = int(self._rng.binomial(points, self._chances.every[i]))
                if i in self._f.unate_bounds:
                    self._spare += 2 * hits  # the direction is asked twice
                elif hits:
                    ends = (candidate(self._f, i, self._rng) for _ in range(hits))
                    found = [Edge(cast(Point, x), i) for x in ends if x]
                    if violation := violation_in(*(by_variable(f, found, way) for way in Sign)):
                        return violation
        return None
