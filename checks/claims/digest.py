"""A hash of a claim's code and data, by which a checkpoint knows its claim.

It follows closures, defaults and globals through the user's own modules. Installed code counts by
name only. Comments, line numbers and the file's place do not count. Checkpoints store the hash, so
it must stay as it is.
"""

import hashlib
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from types import CodeType, FunctionType, MethodType, ModuleType
from typing import Any

import numpy as np

from ...formats.user_code import is_own
from .sending import own_module

_MAX_DEPTH = 100


def _names(code: CodeType) -> Iterator[str]:
    yield from code.co_names
    for inner in code.co_consts:
        if isinstance(inner, CodeType):
            yield from _names(inner)


def _function(f: FunctionType) -> list[Any]:
    cells = []
    for cell in f.__closure__ or ():
        with suppress(ValueError):  # a name that is not bound yet
            cells.append(cell.cell_contents)
    if not is_own(f.__globals__):  # a decorator's wrapper may still hold the user's code
        return [f.__module__, f.__qualname__, [c for c in cells if own_module(c)]]
    used = {name: f.__globals__[name] for name in _names(f.__code__) if name in f.__globals__}
    return [f.__code__, f.__defaults__, f.__kwdefaults__, cells, used]


def _public(value: object) -> dict[str, Any]:
    items = getattr(value, "__dict__", {}).items()
    return {name: item for name, item in items if callable(item) or not name.startswith("__")}


def _contents(value: Any) -> list[Any] | str:
    """What a value is made of, or a text that stands for it."""
    match value:
        case int():
            return hex(value)
        case str() | bytes():
            return ascii(value)
        case list() | tuple() | set() | frozenset():
            return list(value)
        case dict():
            return list(value.items())
        case np.ndarray():
            return [value.shape, value.tolist() if value.dtype.hasobject else value.tobytes()]
        case CodeType():
            return [value.co_code, value.co_consts, value.co_names]
        case FunctionType():
            return _function(value)
        case MethodType():
            return [value.__func__, value.__self__]
        case partial():
            return [value.func, value.args, value.keywords]
        case property():
            return [value.fget]
        case ModuleType():
            return [_public(value)] if is_own(vars(value)) else value.__name__
        case type():
            return [value.__bases__, _public(value)] if own_module(value) else value.__qualname__
    if hasattr(value, "__wrapped__"):
        return [value.__wrapped__]
    if own_module(type(value)):
        slots = [getattr(value, name, None) for name in getattr(value, "__slots__", ())]
        return [type(value), _public(value), slots]
    return "" if " at 0x" in repr(value) else repr(value)


def digest(claim: object) -> str:
    known: dict[int, tuple[object, str]] = {}  # holding a value keeps its id from being reused

    def of(value: object, depth: int) -> str:
        if id(value) not in known:
            known[id(value)] = value, "itself"
            found = _contents(value) if depth < _MAX_DEPTH else ""
            if isinstance(found, list):
                parts = [of(part, depth + 1) for part in found]
                found = ",".join(sorted(parts) if isinstance(value, set | frozenset) else parts)
            text = f"{type(value).__name__}:{found}".encode(errors="backslashreplace")
            known[id(value)] = value, hashlib.sha256(text).hexdigest()
        return known[id(value)][1]

    return of(claim, 0)
