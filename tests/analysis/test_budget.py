"""`unateness budget`: its bounds against the tester's own attempts, and against counted runs."""

import json
import random
from collections import Counter
from fractions import Fraction
from itertools import product

import pytest

from unateness.analysis.budget import crossings
from unateness.analysis.budget.listed import CASES, attempt_cost, listed_budget, total
from unateness.analysis.budget.paper import Plan, paper_budget
from unateness.cli.main import main
from unateness.formats.parameters import read_eps, read_whole, write_whole
from unateness.reference import (
    ALL_REPAIRS,
    PAPER,
    PRACTICAL,
    Counted,
    Function,
    Guess,
    Seeded,
    find_violation,
    tester,
)
from unateness.reference.figures import find_revealing
from unateness.reference.tester import Attempt, attempts, cases, run_attempt

ONE, HALF, TENTH = Fraction(1), Fraction(1, 2), Fraction(1, 10)


def unate_functions(n):
    rules = (lambda x: 0, lambda x: x & 1, lambda x: 2 * x.bit_count() > n)
    return [Function(n, rule) for rule in rules]


@pytest.fixture
def budget(capsys):
    return lambda *arguments: (main(["budget", *arguments]), *capsys.readouterr())


@pytest.mark.parametrize(("n", "eps"), [(2, ONE), (3, ONE), (4, HALF), (5, ONE)])
def test_the_closed_form_has_the_listed_attempts_and_bounds_their_sum(n, eps):
    listed, closed = listed_budget(PAPER, n, eps), paper_budget(n, eps)
    for case in CASES:
        assert closed[case].attempts == listed[case].attempts
        assert listed[case].queries <= closed[case].queries <= 8 * listed[case].queries


@pytest.mark.parametrize(("n", "eps"), [(8, HALF), (9, ONE), (23, ONE), (3, TENTH)])
def test_the_attempts_are_counted_exactly(n, eps):
    listed = Counter(attempt.case for attempt in attempts(n, eps, PAPER, ALL_REPAIRS))
    assert listed == Counter({c: paper_budget(n, eps)[c].attempts for c in CASES[1:]})


@pytest.mark.parametrize("n", [2**52, 3 * 2**53])
def test_case_1_is_counted_exactly_where_it_first_occurs(n):
    """It needs a small s and a great h. The box that is listed has room to spare on both sides."""
    plan, listed, borders = Plan(n, ONE), Counter(), set()
    for ell, s, t, below in product(range(33, n.bit_length()), range(1, 6), range(1, 6), range(5)):
        if t <= s:
            for case in cases(n, ONE, Guess(s, t, plan.top(ell) - below, ell), PAPER):
                listed[case] += 1 if s == t else 2
                borders |= {case} if s == 5 or below == 4 or ell == 33 else set()
    assert not borders & {"1.1", "1.2"}
    for case in ("1.1", "1.2"):
        assert paper_budget(n, ONE)[case].attempts == listed[case] > 0


@pytest.mark.parametrize(("n", "eps"), [(2**54, ONE), (10**30, TENTH), (2**300, HALF)])
def test_no_attempt_costs_more_than_it_is_charged(n, eps):
    plan, rng, dearest = Plan(n, eps), random.Random(0), Counter()

    def near(*values):
        return rng.choice(values) + rng.choice([0, 0, 0, 1, -1, rng.randint(-9, 9)])

    for _ in range(250):
        ell, t = near(plan.last_ell, plan.small + 1, plan.large + 1, 0), near(1)
        s, h = near(t, t, plan.reach - plan.low, plan.most), near(plan.top(ell))
        if 1 <= t <= s <= plan.most and s < h <= plan.top(ell) and 0 <= ell <= plan.last_ell:
            guess = Guess(s, t, h, ell)
            for case in cases(n, eps, guess, PAPER):
                cost = attempt_cost(PAPER, n, eps, Attempt(case, guess, mirrored=False))
                dearest[case] = max(dearest[case], cost)
    for case in CASES[1:]:
        assert 0 < dearest[case] <= plan.dearest(case)
        assert case == "1.2" or plan.dearest(case) <= 2 * dearest[case]


@pytest.mark.parametrize(("n", "eps"), [(2, ONE), (9, Fraction(1, 4)), (40, HALF)])
def test_counted_runs_stay_within_each_case_of_practical(n, eps, monkeypatch):
    bounds, runs, queries = listed_budget(PRACTICAL, n, eps), Counter(), Counter()

    def watched(f, eps, attempt, *rest):
        before = f.queries
        assert run_attempt(f, eps, attempt, *rest) is None
        runs[attempt.case] += 1
        queries[attempt.case] += f.queries - before

    monkeypatch.setattr(tester, "run_attempt", watched)
    for f in map(Counted, unate_functions(n)):
        runs.clear()
        queries.clear()
        find_violation(f, eps, Seeded(n), profile=PRACTICAL)
        runs["0"], queries["0"] = 1, f.queries - queries.total()
        for case in CASES:
            assert runs[case] == bounds[case].attempts
            assert queries[case] <= bounds[case].queries


