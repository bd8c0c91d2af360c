"""The entries' linear notation as MathML, in pieces small enough for a line to wrap between them.

A browser copies MathML token by token, so that 2^38 would paste as 2 and 38. Each piece therefore
lies over its own linear text, which is invisible, and is what gets selected, copied and searched.
Nothing is regrouped: a/b stays on its line, and what is not understood stays text.
"""

import re
from collections.abc import Callable, Iterator
from itertools import groupby
from typing import NamedTuple

from markupsafe import Markup, escape

from ...proofs.coq.record import LINK, plain
from ..show.entry import link
from .svg import tag
from .typeset import LETTER, LOWERED, RAISED, TO_PLAIN

Href = Callable[[str], str | None]  # an entry's address, if the site has the entry

UNBROKEN = 18  # characters, after which a formula with no space may wrap
_INDEX = rf"(?:[0-9]+|{LETTER}|TV|[+−])(?![A-Za-z0-9_])"
_ATOM = re.compile(
    rf"""
      (?P<link>{LINK.pattern})
    | `(?P<code>[^`]+)`
    | (?P<name>(?:Score|Inf|PE)(?![a-z]))
    | (?P<word>
          \b[aA](?=\ (?!(?:is|in|and|or|of|if|has|does|for|with)\b)[\w⟦“(]) | (?<=\w')[st]\b
        | [A-C]\.\d+ | [A-Za-z](?!_{_INDEX})[A-Za-z_]+(?<!_)\w*(?:-[A-Za-z]\w+)* | Z3 )
    | (?P<mi>{LETTER}|[Õℕℝ])
    | (?P<mn>[0-9]+(?:[.,][0-9]+)*)
    | (?P<space>\s+)
    | (?P<other>.)
    """,
    re.VERBOSE | re.ASCII,
)
_SCRIPT = re.compile(
    rf"""
      (?P<sup>\^(?:−?[0-9]+|{LETTER}|[+−]|(?=[({{]))|[{RAISED}]+|\*(?!\w))
    | (?P<sub>_(?:{_INDEX}|(?=[({{]))|[{LOWERED}]+)
    """,
    re.VERBOSE,
)
_RADICAND = re.compile(rf"[0-9]+|{LETTER}(?![A-Za-z_(])|(?=\()")
_NUMBER = r"(?:[A-C]\.)?\d+(?:\.\d+)?"
_CITATION = re.compile(
    rf"{LINK.pattern}|`[^`]*`|\b(?P<kind>Theorem|Lemma|Claim|Corollary|Definition|Figure)"
    rf"(?: {_NUMBER}|(?P<several>s {_NUMBER}(?:(?:,| and| to) {_NUMBER})+))"
)
_SIGNS = "()[]{}⌈⌉⌊⌋⟨⟩|/·+−′√"
_OPERATORS = "=<>≤≥≠≡∈∉⊆∩∪∖⊕∸←↦+−"


class _Atom(NamedTuple):
    """`html` is set if it needs no MathML. A sign joins a formula, but does not start one."""

    source: str
    mathml: Markup
    html: Markup | None = None
    is_sign: bool = False


def _element(name: str, *children: str, **attributes: object) -> Markup:
    """With the style sheet's help, the comment keeps Chromium from copying a line break here."""
    return tag(name, *children, Markup("<!---->"), **attributes)


def _operator(sign: str) -> Markup:
    return _element("mo", sign, lspace=0, rspace=0, stretchy="false")


def _group_end(text: str, start: int) -> int:
    """Just past the bracket that closes the one at `start`, or `start` if none does."""
    depth = 0
    for k in range(start, len(text)):
        depth += (text[k] in "({") - (text[k] in ")}")
        if depth == 0:
            return k + 1
    return start


def _row(text: str, href: Href) -> Markup:
    parts = [atom.mathml for atom in _atoms(text, href)]
    is_token = len(parts) == 1 and not parts[0].startswith("<ms")
    return parts[0] if is_token else _element("mrow", *parts)


def _linked(name: str, text: str, href: Href) -> _Atom:
    def anchor(inner: Markup) -> Markup:
        address = href(name)
        return tag("a", inner, href=address) if address else inner

    shown = tag("i", text) if re.fullmatch("[A-Z]", text) else escape(text)
    mathml = _element("mtext", anchor(shown))
    html = anchor(typeset(text, href) if " " in text else shown)
    return _Atom(text, mathml, None if re.fullmatch(LETTER, text) else html)


