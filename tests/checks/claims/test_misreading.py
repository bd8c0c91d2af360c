"""A sweep loses nothing that a claim says, and a batch is not taken for one function."""

from fractions import Fraction

import numpy as np
import pytest

from unateness.checks.claims import measure, sweep
from unateness.reference import InputError, Table

RARE = Table(4, 0x1234)


def everywhere(f):
    return np.ones(len(f), bool)


@pytest.mark.parametrize("vectorised", [False, True])
@pytest.mark.parametrize("end", [None, True, (True, "why")])
def test_what_a_generator_returns_is_its_last_case(vectorised, end):
    def returning(last):
        def claim(f):
            yield f(0) <= 1
            return last(f)

        return sweep(claim, 2, vectorised=vectorised)

    assert returning(lambda f: end)
    found = returning(lambda f: (f(1) == 0, "why"))
    assert (found.counterexample, found.witness) == (Table(2, 2), "why")
    assert returning(lambda f: (f(x) == 0 for x in [2])).counterexample == Table(2, 4)
    with pytest.raises(InputError, match="returned a value of type str"):
        returning(lambda f: "fails")


def test_a_batch_compares_with_a_table_function_by_function():
    for claim in (lambda f: (f != RARE) & everywhere(f), lambda f: ~(RARE == f)):  # noqa: SIM300
        assert sweep(claim, 4, vectorised=True).counterexample == RARE
        assert sweep(claim, 3, vectorised=True)


def by_match(f):
    match f.is_unate():
        case True:
            return f(0)
    return everywhere(f)


def careless(claim):
    def caught(f):
        try:
            return claim(f)
        except Exception:
            return everywhere(f)

    return caught


@pytest.mark.parametrize("ask", [sweep, measure])
@pytest.mark.parametrize(
    "claim, cause",
    [
        (lambda f: (f.is_unate() is not True) | f(0), "`is True`"),
        (by_match, "`is True`"),
        (lambda f: (f not in {RARE}) & everywhere(f), "among tables"),
        (lambda f: {RARE: False}.get(f, True) & everywhere(f), "among tables"),
        (lambda f: (f not in [RARE]) & everywhere(f), "ambiguous"),
        (careless(lambda f: f(0) if f == RARE else everywhere(f)), "catches .*ambiguous"),
        (careless(lambda f: Fraction(f.rising(1), 8) < 1), "catches .*TypeError"),
        (careless(lambda f: f.bits > 0), "catches .*'bits'"),
        (careless(lambda f: (f.tables == RARE.bits) * 2**61 * 4 == 0), r"past 2\^62"),
    ],
)
def test_one_answer_for_a_whole_batch_is_refused(ask, claim, cause):
    with pytest.raises(InputError, match=rf"{cause}.*\(test_misreading.py:\d+\)"):
        ask(claim, 4, vectorised=True)


def test_a_claim_may_catch_errors_of_its_own():
    def claim(f, strict=True):
        try:
            bound = int("none")
        except ValueError:
            bound = 1
        return f(0) <= bound if strict is True else f(0)

    assert sweep(claim, 3, vectorised=True)
