"""Run the evidence that some statements need, on all cores, and judge them."""

import os
from collections.abc import Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, Future, wait
from contextlib import closing

from ..checks.check import Check
from ..checks.workers import MAX_LOSSES, Died, Losses, Restarting
from ..proofs.coq.record import Theorem, reached
from ..proofs.smt.proof import Proof
from ..reference.errors import require
from .decision import decide
from .evidence import Evidence, gather, recorded, unfinished
from .result import Audit, direct_roles, judge_all
from .second_solver import Progress, cross_check
from .sources import sources, with_needs
from .statements import BESIDE, EVERYTHING, STATEMENTS, look_up

MAX_WORKERS = 4  # each holds its own tables, and the audit must stay under 2 GB


def _workers() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, MAX_WORKERS)


def _runnable(id: str, deep: bool) -> Check | Proof:
    source = sources(deep)[id]
    assert not isinstance(source, Theorem)
    return source


def _gather(id: str, deep: bool, exporting: bool) -> Evidence:
    return gather(_runnable(id, deep), exporting)


def _gather_all(ids: list[str], deep: bool, exporting: bool = False) -> Iterator[Evidence]:
    """What a dead worker had under way runs again. No report is made without it."""
    count, left, losses = min(_workers(), len(ids)), list(ids), Losses(MAX_LOSSES)
    running: dict[Future[Evidence], str] = {}
    with closing(Restarting(count, caching=True)) as workers:
        while left:
            for id in left:
                if id not in running.values() and len(running) < losses.width(2 * count):
                    running[workers.submit(_gather, id, deep, exporting)] = id
            for future in wait(running, return_when=FIRST_COMPLETED).done:
                id = running.pop(future)
                if not isinstance(future.exception(), Died):
                    losses.clear()
                    left.remove(id)
                    yield future.result()
                elif cause := losses.add(id):
                    require(not exporting, f"{cause} on {id}, so no report is written")
                    left.remove(id)
                    yield unfinished(_runnable(id, deep), cause)


def run_audit(
    names: Iterable[str], deep: bool, progress: Progress, exporting: bool = False
) -> Audit:
    """Audit the named statements, or all if there are none.

    `exporting` keeps the obligations as SMT-LIB, and has cvc5 check them if it is installed.
    """
    named = look_up(names)
    asked, beside = (named, []) if named else (list(STATEMENTS.values()), list(BESIDE))
    ids = reached([*(s.id for s in asked), *beside], lambda id: decide(id).rests_on)
    statements = {id: EVERYTHING[id] for id in ids}
    needed = with_needs(
        (id for s in statements.values() for id in direct_roles(s, decide(s.id))), deep
    )
    chosen = [source for id, source in sources(deep).items() if id in needed]
    ran = {e.id: e for e in recorded([s for s in chosen if isinstance(s, Theorem)])}
    if pending := [source.id for source in chosen if source.id not in ran]:
        progress(0, len(pending), "starting")
        for done, evidence in enumerate(_gather_all(pending, deep, exporting), 1):
            ran[evidence.id] = evidence
            progress(done, len(pending), evidence.id)
    second_solver = cross_check(ran.values(), _workers(), progress) if exporting else None
    results = judge_all(statements, ran, deep)
    apart = [results[id] for id in beside]
    return Audit([results[s.id] for s in asked], results, deep, second_solver, apart)
