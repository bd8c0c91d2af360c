"""Sweeps over classes for a kernel that only the renaming of variables keeps."""

from collections.abc import Callable, Iterable
from functools import partial

import numpy as np

from ...check import Check, Tally
from ...sweep.batch import Functions
from ...sweep.census import Census, Kernel, Seen, merged, take
from ...sweep.class_cache import class_list
from ...sweep.engine import ALONE, Job
from ...sweep.inputs import swept
from ...sweep.ledger import Identity
from ...sweep.shards import Task, batches
from ...sweep.small import MAX_N
from ...sweep.sweeps import KernelSweep, census_of
from ...sweep.ties import SYMMETRY_SAMPLES, compare, fingerprints, tie_ids, tried
from ...sweep.words import Array, Words, full, shifts, swapped


class _Images(Functions):
    """Every shift of these functions and of their negations, which keep the distance to unate."""

    def __init__(self, n: int, tables: Words) -> None:
        super().__init__(n, np.concatenate([*shifts(n, tables), *shifts(n, tables ^ full(n))]))
        self._sources = Functions(n, tables)

    def flips_to_unate(self) -> Array:
        return np.tile(self._sources.flips_to_unate(), 2 << self.n)


def _count_images(kernel: Kernel, n: int, step: int, tables: Words, sizes: Array) -> Census:
    """Up to renaming, the members of a class are spread evenly over the images of one of them."""
    census: Census = {}
    for rows, part in batches(tables, step):
        f = _Images(n, part)
        census = merged(census.items(), take(kernel(f), f, np.tile(sizes[rows], 2 << n)).items())
    return {key: Seen(seen.instances // (2 << n), seen.least) for key, seen in census.items()}


class ShiftedSweep(KernelSweep):
    """Over classes, the kernel sees every shift of each least table and of its negation.

    The counts are those of all functions. A key's table is the least of those that were seen.
    """

    def job(self, n: int, over: str, identity: Identity) -> Job:
        if over != "classes":
            return super().job(n, over, identity)
        classes, step = class_list(n), self.batch // (2 << n)

        def shard(places: range) -> Task:
            tables, sizes = (column[places.start : places.stop] for column in classes)
            return partial(_count_images, self.kernel, n, step, tables, sizes)

        return Job(identity, len(classes.tables), step, shard)


def _counts(census: Census) -> dict[object, int]:
    return {key: seen.instances for key, seen in census.items()}


def renamed(
    sweep: KernelSweep, arities: Iterable[int], move: Callable[[Words, int], Words] = swapped
) -> Tally:
    tally = Tally()
    for n in arities:
        if n <= MAX_N:
            same = _counts(sweep.census(n, "classes", ALONE)) == _counts(census_of(sweep, n))
            tally.record(same, f"the counts of n = {n}")
        f = tried(sweep, n, SYMMETRY_SAMPLES)
        own = fingerprints(sweep.kernel, f)
        for i in range(1, n):
            moved = Functions(n, move(f.tables, i))
            after = own[moved.tables] if n <= MAX_N else fingerprints(sweep.kernel, moved)
            compare(tally, f, own, after, f", i = {i}")
    return tally


def renaming_check(prefix: str, what: str, sweep: KernelSweep, deep: bool) -> Check:
    five = f"; {SYMMETRY_SAMPLES:,} seeded draws and every extreme, n = 5"
    return Check(
        tie_ids(prefix)[1],
        f"Renaming keeps {what}, so the shifts and negations of one function stand for its class",
        "every function, n ≤ 4" + five * deep,
        partial(renamed, sweep, swept(deep)),
        "that changing one value does too",
        partial(renamed, sweep, [2], lambda tables, i: tables ^ np.uint32(i)),
        ("symmetry-classes", *tie_ids("distance")),
    )
