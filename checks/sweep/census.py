"""What a sweep finds: how often each measurement occurs, and its least table.

Censuses add up in any order, so shards can run anywhere. Judging one is left to exact arithmetic.
"""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

import numpy as np

from .batch import Functions
from .words import Array

Key = tuple[int | str, ...]

COVERED: Key = ("functions",)
RADIX = 128
_NONE = np.uint32(2**32 - 1)


class Seen(NamedTuple):
    instances: int
    least: int


Census = dict[Key, Seen]


class Row(NamedTuple):
    """Function k has `times[k]` instances, by default one, with the key (*label, *values[·][k]).

    There are at most two arrays of values, all from 0 to RADIX − 1.
    """

    label: Key
    values: tuple[Array, ...] = ()
    times: Array | None = None

    def codes(self) -> Array:
        """The values as one number."""
        first, *rest = self.values
        if any(column.min() < 0 or column.max() >= RADIX for column in self.values):
            raise OverflowError(f"a value of {self.label} is not from 0 to {RADIX - 1}")
        codes = first.astype(np.intp)
        for column in rest:
            codes *= RADIX
            codes += column
        return codes


Kernel = Callable[[Functions], Iterable[Row]]


def merged(*parts: Iterable[tuple[Key, Seen]]) -> Census:
    census: Census = {}
    for key, seen in (item for part in parts for item in part):
        old = census.get(key, Seen(0, seen.least))
        census[key] = Seen(old.instances + seen.instances, min(old.least, seen.least))
    return census


def rows_of(census: Census, name: str) -> Census:
    """The keys that start with this name, without it, by least table."""
    found = sorted(census.items(), key=lambda item: (item[1].least, str(item[0])))
    return {key[1:]: seen for key, seen in found if key[0] == name}


def take(rows: Iterable[Row], f: Functions, sizes: Array | None = None) -> Census:
    """Count the rows of a batch. Function k stands for `sizes[k]` functions, an int64."""
    covered = Seen(len(f) if sizes is None else int(sizes.sum()), int(f.tables.min()))
    return merged([(COVERED, covered)], _counted(rows, f, sizes))


def _counted(rows: Iterable[Row], f: Functions, sizes: Array | None) -> Iterator[tuple[Key, Seen]]:
    bins: dict[tuple[Key, int], tuple[Array, Array]] = {}
    for row in rows:
        places = slice(None) if row.times is None else np.flatnonzero(row.times)
        tables = f.tables[places]
        if not len(tables):
            continue
        weights = np.ones(len(tables), np.int64) if sizes is None else sizes[places]
        if row.times is not None:
            weights = weights * row.times[places]
        if not row.values:
            yield row.label, Seen(int(weights.sum()), int(tables.min()))
            continue
        kind, codes = (row.label, len(row.values)), row.codes()[places]
        if kind not in bins:
            size = RADIX ** len(row.values)
            bins[kind] = np.zeros(size, np.int64), np.full(size, _NONE)
        # The views matter: `at` is far slower on the dtype of an array that was pickled.
        np.add.at(bins[kind][0], codes, weights.view(np.int64))
        np.minimum.at(bins[kind][1], codes, tables.view(np.uint32))
    for (label, width), (counts, least) in bins.items():
        for code in np.flatnonzero(counts):
            values = map(int, np.unravel_index(code, (RADIX,) * width))
            yield (*label, *values), Seen(int(counts[code]), int(least[code]))
