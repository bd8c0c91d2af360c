"""The language of `--formula`, and a note where another language would read the text otherwise."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping

from ...reference.errors import require
from . import operators as op
from .circuit import Circuit, numbered, of_network
from .limits import MAX_INPUTS, require_at_most
from .lines import natural
from .network import Builder
from .operators import build, names_in
from .parsing import Operator, Parsed, Span, Syntax, parse

_OPERATORS = {
    "! ~ ¬ not": Operator(op.opposite, 20),
    "== ===": Operator(op.even, 15),
    "!= !==": Operator(op.negation(op.even), 15),
    "& && * ∧ and": Operator(op.all_of, 14),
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


def _syntax(changes: Mapping[str, Operator]) -> Syntax:
    name = r"\w[\w.]*(?:\[[0-9]+(?:,[0-9]+)*\])*"
    functions = op.BOOLNET_FUNCTIONS | op.SYMPY_AND_PYEDA_FUNCTIONS
    # SymPy prints a ∧ (b ↛ c) without its brackets.
    doubtful = [(a, b) for a in "↛⇎" for b in " ".join(_OPERATORS).split() if a + b != "⇎⇎"]
    return Syntax(name, {**_OPERATORS, **changes}, functions, doubtful)


_OURS = _syntax({})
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
_RIVALS = [_syntax(_PYTHON_AND_C | _PYTHON), _syntax(_PYTHON_AND_C | _VERILOG)]
_CONTESTED = re.compile(r"[*+=?<]|&&|\|\||\^~|\b(?:and|or|xor|not)\b", re.IGNORECASE)


def _bracketed(text: str, brackets: set[Span], around: int) -> str:
    start = max(around - _SHOWN // 2, 0) if len(text) > _SHOWN else 0
    end = min(start + _SHOWN, len(text))
    opened, closed = Counter(a for a, _ in brackets), Counter(b - 1 for _, b in brackets)
    shown = "".join("(" * opened[k] + text[k] + ")" * closed[k] for k in range(start, end))
    shown = " ".join(shown.split())
    cut = end < len(text) or len(shown) > 2 * _SHOWN
    return "…" * (start > 0) + shown[: 2 * _SHOWN] + "…" * cut


def _notes(text: str, parsed: Parsed) -> Iterator[str]:
    for word in dict.fromkeys(parsed.chains):
        yield f"a {word} b {word} c is read as SymPy's {_CHAINS[word]}(a, b, c), not in pairs"
    for rival in _RIVALS if _CONTESTED.search(text) else []:
        theirs = parse(text, rival).brackets
        if differences := parsed.brackets ^ theirs:
            ours = _bracketed(text, parsed.brackets, min(differences)[0])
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
    return of_network(builder.network(), names, [("y1", output)], _notes(text, parsed))
