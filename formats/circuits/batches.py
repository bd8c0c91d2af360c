"""A user's function of many points at once, such as `model.predict`: rows in, labels out."""

import sys
from collections.abc import Callable, Sequence
from contextlib import redirect_stdout
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...reference.cube import Point
from ...reference.errors import InputError
from ..user_code import described, is_bit, shown, unwrapped
from .callables import Guarded, advice

MAX_CELLS = 2**22  # rows times columns, in one call

Bits = NDArray[np.uint8]


def unpacked(numbers: Sequence[int], width: int) -> Bits:
    """A row for each number, with bit 0 first."""
    size = (width + 7) // 8
    data = np.frombuffer(b"".join([x.to_bytes(size, "little") for x in numbers]), np.uint8)
    return np.unpackbits(data.reshape(len(numbers), size), axis=1, count=width, bitorder="little")


def number(bits: NDArray[Any]) -> int:
    """The int that has these bits, with bit 0 first."""
    return int.from_bytes(np.packbits(bits, bitorder="little").tobytes(), "little")


def _not_labels(values: NDArray[Any]) -> NDArray[np.bool_]:
    if values.dtype.kind in "biuf":
        return np.asarray((values != 0) & (values != 1))
    return np.array([not is_bit(unwrapped(value)) for value in values.tolist()], bool)


def _shape_advice(shape: tuple[int, ...], rows: int) -> str:
    if shape == (rows, 1):
        return "; flatten it with .ravel()"
    if len(shape) == 2 and shape[0] == rows:
        return "; return labels, as predict does, and not a score for each class"
    return ""


class Batched(Guarded):
    """As an oracle, it sends one row a call."""

    takes_rows = True

    def __init__(self, name: str, n: int, evaluate: Callable[[Any], object]) -> None:
        super().__init__(name, n, evaluate)
        self.most_rows = max(MAX_CELLS // max(n, 1), 1)

    def __call__(self, x: Point, /) -> int:
        return int(self.labels(unpacked([x], self.n))[0])

    def labels(self, rows: Bits) -> Bits:
        """The callable gets a copy that it may change, in a type in which sums do not wrap."""
        given = f"{self._name}, given an array of shape {rows.shape},"
        try:
            with redirect_stdout(sys.stderr):
                result = self._evaluate(rows.astype(np.int64))
                values = np.asarray(result)
                if np.ma.is_masked(result):
                    values = np.array(np.ma.asarray(result).tolist(), object)
                wrong = _not_labels(values) if values.shape == (len(rows),) else None
        except KeyboardInterrupt:
            raise
        except BaseException as error:
            raise InputError(f"{given} raised {described(error)}") from None
        if wrong is None:
            what = f"shape {values.shape}" if values.ndim else shown(unwrapped(result))
            wanted = f"not a label for each row, of shape ({len(rows)},)"
            hint = _shape_advice(values.shape, len(rows))
            raise InputError(f"{given} returned {what}, {wanted}{hint}")
        if wrong.any():
            row = int(wrong.argmax())
            value = unwrapped(values[row])
            hint = advice(value) or "; compare the labels with the one that counts as 1"
            raise self._not_a_bit(number(rows[row]), value, hint)
        labels: Bits = (values == 1).astype(np.uint8)
        self.answers.update((int(labels.min()), int(labels.max())))
        return labels
