"""Which functions may see a formula: the user's, the reference, and the built-ins listed here."""

import copy
import functools
import inspect
import itertools
import math
import operator
import sys
from abc import ABCMeta
from collections import deque
from collections.abc import Callable
from enum import EnumType
from fractions import Fraction
from functools import partial
from types import BuiltinMethodType, FunctionType, MethodType, UnionType
from typing import Any, Protocol, Union, get_args, get_origin

from ....formats.watching.reach import ATOMS, CACHED
from ....reference.oracles import Table
from ..numbers import Whole, adds_exactly
from ..running import UnknownTable
from .chance import Chance
from .operands import REALS, Operands
from .plain import FORMULAS, Reader, is_reference, stand_in

Function = Callable[..., Any]
Rule = Callable[..., Any]  # it takes the guard, the callee and the arguments

_ITERTOOLS = """batched chain combinations combinations_with_replacement compress cycle islice
    pairwise permutations product repeat tee zip_longest"""
# These move values about, test their truth, or call one special method.
_BLIND = [
    *(abs, all, any, enumerate, len, list, next, range, reversed, super, tuple, zip),
    *(partial, functools.cache, property, classmethod, staticmethod, tuple.__new__),
    *(getattr(itertools, name) for name in _ITERTOOLS.split() if hasattr(itertools, name)),
]
_HOLDERS = (list, tuple, dict, deque)
_BLIND_METHODS = {"clear", "copy", "items", "keys", "popleft", "reverse", "values"}
_ADDING_METHODS = {"append", "appendleft", "extend", "insert"}
_READING_FRAMES = (dir, eval, exec, globals, locals, vars, inspect.currentframe, sys._getframe)
_SYMBOLS = {
    operator.add: "+",
    operator.sub: "-",
    operator.mul: "*",
    operator.truediv: "/",
    operator.and_: "&",
    operator.or_: "|",
    operator.xor: "^",
    operator.eq: "==",
    operator.ne: "!=",
    operator.lt: "<",
    operator.le: "<=",
    operator.gt: ">",
    operator.ge: ">=",
}


class Guard(Operands):
    def __init__(self, claim: object, chance: Chance) -> None:
        super().__init__(claim)
        self.chance, self._is_over = chance, False

    def close(self) -> None:
        """The claim may leave functions behind, and they keep their hooks."""
        self._is_over = True
        self.plain.start(None)

    def call(self, callee: Any) -> Any:
        kind = type(callee)
        if kind is UnknownTable or self._is_over or id(callee) in _IDS_OF_BLIND:
            return callee
        if kind is FunctionType and self.users.watch(callee):
            return callee
        if kind is partial:
            return partial(self.call(callee.func), *callee.args, **callee.keywords)
        if checked := self.chance.checked(callee):
            return partial(_foreign, self, checked)
        if self.plain.run is None:
            return callee
        if rule := _RULES.get(id(callee)):
            return partial(rule, self, callee)
        return self._other(callee, kind)

    def _other(self, callee: Any, kind: type) -> Any:
        if kind is MethodType:
            return MethodType(self.call(callee.__func__), callee.__self__)
        if kind is BuiltinMethodType and isinstance(callee.__self__, _HOLDERS):
            return self._method(callee, callee.__name__)
        if any(callee is reader for reader in _READING_FRAMES):
            self.plain.need(f"`{callee.__name__}`", of_f=True)
        is_class = isinstance(callee, type) and self.plain.is_known(callee)
        if (is_class or kind is FunctionType) and is_reference(callee.__module__):
            return partial(_foreign if callee.__name__ == "__eq__" else _reference, self, callee)
        if is_class or kind in (Reader, operator.itemgetter) or _is_from_iterable(callee):
            return callee
        if self.plain.is_known(kind) and type(kind.__call__) is FunctionType:
            return MethodType(self.call(kind.__call__), callee)
        return partial(_cached if kind is CACHED else _foreign, self, callee)

    def _method(self, method: Any, name: str) -> Any:
        if name in _BLIND_METHODS or (
            name in _ADDING_METHODS and self.plain.may_hold(method.__self__)
        ):
            return method
        return partial(_METHODS.get(name, _foreign), self, method)

    def applied(self, operation: Function, a: Any, b: Any) -> Any:
        return operation(*self.operator(_SYMBOLS[operation], (a, b)))


