"""The command `conform`, against programs that are right, wrong or broken."""

import json
import os
import signal
import subprocess
import sys
import time
from pathlib import Path
from xml.etree import ElementTree

import pytest

from unateness.checks.conformance import cases
from unateness.checks.conformance.answers import answer
from unateness.checks.conformance.child import Child
from unateness.checks.conformance.implementations import Fault, Outcome
from unateness.cli.main import main
from unateness.formats.protocol import ADDED, NAMES, Call
from unateness.reference import Table

UNATENESS = str(Path(sys.executable).with_name("unateness"))
ADAPTER = [sys.executable, str(Path(__file__).parent / "wrong" / "adapter.py")]
TWO_OPS = ["--op", "is_unate,is_monotone"]


@pytest.fixture(autouse=True)
def few_examples(monkeypatch):
    monkeypatch.setattr(cases, "EXAMPLES", 5)


@pytest.fixture
def conform(capsys):
    def run(flags, *command):
        code = main(["conform", "--json", *flags, "--", *map(str, command)])
        report = json.loads(capsys.readouterr().out)
        assert code == (0 if report["passed"] else 1)
        return report

    return run


def outcomes(report):
    return [op["outcome"] for op in report["ops"]]


def soon(condition):
    end = time.monotonic() + 60
    while not condition() and time.monotonic() < end:
        time.sleep(0.02)
    return condition()


def is_gone(pid_file):
    listing = ["ps", "-o", "stat=", "-p", pid_file.read_text()]
    if (stat := Path("/proc", pid_file.read_text(), "stat")).parents[1].is_dir():
        try:
            return stat.read_text().rpartition(") ")[2].startswith("Z")
        except OSError:
            return True
    return subprocess.run(listing, capture_output=True, text=True).stdout.strip()[:1] in ("", "Z")


def test_serve_agrees_on_each_kind_of_op(conform):
    report = conform(["--op", "polarity,case_1_1,replay_case_2,test"], UNATENESS, "serve")
    assert outcomes(report) == ["agreed"] * 4
    assert report["false_alarm"] == 1e-6


@pytest.mark.long
@pytest.mark.parametrize("flags", [["--seed", "1"], ["--seed", "2"], ["--deep"]])
def test_serve_agrees_on_everything(flags, tmp_path):
    command = [UNATENESS, "conform", "--json", *flags, "--", UNATENESS, "serve"]
    done = subprocess.run(command, capture_output=True, check=True, cwd=tmp_path)
    assert outcomes(json.loads(done.stdout)) == ["agreed"] * len(NAMES)
    assert list(tmp_path.iterdir()) == []


def test_one_op_is_enough_to_pass_and_none_is_not(conform, tmp_path):
    report = conform([], *ADAPTER, "right")
    assert report["passed"]
    assert outcomes(report) == ["unsupported", "agreed", *["unsupported"] * (len(NAMES) - 2)]
    assert not conform(["--op", "distance", "--junit", f"{tmp_path}/a.xml"], *ADAPTER, "x")[
        "passed"
    ]
    assert ElementTree.parse(tmp_path / "a.xml").find("testsuite").get("failures") == "1"


@pytest.mark.parametrize("unknown", ["sys.exit(1)", "reply = {'error': 'no such op'}"])
def test_a_program_that_breaks_on_an_added_op_fails_only_if_that_op_is_named(conform, unknown):
    script = f"""import json, sys
for r in map(json.loads, sys.stdin):
    knows = r['op'] == 'is_unate' and r['n'] < 2
    reply = {{'result': True}} if knows else {{'unsupported': True}}
    if r['op'] in {ADDED}: {unknown}
    print(json.dumps({{'id': r['id'], **reply}}), flush=True)"""
    assert set(outcomes(conform([], sys.executable, "-c", script))) == {"agreed", "unsupported"}
    assert not conform(["--op", f"is_unate,{ADDED[0]}"], sys.executable, "-c", script)["passed"]


def test_the_adapter_in_the_docs_passes(conform, root):
    page = (root / "docs" / "conformance.md").read_text(encoding="utf-8")
    script = page.split("```python\n")[1].split("```")[0]
    assert outcomes(conform(TWO_OPS, sys.executable, "-c", script)) == ["unsupported", "agreed"]


