"""Arrays whose arithmetic is that of Python's ints, or else is refused.

NumPy's own is not: `+` on bools is OR, and integers wrap around. Here bools and small integers are
widened first, and a result that does not fit raises. `~` on bools stays NOT.
"""

from collections.abc import Callable
from contextvars import ContextVar
from dataclasses import dataclass
from typing import Any, TypeVar

import numpy as np

from ..sweep.words import Array

T = TypeVar("T")

LIMIT = 2**62
QUOTIENTS = (1_000_003, -1_000_003)

_LOGIC = {np.logical_and, np.logical_or, np.logical_xor, np.logical_not}
_BITS = {np.bitwise_and, np.bitwise_or, np.bitwise_xor, np.right_shift, np.bitwise_count}
_ORDER = {np.equal, np.not_equal, np.less, np.less_equal, np.greater, np.greater_equal}
_NEVER_GROW = _LOGIC | _BITS | _ORDER | {np.minimum, np.maximum, np.fmin, np.fmax}
_DIVISIONS = {np.divide, np.floor_divide, np.remainder, np.fmod, np.divmod}

# For each operation that can overflow, one on floats whose result is at least as great.
_SIZES: dict[np.ufunc, Any] = {
    **{same: same for same in (np.add, np.subtract, np.multiply, np.square, np.power)},
    **{same: same for same in (np.matmul, np.vecdot)},
    np.lcm: np.multiply,
    np.left_shift: lambda value, places: value * 2**places,
}
# The functions that add or multiply, and are no ufuncs.
_SUMS = {np.sum, np.nansum, np.cumsum, np.prod, np.nanprod, np.cumprod, np.trace, np.polyval}
_DIFFERENCES = {np.diff, np.ediff1d, np.ptp, np.cross, np.linalg.matrix_power}
_PRODUCTS = {np.dot, np.vdot, np.inner, np.outer, np.kron, np.tensordot, np.einsum}
_ARITHMETIC = _SUMS | _DIFFERENCES | _PRODUCTS | {np.convolve, np.correlate}


@dataclass
class _Call:
    """What a division by zero gives, if not NumPy's value; whether there was one; any refusal."""

    quotient: int | None = None
    happened: bool = False
    refusal: Exception | None = None


_call: ContextVar[_Call] = ContextVar("call")


def _refusal(error: Exception) -> Exception:
    """It is kept, for a claim that caught it would pass over the whole batch."""
    _call.get(_Call()).refusal = error
    return error


def raise_refusal() -> None:
    if error := _call.get(_Call()).refusal:
        raise error


def with_each_quotient(run: Callable[[], T]) -> list[T]:
    """The result of `run`, and if it divides by zero, its results with other such quotients.

    They are all equal if it does not use them, as in `np.where(b > 0, a / b, 0)`.
    """
    results = []
    for state in map(_Call, (None, *QUOTIENTS)):
        token = _call.set(state)
        try:
            results.append(run())
        finally:
            _call.reset(token)
        if not state.happened:
            break
    return results


def _each(change: Callable[[Any], Any], value: Any) -> Any:
    if type(value) in (list, tuple):
        return type(value)(_each(change, item) for item in value)
    if type(value) is dict:
        return {key: _each(change, item) for key, item in value.items()}
    return change(value)


def _is_whole(value: Any) -> bool:
    return isinstance(value, np.ndarray | np.generic) and value.dtype.kind in "biu"


def narrowed(value: Any, dtype: Any) -> Any:
    """The same numbers in this type."""
    narrow = np.asarray(value).astype(dtype)
    if _is_whole(narrow) and not np.array_equal(narrow, value):
        raise _refusal(OverflowError(f"a value does not fit the type {narrow.dtype}"))
    return narrow


def _widened(value: Any) -> Any:
    if not _is_whole(value) or value.dtype == np.int64:
        return value
    return narrowed(value, np.int64) if value.dtype == np.uint64 else value.astype(np.int64)


def _in_64_bits(operation: Any, size: Any, inputs: Any, options: dict[str, Any]) -> Any:
    """The operation on 64-bit integers. `size`, if given, repeats it on floats, to see overflow."""
    asked = options.get("dtype")
    if asked is not None and np.dtype(asked).kind in "biu":
        return narrowed(_in_64_bits(operation, size, inputs, options | {"dtype": None}), asked)
    inputs = _each(_widened, inputs)
    result = operation(*inputs, **options)
    if size and _is_whole(result):
        floats = _each(lambda x: x.astype(float) if _is_whole(x) else x, inputs)
        with np.errstate(all="ignore"):
            sizes = size(*floats, **{key: options[key] for key in options.keys() - {"out"}})
        if not np.all(np.abs(sizes) < LIMIT):
            raise _refusal(OverflowError("a result is past 2^62, the limit of a batch's integers"))
    return result


