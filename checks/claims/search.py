"""Sweep a user's claim, for its smallest counterexample."""

from dataclasses import dataclass, field, replace
from pathlib import Path

from ...reference.errors import require
from ...reference.oracles import Table
from ..sweep.census import Census
from ..sweep.cluster import Scheduler
from ..sweep.domains import Domain, domain, require_sweepable
from ..sweep.engine import Options
from ..sweep.ledger import Identity
from ..sweep.words import MAX_N
from . import running
from .sending import Claim
from .verdicts import ASKED, FAILS, AskingClaim


@dataclass(frozen=True)
class Swept:
    """The claim held `checked` times: everywhere, or before its counterexample.

    `witness` is what the claim said had failed. `covered` says on which functions it was seen to
    hold, and `exhaustive` that these are all that the sweep speaks of.
    """

    checked: int
    counterexample: Table | None
    witness: object = field(default=None, compare=False)
    covered: str = field(default="", compare=False)
    exhaustive: bool = field(default=False, compare=False)

    @property
    def holds(self) -> bool:
        return self.counterexample is None

    def __bool__(self) -> bool:
        """So that `assert sweep(...)` can fail."""
        return self.holds

    def __repr__(self) -> str:
        witness = "" if self.witness is None else f", witness={self.witness!r}"
        return f"Swept(checked={self.checked}, counterexample={self.counterexample}{witness})"


def _search(asking: AskingClaim, functions: Domain, identity: Identity, options: Options) -> Swept:
    def needed(census: Census) -> int | None:
        return functions.place(census[FAILS].least) if FAILS in census else None

    n, count = functions.n, len(functions.tables)
    census = running.census_of(asking, functions, identity, options, needed)
    if (before := needed(census)) is not None:
        f, kind = Table(n, census[FAILS].least), running.KINDS[functions.over]
        kind = f"least tables of {kind}" if functions.over == "classes" else kind
        return Swept(before, f, asking.witness(f), f"the first {before:,} {kind} of n = {n}")

    covered = running.coverage(functions, asking.NOUN)
    earlier = count - (census[ASKED].instances if ASKED in census else 0)
    if not (asking.vectorised and earlier):
        return Swept(count, None, None, covered, running.is_exhaustive(functions))
    if n < MAX_N:  # so few are quickly asked again
        return _search(asking, functions, identity, replace(options, checkpoint=None))
    doubt = f"{earlier:,} are from a checkpoint of release 0.1.0, in which + on bools was OR"
    return Swept(count, None, None, f"{covered} ({doubt})")


def sweep(
    claim: Claim,
    n: int,
    *,
    over: str = "all",
    vectorised: bool = False,
    from_n: int | None = None,
    workers: int | None = None,
    checkpoint: running.Place | None = None,
    scheduler: Scheduler | None = None,
    progress: running.Progress | None = None,
) -> Swept:
    """Ask `claim` about functions of n ≤ 5 variables, in the order of their tables.

    It takes a `Table` and returns a bool; if `vectorised`, it takes `Functions` and returns an
    array of bools. It may pair that with a witness, and may yield one such pair for each case.
    `over` is "all", "classes", "unate" or "monotone". With `from_n`, each smaller n from that one
    on goes first.
    """
    require(callable(claim), "the claim must be callable")
    require_sweepable(n, over)
    first = n if from_n is None else from_n
    require(type(first) is int and 0 <= first <= n, f"the first n must be from 0 to {n}")
    path = None if checkpoint is None else Path(checkpoint)
    options = Options(workers, path, scheduler, progress)
    identity = running.identity_of(AskingClaim.NOUN, claim, n, over, vectorised, path)
    results = []
    for size in range(first, n + 1):
        functions = domain(size, over)
        asking = AskingClaim(claim, size, vectorised, running.batch_for(functions, vectorised))
        own = options if size == n else replace(options, checkpoint=None)
        results.append(found := _search(asking, functions, identity, own))
        if vectorised:
            asking.recheck(running.sample(functions, found.checked))
        if not found.holds:
            break
    checked = sum(result.checked for result in results)
    return replace(found, checked=checked, covered="; ".join(r.covered for r in results))
