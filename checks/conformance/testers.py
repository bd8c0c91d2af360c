"""Whole testers: one-sidedness, certificates, and the rejection rate on far functions."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from functools import cache
from itertools import islice
from random import Random
from typing import Any, NamedTuple

from ...formats.protocol import TEST, Call
from ...formats.results import write_result
from ...formats.text import write_table
from ...reference.cube import Variable, variables
from ...reference.edges import Violation, distance_to_unate, is_unate
from ...reference.oracles import Counted, Table
from ..binomial import least_plausible
from .implementations import Outcome
from .inputs import backwards, new_seed, relabelled, spread, table
from .rules import Failure, is_certificate
from .session import OP_FALSE_ALARM, Failed, Session, some_of

RATE = Fraction(2, 3)
RUNS, DEEP_FACTOR = 40, 5


class Hidden(NamedTuple):
    """A small function, on some variables of n."""

    n: int
    core: Table
    places: tuple[Variable, ...]

    @staticmethod
    def whole(f: Table) -> "Hidden":
        return Hidden(f.n, f, tuple(variables(f.n)))

    def __str__(self) -> str:
        on = f" on the variables {list(self.places)}" if self.n > self.core.n else ""
        return f"the table {write_table(self.core)}{on} of n = {self.n}"


XOR, SELECT = Table(2, 0x6), Table(3, 0xCA)  # x_3 selects x_1 or x_2
FAR = (
    Hidden.whole(XOR),
    Hidden.whole(SELECT),
    Hidden.whole(Table(4, 0x6000)),
    Hidden.whole(Table(5, 0x96696996)),
    Hidden(8, SELECT, (7, 4, 1)),
    Hidden(12, Table(3, 0x18), (2, 11, 5)),
    Hidden(66, XOR, (1, 66)),
)
LEVEL = OP_FALSE_ALARM / (len(FAR) + 1)  # one test for each, and one for all together


@cache
def distance(hidden: Hidden) -> Fraction:
    return distance_to_unate(hidden.core)


def _unate(rng: Random, scale: int) -> Iterator[Hidden]:
    """Every unate function of n ≤ 3, then threshold functions with random signs."""
    small = (Table(n, bits) for n in range(4) for bits in range(2**2**n))
    yield from map(Hidden.whole, filter(is_unate, small))
    for n in sorted((4, 4, 4, 4, 5, 5, 6, 6, 7, 8, 10) * scale):
        yield Hidden.whole(relabelled(n, _threshold([rng.randint(1, 4) for _ in range(n)]), rng))


def _threshold(weights: list[int]) -> Table:
    def weight(x: int) -> int:
        return sum(w for k, w in enumerate(weights) if x >> k & 1)

    return table(len(weights), lambda x: 2 * weight(x) > sum(weights))


def _misread(hidden: Hidden, found: Violation) -> str | None:
    """The slip of convention that would make a false certificate true."""
    n, (i, rising, falling) = hidden.n, found
    readings = {
        "the two edges are swapped": Violation(i, falling, rising),
        "variables are numbered from 0": Violation(i + 1, rising, falling),
        "points are in reversed bit order, x_n first": Violation(
            i, backwards(n, rising), backwards(n, falling)
        ),
    }
    f = spread(*hidden)
    return next((text for text, other in readings.items() if is_certificate(f, other)), None)


class _Runs:
    def __init__(self, session: Session) -> None:
        self.session, self.queries = session, list[int]()

    def rejects(self, hidden: Hidden, eps: Fraction, seed: int) -> tuple[Call, bool | None]:
        """One run. None stands for unsupported."""
        f = spread(*hidden)
        counted = Counted(f)
        call = Call(TEST, counted, {"eps": eps, "seed": seed})
        try:
            results = [result for _, result in self.session.ask([call])]
        except Failed as failed:
            text = f"on {hidden}, {failed.failure.rule}"
            raise Failed(replace(failed.failure, rule=text, single=False)) from None
        for result in results:
            self.queries.append(counted.queries)
            shown = write_result(call, result)
            if result is not None and hidden not in FAR:
                rule = f"a tester never rejects a unate function, and {hidden} is unate"
                raise _wrong(call, rule, write_result(call, None), shown)
            if isinstance(result, Violation) and not is_certificate(f, result):
                rule = f"a violation is a rising and a falling edge of f, here {hidden}"
                raise _wrong(call, rule, "a true violation", shown, _misread(hidden, result))
            return call, result is not None
        return call, None


def _wrong(call: Call, rule: str, expected: Any, actual: Any, cause: str | None = None) -> Failed:
    return Failed(Failure(Outcome.WRONG, call, rule, expected, actual, False, cause))


def _require_rate(call: Call, rejected: list[bool | None], what: str) -> None:
    """Runs that each reject with probability at least 2/3 dominate a binomial."""
    runs, hits = len(rejected), rejected.count(True)
    least = least_plausible(runs, RATE, LEVEL)
    if hits < least:
        rule = f"a tester rejects {what} with probability at least 2/3"
        raise _wrong(call, rule, {"runs": runs, "at least": least}, {"runs": runs, "times": hits})


def examine(session: Session) -> None:
    rng, scale, runs = session.rng, DEEP_FACTOR if session.deep else 1, _Runs(session)
    unate = list(_unate(rng, scale))
    for hidden in unate:
        runs.rejects(hidden, Fraction(1, 4), new_seed(rng))
    if accepted := len(runs.queries):
        session.scope.append(f"accepted {some_of(accepted, len(unate))} unate functions")
    pooled: list[bool | None] = []
    each = RUNS * scale
    seeds = iter(rng.sample(range(2**31), len(FAR) * each))  # none twice, as the runs are pooled
    for hidden in FAR:
        calls, rejected = zip(
            *(runs.rejects(hidden, distance(hidden), s) for s in islice(seeds, each)), strict=True
        )
        if None not in rejected:
            _require_rate(calls[0], list(rejected), f"{hidden} (distance {distance(hidden)})")
            pooled += rejected
    if pooled:
        _require_rate(calls[0], pooled, "each far function (here all together)")
        far, hits = some_of(len(pooled) // each, len(FAR)), pooled.count(True)
        session.scope.append(f"rejected {far} far ones, in {hits} of {len(pooled)} runs")
    elif session.scope:
        session.scope.append("the rejection rate was not tested")
    if session.scope:
        mean = sum(runs.queries) // len(runs.queries)
        session.scope.append(f"{mean} queries a run, at most {max(runs.queries)}")
