"""Statistics of censored runs, and their ratios and log-log slopes, with bootstrap intervals.

A run's queries are known to lie between two counts. A ratio or a slope takes whichever makes it
greater, and so does the top of its interval. The bottom takes whichever makes it less.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from .runs import Run

RESAMPLES = 10_000

Floats = NDArray[np.float64]
Curve = Mapping[int, Sequence[Run]]  # the runs at each n
Statistic = Callable[[Floats, Floats], Floats]  # of each row of queries, and of 1 if found


def median(queries: Floats, found: Floats) -> Floats:
    """A censored run counts as infinite."""
    return np.sort(np.where(found, queries, np.inf))[:, queries.shape[1] // 2]


def mean(queries: Floats, found: Floats) -> Floats:
    """All the queries over all the violations: the mean, if a censored run starts again."""
    with np.errstate(divide="ignore"):
        return np.asarray(queries.sum(axis=1) / found.sum(axis=1))


STATISTICS: dict[str, Statistic] = {"median": median, "mean": mean}


class Estimate(NamedTuple):
    """With a 95% interval."""

    value: float
    low: float
    high: float

    def __str__(self) -> str:
        return f"{self.value:.2f} [{self.low:.2f}, {self.high:.2f}]"


def level(statistic: Statistic, runs: Sequence[Run]) -> float:
    """The statistic of the greater counts."""
    _, most, found = np.array(runs, float).T[:, None]
    return float(statistic(most, found)[0])


def _weighted_logs(statistic: Statistic, terms: list[tuple[float, Sequence[Run]]]) -> Estimate:
    """Σ weight · log statistic(runs). A resample with an infinite term widens both ends."""
    rng, (low, high) = np.random.default_rng(0), np.zeros((2, RESAMPLES + 1))
    for weight, runs in terms:
        rows = rng.integers(len(runs), size=(RESAMPLES + 1, len(runs)))
        rows[0] = range(len(runs))  # the runs themselves
        least, most, found = np.array(runs, float).T[:, rows]
        logs = np.log2([statistic(least, found), statistic(most, found)])
        known = np.isfinite(logs[0])
        weighted = weight * np.where(known, logs, 0)
        low += np.where(known, weighted.min(axis=0), -np.inf)
        high += np.where(known, weighted.max(axis=0), np.inf)
    tail = RESAMPLES // 40
    return Estimate(high[0], np.sort(low[1:])[tail], np.sort(high[1:])[-1 - tail])


def slope(statistic: Statistic, curve: Curve) -> Estimate | None:
    """Least squares. None if censoring leaves no bound: leaving out that n would flatter it."""
    if len(curve) < 2:
        return None
    logs = np.log2(list(curve))
    logs -= logs.mean()
    found = _weighted_logs(statistic, list(zip(logs / (logs @ logs), curve.values(), strict=True)))
    return found if max(found) < math.inf else None


def ratio(statistic: Statistic, ours: Sequence[Run], theirs: Sequence[Run]) -> Estimate:
    return Estimate(*(2**log for log in _weighted_logs(statistic, [(1, ours), (-1, theirs)])))


def upper_half(curve: Curve) -> Curve:
    return {n: runs for n, runs in curve.items() if n * n >= min(curve) * max(curve)}
