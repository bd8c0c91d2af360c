"""The stand-ins against plain runs: the same outcomes, and counts that enclose theirs."""

import math
from collections import Counter
from fractions import Fraction
from statistics import mean, variance

import pytest

from experiments.families.band import Band
from experiments.families.simple import Multiplexer
from experiments.families.talagrand import Talagrand
from experiments.scaling import runs
from experiments.scaling.coins import BulkCoins
from unateness.reference import ALL_REPAIRS, PRACTICAL, Guess, Sign, tester
from unateness.reference.figures import (
    case_0,
    case_1_1,
    case_1_2,
    case_2,
    case_3,
    check_persistence,
)

HALF = Fraction(1, 2)
SHORT = PRACTICAL.fixing(  # so that each case rejects in some runs, and not in most
    {
        check_persistence.ROUNDS: 1,
        case_0.VARIABLES: 4,
        case_0.EDGES: 10,
        case_1_1.REPEATS: 3,
        case_1_1.SEARCHES: 18,
        case_1_2.REPEATS: 3,
        case_1_2.WIDE_SEARCHES: 18,
        case_1_2.NARROW_SEARCHES: 18,
        case_2.SEARCHES: 40,
        case_3.REPEATS: 4,
        case_3.WIDE_SEARCHES: 10,
        case_3.NARROW_SEARCHES: 10,
    }
)
SMALL = {
    "Band": Band(16, 0, 3, Fraction(1, 3)),
    "Talagrand": Talagrand(16, 0),
    "Multiplexer": Multiplexer(16, 0),
}


def both_ways(procedure, f, count):
    """The plain runs' queries and outcomes, then the stand-ins' two counts and outcomes."""
    _, queries, hits = zip(*(runs.plain(procedure, f, s) for s in range(count)), strict=True)
    return queries, hits, *zip(*(runs.modelled(procedure, f, s) for s in range(count)), strict=True)


def is_at_most(first, second):
    """In the mean, within 3.5 standard errors."""
    error = math.sqrt(variance(first) / len(first) + variance(second) / len(second))
    return mean(first) <= mean(second) + 3.5 * error


def assert_tied(runs, procedure, f, count):
    queries, hits, least, most, model_hits = both_ways(procedure, f, count)
    assert any(hits) and is_at_most(hits, model_hits) and is_at_most(model_hits, hits)
    assert is_at_most(least, queries) and is_at_most(queries, most)
    assert not is_at_most(queries, [q / 2 for q in queries])  # there are enough runs to tell


@pytest.mark.parametrize("family", SMALL)
def test_a_skipped_search_is_never_charged_less_than_it_costs(family):
    f = SMALL[family]
    quiet = [*f.unate_bounds, *f.dictators]
    for given in (quiet[:1], quiet[-1:], quiet[:2], quiet[-2:], quiet[1::2]):

        def searches(g, coins, given=frozenset(given)):
            found = case_3.search(g, given, 200, coins, PRACTICAL)
            case_3.by_variable(g, found, Sign.MONOTONE)

        queries, _, least, most, _ = both_ways(searches, f, 12)
        assert max(least) <= min(queries) and is_at_most(queries, most)
        assert not is_at_most(queries, least)  # so a count without the further queries would fail
        if len(given) > 1 and f.unate_bounds:
            assert max(queries) <= min(most) == least[0] + 2 * 200


@pytest.mark.parametrize(
    ("family", "count"),
    [
        ("Band", 300),
        ("Multiplexer", 100),
        *(pytest.param(family, 1000, marks=pytest.mark.long) for family in SMALL),
    ],
)
@pytest.mark.parametrize("case", ["0", "1.1", "1.2", "2", "3"])
def test_each_case_is_tied_to_plain_runs(case, family, count):
    def one_case(f, coins):
        if case == "0":
            return tester.case_0(f, coins, profile=SHORT)
        attempt = tester.Attempt(case, Guess(1, 1, 6, 4), mirrored=case == "3")
        return tester.run_attempt(f, HALF, attempt, coins, SHORT, ALL_REPAIRS)

    assert_tied(runs, one_case, SMALL[family], count)


@pytest.mark.parametrize("count", [150, pytest.param(1500, marks=pytest.mark.long)])
@pytest.mark.parametrize("family", SMALL)
@pytest.mark.parametrize("method", ["LINEAR", "EDGE"])
def test_each_baseline_is_tied_to_plain_runs(method, family, count):
    f = SMALL[family]
    assert_tied(runs, runs.procedure(getattr(runs, method), f), f, count)


@pytest.mark.long
@pytest.mark.parametrize(("family", "count"), [(Band, 100), (Talagrand, 100), (Multiplexer, 1000)])
def test_the_whole_tester_is_tied_to_plain_runs(family, count):
    f = family(64, 0)
    assert_tied(runs, runs.procedure(runs.WHOLE, f), f, count)


def test_the_coins_are_uniform():
    coins, draws = BulkCoins(SMALL["Band"], 0), 3000

    def parts():
        drawn = coins.partition(frozenset({1, 2}), 3)
        assert list(drawn) == [drawn[j] for j in range(3)]
        return tuple(drawn)

    for outcomes, draw in (
        (5, lambda: frozenset(coins.subset(coins.subset(range(1, 6), 3), 1))),
        (10, lambda: frozenset(coins.subset(coins.subset(range(1, 6), 3), 2))),
        (6, lambda: coins.subset([4, 1, 3, 2], 2)),
        (8, lambda: coins.any_subset({1, 2, 3})),
        (4, lambda: coins.index(4)),
        (9, parts),
    ):
        counts, expected = Counter(draw() for _ in range(draws)), draws / outcomes
        assert len(counts) == outcomes
        assert all(abs(count - expected) < 4 * expected**0.5 for count in counts.values())
