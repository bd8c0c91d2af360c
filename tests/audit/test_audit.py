"""What the default audit finds."""

import csv
from fractions import Fraction

import pytest

from unateness.audit.as_json import as_json
from unateness.audit.evidence import Status
from unateness.audit.foundations import foundations
from unateness.audit.run import run_audit
from unateness.audit.sources import sources
from unateness.audit.statements import STATEMENTS
from unateness.audit.verdict import Verdict
from unateness.checks.witnesses.stored import from_json


def test_all_evidence_passes_and_none_is_unused(audit):
    assert (audit.status, audit.problems) == (Status.PASSED, [])
    of_the_paper = {id for id in sources(False) if not id.startswith("probe_")}
    assert {e.id for e in audit.evidence} == of_the_paper


def test_the_catalogue_is_the_papers(shared):
    with (shared / "inventory.tsv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    expected = [
        (row["kind"], row["number"], row["label"] or None, int(row["line"]))
        for row in rows
        if row["kind"] not in ("figure", "definition")
    ]
    assert [(s.kind.lower(), s.id, s.label, s.line) for s in STATEMENTS.values()] == expected


def test_every_named_file_exists(audit, root):
    paths = [
        path for r in audit.asked for path in (*r.decision.code, *(e.code for e in r.evidence))
    ]
    assert len(STATEMENTS) == 53
    assert [path for path in paths if not (root / path).is_file()] == []


def test_what_is_not_proved_as_printed(audit):
    def having(verdict):
        return " ".join(r.statement.id for r in audit.asked if r.printed.verdict is verdict)

    assert having(Verdict.REFUTED) == "4.3 4.4 4.6 4.8 4.9 7.2 7.3 7.9 9.1 9.2 9.3"
    assert having(Verdict.FAILS_SMALL_N) == "2.3 2.4 A.1"
    assert having(Verdict.PARTIAL) == "5.3 7.4 8.5"
    assert len(having(Verdict.PROVED).split()) == 36


def test_the_json_names_each_proposition_and_what_decides_it(audit):
    statements = {s["id"]: s for s in as_json(audit)["statements"]}
    assert statements["1"]["printed"] == "Unateness.Statement.theorem_1"
    assert statements["4.3"]["printed"] == "Unateness.Printed.Scores.lemma_4_3"
    assert statements["4.3"]["decided_by"] == "Unateness.Scores.lemma_4_3_fails"
    assert len({s["printed"] for s in statements.values()} - {None}) == 53
    for statement in statements.values():
        assert (statement["decided_by"] is None) == (statement["verdict"] == "partial")
        assert statement["reading"]


@pytest.mark.parametrize(
    ("id", "least"), [("7.10", "2^600"), ("6.10", "2^75"), ("8.4", "512"), ("B.2", "16")]
)
def test_the_range_is_that_of_the_hypotheses(audit, id, least):
    assert audit.results[id].printed.scope == f"all large n; explicit for n ≥ {least}"


def test_every_statement_is_proved_as_printed_or_as_repaired(audit):
    assert {result.as_used.verdict for result in audit.asked} == {Verdict.PROVED}


def test_theorem_1_is_about_the_shipped_tester_and_rests_on_every_section(audit):
    theorem = audit.results["1"]
    claims = {e.id: e.theorem.statement for e in theorem.evidence if e.theorem}
    assert theorem.printed == (Verdict.PROVED, "all n ≥ 2")
    assert claims["theorem_1_holds"] == "theorem_1"
    assert claims["theorem_1_explicit"] == "theorem_1_with (2 ^ 119) 27"
    assert "find_violation n eps PROVED ALL_REPAIRS" in claims["theorem_1_shipped"]
    below = {result.statement.id for result in foundations(theorem, audit).statements}
    assert {"2.3", "3.1", "3.2", "4.6", "4.9", "5.1", "5.2", "5.3", "6.18", "7.10"} <= below
    assert audit.results["4.4"].rests_on == ["4.6", "4.7", "4.8"]


def test_the_lower_bound_stands_beside_the_53(audit):
    (result,) = audit.beside
    assert result.printed == (Verdict.PROVED, "all large n; explicit for n ≥ 2^16")
    claims = {e.id: e.theorem.statement for e in result.evidence}
    assert claims["lower_bound_explicit"] == "lower_bound_with (1 / 100) (2 ^ 16) (1 / 200)"
    assert "nearly_optimal" in claims and result not in audit.asked
    (shown,) = as_json(audit)["beside"]
    assert shown["printed"] == "Unateness.LowerStatement.lower_bound"


def test_figure_13_is_refuted_though_lemma_5_3_is_not(audit):
    assert [witness.arity for witness in audit.results["5.3"].witnesses] == [2, 3, 4]


@pytest.mark.parametrize(("id", "threshold"), [("2.3", 56), ("A.1", 56), ("2.4", 4)])
def test_the_thresholds_are_exact(audit, id, threshold):
    result = audit.results[id]
    assert result.printed.verdict is Verdict.FAILS_SMALL_N
    assert [witness.arity for witness in result.witnesses] == list(range(2, threshold))
    assert result.repaired == (Verdict.PROVED, f"all n ≥ {threshold}")


def test_the_worst_cases_of_lemma_2_3(audit):
    worst = [witness.probability for witness in audit.results["2.3"].witnesses[:3]]
    assert worst == [0, Fraction(1981, 11664), Fraction(1498997, 5000000)]


def test_the_tightest_ratio_of_claim_3_3(audit):
    (evidence,) = (e for e in audit.results["3.3"].evidence if e.id == "search-distance")
    assert evidence.measured["greatest d_TV / Inf"].endswith("3/2 at |S| = 4 (bound 3)")


def test_witnesses_survive_json(audit):
    for result, statement in zip(audit.asked, as_json(audit)["statements"], strict=True):
        assert list(map(from_json, statement["witnesses"])) == result.witnesses


@pytest.mark.long
def test_the_deep_audit_passes():
    assert run_audit([], True, lambda *_: None).problems == []
