"""Ask a user's quantity about functions, and count how often it has each value."""

import math
from fractions import Fraction
from numbers import Rational
from typing import NamedTuple

import numpy as np

from ...reference.errors import InputError, require
from ...reference.oracles import Table
from ..sweep.census import Census, Key, Seen, merged
from ..sweep.shards import batches
from ..sweep.words import Array, Words
from .arrays import plain
from .asking import MAX_BATCH, WHY_IT_DIFFERS, Asking, Unusable
from .guard import Guard

Number = int | Fraction | float

MAX_VALUES = 100_000
AS_A_PAIR = "return the pair of numerators and denominators"


class Values(NamedTuple):
    """Function k has the value `listed[which[k]]`. None leaves it out."""

    listed: list[Number | None]
    which: Array

    def at(self, k: int) -> Number | None:
        return self.listed[int(self.which[k])]


def _number(value: object) -> Number | None:
    if value is None:
        return None
    if isinstance(value, float | np.floating) and not math.isnan(value):
        return float(value)
    if isinstance(value, np.bool_):
        return int(value)
    if isinstance(value, Rational):
        return _ratio(int(value.numerator), int(value.denominator))
    raise Unusable(value, "a number or None")


def _ratio(top: int, bottom: int) -> Number | None:
    if bottom == 0:
        return None
    return Fraction(top, bottom) if top % bottom else top // bottom


def key_of(value: Number | None) -> Key:
    if isinstance(value, float):
        return ("float", value.hex())
    return ("ratio", 0, 0) if value is None else ("ratio", value.numerator, value.denominator)


def value_of(key: Key) -> Number | None:
    return float.fromhex(str(key[1])) if key[0] == "float" else _ratio(int(key[1]), int(key[2]))


def _agree(a: Number | None, b: Number | None) -> bool:
    """Floats that are added in another order differ in their last places."""
    if a is None or b is None or not (isinstance(a, float) or isinstance(b, float)):
        return a == b
    return math.isclose(a, b, rel_tol=1e-9, abs_tol=1e-12)


def _pairs(a: Array, b: Array) -> tuple[Array, Array]:
    """For two arrays of indices: the first place of each pair, and which pair is at each place."""
    _, first, index = np.unique(a * (b.max() + 1) + b, return_index=True, return_inverse=True)
    return first, index


def _column(array: object, size: int) -> Values:
    if type(array) is not np.ndarray or array.shape != (size,):
        raise Unusable(array, f"an array of {size:,} numbers, or a pair of them")
    if array.dtype.kind == "f" and np.isnan(array).any():
        raise Unusable(math.nan, f"a number: for a ratio, {AS_A_PAIR}")
    if array.dtype == object:
        return Values([_number(value) for value in array], np.arange(size))
    listed, index = np.unique(array, return_inverse=True)
    return Values([_number(value) for value in listed.tolist()], index)


def _ratios(pair: tuple[object, object], size: int) -> Values:
    is_one = (isinstance(part, int | np.integer) for part in pair)
    parts = [np.full(size, part) if one else part for part, one in zip(pair, is_one, strict=True)]
    tops, bottoms = (_column(part, size) for part in parts)
    first, index = _pairs(tops.which, bottoms.which)
    listed = []
    for top, bottom in ((tops.at(k), bottoms.at(k)) for k in first):
        if not isinstance(top, int) or not isinstance(bottom, int):
            raise Unusable(pair, "a pair of arrays of integers")
        listed.append(_ratio(top, bottom))
    return Values(listed, index)


def require_few(census: Census) -> None:
    limit = f"the quantity has over {MAX_VALUES:,} values, too many for a histogram: round it"
    require(len(census) <= MAX_VALUES, limit)


class AskingQuantity(Asking[Values]):
    NOUN = "quantity"
    INSTEAD_OF_DIVIDING = AS_A_PAIR

    def read(self, result: object, size: int) -> Values:
        result = plain(result)
        is_pair = isinstance(result, tuple) and len(result) == 2
        return _ratios(result, size) if is_pair else _column(result, size)

    def first_difference(self, a: Values, b: Values) -> int | None:
        first, _ = _pairs(a.which, b.which)
        return min((int(k) for k in first if not _agree(a.at(k), b.at(k))), default=None)

    def _values(self, tables: Words) -> Values:
        if self.vectorised:
            return self.many(tables)
        listed = [self.call(Table(self.n, bits), _number) for bits in tables.tolist()]
        return Values(listed, np.arange(len(tables)))

    def _counted(self, tables: Words, sizes: Array | None) -> list[tuple[Key, Seen]]:
        listed, index = self._values(tables)
        _, first = np.unique(index, return_index=True)
        counts = np.bincount(index, sizes)
        return [
            (key_of(value), Seen(int(count), int(least)))
            for value, count, least in zip(listed, counts, tables[first], strict=True)
        ]

    def _require_symmetry(self, members: Words, least: Words) -> None:
        classes, of_member = np.unique(least, return_inverse=True)
        listed, index = self._values(classes)
        wanted, found = Values(listed, index[of_member]), self._values(members)
        if (k := self.first_difference(wanted, found)) is not None:
            raise InputError(
                f"the quantity is {wanted.at(k)} for {Table(self.n, int(least[k]))} and "
                f"{found.at(k)} for {Table(self.n, int(members[k]))}, of the same class: "
                "measure it over all functions"
            )

    def shard(self, tables: range | Words, sizes: Array | None, guard: Guard) -> Census:
        census: Census = {}
        for rows, part in batches(tables, self.batch if self.vectorised else MAX_BATCH):
            counted = self._counted(part, None if sizes is None else sizes[rows])
            require_few(census := merged(census.items(), counted))
        for rows, members in batches(guard.members, MAX_BATCH):
            self._require_symmetry(members, guard.least[rows])
        return census

    def require_value(self, f: Table, swept: Number | None) -> None:
        """The function is asked about again."""
        again = self.alone(f.bits).at(0) if self.vectorised else self.call(f, _number)
        differs = f"the quantity was {swept} for {f} in the sweep, but is {again} when asked again"
        require(
            _agree(swept, again), f"{differs}; {WHY_IT_DIFFERS}" if self.vectorised else differs
        )

    def recheck(self, tables: Words) -> None:
        self.require_no_misreading(tables)
        together = self.many(tables)
        for k, bits in enumerate(tables.tolist()):
            self.require_value(Table(self.n, bits), together.at(k))
