"""Exact binomial tests. The tails are summed term by term, to about ten digits."""

from bisect import bisect_left
from fractions import Fraction
from math import exp, lgamma, log

FALSE_ALARM = 1e-6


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
