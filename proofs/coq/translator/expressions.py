"""Python expressions as Gallina.

Each gives a pure `Term`. Its queries, draws and possible exceptions go, in Python's order, onto a
list of lines that will stand before it. A local name gets a prime, so it can hide nothing.
"""

import ast
import builtins
import re
from collections.abc import Callable, Sequence
from inspect import isfunction
from textwrap import indent
from types import FunctionType
from typing import Any, NamedTuple, Protocol

import sympy

from ....reference import Repair, Sign
from ....reference.counts import Count, evaluate
from ....reference.oracles import negated
from ....reference.rounding import Expr
from .formulas import parameter_kind
from .kinds import FIELDS, RECORDS, Refusal, Term, fits, split
from .models import MODELS, OPERATORS, Model

Lines = list[str]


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
        return Term(f"t{self.fresh[0]}", kind)

    def typed(self, node: ast.expr, kind: str, before: Lines) -> str:
        return convert(self.term(node, before), kind)

    def truth(self, node: ast.expr, before: Lines) -> str:
        text, kind = self.term(node, before)
        return f"(0 < size {text})" if fits(kind, "bag ?") else convert(Term(text, kind), "bool")

    def term(self, node: ast.expr, before: Lines) -> Term:
        match node:
            case ast.Constant(bool(value)):
                return Term(str(value).lower(), "bool")
            case ast.Constant(int(value)):
                return Term(str(value), "nat")
            case ast.Constant(str(value)):
                return Term(
                    f'"{value}"%string', "str" if re.fullmatch(r"[\d.]+", value) else "name"
                )
            case ast.Constant(None):
                return Term("None", "option ?")
            case ast.Name(name) if name in self.names:
                return self.names[name]
            case ast.Attribute(owner, name) if self.resolve(owner) is Sign:
                return Term(Sign[name].name, "direction")
            case ast.Attribute(owner, name):
                return field(self.term(owner, before), name)
            case ast.List([]):
                return Term("[::]", "list ?")
            case ast.Dict([]):
                return Term("[::]", "dict")
            case ast.List([item]):
                text, kind = self.term(item, before)
                return Term(f"[:: {text}]", f"list {kind}")
            case ast.Set([item]):
                return Term(f"[:: {self.typed(item, 'nat', before)}]", "set nat")
            case ast.UnaryOp(ast.Not(), test):
                return Term(f"(~~ {self.truth(test, before)})", "bool")
            case ast.Compare(ast.Attribute(owner, name), [ast.In()], [repairs]) if (
                self.resolve(owner) is Repair and Repair[name]
            ):
                return Term(f"({name} {self.typed(repairs, 'repairs', before)})", "bool")
            case ast.Compare(value, [ast.Is() | ast.IsNot() as op], [ast.Constant(None)]):
                negation = "~~ " if isinstance(op, ast.Is) else ""
                return Term(f"({negation}isSome {self.typed(value, 'option ?', before)})", "bool")
            case ast.BinOp(a, op, b) | ast.Compare(a, [op], [b]):
                operands = [self.term(a, before), self.term(b, before)]
                if isinstance(op, ast.Div) and operands[0].kind == operands[1].kind == "nat":
                    raise Refusal("this would be a float")
                if isinstance(node, ast.BinOp) and any(x.kind == "number" for x in operands):
                    raise Refusal("a Real may be an int, so arithmetic on it could give a float")
                return self.apply(OPERATORS.get(type(op).__name__, []), operands, before)
            case ast.BoolOp(op, [a, b]):
                first = self.typed(a, "bool", before)
                known, other = (ast.Constant(isinstance(op, ast.Or)), b)
                yes, no = (known, other) if isinstance(op, ast.Or) else (other, known)
                return Term(convert(self.choice(first, yes, no, self.term, before), "bool"), "bool")
            case ast.IfExp(test, yes, no):
                return self.choice(self.truth(test, before), yes, no, self.term, before)
            case ast.Subscript(owner, index):
                return self.item(self.term(owner, before), index, before)
            case ast.ListComp(item, [ast.comprehension(ast.Name(name), source, tests, 0)]):
                return self.comprehension(item, name, self.items(source, before), tests, before)
            case ast.Call():
                return self.call(node, before)
        raise Refusal(f"`{ast.unparse(node)}` has no translation")

    def items(self, node: ast.expr, before: Lines) -> Term:
        """What a loop runs over, with the kind of one item. A set has no order to run in."""
        source = self.term(node, before)
        return Term(convert(source, "stream ?"), split(source.kind)[1])

    def choice(
        self,
        test: str,
        yes: ast.expr,
        no: ast.expr,
        translate: Callable[[ast.expr, Lines], Term],
        before: Lines,
    ) -> Term:
        first: Lines = []
        second: Lines = []
        a, b = translate(yes, first), translate(no, second)
        kind = f"option {a.kind}" if b.text == "None" and split(a.kind)[0] != "option" else a.kind
        if a.kind == "real" != b.kind and b.text != "None":
            raise Refusal("the two values are of different types")
        then, otherwise = convert(a, kind), convert(b, kind)
        if not first and not second:
            return Term(f"(if {test} then {then} else {otherwise})", kind)
        then = " ".join([*first, f"Return {then}"])
        otherwise = " ".join([*second, f"Return {otherwise}"])
        return self.run(f"(if {test} then {then} else {otherwise})", kind, before)

    def item(self, owner: Term, index: ast.expr, before: Lines) -> Term:
        text, (outer, inner) = owner.text, split(owner.kind)
        match outer, index:
            case "path", _:
                steps = self.typed(index, "nat", before)
                before.append(f"assert {steps} <= size {text}.2 in")
                return Term(f"(flip {text}.1 (take {steps} {text}.2))", "point")
            case "list", ast.Slice(ast.UnaryOp(ast.USub(), ast.Constant(1)), None, None):
                return Term(f"(drop (size {text}).-1 {text})", owner.kind)
            case "list", ast.Slice(None, ast.expr() as end, None):
                return Term(f"(take {self.typed(end, 'nat', before)} {text})", owner.kind)
            case "list", _ if inner == "nat" or fits(inner, "bag nat"):
                k = self.typed(index, "nat", before)
                before.append(f"assert {k} < size {text} in")
                return Term(f"(nth {0 if inner == 'nat' else '[::]'} {text} {k})", inner)
        raise Refusal(f"cannot index a {owner.kind} in this way")

    def comprehension(
        self, item: ast.expr, name: str, source: Term, tests: Sequence[ast.expr], before: Lines
    ) -> Term:
        inner = self.binding({name: Term(f"{name}'", source.kind)})
        if len(tests) > 1 or any(
            x.kind == "values" and f"{name}'" in x.text for x in self.names.values()
        ):
            raise Refusal("this comprehension has no translation")
        first: Lines = []
        second: Lines = []
        test = inner.truth(tests[0], first) if tests else ""
        text, kind = inner.term(item, second)
        body = " ".join([*second, f"Return (Some {text})"])
        body = "\n".join([*first, f"if {test} then {body} else Return None" if tests else body])
        program = f"gather {source.text} (fun {name}' =>\n{indent(body, '  ')})"
        return self.run(program, f"list {kind}", before)

    def apply(self, models: Sequence[Model], arguments: Sequence[Term], before: Lines) -> Term:
        for model in models:
            if len(model.parameters) != len(arguments):
                continue
            try:
                texts = [convert(*pair) for pair in zip(arguments, model.parameters, strict=True)]
            except Refusal:
                continue
            needs = model.needs.format(*texts)
            if needs and not _EVIDENT.fullmatch(needs):
                before.append(f"assert {needs} in")
            text = model.text.format(*texts)
            if model.has_effects:
                return self.run(text, model.result, before)
            return Term(text if text in texts or text.endswith("%R") else f"({text})", model.result)
        raise Refusal(
            f"no translation for arguments of type ({', '.join(a.kind for a in arguments)})"
        )

    def call(self, node: ast.Call, before: Lines) -> Term:
        callee = self.resolve(node.func)
        match node.func, node.args, node.keywords:
            case ast.Attribute(owner, "intersection"), [ast.Starred(sets)], [] if (
                self.resolve(owner) is frozenset
            ):
                text = self.typed(sets, "list set nat", before)
                before.append(f"assert 0 < size {text} in")
                return Term(f"(intersection {text})", "set nat")
            case ast.Attribute(owner, method), _, _:
                return self.method(self.term(owner, before), method, node, before)
            case ast.Name("f"), [x], [] if "f" in self.names:
                convert(self.names["f"], "f")
                return self.apply(MODELS["f"], [self.term(x, before)], before)
            case _, [ast.Name(name) as formula], _ if callee is evaluate:
                given = self.count_arguments(node, before)
                if "C" in given or not isinstance(self.resolve(formula), sympy.Expr):
                    raise Refusal("evaluate needs a global SymPy expression, and no C")
                name = self.library.formula(name, self.resolve(formula), tuple(given))
                return Term(f"({name} {' '.join(given.values())})", "real")
            case _, [f], [] if callee is negated:
                convert(self.term(f, before), "f")
                return Term("n", "negated")
        if any(callee is known for known in MODELS):
            arguments = [self.term(x, before) for x in node.args]
            arguments += [Term("", ast.unparse(keyword)) for keyword in node.keywords]
            return self.apply(MODELS[callee], arguments, before)
        if any(callee is record for record in RECORDS) and callee._fields == tuple(RECORDS[callee]):
            texts = [convert(*pair) for pair in self.arguments(node, RECORDS[callee], before)]
            return Term(f"({callee.__name__} {' '.join(texts)})", callee.__name__.lower())
        if not isfunction(callee):
            raise Refusal(f"`{ast.unparse(node.func)}` is not a function that has a translation")
        parameters, result = self.library.function(callee)
        given_terms = self.arguments(node, parameters, before)
        if any(k == "real" != a.kind for a, k in given_terms):
            raise Refusal("a Fraction is needed here")
        texts = ["n" if (a.kind, k) == ("negated", "f") else convert(a, k) for a, k in given_terms]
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
                return self.apply(MODELS.get(f"coins.{name}", []), arguments, before)
            case "nat", "bit_length", [], []:
                return Term(f"(bit_length {owner.text})", "nat")
            case "guess", "values", [arity, distance], []:
                n, eps = self.typed(arity, "nat", before), self.typed(distance, "real", before)
                before.append(f"assert [&& 1 < {n}, is_share {eps} & is_guess {n} {owner.text}] in")
                return Term("\0".join([n, eps, owner.text]), "values")
            case "profile", "count" | "value", [count], _:
                given = self.count_arguments(node, before)

                def value(which: ast.expr, _: Lines) -> Term:
                    if not isinstance(self.resolve(which), Count):
                        raise Refusal(f"`{ast.unparse(which)}` is not a global Count")
                    field = self.library.count(self.resolve(which), tuple(given))
                    return Term(f"({field} {owner.text} {' '.join(given.values())})", "real")

                if isinstance(count, ast.IfExp):
                    test = self.typed(count.test, "bool", before)
                    found = self.choice(test, count.body, count.orelse, value, before)
                else:
                    found = value(count, before)
                return found if name == "value" else Term(f"(ceil {found.text})", "nat")
        raise Refusal(f"a {owner.kind} has no method {name} with a translation")

    def count_arguments(self, node: ast.Call, before: Lines) -> dict[str, str]:
        """The values of a count's symbols, and what `evaluate` asks of each."""
        given: dict[str, str] = {}
        for keyword in node.keywords:
            if keyword.arg is None:
                texts = self.typed(keyword.value, "values", before).split("\0")
                given = dict(zip(("n", "eps", "guess"), texts, strict=True)) | given
                continue
            kind = parameter_kind(keyword.arg)
            text = given[keyword.arg] = self.typed(keyword.value, kind, before)
            usual = "0 < {}" if kind == "nat" else "is_positive {}"
            needs = {"n": "1 < {}", "eps": "is_share {}"}.get(keyword.arg, usual).format(text)
            before += [] if _EVIDENT.fullmatch(needs) else [f"assert {needs} in"]
        if "n" not in given:
            raise Refusal("a count needs n")
        return given


