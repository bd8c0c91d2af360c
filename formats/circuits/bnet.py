"""Boolean networks as BoolNet writes them: a line `target, formula` for each output."""

import re

from ...reference.errors import require
from . import operators as op
from .circuit import Circuit, of_network
from .limits import MAX_INPUTS, MAX_SYMBOLS, require_at_most
from .lines import Place, lines, quoted
from .network import Builder
from .operators import Step, build, names_in
from .parsing import Operator, Syntax, parse

# A gene can be called NOT, and the + of Ca2+ is no operator.
# BoolNet has no ^. AEON binds it before &, and Python and C after.
_SYNTAX = Syntax(
    r"\w[\w.]*",
    {
        "!": Operator(op.opposite, 6),
        "&": Operator(op.all_of, 5),
        "^": Operator(op.parity, 4),
        "|": Operator(op.any_of, 3),
        "=>": Operator(op.implies, 2, "right"),
        "<=>": Operator(op.even, 1),
    },
    op.BOOLNET_FUNCTIONS,
    unranked=[("&", "^")],
)
_HEADER = re.compile(r"targets?\s*,\s*(?:factors?|functions?)(\s*,\s*probabilities)?", re.I)
_NUMBER = re.compile(r"\s*(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")


def _without_probability(line: str) -> str:
    rule, _, last = line.rpartition(",")
    if "," not in rule or not _NUMBER.fullmatch(last):
        return line
    cause = f"a rule of probability {quoted(last.strip())}, not 1, is not one function"
    require(float(last) == 1, cause)
    return rule


def read_bnet(text: str) -> Circuit:
    rules: dict[str, tuple[int, list[Step]]] = {}
    used: set[str] = set()
    symbols = 0
    with Place() as place:
        for count, line in enumerate(lines(text, place)):
            if _HEADER.fullmatch(line):
                require(count == 0, "this reads as a header, but is not the first line")
                continue
            left, comma, _ = line.partition(",")
            target = left.strip()
            require(comma == ",", f"expected `target, formula`, not {quoted(line)}")
            is_name = _SYNTAX.name.fullmatch(target) and parse(target, _SYNTAX).steps == [target]
            require(bool(is_name), f"{quoted(target)} is not a name")
            require(target not in rules, f"{quoted(target)} has a second rule")
            steps = parse(_without_probability(line), _SYNTAX, len(left) + 1).steps
            rules[target] = place.line, steps
            used.update([target], names_in(steps))
            symbols += len(steps)
            require_at_most(MAX_INPUTS, len(used), "inputs")
            require_at_most(MAX_SYMBOLS, symbols, "symbols")
    names = sorted(used)
    builder = Builder(len(names))
    inputs, outputs = dict(zip(names, builder.inputs, strict=True)), []
    for target, (number, steps) in rules.items():
        with Place(number):
            outputs.append((target, build(builder, steps, inputs)))
    return of_network(builder.network(), names, outputs)
