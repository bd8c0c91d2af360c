"""One Python function as a Gallina definition. Each statement wraps the code that follows it."""

import ast
import inspect
from collections.abc import Callable, Sequence
from textwrap import indent
from types import FunctionType
from typing import NamedTuple

from ....reference import Coins, Oracle
from ....reference.counts import Profile
from ....reference.errors import require
from .aliasing import changed_in_place, is_fresh, rebound, second_names
from .expressions import Library, Lines, Scope, Signature
from .kinds import (
    FIELDS,
    Refusal,
    any_value,
    can_be_kept,
    coq_type,
    fits,
    holds_a_list,
    kind_of,
    split,
)
from .terms import Form, Term, convert, field, word

_YIELDED = "yield"  # the items of a generator so far; no Python name can be this


class Refused(Exception):
    """A refusal, with its file and line."""


class Exits(NamedTuple):
    """The code for falling off a block, and the template for a value that is returned from it."""

    end: Callable[[Scope], str]
    returning: str
    next_turn: Callable[[Scope], str] | None = None


def _local(name: str, kind: str) -> dict[str, Term]:
    return {name: word(f"{name}'", kind)}


def _whole(code: str, kind: str) -> Term:
    """All that stands between `let x :=` and `in`, which enclose it as brackets would."""
    return Term(code, kind, Form.CLOSED)


def _nested(code: str) -> str:
    return indent(code, "  ")


def _is_a_test_of_type(test: ast.expr, scope: Scope) -> bool:
    """Coq's types say as much."""
    match test:
        case ast.Call(callee, [ast.Name(name), what], []) if name in scope.names:
            asked = what.value if isinstance(what, ast.Constant) else scope.resolve(what)
            return (scope.resolve(callee), scope.names[name].kind, asked) in (
                (hasattr, "f", "n"),
                (isinstance, "coins", Coins),
                (isinstance, "profile", Profile),
            )
    return False


def _cannot_raise(message: ast.expr, scope: Scope) -> bool:
    match message:
        case ast.JoinedStr(parts):
            return all(_cannot_raise(part, scope) for part in parts)
        case ast.FormattedValue(ast.Name(name), format_spec=None):
            return name in scope.names
    return isinstance(message, ast.Constant)


