"""An entry, found by name, as text and as JSON."""

import re
import textwrap
from collections.abc import Iterator
from dataclasses import replace
from functools import cache

from ...formats.fields import Json
from ...proofs.coq.record import LINK, plain, problems
from ...reference.errors import InputError
from ..spellings import spelled, suggestion
from ..statements import look_up
from ..verdict import BROKEN
from .entries import entries, statement_entry
from .entry import Entry, Part

VERSION = 1
WIDTH, MARGIN = 100, 16


@cache
def _named() -> dict[str, Entry]:
    """By name and by alias."""
    known = dict(entries())
    for entry in entries().values():
        for alias in entry.aliases:
            known.setdefault(alias, entry)
    return known


@cache
def _known() -> dict[str, Entry]:
    """Also by the text of any link to it, such as Λ. This makes every part of every entry."""
    known = dict(_named())
    parts = (part for entry in entries().values() for part in entry.parts)
    for name, text in (x for part in parts for line in part.lines for x in LINK.findall(line)):
        if name in known:
            known.setdefault(text, known[name])
    return known


def find(name: str) -> Entry:
    if entry := spelled(name, _named()) or spelled(name, _known()):
        return entry
    hint = suggestion(name, _known()) or 'try 4.3, "Figure 13", far or notation'
    raise InputError(f"nothing is called {name!r}; {hint}")


def staleness(entry: Entry) -> str | None:
    return next(iter(problems(entry.sources).values()), None)


def unless_stale(entry: Entry, stale: str | None) -> Entry:
    """A stale record gives no verdict."""
    if not stale:
        return entry
    if entry.kind == "statement":
        repaired = BROKEN if any(part.label == "As repaired" for part in entry.parts) else None
        entry = statement_entry(look_up([entry.name])[0], (BROKEN, repaired))
    return replace(entry, parts=[Part("Stale", f"The record is stale: {stale}."), *entry.parts])


def _wrapped(text: str, first: str, later: str) -> list[str]:
    """Lines are broken at spaces alone, and not beside a sign such as ≤."""
    wrapper = textwrap.TextWrapper(WIDTH, first, later, break_long_words=False)
    wrapper.break_on_hyphens = False
    glued = re.sub(r" ([=≠≤≥<>∈∉⊆←]) ", "\0\\1\0", plain(text))
    return [line.replace("\0", " ") for line in wrapper.wrap(glued)]


def _part(part: Part, coq: bool) -> Iterator[str]:
    margin = " " * MARGIN
    lines = _wrapped(part.prose, margin, margin)
    if coq and part.source:
        lines += [f"{margin}  {line}" for line in part.source.statement.splitlines()]
    else:
        for line in part.lines:
            indent = margin + " " * (2 + len(line) - len(line.lstrip()))
            lines += _wrapped(line.lstrip(), indent, indent + "    ") or [""]
    first, *rest = lines or [""]
    yield part.label.ljust(MARGIN - 1) + " " + first[MARGIN:]
    yield from rest
    if part.lines:
        yield ""


def as_text(entry: Entry, coq: bool = False) -> str:
    has_title = not any(entry.summary in part.prose for part in entry.parts[:2])
    is_named = (has_title and entry.kind not in ("definition", "theorem")) or " " in entry.name
    lines = [*_wrapped(entry.name + f": {entry.summary}" * is_named, "", "  "), ""]
    lines += [line for part in entry.parts for line in _part(part, coq)]
    used = {other.name: other for other in map(_named().get, entry.names) if other}
    glossed = [x for x in used.values() if x.kind not in ("statement", "theorem", "fault")]
    if glossed := [x for x in glossed if x.name != entry.name]:
        lines += ["", "Names, each of which `unateness show` explains; so does `show notation`:"]
        for other in glossed:
            lines += _wrapped(f"{other.name}: {other.summary}", "  ", "      ")
    return "\n".join(line.rstrip() for line in lines).replace("\n\n\n", "\n\n").rstrip()


def as_json(entry: Entry, stale: str | None) -> Json:
    coq = (
        f"{x.id} :\n{x.statement}" if hasattr(x, "axioms") else x.statement for x in entry.sources
    )
    return {
        "version": VERSION,
        "name": entry.name,
        "kind": entry.kind,
        "text": as_text(entry),
        "coq": "\n\n".join(coq) or None,
        "names": entry.names,
        "stale": stale,
    }
