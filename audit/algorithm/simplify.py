"""A function's syntax tree for one choice of repairs, without what only Python needs."""

import ast
import inspect
from collections import Counter
from copy import deepcopy
from itertools import combinations
from types import FunctionType
from typing import Any

from ...reference import Repair, cube, errors, rounding
from .notation import SPELLED_OUT

_CHECKS = (errors.require, rounding.require_share, cube.require_parts, cube.require_variables)


def parsed(function: FunctionType) -> ast.FunctionDef:
    lines, first = inspect.getsourcelines(function.__code__)
    node = ast.increment_lineno(ast.parse("".join(lines)), first - 1).body[0]
    assert isinstance(node, ast.FunctionDef)
    return node


def _names(node: ast.AST) -> set[str]:
    return {x.id for x in ast.walk(node) if isinstance(x, ast.Name)}


def _assigned(name: ast.expr, value: ast.expr, place: ast.stmt) -> list[ast.Assign]:
    is_idle = isinstance(name, ast.Name) and isinstance(value, ast.Name) and name.id == value.id
    return [] if is_idle else [ast.copy_location(ast.Assign([name], value), place)]


class _Simplified(ast.NodeTransformer):
    """`known` has the values that take the place of names. Without `spread`, it is None."""

    def __init__(
        self, function: FunctionType, repairs: Repair, spread: bool, known: dict[str, ast.expr]
    ) -> None:
        self.function, self.repairs, self.spread, self.known = function, repairs, spread, known

    def visit(self, node: ast.AST) -> Any:
        scope = self.function.__globals__
        match self.generic_visit(node):
            case ast.Name(name, ast.Load()) if name in self.known:
                return deepcopy(self.known[name])
            case ast.Assign([ast.Name(name)]) if name in self.known:
                return None
            case ast.Expr(ast.Constant(str())):
                return None
            case ast.Expr(ast.Call(ast.Name(name))) if scope.get(name) in _CHECKS:
                return None
            case ast.Call(ast.Name(name), [_, value]) if scope.get(name) is rounding.share:
                return value
            case ast.Attribute(ast.Name("f"), "n"):
                return ast.Name("n", ast.Load())
            case ast.Attribute(ast.Name("profile"), "spread") if not self.spread:
                return ast.Constant(None)
            case ast.Compare(
                ast.Attribute(ast.Name("Repair"), x), [ast.In()], [ast.Name("repairs")]
            ):
                return ast.Constant(Repair[x] in self.repairs)
            case ast.Compare(ast.Constant(None), [ast.Is() | ast.IsNot() as op], [_]):
                return ast.Constant(isinstance(op, ast.Is))
            case ast.IfExp(ast.Constant(test), yes, no) | ast.If(ast.Constant(test), yes, no):
                return yes if test else no
            case ast.BinOp(value, ast.Add(), ast.Constant(0)):
                return value
            case ast.Call(ast.Name("list"), [ast.Call(ast.Name("range")) | ast.Name() as items]):
                return items
            case ast.Call(ast.Name(name), values, []) if name in SPELLED_OUT:
                return self.inlined(scope[name], values) or node
            case ast.Assign([ast.Tuple(names)], ast.Tuple(values)) as step:
                steps = [
                    x for pair in zip(names, values, strict=True) for x in _assigned(*pair, step)
                ]
                pairs = combinations(steps, 2)  # one at a time, unless one reads what another sets
                return node if any(_names(a.targets[0]) & _names(b) for a, b in pairs) else steps
            case (ast.Assign([name], value) | ast.AnnAssign(name, _, ast.expr() as value)) as step:
                return _assigned(name, value, step)
            case ast.For(name, ast.List([value]), body) as step if not any(
                isinstance(x, ast.Continue) for x in ast.walk(step)
            ):
                return [*_assigned(name, value, step), *body]
        return node

    def inlined(self, helper: FunctionType, values: list[ast.expr]) -> ast.expr | None:
        """What the call comes to, if the helper returns at once and nothing is drawn or asked."""
        known = dict(zip(inspect.signature(helper).parameters, values, strict=True))
        first = _Simplified(helper, self.repairs, self.spread, known).visit(parsed(helper)).body[0]
        is_plain = helper.__globals__ is self.function.__globals__ and all(map(_is_pure, values))
        return first.value if isinstance(first, ast.Return) and is_plain else None


def _is_pure(value: ast.expr) -> bool:
    return not _names(value) & {"f", "coins"}


def _constant(tree: ast.FunctionDef) -> dict[str, ast.expr]:
    """A variable to spell out: it is set once, from nothing that changes."""
    changes = Counter(x.arg for x in ast.walk(tree.args) if isinstance(x, ast.arg))
    for node in ast.walk(tree):
        match node:
            case ast.Name(name, ast.Store()) | ast.Attribute(ast.Name(name), "append" | "remove"):
                changes[name] += 1
    for node in ast.walk(tree):
        match node:
            case ast.Assign([ast.Name(name)], value) if name in SPELLED_OUT and _is_pure(value):
                if all(changes[x] <= 1 for x in _names(node)):
                    return {name: value}
    return {}


def simplified(function: FunctionType, repairs: Repair, spread: bool) -> ast.FunctionDef:
    tree: ast.FunctionDef = _Simplified(function, repairs, spread, {}).visit(parsed(function))
    returns = [k for k, step in enumerate(tree.body) if isinstance(step, ast.Return)]
    del tree.body[min(returns, default=len(tree.body)) + 1 :]
    while known := _constant(tree):
        tree = _Simplified(function, repairs, spread, known).visit(tree)
    return tree
