"""A run of the conformance tests."""

import signal
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace

from ...formats.protocol import ADDED, NAMES, RANDOMIZED, TEST
from ...reference.errors import require
from . import cases, causes, diagnosis, frequencies, replays, testers
from .child import Child
from .implementations import Implementation, Outcome
from .rules import Failure
from .session import Failed, Session


@dataclass(frozen=True)
class OpResult:
    name: str
    scope: list[str]
    answered: int
    unsupported: int
    seconds: float
    failure: Failure | None

    @property
    def outcome(self) -> Outcome:
        if self.failure:
            return self.failure.outcome
        return Outcome.AGREED if self.scope else Outcome.UNSUPPORTED


@dataclass(frozen=True)
class Options:
    """The flags of `conform`."""

    command: Sequence[str]
    ops: Sequence[str]
    known: Sequence[str]
    seed: int
    deep: bool
    timeout: float
    start_timeout: float


def op_names(given: Iterable[str]) -> list[str]:
    """In the order of the protocol. An item can list several, with commas."""
    names = {name.strip() for item in given for name in item.split(",")}
    for name in sorted(names):
        require(name in NAMES, f"there is no op {name!r}: choose from {', '.join(NAMES)}")
    return [name for name in NAMES if name in names]


Stage = Callable[[Session], None]


def first_failure(session: Session, further: Stage | None = None) -> Failure | None:
    try:
        if session.name == TEST:
            testers.examine(session)
        elif session.name in RANDOMIZED:
            frequencies.examine(session)
        else:
            for title, streams in cases.stages(session.name, session.rng, session.deep):
                session.stage(title, *streams)
        if further and session.scope:
            further(session)
    except Failed as failed:
        return failed.failure
    return None


def examine(
    tested: Implementation, name: str, seed: int, deep: bool, further: Stage | None = None
) -> OpResult:
    session, started = Session(tested, name, seed, deep), time.perf_counter()
    failure = first_failure(session, further)
    counts = session.answered, session.unsupported
    if failure:
        failure = replays.located(session, diagnosis.shrunk(session, failure))
        failure = causes.explained(session, failure)
    return OpResult(name, session.scope, *counts, time.perf_counter() - started, failure)


@contextmanager
def _running(options: Options) -> Iterator[Child]:
    """The program is in a process group of its own, so no signal to ours reaches it."""
    child = Child(options.command, options.timeout, options.start_timeout)
    fatal = signal.SIGTERM, signal.SIGHUP, signal.SIGQUIT
    endings = [ending for ending in fatal if signal.getsignal(ending) is signal.SIG_DFL]
    for ending in endings:
        signal.signal(ending, signal.default_int_handler)
    try:
        yield child
        child.stop(grace=2)
    finally:
        child.stop()
        for ending in endings:
            signal.signal(ending, signal.SIG_DFL)


def examine_program(options: Options, progress: Callable[[int, int, str], None]) -> list[OpResult]:
    results: list[OpResult] = []
    names = options.ops or NAMES
    with _running(options) as child:
        child.start()
        for name in names:
            progress(len(results), len(names), name)
            result = examine(child, name, options.seed, options.deep)
            may_not_know = name in ADDED and not options.ops and any(r.answered for r in results)
            if may_not_know and not result.answered:
                result = replace(result, failure=None)
            results.append(result)
    return results
