"""`unateness exact`, and SOURCE, as a user meets them."""

import json
import re
import shlex
import subprocess
import sys

import pytest

from unateness.cli.main import main
from unateness.formats.circuits.network import Builder

MODULE = """
import itertools, time
import numpy
print("noise")
def majority(x): print("noise"); return x.bit_count() >= 2
def xor(x): return numpy.bool_((x ^ x >> 29) & 1)
def raises(x): return 1 // x
def leaves(x): raise SystemExit(0)
def two(x): return 2
def text(x): return "1"
def array(x): return numpy.ones(2)
def hangs(x): time.sleep(1000)
calls = itertools.count()
def fickle(x): return next(calls) < 4 and x in (1, 2)
constant = 1
from unateness.reference import Table
table = Table(3, 0xE8)
class Odd(BaseException): __str__ = None
def odd(x): raise Odd
"""


@pytest.fixture
def exact(capsys, tmp_path, monkeypatch):
    (tmp_path / "mine.py").write_text(MODULE)
    (tmp_path / "operator.py").write_text("def truth(x): return x == 1")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(sys, "path", list(sys.path))

    def call(line):
        try:
            code = main(["exact", *shlex.split(line)])
        except SystemExit as stop:
            code = stop.code
        out, err = capsys.readouterr()
        return code, json.loads(out) if "--json" in line else out, err.replace("noise\n", "")

    yield call
    sys.modules.pop("mine", None)


@pytest.mark.parametrize(
    "source", ["--table e8 -n 3", "--formula 'maj(x1, x2, x3)'", "--callable mine:majority -n 3"]
)
def test_each_source(exact, source):
    code, data, err = exact(f"{source} --json")
    assert (code, err, data["inputs"], data["complete"]) == (0, "", ["x1", "x2", "x3"], True)
    assert data["outputs"] == [
        {"name": "y1", "polarity": "+++", "unate": True, "distance": None}
        | {"nearest": None, "witnesses": []}
    ]


def test_a_function_that_is_not_unate(exact):
    code, data, _ = exact("--formula 's & a | !s & b' --distance --json")
    (output,) = data["outputs"]
    assert (code, output["polarity"], output["unate"], output["distance"]) == (
        1,
        "++b",
        False,
        "1/8",
    )
    assert output["witnesses"] == [
        {"variable": 3, "name": "s", "monotone": "100", "anti_monotone": "010"}
    ]
    assert output["nearest"]["variables"] == [1, 2, 3]
    assert (int(output["nearest"]["table"], 16) ^ 0xAC).bit_count() == 1


def test_a_long_polarity_is_also_given_by_name(exact):
    others = " & ".join(f"x{i}" for i in range(10, 20))
    out = exact(f"--formula '!x50 & (x1 ^ x2) & {others}' -n 2^6")[1]
    assert "    rises in x10, x11, x12, x13, x14, x15, x16, x17 and 2 more\n" in out
    assert "    falls in x50\n" in out and "    x1 rises at" in out


def test_no_variable(exact):
    code, data, _ = exact("--formula 1 --distance --json")
    assert (code, data["outputs"][0]["nearest"]) == (0, {"variables": [], "table": "1"})


