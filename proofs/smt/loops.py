"""Cut a figure at its `while`, so that an induction can run the figure's own statements."""

import ast
import inspect
import textwrap
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple


class AtLoop(NamedTuple):
    """The run has reached the head of the loop, with these local variables."""

    state: dict[str, Any]


class Loop:
    """A function with one top-level `while`."""

    def __init__(self, function: Callable[..., Any]) -> None:
        (definition,) = ast.parse(inspect.getsource(function)).body
        assert isinstance(definition, ast.FunctionDef)
        body = definition.body
        ((place, loop),) = [(k, s) for k, s in enumerate(body) if isinstance(s, ast.While)]
        pause = ast.parse("return AtLoop(locals())").body
        self._enter = [*body[:place], *pause]
        self._turn = [ast.If(loop.test, [*loop.body, *pause], loop.orelse), *body[place + 1 :]]
        self._globals = {**function.__globals__, "AtLoop": AtLoop}

    def enter(self, **arguments: Any) -> Any:
        """From the call to the head of the loop, or to the value returned before it."""
        return self._run(self._enter, arguments)

    def turn(self, state: Mapping[str, Any]) -> Any:
        """From the head of the loop to the head again, or to the value returned after it."""
        return self._run(self._turn, state)

    def _run(self, statements: list[ast.stmt], state: Mapping[str, Any]) -> Any:
        source = textwrap.indent("\n".join(map(ast.unparse, statements)), " ")
        scope = dict(self._globals)
        exec(f"def piece({', '.join(state)}):\n{source}", scope)
        return scope["piece"](**state)
