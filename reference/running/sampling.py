"""Laws estimated from runs. Binomial tails are summed term by term, to about ten digits."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Callable
from fractions import Fraction
from functools import cache, partial
from math import exp, lgamma, log
from typing import NamedTuple

from ..coins import Coins, Seeded
from ..errors import require
from ..rounding import share
from .branches import Reporter
from .laws import T

GRID = 10**9  # the ends of an interval are rounded outwards, to multiples of 1/GRID


class Estimate(NamedTuple):
    """The share of the runs that gave a result, and an interval for its probability."""

    share: float
    low: float
    high: float


def log_of(p: Fraction) -> float:
    """A tiny fraction would underflow as a float."""
    return log(p.numerator) - log(p.denominator)


def at_most(hits: int, runs: int, p: Fraction) -> float:
    """Pr[Binomial(runs, p) ≤ hits]."""
    if hits < 0 or (p == 1 and hits < runs):
        return 0.0
    if hits >= runs or p == 0:
        return 1.0
    if hits > runs * p:  # sum the side on which the terms shrink
        return 1 - at_most(runs - hits - 1, runs, 1 - p)
    yes, no, total = log_of(p), log_of(1 - p), 0.0
    for k in range(hits, -1, -1):
        ways = lgamma(runs + 1) - lgamma(k + 1) - lgamma(runs - k + 1)
        term = exp(ways + k * yes + (runs - k) * no)
        total += term
        if term <= total * 1e-17:
            break
    return total


def _estimate(hits: int, runs: int, tail: float) -> Estimate:
    """Clopper and Pearson's interval: each end is wrong with probability at most `tail`."""

    def greatest(k: int) -> int:
        return bisect_left(
            range(GRID), True, key=lambda p: at_most(k, runs, Fraction(p, GRID)) <= tail
        )

    return Estimate(hits / runs, (GRID - greatest(runs - hits)) / GRID, greatest(hits) / GRID)


class _Estimates(dict[T, Estimate]):
    """A result that never came has an estimate too, and asking for it does not add it."""

    unseen: Estimate

    def __missing__(self, _: T) -> Estimate:
        return self.unseen


def sampled_law(
    run: Callable[[Coins], T],
    *,
    runs: int = 10_000,
    seed: int = 0,
    confidence: Fraction | float | str = 0.95,
) -> dict[T, Estimate]:
    """The law of anything that uses coins, from so many runs. The commonest result is first."""
    require(type(runs) is int and runs >= 1, f"runs must be an int from 1 up, not {runs!r}")
    tail = float(1 - share("the confidence", confidence, below_one=True)) / 2
    coins, reporter, seen = Seeded(seed), Reporter(), Counter[T]()
    for done in range(1, runs + 1):
        seen[run(coins)] += 1
        if reporter.is_due():
            reporter.say(f"sampled_law: {done:,} of {runs:,} runs")
    estimate = cache(partial(_estimate, runs=runs, tail=tail))
    law = _Estimates((result, estimate(hits)) for result, hits in seen.most_common())
    law.unseen = estimate(0)
    return law
