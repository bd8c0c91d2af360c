"""The checks that a sweep rests on: its kernel is the reference's, and it has the symmetries."""

import hashlib
from collections.abc import Iterator, Sequence
from functools import cache, partial
from itertools import islice

import numpy as np

from ..check import Check, Tally
from .batch import Functions
from .census import RADIX, Kernel, Key, Row
from .class_cache import class_list
from .classes import generators, scrambled
from .inputs import swept
from .small import MAX_N, every
from .sweeps import KernelSweep, census_of
from .unate import unate_tables
from .words import Array, Words, full

SAMPLES, SYMMETRY_SAMPLES = 1000, 1 << 14


@cache
def _marks(label: Key, width: int) -> Array:
    seed = int.from_bytes(hashlib.sha256(repr(label).encode()).digest())
    return np.array(np.random.default_rng(seed).integers(2**64, size=RADIX**width, dtype=np.uint64))


def fingerprints(kernel: Kernel, f: Functions) -> Array:
    """For each function, a 64-bit hash of its own census: a sum of one random mark an instance."""
    found = np.zeros(len(f), np.uint64)
    for row in kernel(f):
        marks = _marks(row.label, len(row.values))
        marks = marks[row.codes()] if row.values else marks
        found += marks if row.times is None else marks * row.times.astype(np.uint64)
    return found


def samples(n: int, size: int, seed: int = 0) -> Words:
    """Uniform tables rarely meet a hypothesis, so most are simple ones with some values changed."""
    rng = np.random.default_rng(seed)

    def uniform() -> Words:
        return rng.integers(2**2**n, size=size, dtype=np.uint32)

    repeated = np.uint32(full(n) // full(2)) * (uniform() & full(2))  # of two variables
    simple = np.where(rng.integers(2, size=size), repeated, rng.choice(unate_tables(n), size))
    noise = np.bitwise_and.accumulate([uniform() for _ in range(5)])
    return scrambled(n, simple ^ np.choose(rng.integers(5, size=size), noise))


def tried(sweep: KernelSweep, n: int, size: int) -> Functions:
    """Every function, or else samples with one for each key of the census, so each extreme."""
    if n <= MAX_N:
        return every(n)
    least = np.array([seen.least for seen in census_of(sweep, n).values()], np.uint32)
    return Functions(n, np.union1d(samples(n, size), least))


def compare(tally: Tally, f: Functions, ours: Array, theirs: Array, how: str = "") -> None:
    differ = ours != theirs
    where = f"Table({f.n}, {f.tables[differ.argmax()]:#x}){how}"
    tally.add(len(f), int(np.count_nonzero(differ)), where)


def agree(sweep: KernelSweep, f: Functions, tally: Tally, changed: int = 0) -> Tally:
    other = Functions(f.n, f.tables ^ np.uint32(changed)) if changed else f
    compare(tally, f, fingerprints(sweep.kernel, f), fingerprints(sweep.plain, other))
    return tally


def tied(sweep: KernelSweep, arities: Sequence[int], by_class: bool, changed: int = 0) -> Tally:
    tally = Tally()
    for n in arities:
        f = tried(sweep, n, SAMPLES)
        if by_class and n == MAX_N:
            f = Functions(n, class_list(n).tables)
        agree(sweep, f, tally, changed)
    return tally


def invariant(kernel: Kernel, f: Functions, tally: Tally) -> Tally:
    own = fingerprints(kernel, f)
    for move, images in generators(f.n, f.tables):
        whole = len(f) == 2**2**f.n
        moved = own[images] if whole else fingerprints(kernel, Functions(f.n, images))
        compare(tally, f, own, moved, f", after {move}")
    return tally


def symmetric(sweep: KernelSweep, arities: Sequence[int], kernel: Kernel | None = None) -> Tally:
    tally = Tally()
    for n in arities:
        f = tried(sweep, n, SYMMETRY_SAMPLES)
        invariant(kernel or sweep.kernel, f, tally)
    return tally


def _only_from_zeros(kernel: Kernel, f: Functions) -> Iterator[Row]:
    return (row._replace(times=~f(0)) for row in islice(kernel(f), 1))


def tie_ids(prefix: str) -> tuple[str, str]:
    return f"{prefix}-kernel", f"{prefix}-symmetry"


def tie_checks(
    prefix: str, what: str, sweep: KernelSweep, deep: bool, *, slow_plain: bool = False
) -> list[Check]:
    """The default audit runs slow plain code on one function of each class at n = 4."""
    kernel_id, symmetry_id = tie_ids(prefix)
    by_class = slow_plain and not deep
    small = "every function, n ≤ 3; each class, n = 4" if by_class else "every function, n ≤ 4"

    def five(size: int) -> str:
        return f"; {size:,} seeded draws and every extreme, n = 5" if deep else ""

    return [
        Check(
            kernel_id,
            f"The kernel for {what} agrees with the plain code",
            small + five(SAMPLES),
            partial(tied, sweep, swept(deep), by_class),
            "the plain code on f with one value changed",
            partial(tied, sweep, [3], False, changed=1),
        ),
        Check(
            symmetry_id,
            f"Over all inputs, renaming, flipping and negating keep {what}",
            "every function, n ≤ 4" + five(SYMMETRY_SAMPLES),
            partial(symmetric, sweep, swept(deep)),
            "the same, counted only where f(0…0) = 0",
            partial(symmetric, sweep, [2], partial(_only_from_zeros, sweep.kernel)),
            ("symmetry-classes",),
        ),
    ]