def _is_from_iterable(callee: Any) -> bool:
    return type(callee) is BuiltinMethodType and callee.__self__ is itertools.chain


def _use(callee: Any) -> str:
    return f"`{getattr(callee, '__name__', type(stand_in(callee)).__name__)}`"


def _called(guard: Guard, callee: Any, args: Any, options: Any, keeps_oracles: bool) -> Any:
    args, values = guard.plain.deep((args, (*options.values(),)), _use(callee), keeps_oracles)
    return callee(*args, **dict(zip(options, values, strict=True)))


def _foreign(guard: Guard, callee: Any, /, *args: Any, **options: Any) -> Any:
    return _called(guard, guard.plain.deep(callee, _use(callee)), args, options, False)


def _reference(guard: Guard, callee: Any, /, *args: Any, **options: Any) -> Any:
    return _called(guard, callee, args, options, True)


def _cached(guard: Guard, callee: Any, /, *args: Any, **options: Any) -> Any:
    """What is asked about f itself goes to a cache of this run, so that f need not be hashed."""
    inner = callee.__wrapped__
    if guard.call(inner) is not inner or options or guard.plain.is_shared(callee):
        return _foreign(guard, callee, *args, **options)
    keys = [id(x) if type(x) is UnknownTable else guard.read("a key", x) for x in args]
    if not (run := next((x.run for x in args if type(x) is UnknownTable), None)):
        return callee(*keys)
    if (key := (callee, *keys)) not in run.cached:
        run.cached[key] = inner(*args), args
    return run.cached[key][0]


def _keyed(guard: Guard, method: Any, /, *args: Any) -> Any:
    if not guard.plain.may_hold(method.__self__):
        return _foreign(guard, method, *args)
    return method(*guard.read("a key", args[:1]), *args[1:])


def _get(guard: Guard, method: Any, /, *args: Any) -> Any:
    if args and guard.is_among(args[0], method.__self__) is False:
        return method(object(), *args[1:])
    return method(*guard.read("a key", args[:1]), *args[1:])


def _counting(guard: Guard, method: Any, /, *args: Any) -> Any:
    is_safe = guard.plain.is_tame((method.__self__, args))
    return method(*args) if is_safe else _foreign(guard, method, *args)


class _Ordered:
    """It is compared as by the user's own `<`."""

    def __init__(self, guard: Guard, key: Function | None, item: Any) -> None:
        self.guard, self.value = guard, item if key is None else key(item)

    def __lt__(self, other: "_Ordered") -> Any:
        return self.guard.applied(operator.lt, self.value, other.value)

    def __gt__(self, other: "_Ordered") -> Any:
        return self.guard.applied(operator.gt, self.value, other.value)


def _ordering(guard: Guard, callee: Any, /, *args: Any, key: Any = None, **options: Any) -> Any:
    if key is None and args and ATOMS.issuperset(map(type, args)):
        return callee(*args, **options)
    return callee(*args, key=partial(_Ordered, guard, key and guard.call(key)), **options)


def _sum(guard: Guard, _: Any, items: Any, /, start: Any = 0) -> Any:
    if type(start) in (list, tuple):
        return functools.reduce(partial(guard.applied, operator.add), items, start)
    numbers, rest = [], itertools.chain([start], items)
    for item in rest:
        numbers.append(item)
        if type(item) not in REALS:
            plain = (guard.read("`sum`", x) for x in itertools.chain(numbers, rest))
            first = next(plain)
            return sum(plain, first)
    if not FORMULAS.isdisjoint(map(type, numbers)) and not adds_exactly(numbers):
        numbers = guard.plain.deep(numbers, "a sum that rounds")  # `sum` rounds unlike `+`
    return sum(numbers[1:], numbers[0])


