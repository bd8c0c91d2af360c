"""Two terms with no operator between them are an AND, unless something else may have been meant."""

import re
from collections.abc import Iterator
from string import ascii_lowercase

from ...reference.errors import InputError, require
from . import operators as op
from .lines import quoted

# Of programming, hardware and logic languages, and of prose.
_KEYWORDS = {
    *op.BOOLNET_FUNCTIONS,
    *op.SYMPY_AND_PYEDA_FUNCTIONS,
    *"""if then else elif elsif when unless is in of but let lambda return assert assign wire input
    output posedge negedge event forall exists always eventually next until iff equiv eqv imp impl
    imply nimply eq ne neq equals distinct exor eor nxor andnot andalso orelse bitand bitor bvand
    bvor bvxor bvnot compl inv neg buf mux mod plus minus times und oder nicht et ou non""".split(),  # noqa: SIM905
}
_LETTER = r"[^\W\d_][\d₀-₉]*"
_GLUED = re.compile(rf"(?:n?and|[nx]?or|not)_?(?:{_LETTER}|\d+)|{_LETTER}(?:n?and|[nx]?or)")
_FACTOR = re.compile(rf"(?![fgh]){_LETTER}(?:\[.*)?")  # a name that nobody takes for a function
_LONE = re.compile(r"\(\s*(\w+)\s*\)")
_INFIX_NOT = re.compile(r"[!~¬](?:\s|[01]\b)")  # a ~ b, or a!0 for a!=0
_CONSTANT = re.compile(r"[\d.]+(?:'\w+)?|true|false")


def _slips(word: str) -> Iterator[str]:
    """The word with a letter lost, added or changed, or with two swapped."""
    for head, tail in ((word[:k], word[k:]) for k in range(len(word) + 1)):
        yield from (head + tail[1:], head + tail[1:2] + tail[:1] + tail[2:])
        yield from (head + new + rest for new in ascii_lowercase for rest in (tail, tail[1:]))


_LIKE_NOT = set(_slips("not"))
_LIKE_INFIX = {"v", "ro", "oor", "orr"} | {
    slip for word in ("and", "xor", "nand", "nor", "xnor", "implies") for slip in _slips(word)
}


def require_and(left: re.Match[str], right: re.Match[str], is_third: bool) -> None:
    """Of the tokens on each side of a gap. `is_third` says that `left` follows a gap too."""
    text, before, after = left.string, left[0].lower(), right[0].lower()
    space, is_name = text[left.end() : right.start()], before[0].isalnum() or before[0] == "_"
    if after == "(":
        inside = _LONE.match(text, right.start())
        is_index = inside and (not space or _CONSTANT.fullmatch(inside[1]))
        if is_name and (is_index or not (space or _FACTOR.fullmatch(left[0]))):
            unknown = f"{quoted(left[0])} is no function that docs/inputs.md lists"
            raise InputError(f"{unknown}; for AND, write &")
    is_slip = before in _LIKE_NOT or (is_third and before in _LIKE_INFIX)
    for token in (left[0], right[0]):
        if is_slip or token.lower() in _KEYWORDS or _GLUED.fullmatch(token.lower()):
            cause = "may be meant as an operator; if it is a name, write & beside it"
            raise InputError(f"{quoted(token)} {cause}")
    is_doubtful = (
        _CONSTANT.fullmatch(before)  # x 1
        or _CONSTANT.fullmatch(after)
        or re.search("[\r\n]", space)  # two formulas
        or _INFIX_NOT.match(text, right.start())
        or (before in op.PRIMES and not space and text[left.start() - 1].isspace())  # a 'b'
    )
    require(not is_doubtful, f"expected an operator, not {quoted(right[0])}")


def joined_names(names: set[str], has_gaps: bool) -> list[str]:
    """Those such as AB, which a textbook would read as a product of other names of the formula."""
    pieces = {name: re.findall(_LETTER, name) for name in sorted(names)}
    return [
        name
        for name, parts in pieces.items()
        if len(parts) > 1 and "".join(parts) == name
        if (any if has_gaps else all)(part in names for part in parts)
    ]
