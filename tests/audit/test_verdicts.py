"""A verdict is never stronger than the evidence that ran."""

from dataclasses import replace

import pytest

from unateness.audit.evidence import Status, gather
from unateness.audit.result import Audit, judge, judge_all
from unateness.audit.sources import sources
from unateness.audit.statement import Reading
from unateness.audit.statements import STATEMENTS
from unateness.audit.verdict import BROKEN, Verdict, spans
from unateness.checks.check import Check, Tally
from unateness.proofs.smt.proof import Computation, Outcome, Proof


def check(run, twin):
    return gather(Check("id", "title", "scope", run, "twin", twin))


@pytest.mark.parametrize(
    ("tally", "twin", "status"),
    [
        (Tally(5), Tally(5, 1), Status.PASSED),
        (Tally(5, 1), Tally(5, 1), Status.FAILED),
        (Tally(0), Tally(5, 1), Status.FAILED),
        (Tally(5), Tally(5), Status.FAILED),
    ],
)
def test_a_check_needs_instances_no_failure_and_a_refused_twin(tally, twin, status):
    assert check(lambda: tally, lambda: twin).status is status


def test_a_crash_is_not_a_refusal():
    evidence = check(lambda: Tally(5), lambda: 1 // 0)
    assert (evidence.status, evidence.problem[:17]) == (Status.ERROR, "ZeroDivisionError")


class Undecided:
    text = "hard"

    def decide(self):
        return Outcome.UNKNOWN


@pytest.mark.parametrize(
    ("steps", "status"),
    [
        ([Computation("", True, False)], Status.PASSED),
        ([], Status.FAILED),
        ([Computation("", True, True)], Status.FAILED),
        ([Computation("", True, False), Undecided()], Status.UNDECIDED),
        ([Undecided(), Computation("", False, False)], Status.FAILED),
    ],
)
def test_a_proof_needs_every_step(steps, status):
    assert gather(Proof("id", "title", "scope", __name__, lambda: steps)).status is status


@pytest.fixture
def ran(audit):
    return {e.id: e for result in audit.results.values() for e in result.evidence}


def failing(ran, id, status=Status.FAILED):
    return ran | {id: replace(ran[id], status=status)}


def test_no_verdict_survives_the_failure_of_its_evidence(audit, ran):
    for result in audit.asked:
        for evidence in result.evidence:
            for status in (Status.FAILED, Status.UNDECIDED, Status.ERROR):
                evidence_now = failing(ran, evidence.id, status)
                worse = judge(result.statement, evidence_now, audit.results, False)
                assert BROKEN in (worse.printed, worse.repaired)
                overall = Audit([worse], {"": worse}, False).status
                assert overall is (status if status is Status.UNDECIDED else Status.FAILED)


def test_a_verdict_never_exceeds_that_of_what_it_rests_on(audit, ran):
    results = judge_all(STATEMENTS, failing(ran, "claim_4_7"), False)
    assert results["4.4"].repaired == (Verdict.OPEN, "it rests on 4.7 (open)")
    assert results["4.4"].printed.verdict is Verdict.REFUTED
    assert results["1"].as_used.verdict is Verdict.OPEN
    assert results["2.1"].printed.verdict is Verdict.PROVED

    finite = replace(STATEMENTS["4.6"], printed=Reading("", ("good-graphs",)))
    results = judge_all(STATEMENTS | {"4.6": finite}, ran, False)
    assert results["4.4"].repaired == (Verdict.PARTIAL, "it rests on 4.6 (checked)")
    assert results["1"].as_used.verdict is Verdict.PARTIAL


def test_a_cycle_is_an_error(ran, monkeypatch):
    theorem = replace(sources(False)["lemma_2_1"], uses=["B.1"])
    monkeypatch.setitem(sources(False), theorem.id, theorem)
    results = judge_all(STATEMENTS, ran, False)
    assert results["2.1"].printed == results["B.1"].printed == BROKEN
    assert "rests on itself" in results["2.1"].conflict
    assert results["3.1"].printed.verdict is Verdict.OPEN
    assert Audit([], results, False).status is Status.FAILED


@pytest.mark.parametrize(
    ("evidence", "examples", "verdict"),
    [
        (("lemma_2_1",), ("lemma_2_1_example",), Verdict.PROVED),
        (("lemma_2_1",), (), Verdict.PARTIAL),
        (("search-induction",), ("lemma_2_1_example",), Verdict.PARTIAL),
        (("claim_A_2",), ("lemma_2_1_example",), Verdict.PARTIAL),
        (("binary-search",), (), Verdict.CHECKED),
        ((), (), Verdict.OPEN),
    ],
)
def test_proved_needs_a_theorem_of_its_own_and_an_example(audit, ran, evidence, examples, verdict):
    lemma = replace(STATEMENTS["2.1"], printed=Reading("", evidence), examples=examples)
    assert judge(lemma, ran, audit.results, False).printed.verdict is verdict


def test_refuted_needs_a_theorem(audit, ran):
    lemma = replace(STATEMENTS["9.1"], family=Reading("many n", ("cost-runs",)))
    assert judge(lemma, ran, audit.results, False).printed.verdict is Verdict.FAILS_SMALL_N


def test_a_witness_inside_the_repaired_range_is_a_conflict(audit, ran):
    lemma = STATEMENTS["2.3"]
    eager = replace(lemma, repair=replace(lemma.repair, least_n=55))
    result = judge(eager, ran, audit.results, False)
    assert result.conflict and result.repaired == BROKEN


def test_spans():
    assert spans([7, 2, 3, 4, 9, 10, 2]) == "2–4, 7, 9, 10"
