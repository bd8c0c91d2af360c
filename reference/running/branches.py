"""Run a function once for every way in which its choices can fall."""

import logging
import time
from collections.abc import Callable, Iterator
from functools import partial
from itertools import count
from typing import NamedTuple, TypeVar

from ..errors import InputError, require
from .estimates import is_hopeless

T = TypeVar("T")
Choose = Callable[[int], int]

MAX_CHOICES = 2000
REPORT_SECONDS = 3.0
FIRST_ESTIMATE = 256  # after so many runs, and again each time that they have grown fourfold


class Limit(NamedTuple):
    """The tool `name` makes at most so many runs. `instead` says what fits larger work.

    With `estimates`, work that is far past the limit is refused early. That takes extra runs.
    """

    name: str
    runs: int
    instead: str
    estimates: bool = False

    def error(self, how_far: str) -> InputError:
        return InputError(f"{self.name} stops at {self.runs:,} runs, {how_far}: {self.instead}")


def limit_of(name: str, runs: int | None, instead: str) -> Limit | None:
    """From a caller's `limit`, which is None for no limit."""
    fits = runs is None or (type(runs) is int and runs >= 1)
    require(fits, f"the limit must be None or an int from 1 up, not {runs!r}")
    return None if runs is None else Limit(name, runs, f"{instead}, or raise limit", estimates=True)


class Reporter:
    """Progress goes to the logger `unateness`, and so by default to standard error."""

    def __init__(self) -> None:
        self._last = time.monotonic()

    def is_due(self) -> bool:
        return time.monotonic() - self._last >= REPORT_SECONDS

    def say(self, text: str) -> None:
        self._last = time.monotonic()
        logging.getLogger("unateness").warning(text)


def _how_far(taken: list[int], widths: list[int]) -> str:
    """The chance that uniform choices lead to a run that is done."""
    share = 0.0
    for choice, width in reversed([*zip(taken, widths, strict=False)]):
        share = (choice + share) / width
    return f"{share:.0%} of the way" if share >= 0.01 else "under 1% of the way"


def _choosing(taken: list[int], widths: list[int], limit: Limit | None) -> Choose:
    """It makes the choices `taken`, and then takes 0. Both lists grow with the run."""

    def choose(width: int) -> int:
        if len(widths) == MAX_CHOICES:
            instead = f": {limit.instead}" if limit else ""
            raise InputError(
                f"listing every run needs runs of at most {MAX_CHOICES} choices{instead}"
            )
        widths.append(width)
        if len(taken) < len(widths):
            taken.append(0)
        return taken[len(widths) - 1]

    return choose


def _width_after(run: Callable[[Choose], T], limit: Limit, start: list[int]) -> int:
    widths: list[int] = []
    run(_choosing([*start], widths, limit))
    return widths[len(start)] if len(widths) > len(start) else 0


def branches(run: Callable[[Choose], T], limit: Limit | None = None) -> Iterator[T]:
    """The results of `run`, where each call `choose(k)` takes each of 0…k−1 in turn."""
    taken: list[int] = []
    widths: list[int] = []
    choose, reporter, next_estimate = _choosing(taken, widths, limit), Reporter(), FIRST_ESTIMATE
    for runs in count(1):
        widths.clear()
        yield run(choose)
        if limit and limit.estimates and runs == next_estimate:
            next_estimate *= 4
            if is_hopeless(partial(_width_after, run, limit), taken, widths, limit.runs, runs):
                raise limit.error("and a sample shows that there are more")
        while taken and taken[-1] + 1 == widths[len(taken) - 1]:
            taken.pop()
        if not taken:
            return
        taken[-1] += 1
        if limit and runs >= limit.runs:
            raise limit.error(_how_far(taken, widths))
        if limit and reporter.is_due():
            done = f"{runs:,} of at most {limit.runs:,} runs"
            reporter.say(f"{limit.name}: {done}, {_how_far(taken, widths)}")
