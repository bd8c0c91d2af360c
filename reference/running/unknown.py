"""Run a figure on every function at once: each point that is asked for the first time forks."""

from collections.abc import Callable, Iterator
from typing import TypeVar

from ..cube import Point, require_point
from .branches import Choose, Limit, branches

T = TypeVar("T")
Answers = dict[Point, int]


class Unknown:
    """A function that is decided only where it is asked."""

    def __init__(self, n: int, choose: Choose) -> None:
        self.n, self._choose = n, choose
        self.answers: Answers = {}

    def __call__(self, x: Point, /) -> int:
        require_point(self.n, x)
        if x not in self.answers:
            self.answers[x] = self._choose(2)
        return self.answers[x]


def forks(
    n: int, run: Callable[[Unknown], T], limit: Limit | None = None
) -> Iterator[tuple[Answers, T]]:
    """Each result of `run`, with the answers that lead to it. Every function fits exactly one."""

    def once(choose: Choose) -> tuple[Answers, T]:
        f = Unknown(n, choose)
        return f.answers, run(f)

    return branches(once, limit)
