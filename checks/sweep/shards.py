"""What a worker runs: a kernel on a stretch of functions."""

import time
from collections.abc import Callable, Iterator

import numpy as np

from .batch import Functions
from .census import Census, Kernel, Row, merged, take
from .words import Array, Words

Task = Callable[[], Census]


def batches(tables: range | Words, length: int) -> Iterator[tuple[slice, Words]]:
    for rows in (slice(k, k + length) for k in range(0, len(tables), length)):
        part = tables[rows]
        if isinstance(part, range):
            part = np.arange(part.start, part.stop, dtype=np.uint32)
        yield rows, part


def count_shard(
    kernel: Kernel, n: int, batch: int, tables: range | Words, sizes: Array | None
) -> Census:
    census: Census = {}
    for rows, part in batches(tables, batch):
        f = Functions(n, part)
        found = take(kernel(f), f, None if sizes is None else sizes[rows])
        census = merged(census.items(), found.items())
    return census


def timed(task: Task) -> tuple[Census, float]:
    started = time.perf_counter()
    return task(), time.perf_counter() - started


def unate_rows(f: Functions) -> Iterator[Row]:
    yield Row(("unate",), times=f.is_unate())


def distance_rows(f: Functions) -> Iterator[Row]:
    yield Row(("flips",), (f.flips_to_unate(),))
