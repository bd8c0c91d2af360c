"""The profile `proved`, in the library and in the commands."""

import json
from fractions import Fraction

import pytest

from unateness.analysis.budget.proved import proved_budget
from unateness.cli.main import main
from unateness.reference import (
    PAPER,
    PRACTICAL,
    PROVED,
    Counted,
    Function,
    Seeded,
    Table,
    distance_to_unate,
    find_violation,
    is_violation,
    law_of,
)
from unateness.reference.counts import evaluate
from unateness.reference.edge_tester import EDGE_TESTER_QUERIES
from unateness.reference.proved import runs_edge_tester

TENTH = Fraction(1, 10)
MAJORITY = ("--table", "e8", "-n", "3", "--profile", "proved", "--seed", "1")


def test_every_function_of_three_variables_is_judged_as_the_theorem_says():
    rejected = []
    for bits in range(256):
        f = Table(3, bits)
        distance = distance_to_unate(f)
        found = find_violation(f, distance or 1, Seeded(bits), profile=PROVED)
        assert found is None or is_violation(f, found)
        rejected += [found is not None] if distance else []
    assert len(rejected) == 152 and 3 * sum(rejected) >= 2 * len(rejected)


def test_the_exact_chance_on_the_parity_of_two_variables():
    """Every edge is bichromatic, so each two turns reject with probability 1/2."""
    law = law_of(lambda coins: find_violation(Table(2, 6), 1, coins, profile=PROVED) is None)
    assert law == {True: Fraction(1, 4), False: Fraction(3, 4)}


def test_one_rare_violation_among_many_variables_is_found():
    f = Function(30, lambda x: x & 0b11111 in (0b11101, 0b11110))  # 1/32-far
    found = [find_violation(f, "1/32", Seeded(seed), profile=PROVED) for seed in range(9)]
    assert sum(v is not None for v in found) >= 6


def test_the_queries_of_an_accept():
    f = Counted(Function(100, lambda x: 0))
    assert find_violation(f, TENTH, Seeded(0), profile=PROVED) is None
    assert f.queries == proved_budget(100, TENTH).queries == 4000


@pytest.mark.parametrize(
    ("n", "tester"),
    [(2, "edge"), (2**600 - 1, "edge"), (2**600, "edge"), (2**1135, "edge"), (2**1136, "paper")],
    ids=["2", "2^600-1", "2^600", "2^1135", "2^1136"],
)
def test_the_tester_with_the_smaller_bound_runs(n, tester):
    found = proved_budget(n, TENTH)
    assert found.tester == tester
    assert found.queries <= evaluate(EDGE_TESTER_QUERIES, n=n, eps=TENTH)
    assert not any(runs_edge_tester(n, TENTH, profile) for profile in (PAPER, PRACTICAL))


def test_the_command_says_which_tester_ran(capsys):
    assert main(["test", *MAJORITY, "--eps", "1/4"]) == 0
    out = " ".join(capsys.readouterr().out.split())
    assert "(the edge tester), budget 48 queries" in out and "not proved" not in out
    for profile, tester, budget in (("proved", "edge", 48), ("practical", "paper", None)):
        main(["test", *MAJORITY, "--eps", "1/4", "--json", "--profile", profile])
        found = json.loads(capsys.readouterr().out)
        assert (found["tester"], found["budget"]) == (tester, budget)


def test_a_run_that_the_cap_stops_is_undecided(capsys):
    assert main(["test", *MAJORITY, "--eps", "1/4", "--max-queries", "10"]) == 3
    assert "budget 48 but cap 10 queries" in capsys.readouterr().out


def test_the_budget_says_which_tester_runs(capsys):
    main(["budget", "-n", "100", "--eps", "0.1"])
    assert "the edge tester here, with ≤ 4,000 queries" in capsys.readouterr().out
    main(["budget", "-n", "1", "--eps", "0.1", "--json"])
    assert json.loads(capsys.readouterr().out)["proved"] == {"tester": None, "queries_at_most": "0"}