def _product(guard: Guard, _: Any, items: Any, /, *, start: Any = 1) -> Any:
    return functools.reduce(partial(guard.applied, operator.mul), items, start)


def _mapping(guard: Guard, callee: Any, function: Any, /, *args: Any, **options: Any) -> Any:
    if type(function) is UnknownTable:
        function = Reader(function, guard.plain)
    return callee(None if function is None else guard.call(function), *args, **options)


def _accumulate(guard: Guard, callee: Any, iterable: Any, func: Any = None, **options: Any) -> Any:
    return callee(iterable, guard.call(operator.add if func is None else func), **options)


def _iter(guard: Guard, callee: Any, /, *args: Any) -> Any:
    return callee(*args) if len(args) == 1 else _foreign(guard, callee, *args)


def _dict(guard: Guard, _: Any, /, *args: Any, **options: Any) -> Any:
    return {guard.read("a key", key): item for key, item in dict(*args, **options).items()}


def _goes_by_type(kinds: Any) -> bool:
    if type(kinds) is tuple or get_origin(kinds) in (Union, UnionType):
        return all(map(_goes_by_type, get_args(kinds) or kinds))
    return type(kinds) in (type, ABCMeta, EnumType, type(Protocol))


def _of_type(guard: Guard, callee: Any, /, *args: Any, **options: Any) -> Any:
    """The answer is the same for all values of a type, unless a metaclass has a say."""
    if len(args) not in (1, 2) or not all(map(_goes_by_type, args[1:])):
        return _foreign(guard, callee, *args, **options)
    return callee(stand_in(args[0]), *args[1:], **options)


def _getattr(guard: Guard, callee: Any, owner: Any, name: str, /, *args: Any) -> Any:
    return callee(guard.attribute(name, owner), name, *args)


def _setattr(guard: Guard, callee: Any, owner: Any, name: str, value: Any, /) -> Any:
    value, owner = guard.store((value, owner))
    return callee(owner, name, value)


def _formula(shapes: dict[tuple[type, ...], Function]) -> Rule:
    """For arguments of these types, a function that gives the same without forking, or None."""

    def rule(guard: Guard, callee: Any, /, *args: Any, **options: Any) -> Any:
        instead = None if options else shapes.get(tuple(map(type, args)))
        found = instead and instead(*args)
        return _foreign(guard, callee, *args, **options) if found is None else found

    return rule


def _fraction(top: Any, bottom: int = 1) -> Any:
    return top * Fraction(1, bottom) if bottom else None


_IDS_OF_BLIND = {id(callee) for callee in _BLIND}
_METHODS: dict[str, Rule] = {
    "get": _get,
    "pop": _keyed,
    "setdefault": _keyed,
    "count": _counting,
    "index": _counting,
    "sort": _ordering,
}
_LISTED: dict[Rule, tuple[Any, ...]] = {
    _sum: (sum,),
    _product: (math.prod,),
    _ordering: (min, max, sorted),
    _mapping: (map, filter, functools.reduce, itertools.starmap, itertools.takewhile),
    _accumulate: (itertools.accumulate,),
    _iter: (iter,),
    _dict: (dict,),
    _of_type: (type, isinstance, callable),
    _getattr: (getattr, hasattr),
    _setattr: (setattr, object.__setattr__),
    Guard.applied: tuple(_SYMBOLS),
    _formula({(Whole,): operator.pos}): (int,),
    _formula({(kind,): lambda a: a != 0 for kind in FORMULAS}): (bool,),
    _formula({(Whole,): _fraction, (Whole, int): _fraction}): (Fraction,),
    _formula({(int, Whole): UnknownTable.with_bits}): (Table,),
    _formula({(UnknownTable,): UnknownTable.copy}): (copy.copy, copy.deepcopy),
}
_RULES = {id(callee): rule for rule, callees in _LISTED.items() for callee in callees}
