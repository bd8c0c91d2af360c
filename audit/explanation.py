"""One statement for a terminal: the verdict, what Coq proves, its faults, and the checks."""

from collections.abc import Iterator

from rich.console import RenderableType
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

from ..proofs.smt.proof import Outcome
from .evidence import Evidence
from .fault import GRAVITY_MEANING
from .findings import Finding, findings, replayed
from .overview import as_printed, coloured, heading, labelled, problems, standing, with_scope
from .result import Audit, Result
from .verdict import MEANING

WITNESSES_SHOWN = 3
ROLES = {
    "against": "Evidence against the statement as printed",
    "for": "Evidence",
    "for the repair": "Evidence for the repair",
    "needed": "What that evidence relies on",
}
THEOREM_ROLES = {
    "against": "refutation",
    "for": "theorem",
    "for the repair": "repair",
    "needed": "example",
}


def _summary(result: Result, audit: Audit) -> Table:
    statement, grid = result.statement, labelled()
    grid.add_row("Says", Text(statement.printed.text))
    meaning = f"\n({MEANING[result.printed.verdict]})" if result.evidence else ""
    grid.add_row("Verdict", as_printed(result) + f": {result.printed.scope}{meaning}")
    witnesses = result.witnesses
    shown = dict.fromkeys([*witnesses[:WITNESSES_SHOWN], *witnesses[-1:]])
    for witness in shown:
        grid.add_row("Witness", Text(replayed(witness)))
    if len(witnesses) > len(shown):
        grid.add_row(
            "", f"--json has all {len(witnesses)}, and `unateness replay` runs them again."
        )
    if statement.repair and result.repaired:
        grid.add_row(
            "Repair", Text.assemble(statement.repair.text, "\n", with_scope(result.repaired))
        )
    if result.rests_on:
        grid.add_row("Rests on", ", ".join(standing(audit.results[id]) for id in result.rests_on))
    for note in statement.notes:
        grid.add_row("Note", Text(note))
    if statement.code:
        grid.add_row("Code", "\n".join(statement.code))
    return grid


def _headline(evidence: Evidence, kind: str) -> Text:
    status = (evidence.status.value, "green" if evidence.passed else "red")
    return Text.assemble(status, f"  {kind} ", (evidence.id, "bold"), f": {evidence.title}")


def _theorems(result: Result) -> Iterator[RenderableType]:
    """Each claim in full, and of an example only the title."""
    theorems = [(e, e.theorem) for e in result.evidence if e.theorem]
    if not theorems:
        return
    yield heading("The theorems, as Coq prints them")
    for evidence, theorem in theorems:
        role = result.roles[evidence.id]
        yield from (_headline(evidence, THEOREM_ROLES[role]), "")
        if role != "needed":
            yield Padding(Text(theorem.statement, "cyan"), (0, 0, 1, 4), expand=False)
    axioms = {name.rpartition(".")[2] for _, theorem in theorems for name in theorem.axioms}
    grid = labelled()
    grid.add_row("Axioms", ", ".join(sorted(axioms)) or "none")
    grid.add_row("Stated in", ", ".join(dict.fromkeys(e.code for e, _ in theorems)))
    grid.add_row("Source", theorems[0][0].scope)
    yield from (grid, "")


def _fault(finding: Finding) -> Iterator[RenderableType]:
    fault, grid = finding.fault, labelled()
    yield heading(f"Fault: {fault.title}")
    grid.add_row("Gravity", coloured(fault.gravity) + f": {GRAVITY_MEANING[fault.gravity]}")
    grid.add_row("Printed", Text(fault.printed))
    grid.add_row("But", Text(fault.why))
    grid.add_row("Repair", Text(fault.repair))
    grid.add_row("Effect", Text(f"On Theorem 1: {fault.effect}"))
    grid.add_row("Touches", ", ".join(fault.statements))
    yield from (grid, "")


def _details(evidence: Evidence) -> Table:
    grid = labelled(len("measured"))
    met = "" if evidence.instances is None else f"; {evidence.instances:,} instances"
    grid.add_row("scope", Text(evidence.scope + met))
    if evidence.ties:
        grid.add_row("uses", ", ".join(evidence.ties))
    for text, outcome, times in evidence.steps:
        count = f" ({times:,} obligations)" if times > 1 else ""
        grid.add_row(
            "step", Text(text + count + ("" if outcome is Outcome.PROVED else f": {outcome.value}"))
        )
    for name, value in evidence.measured.items():
        grid.add_row("measured", Text(f"{name}: {value}"))
    if evidence.passed:
        grid.add_row("refuses", Text(evidence.twin or "a false twin of each deduction"))
    grid.add_row("code", evidence.code)
    return grid


def _explain(result: Result, audit: Audit) -> Iterator[RenderableType]:
    statement = result.statement
    label = f" ({statement.label})" if statement.label else ""
    yield Text(f"{statement.name}{label}: {statement.gist}\n", "bold")
    yield from (_summary(result, audit), "")
    yield from _theorems(result)
    for finding in findings(audit):
        if statement.id in finding.fault.statements:
            yield from _fault(finding)
    for role, title in ROLES.items():
        if listed := [e for e in result.evidence if result.roles[e.id] == role and not e.theorem]:
            yield heading(title)
        for evidence in listed:
            yield _headline(evidence, evidence.name)
            yield Padding(_details(evidence), (0, 0, 1, 2), expand=False)


def explanation(audit: Audit) -> Iterator[RenderableType]:
    yield from problems(audit)
    for result in audit.asked:
        yield from _explain(result, audit)
