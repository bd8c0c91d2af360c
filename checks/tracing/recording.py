"""Watches a run from outside: through `f`, `coins`, and Python's hook for calls and returns."""

import dis
import inspect
import re
import sys
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from types import CodeType, FrameType
from typing import Any

from ... import reference
from ...formats.protocol import RANDOMIZED
from ...formats.user_code import is_own
from ...reference.coins import Coins, Replayed, Space, Value
from ...reference.cube import Point
from ...reference.oracles import Oracle

FIGURES: dict[str, Callable[..., Any]] = {
    name: getattr(reference, name) for name in ("binary_search", *RANDOMIZED, "find_violation")
}
MAX_STEPS = 200_000
_MAX_HELD = 20_000_000  # steps times n, as a step can hold a point or a set

_FIGURE_CODES = {inspect.unwrap(figure).__code__ for figure in FIGURES.values()}
_UNMARKED = {("case_2", "find_hi_inf"): "3"}  # a call whose line has no comment of its own
_RETURNS = {code for name, code in dis.opmap.items() if name.startswith("RETURN_")}
_LABEL = re.compile(r"# (?:lines? |(?=\d+ (?:and|to) \d))((\d+)(?:\(\w\))?(?: (?:and|to) \d+)?)")


@dataclass
class Step:
    """A `query` of the point `name`, a `draw` of the kind `name`, a `call`, or its `return`."""

    kind: str
    name: Any
    value: Any
    line: str | None = None  # of the paper's figure
    source: str | None = None  # the file and line, in the user's own code
    number: int | None = None  # of a draw, among those that were given
    site: object = None  # the same in each round of a loop
    arguments: dict[str, Any] = field(default_factory=dict)
    steps: list["Step"] = field(default_factory=list)


@dataclass
class Run:
    """`root` is the call itself. A run that is not `complete` met the limit, or raised `error`."""

    f: Oracle
    root: Step
    complete: bool = False
    error: Exception | None = None


class _Enough(BaseException):
    """Not an Exception, so that the code that is watched does not catch it."""


@cache
def _labels(code: CodeType) -> dict[int, str]:
    """A `# line N` comment holds for the rest of its block, unless the next goes back to less."""
    try:
        lines, first = inspect.getsourcelines(code)
    except OSError:
        return {}
    found = [_LABEL.search(line) for line in lines]
    labels, last, indent = {}, None, 0
    for k, line in enumerate(lines):
        following = next(filter(None, found[k:]), None)
        if found[k]:
            last, indent = found[k], len(line) - len(line.lstrip())
        elif following and (not last or int(following[2]) < int(last[2])):
            labels[first + k] = following[1]
            continue
        if last and len(line) - len(line.lstrip()) >= indent:
            labels[first + k] = last[1]
    return labels


class _Recorder(Coins):
    """The figure gets it as its coins, and also as its oracle."""

    def __init__(self, run: Run, coins: Coins, code: CodeType | None, most: int) -> None:
        self.n, self._f, self._root, self._coins = run.f.n, run.f, run.root, coins
        self._code, self.left = code, most
        self._asking = False  # f can be the user's code, and can itself run a figure
        self._open: list[tuple[Step, FrameType]] = []

    def _add(self, step: Step, frame: FrameType | None) -> None:
        """Its line is that of the innermost frame in the file of the open call that has one."""
        self.left -= 1
        if self.left < 0:
            raise _Enough
        call, top = self._open[-1] if self._open else (self._root, None)
        while frame and top:
            code, number = frame.f_code, frame.f_lineno
            if code.co_filename == top.f_code.co_filename:
                step.site = step.site or (step.kind, code, number)
                step.line = step.line or _labels(code).get(number)
                if top.f_code not in _FIGURE_CODES and not step.source:
                    step.source = f"{Path(code.co_filename).name}:{number}"
            frame = None if frame is top else frame.f_back
        if top and top.f_code in _FIGURE_CODES:
            step.line = _UNMARKED.get((call.name, step.name), step.line)
        call.steps.append(step)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._f, name)  # such as the bits of a Table

    def __call__(self, x: Point, /) -> int:
        self._asking = True
        try:
            value = self._f(x)
        finally:
            self._asking = False
        self._add(Step("query", x, value), sys._getframe(1))
        return value

    def draw(self, space: Space) -> Value:
        value = self._coins.draw(space)
        number = self._coins.used if isinstance(self._coins, Replayed) else None
        self._add(Step("draw", space.kind, value, number=number), sys._getframe(1))
        return value

    def _is_shown(self, frame: FrameType) -> bool:
        code = frame.f_code
        if code in _FIGURE_CODES or code is self._code:
            return True
        if self._code in _FIGURE_CODES or code.co_name.startswith("<"):
            return False
        if code.co_flags & inspect.CO_GENERATOR:  # which is called anew for each item
            return False
        return is_own(frame.f_globals) and any(v is self for v in _arguments(frame).values())

    def hook(self, frame: FrameType, event: str, value: Any) -> None:
        if event == "call" and not self._asking and self._is_shown(frame):
            given = {k: _kept(v) for k, v in _arguments(frame).items() if v is not self}
            call = Step("call", frame.f_code.co_name, None, arguments=given)
            if self._open or frame.f_code is not self._code or self._root.steps:
                self._add(call, frame.f_back)
            else:
                call, self._root.arguments = self._root, given
            self._open.append((call, frame))
        elif event == "return" and self._open and frame is self._open[-1][1]:
            if frame.f_code.co_code[frame.f_lasti] in _RETURNS:  # and not an exception on its way
                self._open[-1][0].value = _kept(value)
                self._add(Step("return", frame.f_code.co_name, _kept(value)), frame)
            self._open.pop()


def _arguments(frame: FrameType) -> dict[str, Any]:
    names = frame.f_code.co_varnames[: frame.f_code.co_argcount]
    return {name: frame.f_locals.get(name) for name in names}


def _kept(value: Any) -> Any:
    """Safe from what the run does to it later."""
    return value.copy() if isinstance(value, list | set | dict) else value


def record(
    figure: Callable[..., object],
    start: Callable[[Oracle, Coins], object],
    f: Oracle,
    coins: Coins,
    most: int | None = None,
) -> Run:
    """`start` calls the figure on the oracle and the coins that it is given."""
    inner = inspect.unwrap(getattr(figure, "func", figure))  # under partial and decorators
    run = Run(f, Step("call", getattr(inner, "__name__", type(inner).__name__), None))
    most = min(MAX_STEPS, _MAX_HELD // max(f.n, 1)) if most is None else most
    recorder, before = (
        _Recorder(run, coins, getattr(inner, "__code__", None), most),
        sys.getprofile(),
    )
    sys.setprofile(recorder.hook)
    try:
        run.root.value = start(recorder, recorder)
        run.complete = recorder.left >= 0
    except _Enough:
        pass
    except Exception as error:
        run.error = error
    finally:
        sys.setprofile(before if callable(before) else None)
    return run
