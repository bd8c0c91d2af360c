"""`unateness test`."""

import json
import signal
import subprocess
import sys
from fractions import Fraction
from pathlib import Path

import pytest

from unateness.analysis.testing import runs
from unateness.cli.main import main
from unateness.formats.text import read_point
from unateness.reference import PRACTICAL, Counted, Seeded, Table, find_violation

BLIF = """.model m
.inputs a b carry\x1b[2J
.outputs both odd[/0] same
.names a b both
11 1
.names b carry\x1b[2J odd[/0]
10 1
01 1
.names a carry\x1b[2J same
00 1
11 1
.end
"""
CALLABLES = """import random
toss = random.Random(0)
def parity(x): return x.bit_count() & 1
def coin(x): return toss.getrandbits(1)
def zero(x): return 0
"""
XOR, MAJORITY = ("--table", "6", "-n", 2), ("--table", "e8", "-n", 3)


@pytest.fixture
def run(capsys, tmp_path, monkeypatch):
    (tmp_path / "m.blif").write_text(BLIF)
    (tmp_path / "tested_here.py").write_text(CALLABLES)
    monkeypatch.chdir(tmp_path)
    monkeypatch.syspath_prepend(tmp_path)

    def call(*arguments, seed=1):
        seeded = [] if seed is None else ["--seed", seed]
        code = main(list(map(str, ["test", "--eps", "1/4", *seeded, *arguments])))
        out, err = capsys.readouterr()
        return code, json.loads(out) if "--json" in arguments else out, err

    yield call
    sys.modules.pop("tested_here", None)


def test_a_run_is_that_of_the_library_and_its_certificate_is_right(run):
    for bits in (0x96, 0xD8, 0xE8, 0x00):
        code, found, _ = run("--table", f"{bits:02x}", "-n", 3, "--json")
        (output,), f = found["outputs"], Table(3, bits)
        counted = Counted(f)
        expected = find_violation(counted, Fraction(1, 4), Seeded(1), profile=PRACTICAL)
        assert output["queries"] == counted.queries
        assert (code, output["verdict"]) == ((1, "reject") if expected else (0, "accept"))
        if bits == 0x96 or expected:
            violation = output["violation"]
            step = 1 << violation["variable"] - 1
            up, down = (read_point(3, violation[key]) for key in ("monotone", "anti_monotone"))
            assert (f(up), f(up + step), f(down), f(down + step)) == (0, 1, 1, 0)


def test_names_are_the_sources_and_stay_text(run):
    code, found, _ = run("m.blif", "--json")
    verdicts = {output["name"]: output["verdict"] for output in found["outputs"]}
    assert (code, verdicts) == (1, {"both": "accept", "odd[/0]": "reject", "same": "reject"})
    out = run("m.blif")[1]
    for output in found["outputs"][1:]:
        name = output["violation"]["name"]
        assert name == found["inputs"][output["violation"]["variable"] - 1]
        assert name.replace("\x1b", "\\x1b") + " rises at" in out
    assert "\x1b" not in out and "1 accept, 2 reject" in out


def test_a_result_does_not_depend_on_the_other_outputs(run):
    for output in run("m.blif", "--json")[1]["outputs"]:
        assert run("m.blif", "--output", output["name"], "--json")[1]["outputs"] == [output]


def test_the_seed_that_is_chosen_is_printed_and_repeats_the_run(run):
    first, second = (run(*XOR, "--json", seed=None) for _ in range(2))
    seed = first[1]["seed"]
    assert seed != second[1]["seed"] and f"seed {seed}," in first[2]
    assert run(*XOR, "--json", seed=seed) == first


def test_the_cap_leaves_an_output_undecided_unless_the_run_has_ended(run):
    needed = run(*MAJORITY, "--json")[1]["outputs"][0]["queries"]
    assert run(*MAJORITY, "--max-queries", needed)[0] == 0
    code, found, _ = run(*MAJORITY, "--max-queries", needed - 1, "--json")
    expected = {"name": "y1", "verdict": "undecided", "queries": needed - 1, "violation": None}
    assert (code, found["outputs"]) == (3, [expected])


