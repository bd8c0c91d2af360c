"""The batch that a vectorised claim is given."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from ...reference.oracles import Table
from ..sweep import batch
from ..sweep.sweeps import PlainFunctions
from ..sweep.words import Array, Mask, Words
from .arrays import Widening, narrowed, plain
from .boxed import Boxed


class Functions:
    """Functions of n ≤ 5 variables. Entry k of every array belongs to `tables[k]`."""

    _KERNELS = batch.Functions
    _ARRAY = Widening

    def __init__(self, n: int, tables: Words) -> None:
        self._kernels = self._KERNELS(n, narrowed(plain(tables), np.uint32))
        self.n, self.tables = n, self._handed(self._kernels.tables)

    def _handed(self, array: Array) -> Array:
        handed: Array = self._ARRAY.of(array)
        return handed

    def __len__(self) -> int:
        return len(self.tables)

    def __eq__(self, other: object) -> Any:
        """With a `Table` or a batch, a bool for each function."""
        if not isinstance(other, Table | Functions):
            return NotImplemented
        if other.n != self.n:
            return self._handed(np.zeros(len(self), np.bool_))
        return self.tables == (other.bits if isinstance(other, Table) else other.tables)

    def __ne__(self, other: object) -> Any:
        return NotImplemented if (same := self.__eq__(other)) is NotImplemented else ~same

    __hash__ = object.__hash__

    def __call__(self, x: int, /) -> Mask:
        return self._handed(self._kernels(x))

    def rising(self, i: int) -> Array:
        """The number of monotone edges along i."""
        return self._handed(self._kernels.rising(i))

    def falling(self, i: int) -> Array:
        """The number of anti-monotone edges along i."""
        return self._handed(self._kernels.falling(i))

    def is_unate(self) -> Mask:
        return self._handed(self._kernels.is_unate())

    def flips_to_monotone(self) -> Array:
        """2^n times the distance to monotone."""
        return self._handed(self._kernels.flips_to_monotone())

    def flips_to_unate(self) -> Array:
        """2^n times the distance to unate."""
        return self._handed(self._kernels.flips_to_unate())

    @property
    def shifted(self) -> list[Words]:
        """Bit x of entry a is f(x ⊕ a)."""
        return [self._handed(batch.frozen(words)) for words in self._kernels.shifted]

    @property
    def changed(self) -> list[Words]:
        """Bit x of entry a says that f(x ⊕ a) ≠ f(x)."""
        return [self._handed(batch.frozen(words)) for words in self._kernels.changed]

    def where(self, predicate: Callable[[Any], object]) -> Mask:
        """The functions that satisfy a definition which never branches on a value of f."""
        return self._handed(np.broadcast_to(plain(predicate(self)), len(self)))

    def fitting(self, answers: Mapping[int, int]) -> Mask:
        """The functions that give these answers."""
        return self._handed(self._kernels.fitting(answers))


class ByReference(Functions):
    """With the reference in place of each kernel."""

    _KERNELS = PlainFunctions


class BoxedByReference(ByReference):
    _ARRAY = Boxed
