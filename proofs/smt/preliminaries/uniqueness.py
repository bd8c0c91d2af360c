"""Corollary 2.4: over all functions for each n ≤ 8, from the definition's own code."""

import random
from collections.abc import Collection, Iterator
from functools import partial
from itertools import combinations
from typing import cast

import z3

from ....checks.witnesses.ae_search import SeveralFindable
from ....reference.cube import Point, Variable, flip, points, variables
from ....reference.definitions.persistence import is_findable
from ....reference.oracles import Oracle, Table
from ..encoding import value
from ..proof import Computation, Formula, Obligation, Proof, Step, solve
from ..terms import Term, raw

LEAST_N, LAST_SOLVED = 4, 8


class _Unknown:
    """f, with a Z3 unknown for each value."""

    def __init__(self, n: int) -> None:
        self.n = n

    def __call__(self, x: Point, /) -> Term:
        return Term(value(x))


def _findable(n: int, x: Point, given: Collection[Variable], i: Variable) -> Formula:
    return raw(is_findable(cast(Oracle, _Unknown(n)), x, given, i))


def _obligation(
    n: int, x: Point, given: Collection[Variable], i: Variable, j: Variable
) -> Obligation:
    return Obligation(
        f"n = {n}: no function has two such edges",
        [_findable(n, x, given, i)],
        z3.Not(_findable(n, x, given, j)),
        value(flip(n, x, [j])) != value(x),
    )


def _sets(n: int) -> list[tuple[Variable, ...]]:
    """One set of each size, without and with the placeholder."""
    return [(*variables(size), *extra) for size in range(2, n + 1) for extra in ((), (n + 1,))]


def _has_counterexample(n: int) -> bool:
    """Whether Z3 finds a function with two such edges that replays on the plain definition."""
    for given in _sets(n):
        answer, solver = solve(_findable(n, 0, given, 1), _findable(n, 0, given, 2))
        if answer == z3.sat:
            ones = (x for x in points(n) if z3.is_true(solver.model().eval(value(x), True)))
            f = Table(n, sum(1 << x for x in ones))
            return SeveralFindable(f, 0, frozenset(given)).replay().confirmed
    return False


def _each_arity(relabellings: int) -> Iterator[Step]:
    yield Computation(
        f"n < {LEAST_N}: Z3 finds a function with two such edges, and it replays",
        holds=all(_has_counterexample(n) for n in range(2, LEAST_N)),
        twin_holds=_has_counterexample(LEAST_N),
    )
    for n in range(LEAST_N, LAST_SOLVED + 1):
        yield from (_obligation(n, 0, given, 1, 2) for given in _sets(n))
        rng = random.Random(n)
        others = [s for size in range(3, n + 2) for s in combinations(variables(n + 1), size)]
        for given in rng.choices(others, k=relabellings):
            i, j = rng.sample([member for member in given if member <= n], 2)
            yield _obligation(n, rng.getrandbits(n), given, i, j)


def proofs(deep: bool) -> list[Proof]:
    relabellings = 50 if deep else 2
    return [
        Proof(
            "uniqueness-solver",
            "Z3 decides the corollary from the definition's own code",
            f"every function and set, placeholder included, for each n ≤ {LAST_SOLVED}",
            __name__,
            partial(_each_arity, relabellings),
            ("persistence-symmetry",),
        ),
    ]
