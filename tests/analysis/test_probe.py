"""`unateness probe`, and its tie to the loop that Coq's theorems are about."""

import json
import math
import random
import sys
import tracemalloc
from dataclasses import replace
from fractions import Fraction

import numpy as np
import pytest

from unateness.analysis.exact import evaluation
from unateness.analysis.probe import counting
from unateness.analysis.probe.counting import plan_for, run_probe
from unateness.cli.main import main
from unateness.formats import parse_formula
from unateness.formats.circuits import batches
from unateness.formats.circuits.batches import Batched
from unateness.formats.circuits.callables import Guarded
from unateness.formats.circuits.circuit import Lookup, unnamed
from unateness.formats.circuits.reading import parse_circuit
from unateness.formats.text import read_point
from unateness.reference import Counted, Function, InputError, Seeded, Violation
from unateness.reference.cube import bit
from unateness.reference.edges import is_violation
from unateness.reference.probe import points_needed, probe

SHARE, CONFIDENCE = Fraction(1, 10), Fraction(9, 10)
MUX = ("--formula", "s & a | !s & !b | c & !c")
MODELS = """import random
import numpy as np
toss = random.Random(0)
def mux(rows): return np.where(rows[:, 2], rows[:, 0], 1 - rows[:, 1])
def mux_of_int(x): return (x if x & 4 else ~x >> 1) & 1
def broadcast(x): return (np.ones(30) * x).sum(axis=-1) >= 0
def coin(x): return toss.getrandbits(1)
"""


def by_the_reference(f, seed):
    """The counts, the polarity and the first two edges of each binate variable, and the queries."""
    counted = Counted(f)
    ends = {(i, up): [] for i in range(1, f.n + 1) for up in (0, 1)}
    for x, i in probe(counted, SHARE, CONFIDENCE, Seeded(seed)):
        ends[i, bit(x, i)].append(x & ~(1 << i - 1))
    pairs = [(i, ends[i, 1], ends[i, 0]) for i in range(1, f.n + 1)]
    return (
        "".join(".+-b"[bool(up) + 2 * bool(down)] for _, up, down in pairs),
        [len(up) for _, up, _ in pairs],
        [len(down) for _, _, down in pairs],
        [Violation(i, up[0], down[0]) for i, up, down in pairs if up and down],
    ), counted.queries


def random_network(n, rng):
    """Up to three outputs of one network."""
    names = [f"x{i:02}" for i in range(n)]

    def formula(depth):
        if not depth:
            return rng.choice(["", "!"]) + rng.choice(names)
        return f"({formula(depth - 1)} {rng.choice('&|^')} {formula(depth - 1)})"

    rules = [f"{x}, {formula(4) if k < 3 else x}" for k, x in enumerate(names)]
    circuit = parse_circuit("\n".join(rules).encode(), ".bnet")
    return replace(circuit, outputs=circuit.outputs[:3])


def in_rows(f, sizes):
    def evaluate(rows):
        sizes.append(len(rows))
        labels = [f(sum(b << j for j, b in enumerate(row))) for row in rows.tolist()]
        rows[:] = 7  # its own to spoil
        return labels

    return Batched("mine:f", f.n, evaluate)


