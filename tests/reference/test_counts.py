from fractions import Fraction

import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

from unateness.reference import PAPER, PRACTICAL, Guess, InputError, capital_lambda
from unateness.reference.counts import LOG, THIRD, evaluate, root_over
from unateness.reference.figures import (
    ae_search,
    case_1_1,
    case_1_2,
    case_2,
    case_3,
    check_persistence,
    check_revealing,
    find_revealing,
    get_revealing_edges,
)
from unateness.reference.rounding import at_least, ceil, floor, share


def test_roundings_are_exact_where_floats_are_not():
    assert ceil(evaluate(THIRD**2, n=1000)) == floor(evaluate(THIRD**2, n=1000)) == 100
    assert ceil(evaluate(THIRD**2, n=10**60 + 1)) == 10**40 + 1
    assert floor(evaluate(LOG, n=2**400 - 1)) == 399
    assert at_least(evaluate(LOG, n=2**400 + 1), 400)
    assert not at_least(400, evaluate(LOG, n=2**400 + 1))


@given(st.integers(2, 10**9), st.integers(1, 20))
def test_roundings_against_integer_arithmetic(n, level):
    draws, size = PAPER.count(ae_search.DRAWS, n=n), root_over(n, level)
    assert 2 ** (draws - 1) < n**4 <= 2**draws
    assert ((size - 1) << level) ** 2 < n <= (size << level) ** 2


def test_lambda():
    assert capital_lambda(8, Fraction(1, 4)) == 10
    assert capital_lambda(9, Fraction(1, 4)) == 11
    assert capital_lambda(2, Fraction(1)) == 2


# n = 2^6, so log n = 6, √n = 8 and n^(1/3) = 4; ε = 1/2, so Λ = 14.
VALUES = Guess(s=3, t=1, h=7, ell=5).values(64, Fraction(1, 2)) | {
    "xi": Fraction(1, 8),
    "m": 2,
    "delta": Fraction(1, 3),
    "gamma": Fraction(1, 5),
    "d": 4,
    "alpha": Fraction(1, 7),
    "sigma": Fraction(1, 11),
    "eta": Fraction(1, 20),
    "half_hidden": 16,
}


@pytest.mark.parametrize(
    ("count", "printed"),
    [
        (check_persistence.ROUNDS, 6**4 * 8),
        (ae_search.DRAWS, 24),
        (case_1_1.SEARCHES, 16 * 14**13 * 4),
        (case_1_2.WIDE_SEARCHES, 16 * 14**11 * 36 * 4),
        (case_1_2.SETS, 4 * 6**3 // (2 * 2)),
        (case_1_2.NARROW_SEARCHES, 16 * 6),
        (get_revealing_edges.ROUNDS, 36 * 3),
        (check_revealing.INDICES, 36 * 5),
        (check_revealing.SUBSETS, 36 * 3),
        (check_revealing.THRESHOLD, 27),
        (find_revealing.ETA_1, Fraction(1, 20)),
        (find_revealing.GAMMA_1, Fraction(1, 4000)),
        (find_revealing.DELTA_1, Fraction(1, 20)),
        (find_revealing.PARTS, 400),
        (find_revealing.DENSITY, Fraction(2, 7 * 6 * 4 * 6)),
        (find_revealing.REPAIRED_DENSITY, Fraction(2, 7 * 16 * 4 * 6)),
        (find_revealing.POINTS, 36 * 11),
        (find_revealing.PARTITIONS, 36 * 20),
        (case_2.MISSED, Fraction(16, 4 * 6)),
        (case_2.INFLUENCE, Fraction(4, 4 * 32 * 14**13)),
        (case_2.SEARCHES, 8 * 14**14 * 4),
        (case_3.REPEATS, 2 * 8 * 36 // 32),
        (case_3.WIDE_SEARCHES, 64 * 36),
        (case_3.SETS, 4),
        (case_3.NARROW_SEARCHES, 16 * 36),
    ],
    ids=lambda value: getattr(value, "name", ""),
)
def test_each_count_is_the_printed_one(count, printed):
    assert PAPER.value(count, **VALUES) == sympy.Rational(printed)


def test_practical_keeps_the_powers_of_n_and_epsilon():
    def searches(n, eps):
        return PRACTICAL.value(case_1_1.SEARCHES, n=n, eps=eps)

    assert searches(8000, Fraction(1, 6)) == searches(1000, Fraction(1, 2)) * 4 * 9


def test_m_is_the_greatest_power_of_two_that_fits():
    sizes = [case_1_1.preprocessed_size(n, Guess(1, 1, 2, 6)) for n in (64, 65, 512, 513)]
    assert sizes == [8, 4, 4, 2]


def test_a_float_is_read_as_it_prints():
    assert share("ε", 0.1) == share("ε", "1/10") == Fraction(1, 10)


@pytest.mark.parametrize("bad", [0, -1, 2, "x", "1/0", float("nan"), None])
def test_bad_shares_are_refused(bad):
    with pytest.raises(InputError, match="ε must be"):
        share("ε", bad)
