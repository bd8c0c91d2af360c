"""One statement for a terminal: what it says, the verdict, and all that the verdict rests on."""

from collections.abc import Iterator

from rich.console import RenderableType
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

from ..formats.witnesses import describe
from ..proofs.proof import Outcome
from .evidence import Evidence
from .overview import labelled, problems, standing, with_scope
from .result import Audit, Result
from .verdict import MEANING

WITNESSES_SHOWN = 3
ROLES = {
    "against": "Evidence against the statement as printed",
    "for": "Evidence",
    "for the repair": "Evidence for the repair",
    "needed": "What that evidence relies on",
}


def _summary(result: Result, audit: Audit) -> Table:
    statement, grid = result.statement, labelled()
    grid.add_row("Says", Text(statement.printed.text))
    meaning = f"\n({MEANING[result.printed.verdict]})" if result.evidence else ""
    grid.add_row("Verdict", with_scope(result.printed) + meaning)
    if statement.erratum:
        grid.add_row("Printed", Text(statement.erratum.printed))
        grid.add_row("But", Text(statement.erratum.why))
    witnesses = result.witnesses
    shown = dict.fromkeys([*witnesses[:WITNESSES_SHOWN], *witnesses[-1:]])
    for witness in shown:
        grid.add_row("Witness", Text(f"{describe(witness)}: {witness.replay().seen}"))
    if len(witnesses) > len(shown):
        grid.add_row(
            "", f"--json has all {len(witnesses)}, and `unateness replay` runs them again."
        )
    if statement.repair and result.repaired:
        grid.add_row(
            "Repair", Text.assemble(statement.repair.text, "\n", with_scope(result.repaired))
        )
    if statement.erratum:
        grid.add_row("Effect", Text(f"On Theorem 1: {statement.erratum.effect}"))
    if result.rests_on:
        grid.add_row("Rests on", ", ".join(standing(audit.results[id]) for id in result.rests_on))
    for note in statement.notes:
        grid.add_row("Note", Text(note))
    if statement.code:
        grid.add_row("Code", "\n".join(statement.code))
    return grid


def _details(evidence: Evidence) -> Table:
    grid = labelled(len("measured"))
    met = "" if evidence.instances is None else f"; {evidence.instances:,} instances"
    grid.add_row("scope", Text(evidence.scope + met))
    if evidence.theorem:
        grid.add_row("theorem", Text(evidence.theorem.statement))
        grid.add_row(
            "axioms", ", ".join(x.rpartition(".")[2] for x in evidence.theorem.axioms) or "none"
        )
    if uses := evidence.theorem.uses if evidence.theorem else evidence.ties:
        grid.add_row("uses", ", ".join(uses))
    for text, outcome, times in evidence.steps:
        count = f" ({times:,} obligations)" if times > 1 else ""
        grid.add_row(
            "step", Text(text + count + ("" if outcome is Outcome.PROVED else f": {outcome.value}"))
        )
    for name, value in evidence.measured.items():
        grid.add_row("measured", Text(f"{name}: {value}"))
    if evidence.passed and not evidence.theorem:
        grid.add_row("refuses", Text(evidence.twin or "a false twin of each deduction"))
    grid.add_row("code", evidence.code)
    return grid


def _explain(result: Result, audit: Audit) -> Iterator[RenderableType]:
    statement = result.statement
    label = f" ({statement.label})" if statement.label else ""
    yield Text(f"{statement.name}{label}: {statement.gist}\n", "bold")
    yield from (_summary(result, audit), "")
    for role, heading in ROLES.items():
        if listed := [e for e in result.evidence if result.roles[e.id] == role]:
            yield Text(heading + "\n", "bold underline")
        for evidence in listed:
            status = (evidence.status.value, "green" if evidence.passed else "red")
            yield Text.assemble(
                status, f"  {evidence.name} ", (evidence.id, "bold"), f": {evidence.title}"
            )
            yield Padding(_details(evidence), (0, 0, 1, 2), expand=False)


def explanation(audit: Audit) -> Iterator[RenderableType]:
    yield from problems(audit)
    for result in audit.asked:
        yield from _explain(result, audit)