@pytest.mark.parametrize("cells", [2**22, 700, 40])
@pytest.mark.parametrize("n", [1, 2, 7, 8, 9, 16, 67])
def test_every_way_has_the_counts_and_edges_of_the_translated_loop(n, cells, monkeypatch):
    """With few cells, a call holds some points, or only a part of one point's neighbours."""
    monkeypatch.setattr(batches, "MAX_CELLS", cells)
    monkeypatch.setattr(evaluation, "_WORD_BITS", min(cells, 2**16))
    seed, sizes = n + cells, []
    network = random_network(n, random.Random(seed))
    fs = [output.f for output in network.outputs]
    expected, (queries, *_) = zip(*(by_the_reference(f, seed) for f in fs), strict=True)
    ways = [network, unnamed([Guarded("mine:f", n, f) for f in fs])]
    ways.append(unnamed([in_rows(f, sizes) for f in fs]))
    if n < 10:
        ways.append(unnamed([Lookup(n, sum(f(x) << x for x in range(2**n))) for f in fs]))
    for circuit in ways:
        plan = plan_for(circuit, SHARE, CONFIDENCE, seed)
        assert tuple(result[1:] for result in run_probe(circuit, plan).results) == expected
        assert plan.queries == queries
    checked = sum(4 * len(witnesses) for *_, witnesses in expected)
    assert 0 <= sum(sizes) - len(fs) * queries <= checked
    assert max(sizes) <= max(cells // n, 1)
    assert cells < 2**22 or sizes[0] == queries
    assert n < 7 or checked


def test_the_number_of_points():
    assert points_needed(100, Fraction(1, 100), Fraction(95, 100)) == 830
    for n, p, c in [(1, 1, 0.001), (200, 0.01, 0.99), (200_000, 1e-6, 0.999999)]:
        k = points_needed(n, Fraction(str(p)), Fraction(str(c)))
        assert k == math.ceil(math.log(2 * n / float(1 - Fraction(str(c)))) / p)


def test_a_direction_of_just_that_share_is_missed_as_rarely_as_is_promised():
    """Each variable of an AND of four rises on 1/8 of its edges."""
    circuit, share = parse_formula("a & b & c & d"), Fraction(1, 8)
    plans = [plan_for(circuit, share, Fraction(4, 5), seed) for seed in range(200)]
    missed = sum(run_probe(circuit, plan).results[0].polarity != "++++" for plan in plans)
    assert 0 < missed <= 200 / 5


def test_memory_does_not_grow_with_the_points(monkeypatch):
    monkeypatch.setattr(batches, "MAX_CELLS", 2**16)

    def peak(share):
        circuit = unnamed([Batched("mine:f", 40, lambda rows: rows.sum(axis=1) % 2)])
        plan = plan_for(circuit, share, CONFIDENCE, 0)
        tracemalloc.start()
        run_probe(circuit, plan)
        most = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return most

    assert peak(Fraction(1, 2000)) < 1.2 * peak(Fraction(1, 20)) < 2**21


@pytest.fixture
def run(capsys, tmp_path, monkeypatch):
    (tmp_path / "probed_here.py").write_text(MODELS)
    monkeypatch.chdir(tmp_path)
    monkeypatch.syspath_prepend(tmp_path)

    def call(*arguments, command="probe --seed 1"):
        code = main([*command.split(), *map(str, arguments)])
        out, err = capsys.readouterr()
        return code, json.loads(out) if "--json" in arguments else out, err

    yield call
    sys.modules.pop("probed_here", None)


def test_the_json_is_the_run_of_the_translated_loop(run):
    code, found, err = run(*MUX, "--share", "0.1", "--confidence", "9/10", "--json")
    (output,), f = found["outputs"], parse_formula(MUX[1]).outputs[0].f
    (polarity, rose, fell, witnesses), queries = by_the_reference(f, 1)
    assert (code, polarity) == (1, "+-.b")
    assert (output["polarity"], output["rose"], output["fell"]) == (polarity, rose, fell)
    (given,) = output["witnesses"]
    ends = (read_point(4, given[key]) for key in ("monotone", "anti_monotone"))
    assert [Violation(given["variable"], *ends)] == witnesses and is_violation(f, witnesses[0])
    assert [found[key] for key in ("share", "confidence", "seed")] == ["1/10", "9/10", 1]
    assert (found["points"] * 5, found["queries"]) == (queries, queries)
    assert "seed 1" in err


def test_the_text_is_what_the_manual_shows(run, root):
    command = (
        "$ unateness probe --formula 's & a | !s & !b' --share 0.01 --confidence 0.99 --seed 1\n"
    )
    shown = (root / "docs/tester.md").read_text("utf-8").split(command)[1].partition("```")[0]
    assert run("--formula", "s & a | !s & !b") == (1, shown, "")


def test_a_seed_that_was_chosen_repeats_the_run(run):
    code, found, _ = run("--table", "e8", "-n", 3, "--json", command="probe")
    assert code == 0
    assert (
        run("--table", "e8", "-n", 3, "--json", command=f"probe --seed {found['seed']}")[1] == found
    )


def test_the_guarantee_rounds_nothing_and_is_for_one_output(run, tmp_path):
    (tmp_path / "two.truth").write_text("0110\n1000\n")
    found = run("two.truth", "--share", "1/3", "--confidence", "0." + "9" * 20, "--json")[1]
    assert [output["polarity"] for output in found["outputs"]] == ["bb", "++"]
    for words in ("each output on its own", f"least 0.{'9' * 20},", "share 1/3 ", "uniform cube"):
        assert words in found["guarantee"]


def test_a_long_run_shows_progress(run, monkeypatch):
    monkeypatch.setattr(counting, "PROGRESS_SECONDS", 0)
    _, found, err = run("--callable", "probed_here:mux_of_int", "-n", 3, "--share", 1, "--json")
    assert err.splitlines()[1:] == [f"[{4 * k}/28] queries" for k in range(found["points"])]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ((*MUX, "--share", "0"), "--share must be in (0, 1]"),
        ((*MUX, "--share", "1%"), "--share must be a number"),
        ((*MUX, "--share", "1e-20"), "give a larger --share"),
        ((*MUX, "--confidence", "1"), "must be in (0, 1)"),
        ((*MUX, "--confidence", "99%"), "such as 0.99"),
        ((*MUX, "--batch"), "--batch needs --callable"),
        (("--table", "1", "-n", 0), "no variable"),
        (("--callable", "probed_here:coin", "-n", 9), "two different values"),
        (("--callable", "probed_here:mux", "-n", 3), "add --batch"),
        (("--callable", "probed_here:mux_of_int", "-n", 3, "--batch"), "given an array of shape"),
    ],
)
def test_bad_input_gets_one_line(run, arguments, cause):
    code, _, err = run(*arguments)
    assert code == 2 and cause in err and err.count("\n") == 1


