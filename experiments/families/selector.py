"""Families in which the other variables select a signed dictator, and how to sample their edges."""

from abc import abstractmethod
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from numpy.random import Generator

from unateness.reference.cube import Point, Variable, Variables, flip

from .family import Family, read

ZERO, ONE = -2, -1  # what is selected outside the cells

Select = Callable[[Variables], int]  # what one point selects when these variables are flipped


@dataclass(order=True, unsafe_hash=True, slots=True)
class Near:
    """A drawn point with some variables flipped. Its value takes time in those, and not in n."""

    drawn: bytes
    flipped: Variables
    select: Select = field(compare=False)

    def flip(self, more: Iterable[Variable]) -> "Near":
        return Near(self.drawn, self.flipped.symmetric_difference(more), self.select)


class Selector(Family):
    """The other variables select a constant or a cell. Cells 2j and 2j + 1 hold x_i and 1 − x_i.

    Whichever way x_i is oriented, one of the two cells is a perfect matching of violated edges,
    and half of that cell must change. So the distance is at least half the sum, over the pairs,
    of the smaller cell's share of the cube.
    """

    dictators: list[Variable]  # pair j has dictator j, and round again if there are more pairs
    other_binate: Variables = frozenset()
    unate_bounds: dict[Variable, float]  # at least the influence, for each other relevant variable
    cells: int
    width: int  # each cell lies in a subcube that fixes so many variables

    @abstractmethod
    def _select(self, y: Point, data: bytes) -> int:
        """A cell, ZERO or ONE."""

    @abstractmethod
    def _select_near(self, data: bytes) -> Select: ...

    @abstractmethod
    def _subcube(self, cell: int) -> Iterable[tuple[Variable, int]]: ...

    def _value(self, y: Point) -> int:
        data = self._bytes(y)
        cell = self._select(y, data)
        return cell - ZERO if cell < 0 else read(data, self.dictator(cell)) ^ cell & 1

    def dictator(self, cell: int) -> Variable:
        return self.dictators[cell // 2 % len(self.dictators)]

    def draw(self, rng: Generator, fixed: Iterable[tuple[Variable, int]] = ()) -> Near:
        """A uniform point of the cube, or of a subcube."""
        words = rng.bit_generator.random_raw(self.n // 64 + 1)
        view = words.data.cast("B")
        for i, value in fixed:
            byte, place = divmod(i - 1, 8)
            view[byte] = view[byte] & ~(1 << place) | value << place
        data = words.tobytes()
        return Near(data, frozenset(), self._select_near(data))

    def draw_in(self, cell: int, rng: Generator) -> Near | None:
        """A uniform point of the cell's subcube, or None if it is outside the cell."""
        x = self.draw(rng, self._subcube(cell))
        return x if x.select(x.flipped) == cell else None

    def confirms(self, i: Variable, rng: Generator) -> bool:
        """True with probability Inf[i] / unate_bounds[i]."""
        return True

    def value(self, x: Near) -> int:
        if (cell := x.select(x.flipped)) < 0:
            return cell - ZERO
        i = self.dictator(cell)
        return read(x.drawn, i) ^ (i in x.flipped) ^ cell & 1

    def bit(self, x: Near, i: Variable) -> int:
        return read(x.drawn, i) ^ (i in x.flipped) ^ self._shift >> (i - 1) & 1

    def point(self, x: Near) -> Point:
        y = int.from_bytes(x.drawn, "little") & (1 << self.n) - 1
        return flip(self.n, y ^ self._shift, x.flipped)
