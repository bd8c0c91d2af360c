"""A verdict is never stronger than the evidence that ran."""

from dataclasses import fields, replace

import pytest

from unateness.audit.decision import decide
from unateness.audit.evidence import Status, gather
from unateness.audit.result import Audit, judge, judge_all
from unateness.audit.statement import Statement
from unateness.audit.statements import STATEMENTS
from unateness.audit.verdict import BROKEN, Verdict, spans
from unateness.checks.check import Check, Tally
from unateness.proofs.coq.record import theorems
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
                worse = judge(result.statement, result.decision, evidence_now, False)
                assert BROKEN in (worse.printed, worse.repaired)
                overall = Audit([worse], {"": worse}, False).status
                assert overall is (status if status is Status.UNDECIDED else Status.FAILED)


def test_failed_evidence_opens_all_that_rests_on_it(ran):
    results = judge_all(STATEMENTS, failing(ran, "claim_4_7_explicit"), False)
    assert results["4.4"].repaired == (Verdict.OPEN, "it rests on 4.7 (open)")
    assert results["4.4"].printed.verdict is Verdict.REFUTED
    assert results["1"].printed.verdict is Verdict.OPEN
    assert results["2.1"].printed.verdict is Verdict.PROVED


def test_no_field_of_the_catalogue_raises_a_verdict(audit, ran):
    assert [field.name for field in fields(Statement)] == [
        *("name", "label", "line", "gist", "checks", "against", "notes")
    ]
    for result in audit.asked:
        for checks in ((), ("lemma_2_1_holds", "binary-search")):
            edited = replace(result.statement, checks=checks, against=(), notes=())
            assert judge(edited, result.decision, ran, False).printed in (
                result.decision.printed,
                result.printed,
            )
    assert decide("2.3").printed.scope.startswith("all large n")


@pytest.mark.parametrize(
    ("name", "edit", "verdict"),
    [
        ("lemma_5_2_holds", {}, Verdict.PROVED),
        ("lemma_5_2_holds", {"proves": None}, Verdict.PARTIAL),
        ("lemma_5_2_holds", {"proves": "Unateness.Printed.Case1.lemma_5_1"}, Verdict.PARTIAL),
        ("lemma_5_2_holds", {"example": None}, Verdict.PARTIAL),
        ("lemma_5_2_explicit", {"example": None}, Verdict.PARTIAL),
    ],
)
def test_proved_needs_a_theorem_of_the_print_and_its_examples(name, edit, verdict):
    edited = theorems() | {name: replace(theorems()[name], **edit)}
    assert decide("5.2", theorems=edited).printed.verdict is verdict


def test_witnesses_alone_refute_nothing(ran):
    edited = {id: theorem for id, theorem in theorems().items() if id != "lemma_9_1_fails"}
    result = judge(STATEMENTS["9.1"], decide("9.1", theorems=edited), ran, False)
    assert result.witnesses and result.printed.verdict is Verdict.PARTIAL


def test_a_witness_inside_the_repaired_range_is_a_conflict(ran):
    eager = {"lemma_2_3_repaired": replace(theorems()["lemma_2_3_repaired"], least_n=55)}
    result = judge(STATEMENTS["2.3"], decide("2.3", theorems=theorems() | eager), ran, False)
    assert result.conflict and result.printed == result.repaired == BROKEN


def test_spans():
    assert spans([7, 2, 3, 4, 9, 10, 2]) == "2–4, 7, 9, 10"
