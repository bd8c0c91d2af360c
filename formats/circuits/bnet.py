"""Boolean networks as BoolNet writes them: a line `target, formula` for each output."""

import re

from ...reference.errors import require
from .circuit import Circuit, of_network
from .formula import AND, IFF, IMPLIES, NOT, OR, XOR, Step, Syntax, build, names_in, postfix
from .limits import MAX_INPUTS, MAX_SYMBOLS, require_at_most
from .lines import Place, lines, quoted
from .network import Builder

# A gene can be called NOT, and the + of Ca2+ is no operator.
# BoolNet has no ^. AEON binds it before &, and Python and C after.
_SYNTAX = Syntax(
    r"\w[\w.]*",
    {NOT: "!", AND: "&", XOR: "^", OR: "|", IMPLIES: "=>", IFF: "<=>"},
    unranked=(AND, XOR),
)
_HEADER = re.compile(r"targets?\s*,\s*(?:factors?|functions?)(\s*,\s*probabilities)?", re.I)


def read_bnet(text: str) -> Circuit:
    rules: dict[str, tuple[int, list[Step]]] = {}
    used: set[str] = set()
    symbols = 0
    with Place() as place:
        for count, line in enumerate(lines(text, place)):
            if header := _HEADER.fullmatch(line):
                require(count == 0, "this reads as a header, but is not the first line")
                require(not header[1], "a network with probabilities is not one function")
                continue
            left, comma, _ = line.partition(",")
            target = left.strip()
            require(comma == ",", f"expected `target, formula`, not {quoted(line)}")
            is_name = _SYNTAX.name.fullmatch(target) and postfix(target, _SYNTAX) == [target]
            require(bool(is_name), f"{quoted(target)} is not a name")
            require(target not in rules, f"{quoted(target)} has a second rule")
            steps = postfix(line, _SYNTAX, len(left) + 1)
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
