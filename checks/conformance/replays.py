"""After a failed replay: the first draw that can differ, and its line in the figure."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import takewhile
from random import Random

from ...formats.protocol import OPS, Call
from ...formats.results import MISMATCH, Mismatch
from ...reference.coins import Coins, Draw, Space, Value
from ...reference.errors import InputError
from ..tracing.recording import FIGURES, Step, record
from .answers import run
from .implementations import Outcome
from .mistakes import mistakes_of
from .rules import Failure
from .session import Failed, Session

CUTS, ENDINGS = 128, 4  # places at which to cut the draws, and random endings for each


class _Following(Coins):
    """The given draws for as long as they fit, and then random ones. It keeps all in `draws`."""

    def __init__(self, given: Sequence[Draw], rng: Random) -> None:
        self._given, self._rng, self.draws = iter(given), rng, list[Draw]()

    def draw(self, space: Space) -> Value:
        kind, value = next(self._given, (None, 0))
        if kind != space.kind or not space.admits(value):
            self._given, value = iter(()), space.sample(self._rng)
        self.draws.append(Draw(space.kind, value))
        return value


def _with_other_endings(call: Call, rng: Random) -> Iterator[Sequence[Draw]]:
    """Draws that start as the call's do, and go on as a mistake or the reference would."""
    draws = call.args["draws"]
    runs = [partial(m.run, m.before(call)) for m in mistakes_of(call.op)]
    for key in ("s", "t", "ell"):  # which set the sizes of subsets
        runs += (partial(run, call.but(**{key: k})) for k in range(5) if key in call.args)
    for wrong_run in runs:
        with suppress(InputError):
            wrong_run(coins := _Following(draws, rng))
            yield coins.draws
    for cut in range(len(draws) - 1, -1, -(len(draws) // CUTS + 1)):
        yield draws[:cut]
        for _ in range(ENDINGS):
            run(call, coins := _Following(draws[:cut], rng))
            yield coins.draws


def _known_to_fit(session: Session, call: Call) -> int:
    """A replay that is not refused vouches for the first draws that it shares with this one."""
    most = 0
    others = (call.but(draws=tuple(draws)) for draws in _with_other_endings(call, session.rng))
    with suppress(Failed):
        for other, result in session.ask(others):
            if result != MISMATCH:
                pairs = zip(call.args["draws"], other.args["draws"], strict=False)
                most = max(most, len([*takewhile(lambda pair: pair[0] == pair[1], pairs)]))
    return most


def _line(call: Step, step: Step) -> str:
    return OPS[call.name].source + (f", line {step.line}" if step.line else "")


def _draws(call: Step, path: str = "") -> Iterator[str]:
    for step in call.steps:
        here = path + _line(call, step)
        if step.kind == "draw":
            yield f"draws its {step.name} in {here}"
        elif step.kind == "call":
            yield from _draws(step, f"{here} → ")


def _reference_at(call: Call, draw: int) -> str:
    coins = _Following(call.args["draws"], Random(0))
    root = record(FIGURES[call.op], lambda f, c: run(call.but(f=f), c), call.f, coins).root
    places = list(_draws(root))
    if draw <= len(places):
        return places[draw - 1]
    return f"has returned, from {_line(root, root.steps[-1])}"


def located(session: Session, failure: Failure) -> Failure:
    call = failure.call
    if failure.outcome is not Outcome.WRONG or "draws" not in call.args:
        return failure
    count = len(call.args["draws"])
    if isinstance(failure.expected, Mismatch):
        draw, words = failure.expected.draw, "must be refused"
    elif failure.actual != MISMATCH:
        return replace(failure, place=f"all {count} draws fit, so look at what is done with them")
    elif isinstance(failure.actual, Mismatch) and 1 <= failure.actual.draw <= count + 1:
        draw, words = failure.actual.draw, "is the first that differs"
    else:
        draw, words = _known_to_fit(session, call) + 1, "is the first that can differ"
    place = f"draw {draw} ({count} given) {words}. There the reference {_reference_at(call, draw)}"
    return replace(failure, draw=draw, place=place)
