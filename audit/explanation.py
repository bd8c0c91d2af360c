"""One statement for a terminal: its entry and its faults, then what the checks found."""

from collections.abc import Iterator

from rich.console import RenderableType
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

from ..proofs.smt.proof import Outcome
from .evidence import Evidence
from .findings import findings, replayed
from .overview import heading, labelled, problems
from .result import AGAINST, FOR, NEEDED, REPAIR, Audit, Result
from .show.entries import statement_entry
from .show.output import as_text, find

WITNESSES_SHOWN = 3
ROLES = {
    AGAINST: "Evidence against the statement as printed",
    FOR: "Evidence",
    REPAIR: "Evidence for the repair",
    NEEDED: "What that evidence relies on",
}


def _witnesses(result: Result) -> Iterator[RenderableType]:
    witnesses, grid = result.witnesses, labelled()
    shown = dict.fromkeys([*witnesses[:WITNESSES_SHOWN], *witnesses[-1:]])
    for witness in shown:
        grid.add_row("Witness", Text(replayed(witness)))
    if len(witnesses) > len(shown):
        grid.add_row(
            "", f"--json has all {len(witnesses)}, and `unateness replay` runs them again."
        )
    yield from (grid, "") if witnesses else ()


def _headline(evidence: Evidence) -> Text:
    status = (evidence.status.value, "green" if evidence.passed else "red")
    return Text.assemble(
        status, f"  {evidence.name} ", (evidence.id, "bold"), f": {evidence.title}"
    )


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
    if evidence.passed and not evidence.theorem:
        grid.add_row("refuses", Text(evidence.twin or "a false twin of each deduction"))
    grid.add_row("code", evidence.code)
    return grid


def _explain(result: Result, audit: Audit, verbose: bool) -> Iterator[RenderableType]:
    statement = result.statement
    entry = statement_entry(statement, (result.printed, result.repaired))
    yield from (Text(as_text(entry)), "")
    for finding in findings(audit):
        if statement.id in finding.fault.statements:
            yield from (Text(f"Fault {as_text(find(finding.fault.id))}"), "")
    yield from _witnesses(result)
    for role, title in ROLES.items():
        listed = [e for e in result.evidence if result.roles[e.id] == role]
        listed = [e for e in listed if role == NEEDED or not e.theorem]
        if listed and role == NEEDED and not verbose:
            passed = f"{sum(e.passed for e in listed)} of {len(listed)} passed"
            yield Text(f"{title}: {passed}; --verbose lists them.\n")
        elif listed:
            yield heading(title)
            for evidence in listed:
                yield _headline(evidence)
                yield Padding(_details(evidence), (0, 0, 1, 2), expand=False)


def explanation(audit: Audit, verbose: bool = False) -> Iterator[RenderableType]:
    yield from problems(audit)
    for result in audit.asked:
        yield from _explain(result, audit, verbose)
