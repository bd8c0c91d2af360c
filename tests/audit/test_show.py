"""`unateness show`."""

import csv
import json
import re
import subprocess
import sys

import pytest

from unateness.audit.show.entries import entries
from unateness.audit.show.output import as_text, find
from unateness.audit.statements import STATEMENTS
from unateness.cli.main import main
from unateness.proofs.coq.record import definitions, plain, theorems


@pytest.fixture
def show(capsys):
    def call(*arguments):
        return main(["show", *arguments]), *capsys.readouterr()

    return call


def test_a_statement_has_its_print_verdict_repair_line_and_names(show):
    code, out, _ = show("4.3")
    order = [
        "Lemma 4.3",
        "• f is ε-far from unate",
        "K·ε^2/Λ^8 ≤ Σ_{i ∈ [n]} min(Score^+_i, Score^−_i)",
        "refuted",
        "• 38 ≤ log(n)",
        "proved: all n ≥ 2^38",
        "Line 967",
        "\n  far: ",
    ]
    assert code == 0 and sorted(order, key=out.index) == order


def test_theorem_1_is_written_out_and_has_the_faults_beneath_it(show):
    out = show("Theorem 1")[1]
    printed = out[: out.index("Verdict")]
    assert "c·n^(2/3)" in printed and "if f is ε-far from unate, then 2/3 ≤ Pr[" in printed
    assert {"set-size", "case-3-output"} <= {*find("1").names}


@pytest.mark.parametrize(
    ("spellings", "name"),
    [
        (
            ["4.3", "Lemma 4.3", "lemma-4.3", "lem. 4.3", "lem:scores-lemma", "lemma_4_3"],
            "Lemma 4.3",
        ),
        (["1", "theorem 1", "Thm 1"], "Theorem 1"),
        (["4.2", "Definition 4.2", "def:strong-edge"], "Definition 4.2"),
        (["Figure 13", "fig. 13"], "Figure 13"),
        (["Λ", "capital_lambda"], "capital_lambda"),
        (["Edge", "edge_point"], "edge"),
    ],
)
def test_spellings(spellings, name):
    assert {find(spelling).name for spelling in spellings} == {name}


@pytest.mark.parametrize(
    ("name", "hint"),
    [("Lemma 4.7", "Claim 4.7"), ("god_pool", "good_pool"), ("\x1b[2J", "try 4.3"), ("", "try")],
)
def test_a_near_miss_gets_one_line_with_a_suggestion(show, name, hint):
    code, out, err = show(name)
    assert (code, out, err.count("\n")) == (2, "", 1) and hint in err and "\x1b" not in err


def test_every_item_of_the_paper_has_an_entry(shared):
    with (shared / "inventory.tsv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    assert len(rows) == 77
    for row in rows:
        entry = find(f"{row['kind']} {row['number']}")
        assert f"Line {row['line']} " in as_text(entry)
        assert any(part.lines for part in entry.parts), entry.name
        assert not row["label"] or find(row["label"]) is entry


def test_every_name_in_an_entry_has_one():
    names = {name for entry in entries().values() for name in entry.names}
    assert {"far", "good_pool", "case_2", "SET_SIZE"} <= names
    assert all(find(name).summary for name in names)


def test_the_mathematics_has_no_coq_in_it():
    coq = re.compile(r"\b(INR|IZR|isSome|is_true|fun|forall|exists|nat|seq|Some|None)\b|%[NR]|=>|⟦")
    for entry in (*definitions().values(), *theorems().values()):
        assert not coq.search(plain("\n".join(entry.text))), entry.id


def test_json_and_coq(show):
    data = json.loads(show("8.5", "--json")[1])
    assert data["name"] == "Lemma 8.5" and data["text"] + "\n" == show("8.5")[1]
    assert "good_pool" in data["names"] and "Definition lemma_8_5 : Prop" in data["coq"]
    assert "INR" in show("8.5", "--coq")[1] and "INR" not in data["text"]


def test_the_verdicts_are_those_of_the_audit(audit):
    for id, statement in STATEMENTS.items():
        (part,) = (part for part in find(statement.name).parts if part.label == "Verdict")
        assert part.prose.startswith(f"{audit.results[id].printed.verdict.value}: ")


def test_no_check_is_even_loaded():
    script = "import sys; from unateness.cli.main import main; main(['show', '4.3']); "
    script += "print(*sys.modules)"
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, encoding="utf-8")
    loaded = done.stdout.splitlines()[-1].split()
    assert "unateness.audit.show" in loaded
    assert not {"z3", "numpy", "unateness.checks.paper"} & {*loaded}
