"""Claim 3.3's multiset equality for every path length, by induction over the figure's own loop.

Four searches run side by side: on the paths x (from x, with S), y (from x^(i), with S), z (from x,
with S′) and w (from x^(i), with S′). A fifth, the guide, runs on a path whose only bichromatic edge
is the k-th; the indices that it asks are J. While the k-th edge is in their interval, all four
follow the guide. When it drops out they pair off, and each pair is on one stretch of points.
"""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import z3

from ..proof import Formula, Obligation, Proof
from ..search_model import LEFT, LENGTH, PATH_MODEL, PLACEHOLDER, POINT, RIGHT, VARIABLE, F, Search
from ..terms import on_every_branch

K = z3.Int("k")
X, Y = (z3.Function(name, z3.IntSort(), POINT) for name in "xy")  # y_j is x_j^(i)
PI = z3.Function("pi", z3.IntSort(), VARIABLE)

SETTING = [K >= 1, K <= LENGTH, X(K) == Y(K - 1), Y(K) == X(K - 1)]
Pairs = tuple[tuple[int, int], tuple[int, int]]
STRAIGHT: Pairs = ((0, 2), (1, 3))  # x with z, y with w
CROSSED: Pairs = ((0, 3), (1, 2))  # x with w, y with z


def _four() -> list[Search]:
    def substituted(j: Any) -> Any:
        return z3.If(j == K - 1, PLACEHOLDER, PI(j))

    return [
        Search(X, PI),
        Search(Y, PI),
        Search(lambda j: z3.If(j < K, X(j), Y(j)), substituted),
        Search(lambda j: z3.If(j < K, Y(j), X(j)), substituted),
    ]


def _guide() -> Search:
    return Search(lambda j: j, PI, lambda j: j >= K)


def _agree(*indices: Any) -> Formula:
    return z3.And([F(X(j)) == F(Y(j)) for j in indices])


def _together(runs: list[Search], guide: Search) -> Formula | bool:
    """All four are in one state, which is the guide's unless the k-th edge has dropped out."""
    first = runs[0]
    if not (first.paused and guide.paused):
        return False
    dropped = z3.Or(first.left >= K, first.right < K)
    return z3.And(
        *(first.same_as(run) for run in runs[1:]),
        *(run.is_sound() for run in runs),
        z3.Or(dropped, z3.And(first.same_as(guide), _agree(first.left, first.right))),
    )


def _entering(condition: Callable[..., Formula]) -> Formula:
    runs, guide = [run.enter() for run in _four()], _guide().enter()
    nil = all(not run.paused and run.result is None for run in runs)
    return z3.Implies(condition(*guide.asked), nil or _together(runs, guide))


def _following(condition: Callable[..., Formula]) -> Formula:
    runs, guide = [run.turn() for run in _four()], _guide().turn()
    return z3.Implies(condition(*guide.asked), _together(runs, guide))


def _guiding(last_left: Any) -> Formula:
    guide = _guide().turn()
    if not guide.paused:
        return z3.And(last_left == LEFT, RIGHT == K, X(RIGHT) == Y(LEFT), Y(RIGHT) == X(LEFT))
    ends = ((guide.left, LEFT), (guide.right, RIGHT))
    return z3.And([z3.Or([new == j for j in (old, *guide.asked)]) for new, old in ends])


def _paired(a: int, b: int) -> Formula | bool:
    runs = _four()
    one, other = runs[a].turn(), runs[b].turn()
    inside = z3.And(one.left >= LEFT, one.right <= RIGHT) if one.paused else True
    return z3.And(one.same_as(other), inside)


def _steps() -> Iterator[Obligation]:
    def nothing(*_: Any) -> Formula:
        return z3.BoolVal(True)

    yield Obligation(
        "if f agrees at the ends, all four searches return nil, or all start as the guide does",
        SETTING,
        on_every_branch(partial(_entering, _agree)),
        on_every_branch(partial(_entering, nothing)),
    )
    bracketed = [run.brackets(LEFT, RIGHT) for run in _four()]
    yield Obligation(
        "while ℓ < k ≤ r, none returns, and all take one turn: the guide's, or one that drops k",
        [*SETTING, *bracketed, LEFT < K, K <= RIGHT, _agree(0, LEFT, RIGHT)],
        on_every_branch(partial(_following, _agree)),
        on_every_branch(partial(_following, nothing)),
    )
    yield Obligation(
        "the guide moves only to indices that it asks, and ends at (k − 1, k): one edge along i",
        [*SETTING, _guide().brackets(LEFT, RIGHT)],
        on_every_branch(partial(_guiding, K - 1)),
        on_every_branch(partial(_guiding, K)),
    )
    for text, dropped, pairs, wrong in (
        ("k ≤ ℓ", K <= LEFT, CROSSED, STRAIGHT),
        ("r < k", RIGHT < K, STRAIGHT, CROSSED),
    ):
        for pair, wrong_pair in zip(pairs, wrong, strict=True):
            names = " and ".join("xyzw"[member] for member in pair)
            yield Obligation(
                f"once {text}, the searches on {names} stay in step and return the same edge",
                [*SETTING, dropped, _agree(0), *(bracketed[member] for member in pair)],
                on_every_branch(partial(_paired, *pair)),
                on_every_branch(partial(_paired, *wrong_pair)),
            )


def proofs(deep: bool) -> list[Proof]:
    title = "Under C(x), the four searches pair off and give equal (variable, point) outputs"
    scope = "all n and every path length"
    return [Proof("coupling-induction", title, scope, __name__, _steps, (PATH_MODEL,))]
