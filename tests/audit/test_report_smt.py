"""The SMT-LIB files, and the second solver."""

import gzip
import json
import multiprocessing
import os
import signal
from dataclasses import replace

import pytest
import z3

from unateness.audit import cvc5_process, report, run, second_solver
from unateness.audit.cvc5_process import OUT_OF_TIME, Cvc5, installed_version
from unateness.audit.evidence import gather
from unateness.audit.exports import Agreement, export
from unateness.audit.report.errata import errata
from unateness.audit.sources import sources
from unateness.cli.main import main
from unateness.proofs.smt.proof import Obligation, Proof
from unateness.proofs.smt.smtlib import scripts

needs_cvc5 = pytest.mark.skipif(not installed_version(), reason="the extra `cvc5` is not installed")

X, Y = z3.Reals("log|S|\\#0 log|S|\\#1")  # alike once they are ASCII
K, P, Q = z3.Int("and"), z3.Bool("δ"), z3.Bool("true")
F = z3.Function("f", z3.IntSort(), z3.DeclareSort("Int2"))
TRUE = [
    Obligation("two\nlines", [X < Y, z3.Q(-1, 3) == X], 3 * Y > -1, Y > 0),
    Obligation("rounding", [K == -7], z3.And(K / 2 == -4, K % 2 == 1), K / 2 == -3),
    Obligation("mixed", [z3.ToReal(K) == X, X > 0], 1 / X <= 1, 1 / X < 1),
    Obligation("few arguments", [z3.And([]), z3.Or([P])], z3.Or(P, z3.Or([])), z3.And([Q])),
    Obligation("functions", [F(K) != F(0)], K != 0, -K > 0),
    Obligation("deep", [], z3.If(P, 1, 0) + sum([K] * 2000) >= 2000 * K, False),
]
FALSE = Obligation("positive, so above 1", [X > 0], X > 1, X > 2)


def pigeons(holes):
    at = [z3.BoolVector(f"p{k}", holes) for k in range(holes + 1)]
    apart = [z3.Not(z3.And(a[h], b[h])) for a in at for b in at if a is not b for h in range(holes)]
    return next(scripts(Obligation("", [*map(z3.Or, at), *apart], False, False))).text


@pytest.fixture
def cvc5():
    solver = Cvc5(60)
    yield solver
    solver.stop()


@pytest.fixture
def audited(audit, monkeypatch, capsys, tmp_path):
    """`audit 2.1 --report`, as if Z3 had passed these obligations as its proof."""

    def call(*obligations):
        ran = {e.id: e for e in audit.evidence}
        exports = [export(obligation, k) for k, obligation in enumerate(obligations, 1)]
        ran["search-induction"] = replace(ran["search-induction"], exports=exports)
        monkeypatch.setattr(run, "_gather_all", lambda ids, *_: (ran[id] for id in ids))
        code = main(["audit", "2.1", "--report", str(tmp_path)])
        return code, capsys.readouterr().out, json.loads((tmp_path / "audit.json").read_bytes())

    return call


@pytest.mark.parametrize("obligation", TRUE, ids=lambda obligation: obligation.text)
def test_z3_reads_a_script_back_with_the_expected_status(obligation):
    for _, expected, text in scripts(obligation):
        assert text.startswith(f"; Step: {' '.join(obligation.text.split())}\n")
        assert f"(set-info :status {expected})" in text
        assert all(line.partition(";")[0].isascii() for line in text.splitlines())
        solver = z3.Solver()
        solver.from_string(text)
        assert str(solver.check()) == expected


@needs_cvc5
def test_so_does_cvc5_with_its_strict_parser(cvc5):
    for obligation in TRUE:
        assert [cvc5.ask(script.text) for script in scripts(obligation)] == ["unsat", "sat"]
    assert cvc5.ask("(set-logic QF_UF)(assert ((_ at-most 1) true))(check-sat)").startswith("error")