def test_a_rejection_outranks_an_undecided_output(run):
    both, *rejected = run("m.blif", "--json")[1]["outputs"]
    cap = min(output["queries"] for output in rejected)
    code, out, _ = run("m.blif", "--max-queries", cap)
    assert cap < both["queries"] and code == 1 and "not an accept" in out


def test_accept_says_what_it_does_not_mean(run):
    for flags, caveat in (([], "measured"), (["--profile=paper", "--eps=1"], "constants as 1")):
        code, out, _ = run("--table", "8", "-n", 2, *flags)
        words = " ".join(out.split())
        assert code == 0
        assert all(text in words for text in ("no proof", "unateness exact", "not proved", caveat))


def test_paper_states_its_budget_and_runs_only_within_the_cap(run):
    flags = ("--table", "8", "-n", 2, "--profile=paper", "--eps=1")
    _, found, _ = run(*flags, "--json")
    budget = found["budget"]
    assert found["outputs"][0]["queries"] <= budget
    code, out, _ = run(*flags, "--max-queries", budget)
    assert code == 0 and f"budget {budget:,}" in out
    code, out, err = run(*flags, "--max-queries", budget - 1)
    assert (code, out, err.count("\n")) == (2, "", 1) and f"budget of {budget:,}" in err


@pytest.mark.parametrize("profile", ["practical", "paper"])
@pytest.mark.parametrize(("table", "n"), [("1", 0), ("1", 1), ("2", 1)])
def test_fewer_than_two_variables(run, profile, table, n):
    code, out, _ = run("--table", table, "-n", n, "--profile", profile)
    assert code == 0 and "accept after 0 queries" in out


def test_long_points_are_whole_in_json_and_short_on_screen(run):
    flags = ("--callable", "tested_here:parity", "-n", 100_000)
    code, out, _ = run(*flags)
    assert code == 1 and len(out) < 1000 and max(map(len, out.splitlines())) <= 100
    violation = run(*flags, "--json")[1]["outputs"][0]["violation"]
    ends = violation["monotone"], violation["anti_monotone"]
    assert [(len(end), end.count("1") % 2) for end in ends] == [(100_000, 0), (100_000, 1)]


def test_a_function_that_is_not_deterministic_gets_no_certificate(run):
    for seed in range(40):
        code, out, err = run("--callable", "tested_here:coin", "-n", 30, seed=seed)
        assert (code, err.count("\n")) == (2, 1) and "not deterministic" in err
        assert "reject" not in out


def test_progress_goes_to_standard_error(run, monkeypatch):
    monkeypatch.setattr(runs, "PROGRESS_SECONDS", 0)
    _, _, err = run("m.blif", "--max-queries", 3, "--json")
    assert "[1/3] 2 queries to output 2" in err


@pytest.mark.parametrize(
    "flag", ["--eps=0", "--eps=2", "--seed=-1", "--seed=2^54", "--max-queries=many"]
)
def test_bad_input_gets_one_line(run, flag):
    code, out, err = run(*XOR, flag)
    assert (code, out, err.count("\n")) == (2, "", 1)


@pytest.mark.usefixtures("run")
def test_an_interrupt_leaves_the_seed_and_one_line():
    command = [Path(sys.executable).with_name("unateness"), "test", "--eps=1e-9", "--seed=7"]
    with subprocess.Popen(
        [*command, "--callable", "tested_here:zero", "-n", "1000"],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
    ) as child:
        first = child.stdout.readline()
        child.send_signal(signal.SIGINT)
        _, err = child.communicate(timeout=60)
    assert "seed 7," in first and child.returncode == 130
    assert err.endswith("unateness: interrupted\n") and "Traceback" not in err
