"""Sweep a user's claim, for its smallest counterexample."""

import os
import sys
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from ...reference.errors import require
from ...reference.oracles import Table
from ..sweep.census import Census
from ..sweep.domains import Domain, domain, require_sweepable
from ..sweep.engine import Job, Options, run, runs_here
from ..sweep.ledger import Identity
from ..sweep.shards import Task
from .asking import FAILS, MAX_BATCH, Asking
from .digest import digest
from .sending import Claim, packed


@dataclass(frozen=True)
class Swept:
    """The claim held `checked` times: everywhere, or before its counterexample."""

    checked: int
    counterexample: Table | None

    @property
    def holds(self) -> bool:
        return self.counterexample is None

    def __bool__(self) -> bool:
        """So that `assert sweep(...)` can fail."""
        return self.holds


def _search(
    claim: Claim, vectorised: bool, functions: Domain, identity: Identity, options: Options
) -> Swept:
    """Few functions come in small batches, so that a slow claim shows progress and can be shared.

    The batches depend on nothing else, and so neither does the result.
    """
    tables, (least, most) = functions.tables, (16, MAX_BATCH) if vectorised else (1, 64)
    batch = min(max(len(tables) // 64, least), most)
    sent = asking = Asking(claim, functions.n, vectorised, functions.over == "classes", batch)
    if len(tables) < 8 * most and options.workers is None and options.scheduler is None:
        options = replace(options, workers=1)  # a quick claim is done before a worker has started

    def shard(places: range) -> Task:
        return partial(sent.first_failure, tables[places.start : places.stop])

    def needed(census: Census) -> int:
        return functions.place(census[FAILS].least) if census else len(tables)

    job = Job(identity, len(tables), batch, shard, needed)
    if not runs_here(job, options):
        sent = asking._replace(claim=packed(claim))
    census = run(job, options)
    return Swept(needed(census), asking.replayed(census[FAILS].least) if census else None)


def sweep(
    claim: Claim,
    n: int,
    *,
    over: str = "all",
    vectorised: bool = False,
    from_n: int | None = None,
    workers: int | None = None,
    checkpoint: str | os.PathLike[str] | None = None,
    scheduler: str | None = None,
    progress: Callable[[int, int], object] | None = None,
) -> Swept:
    """Ask `claim` about functions of n ≤ 5 variables, in the order of their tables.

    It takes a `Table` and returns a bool; if `vectorised`, it takes `Functions` and returns an
    array of bools. `over` is "all", "classes" or "unate". With `from_n`, each smaller n from that
    one on goes first.
    """
    require(callable(claim), "the claim must be callable")
    require_sweepable(n, over)
    first = n if from_n is None else from_n
    require(type(first) is int and 0 <= first <= n, f"the first n must be from 0 to {n}")
    options = Options(
        workers, None if checkpoint is None else Path(checkpoint), scheduler, progress
    )
    identity: Identity = {"name": "claim", "n": n, "over": over, "vectorised": bool(vectorised)}
    if checkpoint is not None:
        identity |= {"python": "{}.{}".format(*sys.version_info), "code": digest(claim)}
    checked = 0
    for size in range(first, n + 1):
        own = options if size == n else replace(options, checkpoint=None)
        found = _search(claim, vectorised, domain(size, over), identity, own)
        checked += found.checked
        if not found.holds:
            break
    return Swept(checked, found.counterexample)
