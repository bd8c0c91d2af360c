"""The test of one op: asking in batches, and keeping count."""

from collections.abc import Iterable, Iterator, Mapping
from fractions import Fraction
from itertools import islice
from random import Random
from typing import Any

from ...formats.protocol import Call
from ..binomial import FALSE_ALARM
from .implementations import UNSUPPORTED, Fault, Implementation
from .rules import Failure, judge

BATCH = 128
SEVERAL = 3  # inputs must show a cause before it is named
OP_FALSE_ALARM = 0.999 * FALSE_ALARM / 13  # twelve figures and the tester; 0.1% is for rounding


def some_of(tested: int, planned: int) -> str:
    return str(tested) if tested == planned else f"only {tested} of {planned}"


class Failed(Exception):
    """The first failure ends the test of an op."""

    def __init__(self, failure: Failure) -> None:
        self.failure = failure


class Session:
    """Its randomness depends on the seed and the op alone, so one op can be run again by itself."""

    def __init__(self, tested: Implementation, name: str, seed: int, deep: bool) -> None:
        self.tested, self.name, self.deep = tested, name, deep
        self.rng = Random(f"{seed} {name}")
        self.answered = self.unsupported = 0
        self.scope: list[str] = []

    def ask(self, calls: Iterable[Call]) -> Iterator[tuple[Call, Any]]:
        """Each supported call with its result. An op with no answer yet gets only one batch."""
        stream = iter(calls)
        while batch := list(islice(stream, BATCH)):
            for call, result in zip(batch, self.tested.ask(batch), strict=False):
                if result is UNSUPPORTED:
                    self.unsupported += 1
                elif isinstance(result, Fault):
                    raise Failed(Failure(result.outcome, call, result.text))
                else:
                    self.answered += 1
                    yield call, result
            if not self.answered:
                return

    def checked(
        self, calls: Iterable[Call], law: Mapping[Any, Fraction] | None = None
    ) -> Iterator[tuple[Call, Any]]:
        """As `ask`, and each result is right or possible."""
        for call, result in self.ask(calls):
            if failure := judge(call, result, law):
                raise Failed(failure)
            yield call, result

    def stage(self, title: str, *streams: Iterable[Call]) -> None:
        """Check the calls, and add to the scope no more than was answered."""
        skipped = self.unsupported
        sizes = [call.f.n for calls in streams for call, _ in self.checked(calls)]
        if sizes and self.unsupported > skipped:
            least, most = min(sizes), max(sizes)
            reach = f"{least} to {most}" if least < most else most
            title = f"only {len(sizes)} requests, of n = {reach}, from “{title}”"
        if sizes:
            self.scope.append(title)
