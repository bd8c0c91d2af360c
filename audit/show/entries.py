"""All the entries. They come from the record and the catalogue, and no check runs."""

from collections.abc import Iterable, Iterator
from functools import cache

from ...proofs.coq.record import (
    Definition,
    Theorem,
    definitions,
    reached,
    statement_number,
    theorems,
)
from ..algorithm.entries import generated_entries
from ..algorithm.legend import LEGEND
from ..decision import Decision, decide
from ..fault import GRAVITY_MEANING, Fault
from ..faults import FAULTS, faults_of
from ..statement import Statement
from ..statements import EVERYTHING, STATEMENTS
from ..verdict import MEANING, Judgement, Verdict
from .entry import Entry, Late, Part, link
from .items import ITEMS, Item
from .legend import NOTATION


def _statements(ids: Iterable[str]) -> str:
    return ", ".join(link(EVERYTHING[id].name) for id in ids)


def _place(line: int) -> Part:
    return Part("In the paper", f"Line {line} of the LaTeX source")


def _theorem_part(label: str, theorem: Theorem) -> Part:
    return Part(label, f"{theorem.title} ({link(theorem.id)})", theorem.text, theorem)


def recorded_verdict(statement: Statement, decision: Decision) -> Judgement:
    """What the audit will say, if its checks pass."""
    original = EVERYTHING[decision.restates or statement.id]
    if decision.printed.verdict is Verdict.PROVED and original.against:
        return Judgement(Verdict.FAILS_SMALL_N, "false for the small n that the audit lists")
    return decision.printed


def _verdict_part(label: str, judgement: Judgement, source: Theorem | None = None) -> Part:
    verdict, scope = judgement
    meaning = f" {MEANING[verdict]}." if label == "Verdict" and verdict is not Verdict.OPEN else ""
    by = f" ({link(source.id)})" if source else ""
    return Part(label, f"{verdict.value}: {scope}.{meaning}{by}", source=source)


def _faults_beneath(statement: Statement) -> list[Fault]:
    below = reached([statement.id], lambda id: decide(id).rests_on)
    return [x for x in FAULTS if statement.id not in x.statements and {*x.statements} & {*below}]


def _fault_part(label: str, fault: Fault) -> Part:
    return Part(label, f"{link(fault.id, fault.title)} ({fault.gravity.value})")


def _statement_parts(
    statement: Statement, printed: Judgement, repaired: Judgement | None
) -> Iterator[Part]:
    decision = decide(statement.id)
    if proposition := decision.print:
        original = definitions()[proposition.same_as or proposition.id]
        label = "As printed" if statement.id in STATEMENTS else "Statement"
        yield Part(label, original.title, original.text, original)
    yield _verdict_part("Verdict", printed, decision.decided_by)
    yield from (_fault_part("Fault", fault) for fault in faults_of(statement.id))
    if statement.id == "1":
        yield from (_fault_part("Fault beneath", fault) for fault in _faults_beneath(statement))
    yield from (_theorem_part("Counterexample", theorem) for theorem in decision.refutations)
    yield from (_theorem_part("Proved", theorem) for theorem in decision.explicit)
    yield from (_theorem_part("Repair", theorem) for theorem in decision.repairs)
    if repaired:
        yield _verdict_part("As repaired", repaired)
    if decision.rests_on:
        yield Part("Rests on", _statements(decision.rests_on))
    if statement.id == "1":
        yield Part("See also", _statements(id for id in EVERYTHING if id not in STATEMENTS))
    yield from (Part("Note", note) for note in statement.notes)
    yield _place(statement.line)


def statement_entry(
    statement: Statement, verdicts: tuple[Judgement, Judgement | None] | None = None
) -> Entry:
    """`verdicts` are those of an audit that ran, on the print and on the repair."""
    decision = decide(statement.id)
    verdicts = verdicts or (recorded_verdict(statement, decision), decision.repaired)
    aliases = [statement.id, statement.label, decision.print and decision.print.id]
    parts = list(_statement_parts(statement, *verdicts))
    return Entry(statement.name, "statement", statement.gist, parts, [x for x in aliases if x])


def _theorem_entry(theorem: Theorem) -> Entry:
    parts = [Part("Theorem", theorem.title, theorem.text, theorem)]
    if (number := statement_number(theorem.id)) in EVERYTHING:
        parts.append(Part("Belongs to", _statements([number])))
    if theorem.example:
        parts.append(Part("Not vacuous", "Coq has an example that meets all its hypotheses."))
    axioms = ", ".join(name.rpartition(".")[2] for name in theorem.axioms)
    return Entry(
        theorem.id,
        "theorem",
        theorem.title,
        [*parts, Part("Axioms", f"At most {axioms}" if axioms else "None")],
    )


def _definition_entry(definition: Definition) -> Entry:
    summary = definition.title or " ".join(line.strip() for line in definition.text)
    part = Part("Definition", definition.title, definition.text, definition)
    return Entry(definition.id, "definition", summary, [part], definition.members)


def _fault_entry(fault: Fault) -> Entry:
    parts = [
        Part("Gravity", f"{fault.gravity.value}: {GRAVITY_MEANING[fault.gravity]}"),
        Part("Printed", fault.printed),
        Part("But", fault.why),
        Part("Repair", fault.repair),
        Part("On Theorem 1", fault.effect),
        Part("Touches", _statements(fault.statements)),
        Part("In the paper", f"Lines {fault.lines} of the LaTeX source"),
    ]
    return Entry(fault.id, "fault", fault.title, parts)


def _item_entry(item: Item, named: dict[str, Entry]) -> Entry:
    def parts() -> Iterator[Part]:
        yield from (part for name in item.names if name in named for part in named[name].parts)
        yield _place(item.line)

    kind, number = item.name.lower().split()
    aliases = [item.label, number if kind == "definition" else None]
    return Entry(item.name, kind, item.gist, Late(parts), [x for x in aliases if x])


@cache
def entries() -> dict[str, Entry]:
    defined = (x for x in definitions().values() if not statement_number(x.id, exactly=True))
    named = {entry.name: entry for entry in map(_definition_entry, defined)} | generated_entries()
    found = [
        *map(statement_entry, EVERYTHING.values()),
        *(_item_entry(item, named) for item in ITEMS),
        *map(_fault_entry, FAULTS),
        *named.values(),
        *map(_theorem_entry, theorems().values()),
        NOTATION,
        LEGEND,
    ]
    return {entry.name: entry for entry in found}
