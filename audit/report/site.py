"""Which entries the report has, where each one is, and what uses it."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace

from ...proofs.coq.record import LINK, problems, reached
from ...proofs.smt.proof import Outcome
from ..evidence import Evidence
from ..exports import tally
from ..fault import Fault
from ..findings import findings, is_whole
from ..result import Audit
from ..show.entries import entries, statement_entry
from ..show.entry import Entry, Part, link
from ..show.items import ITEMS
from ..statements import EVERYTHING
from .anchors import OTHER_CODE

FOLDER = "pages"
AUDITED = ("statement", "fault")  # kinds that appear only if this audit has judged them


def evidence_name(evidence: Evidence) -> str:
    return evidence.id if evidence.theorem else f"{evidence.name} {evidence.id}"


def _check_parts(e: Evidence, audit: Audit) -> Iterator[Part]:
    if e.problem:
        yield Part("Problem", f"`{e.problem.replace('`', '')}`")
    met = "" if e.instances is None else f"; {e.instances:,} instances met the hypotheses"
    yield Part("Scope", e.scope + met)
    for text, outcome, times in e.steps:
        count = f" ({times:,} obligations)" * (times > 1)
        yield Part("Step", text + count + f": {outcome.value}" * (outcome is not Outcome.PROVED))
    for name, value in e.measured.items():
        value = re.sub(r"Table\(\d+, 0x(\w+)\)", r"the truth table `\1` (in hex)", value)
        value = re.sub(r"Guess\(\w+=(\d+), \w+=(\d+), \w+=(\d+), \w+=", r"(\1, \2, \3, ", value)
        yield Part("Measured", f"{name}: {value}")
    if e.passed:
        yield Part("A false twin", f"Tried, and refused: {e.twin or 'one for each deduction'}.")
    if ties := [link(evidence_name(x), x.id) for x in audit.evidence if x.id in e.ties]:
        yield Part("Rests on", ", ".join(ties))
    if e.exports:
        counts = ", ".join(f"{count} {kind.value}" for kind, count in tally(e.exports).items())
        yield Part("SMT-LIB", f"In `smt/{e.id}/`" + f"; cvc5: {counts}" * bool(audit.second_solver))


def _addresses(names: Iterable[str]) -> dict[str, str]:
    """No two differ only in case, which some file systems ignore."""
    taken: dict[str, str] = {}
    for name in sorted(names, reverse=True):
        stem = re.sub(r"[^a-z0-9_.]+", "-", name.lower())
        while stem in taken:
            stem += "-"
        taken[stem] = name
    return {name: f"{FOLDER}/{stem}.html" for stem, name in taken.items()}


class Site:
    """`doubts` says why the record cannot be trusted for a theorem or a definition, by its id."""

    def __init__(self, audit: Audit) -> None:
        self.audit, self.findings = audit, {item.fault.id: item for item in findings(audit)}
        ordered = (audit.results[id] for id in EVERYTHING if id in audit.results)
        self.results = {result.statement.name: result for result in ordered}
        self.evidence = {evidence_name(e): e for r in self.results.values() for e in r.evidence}
        known = self._known()
        figures = (x for x in ITEMS if len(x.names) == 1 and x.names[0] in known)
        self._same = {alias: name for name, entry in known.items() for alias in entry.aliases}
        self._same |= {name: name for name in known}
        self._same |= {x.names[0]: x.name for x in figures if known[x.names[0]].kind == "algorithm"}
        legends = [name for name, entry in known.items() if entry.kind == "legend"]
        starts = [*self.results, *self.findings, *self.evidence, *legends]
        wanted = map(self._same.__getitem__, known if is_whole(audit) else starts)
        chosen = set(reached(wanted, lambda name: self._names(known[name])))
        chosen |= {x.name for x in ITEMS if chosen.issuperset(x.names)}
        chosen = set(reached(chosen, lambda name: self._names(known[name])))
        self.entries = {name: entry for name, entry in known.items() if name in chosen}
        paths = {path for entry in self.entries.values() for path in self.files(entry)}
        self.code = sorted(paths.union(OTHER_CODE if is_whole(audit) else ()))
        self._addresses = _addresses([*self.entries, *self.code])
        self.doubts = problems(x for entry in self.entries.values() for x in entry.sources)
        self.doubts |= {e.id: str(e.problem) for e in audit.unpassed if e.theorem}
        self.users: dict[str, list[Entry]] = defaultdict(list)
        for entry in self.entries.values():
            for name in self._uses(entry):
                self.users[name].append(entry)

    def _known(self) -> dict[str, Entry]:
        """A fault that this audit has withdrawn is not named under its statements either."""
        absent = {x.name for x in entries().values() if x.kind == "fault"} - self.findings.keys()
        known = {}
        for name, r in self.results.items():
            entry = statement_entry(r.statement, (r.printed, r.repaired))
            parts = [p for p in entry.parts if absent.isdisjoint(dict(LINK.findall(p.prose)))]
            known[name] = replace(entry, parts=parts)
        for name, entry in entries().items():
            if entry.kind not in AUDITED or name in self.findings:
                known.setdefault(name, entry)
        for name, e in self.evidence.items():
            if not e.theorem:
                known[name] = Entry(name, "check", e.title, list(_check_parts(e, self.audit)))
        return known

    def _names(self, entry: Entry) -> list[str]:
        names = (self._same[name] for name in entry.names if name in self._same)
        return [name for name in dict.fromkeys(names) if name != entry.name]

    def _uses(self, entry: Entry) -> list[str]:
        """A statement is used by those that rest on it, and not by all that mention it."""
        names = [name for name in self._names(entry) if self.entries[name].kind not in AUDITED]
        if result := self.results.get(entry.name):
            names += [self.audit.results[id].statement.name for id in result.rests_on]
            names += map(evidence_name, result.evidence)
        names += [name for x in ITEMS if x.name == entry.name for name in x.names]
        return [name for name in dict.fromkeys(names) if name != entry.name]

    def named(self, entry: Entry) -> dict[str, Entry]:
        """The definitions and algorithms in whose terms it is written, by what it calls them."""
        texts = (text for part in entry.parts for text in (part.prose, *part.lines))
        called = {self._same.get(name): x for text in texts for name, x in LINK.findall(text)}
        named: dict[str, Entry] = {}
        for other in map(self.entries.__getitem__, self._names(entry)):
            if other.kind not in (*AUDITED, "theorem", "check", "legend"):
                text = called[other.name]
                named[other.name if text in named else text] = other
        return named

    def faults_in(self, entry: Entry) -> list[Fault]:
        """Those whose titles name this definition or figure of the paper."""
        faults = (item.fault for item in self.findings.values())
        is_item = any(item.name == entry.name for item in ITEMS)
        return [x for x in faults if is_item and re.search(rf"{entry.name}\b", x.title)]

    def files(self, entry: Entry) -> list[str]:
        """The Python that it speaks of, and the Coq files that state it."""
        result, evidence = self.results.get(entry.name), self.evidence.get(entry.name)
        paths = [*(result.decision.code if result else ()), *([evidence.code] if evidence else ())]
        paths += [path for source in entry.sources for path in (*source.code, source.file)]
        return list(dict.fromkeys(paths))

    def address(self, name: str) -> str | None:
        """Of an entry or a file of code, from the top of the report."""
        return self._addresses.get(self._same.get(name, name))

    def of_kind(self, *kinds: str) -> list[Entry]:
        return [entry for entry in self.entries.values() if entry.kind in kinds]
