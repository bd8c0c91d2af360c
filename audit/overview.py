"""The whole audit for a terminal: problems, then findings, then Theorem 1, then the rest."""

from collections import Counter
from collections.abc import Iterator

from rich import box
from rich.console import RenderableType
from rich.table import Table
from rich.text import Text

from .findings import false_statements, gaps
from .foundations import foundations
from .result import Audit, Result
from .verdict import MEANING, Judgement, Verdict

COLOURS = {
    Verdict.REFUTED: "red",
    Verdict.FAILS_SMALL_N: "yellow",
    Verdict.PROVED: "green",
    Verdict.CHECKED: "cyan",
    Verdict.PARTIAL: "magenta",
    Verdict.OPEN: "dim",
}


def coloured(verdict: Verdict) -> Text:
    return Text(verdict.value, COLOURS[verdict])


def with_scope(judgement: Judgement, between: str = ": ") -> Text:
    return Text.assemble(coloured(judgement.verdict), between, judgement.scope)


def labelled(indent: int = 0) -> Table:
    """Two columns: a label, and text that wraps beside it."""
    grid = Table.grid(padding=(0, 2))
    grid.add_column(style="bold", no_wrap=True, min_width=indent)
    grid.add_column(overflow="fold")
    return grid


def problems(audit: Audit) -> Iterator[RenderableType]:
    if audit.problems:
        yield Text("Evidence that did not pass", "bold red")
        yield from (Text(f"  {problem}") for problem in audit.problems)
        yield ""


def standing(result: Result) -> str:
    """A statement as another one uses it: with a remark, unless it is proved as printed."""
    verdict = result.as_used.verdict
    remarks = ["as repaired"] * result.is_used_repaired
    remarks += [verdict.value] * (verdict is not Verdict.PROVED)
    return result.statement.id + (f" ({', '.join(remarks)})" if remarks else "")


def _finding(result: Result) -> Table:
    statement, grid = result.statement, labelled(len("  Verdict"))
    grid.add_row("  Verdict", with_scope(result.printed))
    if statement.repair and result.repaired:
        repair = Text.assemble(statement.repair.text, "\n", with_scope(result.repaired))
        grid.add_row("  Repair", repair)
    return grid


def _theorem(result: Result, audit: Audit) -> Table:
    below, grid = foundations(result, audit), labelled()
    grid.add_row("  Verdict", with_scope(result.printed))
    grid.add_row("  Rests on", f"{len(below.statements)} statements")
    for label, members in (
        ("  as repaired", below.repaired),
        ("  not proved", below.unproved),
    ):
        grid.add_row(label, ", ".join(member.statement.id for member in members) or "none")
    return grid


def _table(results: list[Result], audit: Audit) -> Table:
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
    table.add_column("Statement", no_wrap=True)
    table.add_column("What it says", overflow="fold", ratio=1)
    table.add_column("Verdict", overflow="fold", max_width=30)
    for result in results:
        verdict = result.printed.verdict
        cell = with_scope(result.printed) if verdict is Verdict.PROVED else coloured(verdict)
        if result.repaired:
            cell += Text.assemble("; repair ", coloured(result.repaired.verdict))
        used = [standing(audit.results[id]) for id in result.rests_on]
        if remarkable := [name for name in used if name not in result.rests_on]:
            cell += f"; uses {', '.join(remarkable)}"
        table.add_row(result.statement.name, Text(result.statement.gist), cell)
    return table


def _heading(text: str) -> Text:
    return Text(f"{text}\n", "bold underline")


def overview(audit: Audit) -> Iterator[RenderableType]:
    yield Text("Audit of Chen and Waingarten, Testing Unateness Nearly Optimally\n", "bold")
    yield from problems(audit)

    if findings := false_statements(audit):
        yield _heading("Findings: false as printed")
    for number, (title, result) in enumerate(findings, 1):
        yield Text.assemble((f"{number}. {title}. ", "bold"), result.statement.gist)
        yield from (_finding(result), "")

    yield _heading("Faults in figures and proofs, where the statement is not known to be false")
    faults = labelled()
    for title, result in gaps(audit):
        if erratum := result.statement.erratum:
            faults.add_row(title, Text(f"Printed: {erratum.printed} But: {erratum.why}"))
    yield from (faults, "")

    theorem, *others = (result for result in audit.asked if not result.is_finding)
    yield _heading(f"{theorem.statement.name}. {theorem.statement.gist}")
    yield from (_theorem(theorem, audit), "")
    yield from (_heading("The other statements"), _table(others, audit), "")

    counts, legend = Counter(result.printed.verdict for result in audit.asked), labelled()
    for verdict in (verdict for verdict in Verdict if counts[verdict]):
        legend.add_row(Text.assemble(f"{counts[verdict]:2} ", coloured(verdict)), MEANING[verdict])
    yield from (legend, "", "`unateness audit 4.3` explains one statement, with its evidence.")
