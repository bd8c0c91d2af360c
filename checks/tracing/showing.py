"""A run as JSON, and as text in which long loops are folded."""

import json
import re
from collections import Counter
from collections.abc import Iterator, Sequence, Set
from itertools import groupby
from numbers import Integral
from typing import Any

from ...formats.fields import Json
from ...formats.text import write_point
from ...formats.user_code import described, unwrapped
from .recording import Run, Step

_POINTS = {"x", "point", "monotone", "anti_monotone"}  # the names under which an int is a point
_UNFOLDED, _UNFOLDED_INSIDE = 16, 4  # rounds of a loop, in the figure itself and in a subroutine
_WIDTH = 64  # of one value


def plain(n: int, value: Any, name: str = "") -> Any:
    """A JSON value. Edges and violations are as in the protocol."""
    value = unwrapped(value)
    if isinstance(value, Integral) and not isinstance(value, bool):
        value = int(value)  # it can be SymPy's
    if name in _POINTS and isinstance(value, int) and value >> n == 0:
        return write_point(n, value)
    if value is None or isinstance(value, bool | int | str):
        return value
    if hasattr(value, "_asdict"):
        return {key: plain(n, part, key) for key, part in value._asdict().items()}
    if isinstance(value, Set) and all(isinstance(member, int | tuple) for member in value):
        return [plain(n, member) for member in sorted(value, key=lambda m: (str(type(m)), m))]
    return [plain(n, member) for member in value] if isinstance(value, Sequence) else str(value)


def walk(call: Step, depth: int = 0) -> Iterator[tuple[int, Step]]:
    for step in call.steps:
        yield depth, step
        yield from walk(step, depth + 1)


def event(n: int, step: Step, depth: int) -> Json:
    found: Json = {"kind": step.kind}
    if step.kind == "query":
        found |= {"point": plain(n, step.name, "x"), "value": int(step.value)}
    elif step.kind == "draw":
        found |= {"of": step.name, "value": plain(n, step.value, step.name)}
    elif step.kind == "call":
        given = {key: plain(n, value, key) for key, value in step.arguments.items()}
        found |= {"name": step.name, "arguments": given}
    else:
        found |= {"name": step.name, "result": plain(n, step.value)}
    return found | {"line": step.line, "source": step.source, "depth": depth}


def _text(value: Any) -> str:
    is_word = value is None or isinstance(value, bool)
    text = str(value) if is_word else json.dumps(value, ensure_ascii=False).replace('"', "")
    return text if len(text) <= _WIDTH else f"{text[: _WIDTH - 1]}…"


def _words(n: int, step: Step) -> str:
    match event(n, step, 0):
        case {"kind": "query", "point": point, "value": value}:
            return f"f({_text(point)}) = {value}"
        case {"kind": "draw", "of": kind, "value": value}:
            return f"draw {kind} {_text(value)}" + (
                f"  (draw {step.number})" if step.number else ""
            )
        case {"kind": "call", "arguments": given}:
            return f"{step.name}({', '.join(f'{k}={_text(v)}' for k, v in given.items())})"
    result = plain(n, step.value)
    if isinstance(result, dict):
        return "return " + ", ".join(f"{key} {_text(part)}" for key, part in result.items())
    return f"return {_text(result)}"


def tally(steps: Sequence[Step]) -> str:
    kinds = Counter(step.kind for _, step in walk(Step("", "", None, steps=list(steps))))
    words = {"call": "calls", "draw": "draws", "query": "queries"}
    counts = (f"{kinds[k]:,} {k if kinds[k] == 1 else words[k]}" for k in words if kinds[k])
    return ", ".join(counts) or "no steps"


def _shown(steps: Sequence[Step], most: int) -> set[int]:
    """Of a long loop: the first two rounds, the last, and the first call that finds something."""
    rounds: dict[object, list[int]] = {}
    for k, step in enumerate(steps):
        rounds.setdefault(step.site, []).append(k)
    shown = set()
    for places in rounds.values():
        finding = [k for k in places if steps[k].kind == "call" and steps[k].value]
        shown.update(places if len(places) <= most else [*places[:2], *finding[:1], places[-1]])
    return shown


def _lines(n: int, call: Step, depth: int, fold: bool) -> Iterator[str]:
    steps, indent = call.steps, "│ " * depth
    most = len(steps) if not fold else _UNFOLDED_INSIDE if depth > 1 else _UNFOLDED
    shown = _shown(steps, most)
    for is_shown, places in groupby(range(len(steps)), shown.__contains__):
        group = [steps[k] for k in places]
        if not is_shown:
            yield f"{indent}… {tally(group)}"
            continue
        for step in group:
            place = re.sub(" (and|to) ", "–", f"line {step.line}") if step.line else step.source
            yield f"{indent}{place or '':<9}  {_words(n, step)}"
            yield from _lines(n, step, depth + 1, fold)


def as_text(run: Run, fold: bool = True) -> Iterator[str]:
    yield _words(run.f.n, run.root)
    yield from _lines(run.f.n, run.root, 1, fold)
    if run.error:
        yield f"raised {described(run.error)}"
    elif not run.complete:
        yield "stopped at the limit on steps"
    elif not any(step.kind == "return" for step in run.root.steps[-1:]):
        yield _words(run.f.n, Step("return", "", run.root.value))
    yield f"in all: {tally(run.root.steps)}"
