"""Python expressions as Gallina.

Each gives a pure `Term`. Its queries, draws and possible exceptions go, in Python's order, onto a
list of lines that will stand before it. A local name gets a prime, so it can hide nothing.
"""

import ast
import builtins
import re
from collections.abc import Callable, Sequence
from fractions import Fraction
from inspect import isfunction, signature
from textwrap import indent
from types import FunctionType
from typing import Any, NamedTuple, Protocol

import sympy

from ....reference import Repair, Sign
from ....reference.counts import Count, Guess, evaluate
from ....reference.oracles import negated
from ....reference.rounding import Expr
from .formulas import parameter_kind
from .kinds import RECORDS, Refusal, can_be_kept, fits, split, worded
from .models import MODELS, OPERATORS, Model
from .terms import Form, Term, applied, convert, field, word

Lines = list[str]

# Python takes these keywords of a count for something else, or the translation does.
_NO_SYMBOLS = {"C", "Lambda", "guess", "self", "count", "expression"}
_GIVEN_BY_A_GUESS = Guess(1, 1, 1, 0).values(2, Fraction(1)).keys()


class Signature(NamedTuple):
    parameters: dict[str, str]  # `f` and `coins` are of their own kinds
    result: str


class Library(Protocol):
    """All that is translated. Each method prints its object if need be, and names it."""

    def function(self, function: FunctionType) -> Signature: ...
    def count(self, count: Count, parameters: tuple[str, ...]) -> str: ...
    def formula(self, name: str, expression: Expr, parameters: tuple[str, ...]) -> str: ...


