"""The language of `--formula`, and a note where another language would read the text otherwise."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Mapping

from ...reference.errors import require
from . import operators as op
from .circuit import Circuit, numbered, of_network
from .comparing import differ
from .gaps import joined_names
from .limits import MAX_INPUTS, require_at_most
from .lines import natural, quoted
from .network import Builder
from .operators import Apply, build, names_in
from .parsing import GAP, Operator, Parsed, Syntax, parse

_AND = "& && * ∧ and"
_OPERATORS = {
    "! ~ ¬ not": Operator(op.opposite, 20),
    "== ===": Operator(op.even, 15),
    "!= !==": Operator(op.negation(op.even), 15),
    _AND: Operator(op.all_of, 14),
    "⊼": Operator(op.negation(op.all_of), 14, "chain"),
    "^ ⊕ ⊻ xor": Operator(op.parity, 13),
    "~^": Operator(op.even, 13),
    "| || + ∨ or": Operator(op.any_of, 12),
    "⊽": Operator(op.negation(op.any_of), 12, "chain"),
    "-> => → ⇒": Operator(op.implies, 5, "right"),
    "↛": Operator(op.negation(op.implies), 5, "right"),
    "<-> <=> ↔": Operator(op.even, 4),
    "⇔": Operator(op.all_equal, 4, "chain"),
    "⇎": Operator(op.negation(op.all_equal), 4, "chain"),
    "?": Operator(op.choose, 3, "right"),
}
_CHAINS = {"⇔": "Equivalent", "⇎": "~Equivalent", "⊼": "Nand", "⊽": "Nor"}
_SHOWN = 120  # characters of a formula in a note


def _syntax(changes: Mapping[str, Operator], gap_as: str) -> Syntax:
    name = r"\w[\w.]*(?:\[[0-9]+(?:,[0-9]+)*\])*"
    functions = op.BOOLNET_FUNCTIONS | op.SYMPY_AND_PYEDA_FUNCTIONS
    # SymPy prints a ∧ (b ↛ c) without its brackets.
    doubtful = [(a, b) for a in "↛⇎" for b in " ".join(_OPERATORS).split() if a + b != "⇎⇎"]
    doubtful += [(GAP, b) for b in ("==", "===", "!=", "!==", "⊼", "↛", "⇎")]  # a b == c
    operators = {**_OPERATORS, **changes}
    return Syntax(name, operators, functions, doubtful, operators[gap_as])


_OURS = _syntax({}, _AND)
_LIBERTY = _syntax(
    {words: it._replace(rank=2 * it.rank) for words, it in _OPERATORS.items()}
    | {"^": Operator(op.parity, 2 * _OPERATORS[_AND].rank + 1)},
    _AND,
)
# Of the other languages only the bracketing is used.
_PYTHON_AND_C = {
    "*": Operator(op.all_of, 19),
    "+": Operator(op.any_of, 18),
    "&& and": Operator(op.all_of, 9),
    "xor": Operator(op.parity, 8),
    "|| or": Operator(op.any_of, 7),
}
_PYTHON = {"== !=": Operator(op.all_equal, 11, "chain"), "not": Operator(op.opposite, 10)}
_VERILOG = {
    "^~": Operator(op.parity, 13),
    "?": Operator(op.choose, 6, "right"),
    "<-> <=>": Operator(op.even, 5, "right"),
}
_RIVALS = [_syntax(_PYTHON_AND_C | other, "*") for other in (_PYTHON, _VERILOG)]
_PRIME = re.compile(rf"[{''.join(op.PRIMES)}](?![bodhBODH][01])")  # and not Verilog's 1'b0
_CONTESTED = re.compile(r"[*+=?<]|&&|\|\||\^~|\b(?:and|or|xor|not)\b", re.IGNORECASE)


def _marked(text: str, around: int, mark: Callable[[int], str]) -> str:
    """A part of the text, with `mark(k)` for its character k."""
    start = max(around - _SHOWN // 2, 0) if len(text) > _SHOWN else 0
    end = min(start + _SHOWN, len(text))
    shown = " ".join("".join(map(mark, range(start, end))).split())
    cut = end < len(text) or len(shown) > 2 * _SHOWN
    return "…" * (start > 0) + shown[: 2 * _SHOWN] + "…" * cut


def _bracketed(text: str, ours: Parsed, theirs: Parsed) -> str:
    around, _ = min(ours.brackets ^ theirs.brackets, default=(0, 0))
    opened, closed = Counter(a for a, _ in ours.brackets), Counter(b - 1 for _, b in ours.brackets)
    return _marked(text, around, lambda k: "(" * opened[k] + text[k] + ")" * closed[k])


def _liberty_notes(text: str, parsed: Parsed, names: list[str]) -> Iterator[str]:
    if starts := {end for _, end in parsed.gaps}:
        ours = _marked(text, min(starts), lambda k: " & " * (k in starts) + text[k])
        yield f"read as {ours}: two terms with no operator between them are an AND, as in Liberty"
    if starts or _PRIME.search(text):
        for name in joined_names(names_in(parsed.steps), bool(starts))[:1]:
            yield f"{quoted(name)} is read as one name, and not as an AND of its letters"
    if "^" in text and Apply(op.all_of, 2) in parsed.steps:
        theirs = parse(text, _LIBERTY)
        differs = theirs.steps != parsed.steps and differ(names, parsed.steps, theirs.steps)
        if differs is not False:
            effect = f"which {'gives' if differs else 'may give'} another function"
            ours = _bracketed(text, parsed, theirs)
            yield f"read as {ours}; Liberty binds ^ before AND, {effect}"


def _notes(text: str, parsed: Parsed, names: list[str]) -> Iterator[str]:
    yield from _liberty_notes(text, parsed, names)
    for word in dict.fromkeys(parsed.chains):
        yield f"a {word} b {word} c is read as SymPy's {_CHAINS[word]}(a, b, c), not in pairs"
    for rival in _RIVALS if _CONTESTED.search(text) else []:
        theirs = parse(text, rival)
        if theirs.brackets != parsed.brackets:
            ours = _bracketed(text, parsed, theirs)
            yield f"read as {ours}; Python, C or Verilog would bracket it otherwise"
            return


def _natural_order(name: str) -> tuple[str, str]:
    plain = name.translate(str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789"))
    return re.sub("[0-9]+", lambda digits: digits[0].zfill(20), plain), name


def _inputs(names: set[str], n: int | None) -> list[str]:
    """x1…xn if the names are of that form, and otherwise the names, with a2 before a10."""
    if not all(re.fullmatch("x[1-9][0-9]*", name) for name in names):
        require(n in (None, len(names)), f"n is {n}, but the formula has {len(names)} names")
        return sorted(names, key=_natural_order)
    highest = max((natural(name[1:], "an index") for name in names), default=0)
    n = highest if n is None else n
    require(n >= 0, f"n must be 0 or more, not {n}")
    require(n >= highest, f"n is {n}, but the formula has x{highest}")
    require_at_most(MAX_INPUTS, n, "inputs")
    return numbered("x", n)


def parse_formula(text: str, n: int | None = None) -> Circuit:
    """A circuit with the one output y1. `n` adds unused inputs to a formula over x1, x2…."""
    parsed = parse(text, _OURS)
    names = _inputs(names_in(parsed.steps), n)
    builder = Builder(len(names))
    output = build(builder, parsed.steps, dict(zip(names, builder.inputs, strict=True)))
    return of_network(builder.network(), names, [("y1", output)], _notes(text, parsed, names))
