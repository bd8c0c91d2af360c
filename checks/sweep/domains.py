"""What a sweep goes over: all functions, one of each class, the unate or the monotone ones."""

from functools import partial
from typing import NamedTuple

import numpy as np

from ...reference.errors import InputError, require
from .census import Kernel
from .class_cache import class_list
from .shards import Task, count_shard
from .unate import monotone_tables, unate_tables
from .words import MAX_N, Array, Words

OVER = ("all", "classes", "unate", "monotone")
_MONOTONE_OF_SIX = 7_828_354  # OEIS A000372
_UNATE_OF_SIX = 499_596_550  # OEIS A245079
_CLASSES_OF_SIX = 200_253_952_527_184  # OEIS A000370


def require_sweepable(n: int, over: str) -> None:
    require(over in OVER, f"a sweep goes over {', '.join(OVER)}; not over {over!r}")
    require(type(n) is int and n >= 0, f"n must be a whole number from 0 up, not {n!r}")
    if n > MAX_N:
        size = f"2^{2**n} functions" if n < 64 else f"2^(2^{n}) functions"
        if n == 6:
            size = {
                "all": f"2^64 = {2**64:,} functions, or 585 years at a billion a second",
                "classes": f"{_CLASSES_OF_SIX:,} classes",
                "unate": f"{_UNATE_OF_SIX:,} unate functions",
                "monotone": f"{_MONOTONE_OF_SIX:,} monotone functions",
            }[over]
        raise InputError(f"sweeps stop at n = {MAX_N}: n = {n} has {size}")


class Domain(NamedTuple):
    """Tables in increasing order. With `sizes`, each stands for its class."""

    n: int
    over: str
    tables: range | Words
    sizes: Array | None = None

    def shard(self, kernel: Kernel, batch: int, places: range) -> Task:
        rows = slice(places.start, places.stop)
        sizes = None if self.sizes is None else self.sizes[rows]
        return partial(count_shard, kernel, self.n, batch, self.tables[rows], sizes)

    def place(self, table: int) -> int:
        tables = self.tables
        return table if isinstance(tables, range) else int(np.searchsorted(tables, table))


def domain(n: int, over: str) -> Domain:
    require_sweepable(n, over)
    if over == "classes":
        return Domain(n, over, *class_list(n))
    if over == "monotone":
        return Domain(n, over, monotone_tables(n))
    return Domain(n, over, unate_tables(n) if over == "unate" else range(1 << 2**n))