def test_case_2_allows_for_a_number_of_points_far_below_1():
    """Each round then has one point, however small the unrounded number is."""
    factors = {find_revealing.POINTS: Fraction(1, 10**6), find_revealing.PARTITIONS: 3000}
    profile = type(PAPER)("few points", {**PRACTICAL.factors, **factors}, 1)
    f, attempt = Counted(Function(8, lambda x: 0)), Attempt("2", Guess(1, 1, 2, 3), mirrored=False)
    run_attempt(f, ONE, attempt, Seeded(0), profile, ALL_REPAIRS)
    assert 3000 < f.queries <= attempt_cost(profile, 8, ONE, attempt)


def test_a_counted_run_of_paper_is_near_its_bound():
    for f in map(Counted, unate_functions(2)):
        find_violation(f, ONE, Seeded(0), profile=PAPER)
        assert f.queries <= total(paper_budget(2, ONE)) <= 2 * f.queries


def test_a_crossing_comes_after_a_relapse():
    for relapse in (52, 56, 100, 400):
        wins = {*range(50, 1001)} - {relapse}
        assert crossings.last_crossing(wins.__contains__, 1, 1000).first == relapse + 1
    assert crossings.last_crossing(lambda k: k < 900, 1, 1000) is None


def test_the_json_is_exact_at_the_greatest_n_and_the_crossings_are_crossings(budget):
    code, out, _ = budget("-n", "2^2048", "--eps", "0.1", "--json")
    found = json.loads(out)
    assert (code, int(found["n"]), found["eps"]) == (0, 2**2048, "1/10")
    for profile in found["profiles"].values():
        assert tuple(profile["cases"]) == CASES
        each = [int(case["queries_at_most"]) for case in profile["cases"].values()]
        assert sum(each) == int(profile["queries_at_most"]) > 2**1024
    n, log = found["beats_table"]["from_n"], found["beats_linear"]["from_log_n"]
    before, at = (total(paper_budget(m, TENTH)) for m in (n - 1, n))
    assert before >= 2 ** (n - 1) and at < 2**n
    before, at = (total(paper_budget(2**k, TENTH)) for k in (log - 1, log))
    assert before >= 40 * 2 ** (log - 1) and at < 40 * 2**log


@pytest.mark.long
def test_at_one_tenth_each_crossing_is_the_only_one():
    table, linear = crossings.table_crossing(TENTH), crossings.linear_crossing(TENTH)
    for k in range(2, crossings.MAX_LOG + 1):
        assert crossings.beats_table(k, TENTH) == (k >= table.first)
        assert crossings.beats_linear(2**k, TENTH) == (k >= linear.first)


def test_the_page_shows_what_paper_gives(budget, root):
    page = (root / "docs" / "tester.md").read_text(encoding="utf-8")
    out = budget("-n", "100", "--eps", "0.1")[1]
    assert "no guess is in this case" in out and "upper bound" in out
    crossed = [line for line in out.splitlines() if line.startswith("  below")]
    assert len(crossed) == 2 and all(line in page for line in crossed)


def test_nothing_is_queried_below_two_variables():
    for n in (0, 1):
        assert total(paper_budget(n, HALF)) == total(listed_budget(PRACTICAL, n, HALF)) == 0


@pytest.mark.parametrize(
    ("n", "eps", "cause"),
    [
        *((n, "1/2", "whole number") for n in ("-1", "", "1.5", "2^", "2^-1", "3^4", "٣")),
        *((n, "1/2", "limit of 2^2048") for n in ("2^2049", "10^999999999", "9" * 5000)),
        *(("8", eps, "ε must be") for eps in ("0", "3/2", "1/0", "nan", "1e-999999999", "")),
        ("8", "1e-31", "limit of 1e-30"),
    ],
    ids=lambda text: text[:16],
)
def test_bad_input_gets_one_line(budget, n, eps, cause):
    code, out, err = budget(f"-n={n}", f"--eps={eps}")
    assert (code, out, err.count("\n")) == (2, "", 1) and cause in err and len(err) < 200


def test_numbers_are_read_exactly_and_rounded_up():
    assert {read_eps(text) for text in ("0.1", ".1", "1e-1", "1/10")} == {TENTH}
    assert [read_whole("n", text) for text in ("0", "007", "2^10", "10^3")] == [0, 7, 1024, 1000]
    shown = map(write_whole, (10**12 - 1, 10**12, 10**12 + 1, 10**13 - 1))
    assert list(shown) == ["999,999,999,999", "1.000e12", "1.001e12", "1.000e13"]
