"""An entry of `show` for each name of proofs/coq/Generated/."""

import inspect
import re
from collections.abc import Iterator
from functools import partial
from importlib import resources
from types import FunctionType
from typing import Any

import sympy

from ...proofs.coq import record
from ...proofs.coq.translator import Refused, Translation, translate
from ...reference import ALL_REPAIRS, PROVED, Repair
from ..show.entry import Entry, Late, Part, link
from ..show.items import ITEMS
from .expressions import Writer, written
from .formulas import formula
from .notation import TITLES
from .steps import Line, figure, is_helper, listing, reaches, summary, switches

_MEANINGS = {
    "profile": "A choice of counts: a formula for each count of the figures, and two settings.",
    "profile_spread": "How many values of s, t and ℓ the tester tries. It is nil, for all of them, "
    "except under the profile practical.",
    "profile_fallback": "Whether the edge tester may run in place of the paper's.",
    "profile_named": "The profile that the commands mean by this name, if a theorem speaks of it.",
    "paper": "The counts as printed, with C for each constant that an O(·) hides. No fallback.",
    "PROVED": f"The counts as printed, with C = {written(PROVED.constant)}, and with the fallback.",
    "repairs": "A set of repairs, each of which takes a figure or a definition from its print.",
    "NO_REPAIRS": "No repair is applied: figures and definitions are as printed.",
    "ALL_REPAIRS": f"Every repair is applied: {', '.join(str(x.name) for x in ALL_REPAIRS)}.",
    "revealed": "A pair (Q, B), in which B has bichromatic edges and Q their variables.",
    "revealed_variables": "The variables Q of a pair (Q, B).",
    "revealed_edges": "The bichromatic edges B of a pair (Q, B).",
    "attempt": "One case under one guess, run on f or on 1 − f.",
    "attempt_case": "The case of an attempt: 1.1, 1.2, 2 or 3.",
    "attempt_guess": "The guess (s, t, h, ℓ) of an attempt.",
    "attempt_mirrored": "Whether an attempt is run on 1 − f.",
}
_BOUNDS = {"EDGE_TESTER_QUERIES": "the edge tester", "SECTION_5_QUERIES": "the paper's tester"}


def gallina() -> dict[str, record.Entry]:
    """Each definition and field. A count has its formula, and any other field its record."""
    found: dict[str, record.Entry] = {}
    folder = resources.files(record.__package__).joinpath("Generated")
    for name in sorted(x.name for x in folder.iterdir() if x.name.endswith(".v")):
        path = f"{record.FOLDER}Generated/{name}"
        for text in re.findall(r"(?ms)^(?:Definition|Record) .*?\.$", record.installed(path)):
            fields = re.findall(r"(?m)^  (\w+) : ", text) if text.startswith("Record") else []
            texts = dict.fromkeys([text.split()[1], *(x for x in fields if x not in found)], text)
            if name == "Counts.v":
                texts |= {x.split()[0]: x for x in re.findall(r"\w+ := fun .*\n[^;]*", text)}
            found |= {x: record.Entry(x, path, "", code, [], []) for x, code in texts.items()}
    return found


def repair_meanings() -> dict[str, str]:
    """From the string under each switch."""
    pairs = re.findall(r'(?s)(\w+) = auto\(\)\s+"""(.*?)"""', inspect.getsource(Repair))
    return {name: " ".join(text.split()) for name, text in pairs}


def versions(function: FunctionType) -> dict[str, list[Line]]:
    printed = listing(function, Repair.NONE)
    if switches(function):
        first = "As printed" if figure(function) else "Unrepaired"
        return {first: printed, "As repaired": listing(function, ALL_REPAIRS)}
    return {"As printed" if figure(function) and not is_helper(function) else "Steps": printed}


def _lines(lines: list[Line]) -> list[str]:
    head, *steps = lines
    return [
        head.text,
        *(f"{'  ' * x.depth}{x.number + '.' if x.number else '•'} {x.text}" for x in steps),
    ]


def _function_parts(function: FunctionType, sources: dict[str, record.Entry]) -> Iterator[Part]:
    """Its steps, those of the helpers in its file, and its figure's theorems."""
    try:
        for shown in reaches(function, function.__module__):
            source, found = sources.get(shown.__name__.lstrip("_")), versions(shown)
            if shown is function and listing(shown, ALL_REPAIRS, True) not in found.values():
                found["In “practical”"] = listing(shown, ALL_REPAIRS, spread=True)
            for k, (label, lines) in enumerate(found.items()):
                yield Part(label, "" if k else summary(shown), _lines(lines), None if k else source)
    except Refused as error:
        yield Part("Refused", str(error), source=sources.get(function.__name__.lstrip("_")))
    choices = "Slips of the pen are corrected, and docs/decisions.md has each choice that we made."
    yield Part("Notation", f"See {link('pseudocode')}. {choices}")
    for item in (item for item in ITEMS if item.names == (function.__name__,)):
        for id, theorem in record.theorems().items():
            if id.startswith(f"{item.name.lower().replace(' ', '_')}_"):
                yield Part("Theorem", f"{theorem.title} ({link(id)})")


def _formula(name: str, value: sympy.Expr, source: record.Entry) -> tuple[str, str]:
    """The name with the arguments that a statement would show, and the formula."""
    writer = Writer("", {})
    given = [x for x in re.findall(r"\((\w+)' :", source.statement) if x not in ("n", "eps")]
    texts = [writer.text(formula(sympy.Symbol(x), {})).text for x in given]
    return name + f"({', '.join(texts)})" * bool(texts), writer.text(formula(value, {})).text


def _described(translation: Translation, sources: dict[str, record.Entry]) -> Iterator[Entry]:
    counts = {count: field.name for count, field in translation.fields.items()}
    for function in translation.functions:
        name, title = function.__name__.lstrip("_"), TITLES.get(function.__name__)
        parts = Late(partial(_function_parts, function, sources))
        yield Entry(name, "algorithm", summary(function), parts, [title] if title else [])
        for word in function.__code__.co_names:
            value: Any = function.__globals__.get(word)
            is_count = any(value is count for count in counts)
            known = counts[value] if is_count else word
            if known in sources and (is_count or isinstance(value, sympy.Expr)):
                head, text = _formula(known, getattr(value, "printed", value), sources[known])
                is_placed = is_count and not value.name.startswith("(eq:")
                place = value.name if is_placed else f"A number in {title}"
                place = f"The most queries that {_BOUNDS[word]} makes" if word in _BOUNDS else place
                part = Part("Count", f"{place}.", [f"{head} = {text}"], sources[known])
                used = Part("Used in", link(name, title))
                yield Entry(known, "count", f"{record.plain(text)}. {place}.", [part, used])


def generated_entries() -> dict[str, Entry]:
    """If the Python is refused, each name still has an entry, which says why."""
    sources, meanings, why = gallina(), _MEANINGS | repair_meanings(), "It has no description"
    try:
        found = {entry.name: entry for entry in _described(translate(), sources)}
    except (Refused, LookupError) as error:
        found, why = {}, f"It cannot be shown: {error}"
    for name, source in sources.items():
        meaning = meanings.get(name, f"{why}.")
        if default := re.fullmatch(r"(\w+)_default_(\w+)", name):
            meaning = f"The {default[2]} that {link(default[1])} takes if its caller gives none."
        part = Part(
            "Repair" if name in Repair.__members__ else "Definition", meaning, source=source
        )
        made = re.findall(rf"^Record {name} := (\w+)", source.statement)
        found.setdefault(name, Entry(name, "definition", record.plain(meaning), [part], made))
    return found
