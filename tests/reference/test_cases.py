"""Case 0 and Figures 6, 7, 12 and 13: one-sidedness, valid edges, query bounds and replay."""

from fractions import Fraction
from functools import partial

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from replaying import run
from strategies import guesses, parity, seeds, tables, unate_functions

from unateness.reference import (
    ALL_REPAIRS,
    PRACTICAL,
    Counted,
    Edge,
    Function,
    Guess,
    InputError,
    Recorded,
    Repair,
    Revealed,
    Seeded,
    case_0,
    case_1_1,
    case_1_2,
    case_2,
    case_3,
    is_violation,
)
from unateness.reference.figures import ae_search, check_persistence, find_revealing
from unateness.reference.figures import case_1_1 as figure_6
from unateness.reference.figures import case_1_2 as figure_7
from unateness.reference.figures import case_2 as figure_12
from unateness.reference.figures import case_3 as figure_13
from unateness.reference.rounding import ceil_log

EPS = Fraction(1, 2)
CASES = {
    "1.1": case_1_1,
    "1.2": partial(case_1_2, repairs=ALL_REPAIRS),
    "2": partial(case_2, repairs=ALL_REPAIRS),
    "3": partial(case_3, repairs=ALL_REPAIRS),
}
every_case = pytest.mark.parametrize("case", CASES)

# Distinct primes, so that a count in the wrong loop shows in the totals.
FIXED = PRACTICAL.fixing(
    {
        ae_search.DRAWS: 4,
        check_persistence.ROUNDS: 3,
        find_revealing.POINTS: 1,
        figure_6.REPEATS: 2,
        figure_6.SEARCHES: 5,
        figure_7.REPEATS: 2,
        figure_7.WIDE_SEARCHES: 5,
        figure_7.SETS: 7,
        figure_7.NARROW_SEARCHES: 11,
        figure_12.REPEATS: 2,
        figure_12.SEARCHES: 5,
        figure_13.REPEATS: 2,
        figure_13.WIDE_SEARCHES: 5,
        figure_13.SETS: 7,
        figure_13.NARROW_SEARCHES: 11,
    }
)


@every_case
@settings(max_examples=20)
@given(st.data(), unate_functions(8), seeds)
def test_no_case_rejects_a_unate_function(case, data, f, seed):
    assert run(CASES[case], f, seed, EPS, data.draw(guesses(f.n)), profile=PRACTICAL)[0] is None


@every_case
@settings(max_examples=20)
@given(st.data(), tables(8, 8), seeds)
def test_a_rejection_is_a_violation_and_the_queries_are_bounded(case, data, f, seed):
    guess = data.draw(guesses(f.n))
    violation, queries = run(CASES[case], f, seed, EPS, guess, profile=FIXED)
    assert violation is None or is_violation(f, violation)
    m = figure_6.preprocessed_size(f.n, guess)
    search, preprocess = 4 + 2 + 1, m * 3 * (2 + ceil_log(m))  # one more query for the direction
    hi_inf = 5 * (3 * 5 + 8 * 4 * 4) + 2 * 4 * 8 * 4  # 5 calls on 4 variables; two for each edge
    bound = {
        "1.1": preprocess + 10 * search,
        "1.2": 5 * search + 7 * (preprocess + 11 * search),
        "2": hi_inf + 10 * search,
        "3": (5 + 7 * 11) * search,
    }
    assert queries <= 2 * bound[case]


def subset_sizes(figure, n, guess):
    """The sizes of the subsets, and the number of points, drawn on a constant function."""
    coins = Recorded(Seeded(0))
    one_draw = FIXED.fixing({ae_search.DRAWS: 1, find_revealing.DENSITY: 2})
    figure(Function(n, lambda x: 0), EPS, guess, coins, profile=one_draw)
    sizes = [len(draw.value) for draw in coins.draws if draw.kind == "subset"]
    return sizes, sum(draw.kind == "point" for draw in coins.draws)


