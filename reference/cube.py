"""The notation of Section 2: points, flips, Sub, paths and edges.

Variables are 1…n, and n+1 is the placeholder. A point is an int whose bit i−1 is x_i.
"""

from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

from .errors import InputError, require

Point = int
Variable = int
Variables = frozenset[Variable]
Ordering = Sequence[Variable]

MAX_LISTED_N = 20


class Edge(NamedTuple):
    """The edge between `point` and `point` with `variable` flipped."""

    point: Point
    variable: Variable

    def __repr__(self) -> str:  # Python refuses to print a very long int in decimal
        return f"Edge(point={self.point:#x}, variable={self.variable})"


def variables(n: int) -> range:
    """[n]."""
    return range(1, n + 1)


def points(n: int) -> range:
    """All of {0,1}^n."""
    if n > MAX_LISTED_N:
        raise InputError(f"listing every point needs n ≤ {MAX_LISTED_N}, not n = {n}")
    return range(1 << n)


def bit(x: Point, i: Variable) -> int:
    """x_i."""
    return x >> (i - 1) & 1


def require_point(n: int, x: Point) -> None:
    try:
        if x >> n:
            raise InputError(f"the point is not in {{0,1}}^{n}")
    except TypeError:
        wanted = 'a point is an int whose bit i−1 is x_i, such as 0b001 for "100"'
        raise InputError(f"{wanted}, not {type(x).__name__}") from None


def flip(n: int, x: Point, flipped: Iterable[Variable]) -> Point:
    """x^(S). Flipping the placeholder changes nothing."""
    require_point(n, x)
    mask = bytearray(n // 8 + 1)  # setting bits in an int would copy it once per variable
    for i in flipped:
        if 1 <= i <= n:
            mask[(i - 1) >> 3] |= 1 << ((i - 1) & 7)
        elif i != n + 1:
            raise InputError(f"variable {i} is not in 1…{n + 1}")
    return x ^ int.from_bytes(mask, "little")


def require_variables(n: int, given: Collection[Variable]) -> None:
    """Refuse anything but distinct members of [n+1]."""
    for i in (min(given, default=1), max(given, default=1)):
        if not 1 <= i <= n + 1:
            raise InputError(f"variable {i} is not in 1…{n + 1}")
    require(len(set(given)) == len(given), "a variable is listed twice")


def require_parts(n: int, parts: Sequence[Collection[Variable]]) -> None:
    """Refuse anything but one or more disjoint subsets of [n]."""
    members = [i for part in parts for i in part]
    require(len(parts) >= 1, "at least one part is needed")
    require(n + 1 not in members, f"the placeholder {n + 1} is not allowed here")
    require_variables(n, members)


def sub_ordering(n: int, order: Iterable[Variable], i: Variable) -> tuple[Variable, ...]:
    """The ordering of Sub(S, i): i and the placeholder trade places."""
    require(1 <= i <= n, f"variable {i} is not in 1…{n}")
    swap = {i: n + 1, n + 1: i}
    return tuple(swap.get(j, j) for j in order)


def sub(n: int, given: Iterable[Variable], i: Variable) -> Variables:
    """Sub(S, i)."""
    return frozenset(sub_ordering(n, given, i))


def restrict(order: Ordering, kept: Collection[Variable]) -> tuple[Variable, ...]:
    """The ordering that a subset inherits."""
    return tuple(i for i in order if i in kept)


class Path:
    """x_0 = x, x_1, …, x_m: each step flips the next variable of `order`."""

    def __init__(self, n: int, x: Point, order: Ordering) -> None:
        require_variables(n, order)
        self.n, self.x, self.order = n, x, order

    def __getitem__(self, steps: int) -> Point:
        if not 0 <= steps <= len(self.order):
            raise IndexError(steps)
        return flip(self.n, self.x, self.order[:steps])
