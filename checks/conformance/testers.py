"""Whole testers: one-sidedness, certificates, and the rejection rate on far functions."""

from collections.abc import Callable, Iterator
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
from .session import OP_FALSE_ALARM, SEVERAL, Failed, Session, some_of

RATE = Fraction(2, 3)
RUNS, DEEP_FACTOR = 40, 5
TRUE_VIOLATION = "a true violation"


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


def misreading(session: Session) -> str | None:
    """The slip of convention that makes every violation true, if several are false as given."""
    readings: dict[str, Callable[[int, Violation], Violation]] = {
        "the two edges are swapped": lambda _, v: Violation(v[0], v[2], v[1]),
        "variables are numbered from 0": lambda _, v: Violation(v[0] + 1, *v[1:]),
        "points are in reversed bit order, x_n first": lambda n, v: Violation(
            v[0], backwards(n, v[1]), backwards(n, v[2])
        ),
    }
    found = []
    for hidden in FAR * 3:
        f, args = spread(*hidden), {"eps": distance(hidden), "seed": new_seed(session.rng)}
        results = session.ask([Call(TEST, f, args)])
        found += [(hidden, f, v) for _, v in results if isinstance(v, Violation)]
    if len({hidden for hidden, f, v in found if not is_certificate(f, v)}) >= SEVERAL:
        for text, read in readings.items():
            if all(is_certificate(f, read(f.n, v)) for _, f, v in found):
                return text
    return None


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
                raise _wrong(call, rule, TRUE_VIOLATION, shown)
            return call, result is not None
        return call, None


def _wrong(call: Call, rule: str, expected: Any, actual: Any) -> Failed:
    return Failed(Failure(Outcome.WRONG, call, rule, expected, actual, single=False))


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
