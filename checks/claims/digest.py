"""A hash of a claim's code and data, by which a checkpoint knows its claim.

It follows closures, defaults, globals and imports through the user's own modules, and sees of any
other object what pickling does. Installed code counts by name only. Comments, line numbers and the
file's place do not count. Checkpoints store the hash, so it must stay as it is.
"""

import copyreg
import dis
import hashlib
import sys
from collections.abc import Iterator
from contextlib import suppress
from types import CodeType, FunctionType, MappingProxyType, ModuleType
from typing import Any

from ...formats.user_code import described, is_own
from ...reference.errors import InputError

_CODE = ("code", "consts", "names", "varnames", "argcount", "kwonlyargcount", "exceptiontable")
_PLACES = ("__module__", "__firstlineno__")  # from Python 3.13 on, classes leave these in dicts


def _named(code: CodeType, scope: dict[str, Any]) -> Iterator[object]:
    """The globals that the code reads, and the modules that it imports as it runs."""
    constants: list[Any] = []
    for step in dis.get_instructions(code):
        if step.opname in ("LOAD_GLOBAL", "LOAD_NAME") and step.argval in scope:
            yield scope[step.argval]
        elif step.opname == "IMPORT_NAME":
            level, names = constants[-2:]
            with suppress(Exception):  # the claim reports it, if it gets there
                yield __import__(step.argval, scope, None, names, level)
        elif step.opname in ("LOAD_CONST", "LOAD_SMALL_INT", "LOAD_COMMON_CONSTANT"):
            constants.append(step.argval)
    for inner in code.co_consts:
        if isinstance(inner, CodeType):
            yield from _named(inner, scope)


def _function(f: FunctionType) -> list[Any]:
    cells = []
    for cell in f.__closure__ or ():
        with suppress(ValueError):  # a name that is not bound yet
            cells.append(cell.cell_contents)
    if not is_own(f.__globals__):  # a decorator's wrapper holds the user's code and arguments
        return [f.__module__, f.__qualname__, cells]
    used = list(_named(f.__code__, f.__globals__))
    return [f.__code__, f.__defaults__, f.__kwdefaults__, vars(f), cells, used]


def _public(value: object) -> dict[str, Any]:
    items = getattr(value, "__dict__", {}).items()
    return {name: item for name, item in items if callable(item) or not name.startswith("__")}


def _installed_name(value: Any) -> str | None:
    """That of a class or function which an installed module exports, such as `random.random`."""
    module = getattr(value, "__module__", None) or type(getattr(value, "__self__", 0)).__module__
    scope = getattr(sys.modules.get(str(module)), "__dict__", {})
    name = str(getattr(value, "__name__", None))
    found = isinstance(value, type) or scope.get(name) is value
    place = "unateness" if str(module).startswith("unateness.") else module  # ours may move
    return f"{place}.{name}" if found and scope and not is_own(scope) else None


def _state(value: Any) -> list[Any]:
    """What cannot be pickled, such as a lock or a file, counts by its attributes."""
    try:
        reduce = copyreg.dispatch_table.get(type(value))
        parts = reduce(value) if reduce else value.__reduce_ex__(4)
    except Exception:
        return [_public(value)]
    if isinstance(parts, str):
        return [parts]
    return [*parts[:3], *(list(items or ()) for items in parts[3:5])]


def _contents(value: Any, left_out: tuple[str, ...]) -> list[Any] | str:
    """What a value is made of, or a text that stands for it."""
    kind = type(value)
    if kind in (int, bool):
        return hex(value)
    if kind in (str, bytes, float, type(None)):
        return ascii(value)
    if kind in (list, tuple, set, frozenset):
        return list(value)
    if kind in (dict, MappingProxyType):
        return [
            item for item in value.items() if not (type(item[0]) is str and item[0] in left_out)
        ]
    if name := callable(value) and _installed_name(value):
        return name
    match value:
        case CodeType():
            return [getattr(value, f"co_{part}") for part in _CODE]
        case FunctionType():
            return _function(value)
        case property():
            return [value.fget, value.fset]
        case staticmethod() | classmethod():
            return [value.__func__]
        case ModuleType():
            return [_public(value)] if is_own(vars(value)) else value.__name__
        case type():
            return [kind, value.__bases__, _public(value)]
        case set() | frozenset():
            return [kind, set(value), _public(value)]
    return [kind, getattr(value, "__dict__", {}).get("__wrapped__"), *_state(value)]


def digest(claim: object, *, with_places: bool = False) -> str:
    """`with_places` gives the hash of release 0.1.0, in which a class's place could count."""
    known: dict[int, tuple[object, str]] = {}  # holding a value keeps its id from being reused

    def of(value: object) -> str:
        if id(value) not in known:
            known[id(value)] = value, "itself"
            found = _contents(value, () if with_places else _PLACES)
            if isinstance(found, list):
                parts = [of(part) for part in found]
                found = ",".join(sorted(parts) if type(value) in (set, frozenset) else parts)
            text = f"{type(value).__name__}:{found}".encode(errors="backslashreplace")
            known[id(value)] = value, hashlib.sha256(text).hexdigest()
        return known[id(value)][1]

    try:
        return of(claim)
    except Exception as error:  # data that is nested too deeply, or an object that resists
        raise InputError(f"the claim cannot have a checkpoint: {described(error)}") from error
