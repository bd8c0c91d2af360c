"""After a failure: a smaller case, and a likely cause. Neither can turn a pass into a failure."""

import time
from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from typing import Any

from ...formats.protocol import TEST, Call
from ...reference.errors import InputError
from ...reference.running.laws import Law
from ...reference.running.sampling import log_of
from ..binomial import is_plausible
from . import models
from .answers import recorded
from .cases import sample
from .frequencies import Probe, chosen, seeded
from .implementations import Outcome
from .inputs import has_one_law, smaller
from .limits import require_defined
from .mistakes import mistakes_of
from .mistakes.mistake import Mistake
from .rules import TRUE_EDGES, Failure, expected, is_deterministic, judge, same
from .session import Failed, Session

SHRINK_SECONDS = 15
SEEDS, SAMPLE, RUNS, FIT, MOST_CAUSES = 16, 100, 1000, 1e-5, 2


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
    if not failure.single or failure.outcome is Outcome.TIMEOUT:
        return failure
    end, candidates = time.monotonic() + SHRINK_SECONDS, smaller(failure.call)
    while (call := next(candidates, None)) and time.monotonic() < end:
        if found := _fails_alike(session, failure, call):
            failure, candidates = found, smaller(found.call)
    return failure


def _same_answers(session: Session, failure: Failure) -> list[Mistake]:
    pairs = list(session.ask([failure.call, *sample(session.name, session.rng, SAMPLE)]))
    if all(same(call, expected(call), result) for call, result in pairs):
        return []
    mistakes = mistakes_of(failure.call.op)
    return [m for m in mistakes if all(m.gives(call, result) for call, result in pairs)]


def _same_law(session: Session) -> list[Mistake]:
    """The likeliest of the near misses that fit, unless the right law fits too."""
    tallies = []
    for call, runs in chosen(session.name):
        pairs = session.ask(seeded(Probe(call, max(runs, RUNS)), session.rng))
        tallies.append((call, Counter(models.outcome(call, result) for _, result in pairs)))

    def likelihood(law_for: Callable[[Call], Law[Any]]) -> float | None:
        total = 0.0
        for call, seen in tallies:
            law, runs = law_for(call), seen.total()
            fits = all(is_plausible(seen[outcome], runs, p, FIT) for outcome, p in law.items())
            if not (fits and seen.keys() <= law.keys()):
                return None
            total += sum(times * log_of(law[outcome]) for outcome, times in seen.items())
        return total

    if likelihood(models.law) is not None:
        return []
    scores = {m: likelihood(m.law) for m in mistakes_of(session.name) if m.is_near_miss}
    fitting = {m: score for m, score in scores.items() if score is not None}
    return [m for m, score in fitting.items() if score > max(fitting.values()) - 5]


def explained(session: Session, failure: Failure) -> Failure:
    """Names a known mistake if it gives the same answers, and few others do."""
    if failure.outcome is not Outcome.WRONG or failure.call.op == TEST:
        return failure
    fixed = is_deterministic(failure.call)
    causes = []
    with suppress(Failed):
        causes = _same_answers(session, failure) if fixed else _same_law(session)
    if not 0 < len(causes) <= MOST_CAUSES:
        return failure
    return replace(failure, cause="; or ".join(mistake.text for mistake in causes))
