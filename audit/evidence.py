"""Run one check or Z3 proof with its false twin, or look theorems up, and say what happened."""

import time
from collections import Counter
from dataclasses import dataclass, field
from enum import Enum
from typing import NamedTuple

from ..checks.check import Check
from ..checks.witnesses.witness import Witness
from ..proofs.coq.record import Theorem, problems
from ..proofs.smt.proof import Obligation, Outcome, Proof
from .exports import Export, export


class Status(Enum):
    PASSED = "passed"
    FAILED = "failed"
    UNDECIDED = "undecided"
    ERROR = "error"


class StepResult(NamedTuple):
    """Steps with one text are reported together."""

    text: str
    outcome: Outcome
    times: int


@dataclass
class Evidence:
    """`theorem` is set for a Coq theorem. `ties` names the checks that the others rely on.

    `exports` holds a proof's obligations, as Z3 was given them, if a report was asked for.
    """

    id: str
    kind: str
    title: str
    scope: str
    code: str
    status: Status = Status.ERROR
    problem: str | None = None
    theorem: Theorem | None = None
    instances: int | None = None
    twin: str | None = None
    measured: dict[str, str] = field(default_factory=dict)
    ties: tuple[str, ...] = ()
    steps: list[StepResult] = field(default_factory=list)
    witnesses: list[Witness] = field(default_factory=list)
    exports: list[Export] = field(default_factory=list)
    seconds: float = 0.0

    @property
    def name(self) -> str:
        """Its kind, for people."""
        return "Coq theorem" if self.theorem else "check" if self.kind == "check" else "Z3 proof"

    @property
    def passed(self) -> bool:
        return self.status is Status.PASSED


def recorded(theorems: list[Theorem]) -> list[Evidence]:
    """Coq does not run here. A theorem passes if all that it was checked on is unchanged."""
    found = problems(theorems)
    scope = "recorded from Coq; `make proofs` checks it again"
    return [
        Evidence(
            t.id,
            "proof",
            t.title,
            scope,
            t.file,
            Status.FAILED if t.id in found else Status.PASSED,
            found.get(t.id),
            theorem=t,
        )
        for t in theorems
    ]


def unfinished(source: Check | Proof, problem: str) -> Evidence:
    code = source.module.removeprefix("unateness.").replace(".", "/") + ".py"
    kind = "check" if isinstance(source, Check) else "proof"
    return Evidence(
        source.id, kind, source.title, source.scope, code, problem=problem, ties=source.ties
    )


def gather(source: Check | Proof, exporting: bool = False) -> Evidence:
    evidence, started = unfinished(source, "not run"), time.perf_counter()
    try:
        if isinstance(source, Check):
            evidence.status, evidence.problem = _run_check(source, evidence)
        else:
            evidence.status, evidence.problem = _run_proof(source, evidence, exporting)
    except Exception as error:  # a broken figure can raise anything; the rest of the audit goes on
        evidence.problem = f"{type(error).__name__}: {error}"
    evidence.seconds = time.perf_counter() - started
    return evidence


def _run_check(check: Check, evidence: Evidence) -> tuple[Status, str | None]:
    tally = check.run()
    evidence.instances, evidence.twin = tally.instances, check.twin_title
    evidence.measured, evidence.witnesses = tally.measured, tally.witnesses
    if tally.failures:
        return Status.FAILED, f"{tally.failures:,} failures, the first at {tally.first_failure}"
    if not tally.instances:
        return Status.FAILED, "no instance meets the hypotheses"
    if not check.twin().failures:
        return Status.FAILED, f"the false twin was not refused: {check.twin_title}"
    return Status.PASSED, None


def _run_proof(proof: Proof, evidence: Evidence, exporting: bool) -> tuple[Status, str | None]:
    results: Counter[tuple[str, Outcome]] = Counter()
    for step in proof.steps():
        results[step.text, step.decide()] += 1
        if exporting and isinstance(step, Obligation):
            evidence.exports.append(export(step, len(evidence.exports) + 1))
    evidence.steps = [StepResult(*key, times) for key, times in results.items()]
    unproved = [step for step in evidence.steps if step.outcome is not Outcome.PROVED]
    if not unproved:
        return (Status.PASSED, None) if results else (Status.FAILED, "the proof has no step")
    worst = min(unproved, key=lambda step: step.outcome is Outcome.UNKNOWN)
    status = Status.UNDECIDED if worst.outcome is Outcome.UNKNOWN else Status.FAILED
    return status, f"{worst.text}: {worst.outcome.value}"
