"""Subscripts and superscripts for Markdown, such as P_{i,m}, x_1, 2^38 and n^(2/3).

Everything else stays text. So do names from code, such as `lemma_4_3`, and all between backticks.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

_PLAIN, RAISED, LOWERED = "0123456789+−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻", "₀₁₂₃₄₅₆₇₈₉₊₋"
LETTER = "[A-Za-zΑ-ωℓ]"
_IN_NAME = "[A-Za-z0-9_]"
_MATHEMATICS = re.compile(
    rf"""
      `(?P<code>[^`]+)`
    | (?<=\b[xyz])\^(?P<flipped>\([^()]+\))           # x^(i) keeps its brackets, as in the paper
    | (?<=\S)\^(?: \((?P<group>(?:[^()]|\([^()]*\))+)\) | (?P<power>−?[0-9]+|{LETTER}+) )
    | (?<![A-Za-z_])(?P<base>(?:Score|Inf|PE|{LETTER})[⁺⁻]?)
      _(?: \{{(?P<indices>[^{{}}]+)\}} | (?P<index>[0-9]+|{LETTER}|TV)(?!{_IN_NAME}) )
    | (?P<raised>[{RAISED}]+)
    | (?P<lowered>[{LOWERED}]+)
    """,
    re.VERBOSE,
)
TO_PLAIN = str.maketrans(RAISED + LOWERED, 2 * _PLAIN)
_MARKDOWN = re.compile(r"[\\`*~$]|<(?=[A-Za-z/!?])|&(?=#?\w+;)|(?<=\])\(|(?<![^\W_])_|_(?![^\W_])")


class _Piece(NamedTuple):
    """`tag` is "sub", "sup" or "code", or empty for text."""

    tag: str
    text: str


def _pieces(text: str) -> Iterator[_Piece]:
    done = 0
    for found in _MATHEMATICS.finditer(text):
        yield _Piece("", text[done : found.start()])
        done = found.end()
        if found["code"]:
            yield _Piece("code", found["code"])
        elif found["base"]:
            yield from _pieces(found["base"])
            yield _Piece("sub", found["indices"] or found["index"])
        elif found["raised"] or found["lowered"]:
            yield _Piece("sup" if found["raised"] else "sub", found[0].translate(TO_PLAIN))
        else:
            yield _Piece("sup", found["flipped"] or found["group"] or found["power"])
    yield _Piece("", text[done:])


def escaped(text: str) -> str:
    """One line, in which nothing is read as Markdown."""
    return _MARKDOWN.sub(lambda found: "\\" + found[0], re.sub(r"\s+", " ", text))


def markdown(text: str) -> str:
    """Numbers become Unicode's small digits, which can also be read without rendering."""

    def written(tag: str, part: str) -> str:
        if tag == "code":
            return f"`{part}`"
        if tag and set(part) <= set(_PLAIN):
            return part.translate(str.maketrans(_PLAIN, RAISED if tag == "sup" else LOWERED))
        return f"<{tag}>{markdown(part)}</{tag}>" if tag else escaped(part)

    return "".join(written(*piece) for piece in _pieces(text))