class Definition:
    """`text` is the Gallina, and `signature` what a caller must pass."""

    def __init__(self, function: FunctionType, library: Library) -> None:
        self.function = function
        lines, first = inspect.getsourcelines(function.__code__)
        node = ast.increment_lineno(ast.parse("".join(lines)), first - 1).body[0]
        assert isinstance(node, ast.FunctionDef)
        self.node = node
        for place in second_names(node, function.__globals__):
            raise self.refused(place, "a list that changes could have a second name")
        try:
            self.signature = self.read_signature()
        except Refusal as refusal:
            raise self.refused(node, refusal) from None
        parameters, result = self.signature
        names = {x: word({"f": "n", "coins": ""}.get(k, f"{x}'"), k) for x, k in parameters.items()}
        binders = [
            f"({x.text} : {'nat' if x.kind == 'f' else coq_type(x.kind)})"
            for x in names.values()
            if x.text
        ]
        start = ""
        if split(result)[0] == "stream":
            names |= _local(_YIELDED, f"list {split(result)[1]}")
            start = f"let {_YIELDED}' : {coq_type(result)} := [::] in\n"
        body = self.block(node.body, Scope(library, function, names, [0]), Exits(self.end, "{}"))
        self.text = (
            f"Definition {function.__name__.lstrip('_')} {' '.join(binders)}\n"
            f"    : program {coq_type(result)} :=\n{_nested(start + body)}."
        )

    def refused(self, node: ast.AST, why: object) -> Refused:
        path = self.function.__module__.removeprefix("unateness.").replace(".", "/")
        return Refused(f"{path}.py, line {getattr(node, 'lineno', self.node.lineno)}: {why}")

    def read_signature(self) -> Signature:
        node, hints = self.node, inspect.get_annotations(self.function)
        names = [x.arg for x in (*node.args.posonlyargs, *node.args.args, *node.args.kwonlyargs)]
        if node.decorator_list or node.args.vararg or node.args.kwarg or self.function.__closure__:
            raise Refusal("only a plain function has a translation")
        if hints.keys() != {*names, "return"}:
            raise Refusal("a type annotation is missing")
        special = {("f", Oracle): "f", ("coins", Coins): "coins"}
        parameters = {x: special.get((x, hints[x])) or self.kind(x, hints[x]) for x in names}
        result = kind_of(hints["return"])
        if rebound(node.body) & {"f", "coins"}:
            raise Refusal("f and coins cannot be rebound")
        if holds_a_list(result) or split(result)[0] == "bag":
            raise Refusal("the result could hold a list that changes")
        lazy = inspect.isgeneratorfunction(self.function)
        if lazy != (split(result)[0] == "stream"):
            raise Refusal("only a generator may return an Iterator")
        if lazy and any(k in ("f", "coins") or fits(k, "bag ?") for k in parameters.values()):
            raise Refusal("a generator runs late, so it can take no oracle, coins or list")
        return Signature(parameters, result)

    def kind(self, name: str, annotation: object) -> str:
        """A Point is an int in Python, so only the source tells the two apart."""
        written = (x for x in ast.walk(self.node.args) if isinstance(x, ast.arg) and x.arg == name)
        is_point = any(x.annotation and ast.unparse(x.annotation) == "Point" for x in written)
        kind = "point" if is_point else kind_of(annotation)
        if "stream" in kind:
            raise Refusal("an Iterator cannot be passed on")
        return kind

    def end(self, scope: Scope) -> str:
        if _YIELDED not in scope.names:
            raise self.refused(self.node, "the function can end without a return")
        return f"Return {_YIELDED}'"

    def block(self, block: Sequence[ast.stmt], scope: Scope, exits: Exits) -> str:
        if not block:
            return exits.end(scope)
        before: Lines = []
        try:
            code = self.statement(block[0], block[1:], scope, exits, before)
        except (Refusal, KeyError, NameError) as refusal:
            raise self.refused(block[0], refusal) from None
        return "\n".join([*before, code])

    def statement(
        self, node: ast.stmt, rest: Sequence[ast.stmt], scope: Scope, exits: Exits, before: Lines
    ) -> str:
        def then(first: Sequence[ast.stmt] = (), names: dict[str, Term] | None = None) -> str:
            return self.block([*first, *rest], scope.binding(names or {}), exits)

        def bind(values: dict[str, Term]) -> str:
            names = {x: self.bound(x, value, scope) for x, value in values.items()}
            kept = [x for x in values if values[x].kind != "values"]
            targets = ", ".join(f"{x}'" for x in kept)
            texts = ", ".join(values[x].text for x in kept)
            line = (
                f"let: ({targets}) := ({texts}) in\n"
                if kept[1:]
                else f"let {targets} := {texts} in\n"
            )
            return (line if kept else "") + then(names=names)

        def append(name: str, item: ast.expr) -> str:
            items = scope.term(ast.Name(name), before)
            convert(items, "list ?")
            text = scope.typed(item, split(items.kind)[1], before)
            return bind({name: _whole(f"rcons {items.text} {text}", items.kind)})

        def by_presence(
            name: str, value: Term, some: Sequence[ast.stmt], none: Sequence[ast.stmt]
        ) -> str:
            present = then(some, _local(name, split(value.kind)[1]))
            test = f"if {convert(value, 'option ?').text} is Some {name}' then"
            return f"{test}\n{_nested(present)}\nelse\n{_nested(absent(name, none))}"

        def absent(name: str, block: Sequence[ast.stmt]) -> str:  # the name is None: not to be used
            names = {x: value for x, value in scope.names.items() if x != name}
            return self.block(
                [*block, *rest], Scope(scope.library, scope.function, names, scope.fresh), exits
            )

        match node:
            case ast.Expr(ast.Constant(str())):
                return then()
            case ast.Expr(ast.Call(callee, [test, why], [])) if scope.resolve(callee) is require:
                if not _cannot_raise(why, scope):
                    raise Refusal("a message can only be text and the names of variables")
                if _is_a_test_of_type(test, scope):
                    return then()
                return f"assert {scope.truth(test, before).text} in\n{then()}"
            case ast.Expr(ast.Yield(ast.expr() as item)):
                return append(_YIELDED, item)
            case ast.Expr(ast.Call(ast.Attribute(ast.Name(name), "append"), [item], [])):
                return append(name, item)
            case ast.Expr(ast.Call(ast.Attribute(ast.Name(name) as owner, "remove"), [item], [])):
                items, i = scope.typed(owner, "list nat", before), scope.typed(item, "nat", before)
                before.append(f"assert {i} \\in {items} in")
                return bind({name: _whole(f"rem {i} {items}", "list nat")})
            case ast.Expr(ast.Call() as call):
                scope.typed(call, "none", before)
                return then()
            case ast.Assign([ast.Name(name)], value):
                return bind({name: scope.term(value, before)})
            case ast.AnnAssign(ast.Name(name), annotation, ast.expr() as value):
                kind = kind_of(eval(ast.unparse(annotation), self.function.__globals__))
                text = scope.typed(value, kind, before)
                return bind({name: _whole(f"{text} : {coq_type(kind)}", kind)})
            case ast.AugAssign(ast.Name(name) as target, ast.Add() as op, value):
                return bind({name: scope.term(ast.BinOp(target, op, value), before)})
            case ast.Assign([ast.Tuple(targets)], value):
                names = [x.id for x in targets if isinstance(x, ast.Name)]
                parts = self.unpacked(value, scope, before)
                if not len(set(names)) == len(targets) == len(parts):
                    raise Refusal("these values cannot be unpacked")
                return bind(dict(zip(names, parts, strict=True)))
            case ast.Return(ast.expr() as value):
                result = self.signature.result
                own = isinstance(value, ast.Name) and value.id in changed_in_place(self.node)
                if fits(result, "stream ?") and (
                    _YIELDED in scope.names or not (own or is_fresh(value))
                ):
                    raise Refusal("the result must be a new list")
                return f"Return {exits.returning.format(scope.typed(value, result, before))}"
            case ast.Continue() if exits.next_turn:
                return exits.next_turn(scope)
            case ast.If(ast.NamedExpr(ast.Name(name), value), some, none):
                found = scope.term(value, before)
                if found.kind not in [f"option {x}" for x in FIELDS]:  # a record is never false
                    raise Refusal("only an optional record can be tested in this way")
                return by_presence(name, found, some, none)
            case ast.If(
                ast.Compare(
                    ast.Name(name) as x, [ast.Is() | ast.IsNot() as op], [ast.Constant(None)]
                ),
                a,
                b,
            ):
                some, none = (b, a) if isinstance(op, ast.Is) else (a, b)
                if split(scope.term(x, before).kind)[0] != "option":
                    raise Refusal(f"{name} is never None")
                return by_presence(name, scope.names[name], some, none)
            case ast.If(test, yes, no):
                condition = scope.truth(test, before).as_test
                return f"if {condition} then\n{_nested(then(yes))}\nelse\n{_nested(then(no))}"
            case ast.While(ast.Constant(True), orelse=[]):  # what follows is never reached
                unused = exits.returning.format(any_value(self.signature.result))
                return f"{self.loop(node, scope, exits, before)}  assert false in Return {unused})"
            case ast.For(ast.Name(), orelse=[]) | ast.While(orelse=[]):
                return f"{self.loop(node, scope, exits, before)}{_nested(then())})"
        raise Refusal(f"`{ast.unparse(node).splitlines()[0]}` has no translation")

    def bound(self, name: str, value: Term, scope: Scope) -> Term:
        """What a name stands for once it has this value."""
        kind = value.kind
        if kind == "values":  # a guess's dict is never built: its parts stand where it is used
            if not all(x.rstrip("'").isidentifier() for x in value.text.split("\0")) or any(
                f"{x}'" in value.text.split("\0") for x in rebound(self.node.body)
            ):
                raise Refusal("a guess's values must come from parameters that are never rebound")
            return value
        if "?" in kind and name in scope.names and fits(kind, scope.names[name].kind):
            kind = scope.names[name].kind
        if not can_be_kept(kind) or (name in changed_in_place(self.node) and holds_a_list(kind)):
            raise Refusal(f"a {kind} cannot be given this name")
        if "?" in kind:
            raise Refusal(f"{name} needs a type annotation")
        loops = (x for x in ast.walk(self.node) if isinstance(x, ast.For | ast.While))
        is_arity = value.is_arity and name not in rebound(loops)
        return word(f"{name}'", kind)._replace(is_arity=is_arity)

    def unpacked(self, value: ast.expr, scope: Scope, before: Lines) -> list[Term]:
        if isinstance(value, ast.Tuple):
            return [scope.term(x, before) for x in value.elts]
        whole = scope.term(value, before)
        if whole.kind in FIELDS:
            return [field(whole, name) for name in FIELDS[whole.kind]]
        before.append(f"assert size {convert(whole, 'anyset nat').text} == 1 in")
        return [_whole(f"head 0 {whole.text}", "nat")]

    def loop(self, node: ast.For | ast.While, scope: Scope, exits: Exits, before: Lines) -> str:
        """The loop, up to the code that follows it. A name first bound inside does not leave it."""
        changing = rebound(node.body) | {_YIELDED}
        state = {x: value for x, value in scope.names.items() if x in changing}
        values = f"({', '.join(x.text for x in state.values())})" if state else "tt"
        binder = "_" if not state else f"'{values}" if len(state) > 1 else values[1:-1]
        if any(x.kind == "values" for x in state.values()):
            raise Refusal("a guess's values cannot change in a loop")

        def again(now: Scope) -> str:
            if any(now.names.get(x) != value for x, value in state.items()):
                raise self.refused(node, "a variable changes its type in this loop")
            return f"Return (Next {values})"

        inner = scope
        if isinstance(node, ast.For):
            name, source = ast.unparse(node.target), scope.items(node.iter, before)
            if name in scope.names:
                raise Refusal("the loop's variable is in use")
            inner = scope if name == "_" else scope.binding(_local(name, source.kind))
            head = f"for_each {source.text} {values} (fun {name}' {binder} =>"
        else:  # the fuel is only a guess: too little of it is an exception
            sizes = [x.text for x in state.values() if x.kind == "nat"]
            sizes += [f"size {x.text}" for x in state.values() if fits(x.kind, "bag ?")]
            first: Lines = []
            test = scope.truth(node.test, first).text
            test = _nested("\n".join([*first, f"Return {test}"]))
            head = f"while ({' + '.join(sizes) or 0}).+1 {values} (fun {binder} =>\n{test})"
            head += f"\n(fun {binder} =>"
        body = self.block(node.body, inner, Exits(again, f"(Done {exits.returning})", again))
        return f"{head}\n{_nested(body)})\n(fun {binder} =>\n"