def test_the_scope_claims_only_what_was_answered(conform, capsys):
    (op,) = conform(["--op", "is_monotone"], *ADAPTER, "small")["ops"]
    assert (op["answered"], op["scope"]) == (
        256,
        ["only 256 requests, of n = 3, from “all of n ≤ 3”"],
    )
    assert main(["conform", "--op", "is_monotone", "--", *ADAPTER, "small"]) == 0
    words = " ".join(capsys.readouterr().out.split())
    assert f"{op['unsupported']} requests were unsupported" in words


@pytest.mark.parametrize(
    ("how", "outcome", "words"),
    [
        ("exit", "crash", "status 1. Standard error ends: out of"),
        ("killed", "crash", "signal 9"),
        ("error", "error", "no <luck>"),
        ("error-code", "protocol-error", '"error": expected a string'),
        ("unsupported-text", "protocol-error", '"unsupported": expected true'),
        ("flood", "protocol-error", "over 4 MiB"),
        ("flood-replies", "protocol-error", "no request with this id"),
        ("chatter", "protocol-error", "loading…"),
        ("bytes", "protocol-error", "not JSON"),
        ("nested", "protocol-error", "not JSON"),
        ("other-id", "protocol-error", "no request with this id"),
        ("number", "protocol-error", "expected true or false"),
        ("empty", "protocol-error", 'needs "result"'),
        ("flood-errors", "time-out", "no reply within 1 s"),
    ],
)
def test_a_fault_has_its_outcome_and_other_ops_are_still_judged(conform, how, outcome, words):
    limit = ["--timeout", "1"] if outcome == "time-out" else []
    report = conform([*TWO_OPS, *limit], *ADAPTER, how)
    assert outcomes(report) == [outcome, "agreed"]
    failure = report["ops"][0]["failure"]
    assert words in failure["rule"] and len(failure["rule"]) < 1000
    assert failure["request"]["n"] == 2


@pytest.mark.parametrize(
    ("how", "outcome"),
    [
        ("asks-for-ever", "time-out"),
        ("short-point", "protocol-error"),
        ("every-field", "wrong-answer"),
    ],
)
def test_a_tester_that_queries_badly(conform, how, outcome):
    flags = ["--op", "is_monotone,test", "--timeout", "0.5" if outcome == "time-out" else "10"]
    assert outcomes(conform(flags, *ADAPTER, how))[1] == outcome


@pytest.mark.parametrize(("how", "outcome"), [("hang", "time-out"), ("orphan", "crash")])
def test_what_the_program_started_is_ended_too(conform, tmp_path, how, outcome):
    report = conform(["--op", "is_unate", "--timeout", "2"], *ADAPTER, how, tmp_path / "pid")
    assert outcomes(report) == [outcome]
    assert soon(lambda: is_gone(tmp_path / "pid"))


@pytest.mark.parametrize("ending", [signal.SIGINT, signal.SIGTERM, signal.SIGQUIT])
def test_an_interrupted_run_cleans_up(tmp_path, ending):
    command = [UNATENESS, "conform", "--timeout", "99", "--", *ADAPTER, "hang", tmp_path / "pid"]
    with subprocess.Popen(command, stderr=subprocess.PIPE) as harness:
        assert soon((tmp_path / "pid").exists)
        harness.send_signal(ending)
        assert (harness.wait(60), harness.stderr.read()[-12:]) == (130, b"interrupted\n")
    assert soon(lambda: is_gone(tmp_path / "pid"))


def test_a_program_that_never_reads_cannot_block_the_harness():
    calls = [Call("is_unate", Table(16, 1), {})] * 100  # far more than a pipe holds
    (fault,) = Child([*ADAPTER, "deaf"], 0.2, 0.2).ask(calls)
    assert fault.outcome is Outcome.TIMEOUT


def test_a_program_that_closes_its_output_has_crashed():
    (fault,) = Child([*ADAPTER, "closed"], 30, 30).ask([Call("is_unate", Table(2, 1), {})])
    assert fault == Fault(Outcome.CRASH, "it closed its standard output")


def test_a_silent_program_is_given_up_on(conform):
    report = conform(["--timeout", "0.1", "--start-timeout", "0.1"], *ADAPTER, "deaf")
    assert set(outcomes(report)) == {"time-out"}
    assert sum("not tried" not in op["failure"]["rule"] for op in report["ops"]) == 3


