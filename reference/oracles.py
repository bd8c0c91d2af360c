"""Query access to a Boolean function: the `f` of every figure."""

from collections.abc import Callable
from dataclasses import dataclass
from math import prod
from typing import Protocol

from .cube import Point, points, require_point
from .errors import InputError, QueryLimitError, require


class Oracle(Protocol):
    """A function from {0,1}^n to {0, 1}."""

    @property
    def n(self) -> int: ...

    def __call__(self, x: Point, /) -> int: ...


def require_oracle(f: object) -> None:
    if not hasattr(f, "n"):
        wanted = "f must be an oracle, which knows its n, such as Function(n, f) or Table(3, 0xE8)"
        raise InputError(f"{wanted}, not {type(f).__name__}") from None


def _require_arity(n: int) -> None:
    require(isinstance(n, int) and n >= 0, f"n must be a Python int from 0 up, not {n!r}")


def _bit(value: object) -> int:
    shape = getattr(value, "shape", None)
    if (isinstance(shape, tuple) and prod(shape) != 1) or value not in (0, 1):
        raise InputError(f"the function returned a {type(value).__name__} that is not 0 or 1")
    return 1 if value else 0


@dataclass(frozen=True)
class Table:
    """A truth table: bit x of `bits` is f(x). `Table(3, 0xE8)` is majority."""

    n: int
    bits: int

    def __post_init__(self) -> None:
        _require_arity(self.n)
        require(isinstance(self.bits, int), "the bits of a table must be an int, such as 0xE8")
        size = len(points(self.n))
        require(self.bits >> size == 0, f"a table for n = {self.n} has {size} bits")

    def __call__(self, x: Point, /) -> int:
        require_point(self.n, x)
        return self.bits >> x & 1

    def __repr__(self) -> str:
        return f"Table({self.n}, {self.bits:#x})"

    @staticmethod
    def of(f: Oracle) -> "Table":
        """Every value of f, written out."""
        require_oracle(f)
        return Table(f.n, int("".join(str(_bit(f(x))) for x in reversed(points(f.n))), 2))


@dataclass(frozen=True)
class Function:
    """Any callable from points to 0 and 1 (or False and True), for any n."""

    n: int
    evaluate: Callable[[Point], object]

    def __post_init__(self) -> None:
        _require_arity(self.n)

    def __call__(self, x: Point, /) -> int:
        require_point(self.n, x)
        return _bit(self.evaluate(x))


class Counted:
    """f, with its queries counted. A point that is asked twice counts twice."""

    def __init__(self, f: Oracle, limit: int | None = None) -> None:
        require_oracle(f)
        self.n, self.queries = f.n, 0
        self._f, self._limit = f, limit

    def __call__(self, x: Point, /) -> int:
        if self._limit is not None and self.queries >= self._limit:
            raise QueryLimitError(f"the limit of {self._limit} queries is used up")
        self.queries += 1
        return self._f(x)


def negated(f: Oracle) -> Oracle:
    """1 − f, in which monotone and anti-monotone edges trade places."""
    return Function(f.n, lambda x: 1 - f(x))
