from fractions import Fraction

import pytest
from hypothesis import given, settings
from replaying import run
from strategies import parity, seeds, tables, unate_functions

from unateness.reference import (
    ALL_REPAIRS,
    PAPER,
    PRACTICAL,
    Counted,
    Function,
    Guess,
    InputError,
    QueryLimitError,
    Repair,
    Seeded,
    Table,
    distance_to_unate,
    find_violation,
    is_violation,
)
from unateness.reference.tester import Attempt, attempts, cases, guesses, run_attempt

HALF = Fraction(1, 2)


@settings(max_examples=20)
@given(unate_functions(2, 100), seeds)
def test_a_unate_function_is_accepted(f, seed):
    assert run(find_violation, f, seed, HALF, profile=PRACTICAL)[0] is None


def test_a_rejection_comes_with_its_two_edges():
    rejected = set()

    @given(tables(), seeds)
    def check(f, seed):
        violation, _ = run(find_violation, f, seed, HALF, profile=PRACTICAL)
        if violation is not None:
            assert is_violation(f, violation)
            rejected.add(f)

    check()
    assert len(rejected) >= 5


def test_every_function_of_three_variables_mostly_gets_the_right_answer():
    for bits in range(256):
        f = Table(3, bits)
        distance = distance_to_unate(f)
        coins = Seeded(bits)
        runs = [find_violation(f, distance or HALF, coins, profile=PRACTICAL) for _ in range(9)]
        rejections = [violation for violation in runs if violation is not None]
        assert all(is_violation(f, violation) for violation in rejections)
        assert len(rejections) >= 6 if distance else not rejections


@pytest.mark.parametrize("profile", [PAPER, PRACTICAL])
def test_functions_of_at_most_one_variable_are_accepted(profile):
    for f in [Table(0, 0), Table(0, 1), *(Table(1, bits) for bits in range(4))]:
        assert find_violation(f, HALF, Seeded(0), profile=profile) is None


def test_the_paper_profile_runs_until_it_is_capped():
    f = parity(8)
    assert is_violation(f, find_violation(f, "1/4", Seeded(0), profile=PAPER))
    with pytest.raises(QueryLimitError):
        find_violation(Counted(Table(3, 0xE8), 20_000), "1/4", Seeded(0), profile=PAPER)


def test_the_paper_profile_finishes_at_the_smallest_size():
    f = Counted(Table(2, 0x8))
    assert find_violation(f, 1, Seeded(0), profile=PAPER) is None
    assert f.queries > 1000


@pytest.mark.parametrize("count", [100_000, 2])
def test_a_hundred_thousand_variables(count):
    f = parity(100_000, count)
    assert is_violation(f, find_violation(f, "1/4", Seeded(0), profile=PRACTICAL))


def test_the_guesses_are_those_that_lemma_4_9_allows():
    n, eps, most = 8, Fraction(1, 4), 10
    allowed = {
        Guess(s, t, h, ell)
        for s in range(1, most + 1)
        for t in range(1, s + 1)
        for h in range(s + 1, 3 * most + 1)
        for ell in range(4)
        if Fraction(2**ell, 2**h) >= eps**2 / most**11
    }
    assert set(guesses(n, eps, PAPER, ALL_REPAIRS)) == allowed
    assert set(guesses(n, eps, PAPER, Repair.NONE)) == {guess for guess in allowed if guess.ell}


def test_a_guess_with_s_above_t_is_also_run_mirrored():
    tried = set(attempts(8, HALF, PAPER, ALL_REPAIRS))
    assert {a.guess for a in tried if a.mirrored} == {
        a.guess for a in tried if a.guess.s > a.guess.t
    }
    assert all(a._replace(mirrored=False) in tried for a in tried)


@pytest.mark.parametrize(
    ("guess", "expected"),
    [
        (Guess(1, 1, 100, 80), ["3"]),
        (Guess(1, 1, 100, 81), ["2", "3"]),
        (Guess(1, 1, 100, 82), ["2"]),
        (Guess(1, 1, 200, 120), ["1.1", "2"]),
        (Guess(1, 1, 170, 85), ["1.2", "2"]),
    ],
)
def test_a_guess_goes_to_the_printed_cases(guess, expected):
    assert list(cases(2**120, HALF, guess, PAPER)) == expected


def test_a_mirrored_attempt_reports_the_directions_of_f():
    f, attempt = Function(4, lambda x: (x ^ x >> 1) & 1), Attempt("3", Guess(2, 1, 8, 0), True)
    assert is_violation(f, run_attempt(f, HALF, attempt, Seeded(0), PRACTICAL, ALL_REPAIRS))


@pytest.mark.parametrize("eps", [0, 2, "half"])
def test_a_bad_epsilon_is_refused(eps):
    with pytest.raises(InputError, match="ε"):
        find_violation(parity(1), eps, Seeded(0), profile=PRACTICAL)


@pytest.mark.parametrize(
    ("f", "coins", "profile"),
    [(lambda x: 0, Seeded(0), PAPER), (parity(2), 0, PAPER), (parity(2), Seeded(0), "paper")],
)
def test_the_likely_mix_ups_are_named(f, coins, profile):
    with pytest.raises(InputError, match="must be"):
        find_violation(f, HALF, coins, profile=profile)