@pytest.mark.parametrize(
    "goal", [z3.AtMost(P, Q, 1), X**Y > 0, z3.ForAll(K, K > 0), z3.BitVec("b", 2) == 0]
)
def test_what_is_not_standard_is_not_written_and_not_agreed(goal):
    item = export(Obligation("", [], goal, P), 1)
    assert (item.files, item.agreement) == ([], Agreement.NO_ANSWER)
    assert "no translation" in item.problem


def test_only_a_report_exports():
    proof = sources(False)["search-induction"]
    assert (len(gather(proof).exports), len(gather(proof, exporting=True).exports)) == (0, 4)


@needs_cvc5
@pytest.mark.parametrize("wrong", [FALSE, replace(FALSE, goal=X > -1, twin=X > -2)])
def test_cvc5_catches_a_false_goal_or_a_true_twin(audited, wrong):
    code, out, data = audited(TRUE[0], wrong)
    assert (code, data["status"], data["statements"][0]["verdict"]) == (1, "failed", "open")
    assert "positive, so above 1: cvc5 disagrees: 0002-" in data["problems"][0]
    assert "1 agreed" in out.splitlines()[-1] and "1 disagreed" in out.splitlines()[-1]


@needs_cvc5
def test_no_answer_is_reported_and_is_not_agreement(audited, monkeypatch, tmp_path):
    answers = iter(["unsat", OUT_OF_TIME])
    monkeypatch.setattr(Cvc5, "ask", lambda *_: next(answers))
    code, _, data = audited(TRUE[0])
    (counts,) = data["second_solver"]["proofs"]
    assert (code, counts["agreed"], counts["no_answer"]) == (0, 0, 1)
    assert "0001-twin.smt2: expected sat, got out of time" in (tmp_path / "index.html").read_text()


def test_without_cvc5_the_files_are_written_and_the_report_says_so(audited, monkeypatch, tmp_path):
    monkeypatch.setattr(second_solver, "installed_version", lambda: None)
    code, out, data = audited(FALSE)
    assert (code, data["second_solver"]) == (0, None)
    assert "did not run" in out and "did not run" in (tmp_path / "index.html").read_text()

    folder = tmp_path / "smt" / "search-induction"
    plain = (folder / "0001-goal.smt2").read_bytes()
    monkeypatch.setattr(report, "MAX_PLAIN_BYTES", 100)
    audited(FALSE)
    assert sorted(path.suffix for path in folder.iterdir()) == [".gz", ".gz"]
    assert gzip.decompress((folder / "0001-goal.smt2.gz").read_bytes()) == plain


@needs_cvc5
def test_cvc5_is_stopped_when_it_overruns_and_restarted_when_it_dies(cvc5, monkeypatch):
    before = set(multiprocessing.active_children())
    with monkeypatch.context() as patch:
        patch.setattr(cvc5_process, "GRACE_S", -59.9)
        assert cvc5.ask(pigeons(14)) == OUT_OF_TIME
    assert set(multiprocessing.active_children()) == before
    assert cvc5.ask(pigeons(2)) == "unsat"
    (process,) = set(multiprocessing.active_children()) - before
    os.kill(process.pid, signal.SIGKILL)
    assert [cvc5.ask(pigeons(2)) for _ in range(2)] == ["error: cvc5 crashed", "unsat"]


def assert_cross_checked(audit):
    exports = [item for evidence in audit.evidence for item in evidence.exports]
    assert audit.problems == [item.problem for item in exports if item.problem] == []
    answers = {file.answer for item in exports for file in item.files}
    assert {"sat", "unsat"} <= answers <= {"sat", "unsat", "unknown", OUT_OF_TIME}


@needs_cvc5
def test_cvc5_reads_every_obligation_of_two_statements_and_contradicts_none():
    audit = run.run_audit(["2.1", "2.4"], False, lambda *_: None, exporting=True)
    assert_cross_checked(audit)
    assert all(e.exports for e in audit.evidence if isinstance(sources(False)[e.id], Proof))


@needs_cvc5
@pytest.mark.long
def test_and_of_the_deep_audit_which_has_the_same_errata(audit):
    deep = run.run_audit([], True, lambda *_: None, exporting=True)
    assert_cross_checked(deep)
    assert errata(deep) == errata(audit)
