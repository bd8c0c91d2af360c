"""The audit reads the record without Coq, and believes it only while nothing has changed."""

import hashlib
import json
import os
import re
import shutil
import subprocess
import sys

import pytest

from unateness.proofs.coq.record import FOLDER, PERMITTED_AXIOMS, problems, theorems

AUDIT = "from unateness.cli.main import main; raise SystemExit(main(['audit', '2.1', '--json']))"
PROBLEMS = """
import hashlib
import json
from unateness.proofs.coq.record import problems, theorems
print(json.dumps(problems(theorems().values())))
"""


@pytest.fixture
def after(root, tmp_path):
    """A script on a copy of the source with one edit, and with no Coq to be found."""

    def run(script, path, old, new):
        copy = tmp_path / "unateness"
        for name in ("reference", "checks", "proofs", "formats", "analysis", "audit", "cli"):
            shutil.copytree(
                root / name, copy / name, ignore=shutil.ignore_patterns("*.vo*", "*.glob")
            )
        text = (copy / path).read_text(encoding="utf-8")
        assert old in text
        (copy / path).write_text(text.replace(old, new, 1), encoding="utf-8")
        environment = os.environ | {"PYTHONPATH": str(tmp_path), "PATH": ""}
        command = [sys.executable, "-c", script]
        done = subprocess.run(command, env=environment, capture_output=True, text=True)
        return done.returncode, json.loads(done.stdout)

    return run


@pytest.mark.parametrize(
    ("path", "old", "new", "cause"),
    [
        ("reference/figures/ae_search.py", "4 * LOG", "5 * LOG", "Counts.v"),
        ("reference/figures/binary_search.py", "len(order)", "len(order[:])", "py, line 11"),
        ("reference/cube.py", "MAX_LISTED_N = 20", "MAX_LISTED_N = 21", "reference/cube.py"),
        (f"{FOLDER}Library/Always.v", "Qed", "Defined", "Library/Always.v"),
    ],
)
def test_a_change_makes_a_theorem_stale(after, path, old, new, cause):
    problem = after(PROBLEMS, path, old, new)[1]["lemma_2_1_holds"]
    assert cause in problem and "make proofs" in problem


def test_a_stale_theorem_opens_the_statement(after):
    code, found = after(AUDIT, "reference/figures/binary_search.py", "> 1:", "> 1 and left < 1000:")
    assert (code, found["statements"][0]["verdict"]) == (1, "open")
    assert "BinarySearch.v" in found["problems"][0] and "make proofs" in found["problems"][0]


@pytest.mark.parametrize(
    ("path", "old", "new"),
    [
        ("reference/errors.py", "\n\n", "\n\n# A remark.\n"),
        ("reference/cube.py", '"""', '"""Reworded. '),
        ("reference/definitions/scores.py", "\n\n\n", "\n\n\n\n"),
        (f"{FOLDER}Prelude.v", "(** * Control flow *)", "(** * The flow of control *)\n"),
    ],
)
def test_comments_and_formatting_make_nothing_stale(after, path, old, new):
    assert after(PROBLEMS, path, old, new)[1] == {}


def test_a_stale_example_is_no_example(after):
    found = after(PROBLEMS, f"{FOLDER}Examples/Overlap.v", "Qed", "Defined")[1]
    assert "lemma_C_1_holds" in found and "lemma_2_1_holds" not in found


def test_show_gives_no_verdict_from_a_stale_record(after):
    script = AUDIT.replace("audit", "show")
    code, found = after(script, "reference/figures/binary_search.py", "> 1:", "> 1 and left < 9:")
    assert code == 1 and "BinarySearch.v" in found["stale"]
    assert "stale" in found["text"] and re.search(r"Verdict +open", found["text"])


def test_a_comment_in_a_figure_changes_nothing(after):
    code, found = after(AUDIT, "reference/figures/binary_search.py", "# line 2", "# Line 2")
    (statement,) = found["statements"]
    assert (code, statement["verdict"]) == (0, "proved")
    (theorem,) = (e for e in statement["evidence"] if e["id"] == "lemma_2_1_explicit")
    assert theorem["code"].endswith(".v") and "binary_search n x order" in theorem["theorem"]


def test_the_record_is_current_and_has_only_the_permitted_axioms():
    assert problems(theorems().values()) == {}
    assert {name for theorem in theorems().values() for name in theorem.axioms} == PERMITTED_AXIOMS
    assert [theorem.id for theorem in theorems().values() if not theorem.title] == []


@pytest.mark.parametrize(
    ("name", "sha256"),
    [
        ("Statement.v", "01080a4f4e7576363d69f4949aa6c1267c760da9edcc2cc5f10a3f2d6a84c42a"),
        ("LowerStatement.v", "64b49d99aeccb63937a885db936a8a917e6a76fd6662684fd9548b6df6c280b1"),
    ],
)
def test_the_two_statement_files_never_change(root, name, sha256):
    assert hashlib.sha256((root / FOLDER / name).read_bytes()).hexdigest() == sha256


def test_no_source_leaves_anything_unproved(root):
    declared = r"^\s*(Local |Global )?(Axioms?|Parameters?|Conjecture)\b|Unset \w+ Check"
    escape = re.compile(rf"\b(Admitted|admit|bypass_check)\b|{declared}", re.MULTILINE)
    sources = list((root / FOLDER).rglob("*.v"))
    assert sources and [p.name for p in sources if escape.search(p.read_text("utf-8"))] == []
