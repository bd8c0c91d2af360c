import json
import subprocess
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st

from unateness.checks.witnesses.stored import from_json, kinds
from unateness.cli.main import main
from unateness.formats.files import write_text
from unateness.formats.text import read_point, write_point, write_table
from unateness.reference import InputError, Table

LOW = {
    "n": 3,
    "f": "1d",
    "x": "000",
    "set": [1, 2, 3, 4],
    "variable": 1,
    "probability": "1981/11664",
}
SEVERAL = {"n": 2, "f": "6", "x": "10", "set": [1, 2]}
RULE = {
    "n": 3,
    "rule": {"blocks": [1, 2], "exceptions": []},
    "x": "000",
    "set": [1, 2, 3],
    "variable": 1,
    "probability": "1/2",
}


@pytest.fixture
def replay(tmp_path, capsys):
    def call(content, *flags):
        path = tmp_path / "w.json"
        path.write_bytes(content if isinstance(content, bytes) else json.dumps(content).encode())
        return main(["replay", str(path), *flags]), *capsys.readouterr()

    return call


def test_the_conventions():
    assert (write_point(3, 1), read_point(3, "110")) == ("100", 3)
    assert [write_table(Table(n, 1)) for n in (0, 2, 3, 4)] == ["1", "1", "01", "0001"]


@pytest.mark.parametrize("content", [LOW, [LOW, SEVERAL], {"witnesses": [SEVERAL]}])
def test_each_shape_of_file(replay, content):
    code, out, _ = replay(content, "--json")
    assert code == 0
    assert {row["confirmed"] for row in json.loads(out)["witnesses"]} == {True}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be"])
def test_each_encoding(replay, encoding):
    assert replay(json.dumps(LOW, indent=1).replace("\n", "\r\n").encode(encoding))[0] == 0


def test_witnesses_of_format_1_still_replay(root, capsys):
    assert main(["replay", str(root / "tests" / "data" / "witnesses-1.json")]) == 0
    assert capsys.readouterr().out.endswith("15 of 15 confirmed\n")


@pytest.mark.parametrize(
    ("content", "seen"),
    [
        (LOW | {"probability": "1/2"}, "not exactly the recorded"),
        (LOW | {"f": "96"}, "not bichromatic and persistent"),
        (LOW | {"f": "aa", "set": [1], "probability": "1"}, "not below 2/3"),
        (SEVERAL | {"f": "a"}, "along [1]"),
        (RULE, "not exactly the recorded"),
        (
            RULE | {"rule": {"blocks": [1, 2], "exceptions": [[0, 1]]}},
            "not bichromatic and persistent",
        ),
    ],
)
def test_a_false_witness_is_not_confirmed(replay, content, seen):
    code, out, _ = replay([SEVERAL, content])
    assert code == 1
    assert seen in out and out.endswith("1 of 2 confirmed\n")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b'{\n"n": 3,\n?}', "w.json:3: not JSON"),
        (b"", "w.json:1: not JSON"),
        (b'\n{"n": "\xe9"}', "w.json:2: not utf-8"),
        (b"[" * 100_000, "nested too deeply"),
        (b"9" * 5000, "too many digits"),
        (b'{"n": 2, "n": 3}', "twice"),
        ([], "no witness"),
        (7, "expected an object"),
        ({"version": 2, "statements": []}, "version 2"),
        (LOW | {"version": 2}, "version 2"),
        ([LOW, LOW | {"f": "1"}], 'witness 2: "f": a table for n = 3 must be 2 hex digits'),
        (LOW | {"f": "-1"}, "hex digits"),
        (LOW | {"x": "00"}, '"x"'),
        (LOW | {"n": True}, '"n"'),
        (LOW | {"n": 10**30}, "n ≤ 16"),
        (LOW | {"n": 17, "x": "0" * 17}, "n ≤ 16"),
        (LOW | {"set": [1, 5]}, "variable 5"),
        (LOW | {"set": [1, 1]}, "twice"),
        (LOW | {"set": [2]}, "must be in the set"),
        (LOW | {"probability": 0.17}, "a string"),
        (LOW | {"probability": "1/0"}, "fraction"),
        (LOW | {"statement": "2.1"}, '"statement"'),
        (RULE | {"x": "010"}, "a rule needs"),
        (RULE | {"rule": {"blocks": [1, 5], "exceptions": []}}, "hold 6 variables"),
        (RULE | {"rule": {"blocks": [1, 2], "exceptions": [[0, 3]]}}, "does not fit"),
    ],
)
def test_bad_input_gets_one_line(replay, content, cause):
    code, out, err = replay(content)
    assert (code, out, err.count("\n")) == (2, "", 1)
    assert cause in err and "w.json" in err


anything = st.recursive(
    st.none() | st.booleans() | st.integers(-2, 5) | st.text("01a/", max_size=3),
    lambda inner: (
        st.lists(inner, max_size=3)
        | st.dictionaries(st.sampled_from(["blocks", "exceptions"]), inner)
    ),
)


@given(
    st.sampled_from([LOW, SEVERAL, RULE]),
    st.sampled_from([*LOW, "rule", "statement", "version"]),
    anything,
)
def test_a_damaged_witness_is_refused_or_judged(witness, key, junk):
    try:
        parsed = from_json(witness | {key: junk})
    except InputError as error:
        assert "\n" not in str(error)
    else:
        assert parsed.replay().seen


def test_a_missing_file(tmp_path, capsys):
    assert main(["replay", str(tmp_path / "none\n.json")]) == 2
    assert capsys.readouterr().err.endswith("none\\n.json: No such file or directory\n")


def test_replay_loads_no_checker_and_no_solver(root):
    script = (
        "import sys; from unateness.cli.main import main; main(sys.argv[1:]); print(*sys.modules)"
    )
    command = [sys.executable, "-c", script, "replay", root / "tests" / "data" / "witnesses-1.json"]
    loaded = subprocess.run(command, capture_output=True, text=True, check=True).stdout.split()
    assert "unateness.reference" in loaded
    assert not {"z3", "numpy", "unateness.proofs"} & set(loaded)
    checks = {name for name in loaded if name.startswith("unateness.checks.")}
    others = {name for name in checks if not name.startswith("unateness.checks.witnesses")}
    assert others == {"unateness.checks.paper", "unateness.checks.paper.costs"}  # for Lemma 9.1


def test_a_failed_write_keeps_the_old_file(tmp_path):
    path = tmp_path / "audit.json"
    write_text(path, "old")
    with pytest.raises(UnicodeEncodeError):
        write_text(path, "new\ud800")
    assert ([p.name for p in tmp_path.iterdir()], path.read_text()) == (["audit.json"], "old")


def test_the_saved_sample_and_the_docs_have_every_kind_of_witness(root):
    sample = json.loads((root / "tests" / "data" / "witnesses-1.json").read_text())
    page = (root / "docs" / "formats.md").read_text(encoding="utf-8")
    assert {witness["statement"] for witness in sample} == kinds().keys()
    assert [id for id in kinds() if f"`{id}`" not in page] == []
