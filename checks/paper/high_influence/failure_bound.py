"""The chance that Find-Revealing fails on a small function, rounded up at every step.

An exact fraction would have millions of digits. Chances here are whole multiples of 1/ONE, and
only sums and products of them occur, so the result is an upper bound.
"""

from fractions import Fraction
from functools import cache
from math import ceil, comb, prod
from typing import NamedTuple

from ....reference.counts import PAPER, Profile
from ....reference.errors import require
from ....reference.figures import find_revealing as figure
from ....reference.figures.check_revealing import INDICES, THRESHOLD
from ....reference.figures.get_revealing_edges import ROUNDS
from ....reference.oracles import Table
from ....reference.repairs import Repair
from ....reference.rounding import at_least, ceil_div
from ....reference.running.laws import pass_chance
from ...sweep.inputs import Order
from .kernels import UNIT, Chances, View, placings, views

BITS = 160
ONE = 1 << BITS


class Round(NamedTuple):
    """One value of d*: its r*, its t, and the partitions of each point."""

    parts: int
    points: int
    partitions: int


@cache
def schedule(
    n: int, size: int, m: int, alpha: Fraction, profile: Profile, repairs: Repair
) -> list[Round]:
    """The rounds that Figure 10 runs if no call accepts."""
    density = figure.REPAIRED_DENSITY if Repair.DENSITY in repairs else figure.DENSITY
    end = size + (Repair.DEGREE_RANGE in repairs)
    degrees = (2**k for k in range(size) if 2**k < end)
    sigmas = {d: profile.value(density, n=n, alpha=alpha, m=m, d=d) for d in degrees}
    return [
        Round(
            profile.count(figure.PARTS, n=n, d=d),
            profile.count(figure.POINTS, n=n, sigma=sigma),
            profile.count(figure.PARTITIONS, n=n, eta=profile.value(figure.ETA_1, n=n)),
        )
        for d, sigma in sigmas.items()
        if at_least(1, sigma)
    ]


class Stretch(NamedTuple):
    """Part of a run: the chance that no call in it accepts, and that it ends the run in "fail"."""

    goes_on: int
    fails: int = 0

    def then(self, other: "Stretch") -> "Stretch":
        goes_on, fails = (-(-self.goes_on * chance >> BITS) for chance in other)
        return Stretch(goes_on, self.fails + fails)


@cache
def repeated(stretch: Stretch, times: int) -> Stretch:
    result = Stretch(ONE)
    for digit in f"{times:b}":
        result = result.then(result).then(stretch) if digit == "1" else result.then(result)
    return result


def fewer_than_bound(threshold: int, trials: int, chance: Fraction) -> int:
    """The chance of fewer than `threshold` hits."""
    miss = Stretch(ceil((1 - chance) * ONE))
    hits = range(min(threshold, trials + 1))
    return sum(ceil(comb(trials, k) * chance**k * repeated(miss, trials - k).goes_on) for k in hits)


@cache
def _call(n: int, chances: Chances, r: int, profile: Profile) -> Stretch:
    """One partition. Acceptance is bounded by Markov's inequality."""
    gamma, delta = (profile.value(constant, n=n) for constant in (figure.GAMMA_1, figure.DELTA_1))
    require(at_least(1, gamma * r / 2), "this bound needs one edge to be enough")
    changes = [Fraction(chance, UNIT) for chance in chances]
    passes = Fraction(sum(pass_chance(n, chance, delta, profile) for chance in changes), r)
    indices = profile.count(INDICES, n=n, gamma=gamma)
    no_edge = prod(1 - chance for chance in changes) ** profile.count(ROUNDS, n=n, delta=delta / 2)
    rejects = fewer_than_bound(profile.count(THRESHOLD, n=n), indices, passes)
    return Stretch(rejects, ceil(min(Fraction(1), indices * passes) * no_edge * ONE))


@cache
def _point(n: int, view: View, r: int, partitions: int, profile: Profile) -> Stretch:
    calls = [(_call(n, chances, r, profile), p) for chances, p in placings(view, r)]
    mixed = (sum(ceil_div(c[k] * p.numerator, p.denominator) for c, p in calls) for k in (0, 1))
    return repeated(Stretch(*mixed), partitions)


@cache
def _any_point(f: Table, given: Order, r: int, partitions: int, profile: Profile) -> Stretch:
    each = [_point(f.n, view, r, partitions, profile) for view in views(f, given)]
    return Stretch(*(ceil_div(sum(column), len(each)) for column in zip(*each, strict=True)))


@cache
def failure_bound(
    f: Table, given: Order, m: int, alpha: Fraction, repairs: Repair, profile: Profile = PAPER
) -> Fraction:
    run = Stretch(ONE)
    for r, points, partitions in schedule(f.n, len(given), m, alpha, profile, repairs):
        run = run.then(repeated(_any_point(f, given, r, partitions, profile), points))
    return Fraction(run.goes_on + run.fails, ONE)
