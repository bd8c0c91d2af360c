"""Gallina has no mutation. A list that Python changes in place must therefore have one name."""

import ast
from collections.abc import Iterable, Iterator, Mapping

from ....reference.cube import Path


def changed_in_place(function: ast.AST) -> set[str]:
    names = set()
    for node in ast.walk(function):
        match node:
            case ast.Attribute(ast.Name(name), "append" | "remove"):
                names.add(name)
            case ast.AugAssign(ast.Name(name), value=value) if not isinstance(value, ast.Constant):
                names.add(name)
    return names


def rebound(block: Iterable[ast.AST]) -> set[str]:
    """The names that a block may bind or change."""
    whole = ast.Module(list(block), [])  # type: ignore[arg-type]
    stored = (
        x for x in ast.walk(whole) if isinstance(x, ast.Name) and isinstance(x.ctx, ast.Store)
    )
    return {x.id for x in stored} | changed_in_place(whole)


def is_fresh(node: ast.AST | None) -> bool:
    """Whether a list has no name yet. Every translated function returns such a list."""
    return isinstance(node, ast.List | ast.ListComp | ast.BinOp | ast.Call)


def second_names(function: ast.FunctionDef, scope: Mapping[str, object]) -> Iterator[ast.AST]:
    """The places where a list that changes could get, or could have, another name."""
    changing = changed_in_place(function)
    for parent in ast.walk(function):
        for node in ast.iter_child_nodes(parent):
            match parent, node:
                case _, ast.arg(name) if name in changing:
                    yield node
                case _, ast.Name(name) if name not in changing:
                    pass
                case ast.Assign() | ast.AnnAssign(), ast.Name(_, ast.Store()):
                    yield from () if is_fresh(parent.value) else [node]
                case ast.AugAssign() | ast.Attribute() | ast.If() | ast.While() | ast.Return(), _:
                    pass
                case ast.Call(ast.Name(callee)), _ if scope.get(callee) is not Path:  # it keeps it
                    pass
                case _, ast.Name():
                    yield node
