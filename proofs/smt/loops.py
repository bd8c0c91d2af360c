"""Cut a figure at its `while`, so that an induction can run the figure's own statements."""

import ast
import inspect
import textwrap
from collections.abc import Callable, Mapping
from functools import cache
from types import CodeType
from typing import Any, NamedTuple


class AtLoop(NamedTuple):
    """The run has reached the head of the loop, with these local variables."""

    state: dict[str, Any]


@cache
def _piece(function: CodeType, turning: bool, names: tuple[str, ...]) -> CodeType:
    """The definition of `piece`, with these arguments: the way into the loop, or one turn of it."""
    (definition,) = ast.parse(inspect.getsource(function)).body
    assert isinstance(definition, ast.FunctionDef)
    body = definition.body
    ((place, loop),) = [(k, s) for k, s in enumerate(body) if isinstance(s, ast.While)]
    pause = ast.parse("return AtLoop(locals())").body
    if turning:
        statements = [ast.If(loop.test, [*loop.body, *pause], loop.orelse), *body[place + 1 :]]
    else:
        statements = [*body[:place], *pause]
    source = textwrap.indent("\n".join(map(ast.unparse, statements)), " ")
    return compile(f"def piece({', '.join(names)}):\n{source}", "<piece>", "exec")


class Loop:
    """A function with one top-level `while`."""

    def __init__(self, function: Callable[..., Any]) -> None:
        self._code = function.__code__
        self._globals = {**function.__globals__, "AtLoop": AtLoop}

    def enter(self, **arguments: Any) -> Any:
        """From the call to the head of the loop, or to the value returned before it."""
        return self._run(arguments, turning=False)

    def turn(self, state: Mapping[str, Any]) -> Any:
        """From the head of the loop to the head again, or to the value returned after it."""
        return self._run(state, turning=True)

    def _run(self, state: Mapping[str, Any], *, turning: bool) -> Any:
        scope = dict(self._globals)
        exec(_piece(self._code, turning, tuple(state)), scope)
        return scope["piece"](**state)
