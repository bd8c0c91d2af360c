"""Cut a sweep into shards, run them, and count each exactly once."""

import time
from collections.abc import Callable
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import loky

from ...reference.errors import InputError, require
from ..workers import MAX_LOSSES, Losses, uninterrupted
from .census import Census
from .cluster import Cluster, Scheduler
from .ledger import Identity, Ledger, gaps, load, save
from .pools import Pending, Pool, Processes
from .shards import Task

SHARD_SECONDS = 0.5
SAVE_SECONDS = 1.0
LOOK_SECONDS = 5.0
MAX_WORKERS = 512


class Job(NamedTuple):
    """The places 0…size − 1, cut at multiples of `step`.

    `needed` says how many places can still matter, once this census has been found.
    """

    identity: Identity
    size: int
    step: int
    shard: Callable[[range], Task]
    needed: Callable[[Census], int] | None = None


@dataclass(frozen=True)
class Options:
    """No `workers` means one for each core. `progress` gets the places done, and their total."""

    workers: int | None = None
    checkpoint: Path | None = None
    scheduler: Scheduler | None = None
    progress: Callable[[int, int], object] | None = None

    def __post_init__(self) -> None:
        if self.workers is not None:
            fits = type(self.workers) is int and 1 <= self.workers <= MAX_WORKERS
            require(fits, f"workers must be from 1 to {MAX_WORKERS}, not {self.workers!r}")
            require(self.scheduler is None, "a scheduler has its own workers: give only one")


ALONE = Options(workers=1)


def _workers(job: Job, options: Options) -> int:
    """A job of a few steps is over before a worker has started."""
    return options.workers or int(min(loky.cpu_count(), job.size // job.step // 4))


def runs_here(job: Job, options: Options) -> bool:
    return options.scheduler is None and _workers(job, options) <= 1


def _pool(job: Job, options: Options) -> Pool:
    if options.scheduler is not None:
        return Cluster(options.scheduler)
    return Pool() if runs_here(job, options) else Processes(_workers(job, options))


class _Sweep:
    def __init__(self, job: Job, options: Options) -> None:
        self.job, self.path, self.progress = job, options.checkpoint, options.progress
        self.ledger = load(self.path, job.identity, job.size) if self.path else Ledger((), {})
        self.running: dict[Pending, range] = {}
        self.faults: dict[int, BaseException] = {}  # by the first place of the shard
        self.losses = Losses(MAX_LOSSES)
        self.length = job.step
        self.saved_at = time.monotonic()

    def save(self) -> None:
        self.saved_at = time.monotonic()
        if self.path:
            save(self.path, self.job.identity, self.ledger)

    def needed(self) -> int:
        return self.job.needed(self.ledger.census) if self.job.needed else self.job.size

    def left(self, *taken: range) -> list[range]:
        """Past a fault nothing is started. Before it, an earlier answer may still be found."""
        return list(gaps([*self.ledger.done, *taken], min([self.needed(), *self.faults])))

    def fill(self, pool: Pool) -> None:
        width = self.losses.width(pool.width())
        while len(self.running) < width and (free := self.left(*self.running.values())):
            share = sum(map(len, free)) // width  # the last shards are short, to end together
            steps = max(min(self.length, share) // self.job.step, 1)
            shard = free[0][: steps * self.job.step]
            self.running[pool.submit(self.job.shard(shard))] = shard

    def collect(self, pool: Pool, pending: Pending) -> None:
        shard = self.running.pop(pending)
        if (error := pending.exception()) is None:
            census, seconds = pending.result()
            self.ledger = self.ledger.adding(shard, census)
            self.length = int(len(shard) * min(SHARD_SECONDS / max(seconds, 1e-6), 4))
            self.losses.clear()
        elif pool.lost(error):
            self.length = self.job.step
            if cause := self.losses.add(shard.start):
                places = f"places {shard.start:,} to {shard.stop - 1:,} of the sweep"
                self.faults[shard.start] = InputError(f"{cause} on {places}")
        else:
            self.faults[shard.start] = error

    def finish(self, pool: Pool) -> None:
        while self.left():
            self.report()
            self.fill(pool)
            for pending in pool.finished(self.running, LOOK_SECONDS):
                self.collect(pool, pending)
            if time.monotonic() - self.saved_at >= SAVE_SECONDS:
                self.save()
        if self.faults and min(self.faults) < self.needed():
            raise self.faults[min(self.faults)]

    def report(self) -> None:
        if self.progress:
            self.progress(sum(map(len, self.ledger.done)), self.job.size)


def run(job: Job, options: Options = ALONE) -> Census:
    sweep = _Sweep(job, options)
    if sweep.left():
        sweep.save()  # a checkpoint that cannot be written is refused before the work
        pool = _pool(job, options)
        try:
            sweep.finish(pool)
        finally:
            with uninterrupted(), closing(pool):
                sweep.save()
    sweep.report()
    return sweep.ledger.census
