"""Many functions side by side."""

from collections.abc import Callable, Mapping
from functools import cached_property
from typing import TYPE_CHECKING, cast

import numpy as np

from . import unate
from .words import Array, Mask, Words, count, shifts

if TYPE_CHECKING:
    from ...reference.oracles import Oracle


def pattern(answers: Mapping[int, int]) -> tuple[int, int]:
    """The points that were asked, and those of them with the value 1."""
    return sum(1 << x for x in answers), sum(value << x for x, value in answers.items())


def frozen(array: Array) -> Array:
    """A view that cannot be written to, for an array that is used again."""
    view = array.view()
    view.flags.writeable = False
    return view


class Functions:
    """Functions of n ≤ 5 variables. Entry k of every array belongs to `tables[k]`."""

    def __init__(self, n: int, tables: Words) -> None:
        self.n, self.tables = n, frozen(tables)
        self._values: dict[int, Mask] = {}

    def __len__(self) -> int:
        return len(self.tables)

    def __call__(self, x: int, /) -> Mask:
        if x not in self._values:
            if x not in range(2**self.n):
                raise ValueError(f"the point is not in {{0,1}}^{self.n}")
            self._values[x] = frozen((self.tables >> int(x) & 1).astype(np.bool_))
        return self._values[x]

    def rising(self, i: int) -> Array:
        """The number of monotone edges along i."""
        return count(unate.rising(self.tables, self._variable(i))).astype(np.int64)

    def falling(self, i: int) -> Array:
        """The number of anti-monotone edges along i."""
        return count(unate.falling(self.tables, self._variable(i))).astype(np.int64)

    def is_unate(self) -> Mask:
        return unate.is_unate(self.n, self.tables)

    def flips_to_monotone(self) -> Array:
        """2^n times the distance to monotone."""
        return unate.flips_to_monotone(self.n, self.tables).astype(np.int64)

    def flips_to_unate(self) -> Array:
        """2^n times the distance to unate."""
        return unate.flips_to_unate(self.n, self.tables).astype(np.int64)

    def _variable(self, i: int) -> int:
        if i not in range(1, self.n + 1):
            raise ValueError(f"variable {i} is not in 1…{self.n}")
        return int(i)

    @cached_property
    def shifted(self) -> list[Words]:
        """Bit x of entry a is f(x ⊕ a). So a run from the point 0 is made from all x at once."""
        return shifts(self.n, self.tables)

    @cached_property
    def changed(self) -> list[Words]:
        """Bit x of entry a says that f(x ⊕ a) ≠ f(x)."""
        return [self.tables ^ shifted for shifted in self.shifted]

    def where(self, predicate: "Callable[[Oracle], bool]") -> Mask:
        """The functions that satisfy a definition which never branches on a value of f.

        The definition's own code runs once, with an array in place of each value.
        """
        return np.broadcast_to(predicate(cast("Oracle", self)), self.tables.shape)

    def fitting(self, answers: Mapping[int, int]) -> Mask:
        """The functions that give these answers."""
        asked, values = pattern(answers)
        return cast(Mask, self.tables & asked == values)
