"""`trace`, from Python and as a command."""

import json
import sys
from fractions import Fraction
from functools import partial
from xml.etree import ElementTree

import pytest

from unateness import reference
from unateness.analysis import trace
from unateness.analysis.tracing.arguments import arguments_of
from unateness.checks.tracing.recording import FIGURES
from unateness.cli.main import main
from unateness.reference import Counted, Edge, Function, InputError, Recorded, Seeded, Table

MAJORITY, PARITY = Table(3, 0xE8), Table(4, 0x6996)
HALF = Fraction(1, 2)


class NoFlags(dict):
    def __missing__(self, key):
        return None


def command(capsys, line):
    code = main(["trace", *line.split()])
    return code, *capsys.readouterr()


def test_a_binary_search_step_by_step(capsys):
    code, out, _ = command(capsys, "binary_search --table e8 -n 3 --x 000 --order 1,2,3 --json")
    found = json.loads(out)
    assert [(e["kind"], e.get("point"), e.get("value"), e["line"]) for e in found["events"]] == [
        ("query", "000", 0, "1"),
        ("query", "111", 1, "1"),
        ("query", "110", 1, "4"),
        ("query", "100", 0, "4"),
        ("return", None, None, "5"),
    ]
    assert (code, found["result"]) == (0, {"variable": 2, "point": "100"})


@pytest.mark.parametrize("name", FIGURES)
def test_the_trace_of_each_figure_is_the_plain_run(name, capsys):
    given = arguments_of(FIGURES[name], 4, NoFlags())
    asked, coins = [], Recorded(Seeded(7))
    f = Function(4, lambda x: asked.append(x) or PARITY(x))
    result = FIGURES[name](f, **given, **({} if name == "binary_search" else {"coins": coins}))
    found = trace(FIGURES[name], PARITY, seed=7, **given)
    of_kind = {k: [e for e in found.events if e["kind"] == k] for k in ("query", "draw")}
    assert (found.result, found.complete) == (result, True)
    assert [int(e["point"][::-1], 2) for e in of_kind["query"]] == asked
    assert [e["of"] for e in of_kind["draw"]] == [draw.kind for draw in coins.draws]
    if name not in ("case_0", "find_violation"):  # which the paper does not print
        assert all(e["line"] for e in of_kind["query"] + of_kind["draw"])
    code, out, _ = command(capsys, f"{name} --table 6996 -n 4 --seed 7 --json")
    assert (code, json.loads(out)["events"]) == (0, found.events)


def test_calls_are_nested_and_have_the_lines_of_their_own_figure():
    events = trace(reference.preprocess, PARITY, [1, 2, 3], HALF).events
    places = {(e["depth"], e.get("name") or e.get("of") or "f", e["line"]) for e in events}
    assert {(0, "check_persistence", "3"), (1, "point", "1(a)"), (1, "subset", "1(b)")} < places
    assert {(1, "binary_search", "1(b)"), (2, "f", "1")} < places
    assert events[0]["arguments"] == {"order": [1, 2, 3], "xi": "1/2"}  # though it shrinks later
    lines = [e["line"] for e in trace(reference.ae_search, Table(2, 0xA), 0, {1}).events]
    assert lines == ["1", *"2222", *"3333", "4", "4"]


def test_a_long_loop_folds_and_says_what_it_hides():
    found = trace(reference.check_persistence, Table(4, 0), [1, 2], Fraction(1, 8))
    assert "… 125 calls, 375 draws, 250 queries" in found.text()
    assert len(found.text().splitlines()) < 30 < 128 * 7 < len(found.text(False).splitlines())


def test_a_run_stops_at_the_limit_and_leaves_python_as_it_was(capsys):
    code, out, _ = command(capsys, "6 --table 0000 -n 4 --profile paper --max-steps 500")
    assert code == 3 and "stopped at the limit" in out and sys.getprofile() is None


def along(f, x, i):
    return f(x) != f(x ^ 1 << i - 1)


def mine(f, coins, tries):
    for _ in range(tries):
        x = coins.point(f.n)  # line 7
        if along(f, x, 1):
            return reference.binary_search(f, x, [1])
    return None


def default(f, coins):
    print("noise")
    return mine(f, coins, 9)


def failing(f):
    return f(0) / 0


def test_a_function_of_one_s_own():
    found = trace(mine, PARITY, 3, seed=2)
    assert found.result == mine(PARITY, Seeded(2), 3)
    shown = [(e["depth"], e.get("name", e["kind"])) for e in found.events if e["kind"] != "return"]
    asks = [(1, "query")] * 2
    assert shown == [(0, "draw"), (0, "along"), *asks, (0, "binary_search"), *asks]
    assert found.events[0]["line"] == "7" and found.events[2]["source"].startswith("test_trace.py:")
    for same in (trace(mine, PARITY, Seeded(2), 3), trace(partial(mine, tries=3), PARITY, seed=2)):
        assert same.events == found.events
    with pytest.raises(ZeroDivisionError):
        trace(failing, PARITY)
    with pytest.raises(InputError, match=r"takes \(f, coins, tries\)"):
        trace(mine, PARITY)


def test_what_the_oracle_does_inside_is_not_part_of_the_run():
    f = Counted(Function(3, lambda x: bool(reference.binary_search(MAJORITY, x, [1]))))
    assert len(trace(reference.binary_search, f, 0, [1]).events) == f.queries + 1 == 3


def test_the_command_runs_a_function_of_one_s_own(capsys):
    code, out, err = command(capsys, "test_trace:default --table 6996 -n 4 --json")
    assert (code, json.loads(out)["result"]["variable"], err) == (0, 1, "noise\n")


def test_the_cube(capsys, tmp_path):
    found = trace(reference.binary_search, MAJORITY, 0, [1, 2, 3])
    command(capsys, f"1 --table e8 -n 3 --svg {tmp_path}/run.svg")
    assert found._repr_svg_() == (tmp_path / "run.svg").read_text(encoding="utf-8")
    parts = list(ElementTree.fromstring(found.svg()))
    names = {(p.get("x"), p.get("y")): p.text for p in parts if p.tag.endswith("text")}

    def marked(key, value, x="cx", y="cy"):
        return {names[p.get(x), p.get(y)] for p in parts if p.get(key) == value and p.get(x)}

    assert marked("r", "26") == {"000", "111", "110", "100"}
    assert marked("fill", "#222") == {"110", "101", "011", "111"}
    assert found.result == Edge(0b001, 2)
    assert [marked("stroke-width", "5", f"x{k}", f"y{k}") for k in "12"] == [{"100"}, {"110"}]
    assert trace(reference.binary_search, Table(6, 1), 0, [1])._repr_svg_() is None


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("4 --table e8 -n 3", "there is no figure '4'"),
        ("1 --table e8 -n 3 --x 00", "--x: a point must be 3 characters"),
        ("1 --table e8 -n 3 --order 1,9", "variable 9 is not in"),
        ("1 --table e8 -n 3 --set 1", "--set: this figure has no parameter"),
        ("2 --table e8 -n 3 --xi 2", "--xi: "),
        ("13 --table e8 -n 3 --guess 1,1", "--guess: expected s,t,h,ell"),
        ("1 --formula x6 --svg run.svg", "n ≤ 5"),
        ("test_trace:failing --table e8 -n 3", "raised ZeroDivisionError"),
    ],
)
def test_bad_input(capsys, line, message):
    code, out, err = command(capsys, line)
    assert (code, out, err.count("\n")) == (2, "", 1) and message in err
