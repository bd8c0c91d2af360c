import json
import os
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest

from unateness.audit import run
from unateness.audit.evidence import Status
from unateness.audit.statements import look_up
from unateness.cli.main import main

COMMAND = str(Path(sys.executable).with_name("unateness"))


@pytest.fixture
def cli(audit, monkeypatch, capsys):
    """The command, with the evidence that the session's one audit has gathered."""
    ran = {e.id: e for result in audit.results.values() for e in result.evidence}
    monkeypatch.setattr(run, "_gather_all", lambda ids, *_: (ran[id] for id in ids))

    def call(*arguments):
        code = main(list(map(str, arguments)))
        return code, *capsys.readouterr()

    call.ran = ran
    return call


def test_the_table_has_the_faults_first_and_every_statement(cli):
    code, out, err = cli("audit")
    assert code == 0
    order = ["Theorem 1", "Faults", "Definition 4.2 draws", "Lemma 7.2 compares", "Lemma 2.1"]
    assert sorted(order, key=out.index) == order
    assert "refuted (notation)" in out and "refuted (error)" in out
    words = [word.strip(",:.") for word in out.split()]
    assert all(statement.id in words for statement in run.STATEMENTS.values())
    assert "[1/" in err and "[1/" not in out


def test_one_statement_is_explained(cli):
    code, out, _ = cli("audit", "2.4")
    assert code == 0
    for part in (
        "As printed",
        "fails-small-n",
        "n = 2, 3",
        "f = 17",
        "Repair",
        "Evidence",
        "proofs/smt/preliminaries/uniqueness.py",
    ):
        assert part in out


def test_a_statement_is_explained_in_the_words_of_show(cli):
    _, out, _ = cli("audit", "Lemma 9.1")
    assert out.startswith(cli("show", "9.1")[1])
    order = ["As printed", "lemma_9_1_repaired", "Fault case-3-queries", "Witness", "Evidence"]
    assert sorted(order, key=out.index) == order


def test_what_the_evidence_relies_on_is_one_line_unless_asked(cli):
    (line,) = (line for line in cli("audit", "4.3")[1].splitlines() if "relies on" in line)
    assert "--verbose" in line
    assert "check symmetry-classes" not in cli("audit", "4.3")[1]
    assert "check symmetry-classes" in cli("audit", "4.3", "--verbose")[1]


def test_json_has_the_promised_keys(cli):
    _, out, _ = cli("audit", "--json", "2.3", "2.1")
    low, search = json.loads(out)["statements"]
    assert {"id", "verdict", "scope", "evidence", "witnesses", "repair"} <= low.keys()
    assert (low["id"], low["repair"]["verdict"], search["repair"]) == ("2.3", "proved", None)
    for witness in low["witnesses"]:
        assert {"n", "x", "set", "variable", "probability"} <= witness.keys()
        assert ("f" in witness, "rule" in witness) == (witness["n"] <= 16, witness["n"] > 16)


def test_a_saved_audit_replays(cli, tmp_path):
    assert cli("audit", "2.3", "2.4", "A.1", "--report", tmp_path / "new" / "folder")[0] == 0
    code, out, _ = cli("replay", tmp_path / "new" / "folder" / "audit.json")
    assert (code, out.splitlines()[-1]) == (0, "56 of 56 confirmed")


@pytest.mark.parametrize(
    ("status", "code"), [(Status.FAILED, 1), (Status.ERROR, 1), (Status.UNDECIDED, 3)]
)
def test_evidence_that_does_not_pass_is_shown_first(cli, status, code):
    cli.ran["path-steps"] = replace(cli.ran["path-steps"], status=status, problem="[red]why")
    for arguments in ([], ["3.4"]):
        result, out, _ = cli("audit", *arguments)
        assert result == code
        assert f"{status.value}: [red]why" in "".join(out.splitlines()[:5])


def test_ids_may_be_labels_in_any_case():
    assert [s.id for s in look_up(["a.2", "lem:aesearch", "2.3", "1"])] == ["A.2", "2.3", "1"]


def test_ids_may_be_spelled_as_in_the_paper(cli):
    assert [s.id for s in look_up(["Lemma 4.3", "theorem 1", "Cor. 2.4"])] == ["4.3", "1", "2.4"]
    assert "did you mean Claim 4.7?" in cli("audit", "Lemma 4.7")[2]


def test_an_unknown_id_gets_the_valid_ones(cli):
    code, out, err = cli("audit", "2.2\x1b[2J")
    assert (code, out, err.count("\n")) == (2, "", 1)
    assert "1, 2.1, 2.3, 2.4," in err and "C.1" in err and "\x1b" not in err


def test_a_report_folder_that_cannot_be_made_is_refused_before_the_work(cli, tmp_path):
    (tmp_path / "file").touch()
    code, out, err = cli("audit", "--report", tmp_path / "file")
    assert (code, out, err.count("\n")) == (2, "", 1)


@pytest.mark.parametrize("arguments", [[], ["nothing"], ["audit", "--de"], ["replay"]])
def test_bad_usage_gets_one_line(arguments):
    done = subprocess.run([COMMAND, *arguments], capture_output=True, text=True)
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (2, "", 1)


def test_the_command_runs_anywhere_and_in_ascii(tmp_path):
    for name in ("checks", "reference", "audit"):
        (tmp_path / f"{name}.py").write_text("raise SystemExit('shadowed')")
    environment = os.environ | {"PYTHONIOENCODING": "ascii", "PYTHONPATH": str(tmp_path)}
    done = subprocess.run(
        [COMMAND, "audit", "2.1"], capture_output=True, cwd=tmp_path, env=environment
    )
    assert done.returncode == 0
    assert b"proved" in done.stdout
