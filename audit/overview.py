"""The whole audit for a terminal: problems, then Theorem 1, the faults, and the statements."""

from collections import Counter, defaultdict
from collections.abc import Iterator

from rich import box
from rich.console import RenderableType
from rich.table import Table
from rich.text import Text

from .fault import GRAVITY_MEANING, Gravity
from .findings import Finding, by_gravity, findings, gravity, tone
from .foundations import foundations
from .result import Audit, Result
from .verdict import MEANING, Judgement, Verdict

COLOURS = {
    Verdict.REFUTED.value: "red",
    Verdict.FAILS_SMALL_N.value: "yellow",
    Verdict.PROVED.value: "green",
    Verdict.PARTIAL.value: "magenta",
    Verdict.OPEN.value: "dim",
    Gravity.ERROR.value: "bold red",
    Gravity.OVERSTATED.value: "yellow",
    Gravity.GAP.value: "magenta",
    Gravity.CORNER.value: "blue",
    Gravity.NOTATION.value: "default",
}


def coloured(word: Verdict | Gravity) -> Text:
    return Text.assemble((word.value, COLOURS[word.value]))


def with_scope(judgement: Judgement) -> Text:
    return Text.assemble(coloured(judgement.verdict), ": ", judgement.scope)


def as_printed(result: Result) -> Text:
    """The verdict, which for a false statement also says how grave that is."""
    cause = gravity(result)
    words = result.printed.verdict.value + (f" ({cause.value})" if cause else "")
    return Text.assemble((words, COLOURS[tone(result)]))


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


def _touched(finding: Finding) -> str:
    alike: dict[Verdict, list[str]] = defaultdict(list)
    for result in finding.shown_by:
        alike[result.printed.verdict].append(result.statement.id)
    parts = [f"{verdict.value}: {', '.join(ids)}" for verdict, ids in alike.items()]
    if finding.touches:
        parts.append(f"in the proof of {', '.join(r.statement.id for r in finding.touches)}")
    return "; ".join(parts)


def _faults(found: list[Finding]) -> Iterator[RenderableType]:
    grid, legend = Table.grid(padding=(0, 2)), labelled()
    grid.add_column(justify="right")
    grid.add_column(no_wrap=True)
    grid.add_column(overflow="fold")
    for number, finding in enumerate(found, 1):
        what = Text.assemble(finding.fault.title, "\n", (_touched(finding), "dim"))
        grid.add_row(str(number), coloured(finding.fault.gravity), what)
    for grade, count in by_gravity(found).items():
        legend.add_row(Text.assemble(f"{count:2} ", coloured(grade)), GRAVITY_MEANING[grade])
    yield from (grid, "", legend, "")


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
        cell = with_scope(result.printed) if verdict is Verdict.PROVED else as_printed(result)
        if result.repaired:
            cell += Text.assemble("; repair ", coloured(result.repaired.verdict))
        used = [standing(audit.results[id]) for id in result.rests_on]
        if remarkable := [name for name in used if name not in result.rests_on]:
            cell += f"; uses {', '.join(remarkable)}"
        table.add_row(result.statement.name, Text(result.statement.gist), cell)
    return table


def heading(text: str) -> Text:
    return Text(f"{text}\n", "bold underline")


def overview(audit: Audit) -> Iterator[RenderableType]:
    yield Text("Audit of Chen and Waingarten, Testing Unateness Nearly Optimally\n", "bold")
    yield from problems(audit)

    theorem, *others = audit.asked
    yield heading(f"{theorem.statement.name}. {theorem.statement.gist}")
    yield from (_theorem(theorem, audit), "")
    for result in audit.beside:
        yield heading(f"{result.statement.name}, which the paper cites. {result.statement.gist}")
        grid = labelled()
        grid.add_row("  Verdict", with_scope(result.printed))
        for explicit in (
            result.decision.explicit if result.printed.verdict is Verdict.PROVED else ()
        ):
            grid.add_row("  Proved", Text(explicit.title))
        yield from (grid, "")
    if found := findings(audit):
        yield heading("Faults, by cause, gravest first")
        yield from _faults(found)
    yield from (heading("The other statements"), _table(others, audit), "")

    counts, legend = Counter(result.printed.verdict for result in audit.asked), labelled()
    for verdict in (verdict for verdict in Verdict if counts[verdict]):
        legend.add_row(Text.assemble(f"{counts[verdict]:2} ", coloured(verdict)), MEANING[verdict])
    yield from (
        legend,
        "",
        "`unateness show 4.3` prints a statement as mathematics, and `audit 4.3` adds its checks.",
    )
