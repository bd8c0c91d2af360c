"""All that a user's function can reach from outside, and a record of its state."""

import functools
import gc
import itertools
import operator
import pickle
import random
import re
import sys
from array import array
from collections.abc import Iterator
from contextlib import suppress
from enum import Enum
from fractions import Fraction
from io import IOBase
from logging import Logger
from types import CodeType, FrameType, FunctionType, GeneratorType, ModuleType, NoneType
from typing import Any, NamedTuple

import numpy as np
from sympy import Basic

from ...reference.oracles import Table
from .assembly import instructions
from .functions import UsersCode, place, unwatched
from .hooks import Watcher

ATOMS = frozenset({NoneType, bool, int, float, complex, str, bytes, range, Fraction, Table})
CACHED = type(functools.cache(id))
_CLOSED = (
    np.random.RandomState,
    np.random.BitGenerator,
    CodeType,
    FrameType,
    ModuleType,
    Logger,
    IOBase,
    Basic,
    Watcher,
    UsersCode,
)
_NAMING = re.compile("LOAD_.*(GLOBAL|NAME|DEREF).*|IMPORT_NAME")
_NAMING_ANY = {"globals", "eval", "exec"}


class Name(NamedTuple):
    """A variable from outside, and a line that reads it."""

    text: str
    place: str


def is_closed(value: object) -> bool:
    """What it holds belongs to Python or a library."""
    return issubclass(type(value), _CLOSED)


def attributes(value: object) -> dict[str, Any] | None:
    with suppress(AttributeError, TypeError):
        if type(found := object.__getattribute__(value, "__dict__")) is dict:
            return found
    return None


def parts(value: Any, users: UsersCode) -> list[Any]:
    """What it holds. For a function, that leaves out the globals."""
    if isinstance(value, type):
        return [*vars(value).values(), *value.__bases__] if users.has_class(value) else []
    if type(value) is FunctionType:
        return [value.__closure__, value.__defaults__, value.__kwdefaults__, vars(value)]
    if isinstance(value, np.ndarray) and value.dtype == object:
        return list(np.asarray(value).flat)
    if isinstance(value, dict):
        return [type(value), attributes(value), *dict.keys(value), *dict.values(value)]
    return [attributes(value), *gc.get_referents(value)]


@functools.lru_cache(1024)
def _names(code: CodeType, _: str) -> dict[tuple[str, bool], Name]:
    """By the name, and whether that use only adds to it, as in `calls += 1` and `log.append(x)`."""
    found: dict[tuple[str, bool], Name] = {}
    steps = list(instructions(code))
    for k, step in enumerate(steps):
        if _NAMING.fullmatch(step.name):
            first, second, third = (steps[min(k + j, len(steps) - 1)] for j in (1, 2, 3))
            logs = first.name in ("LOAD_ATTR", "LOAD_METHOD") and first.value in ("append", "add")
            counts = (first.value, second.text, third.value) == (1, "+=", step.value)
            found.setdefault((step.value, logs or counts), Name(step.value, place(code, step.line)))
    for inner in code.co_consts:
        if isinstance(inner, CodeType):
            found = _names(inner, inner.co_filename) | found
    return found


def _named(function: FunctionType) -> Iterator[tuple[Name, Any]]:
    code, scope = unwatched(function.__code__), dict[str, Any]()
    for text, cell in zip(code.co_freevars, function.__closure__ or (), strict=True):
        with suppress(ValueError):  # it is not yet set
            scope[text] = cell.cell_contents
    for (text, only_adds), name in _names(code, code.co_filename).items():
        for where in (scope, function.__globals__, sys.modules):
            if text in where and not (only_adds and type(where[text]) in (int, list, set)):
                yield name, where[text]
        if text in _NAMING_ANY:
            yield from ((name, value) for value in _variables(function.__globals__))
    own = Name(f"a default or attribute of {code.co_name}", place(code, code.co_firstlineno))
    yield own, (function.__defaults__, function.__kwdefaults__, vars(function))


def _variables(scope: dict[str, Any]) -> list[Any]:
    return [value for name, value in scope.items() if not name.startswith("__")]


def _hidden(value: Any) -> object:
    """The state that compiled code keeps for it."""
    match value:
        case random.SystemRandom() | itertools.cycle():
            return object()  # it cannot be read, so it counts as changed
        case random.Random():
            return value.getstate()
        case np.random.RandomState():
            return pickle.dumps(value.get_state(legacy=False))
        case np.random.BitGenerator():
            return pickle.dumps(value.state)
        case np.ndarray() | np.generic() | array() | memoryview():
            return hash(value.tobytes())
        case bytearray() | itertools.count():
            return repr(value)
        case GeneratorType():
            return value.gi_frame and value.gi_frame.f_lasti
        case Enum():
            return id(value)
    is_iterator = type(value).__module__ in ("builtins", "itertools") and hasattr(value, "__next__")
    return operator.length_hint(value) if is_iterator else None


class State:
    """What a function can read from outside. To make it gives hooks to each function on the way."""

    def __init__(self, function: object, users: UsersCode, closed: tuple[type, ...] = ()) -> None:
        self.reached: dict[int, tuple[Name, Any]] = {}
        self._records: dict[Name, list[object]] = {}
        self._users, self.size = users, 0
        waiting: list[tuple[Name, Any]] = [
            (Name("np.random", ""), np.random.random.__self__),  # type: ignore[attr-defined]
            (Name("the module random", ""), random.random.__self__),  # type: ignore[attr-defined]
            (Name("its own state", ""), function),
        ]
        while waiting:
            name, value = waiting.pop()
            record = self._records.setdefault(name, [])
            self.size += 1
            if type(value) in ATOMS:
                record.append(value)
            elif id(value) in self.reached:
                record.append(type(value).__name__)
            else:
                self.reached[id(value)] = name, value
                is_opaque = type(value) in closed
                record.append((type(value).__name__, None if is_opaque else _hidden(value)))
                waiting += [] if is_opaque else self._inside(name, value)

    def _inside(self, name: Name, value: Any) -> list[tuple[Name, Any]]:
        if type(value) is FunctionType and self._users.has_module(value.__globals__):
            self._users.watch(value)
            return list(_named(value))
        if type(value) is ModuleType:
            found = _variables(vars(value)) if self._users.has_module(vars(value)) else []
            found += [random.random] * (value is random) + [np.random.random] * (value is np)
        elif type(value) is CACHED:
            found = [value.__wrapped__, *self._cached(value)]
        else:
            found = [] if is_closed(value) else parts(value, self._users)
        return [(name, part) for part in found]

    def _cached(self, cache: Any) -> list[Any]:
        """One that is full goes on changing, and a library's is its own affair."""
        size, scope = cache.cache_info(), getattr(cache.__wrapped__, "__globals__", {})
        if size.currsize == size.maxsize or not self._users.has_module(scope):
            return []
        return sorted(gc.get_referents(cache), key=id)

    def changed_since(self, earlier: "State") -> list[Name]:
        names = earlier._records | self._records
        return [name for name in names if self._records.get(name) != earlier._records.get(name)]

    def has_used_up(self, earlier: "State", name: Name) -> bool:
        """Whether the change of this variable takes from it, where a cache would add to it."""
        held = (value for holder, value in earlier.reached.values() if holder == name)
        is_less = len(self._records.get(name, ())) < len(earlier._records.get(name, ()))
        return is_less or any(hasattr(type(value), "__next__") for value in held)
