"""Replace the formulas inside a value by plain values, with a fork for each that is possible."""

import sys
from abc import ABC, ABCMeta
from collections import Counter, OrderedDict, defaultdict, deque
from collections.abc import Hashable
from types import (
    BuiltinFunctionType,
    FunctionType,
    GeneratorType,
    MethodDescriptorType,
    WrapperDescriptorType,
)
from typing import Any, Generic, Protocol

from ....formats.watching.functions import UsersCode, watched_line
from ....formats.watching.reach import ATOMS, attributes, is_closed, parts
from ....reference.oracles import Oracle
from ..numbers import Number, Whole
from ..running import Run, UnknownTable
from ..work import NeedsPlain

FORMULAS = frozenset({Number, Whole})
SYMBOLIC = FORMULAS | {UnknownTable}
CONTAINERS = frozenset({list, dict, deque, defaultdict, OrderedDict, Counter})
_BASES = (object, tuple, ABC, Generic, Protocol, Oracle)
_COMPILED = (BuiltinFunctionType, MethodDescriptorType, WrapperDescriptorType)


def is_reference(module: object) -> bool:
    """The reference only adds, compares, tests and hashes the values of an oracle."""
    return str(module).startswith("unateness.reference")


def stand_in(value: Any) -> Any:
    """A plain value of the right type."""
    return value.stand_in() if type(value) in SYMBOLIC else value


class Reader:
    """f, where it is passed to `map` and its like."""

    def __init__(self, f: UnknownTable, plain: "Plain") -> None:
        self.f, self.plain = f, plain

    def __call__(self, x: Any, /) -> Any:
        return self.plain.result(self, self.f(x))


class Plain:
    """Code that is not watched may keep what it was given, and use it later. So that is `shared`:

    for the rest of the run, a container takes no formula and a function returns none.
    """

    def __init__(self, users: UsersCode) -> None:
        self.users, self.run = users, None
        self.forks: Counter[str] = Counter()
        self._shared: dict[int, tuple[Any, str]] = {}
        self._known: dict[Hashable, bool] = {}

    run: Run | None

    def start(self, run: Run | None) -> None:
        self.run, self._shared = run, {}
        if run:
            run.is_guarded = True

    def is_known(self, kind: type) -> bool:
        """Whether its methods are the user's, and so watched, or else the reference's."""
        if type(kind) not in (type, ABCMeta, type(Protocol)):
            return False
        if kind not in self._known:
            own = [base for base in kind.__mro__ if base not in _BASES]
            is_ours = all(is_reference(base.__module__) for base in own)
            self._known[kind] = bool(own) and (is_ours or all(map(self._is_watched, own)))
        return self._known[kind]

    def _is_watched(self, kind: type) -> bool:
        members = vars(kind).values()
        for member in members:
            if type(member) is FunctionType:
                self.users.watch(member)
        return self.users.has_class(kind) and not any(type(m) in _COMPILED for m in members)

    def is_shared(self, value: object) -> bool:
        return id(value) in self._shared

    def may_hold(self, owner: object) -> bool:
        kind = type(owner)
        is_safe = kind in CONTAINERS or (self.is_known(kind) and not is_reference(kind.__module__))
        return is_safe and id(owner) not in self._shared

    def is_tame(self, value: Any, depth: int = 20) -> bool:
        """Whether to compare it runs only code that may see formulas."""
        kind = type(value)
        if kind in (list, tuple, dict) or (isinstance(value, tuple) and self.is_known(kind)):
            items = value.values() if kind is dict else value
            are_atoms = ATOMS.issuperset(map(type, items))
            return are_atoms or (depth > 0 and all(self.is_tame(x, depth - 1) for x in items))
        return kind in ATOMS or kind in SYMBOLIC or kind in (set, frozenset) or self.is_known(kind)

    def result(self, source: object, value: Any) -> Any:
        shared = self._shared.get(id(source))
        return self.deep(value, shared[1]) if shared else value

    def need(self, use: str, of_f: bool) -> None:
        """Give up the run, for one in which the values of f, or f itself, are plain throughout."""
        if self.run:
            raise self.run.work.stop(NeedsPlain(use + watched_line(), of_f))

    def shallow(self, value: Any, use: str) -> Any:
        if type(value) not in SYMBOLIC:
            return value
        path, before = value.run.path, len(value.run.path)
        try:
            return value.settled()
        finally:
            if len(path) > before or isinstance(sys.exception(), NeedsPlain):
                self.forks[use + watched_line()] += max(len(path) - before, 1)

    def deep(self, value: Any, use: str, keeps_oracles: bool = False) -> Any:
        """What can change is changed in place, so that it stays the same object."""
        if type(value) in ATOMS or self.run is None:
            return value
        return _Walk(self, use, keeps_oracles).plain(value)

    def share(self, value: object, use: str) -> None:
        self._shared[id(value)] = value, use


class _Walk:
    def __init__(self, of: Plain, use: str, keeps_oracles: bool) -> None:
        self.of, self.use, self.keeps_oracles = of, use, keeps_oracles
        self.seen: dict[int, object] = {}

    def plain(self, value: Any) -> Any:
        kind = type(value)
        if kind in ATOMS or (self.keeps_oracles and self._is_oracle(value)):
            return value
        if kind in SYMBOLIC:
            return self.of.shallow(value, self.use)
        if kind in (tuple, set, frozenset) and ATOMS.issuperset(map(type, value)):
            return value
        if kind is tuple or (isinstance(value, tuple) and hasattr(kind, "_make")):
            if self.of.users.has_class(kind):
                self.plain(kind)
            items = [self.plain(item) for item in value]
            is_same = all(new is old for new, old in zip(items, value, strict=True))
            return value if is_same else tuple.__new__(kind, items)
        if id(value) not in self.seen and not self.of.is_shared(value):
            self.seen[id(value)] = value
            self._in_place(value)
        return value

    def _is_oracle(self, value: Any) -> bool:
        if type(value) is FunctionType:
            return "n" in vars(value) and bool(self.of.users.watch(value))
        return type(value) is UnknownTable or (callable(value) and self.of.is_known(type(value)))

    def _in_place(self, value: Any) -> None:
        kind, users = type(value), self.of.users
        if kind is FunctionType and (source := users.watch(value)):
            self.of.share(source, self.use)
        elif kind is GeneratorType and (source := users.origin(value.gi_code)):
            self.of.share(source, self.use)
            self._unchanged([value.gi_yieldfrom])
        elif kind is Reader:
            self.of.share(value, self.use)
        elif kind is not Plain and not is_closed(value):
            if not self.keeps_oracles and self.of.may_hold(value):
                self.of.share(value, self.use)
            if kind in CONTAINERS:
                for key, item in list(
                    value.items() if isinstance(value, dict) else enumerate(value)
                ):
                    if (new := self.plain(item)) is not item:
                        value[key] = new
            self.plain(attributes(value))
            self._unchanged(parts(value, users))

    def _unchanged(self, held: list[Any]) -> None:
        for part in held:
            if type(part) is UnknownTable and not self.keeps_oracles:
                self.of.need(self.use, of_f=True)
            if self.plain(part) is not part:
                self.of.need(self.use, of_f=False)
