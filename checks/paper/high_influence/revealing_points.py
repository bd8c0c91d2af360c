"""Lemmas 7.6 and 7.7 and Corollary 7.8, by exact chances over the partitions."""

from collections.abc import Iterable, Iterator
from fractions import Fraction
from functools import cache, partial
from itertools import product
from math import comb

from ....reference.counts import PAPER
from ....reference.errors import require
from ....reference.figures.find_revealing import (
    DELTA_0,
    DELTA_1,
    ETA_0,
    ETA_1,
    GAMMA_0,
    GAMMA_1,
    PARTS,
)
from ....reference.rounding import at_least
from ...check import Check, Tally
from ...sweep.inputs import SMALL, all_sets
from ..bounds import GOOD_CHANCE, NEIGHBOUR_CHANCE, NEIGHBOUR_GAMMA, NEIGHBOUR_SHARE, USEFUL_SHARE
from .kernels import (
    EVERY_FUNCTION,
    SWEPT,
    View,
    often_revealing,
    peeled,
    symmetric_revealing,
    views,
)
from .subgraphs import hidden_sets

Level = tuple[Fraction, Fraction, Fraction]  # γ, δ and η

NEIGHBOURS = Fraction(NEIGHBOUR_GAMMA), Fraction((1 - DELTA_0) / 2), Fraction(NEIGHBOUR_CHANCE)
USEFUL = Fraction(GAMMA_1.printed), Fraction(DELTA_1.printed), Fraction(ETA_1.printed)


def _periodic(n: int, periods: Iterable[int]) -> Iterator[tuple[int, ...]]:
    patterns = (pattern for period in periods for pattern in product((0, 1), repeat=period))
    yield from dict.fromkeys((pattern * (n + 1))[: n + 1] for pattern in patterns)


def good_points_reveal(
    arities: Iterable[int], periods: Iterable[int], gamma: Fraction = GAMMA_0 / 2
) -> Tally:
    """G is the matching of the edges along variable 1, so d = 1, N(y) = {1} and S = [n]."""
    tally, chances = Tally(), []
    for n in arities:
        r = PAPER.count(PARTS, n=n, d=1)
        for values, first, ones in product(_periodic(n, periods), (0, 1), range(n)):
            weight, chance = first + ones, partial(symmetric_revealing, values, first + ones)
            if (values[weight], values[ones + 1 - first]) != (1, 0):
                continue
            if chance(ones, n - 1 - ones, r, GAMMA_0, DELTA_0) >= ETA_0:
                chances.append(chance(weight, n - weight, r, gamma, DELTA_0 / 2))
                tally.record(bool(chances[-1] >= GOOD_CHANCE), f"{values}", comb(n - 1, ones))
    tally.measured["least chance"] = f"1 − {float(1 - min(chances)):.2g} (bound {GOOD_CHANCE})"
    return tally


def many_reveal(arities: Iterable[int], level: Level, share: Fraction, within_u: bool) -> Tally:
    """Lemma 7.7 counts points of U, and Corollary 7.8 any points. The share is of |U|."""
    tally, (gamma, delta, eta) = Tally(), level

    @cache
    def is_useful(view: View, r: int) -> bool:
        return often_revealing(view, r, gamma, delta) >= eta

    for n in arities:
        parts = {d: PAPER.count(PARTS, n=n, d=d) for d in (1, 2, 4)}
        require(
            not at_least(n, GAMMA_0 * parts[1]), "this check needs too few parts for a good point"
        )
        shares = set()
        for f, size, hidden in hidden_sets(n):
            sets = (given for given in all_sets(n) if set(hidden) <= set(given))
            for given, (d, regular, _) in product(sets, peeled(f, hidden)):
                seen = views(f, given)
                counted = [seen[x] for x in regular] if within_u else seen
                useful = sum(is_useful(view, parts[d]) for view in counted)
                shares.add((useful, len(regular)))
                tally.record(useful >= share * len(regular), f"{f}, S = {given}, d = {d}", size)
        least = min(Fraction(*pair) for pair in shares)
        tally.measured[f"least number of such points / |U| at n = {n}"] = f"{least} (bound {share})"
    return tally


def checks(deep: bool) -> list[Check]:
    arities, periods = ((11, 12, 13, 14), (3, 4, 5)) if deep else ((11, 12), (2, 3))
    scope = f"{EVERY_FUNCTION}; each H ⊆ S, and each graph that the procedure of Lemma 7.4 meets"
    half, hundredth = Fraction(NEIGHBOUR_SHARE), Fraction(USEFUL_SHARE)
    return [
        Check(
            "good-points",
            "Each good point is (γ0/2, δ0/2)-revealing with probability at least η0/2",
            f"functions of |x| mod k for k ≤ {periods[-1]}, 11 ≤ n ≤ {arities[-1]}, with H = {{1}}",
            partial(good_points_reveal, arities, periods),
            "2γ0 in place of γ0/2",
            partial(good_points_reveal, [11], [2], 2 * GAMMA_0),
            ("high-influence-kernels",),
        ),
        Check(
            "neighbours",
            "Half of U is (1/4000, (1 − δ0)/2)-revealing with probability at least 1/3",
            scope,
            partial(many_reveal, SMALL, NEIGHBOURS, half, True),
            "γ = 1/50 in place of 1/4000",
            partial(many_reveal, [2], (Fraction(1, 50), *NEIGHBOURS[1:]), half, True),
            SWEPT,
        ),
        Check(
            "useful-points",
            "|U|/100 points are (γ1, δ1)-revealing with probability at least η1",
            scope,
            partial(many_reveal, SMALL, USEFUL, hundredth, False),
            "γ = 1/50 in place of γ1",
            partial(many_reveal, [2], (Fraction(1, 50), *USEFUL[1:]), hundredth, False),
            SWEPT,
        ),
    ]
