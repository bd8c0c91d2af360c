from fractions import Fraction
from itertools import count, pairwise

import pytest

from experiments import held_out
from experiments.families.simple import Junta
from unateness.reference import PAPER, PRACTICAL, Counted, Seeded, Table, find_violation, tester
from unateness.reference.counts import EPS, N


def test_no_factor_changes_a_power_of_n_or_epsilon():
    for name in PRACTICAL.factors:
        assert not (PRACTICAL.expression(name) / name.powers).has(N, EPS)


@pytest.mark.parametrize("eps", [Fraction(1), Fraction(1, 3), Fraction(1, 1000)])
def test_the_passes_end_at_epsilon(eps):
    assert tester.passes(eps, PAPER) == [eps]
    passes = tester.passes(eps, PRACTICAL)
    assert (passes[-1], passes[0] > Fraction(1, 3)) == (eps, True)
    assert all(a / b == Fraction(3, 2) for a, b in pairwise(passes))


def test_each_pass_runs_its_attempts_at_its_own_epsilon(monkeypatch):
    calls = []
    monkeypatch.setattr(tester, "run_attempt", lambda _, *rest: calls.append(rest[:2]))
    find_violation(Table(4, 0), "1/6", Seeded(0), profile=PRACTICAL)
    assert calls == [
        (eps, attempt)
        for eps in (Fraction(3, 8), Fraction(1, 4), Fraction(1, 6))
        for attempt in tester.attempts(4, eps, PRACTICAL, tester.ALL_REPAIRS)
    ]


def test_a_small_epsilon_costs_nothing_on_a_far_function():
    f = Counted(Junta(1000, 0, Table(2, 0x6)), limit=200_000)
    assert find_violation(f, "1/1000000", Seeded(0), profile=PRACTICAL) is not None


def test_the_confidence_bound():
    bound = held_out.lower_bound
    assert bound(20, 20) == int(1000 * 0.05 ** (1 / 20)) / 1000
    assert bound(1, 10) == int(1000 * (1 - 0.95 ** (1 / 10))) / 1000
    assert bound(0, 10) == 0


def test_the_measurement_passes_a_far_function_and_can_fail():
    half, xor, majority = Fraction(1, 2), Table(2, 0x6), Table(3, 0xE8)
    assert held_out.rejected("", [(Junta(100, 5, xor), Fraction(1, 4))], 20, count())
    assert not held_out.rejected("", [(xor, half), (majority, half)], 10, count())
    assert not held_out.accepted("", [majority, xor], half, count())