def test_names_cannot_act_on_the_terminal_and_outputs_can_be_chosen(exact, tmp_path):
    (tmp_path / "f.pla").write_text(".i 2\n.o 2\n.ilb \x1b[2J [red]\n.ob \x07 z\n10 1-\n01 10\n")
    code, out, _ = exact("f.pla --distance")
    assert code == 1 and out.replace("\n", "").isprintable()
    assert "\\x1b[2J rises" in out and "[red] rises" in out and "note: don't-care" in out
    code, out, _ = exact("f.pla --output z")
    assert code == 0 and "\\x07" not in out


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("", "one of the arguments"),
        ("f.pla --table e8", "not allowed with"),
        ("f.pla", "f.pla: No such file"),
        ("f.pla -n 3", "-n does not go with a file"),
        ("--table e8", "--table: give the number of variables"),
        ("--table e8 -n -1", "-n must be a whole number"),
        ("--table e8 -n 1_0", "-n must be a whole number"),
        ("--formula x1 -n 2^18", "limit of 200,000 inputs"),
        ("--table e8 -n 99", "limit of 24"),
        ("--formula x3 -n 2", "the formula has x3"),
        ("--formula a --output z", "there is no 'z'"),
        ("--formula a --time-limit nan", "above 0"),
        ("--callable mine -n 2", "expected MODULE:NAME"),
        ("--callable mine.py:two -n 2", "without .py: mine:two"),
        ("--callable absent:f -n 2", "No module named 'absent'"),
        ("--callable mine:absent -n 2", "has no attribute 'absent'"),
        ("--callable mine:constant -n 2", "not callable"),
        ("--callable mine:table -n 2", "n is 2, but mine:table has 3 variables"),
        ("--callable operator:truth -n 2", "already has a module operator; rename operator.py"),
        ("--callable mine:raises -n 2", "at the point '00' raised ZeroDivisionError"),
        ("--callable mine:raises -n 2", "(mine.py:7)"),
        ("--callable mine:leaves -n 2", "raised SystemExit"),
        ("--callable mine:odd -n 2", "raised Odd (mine.py:"),
        ("--callable mine:two -n 2", "returned 2, not"),
        ("--callable mine:text -n 2", "type str"),
        ("--callable mine:array -n 2", "type ndarray"),
        ("--callable mine:fickle -n 2", "two different values"),
    ],
)
def test_bad_input_gets_one_line(exact, line, message):
    code, out, err = exact(line)
    assert (code, out, err.count("\n")) == (2, "", 1) and message in err


def test_a_large_callable_is_searched(exact):
    code, data, _ = exact("--callable mine:xor -n 30 --json")
    (output,) = data["outputs"]
    assert (code, output["polarity"], output["unate"]) == (3, "b" + "?" * 28 + "b", False)
    assert "can only be searched" in data["notes"][0]


def test_the_time_limit_stops_a_callable_that_hangs(exact):
    code, data, _ = exact("--callable mine:hangs -n 2 --time-limit 1 --json")
    assert (code, data["outputs"][0]["polarity"], data["outputs"][0]["unate"]) == (3, "??", None)


def test_the_time_limit_stops_z3(exact, tmp_path):
    """The top bit of a 32-bit product is monotone, which is far beyond a solver."""
    builder, size = Builder(64), 32
    total = [0] * (2 * size)
    for j, b in enumerate(builder.inputs[size:]):
        carry = 0
        for k, a in enumerate(builder.inputs[:size], j):
            terms = [total[k], builder.both(a, b), carry]
            total[k] = builder.differ(builder.differ(*terms[:2]), carry)
            carry = builder.at_least(2, terms)
        total[j + size] = carry
    gates = [f"{2 * k} {a} {b}" for k, (a, b) in enumerate(builder.network().gates, 65)]
    header = f"aag {64 + len(gates)} 64 0 2 {len(gates)}"
    lines = [header, *builder.inputs, total[1], total[-1], *gates]
    (tmp_path / "f.aag").write_text("".join(f"{line}\n" for line in lines))
    code, data, _ = exact("f.aag --time-limit 2 --json")
    assert (code, data["complete"]) == (3, False)
    assert [output["unate"] for output in data["outputs"]] == [False, None]
    assert "time limit" in data["notes"][0]


def test_the_time_limit_stops_the_distance(exact):
    table = format(3**3000 % 2**4096, "01024x")
    code, data, _ = exact(f"--table {table} -n 12 --distance --time-limit 0.5 --json")
    (output,) = data["outputs"]
    assert (code, output["polarity"], output["distance"]) == (3, "b" * 12, None)


def test_a_closed_stream_leaves_the_exit_code_and_the_other_stream(exact, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(sys, "stderr", None)
        assert exact("--formula a --json")[1]["complete"]
        assert exact("absent.pla")[:2] == (2, "")
        patch.setattr(sys, "stdout", None)
        assert exact("--formula a")[0] == 0


def test_a_small_function_loads_neither_z3_nor_numpy():
    script = (
        "import sys; from unateness.cli.main import main; main(['exact', '--formula', 'a ^ b']);"
        "sys.exit(sorted({'z3', 'numpy', 'jinja2', 'hypothesis'} & set(sys.modules)) or 0)"
    )
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert (run.returncode, run.stderr) == (0, "")


def test_the_commands_in_the_docs_print_what_they_show(exact, root):
    page = (root / "docs" / "exact.md").read_text(encoding="utf-8")
    examples = re.findall(r"^\$ \S*unateness exact (.*)\n((?:(?!```).*\n)*)", page, re.MULTILINE)
    assert examples
    for line, shown in examples:
        assert exact(line)[1] == shown
