"""Lemma 2.1 for every path length, by induction over the loop of the figure's own code."""

from collections.abc import Iterator
from functools import partial

import z3

from ..proof import Formula, Obligation, Proof
from ..search_model import LEFT, LENGTH, PATH_MODEL, PLACEHOLDER, POINT, RIGHT, VARIABLE, F, Search
from ..terms import on_every_branch, raw

X = z3.Function("x", z3.IntSort(), POINT)
PI = z3.Function("pi", z3.IntSort(), VARIABLE)
FLIP = z3.Function("flip", POINT, VARIABLE, POINT)

# LEVEL counts down from ⌈log m⌉. TWO(d) is 2^d, of which only its recursion is used.
LEVEL, TWO = z3.Int("d"), z3.Function("two", z3.IntSort(), z3.IntSort())
POWERS = [LEVEL >= 0, TWO(0) == 1, z3.Implies(LEVEL >= 1, TWO(LEVEL) == 2 * TWO(LEVEL - 1))]


def _entering(queries: int) -> Formula:
    run = Search(X, PI).enter()
    differ = F(X(0)) != F(X(LENGTH))
    if run.paused:
        state = z3.And(differ, run.left == 0, run.right == LENGTH, run.brackets(0, LENGTH))
    else:
        state = z3.And(run.result is None, z3.Not(differ))
    return z3.And(run.is_sound(), len(run.asked) == queries, state)


def _turning(levels: int) -> Formula | bool:
    run = Search(X, PI).turn()
    if not run.paused:
        return True
    halved = z3.And(levels <= LEVEL, run.right - run.left <= TWO(LEVEL - levels))
    return z3.And(run.is_sound(), len(run.asked) == 1, run.brackets(run.left, run.right), halved)


def _leaving(value_at_point: Formula) -> Formula | bool:
    run = Search(X, PI).turn()
    if run.paused or run.result is None:
        return run.paused
    y, i = map(raw, run.result)
    on_path = z3.And(y == X(LEFT), i == PI(LEFT), i != PLACEHOLDER, F(y) == value_at_point)
    return z3.And(run.is_sound(), not run.asked, on_path, F(y) != F(FLIP(y, i)))


def _slowest(levels: int) -> Formula:
    run = Search(lambda j: j, PI, lambda j: j >= 1).turn()
    if not run.paused:
        return LEVEL == 0
    below = TWO(LEVEL - levels)
    return z3.And(LEVEL >= 1, run.left == 0, below < 2 * run.right, run.right <= below)


def _steps() -> Iterator[Obligation]:
    yield Obligation(
        "two queries; then nil if the ends agree, and otherwise the invariant on [0, m]",
        [LENGTH >= 0],
        on_every_branch(partial(_entering, 2)),
        on_every_branch(partial(_entering, 1)),
    )
    invariant = Search(X, PI).brackets(LEFT, RIGHT)
    yield Obligation(
        "a turn of the loop asks one query, keeps the invariant, and takes a width ≤ 2^d to ≤ "
        "2^(d−1)",
        [invariant, *POWERS, TWO(LEVEL) >= RIGHT - LEFT],
        on_every_branch(partial(_turning, 1)),
        on_every_branch(partial(_turning, 2)),
    )
    path = [X(LEFT + 1) == FLIP(X(LEFT), PI(LEFT)), FLIP(X(LEFT), PLACEHOLDER) == X(LEFT)]
    yield Obligation(
        "the loop ends on a bichromatic edge of the path, not the placeholder's, with no more "
        "queries",
        [invariant, *path],
        on_every_branch(partial(_leaving, F(X(0)))),
        on_every_branch(partial(_leaving, F(X(LENGTH)))),
    )
    yield Obligation(
        "the bound is attained: if f changes at the first edge only, 2^(d−1) < width ≤ 2^d takes d "
        "turns",
        [
            *POWERS,
            LEFT == 0,
            RIGHT >= 1,
            TWO(LEVEL) < 2 * RIGHT,
            TWO(LEVEL) >= RIGHT,
            z3.Implies(LEVEL >= 1, TWO(LEVEL - 1) >= 1),
        ],
        on_every_branch(partial(_slowest, 1)),
        on_every_branch(partial(_slowest, 0)),
    )


def proofs(deep: bool) -> list[Proof]:
    title = "The figure's loop keeps a bichromatic interval and halves it with each query"
    scope = "all n and every path length"
    return [Proof("search-induction", title, scope, __name__, _steps, (PATH_MODEL,))]
