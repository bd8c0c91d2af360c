"""Formulas, parsed by operator precedence: no recursion, and nothing is run as Python."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from ...reference.errors import InputError, require
from .circuit import Circuit, numbered, of_network
from .limits import MAX_INPUTS, MAX_NESTING, MAX_SYMBOLS, require_at_most
from .lines import natural, quoted
from .network import FALSE, TRUE, Builder, Literal


class Operator(NamedTuple):
    binding: int
    build: Callable[..., Literal]
    arity: int = 2


NOT = Operator(6, lambda _, a: a ^ 1, 1)
AND = Operator(5, Builder.both)
XOR = Operator(4, Builder.differ)
OR = Operator(3, Builder.either)
IMPLIES = Operator(2, lambda builder, a, b: builder.either(a ^ 1, b))
IFF = Operator(1, lambda builder, a, b: builder.differ(a, b) ^ 1)

Step = str | Literal | Operator  # of a formula in postfix order: a name, a constant or an operator
_CONSTANTS = {"0": FALSE, "1": TRUE, "false": FALSE, "true": TRUE}
_FUNCTIONS: dict[str, Callable[..., Literal]] = {
    "all": lambda builder, *terms: builder.all(terms),
    "any": lambda builder, *terms: builder.any(terms),
    "maj": lambda builder, *terms: builder.at_least(len(terms) // 2 + 1, terms),
}


class Syntax:
    """The two operators of `unranked` may not meet without brackets."""

    def __init__(
        self, name: str, spellings: Mapping[Operator, str], unranked: Iterable[Operator] = ()
    ) -> None:
        self.name, self.spellings, self.unranked = re.compile(name), spellings, set(unranked)
        self.operators = {word: op for op, words in spellings.items() for word in words.split()}
        signs = sorted((w for w in self.operators if not w.isalpha()), key=len, reverse=True)
        self.token = re.compile("|".join([name, *map(re.escape, signs), r"\S"]))


FORMULA = Syntax(
    r"\w[\w.]*(?:\[[0-9]+\])*",
    {
        NOT: "! ~ ¬ not",
        AND: "& && * ∧ and",
        XOR: "^ ⊕ xor",
        OR: "| || + ∨ or",
        IMPLIES: "-> => →",
        IFF: "<-> <=> ↔",
    },
)


@dataclass
class _Bracket:
    column: int
    function: str | None
    arguments: int = 1


class _Parser:
    """Dijkstra's shunting yard."""

    def __init__(self, syntax: Syntax) -> None:
        self.syntax = syntax
        self.steps: list[Step] = []
        self.waiting: list[Operator | _Bracket] = []
        self.depth = 0
        self.complete = False  # whether an operand has just ended

    def release(self, binding: int) -> None:
        while self.waiting and isinstance(top := self.waiting[-1], Operator):
            if top.binding < binding:
                break
            self.steps.append(top)
            self.waiting.pop()

    def require_ranked(self, operator: Operator) -> None:
        self.release(NOT.binding)
        left = self.waiting[-1] if self.waiting else None
        if isinstance(left, Operator) and {left, operator} == self.syntax.unranked:
            a, b = (self.syntax.spellings[one] for one in (left, operator))
            raise InputError(f"tools differ on whether {a} or {b} binds first; add brackets")

    def open(self, column: int, function: str | None) -> None:
        self.depth += 1
        require_at_most(MAX_NESTING, self.depth, "nested brackets")
        self.waiting.append(_Bracket(column, function))
        self.complete = False

    def operand(self, token: str, column: int) -> None:
        operator = self.syntax.operators.get(token.lower())
        if operator is NOT:
            self.waiting.append(NOT)
        elif token == "(":
            self.open(column, None)
        elif operator or not self.syntax.name.fullmatch(token):
            raise InputError(f"expected a name, a constant or '(', not {quoted(token)}")
        elif token.lower() not in _CONSTANTS and token.replace(".", "").isdigit():
            raise InputError(f"the constants are 0 and 1, not {quoted(token)}")
        else:
            self.steps.append(_CONSTANTS.get(token.lower(), token))
            self.complete = True

    def after_operand(self, token: str, previous: str, column: int) -> None:
        operator = self.syntax.operators.get(token.lower())
        if operator and operator is not NOT:
            self.require_ranked(operator)
            self.release(operator.binding + (operator is IMPLIES))  # which groups to the right
            self.waiting.append(operator)
            self.complete = False
        elif token == "(" and previous != ")":
            known = ", ".join(_FUNCTIONS)
            require(previous.lower() in _FUNCTIONS, f"{quoted(previous)} is no function: {known}")
            self.steps.pop()
            self.open(column, previous.lower())
        elif token in (")", ","):
            self.end_argument(token)
        else:
            raise InputError(f"expected an operator, not {quoted(token)}")

    def end_argument(self, token: str) -> None:
        self.release(0)
        bracket = self.waiting[-1] if self.waiting else None
        if not isinstance(bracket, _Bracket) or (token == "," and not bracket.function):
            raise InputError("')' closes nothing" if token == ")" else "',' is outside a function")
        if token == ",":
            bracket.arguments += 1
            self.complete = False
            return
        self.waiting.pop()
        self.depth -= 1
        if bracket.function:
            self.steps.append(Operator(0, _FUNCTIONS[bracket.function], bracket.arguments))


