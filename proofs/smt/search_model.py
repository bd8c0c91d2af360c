"""Figure 1 on a path of unknown length through a cube of unknown dimension."""

from collections.abc import Callable
from typing import Any

import z3

from ...checks.substitution import calling
from ...reference.cube import Edge
from ...reference.figures.binary_search import binary_search
from .loops import AtLoop, Loop
from .proof import Formula
from .terms import Term, raw

POINT, VARIABLE = z3.DeclareSort("Point"), z3.DeclareSort("Variable")
PLACEHOLDER = z3.Const("placeholder", VARIABLE)
F = z3.Function("f", POINT, z3.BoolSort())
LENGTH, LEFT, RIGHT = z3.Ints("m left right")

# This check shows that x_(j+1) is x_j with the next variable flipped, as the model takes it.
PATH_MODEL = "path-steps"


class _Indexed:
    def __init__(self, at: Callable[[Any], Any], used: list[Any]) -> None:
        self._at, self._used = at, used

    def __getitem__(self, index: object) -> Term:
        self._used.append(raw(index))
        return Term(self._at(raw(index)))


class Search:
    """One piece of one run: from the call, or from the loop's head in the state (LEFT, RIGHT).

    `point(j)` is x_j and `variable(j)` is π(j+1). Afterwards `paused` says whether the run is at
    the loop's head, with `left`, `right` and `start`; if not, it has returned `result`.
    """

    def __init__(
        self,
        point: Callable[[Any], Any],
        variable: Callable[[Any], Any],
        f: Callable[[Any], Any] = F,
    ) -> None:
        self.point, self.f, self.n = point, f, None
        self.asked: list[Any] = []
        self._points: list[Any] = []
        self._variables: list[Any] = []
        self._order = _Indexed(variable, self._variables)
        self._path = _Indexed(point, self._points)
        figure = calling(binary_search, Path=lambda *_: self._path, len=lambda _: Term(LENGTH))
        self._loop = Loop(figure)

    def __call__(self, x: Term) -> Term:
        self.asked.append(x.term)
        return Term(self.f(x.term))

    def enter(self) -> "Search":
        return self._keep(self._loop.enter(f=self, x=None, order=self._order))

    def turn(self) -> "Search":
        state = {"left": Term(LEFT), "right": Term(RIGHT), "start": Term(self.f(self.point(0)))}
        return self._keep(
            self._loop.turn({"f": self, "order": self._order, "path": self._path, **state})
        )

    def _keep(self, outcome: AtLoop | Edge | None) -> "Search":
        self.paused = isinstance(outcome, AtLoop)
        self.result: Any = None if self.paused else outcome
        if isinstance(outcome, AtLoop):
            self.left, self.right = (raw(outcome.state[name]) for name in ("left", "right"))
            self.start = raw(outcome.state["start"])
        return self

    def is_sound(self) -> Formula:
        """No index was out of range, and `start` is what `turn` takes it to be."""
        return z3.And(
            *(z3.And(j >= 0, j <= LENGTH) for j in self._points),
            *(z3.And(j >= 0, j < LENGTH) for j in self._variables),
            self.start == self.f(self.point(0)) if self.paused else True,
        )

    def brackets(self, left: Any, right: Any) -> Formula:
        """The loop invariant: f has its first value at `left`, and the other at `right`."""
        first, at_left, at_right = (self.f(self.point(j)) for j in (0, left, right))
        return z3.And(left >= 0, left < right, right <= LENGTH, at_left == first, at_right != first)

    def same_as(self, other: "Search") -> Formula | bool:
        """Both runs are in one state, or both have returned one result."""
        if self.paused or other.paused:
            both = self.paused and other.paused
            return both and z3.And(self.left == other.left, self.right == other.right)
        if self.result is None or other.result is None:
            return self.result is other.result
        return z3.And([raw(a) == raw(b) for a, b in zip(self.result, other.result, strict=True)])
