"""After a failure: a likely cause. One is named only if it fits on every input that is tried, and
several of those tell it from the reference. Nothing here can turn a pass into a failure.
"""

from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import chain, islice
from math import inf
from typing import Any

from ...formats.protocol import REPLAY, TEST, Call, write_call
from ...reference.coins import Recorded, Seeded
from ...reference.running.laws import Law, total_variation
from ...reference.running.sampling import log_of
from ..binomial import is_plausible
from . import models, rare, testers
from .answers import recorded
from .cases import sample, stages
from .frequencies import Probe, chosen, random_inputs, seeded
from .implementations import Outcome
from .inputs import new_seed
from .mistakes import mistakes_of
from .mistakes.mistake import Mistake
from .rules import Failure, expected, is_deterministic, same
from .session import SEVERAL, Failed, Session

SAMPLE, RUNS, FIT, MOST_CAUSES = 100, 1000, 1e-5, 2
CANDIDATES, CLEARLY = 30, 5  # inputs to choose among; a gap between logs of likelihoods
SAMPLER = (
    "your sampler, since replays of given draws agree. "
    "Check that each choice is uniform, and that each seed gives a run of its own"
)

Tally = tuple[Call, Counter[Any]]


def _as_drawn_by(mistake: Mistake, call: Call) -> Call:
    mistake.run(mistake.before(call), coins := Recorded(Seeded(call.args["seed"])))
    return call.but(draws=tuple(coins.draws))


def _same_answers(session: Session, failure: Failure) -> list[Mistake]:
    pairs = list(session.ask([failure.call, *sample(session.name, session.rng, SAMPLE)]))
    wrong = {str(write_call(c)) for c, result in pairs if not same(c, expected(c), result)}
    if len(wrong) < SEVERAL:
        return []

    def fits(mistake: Mistake) -> bool:
        """Many slips refuse the same replays, so the mistake's own draws must be taken too."""
        own = (_as_drawn_by(mistake, call) for call, _ in pairs if "draws" in call.args)
        return all(mistake.gives(call, result) for call, result in chain(pairs, session.ask(own)))

    return list(filter(fits, mistakes_of(failure.call.op)))


def _tally(session: Session, call: Call, runs: int = RUNS) -> Tally:
    pairs = session.ask(seeded(Probe(call, max(runs, RUNS)), session.rng))
    return call, Counter(models.outcome(call, result) for _, result in pairs)


def _likelihood(law_for: Callable[[Call], Law[Any]], tally: Tally) -> float:
    """Its log, or −∞ if the law does not fit."""
    call, seen = tally
    law, runs = law_for(call), seen.total()
    fits = all(is_plausible(seen[outcome], runs, p, FIT) for outcome, p in law.items())
    if not (fits and seen.keys() <= law.keys()):
        return -inf
    return sum(times * log_of(law[outcome]) for outcome, times in seen.items())


def _further_inputs(session: Session, mistake: Mistake) -> Iterator[Call]:
    """Where it shows most. Greater counts follow, since at small ones many mistakes look alike."""

    def gap(call: Call) -> float:
        return float(total_variation(models.law(call), mistake.law(call)))

    small = (call for call in random_inputs(session.name, session.rng) if call.f.n <= 4)
    yield from sorted(islice(small, CANDIDATES), key=gap)[-SEVERAL:]
    best = max((call for call, _ in chosen(session.name)), key=gap)
    for key, count in best.args.get("counts", {}).items():
        yield best.but(counts={**best.args["counts"], key: count + 2})


def _same_law(session: Session) -> list[Mistake]:
    """The likeliest of the near misses that fit, unless the right law fits too."""
    tallies = [_tally(session, *probe) for probe in chosen(session.name)]

    def score(law_for: Callable[[Call], Law[Any]]) -> float:
        return sum(map(partial(_likelihood, law_for), tallies))

    def likeliest(mistakes: list[Mistake]) -> list[Mistake]:
        scores = {mistake: score(mistake.law) for mistake in mistakes}
        return [m for m in mistakes if scores[m] > max(scores.values()) - CLEARLY]

    def shows(mistake: Mistake, tally: Tally) -> bool:
        return _likelihood(mistake.law, tally) > _likelihood(models.law, tally) + CLEARLY

    if score(models.law) > -inf:
        return []
    fitting = likeliest([m for m in mistakes_of(session.name) if m.is_near_miss])
    tallies += [_tally(session, c) for m in fitting[:1] for c in _further_inputs(session, m)]
    return [m for m in likeliest(fitting) if sum(shows(m, t) for t in tallies) >= SEVERAL]


def _replays_agree(session: Session, call: Call) -> bool:
    """On the input that failed, and in the whole test of the replay op."""
    replays = Session(session.tested, REPLAY + session.name, new_seed(session.rng), session.deep)
    try:
        replays.stage("", map(recorded, seeded(Probe(call, SAMPLE), replays.rng)))
        if replays.unsupported:
            return False
        for title, streams in stages(replays.name, replays.rng, replays.deep):
            replays.stage(title, *streams)
    except Failed:
        return False
    return True


def _named(mistakes: list[Mistake]) -> str | None:
    return "; or ".join(m.text for m in mistakes) if 0 < len(mistakes) <= MOST_CAUSES else None


def _cause(session: Session, failure: Failure) -> str | None:
    if failure.call.op == TEST:
        return testers.misreading(session) if failure.expected == testers.TRUE_VIOLATION else None
    if is_deterministic(failure.call):
        return _named(_same_answers(session, failure))
    if "repeating" in failure.call.args and rare.ignores_order(session):
        return "does not keep to the ordering"
    mistakes = _same_law(session)
    if "repeating" in failure.call.args or not _replays_agree(session, failure.call):
        return _named(mistakes)
    how = _named([mistake for mistake in mistakes if mistake.bend])
    return f"{SAMPLER}. Perhaps {how}" if how else SAMPLER


def explained(session: Session, failure: Failure) -> Failure:
    if failure.outcome is Outcome.WRONG:
        with suppress(Failed):
            return replace(failure, cause=_cause(session, failure))
    return failure