def _is_small(value: Any) -> bool:
    array = np.asarray(value)
    return _is_whole(array) and max(-int(array.min(initial=0)), int(array.max(initial=0))) < 2**31


def _divided(divide: Callable[[], Any], divisor: Any) -> Any:
    """A claim that tells NumPy to ignore a division by zero gets NumPy's value."""
    state, zero = _call.get(None), np.equal(divisor, 0)
    if state is None or np.geterr()["divide"] == "ignore" or not zero.any():
        return divide()
    state.happened = True
    with np.errstate(divide="ignore", invalid="ignore"):
        result = divide()
    if state.quotient is None:
        return result
    return _each(lambda part: np.where(zero, state.quotient, part), result)


def _computed(ufunc: np.ufunc, method: str, inputs: Any, options: dict[str, Any]) -> Any:
    operation, types = getattr(ufunc, method), {np.asarray(value).dtype.name for value in inputs}
    counts = ufunc in (np.left_shift, np.right_shift, np.bitwise_count)
    if counts and np.min(inputs[-1], initial=0) < 0:
        raise _refusal(ValueError(f"{ufunc.__name__} of a negative number"))
    stays_bool = types == {"bool"} and ufunc in (np.invert, np.multiply)
    if stays_bool or (ufunc in _NEVER_GROW and "uint64" not in types):
        return operation(*inputs, **options)
    if ufunc in _DIVISIONS and method == "__call__":
        return _divided(lambda: _in_64_bits(operation, None, inputs, options), inputs[1])
    size = _SIZES.get(ufunc)
    if method == "__call__":
        is_safe = ufunc in (np.add, np.subtract, np.multiply) and all(map(_is_small, inputs))
        return _in_64_bits(operation, None if is_safe else size, inputs, options)
    return _in_64_bits(operation, size and getattr(size, method), inputs, options)


def plain(value: Any) -> Any:
    """With NumPy's own arrays in place of ours, inside lists and tuples too."""
    return _each(lambda item: item.plain() if isinstance(item, Widening) else item, value)


class Widening(np.ndarray[Any, Any]):
    """Whatever NumPy computes from such an array is one too."""

    @classmethod
    def of(cls, value: Any) -> Any:
        if isinstance(value, np.ndarray | np.bool_):
            return np.asarray(value).view(cls)
        return _widened(value)[()] if isinstance(value, np.integer) else value

    def plain(self) -> Array:
        return self.view(np.ndarray)

    def __array_ufunc__(self, ufunc: np.ufunc, method: str, *inputs: Any, **options: Any) -> Any:
        if method == "at":
            return ufunc.at(*plain(inputs))
        targets = options.pop("out", None)
        where = plain(options.pop("where", True)) if targets and method == "__call__" else True
        result = _computed(ufunc, method, plain(inputs), plain(options))
        if targets is None:
            return _each(self.of, result)
        for target, part in zip(targets, result if ufunc.nout > 1 else [result], strict=True):
            stored = np.asarray(self.of(part)) if target.dtype == object else part
            np.copyto(np.asarray(target), narrowed(stored, target.dtype), where=where)
        results = [
            target if isinstance(target, Widening) else self.of(target) for target in targets
        ]
        return tuple(results) if ufunc.nout > 1 else results[0]

    def __array_function__(self, func: Any, types: Any, args: Any, kwargs: Any) -> Any:
        args, kwargs = plain(args), plain(kwargs)
        if func in _ARITHMETIC:
            return _each(self.of, _in_64_bits(func, func, args, kwargs))
        return _each(self.of, func(*args, **kwargs))

    def dot(self, other: Any, /) -> Any:  # type: ignore[override]
        return np.dot(self, other)

    def __getitem__(self, key: Any) -> Any:
        return self.of(self.plain()[plain(key)])

    def __hash__(self) -> int:  # type: ignore[override]
        """One entry of an array of bools stays an array, and must still serve as a key."""
        return hash(self.plain()[()])

    def __repr__(self) -> str:
        return repr(self.plain())

    def __str__(self) -> str:
        return str(self.plain())
