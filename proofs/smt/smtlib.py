"""Obligations as SMT-LIB 2.6 scripts, for any solver.

Z3's own printer uses Z3's extensions. This one knows only standard operators, and refuses the rest.
"""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import count
from typing import NamedTuple

import z3

from .proof import Formula, Obligation

_OPERATORS = {
    z3.Z3_OP_TRUE: "true",
    z3.Z3_OP_FALSE: "false",
    z3.Z3_OP_NOT: "not",
    z3.Z3_OP_AND: "and",
    z3.Z3_OP_OR: "or",
    z3.Z3_OP_XOR: "xor",
    z3.Z3_OP_IMPLIES: "=>",
    z3.Z3_OP_ITE: "ite",
    z3.Z3_OP_EQ: "=",
    z3.Z3_OP_DISTINCT: "distinct",
    z3.Z3_OP_LE: "<=",
    z3.Z3_OP_LT: "<",
    z3.Z3_OP_GE: ">=",
    z3.Z3_OP_GT: ">",
    z3.Z3_OP_ADD: "+",
    z3.Z3_OP_SUB: "-",
    z3.Z3_OP_UMINUS: "-",
    z3.Z3_OP_MUL: "*",
    z3.Z3_OP_DIV: "/",
    z3.Z3_OP_IDIV: "div",
    z3.Z3_OP_MOD: "mod",
    z3.Z3_OP_TO_REAL: "to_real",
    z3.Z3_OP_TO_INT: "to_int",
}
_EMPTY = {"and": "true", "or": "false"}
_BUILT_IN = {z3.Z3_BOOL_SORT: "Bool", z3.Z3_INT_SORT: "Int", z3.Z3_REAL_SORT: "Real"}
_LOGICS = {"": "", "Int": "NIA", "Real": "NRA", "Int Real": "NIRA"}


class NotStandardError(ValueError):
    """A formula that standard SMT-LIB cannot express as it is."""


class Script(NamedTuple):
    claim: str
    expected: str
    text: str


def _comment(text: str) -> str:
    return "; " + " ".join(text.split())


def _numeral(value: Fraction, real: bool) -> str:
    text = f"{abs(value.numerator)}.0" if real else str(abs(value))
    text = text if value.denominator == 1 else f"(/ {text} {value.denominator}.0)"
    return f"(- {text})" if value < 0 else text


class _Node(NamedTuple):
    head: str
    arguments: tuple[int, ...]
    sort: str


class _Printer:
    """A term that occurs twice is defined once, so a script is no larger than Z3's graph."""

    def __init__(self, formulas: Sequence[Formula]) -> None:
        self._declarations: list[str] = []
        self._names: dict[int, str] = {}
        self._nodes: dict[int, _Node] = {}  # each after its arguments
        self._uninterpreted = False
        self._roots = [self._visit(formula) for formula in formulas]

    def _new_name(self, declared: z3.AstRef) -> str:
        """ASCII, and with a number that keeps it apart from other names and reserved words."""
        stem = "_".join(re.findall("[A-Za-z][A-Za-z0-9_]*", declared.name()))[:24] or "u"
        self._names[declared.get_id()] = f"{stem}!{len(self._names)}"
        return self._names[declared.get_id()]

    def _sort(self, sort: z3.SortRef) -> str:
        if sort.kind() in _BUILT_IN:
            return _BUILT_IN[sort.kind()]
        if sort.kind() != z3.Z3_UNINTERPRETED_SORT:
            raise NotStandardError(f"the sort {sort} has no translation")
        if sort.get_id() not in self._names:
            self._uninterpreted = True
            self._declarations.append(f"(declare-sort {self._new_name(sort)} 0)")
        return self._names[sort.get_id()]

    def _symbol(self, symbol: z3.FuncDeclRef) -> str:
        if symbol.get_id() not in self._names:
            self._uninterpreted |= symbol.arity() > 0
            domain = " ".join(self._sort(symbol.domain(k)) for k in range(symbol.arity()))
            signature, name = f"({domain}) {self._sort(symbol.range())}", self._new_name(symbol)
            meaning = symbol.name()
            remark = "" if name.startswith(f"{meaning}!") else f" {_comment(meaning)}"
            self._declarations.append(f"(declare-fun {name} {signature}){remark}")
        return self._names[symbol.get_id()]

    def _head(self, term: z3.ExprRef) -> str:
        if not z3.is_app(term):
            raise NotStandardError("a quantifier has no translation")
        symbol = term.decl()
        kind = symbol.kind()
        if kind == z3.Z3_OP_UNINTERPRETED:
            return self._symbol(symbol)
        if kind == z3.Z3_OP_ANUM:
            return _numeral(Fraction(term.as_string()), term.is_real())
        if kind not in _OPERATORS:
            raise NotStandardError(f"the operator {symbol.name()} has no translation")
        return _OPERATORS[kind]

    def _visit(self, formula: Formula) -> int:
        """Without recursion: a sum of many terms is as deep as it is long."""
        waiting: list[tuple[z3.ExprRef, list[z3.ExprRef] | None]] = [(formula, None)]
        while waiting:
            term, children = waiting.pop()
            if term.get_id() in self._nodes:
                continue
            if children is None:
                children = term.children()
                waiting += [(term, children), *((child, None) for child in reversed(children))]
            else:
                arguments = tuple(child.get_id() for child in children)
                node = _Node(self._head(term), arguments, self._sort(term.sort()))
                self._nodes[term.get_id()] = node
        return int(formula.get_id())

    def _logic(self) -> str:
        sorts = {node.sort for node in self._nodes.values()} & {"Int", "Real"}
        arithmetic = _LOGICS[" ".join(sorted(sorts))]
        return f"QF_{'UF' if self._uninterpreted or not arithmetic else ''}{arithmetic}"

    def lines(self) -> Iterator[str]:
        """Asserts each formula but the last, and the negation of the last."""
        yield from (f"(set-logic {self._logic()})", *self._declarations)
        uses = Counter([*self._roots, *(a for n in self._nodes.values() for a in n.arguments)])
        texts: dict[int, str] = {}
        names = (f"t{k}" for k in count(1))
        for id, (head, arguments, sort) in self._nodes.items():
            parts = [texts[a] if uses[a] > 1 else texts.pop(a) for a in arguments]
            if not parts:
                texts[id] = _EMPTY.get(head, head)
            elif len(parts) == 1 and head in ("and", "or", "+", "*"):  # the standard wants two
                texts[id] = parts[0]
            else:
                texts[id] = f"({head} {' '.join(parts)})"
            if uses[id] > 1 and parts:
                name = next(names)
                yield f"(define-fun {name} () {sort} {texts[id]})"
                texts[id] = name
        yield from (f"(assert {texts[id]})" for id in self._roots[:-1])
        yield f"(assert (not {texts[self._roots[-1]]}))"


def scripts(obligation: Obligation) -> Iterator[Script]:
    """The two questions that `Obligation.decide` asks."""
    for claim, formula, expected, meaning in (
        ("goal", obligation.goal, "unsat", "the step follows from its hypotheses"),
        ("twin", obligation.twin, "sat", "its false twin does not follow"),
    ):
        formulas = [z3.BoolSort().cast(f) for f in (*obligation.hypotheses, formula)]
        logic, *body = _Printer(formulas).lines()
        lines = [
            _comment(f"Step: {obligation.text}"),
            _comment(f"Expected: {expected}, which says that {meaning}."),
            "(set-info :smt-lib-version 2.6)",
            logic,
            f"(set-info :status {expected})",
            *body,
            "(check-sat)",
        ]
        yield Script(claim, expected, "\n".join(lines) + "\n")
