"""The tester's attempts, against Section 5's conditions in whole numbers."""

import random
from fractions import Fraction
from functools import partial
from itertools import product

import pytest

from unateness.reference import tester
from unateness.reference.coins import Seeded
from unateness.reference.counts import PAPER, Guess, capital_lambda
from unateness.reference.cube import variables
from unateness.reference.edges import Violation
from unateness.reference.oracles import Function
from unateness.reference.practical import PRACTICAL
from unateness.reference.repairs import ALL_REPAIRS, Repair
from unateness.reference.tester import Attempt, attempts, cases, find_violation

HALF = Fraction(1, 2)


def wanted_cases(n: int, eps: Fraction, guess: Guess) -> list[str]:
    """Section 5's conditions in whole numbers, cubed where they have n^(1/3). n is a power of 2."""
    (s, t, h, ell), log = guess, n.bit_length() - 1
    low = (Fraction(2 ** (s + 1 + ell), 2**h) * capital_lambda(n, eps) ** 13 / eps**2) ** 3 <= n
    log_m = (3 * (ell - s) - log) // 3
    first = "1.1" if Fraction(2) ** (3 * (log_m + t)) >= n * log**6 else "1.2"
    large, small = 3 * (ell - t) >= 2 * log, 3 * (ell - t) <= 2 * log
    return [first] * (large and low) + ["2"] * large + ["3"] * small


def wanted_attempts(n: int, eps: Fraction) -> list[Attempt]:
    most = capital_lambda(n, eps)
    every = product(variables(most), variables(most), variables(3 * most), range(n.bit_length()))
    return [
        Attempt(case, guess, mirrored=s < t)
        for s, t, h, ell in every
        if h > max(s, t) and 2**h * eps**2 <= 2**ell * most**11
        for guess in [Guess(max(s, t), min(s, t), h, ell)]
        for case in wanted_cases(n, eps, guess)
    ]


@pytest.mark.parametrize(("n", "eps"), [(2, Fraction(1)), (8, HALF), (4, Fraction(1, 64))])
def test_every_guess_is_tried_in_each_of_its_cases(n, eps):
    assert sorted(attempts(n, eps, PAPER, ALL_REPAIRS)) == sorted(wanted_attempts(n, eps))


def test_the_printed_range_leaves_out_a_single_variable():
    assert sorted(attempts(2, HALF, PAPER, Repair.NONE)) != sorted(wanted_attempts(2, HALF))


@pytest.mark.parametrize("samples", [150, pytest.param(3000, marks=pytest.mark.long)])
def test_guesses_near_the_borders_between_the_cases(samples):
    rng = random.Random(0)
    for _ in range(samples):
        log = rng.choice([120, 121, 122])
        t = rng.randint(1, 4)
        s, ell = t + rng.randint(0, 3), 2 * log // 3 + t + rng.randint(-2, 20)
        guess = Guess(s, t, s + ell + rng.randint(63, 68), ell)
        assert list(cases(2**log, HALF, guess, PAPER)) == wanted_cases(2**log, HALF, guess)


def test_the_attempts_are_made_in_order_up_to_the_first_violation(monkeypatch):
    f, coins = Function(64, lambda x: 0), Seeded(0)
    profile = PRACTICAL.fixing({tester.LEAST_M: 3})
    plan = list(attempts(f.n, HALF, profile, ALL_REPAIRS))
    assert len({attempt.case for attempt in plan}) == 4
    expected = [("0", 0, (coins,), {"profile": profile})]
    for case, guess, mirrored in plan:
        options = {"profile": profile} | ({} if case == "1.1" else {"repairs": ALL_REPAIRS})
        expected.append((case, int(mirrored), (HALF, guess, coins), options))

    def figure(case, g, *arguments, **options):
        calls.append((case, g(0), arguments, options))
        return Violation(1, 2, 4) if len(calls) == stop + 1 else None

    for case in ("0", "1.1", "1.2", "2", "3"):
        monkeypatch.setattr(tester, "case_" + case.replace(".", "_"), partial(figure, case))
    results = [Violation(1, 4, 2) if attempt.mirrored else Violation(1, 2, 4) for attempt in plan]
    for stop, result in enumerate([Violation(1, 2, 4), *results, None]):
        calls = []
        assert find_violation(f, HALF, coins, profile=profile) == result
        assert calls == expected[: stop + 1]
