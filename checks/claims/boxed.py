"""A second meaning of a batch's arrays, for rechecks.

`np.array` and `np.asarray` take the values out of a `Widening` array, back to NumPy's arithmetic,
and nothing can stop them. Here the values themselves add as ints, so a claim that goes wrong in
this way gets another answer.
"""

from typing import Any

import numpy as np

from ..sweep.words import Array
from .arrays import Widening


class Bit(int):
    """0 or 1, for which `~` is NOT."""

    def _logical(self, other: object, result: Any) -> Any:
        return Bit(result) if isinstance(other, _BOOLS) else result

    def __invert__(self) -> "Bit":
        return Bit(not self)

    def __and__(self, other: Any) -> Any:
        return self._logical(other, int(self) & int(other))

    def __or__(self, other: Any) -> Any:
        return self._logical(other, int(self) | int(other))

    def __xor__(self, other: Any) -> Any:
        return self._logical(other, int(self) ^ int(other))

    def __mul__(self, other: Any) -> Any:
        return self._logical(other, int.__mul__(self, other))

    __rand__, __ror__, __rxor__, __rmul__ = __and__, __or__, __xor__, __mul__


_BOOLS = (Bit, bool, np.bool_)


def unboxed(array: Array) -> Array:
    is_boxed = array.dtype == object and all(isinstance(item, _BOOLS) for item in array.flat)
    return array.astype(np.bool_) if is_boxed else array


class Boxed(Widening):
    """Bools are kept as `Bit` objects, and unsigned integers as signed ones."""

    @classmethod
    def of(cls, value: Any) -> Any:
        if isinstance(value, np.ndarray | np.bool_) and value.dtype.kind in "bu":
            boxed = np.vectorize(Bit if value.dtype == np.bool_ else int, [object])(value)
            return (boxed if value.dtype == np.bool_ else boxed.astype(np.int64)).view(cls)
        return super().of(value)

    def plain(self) -> Array:
        return unboxed(super().plain())

    def __array_function__(self, func: Any, types: Any, args: Any, kwargs: Any) -> Any:
        result = super().__array_function__(func, types, args, kwargs)
        if result is None or "out" in kwargs:
            raise TypeError("it wrote to a copy")
        return result
