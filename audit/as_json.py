"""The audit as JSON. docs/formats.md describes the keys."""

from ..checks.witnesses.stored import to_json
from ..formats.fields import Json
from .cvc5_process import TIME_LIMIT_S
from .evidence import Evidence
from .exports import Export, tally
from .fault import Fault
from .faults import faults_of
from .findings import findings
from .result import Audit, Result

VERSION = 1


def _premises(evidence: Evidence) -> list[Json]:
    if evidence.theorem:
        used = evidence.theorem.uses
        return [{"basis": "statement", "source": id, "text": "proved in Coq"} for id in used]
    ties = evidence.ties if evidence.kind == "proof" else ()
    return [{"basis": "model", "source": id, "text": "tied to the reference"} for id in ties]


def _evidence(evidence: Evidence, role: str) -> Json:
    return {
        "id": evidence.id,
        "kind": evidence.kind,
        "role": role,
        "title": evidence.title,
        "scope": evidence.scope,
        "status": evidence.status.value,
        "problem": evidence.problem,
        "instances": evidence.instances,
        "twin": evidence.twin,
        "measured": evidence.measured,
        "theorem": evidence.theorem.statement if evidence.theorem else None,
        "axioms": evidence.theorem.axioms if evidence.theorem else [],
        "example": evidence.theorem.example if evidence.theorem else None,
        "premises": _premises(evidence),
        "steps": [
            {"text": step.text, "outcome": step.outcome.name.lower(), "times": step.times}
            for step in evidence.steps
        ],
        "code": evidence.code,
    }


def _counts(exports: list[Export]) -> Json:
    return {agreement.name.lower(): count for agreement, count in tally(exports).items()}


def _second_solver(audit: Audit) -> Json | None:
    if audit.second_solver is None:
        return None
    proofs = [evidence for evidence in audit.evidence if evidence.exports]
    return {
        "name": "cvc5",
        "version": audit.second_solver,
        "seconds_per_file": TIME_LIMIT_S,
        **_counts([item for proof in proofs for item in proof.exports]),
        "proofs": [
            {
                "id": proof.id,
                **_counts(proof.exports),
                "unconfirmed": [
                    {"step": item.step, "why": item.doubts} for item in proof.exports if item.doubts
                ],
            }
            for proof in proofs
        ],
    }


def _repair(result: Result) -> Json | None:
    if result.repaired is None:
        return None
    verdict, scope = result.repaired
    return {"text": result.decision.repair_text, "verdict": verdict.value, "scope": scope}


def _erratum(faults: list[Fault]) -> Json | None:
    """All that touch a statement, as one. The effect is that of the gravest."""
    if not faults:
        return None
    return {
        "printed": " ".join(fault.printed for fault in faults),
        "why": " ".join(fault.why for fault in faults),
        "effect": faults[0].effect,
    }


def _fault(fault: Fault) -> Json:
    return {
        "id": fault.id,
        "gravity": fault.gravity.value,
        "title": fault.title,
        "lines": fault.lines,
        "printed": fault.printed,
        "why": fault.why,
        "repair": fault.repair,
        "effect": fault.effect,
        "statements": list(fault.statements),
    }


def _statement(result: Result, audit: Audit) -> Json:
    statement, decision = result.statement, result.decision
    return {
        "id": statement.id,
        "kind": statement.kind.lower(),
        "label": statement.label,
        "gist": statement.gist,
        "reading": decision.print.title or statement.gist if decision.print else None,
        "printed": decision.print.full_name if decision.print else None,
        "decided_by": decision.decided_by.full_name if decision.decided_by else None,
        "verdict": result.printed.verdict.value,
        "scope": result.printed.scope,
        "repair": _repair(result),
        "erratum": _erratum(faults_of(statement.id)),
        "rests_on": [
            {"id": id, "verdict": audit.results[id].printed.verdict.value} for id in result.rests_on
        ],
        "notes": list(statement.notes),
        "code": decision.code,
        "evidence": [_evidence(e, result.roles[e.id]) for e in result.evidence],
        "witnesses": [to_json(witness) for witness in result.witnesses],
    }


def as_json(audit: Audit) -> Json:
    return {
        "version": VERSION,
        "deep": audit.deep,
        "status": audit.status.value,
        "problems": audit.problems,
        "second_solver": _second_solver(audit),
        "faults": [_fault(finding.fault) for finding in findings(audit)],
        "statements": [_statement(result, audit) for result in audit.asked],
        "beside": [_statement(result, audit) for result in audit.beside],
    }