def test_the_loops_nest_as_printed():
    n, guess = 4096, Guess(s=3, t=1, h=12, ell=11)  # m = 16, ⌈√n/2^s⌉ = 8 and ⌈√n/2^t⌉ = 32

    sizes, points = subset_sizes(case_1_1, n, guess)
    assert (sizes[0], sizes[4:14], points) == (16, [9] * 10, 2 * (3 + 10))

    sizes, points = subset_sizes(case_1_2, n, guess)
    assert (sizes[:7], sizes[10:21]) == ([33, *[17] * 5, 16], [9] * 11)
    assert points == 2 * (5 + 7 * (3 + 11))
    assert subset_sizes(CASES["1.2"], n, guess)[0][0] == 32

    assert subset_sizes(case_2, n, guess) == ([256, *[8, 4] * 5, *[32, 16] * 5] * 2, 20)
    assert subset_sizes(case_3, n, guess) == ([32, *[16] * 5, *[8, *[4] * 11] * 7] * 2, 164)


def test_figure_7_takes_all_of_t_when_m_is_larger():
    assert subset_sizes(case_1_2, 64, Guess(1, 1, 7, 6))[0][:7] == [5, *[3] * 5, 5]


def multiplexer(n):
    """The first four variables pick one of 16 others, whose sign is the fifth variable."""
    return Function(n, lambda x: (x >> 5 + (x & 15) ^ x >> 4) & 1)


@every_case
def test_each_case_can_reject(case):
    f, guess = multiplexer(64), Guess(2, 1, 9, 6)
    generous = PRACTICAL.fixing(
        {
            check_persistence.ROUNDS: 8,  # more would remove the dictators
            figure_6.REPEATS: 10,
            figure_6.SEARCHES: 100,
            figure_7.REPEATS: 20,
            figure_7.WIDE_SEARCHES: 100,
            figure_12.REPEATS: 10,
            figure_12.SEARCHES: 100,
            figure_13.REPEATS: 20,
        }
    )
    assert is_violation(f, CASES[case](f, EPS, guess, Seeded(0), profile=generous))


@pytest.mark.parametrize("value", [0, 1])
def test_case_2_pairs_an_edge_of_find_hi_inf_with_one_that_it_searches_for(monkeypatch, value):
    f = Function(27, lambda x: value ^ (x & 1) ^ (x < 2))  # x_1, but for one edge
    found = Revealed(frozenset({1}), frozenset({Edge(0, 1)}))
    monkeypatch.setattr(figure_12, "find_hi_inf", lambda *_, **__: found)
    patient = PRACTICAL.fixing({figure_12.REPEATS: 50})
    assert is_violation(f, case_2(f, EPS, Guess(1, 1, 2, 3), Seeded(0), profile=patient))


@given(seeds)
def test_figure_13_as_printed_never_rejects(seed):
    f, guess = parity(4), Guess(1, 1, 6, 0)
    patient = PRACTICAL.fixing({figure_13.REPEATS: 40})
    assert case_3(f, EPS, guess, Seeded(seed), profile=patient) is None
    repaired = case_3(f, EPS, guess, Seeded(seed), profile=patient, repairs=Repair.CASE_3_MEETS)
    assert is_violation(f, repaired)


@given(st.one_of(tables(), unate_functions()), seeds)
def test_case_0_is_one_sided_and_cheap(f, seed):
    violation, queries = run(case_0, f, seed)
    assert violation is None or is_violation(f, violation)
    assert queries**2 <= f.n * (40 * (ceil_log(f.n) // 2 + 1)) ** 2


@pytest.mark.parametrize("count", [400, 121])
def test_case_0_rejects_high_total_influence(count):
    f = Counted(parity(400, count))  # total influence `count` > 6√400
    assert all(is_violation(f, case_0(f, Seeded(seed))) for seed in range(20))


@pytest.mark.parametrize(
    ("figure", "guess"),
    [
        (case_1_1, Guess(3, 1, 4, 1)),
        (case_2, Guess(0, 0, 1, 1)),
        (case_2, Guess(1, 1, 2, 4)),
        (case_3, Guess(1, 2, 3, 1)),
    ],
)
def test_a_guess_that_a_figure_cannot_take_is_refused(figure, guess):
    with pytest.raises(InputError, match="guess"):
        figure(parity(8), EPS, guess, Seeded(0), profile=PRACTICAL)
