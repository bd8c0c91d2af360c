"""A claim's run on an unknown function."""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass
from typing import Any, cast

from ...reference.cube import MAX_LISTED_N, Point, points, require_point
from ...reference.errors import InputError
from ...reference.oracles import Oracle, Table
from ...reference.running.branches import Choose
from .circuit import Circuit, Literal, Ones
from .numbers import Number, Whole, truth
from .work import NeedsPlain, Stop, Work


@dataclass(frozen=True)
class Sparse:
    """A function of too many variables for a `Table`. It is 1 at `ones`, and 0 elsewhere."""

    n: int
    ones: Ones

    def __call__(self, x: Point, /) -> int:
        require_point(self.n, x)
        return int(x in self.ones)

    def __repr__(self) -> str:
        return f"Sparse({self.n}, ones={{{', '.join(map(hex, sorted(self.ones)))}}})"


def function(n: int, ones: Ones) -> Oracle:
    return Table(n, sum(1 << x for x in ones)) if n <= MAX_LISTED_N else Sparse(n, ones)


class Run:
    """One way through the claim. `path` is what it has taken to be true.

    If it `is_plain`, each value of f forks as it is read, so there are no formulas.
    """

    def __init__(self, circuit: Circuit, work: Work, choose: Choose, is_plain: bool) -> None:
        self.circuit, self.work, self._choose, self.is_plain = circuit, work, choose, is_plain
        self.path: list[Literal] = []
        self.cached: dict[Hashable, Any] = {}
        self.is_guarded = self.is_over = self.has_signed_zeros = False
        self._known: set[Literal] = set()

    def step(self, size: int) -> None:
        if self.is_over:
            error = InputError("a value of f is used after the call of the claim that it is from")
            self.work.stop(Stop(error))
            raise error
        self.work.step(size)

    def before_hashing(self) -> None:
        """With no guard, a formula could stay in a cache, and answer for its value ever after."""
        if not self.is_guarded:
            raise self.need_plain("hashing")

    def need_plain(self, cause: str) -> BaseException:
        return self.work.stop(NeedsPlain(cause, of_f=False))

    def decide(self, literal: Literal) -> bool:
        """Fork, if some function on this path makes it true and another makes it false."""
        self.step(0)
        if self._known.isdisjoint((literal, -literal)):
            sides = [-literal, literal]
            forced = (side for side in sides if self.circuit.example(*self.path, -side) is None)
            self._known.add(next(forced, None) or self._fork(sides))
        return literal in self._known

    def _fork(self, sides: list[Literal]) -> Literal:
        self.work.forks += 1
        try:
            self.path.append(sides[self._choose(2)])
        except InputError as error:
            raise self.work.stop(Stop(error)) from None
        return self.path[-1]


class UnknownTable:
    """What the claim gets in place of a `Table`, or makes from formulas for the bits of one."""

    SHOWN = ("n", "bits", "__call__")

    def __init__(
        self, n: int, run: Run, bits: Mapping[Point, Literal | bool] | None = None
    ) -> None:
        self.n, self.run, self._bits = n, run, bits
        self.value: Oracle | None = None

    def __call__(self, x: Point, /) -> Any:
        point = x.settled() if isinstance(x, Number) else x
        require_point(self.n, point)
        if not isinstance(point, int) and self.n <= MAX_LISTED_N:  # a NumPy point, a NumPy value
            return self.settled()(point)
        point, run = int(point), self.run
        bit = run.circuit.value(point) if self._bits is None else self._bits.get(point, False)
        return int(truth(run, bit, int)) if run.is_plain else truth(run, bit, int)

    @property
    def bits(self) -> Any:
        return sum(self(x) * 2**x for x in points(self.n))

    @staticmethod
    def with_bits(n: int, bits: Whole) -> "UnknownTable | None":
        run = cast(Run, bits.run)
        digits = bits.sum.digits() if bits.sum.kind is int and 0 <= n <= MAX_LISTED_N else None
        return UnknownTable(n, run, digits) if digits and max(digits) < 2**n else None

    def copy(self) -> "UnknownTable | None":
        return UnknownTable(self.n, self.run, self._bits) if self.n <= MAX_LISTED_N else None

    def stand_in(self) -> Oracle:
        return function(self.n, frozenset())

    def settled(self) -> Oracle:
        if self.n > MAX_LISTED_N:
            raise self.run.work.stop(NeedsPlain("", of_f=True))
        self.value = self.value or function(self.n, frozenset(filter(self, points(self.n))))
        return self.value

    def __eq__(self, other: Any) -> Any:
        if type(other) not in (Table, UnknownTable):
            return NotImplemented
        if other is self or other.n != self.n:
            return other is self
        return sum(self(x) != other(x) for x in points(self.n)) == 0

    def __ne__(self, other: Any) -> Any:
        return NotImplemented if (same := self.__eq__(other)) is NotImplemented else same == 0

    def __hash__(self) -> int:
        self.run.before_hashing()
        return hash(self.settled())

    def __repr__(self) -> str:
        return repr(self.settled())
