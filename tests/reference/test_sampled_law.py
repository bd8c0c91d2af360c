"""`sampled_law` and its intervals."""

from fractions import Fraction
from itertools import count
from math import comb

import pytest

from unateness.reference import InputError, Table, ae_search, ae_search_law, sampled_law


def estimate(hits, runs, **options):
    done = count()
    return sampled_law(lambda coins: next(done) < hits, runs=runs, **options)[True]


def chance(hits, runs, p):
    return sum(comb(runs, k) * Fraction(p) ** k * (1 - Fraction(p)) ** (runs - k) for k in hits)


@pytest.mark.parametrize(("hits", "runs"), [(0, 1), (1, 1), (0, 30), (1, 30), (17, 60), (30, 30)])
@pytest.mark.parametrize("confidence", ["1/2", "0.95", "0.999999"])
def test_each_end_is_where_its_exact_tail_is_used_up(hits, runs, confidence):
    share, low, high = estimate(hits, runs, confidence=confidence)
    tail, above, below = (1 - Fraction(confidence)) / 2, range(hits, runs + 1), range(hits + 1)
    assert share == hits / runs and (low == 0) == (hits == 0) and (high == 1) == (hits == runs)
    if hits > 0:
        assert chance(above, runs, low - 1e-12) <= tail < chance(above, runs, low + 2e-9)
    if hits < runs:
        assert chance(below, runs, high + 1e-12) <= tail < chance(below, runs, high - 2e-9)


def test_the_intervals_hold_the_exact_law_and_the_seed_decides_the_runs():
    f, given = Table(2, 0xA), {1, 2}

    def sampled(seed):
        run = lambda coins: ae_search(f, 0, given, coins)  # noqa: E731
        return sampled_law(run, runs=1000, seed=seed, confidence=0.999999)

    law, exact = sampled(0), ae_search_law(f, 0, given)
    assert law.keys() <= exact.keys() and len(law) > 1
    assert all(law[i].low <= p <= law[i].high < law[i].low + 0.2 for i, p in exact.items())
    assert law == sampled(0) != sampled(1)


def test_a_result_that_never_came_has_an_interval_and_is_not_listed():
    law = sampled_law(lambda coins: 1, runs=100)
    assert law[2] == pytest.approx((0, 0, 1 - 0.025 ** (1 / 100))) and list(law) == [1]


@pytest.mark.parametrize(
    "options", [{"runs": 0}, {"runs": 1e3}, {"confidence": 1}, {"confidence": 95}]
)
def test_bad_options_are_refused(options):
    with pytest.raises(InputError, match=next(iter(options))):
        sampled_law(lambda coins: 1, **options)