def test_replies_can_come_in_any_order():
    script = (
        "import json; a, b = (json.loads(input()) for _ in 'ab')\n"
        "for r in b, a: print(json.dumps({'id': r['id'], 'result': r['f'] == '8'}), flush=True)"
    )
    calls = [Call("is_unate", Table(2, bits), {}) for bits in (8, 6)]
    child = Child([sys.executable, "-c", script], 30, 30)
    assert child.ask(calls) == [answer(call) for call in calls] == [True, False]
    child.stop()


def test_a_result_of_the_wrong_form_is_blamed_on_its_own_request():
    script = """input(); input(); print('{"id": 2, "result": 0}\\n{"id": 1, "result": true}')"""
    child = Child([sys.executable, "-c", script], 30, 30)
    first, second = child.ask([Call("is_unate", Table(2, bits), {}) for bits in (8, 6)])
    child.stop()
    assert (first, second.outcome) == (True, Outcome.PROTOCOL)


def test_a_script_of_several_lines_can_be_pasted_and_a_long_result_is_cut(capsys):
    script = (
        "import json, sys  # \x1b[2J 100% \\n\n"
        "for r in map(json.loads, sys.stdin):\n"
        "\tprint(json.dumps({'id': r['id'], 'result': '\\x2b' * 9000}), flush=True)"
    )
    assert main(["conform", "--op", "polarity", "--", sys.executable, "-c", script]) == 1
    out = capsys.readouterr().out
    assert len(out) < 6000 and out.replace("\n", "").isprintable()
    pasted = subprocess.check_output(out.split("reproduce:")[1].split("\n")[0], shell=True)
    assert json.loads(pasted) == {"id": 1, "result": "+" * 9000}


def test_a_rerun_keeps_the_time_limits(conform):
    (op,) = conform(["--op", "is_unate", "--timeout", "77"], "false")["ops"]
    assert "--timeout 77 " in op["failure"]["reproduce"]


def test_a_program_that_answers_nothing_fails_even_if_that_is_known(conform):
    assert not conform(["--op", "is_unate", "--known", "is_unate"], "false")["passed"]


@pytest.mark.parametrize("mistake", ["binary_search/far-end", "check_persistence/natural-log"])
def test_the_line_to_paste_reproduces_a_failure(conform, mistake):
    (op,) = conform(["--op", mistake.split("/")[0]], *ADAPTER, mistake)["ops"]
    failure, path = op["failure"], f"{Path(UNATENESS).parent}:{os.environ['PATH']}"
    line = subprocess.run(
        failure["reproduce"], shell=True, capture_output=True, env=os.environ | {"PATH": path}
    )
    assert failure["actual"] != failure["expected"]
    assert json.dumps(failure["actual"]).encode() in line.stdout


def test_known_failures(conform, capsys):
    report = conform([*TWO_OPS, "--known", "is_unate", "--known", "is_monotone"], *ADAPTER, "error")
    assert (report["passed"], report["now_passing"]) == (True, ["is_monotone"])
    assert main(["conform", *TWO_OPS, "--known", "is_monotone", "--", *ADAPTER, "error"]) == 1
    assert "Known failures that now pass: is_monotone" in capsys.readouterr().out


@pytest.mark.parametrize("how", ["exit", "error"])
def test_the_text_of_a_program_stays_text(capsys, tmp_path, how):
    ops = ["--op", "is_unate,is_monotone,polarity", "--junit", str(tmp_path / "new" / "a.xml")]
    assert main(["conform", *ops, "--", *ADAPTER, how]) == 1
    assert all(line.isprintable() for line in capsys.readouterr().out.split("\n"))
    suite = ElementTree.parse(tmp_path / "new" / "a.xml").find("testsuite")
    assert [suite.get(key) for key in ("tests", "failures", "errors", "skipped")] == list("3011")


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["--", "no-such-program"], "cannot run no-such-program"),
        (["--", __file__], "Permission denied"),
        (["--op", "unate", "--", "true"], "there is no op 'unate'"),
        (["--known", "", "--", "true"], "there is no op ''"),
        (["--timeout", "nan", "--", "true"], "positive number"),
        (["--junit", f"{__file__}/a.xml", "--", "true"], "cannot make the folder"),
        (["--junit", ".", "--", "true"], "not a regular file"),
        ([], "COMMAND"),
    ],
)
def test_bad_usage_is_one_line(arguments, words, capsys):
    with pytest.raises(SystemExit) as ended:
        sys.exit(main(["conform", *arguments]))
    out, err = capsys.readouterr()
    assert (ended.value.code, out, err.count("\n")) == (2, "", 1)
    assert words in err
