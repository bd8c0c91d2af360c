"""A claim's run on an unknown function."""

from collections.abc import Callable
from typing import Any

from ...reference.cube import Point, points, require_point
from ...reference.errors import InputError
from ...reference.running.branches import Choose
from .circuit import Circuit, Literal
from .numbers import Whole, truth
from .work import Stop


class Run:
    """One way through the claim. `path` is what it has taken to be true."""

    def __init__(self, circuit: Circuit, step: Callable[[int], None], choose: Choose) -> None:
        self.circuit, self.step, self._choose = circuit, step, choose
        self.path: list[Literal] = []
        self._known: set[Literal] = set()

    def decide(self, literal: Literal) -> bool:
        """Fork, if some function on this path makes it true and another makes it false."""
        self.step(0)
        if self._known.isdisjoint((literal, -literal)):
            sides = (-literal, literal)
            possible = [
                side for side in sides if self.circuit.example(*self.path, side) is not None
            ]
            if len(possible) == 2:
                possible = [self._fork(possible)]
            self._known.update(possible)
        return literal in self._known

    def _fork(self, sides: list[Literal]) -> Literal:
        try:
            self.path.append(sides[self._choose(2)])
        except InputError as error:
            raise Stop(error) from None
        return self.path[-1]


class UnknownTable:
    """What the claim gets in place of a `Table`."""

    def __init__(self, n: int, run: Run) -> None:
        self.n, self._run = n, run

    def __call__(self, x: Point, /) -> Any:
        point = int(x) if isinstance(x, Whole) else x
        require_point(self.n, point)
        return truth(self._run, self._run.circuit.value(point), int)

    @property
    def bits(self) -> Any:
        return sum(self(x) * 2**x for x in points(self.n))
