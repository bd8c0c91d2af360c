"""After a failure: a smaller request that fails in the same way."""

import time

from ...formats.protocol import PLANNING, Call
from ...reference.errors import InputError
from . import models
from .answers import recorded
from .frequencies import Probe, seeded
from .implementations import Outcome
from .inputs import has_one_law, smaller
from .limits import require_defined
from .rules import TRUE_EDGES, Failure, expected, is_deterministic, judge
from .session import Session

SHRINK_SECONDS = 15
SEEDS = 16


def _fails_alike(session: Session, failure: Failure, call: Call) -> Failure | None:
    """A failure with the same outcome on another input, unless that is not a valid request."""
    try:
        require_defined(call)
        expected(call := recorded(call) if "draws" in call.args else call)
    except InputError:
        return None
    calls, law = [call], None
    if not is_deterministic(call):
        calls += seeded(Probe(call, SEEDS), session.rng)
        if (
            failure.outcome is Outcome.WRONG
            and failure.expected != TRUE_EDGES
            and has_one_law(call)
        ):
            law = models.law(call)
    pairs = zip(calls, session.tested.ask(calls), strict=False)
    failures = (judge(tried, result, law) for tried, result in pairs)
    return next((found for found in failures if found and found.outcome is failure.outcome), None)


def shrunk(session: Session, failure: Failure) -> Failure:
    """Greedy. A time-out stays as it is, since each try would cost one."""
    if not failure.single or failure.outcome is Outcome.TIMEOUT or failure.call.op in PLANNING:
        return failure
    end, candidates = time.monotonic() + SHRINK_SECONDS, smaller(failure.call)
    while (call := next(candidates, None)) and time.monotonic() < end:
        if found := _fails_alike(session, failure, call):
            failure, candidates = found, smaller(found.call)
    return failure
