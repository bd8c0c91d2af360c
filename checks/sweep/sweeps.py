"""A named sweep: a kernel, and the plain reference that it must agree with."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, partial

import numpy as np

from ...reference.edges import Sign, distance_to_monotone, distance_to_unate, edges_along, is_unate
from ...reference.oracles import Table
from .batch import Functions
from .census import COVERED, Census, Kernel, Row
from .domains import domain
from .engine import ALONE, Job, Options, run
from .ledger import Identity
from .shards import distance_rows, unate_rows
from .words import MAX_N, Array, Mask

Found = Iterable[tuple[int, Census]]  # by n


class Sweep(ABC):
    """`name` goes into checkpoints. `by_class` needs the symmetry that `ties.symmetric` shows."""

    name: str
    by_class: bool

    def usual(self, n: int) -> str:
        """Symmetry is used only where it is needed."""
        return "classes" if self.by_class and n == MAX_N else "all"

    @abstractmethod
    def job(self, n: int, over: str, identity: Identity) -> Job: ...

    def census(self, n: int, over: str, options: Options) -> Census:
        return run(self.job(n, over, {"name": self.name, "n": n, "over": over}), options)


@dataclass(frozen=True)
class KernelSweep(Sweep):
    """`plain` gives the same rows as `kernel`, from the reference."""

    name: str
    kernel: Kernel
    plain: Kernel
    by_class: bool = True
    batch: int = 1 << 14

    def job(self, n: int, over: str, identity: Identity) -> Job:
        functions = domain(n, over)
        shard = partial(functions.shard, self.kernel, self.batch)
        return Job(identity, len(functions.tables), self.batch, shard)

    def census(self, n: int, over: str, options: Options) -> Census:
        census = super().census(n, over, options)
        if census[COVERED].instances != 2**2**n:
            raise AssertionError(f"the sweep covered {census[COVERED].instances:,} functions")
        return census


@cache
def census_of(sweep: Sweep, n: int) -> Census:
    """For the audit, which runs its checks side by side, and several of them on one census."""
    return sweep.census(n, sweep.usual(n), ALONE)


@dataclass(frozen=True)
class Censuses:
    """The `Found` of a sweep, computed when it is read."""

    sweep: Sweep
    arities: Sequence[int]

    def __iter__(self) -> Iterator[tuple[int, Census]]:
        return ((n, census_of(self.sweep, n)) for n in self.arities)


class PlainFunctions(Functions):
    """The same answers from the reference, one function at a time."""

    def each(self) -> Iterator[Table]:
        return (Table(self.n, bits) for bits in self.tables.tolist())

    def rising(self, i: int) -> Array:
        return np.array([len(edges_along(f, i, Sign.MONOTONE)) for f in self.each()])

    def falling(self, i: int) -> Array:
        return np.array([len(edges_along(f, i, Sign.ANTI_MONOTONE)) for f in self.each()])

    def is_unate(self) -> Mask:
        return np.array([is_unate(f) for f in self.each()])

    def flips_to_monotone(self) -> Array:
        return np.array([int(distance_to_monotone(f) * 2**self.n) for f in self.each()])

    def flips_to_unate(self) -> Array:
        return np.array([int(distance_to_unate(f) * 2**self.n) for f in self.each()])


def plainly(kernel: Kernel, f: Functions) -> Iterator[Row]:
    yield from kernel(PlainFunctions(f.n, f.tables))


UNATE = KernelSweep(
    "unate", unate_rows, partial(plainly, unate_rows), by_class=False, batch=1 << 19
)
DISTANCE = KernelSweep("distance", distance_rows, partial(plainly, distance_rows))