def postfix(text: str, syntax: Syntax, start: int = 0) -> list[Step]:
    """The formula in `text` from `start` on."""
    parser, previous = _Parser(syntax), ""
    for match in syntax.token.finditer(text, start):
        token, column = match[0], match.start() + 1
        try:
            if parser.complete:
                parser.after_operand(token, previous, column)
            else:
                parser.operand(token, column)
            require_at_most(MAX_SYMBOLS, len(parser.steps) + len(parser.waiting), "symbols")
        except InputError as error:
            raise InputError(f"column {column}: {error}") from None
        previous = token
    require(previous != "", "the formula is empty")
    require(parser.complete, f"the formula stops short after {quoted(previous)}")
    parser.release(0)
    if parser.waiting and isinstance(bracket := parser.waiting[-1], _Bracket):
        raise InputError(f"column {bracket.column}: '(' is never closed")
    return parser.steps


def names_in(steps: Iterable[Step]) -> set[str]:
    return {step for step in steps if isinstance(step, str)}


def build(builder: Builder, steps: Iterable[Step], inputs: Mapping[str, Literal]) -> Literal:
    stack: list[Literal] = []
    for step in steps:
        if isinstance(step, Operator):
            stack[-step.arity :] = [step.build(builder, *stack[-step.arity :])]
        else:
            stack.append(inputs[step] if isinstance(step, str) else step)
    return stack[0]


def _inputs(names: set[str], n: int | None) -> list[str]:
    """x1…xn if the names are of that form, and otherwise the names, with a2 before a10."""
    if not all(re.fullmatch("x[1-9][0-9]*", name) for name in names):
        require(n in (None, len(names)), f"n is {n}, but the formula has {len(names)} names")
        return sorted(names, key=lambda s: (re.sub("[0-9]+", lambda m: m[0].zfill(20), s), s))
    highest = max((natural(name[1:], "an index") for name in names), default=0)
    n = highest if n is None else n
    require(n >= 0, f"n must be 0 or more, not {n}")
    require(n >= highest, f"n is {n}, but the formula has x{highest}")
    require_at_most(MAX_INPUTS, n, "inputs")
    return numbered("x", n)


def parse_formula(text: str, n: int | None = None) -> Circuit:
    """A circuit with the one output y1. `n` adds unused inputs to a formula over x1, x2…."""
    steps = postfix(text, FORMULA)
    names = _inputs(names_in(steps), n)
    builder = Builder(len(names))
    output = build(builder, steps, dict(zip(names, builder.inputs, strict=True)))
    return of_network(builder.network(), names, [("y1", output)])