class Scope:
    """The local names that have a value at one place in a function."""

    def __init__(
        self, library: Library, function: FunctionType, names: dict[str, Term], fresh: list[int]
    ) -> None:
        self.library, self.function, self.names, self.fresh = library, function, names, fresh

    def binding(self, names: dict[str, Term]) -> "Scope":
        return Scope(self.library, self.function, self.names | names, self.fresh)

    def resolve(self, node: ast.AST) -> Any:
        """The object that a global name stands for when Python runs; None for anything else."""
        code = self.function.__code__
        if not isinstance(node, ast.Name) or node.id in (*code.co_varnames, *code.co_cellvars):
            return None
        if node.id in self.names:
            return None
        return self.function.__globals__.get(node.id, vars(builtins).get(node.id))

    def run(self, program: str, kind: str, before: Lines) -> Term:
        self.fresh[0] += 1
        before.append(f"let* t{self.fresh[0]} := {program} in")
        return word(f"t{self.fresh[0]}", kind)

    def typed(self, node: ast.expr, kind: str, before: Lines) -> str:
        return convert(self.term(node, before), kind).text

    def truth(self, node: ast.expr, before: Lines) -> Term:
        term = self.term(node, before)
        if fits(term.kind, "bag ?"):
            return Term(f"0 < size {term.text}", "bool")
        return convert(term, "bool")

    def kept(self, node: ast.expr, before: Lines) -> Term:
        term = self.term(node, before)
        if not can_be_kept(term.kind):
            raise Refusal(f"`{ast.unparse(node)}` cannot be chosen, or put in a list")
        return term

    def term(self, node: ast.expr, before: Lines) -> Term:
        match node:
            case ast.Constant(bool(value)):
                return word(str(value).lower(), "bool")
            case ast.Constant(int(value)):
                return word(str(value), "nat")._replace(base=value)
            case ast.Constant(str(value)):
                is_label = re.fullmatch(r"[\d.]+", value)
                return word(f'"{value}"%string', "str") if is_label else word("", "name")
            case ast.Constant(None):
                return word("None", "option ?")
            case ast.Name(name) if name in self.names:
                return self.names[name]
            case ast.Attribute(owner, name) if self.resolve(owner) is Sign:
                return word(Sign[name].name, "direction")
            case ast.Attribute(owner, name):
                return field(self.term(owner, before), name)
            case ast.List([]):
                return word("[::]", "list ?")
            case ast.Dict([]):
                return word("[::]", "dict")
            case ast.List([item]):
                only = self.kept(item, before)
                return Term(f"[:: {only.text}]", f"list {only.kind}", Form.CLOSED)
            case ast.Set([item]):
                return Term(f"[:: {self.typed(item, 'nat', before)}]", "anyset nat", Form.CLOSED)
            case ast.UnaryOp(ast.Not(), test):
                return Term(f"~~ {self.truth(test, before).text}", "bool")
            case ast.Compare(ast.Attribute(owner, name), [ast.In()], [repairs]) if (
                self.resolve(owner) is Repair and Repair[name]
            ):
                return Term(f"{name} {self.typed(repairs, 'repairs', before)}", "bool")
            case ast.Compare(value, [ast.Is() | ast.IsNot() as op], [ast.Constant(None)]):
                negation = "~~ " if isinstance(op, ast.Is) else ""
                optional = convert(self.kept(value, before), "option ?")
                return Term(f"{negation}isSome {optional.text}", "bool")
            case ast.BinOp(a, op, b) | ast.Compare(a, [op], [b]):
                return self.operation(op, self.term(a, before), self.term(b, before), before)
            case ast.BoolOp(op, [a, b]):
                first = convert(self.term(a, before), "bool")
                known, other = (ast.Constant(isinstance(op, ast.Or)), b)
                yes, no = (known, other) if isinstance(op, ast.Or) else (other, known)
                return convert(self.choice(first, yes, no, self.kept, before), "bool")
            case ast.IfExp(test, yes, no):
                return self.choice(self.truth(test, before), yes, no, self.kept, before)
            case ast.Subscript(owner, index):
                return self.item(self.term(owner, before), index, before)
            case ast.ListComp(item, [ast.comprehension(ast.Name(name), source, tests, 0)]):
                return self.comprehension(item, name, self.items(source, before), tests, before)
            case ast.Call():
                return self.call(node, before)
        raise Refusal(f"`{ast.unparse(node)}` has no translation")

    def operation(self, op: ast.AST, a: Term, b: Term, before: Lines) -> Term:
        if isinstance(op, ast.Div) and {a.kind, b.kind} <= {"nat", "number"}:
            raise Refusal("both of these could be ints, whose quotient is a float")
        result = self.apply(OPERATORS.get(type(op).__name__, []), [a, b], before)
        return result._replace(base=a.base) if isinstance(op, ast.Pow) and result.steady else result

    def items(self, node: ast.expr, before: Lines) -> Term:
        """What a loop runs over, with the kind of one item. A set has no order to run in."""
        source = convert(self.term(node, before), "stream ?")
        return source._replace(kind=split(source.kind)[1])

    def choice(
        self,
        test: Term,
        yes: ast.expr,
        no: ast.expr,
        translate: Callable[[ast.expr, Lines], Term],
        before: Lines,
    ) -> Term:
        first: Lines = []
        second: Lines = []
        a, b = translate(yes, first), translate(no, second)
        kind = b.kind if fits(a.kind, b.kind) else a.kind
        if b.kind == "option ?":
            kind = a.kind if split(a.kind)[0] == "option" else f"option {a.kind}"
        then, otherwise = convert(a, kind).text, convert(b, kind).text
        if not first and not second:
            return Term(f"if {test.as_test} then {then} else {otherwise}", kind)
        then = " ".join([*first, f"Return {then}"])
        otherwise = " ".join([*second, f"Return {otherwise}"])
        return self.run(f"(if {test.as_test} then {then} else {otherwise})", kind, before)

    def item(self, owner: Term, index: ast.expr, before: Lines) -> Term:
        text, (outer, inner) = owner.text, split(owner.kind)
        match outer, index:
            case "path", _:
                steps = self.typed(index, "nat", before)
                before.append(f"assert {steps} <= size {text}.2 in")
                return Term(f"flip {text}.1 (take {steps} {text}.2)", "point")
            case "list" | "seq", ast.Slice(
                ast.UnaryOp(ast.USub(), ast.Constant(int(1))), None, None
            ):
                return Term(f"drop (size {text}).-1 {text}", owner.kind)
            case "list" | "seq", ast.Slice(None, ast.expr() as end, None):
                return Term(f"take {self.typed(end, 'nat', before)} {text}", owner.kind)
            case "list" | "seq", _ if inner == "nat" or fits(inner, "bag nat"):
                k = self.typed(index, "nat", before)
                before.append(f"assert {k} < size {text} in")
                return Term(f"nth {0 if inner == 'nat' else '[::]'} {text} {k}", inner)
        raise Refusal(f"cannot index a {worded(owner.kind)} in this way")

    def comprehension(
        self, item: ast.expr, name: str, source: Term, tests: Sequence[ast.expr], before: Lines
    ) -> Term:
        inner = self.binding({name: word(f"{name}'", source.kind)})
        if len(tests) > 1 or any(
            x.kind == "values" and f"{name}'" in x.text for x in self.names.values()
        ):
            raise Refusal("this comprehension has no translation")
        first: Lines = []
        second: Lines = []
        test = inner.truth(tests[0], first).as_test if tests else ""
        each = inner.kept(item, second)
        body = " ".join([*second, f"Return (Some {each.text})"])
        body = "\n".join([*first, f"if {test} then {body} else Return None" if tests else body])
        program = f"gather {source.text} (fun {name}' =>\n{indent(body, '  ')})"
        return self.run(program, f"list {each.kind}", before)

    def apply(self, models: Sequence[Model], arguments: Sequence[Term], before: Lines) -> Term:
        for model in models:
            if len(model.parameters) != len(arguments):
                continue
            try:
                given = [convert(*pair) for pair in zip(arguments, model.parameters, strict=True)]
            except Refusal:
                continue
            _assert(model.needs, given, before)
            if model.on_reals:
                return word(
                    f"({model.text.format(*(x.among_reals for x in given))})%R", model.result
                )
            for k, same in enumerate(given):
                if model.text == f"{{{k}}}":
                    return same._replace(kind=model.result)
            code = model.text.format(*(x.text for x in given))
            if model.has_effects:
                return self.run(code, model.result, before)
            steady = model.result == "nat" and all(x.steady for x in given)
            return Term(code, model.result, model.form, steady)
        kinds = ", ".join(worded(x.kind) for x in arguments)
        raise Refusal(f"no translation for arguments of type ({kinds})")

    def call(self, node: ast.Call, before: Lines) -> Term:
        callee = self.resolve(node.func)
        match node.func, node.args, node.keywords:
            case ast.Attribute(owner, "intersection"), [ast.Starred(sets)], [] if (
                self.resolve(owner) is frozenset
            ):
                text = self.typed(sets, "seq set nat", before)
                before.append(f"assert 0 < size {text} in")
                return Term(f"intersection {text}", "set nat")
            case ast.Attribute(owner, method), _, _:
                return self.method(self.term(owner, before), method, node, before)
            case ast.Name("f"), [x], [] if "f" in self.names:
                convert(self.names["f"], "f")
                return self.apply(MODELS["f"], [self.term(x, before)], before)
            case _, [ast.Name(name) as formula], _ if callee is evaluate:
                given = self.count_arguments(node, before)
                if not isinstance(self.resolve(formula), sympy.Expr):
                    raise Refusal("evaluate needs a global SymPy expression")
                name = self.library.formula(name, self.resolve(formula), tuple(given))
                return applied(name, [*given.values()], "symbolic")
            case _, [f], [] if callee is negated:
                convert(self.term(f, before), "f")
                return word("n", "negated")
        if any(callee is known for known in MODELS):
            arguments = [self.term(x, before) for x in node.args]
            arguments += [word("", ast.unparse(keyword)) for keyword in node.keywords]
            return self.apply(MODELS[callee], arguments, before)
        if any(callee is record for record in RECORDS) and callee._fields == tuple(RECORDS[callee]):
            parts = [convert(*pair) for pair in self.arguments(node, RECORDS[callee], before)]
            return applied(callee.__name__, parts, callee.__name__.lower())
        if not isfunction(callee):
            raise Refusal(f"`{ast.unparse(node.func)}` is not a function that has a translation")
        parameters, result = self.library.function(callee)
        given_terms = self.arguments(node, parameters, before)
        try:
            signature(callee).bind(*node.args, **{str(x.arg): x for x in node.keywords})
        except TypeError as error:
            raise Refusal(f"Python would refuse this call: {error}") from None
        texts = [
            "n" if (a.kind, k) == ("negated", "f") else convert(a, k).text for a, k in given_terms
        ]
        program = " ".join(filter(None, [callee.__name__.lstrip("_"), *texts]))
        mirrored = any(a.kind == "negated" for a, _ in given_terms)
        return self.run(f"negated ({program})" if mirrored else program, result, before)

    def arguments(
        self, node: ast.Call, parameters: dict[str, str], before: Lines
    ) -> list[tuple[Term, str]]:
        if [k.arg for k in node.keywords] != [*parameters][len(node.args) :]:
            raise Refusal("give every argument, in order")
        values = [*node.args, *(keyword.value for keyword in node.keywords)]
        if len(values) != len(parameters):
            raise Refusal("too many arguments")
        return [(self.term(x, before), k) for x, k in zip(values, parameters.values(), strict=True)]

    def method(self, owner: Term, name: str, node: ast.Call, before: Lines) -> Term:
        match owner.kind, name, node.args, node.keywords:
            case "coins", _, _, []:
                arguments = [self.term(x, before) for x in node.args]
                if name == "point" and not all(x.is_arity for x in arguments):
                    raise Refusal("a point must have f.n bits, since Python forgets its length")
                return self.apply(MODELS.get(f"coins.{name}", []), arguments, before)
            case "nat", "bit_length", [], []:
                return applied("bit_length", [owner], "nat")
            case "guess", "values", [arity, distance], []:
                n, eps = self.typed(arity, "nat", before), self.typed(distance, "rational", before)
                before.append(f"assert [&& 1 < {n}, is_share {eps} & is_guess {n} {owner.text}] in")
                return word("\0".join([n, eps, owner.text]), "values")
            case "profile", "count" | "value", [count], _:
                tests = [count.test] if isinstance(count, ast.IfExp) else []
                chosen = [convert(self.term(test, before), "bool") for test in tests]
                given = self.count_arguments(node, before)

                def value(which: ast.expr, _: Lines) -> Term:
                    if not isinstance(self.resolve(which), Count):
                        raise Refusal(f"`{ast.unparse(which)}` is not a global Count")
                    field = self.library.count(self.resolve(which), tuple(given))
                    return applied(field, [owner, *given.values()], "symbolic")

                if isinstance(count, ast.IfExp):
                    found = self.choice(chosen[0], count.body, count.orelse, value, before)
                else:
                    found = value(count, before)
                return found if name == "value" else applied("ceil", [found], "nat")
        raise Refusal(f"a {worded(owner.kind)} has no method {name} with a translation")

    def count_arguments(self, node: ast.Call, before: Lines) -> dict[str, Term]:
        """The values of a count's symbols, and what `evaluate` asks of each."""
        given: dict[str, Term] = {}
        symbols = [x for k in node.keywords for x in ([k.arg] if k.arg else _GIVEN_BY_A_GUESS)]
        for symbol in symbols:
            if symbol in _NO_SYMBOLS or symbols.count(symbol) > 1:
                raise Refusal(f"{symbol} cannot be given to a count here")
        for keyword in node.keywords:
            if keyword.arg is None:
                texts = self.typed(keyword.value, "values", before).split("\0")
                parts = zip(("n", "eps", "guess"), texts, strict=True)
                given = {x: Term(text, parameter_kind(x), Form.CLOSED) for x, text in parts} | given
                continue
            kind = parameter_kind(keyword.arg)
            given[keyword.arg] = convert(self.term(keyword.value, before), kind)
            usual = "0 < {0}" if kind == "nat" else "is_positive {0}"
            needs = {"n": "1 < {0}", "eps": "is_share {0}"}.get(keyword.arg, usual)
            _assert(needs, [given[keyword.arg]], before)
        if "n" not in given:
            raise Refusal("a count needs n")
        return given


def _assert(needs: str, arguments: Sequence[Term], before: Lines) -> None:
    """A template as an `assert`, unless it only asks that a power of 2, say, be positive."""
    positive = [f"{{{k}}}" for k, x in enumerate(arguments) if x.base]
    if needs not in ("", *(f"{test} {x}" for test in ("0 <", "is_positive") for x in positive)):
        before.append(f"assert {needs.format(*(x.text for x in arguments))} in")
