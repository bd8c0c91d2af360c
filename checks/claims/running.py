"""What `sweep` and `measure` share: the job, its checkpoint, the sample, and what was covered."""

import os
import sys
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from random import Random
from typing import Any

import numpy as np

from ..sweep.census import Census
from ..sweep.domains import Domain
from ..sweep.engine import Job, Options, run, runs_here
from ..sweep.ledger import Identity, saved_identity
from ..sweep.shards import Task
from ..sweep.unate import unate_tables
from ..sweep.words import MAX_N, Words
from .asking import MAX_BATCH, Asking
from .digest import digest
from .guard import Guard, guard
from .sending import Claim, packed

Place = str | os.PathLike[str]
Progress = Callable[[int, int], object]

SAMPLE = 64
KINDS = {
    "all": "functions",
    "classes": "classes",
    "unate": "unate functions",
    "monotone": "monotone functions",
}


def identity_of(
    name: str, code: Claim, n: int, over: str, vectorised: bool, checkpoint: Path | None
) -> Identity:
    identity: Identity = {"name": name, "n": n, "over": over, "vectorised": bool(vectorised)}
    if checkpoint is None:
        return identity
    saved, found = saved_identity(checkpoint).get("code"), digest(code)
    if saved not in (None, found) and saved == digest(code, with_places=True):
        found = str(saved)
    return identity | {"python": "{}.{}".format(*sys.version_info), "code": found}


def _greatest_batch(vectorised: bool) -> int:
    return MAX_BATCH if vectorised else 64


def batch_for(functions: Domain, vectorised: bool) -> int:
    """Few functions come in small batches, so that a slow claim shows progress and can be shared.

    The batches depend on nothing else, and so neither does the result.
    """
    least = 16 if vectorised else 1
    return min(max(len(functions.tables) // 64, least), _greatest_batch(vectorised))


def _guard_of(functions: Domain) -> Guard:
    nothing = np.zeros(0, np.uint32)
    return guard(functions.n) if functions.over == "classes" else Guard(nothing, nothing)


def _in_two_stages(progress: Progress, first: int, done: int, total: int) -> None:
    if done <= first:
        progress(done, first)
    else:
        progress(done - first, total - first)


def census_of(
    asking: Asking[Any],
    functions: Domain,
    identity: Identity,
    options: Options,
    needed: Callable[[Census], int | None],
) -> Census:
    """The places are those of the functions, then those of the guard. `needed` is None for all."""
    tables, sizes, further = functions.tables, functions.sizes, _guard_of(functions)
    size, sent = len(tables) + len(further.members), asking
    is_few = len(tables) < 8 * _greatest_batch(asking.vectorised)
    if is_few and options.workers is None and options.scheduler is None:
        options = replace(options, workers=1)  # a quick claim is done before a worker has started
    if options.progress:
        options = replace(options, progress=partial(_in_two_stages, options.progress, len(tables)))

    def shard(places: range) -> Task:
        own = slice(places.start, places.stop)
        later = slice(max(places.start - len(tables), 0), max(places.stop - len(tables), 0))
        part = Guard(further.members[later], further.least[later])
        return partial(sent.shard, tables[own], None if sizes is None else sizes[own], part)

    def places_needed(census: Census) -> int:
        places = needed(census)
        return size if places is None else places

    job = Job(identity, size, asking.batch, shard, places_needed)
    if not runs_here(job, options) and callable(asking.code):
        sent = replace(asking, code=packed(asking.code))
    return run(job, options)


def sample(functions: Domain, count: int) -> Words:
    """Some of the first `count` functions. A random one is hardly ever unate, so such are added."""

    def some(tables: range | Words) -> set[int]:
        places = Random(0).sample(range(len(tables)), min(len(tables), SAMPLE))
        return {int(table) for table in (*tables[:1], *tables[-1:], *(tables[k] for k in places))}

    chosen = some(functions.tables[:count])
    if functions.over == "all":
        unate = unate_tables(functions.n)
        chosen |= some(unate[unate < count])
    return np.array(sorted(chosen), np.uint32)


def is_exhaustive(functions: Domain) -> bool:
    return functions.over != "classes" or functions.n < MAX_N


def coverage(functions: Domain, noun: str) -> str:
    """Of a sweep that has reached its end."""
    n, count = functions.n, len(functions.tables)
    if functions.over != "classes":
        return f"all {count:,} {KINDS[functions.over]} of n = {n}"
    if is_exhaustive(functions):
        return f"all {2**2**n:,} functions of n = {n}, in {count:,} classes"
    return (
        f"{count + len(guard(n).members):,} of the {2**2**n:,} functions of n = {n}, from each of "
        f"the {count:,} classes, and the others only if the symmetries keep the {noun}"
    )
