"""Exact binomial tests."""

from bisect import bisect_left
from fractions import Fraction

from ..reference.running.sampling import at_most

FALSE_ALARM = 1e-6


def least_plausible(runs: int, p: Fraction, level: float) -> int:
    """Fewer hits than this have probability at most `level`."""
    return bisect_left(range(runs + 1), True, key=lambda hits: at_most(hits, runs, p) > level)


def plausible(runs: int, p: Fraction, level: float) -> range:
    """The numbers of hits that pass. Each side outside has probability at most `level`."""
    return range(least_plausible(runs, p, level), runs - least_plausible(runs, 1 - p, level) + 1)


def is_plausible(hits: int, runs: int, p: Fraction, level: float = FALSE_ALARM / 2) -> bool:
    """If `p` is right, each side fails with probability at most `level`."""
    return min(at_most(hits, runs, p), at_most(runs - hits, runs, 1 - p)) > level


def escape(runs: int, right: Fraction, wrong: Fraction, level: float) -> float:
    """The probability of passing a test for `right` when the chance of a hit is `wrong`."""
    passing = plausible(runs, right, level)
    return at_most(passing.stop - 1, runs, wrong) - at_most(passing.start - 1, runs, wrong)