COMMANDS = ["exact", "test --eps 1/8 --seed 1", "probe --seed 1"]


@pytest.mark.parametrize("command", [*COMMANDS, "exact --distance"])
def test_batches_and_names_change_no_answer(run, tmp_path, command):
    (tmp_path / "names").write_text("age > 40\r\n\n#2\n é\x1b[2J \n", "utf-16")
    common = ("-n", 3, "--names", "names", "--callable")
    code, found, _ = run(*common, "probed_here:mux", "--batch", "--json", command=command)
    assert (code, found) == run(*common, "probed_here:mux_of_int", "--json", command=command)[:2]
    assert (code, found["inputs"]) == (1, ["age > 40", "#2", "é\x1b[2J"])
    assert "every query" not in str(found["notes"])
    assert "é\\x1b[2J" in run(*common, "probed_here:mux", "--batch", command=command)[1]


@pytest.mark.parametrize("n", [12, 40])
def test_exact_searches_and_tabulates_in_batches(run, n):
    found = run("--callable", "probed_here:mux", "-n", n, "--batch", "--json", command="exact")[1]
    assert found["outputs"][0]["polarity"] == ("+-b" + "." * 9 if n == 12 else "??b" + "?" * 37)


@pytest.mark.parametrize("command", COMMANDS)
def test_a_callable_that_gave_one_answer_is_remarked_on(run, command):
    source = ("--callable", "probed_here:broadcast", "-n", 3)
    code, out, _ = run(*source, command=command)
    assert code == 0 and "answered 1 to every query" in out and "--batch" in out
    sys.modules["probed_here"].broadcast = lambda rows: np.zeros(len(rows))
    notes = run(*source, "--batch", "--json", command=command)[1]["notes"]
    assert notes[-1] == "the callable answered 0 to every query"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (b"a,b,c,d\n", "names: expected 4 names, one on each line, not 1"),
        (b"a\nb\xff\nc\nd\n", "names:2: this is not UTF-8"),
        (None, "names: No such file"),
    ],
)
def test_a_wrong_file_of_names(run, tmp_path, text, cause):
    if text:
        (tmp_path / "names").write_bytes(text)
    code, _, err = run(*MUX, "--names", "names")
    assert code == 2 and err.startswith(f"unateness: {cause}") and err.count("\n") == 1


def test_a_repeated_name_is_noted(run, tmp_path):
    (tmp_path / "names").write_text("a\nb\na\nd")
    assert "2 inputs have the name 'a'" in run(*MUX, "--names", "names")[1]


def test_the_reference_refuses_what_its_theorems_leave_out():
    for n, p, c in [(0, SHARE, CONFIDENCE), (2, Fraction(2), CONFIDENCE), (2, SHARE, Fraction(1))]:
        with pytest.raises(InputError):
            probe(Function(n, bool), p, c, Seeded(0))
