"""The ops `count` and `plan` say what the reference's tester does."""

from collections import Counter
from fractions import Fraction
from itertools import product
from random import Random

import pytest

from unateness.checks.conformance import assert_conforms, planning
from unateness.checks.conformance.answers import COUNTS, answer
from unateness.checks.conformance.cases import PLANS, sample
from unateness.formats.protocol import blank
from unateness.reference import ALL_REPAIRS, PAPER, Guess, Repair, Seeded, Table, capital_lambda
from unateness.reference.counts import Profile
from unateness.reference.figures import check_revealing, find_revealing, get_revealing_edges
from unateness.reference.tester import attempts, guesses

HALF = Fraction(1, 2)


@pytest.mark.parametrize("repairs", [Repair.NONE, ALL_REPAIRS])
def test_the_plans_are_the_tester_s_attempts(repairs):
    made = {
        (case, *((t, s) if mirrored else (s, t)), h, ell)
        for case, (s, t, h, ell), mirrored in attempts(8, HALF, PAPER, repairs)
    }
    box = product(range(1, 10), range(1, 10), range(1, 26), range(5))
    planned = {(case, *g) for g in box for case in planning.plan(blank(8), HALF, *g, repairs)}
    assert planned == made and {case for case, *_ in made} == {"2", "3"}


def test_the_bound_on_h_is_the_tester_s():
    eps = Fraction(1, 2**16)
    tried = {g.h for g in guesses(2, eps, PAPER, Repair.NONE) if g.s == 1}
    is_tried = (h for h in range(200) if planning.is_tried(2, eps, Guess(1, 1, h, 1), Repair.NONE))
    assert set(is_tried) == tried and max(tried) < 3 * capital_lambda(2, eps)


def test_a_default_run_meets_every_plan():
    seen = Counter(tuple(answer(call)) for call in sample("plan", Random("0 plan"), PLANS))
    assert seen.keys() >= {(), ("1.1", "2"), ("1.2", "2"), ("2",), ("2", "3"), ("3",)}


def test_every_count_that_a_request_replaces_has_its_formula_tested():
    elsewhere = {"ae_subsets", "persistence_rounds"}  # their figures run at the paper's counts
    given = {count for key in COUNTS.keys() - elsewhere for count in COUNTS[key]}
    assert given <= set(planning.FORMULAS.values())


@pytest.mark.parametrize("repairs", [Repair.NONE, ALL_REPAIRS])
def test_the_counts_of_figure_10_are_those_that_its_run_asks_for(repairs):
    asked = {}

    class Watching(Profile):
        def count(self, count, **values):
            asked.setdefault(count, super().count(count, **values))
            return 1 if count is check_revealing.THRESHOLD else 6

    options = {"profile": Watching("watching"), "repairs": repairs}
    find_revealing.find_revealing(Table(3, 0x96), {1, 2, 3}, 2, HALF, Seeded(0), **options)
    keys = (HALF, 1, 1, 1, 1, repairs, 2, HALF, 1)
    names = {name: k for name, k in planning.FORMULAS.items() if name.startswith("find_")}
    assert asked == {k: planning.count(blank(3), name, *keys) for name, k in names.items()}
    assert get_revealing_edges.ROUNDS in asked


def test_floating_point_will_do_in_python_and_invented_counts_will_not():
    assert_conforms("count", lambda f, **keys: planning.count(f, **keys) * (1 + 1e-12))
    with pytest.raises(AssertionError, match="count: wrong-answer"):
        assert_conforms("count", lambda f, **keys: 10)
    with pytest.raises(AssertionError, match="count: protocol-error"):
        assert_conforms("count", lambda f, **keys: float("nan"))
    with pytest.raises(AssertionError, match="plan: wrong-answer"):
        assert_conforms("plan", lambda f, **keys: ["3"])
