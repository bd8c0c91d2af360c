"""The edge tester with restarts, in the library and as `unateness test --confidence`."""

import json
from fractions import Fraction

import pytest

from unateness.cli.main import main
from unateness.reference import (
    Counted,
    Function,
    InputError,
    Seeded,
    Table,
    find_violation_with_confidence,
    is_violation,
    queries_with_confidence,
)
from unateness.reference.confidence import runs_needed

MAJORITY = ["test", "--table", "e8", "-n", "3", "--eps", "1/4", "--seed", "1"]


def test_the_runs_are_the_fewest_that_give_the_confidence():
    for k in range(1, 70):
        reached = 1 - Fraction(1, 3**k)
        assert (runs_needed(reached), runs_needed(reached + Fraction(1, 10**40))) == (k, k + 1)
    assert [runs_needed(c) for c in (1e-9, 0.99, "0.999999")] == [1, 5, 13]


@pytest.mark.parametrize(("n", "queries"), [(0, 0), (1, 0), (7, 1400), (100, 20_000)])
def test_an_accept_takes_the_queries_that_are_announced(n, queries):
    f = Counted(Function(n, lambda x: x & 1))
    assert find_violation_with_confidence(f, 0.1, Seeded(0), confidence=0.99) is None
    assert f.queries == queries_with_confidence(n, 0.1, confidence=0.99) == queries


def test_restarts_find_what_one_run_misses():
    f = Function(12, lambda x: x >> (1 + x % 2) & 1)  # a multiplexer, which is 1/8-far

    def misses(confidence):
        found = [
            find_violation_with_confidence(f, "1/8", Seeded(seed), confidence=confidence)
            for seed in range(200)
        ]
        assert all(v is None or is_violation(f, v) for v in found)
        return found.count(None)

    assert misses("0.99") <= 2 < misses("2/3") <= 200 / 3


@pytest.mark.parametrize("confidence", [0, 1, -1, 99, "high", None])
def test_a_confidence_out_of_range_is_refused(confidence):
    with pytest.raises(InputError, match="the confidence must be"):
        find_violation_with_confidence(Table(1, 2), 1, Seeded(0), confidence=confidence)


def test_the_command_says_what_an_accept_means(capsys):
    assert main([*MAJORITY, "--confidence", "0.99"]) == 0
    out, err = capsys.readouterr()
    words = " ".join(out.split())
    assert "confidence 99/100, budget 240 queries" in words and "accept after 240" in words
    assert "at least 1/4 of" in words and "with probability at least 99/100." in words
    assert err == ""


@pytest.mark.parametrize("profile", [[], ["--profile", "proved"]])
def test_the_json_has_the_confidence(capsys, profile):
    assert main(
        ["test", "--formula=a ^ b", "--eps=1/4", "--confidence=0.99999", "--json", *profile]
    )
    found = json.loads(capsys.readouterr().out)
    shown = [found[key] for key in ("profile", "tester", "confidence", "budget")]
    assert shown == ["proved", "edge", "99999/100000", 11 * 32]
    assert found["outputs"][0]["verdict"] == "reject"


def test_the_default_stays_practical_and_says_what_a_guarantee_costs(capsys):
    assert main([*MAJORITY, "--json"]) == 0
    found = json.loads(capsys.readouterr().out)
    assert (found["profile"], found["confidence"]) == ("practical", None)
    assert "--confidence 0.99 takes 240 queries" in found["notes"][-1]


@pytest.mark.parametrize(("flag", "budget"), [("--confidence=0.99", 240), ("--profile=proved", 48)])
def test_a_cap_below_the_budget_gets_a_warning_before_any_query(capsys, monkeypatch, flag, budget):
    assert main([*MAJORITY, flag, f"--max-queries={budget}"]) == 0
    assert capsys.readouterr().err == ""
    printed, ask = [], Counted.__call__

    def watched(f, x):
        printed.append(capsys.readouterr().err)
        return ask(f, x)

    monkeypatch.setattr(Counted, "__call__", watched)
    assert main([*MAJORITY, flag, f"--max-queries={budget - 1}"]) == 3
    assert f"takes {budget} queries, above --max-queries {budget - 1}" in printed[0]


@pytest.mark.parametrize(
    "flags",
    [
        *([f"--confidence={text}"] for text in ("0", "1", "99", "99%", "1/0", "")),
        *(["--confidence=0.9", f"--profile={name}"] for name in ("practical", "paper")),
    ],
)
def test_bad_input_gets_one_line(capsys, flags):
    assert main([*MAJORITY, *flags]) == 2
    out, err = capsys.readouterr()
    assert (out, err.count("\n")) == ("", 1) and "--confidence" in err
