"""Capped runs of the tester, with each certificate checked."""

from collections.abc import Callable
from fractions import Fraction
from time import monotonic
from typing import NamedTuple

from ...formats.circuits.circuit import Circuit, Output
from ...formats.circuits.lines import quoted
from ...formats.parameters import write_whole
from ...reference.coins import Seeded
from ...reference.confidence import find_violation_with_confidence, queries_with_confidence
from ...reference.cube import Point
from ...reference.edges import Violation, is_violation
from ...reference.errors import QueryLimitError, require
from ...reference.oracles import Counted, Oracle
from ...reference.profiles import PROFILES
from ...reference.tester import find_violation
from ..budget.proved import proved_budget

PROGRESS_SECONDS = 2.0
_RECHECKS = 16  # a function that tosses a coin passes one check now and then


class Settings(NamedTuple):
    eps: Fraction
    seed: int
    profile: str
    max_queries: int
    confidence: Fraction | None = None  # given only under `proved`


class Result(NamedTuple):
    name: str
    verdict: str
    queries: int
    violation: Violation | None


def choose_profile(named: str | None, confidence: Fraction | None) -> str:
    if confidence is None:
        return named or "practical"
    require(
        named in (None, "proved"),
        f"--confidence runs the proved edge tester, so it cannot go with --profile {named}",
    )
    return "proved"


def admit(n: int, settings: Settings) -> int | None:
    """The budget of one output, except under `practical`. `paper` is refused above the cap."""
    if settings.confidence is not None:
        return queries_with_confidence(n, settings.eps, confidence=settings.confidence)
    if settings.profile == "proved":
        return proved_budget(n, settings.eps).queries
    if settings.profile != "paper":
        return None
    from ..budget.listed import total
    from ..budget.paper import paper_budget

    budget = total(paper_budget(n, settings.eps))
    require(
        budget <= settings.max_queries,
        f"not run: `paper` has a budget of {write_whole(budget)} queries at n = {n}, "
        f"ε = {settings.eps}, above --max-queries {write_whole(settings.max_queries)}; "
        "use --profile practical or proved, or see `unateness budget`",
    )
    return budget


def which_tester(n: int, settings: Settings) -> str | None:
    """`edge` or `paper`. Below two variables, neither is run."""
    if settings.profile == "proved":
        return proved_budget(n, settings.eps).tester
    return "paper" if n >= 2 else None


class _Watched(Counted):
    def __init__(self, f: Oracle, limit: int, tick: Callable[[int], None]) -> None:
        super().__init__(f, limit)
        self._tick = tick

    def __call__(self, x: Point, /) -> int:
        self._tick(self.queries)
        return super().__call__(x)


def _run(output: Output, settings: Settings, tick: Callable[[int], None]) -> Result:
    f, coins = _Watched(output.f, settings.max_queries, tick), Seeded(settings.seed)
    try:
        if (confidence := settings.confidence) is None:
            found = find_violation(f, settings.eps, coins, profile=PROFILES[settings.profile])
        else:
            found = find_violation_with_confidence(f, settings.eps, coins, confidence=confidence)
    except QueryLimitError:
        return Result(output.name, "undecided", f.queries, None)
    if found is None:
        return Result(output.name, "accept", f.queries, None)
    require(
        all(is_violation(output.f, found) for _ in range(_RECHECKS)),
        f"output {quoted(output.name)} is not deterministic: "
        "the edges of a violation had other values when they were evaluated again",
    )
    i, rising, falling = found
    lower = ~(1 << (i - 1))
    return Result(output.name, "reject", f.queries, Violation(i, rising & lower, falling & lower))


def run_outputs(
    circuit: Circuit, settings: Settings, progress: Callable[[int, int, str], None]
) -> list[Result]:
    """Each output starts from the same seed, so its result does not depend on the others."""
    results: list[Result] = []
    due = monotonic() + PROGRESS_SECONDS

    def tick(queries: int) -> None:
        nonlocal due
        if monotonic() >= due:
            due, done = monotonic() + PROGRESS_SECONDS, len(results)
            progress(done, len(circuit.outputs), f"{queries:,} queries to output {done + 1}")

    for output in circuit.outputs:
        results.append(_run(output, settings, tick))
    return results