def _base(text: str, start: int, href: Href) -> tuple[_Atom, int]:
    if text[start] == "√" and (root := _RADICAND.match(text, start + 1)):
        end = root.end() if root[0] else _group_end(text, start + 1)
        if inner := root[0] or text[start + 2 : end - 1]:
            return _Atom(plain(text[start:end]), tag("msqrt", _row(inner, href))), end
    found = _ATOM.match(text, start)
    assert found
    kind, source = found.lastgroup, found[0]
    if kind == "link":
        atom = _linked(found[2], found[3], href)
    elif kind in ("mi", "mn", "name"):
        is_upright = {"mathvariant": "normal"} if "Α" <= source <= "Ω" or source in "ℕℝ" else {}
        mathml = _element("mn" if kind == "mn" else "mi", source, **is_upright)
        atom = _Atom(source, mathml, None if kind == "mi" else escape(source), kind == "mn")
    elif kind == "space":
        atom = _Atom(" ", tag("mspace", width=".2em"), Markup(" "))
    elif kind == "code":
        atom = _Atom(found["code"], _element("mtext", found["code"]), tag("code", found["code"]))
    else:
        mathml = _operator(source) if source in _SIGNS + _OPERATORS else _element("mtext", source)
        atom = _Atom(source, mathml, escape(source), source in _SIGNS)
    return atom, found.end()


def _atoms(text: str, href: Href) -> Iterator[_Atom]:
    done = 0
    while done < len(text):
        start, scripts = done, {}
        atom, done = _base(text, start, href)
        while atom.source != " " and (found := _SCRIPT.match(text, done)):
            end, inner = found.end(), found[0].lstrip("^_").translate(TO_PLAIN).replace("*", "∗")
            if not inner:
                end = _group_end(text, end)
                inner = text[found.end() + 1 : end - 1]
                is_flip = plain(inner).startswith("⊕") or (
                    atom.source in "xyz" and "/" not in inner
                )
                inner = f"({inner})" if inner and is_flip and found[0] == "^" else inner
            if not inner or found.lastgroup in scripts:
                break
            scripts[found.lastgroup], done = _row(inner, href), end
        if scripts:
            places = [place for place in ("sub", "sup") if place in scripts]
            mathml = tag(f"m{''.join(places)}", atom.mathml, *map(scripts.__getitem__, places))
            atom = _Atom(plain(text[start:done]), mathml)
        yield atom


def _may_wrap(chunk: list[_Atom], following: list[_Atom]) -> bool:
    """At a space, but not in a short n ≥ 2; and in a long formula, after a sign."""
    last, size = chunk[-1].source, sum(len(atom.source) for atom in (*chunk, *following))
    if last == " ":
        beside = {following[0].source, *(atom.source for atom in chunk[-2:-1])}
        return size > UNBROKEN or beside.isdisjoint(_OPERATORS)
    return size > UNBROKEN and len(chunk) > 1 and (last != "(" or len(chunk[-2].source) > 6)


def _chunks(atoms: Iterator[_Atom]) -> list[list[_Atom]]:
    """What stays on one line."""
    runs: list[list[_Atom]] = [[]]
    for atom in atoms:
        follows = runs[-1] and (runs[-1][-1].source in " ·/(" or atom.source == "⟨")
        if follows and atom.source != " ":
            runs.append([])
        runs[-1].append(atom)
    chunks = runs[:1]
    for run in runs[1:]:
        if _may_wrap(chunks[-1], run):
            chunks.append([])
        chunks[-1] += run
    return chunks


def _pieces(chunk: list[_Atom]) -> Iterator[Markup]:
    for _, grouped in groupby(chunk, lambda atom: atom.html is None or atom.is_sign):
        atoms = list(grouped)
        if any(atom.html is None for atom in atoms):
            source = tag("span", *(atom.source for atom in atoms), aria_hidden="true")
            yield tag("span", source, tag("math", *(atom.mathml for atom in atoms)), class_="m")
        else:
            yield from (atom.html for atom in atoms if atom.html)


def typeset(text: str, href: Href) -> Markup:
    """Prose or mathematics, with ⟦name|text⟧ as a link."""
    written: list[str] = []
    for chunk in filter(None, _chunks(_atoms(text, href))):
        gap = " " if chunk[-1].source == " " else Markup("<wbr>")
        pieces = Markup().join(_pieces(chunk[:-1] if gap == " " else chunk))
        is_phrase = any(atom.html and " " in atom.source[1:] for atom in chunk)
        can_break = len(chunk) > 1 + (gap == " ") or "-" in chunk[0].source
        is_kept = can_break and not is_phrase and not re.fullmatch(r"[\w.,:;]*", pieces)
        written += [tag("span", pieces, class_="w") if is_kept else pieces, gap]
    return Markup().join(written if text.endswith(" ") else written[:-1])


def cited(text: str) -> str:
    """Each "Lemma 4.3", and each number of "Figures 12 and 13", becomes a link."""

    def linked(found: re.Match[str]) -> str:
        if not (kind := found["kind"]):
            return found[0]
        if not found["several"]:
            return link(found[0])
        return re.sub(_NUMBER, lambda number: link(f"{kind} {number[0]}", number[0]), found[0])

    return _CITATION.sub(linked, text)


class Line(NamedTuple):
    """`mark` is a bullet, a number such as (1), the number of a step such as 4., or nothing."""

    indent: int
    mark: str
    text: str


def structure(line: str) -> Line:
    found = re.fullmatch(r"( *)(?:(•|\(\d+\)|\d+(?:\(\w\))?(?:(?:, |–)\d+)?\.) )?(.*)", line, re.S)
    assert found
    return Line(len(found[1]), found[2] or "", found[3])