_EVIDENT = re.compile(r"(0 <|is_positive) ([1-9]\d*(%R)?|\(2 \^ ([\w']+|\([\w' ]+\))\)(%R)?)")
_POWER = re.compile(r"\((\d+) \^ ([\w']+|\([\w' ]+\))\)")


def convert(term: Term, kind: str) -> str:
    """The term as one of this kind: an int as a real, or a value as an optional one."""
    if fits(term.kind, kind) or (term.kind, kind) == ("number", "real"):
        return term.text
    if kind in ("number", "written"):
        return convert(term, "real")
    if split(kind)[0] == "option":
        return f"(Some {convert(term, split(kind)[1])})"
    if (term.kind, kind) == ("nat", "real"):  # 2^h is never written out in unary
        plain = term.text.isdigit() or _POWER.fullmatch(term.text)
        return f"{term.text}%R" if plain else f"(INR {term.text})"
    raise Refusal(f"expected {kind}, found {term.kind}")


def field(owner: Term, name: str) -> Term:
    if (owner.kind, name) == ("f", "n"):
        return Term("n", "nat")
    fields = FIELDS | {"profile": {"spread": "option nat", "fallback": "bool"}}
    if name not in fields.get(owner.kind, {}):
        raise Refusal(f"a {owner.kind} has no attribute {name} with a translation")
    return Term(f"({owner.kind}_{name} {owner.text})", fields[owner.kind][name])
