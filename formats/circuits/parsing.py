"""Formulas, parsed by operator precedence: no recursion, and nothing is run as Python."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import chain, pairwise
from typing import NamedTuple

from ...reference.errors import InputError, require
from .gaps import require_and
from .limits import MAX_NESTING, MAX_SYMBOLS, require_at_most
from .lines import natural, quoted
from .network import FALSE, TRUE
from .operators import (
    PRIMES,
    Apply,
    Function,
    Meaning,
    Step,
    all_of,
    any_of,
    choose,
    opposite,
    parity,
)

_CONSTANTS = {"0": FALSE, "1": TRUE, "false": FALSE, "true": TRUE}
_CONSTANTS |= {f"1'{base}{bit}": bit for base in "bodh" for bit in (FALSE, TRUE)}  # Verilog's
_ASSOCIATIVE = (all_of, any_of, parity)
GAP = "a space"

Span = tuple[int, int]


class Operator(NamedTuple):
    """A higher rank binds first. A run of one rank groups to the left, right, or as one `chain`."""

    meaning: Meaning
    rank: int
    groups: str = "left"


class Syntax:
    """A key of `operators` lists spellings. An `unranked` pair may not meet without brackets.

    `gap` is what no operator between two terms means. A syntax that has it also has postfix NOT.
    """

    def __init__(
        self,
        name: str,
        operators: Mapping[str, Operator],
        functions: Mapping[str, Function],
        unranked: Iterable[tuple[str, str]],
        gap: Operator | None = None,
    ) -> None:
        self.name, self.functions, self.gap = re.compile(name), functions, gap
        self.unranked = set(map(frozenset, unranked))
        self.operators = {word: op for words, op in operators.items() for word in words.split()}
        signs = sorted((w for w in self.operators if not w.isalpha()), key=len, reverse=True)
        self.token = re.compile("|".join([r"[0-9]+'\w+", name, *map(re.escape, signs), r"\S"]))

    def starts_term(self, token: str) -> bool:
        if operator := self.operators.get(token.lower()):
            return operator.meaning is opposite
        return token == "(" or bool(self.name.fullmatch(token))


class Parsed(NamedTuple):
    steps: list[Step]
    brackets: set[Span]  # the parts of the text that only the ranks hold together
    chains: list[str]  # the operators that took more than two terms at once
    gaps: list[Span]  # the spaces, which may be empty, that stand for an operator


@dataclass
class _Waiting:
    operator: Operator
    word: str
    start: int
    arity: int


@dataclass
class _Bracket:
    start: int
    word: str  # "(", "?" or the name of a function
    function: Function | None = None
    arguments: int = 1
    counted: bool = False


class _Term(NamedTuple):
    start: int
    end: int
    bare: Meaning | None = None  # its last operator, unless brackets close it in


class _Parser:
    """Dijkstra's shunting yard."""

    def __init__(self, syntax: Syntax) -> None:
        self.syntax = syntax
        self.parsed = Parsed([], set(), [], [])
        self.waiting: list[_Waiting | _Bracket] = []
        self.terms: list[_Term] = []
        self.depth = 0
        self.complete = False  # whether an operand has just ended
        self.called = False  # whether the next token is a function's bracket

    def apply(self, top: _Waiting) -> None:
        meaning, terms = top.operator.meaning, self.terms[-top.arity :]
        for term in terms:
            if term.bare and not (term.bare is meaning and meaning in _ASSOCIATIVE):
                self.parsed.brackets.add((term.start, term.end))
        is_sign = top.arity == 1 and not top.word.isalpha()  # nobody doubts what ~ applies to
        start = min(top.start, terms[0].start)
        self.terms[-top.arity :] = [_Term(start, terms[-1].end, None if is_sign else meaning)]
        self.parsed.steps.append(Apply(meaning, top.arity))

    def release(self, following: Operator | None = None) -> _Waiting | _Bracket | None:
        """Apply the operators that bind before the following one, and give what still waits."""
        while self.waiting and isinstance(top := self.waiting[-1], _Waiting):
            if following and top.operator.rank < following.rank + (following.groups != "left"):
                break
            self.apply(top)
            self.waiting.pop()
        return self.waiting[-1] if self.waiting else None

    def open(self, bracket: _Bracket) -> None:
        self.depth += 1
        require_at_most(MAX_NESTING, self.depth, "nested brackets")
        self.waiting.append(bracket)
        self.complete = False

    def push(self, step: Step, span: Span) -> None:
        self.parsed.steps.append(step)
        self.terms.append(_Term(*span))
        self.complete = True

    def operand(self, token: str, span: Span, following: str) -> None:
        word, top = token.lower(), self.waiting[-1] if self.waiting else None
        operator, function = self.syntax.operators.get(word), self.syntax.functions.get(word)
        is_count = token.isdigit() and following == ")"
        if self.called:
            self.called = False
        elif function and following == "(" and token != "not":  # which is Python's operator
            self.open(_Bracket(span[0], token, function))
            self.called = True
        elif operator and operator.meaning is opposite:
            self.waiting.append(_Waiting(operator, token, span[0], 1))
        elif token == "(":
            self.open(_Bracket(span[0], token))
        elif is_count and isinstance(top, _Bracket) and top.function and top.function.counts:
            self.push(natural(token, "a count"), span)
            top.counted = True
        elif word in _CONSTANTS:
            self.push(_CONSTANTS[word], span)
        elif token.replace(".", "").isdigit() or "'" in token[1:]:
            raise InputError(f"the constants are 0 and 1, not {quoted(token)}")
        elif operator or not self.syntax.name.fullmatch(token):
            raise InputError(f"expected a name, a constant or '(', not {quoted(token)}")
        elif following == "(" and not self.syntax.gap:
            raise InputError(f"{quoted(token)} is no function that docs/inputs.md lists")
        else:
            self.push(token, span)

    def require_ranked(self, word: str) -> None:
        for left in reversed(self.waiting):
            if isinstance(left, _Bracket) or left.arity > 1:
                if {left.word.lower(), word.lower()} in self.syntax.unranked:
                    doubt = f"tools differ on whether {left.word} or {word} binds first"
                    raise InputError(f"{doubt}; add brackets")
                return

    def infix(self, operator: Operator, token: str, start: int) -> None:
        self.require_ranked(token)
        top = self.release(operator)
        self.complete = False
        if operator.meaning is choose:
            self.open(_Bracket(start, token))
        elif operator.groups == "chain" and isinstance(top, _Waiting) and top.operator == operator:
            top.arity += 1
            self.parsed.chains.append(token)
        else:
            self.waiting.append(_Waiting(operator, token, start, 2))

    def bridge(self, left: re.Match[str], right: re.Match[str], gap: Operator) -> None:
        gaps = self.parsed.gaps
        require_and(left, right, is_third=bool(gaps) and gaps[-1][1] == left.start())
        gaps.append((left.end(), right.start()))
        self.infix(gap, GAP, right.start())

    def after_operand(self, token: str, span: Span) -> None:
        operator = self.syntax.operators.get(token.lower())
        if operator and operator.meaning is not opposite:
            self.infix(operator, token, span[0])
        elif token in (")", ",", ":"):
            self.end_argument(token, span[1])
        elif self.syntax.gap and token in PRIMES:
            self.terms[-1] = _Term(self.terms[-1].start, span[1])
            self.parsed.steps.append(Apply(opposite, 1))
        else:
            raise InputError(f"expected an operator, not {quoted(token)}")

    def end_argument(self, token: str, end: int) -> None:
        top = self.release()
        bracket = top if isinstance(top, _Bracket) else _Bracket(0, "")
        require(token != ":" or bracket.word == "?", "':' follows no '?'")
        require(token == ":" or bracket.word != "?", "'?' has no ':'")
        require(token != "," or bracket.function is not None, "',' is outside a function")
        require(bracket.word != "", "')' closes nothing")
        self.complete = token == ")"
        if token == ",":
            bracket.arguments += 1
            return
        self.waiting.pop()
        self.depth -= 1
        if token == ":":
            self.waiting.append(_Waiting(self.syntax.operators["?"], "?", bracket.start, 3))
        else:
            self.terms[-bracket.arguments :] = [_Term(bracket.start, end)]
        if bracket.function:
            self.call(bracket.function, bracket)

    def call(self, function: Function, bracket: _Bracket) -> None:
        name, given = bracket.word, bracket.arguments
        require(
            function.arity in (None, given), f"{name} takes {function.arity}, not {given} terms"
        )
        has_count = bracket.counted and given > 1
        require(has_count or not function.counts, f"{name} takes terms, and then a whole number")
        self.parsed.steps.append(Apply(function.meaning, given))


def parse(text: str, syntax: Syntax, start: int = 0) -> Parsed:
    """The formula in `text` from `start` on."""
    parser, token, last = _Parser(syntax), "", None
    for match, following in pairwise(chain(syntax.token.finditer(text, start), [None])):
        assert match
        token = match[0]
        try:
            if last and parser.complete and syntax.gap and syntax.starts_term(token):
                parser.bridge(last, match, syntax.gap)
            if parser.complete:
                parser.after_operand(token, match.span())
            else:
                parser.operand(token, match.span(), following[0] if following else "")
            require_at_most(MAX_SYMBOLS, len(parser.parsed.steps) + len(parser.waiting), "symbols")
        except InputError as error:
            raise InputError(f"column {match.start() + 1}: {error}") from None
        last = match
    require(token != "", "the formula is empty")
    require(parser.complete, f"the formula stops short after {quoted(token)}")
    if left := parser.release():
        cause = "'?' has no ':'" if left.word == "?" else "'(' is never closed"
        raise InputError(f"column {left.start + 1}: {cause}")
    return parser.parsed
