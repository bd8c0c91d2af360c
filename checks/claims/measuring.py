"""Sweep a user's quantity, for its least and greatest value and its histogram."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from ...reference.errors import require
from ...reference.oracles import Table
from ..sweep.census import Seen
from ..sweep.cluster import Scheduler
from ..sweep.domains import domain
from ..sweep.engine import Options
from . import running
from .sending import Claim
from .values import AskingQuantity, Number, require_few, value_of


class Extreme(NamedTuple):
    """A value, and the least table that has it."""

    value: Number
    f: Table


@dataclass(frozen=True)
class Measured:
    """`histogram` has the number of functions for each value, in increasing order.

    `least` and `greatest` are None if every function is `left_out`. The last two are as in `Swept`.
    """

    least: Extreme | None
    greatest: Extreme | None
    histogram: dict[Number, int] = field(repr=False)
    left_out: int
    covered: str = field(repr=False, compare=False)
    exhaustive: bool = field(repr=False, compare=False)


def measure(
    quantity: Claim,
    n: int,
    *,
    over: str = "all",
    vectorised: bool = False,
    workers: int | None = None,
    checkpoint: running.Place | None = None,
    scheduler: Scheduler | None = None,
    progress: running.Progress | None = None,
) -> Measured:
    """Ask `quantity` about functions of n ≤ 5 variables. The keywords are those of `sweep`.

    It takes a `Table` and returns a number, or None to leave the function out. If `vectorised`, it
    takes `Functions` and returns an array of numbers, or a pair of numerators and denominators, in
    which a denominator of 0 leaves the function out.
    """
    require(callable(quantity), "the quantity must be callable")
    path = None if checkpoint is None else Path(checkpoint)
    options, functions = Options(workers, path, scheduler, progress), domain(n, over)
    asking = AskingQuantity(quantity, n, vectorised, running.batch_for(functions, vectorised))
    identity = running.identity_of(asking.NOUN, quantity, n, over, vectorised, path)
    census = running.census_of(asking, functions, identity, options, require_few)

    found: dict[Number | None, Seen] = {}
    for key, seen in sorted(census.items(), key=lambda item: item[1].least):  # 1.0 joins 1
        before = found.get(value_of(key), Seen(0, seen.least))
        found[value_of(key)] = Seen(before.instances + seen.instances, before.least)
    values = sorted(value for value in found if value is not None)
    ends = [Extreme(value, Table(n, found[value].least)) for value in (*values[:1], *values[-1:])]
    for value, f in ends:
        asking.require_value(f, value)
    if vectorised:
        asking.recheck(running.sample(functions, len(functions.tables)))
    return Measured(
        least=ends[0] if ends else None,
        greatest=ends[1] if ends else None,
        histogram={value: found[value].instances for value in values},
        left_out=found[None].instances if None in found else 0,
        covered=running.coverage(functions, asking.NOUN),
        exhaustive=running.is_exhaustive(functions),
    )
