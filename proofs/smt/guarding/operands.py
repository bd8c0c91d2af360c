"""Which instructions of the user's code may see a formula."""

import re
from fractions import Fraction
from types import GeneratorType
from typing import Any

import z3

from ....formats.user_code import described
from ....formats.watching.functions import UsersCode
from ....formats.watching.hooks import Origin, Pair, Watcher
from ....formats.watching.reach import ATOMS
from ....reference.oracles import Table
from ..running import UnknownTable
from ..work import Stop
from .plain import FORMULAS, SYMBOLIC, Plain, stand_in

REALS = FORMULAS | {bool, int, Fraction, float}
MAX_KEYS, MAX_CAUGHT_STOPS = 256, 1000

_SEQUENCES, _KEYS = (list, tuple), {bool, int, Fraction, Table}
_COMPARISONS = {"==", "!=", "<", "<=", ">", ">="}
_OF_A_FORMULA = re.compile(r"\b(Number|Whole|UnknownTable|Reader)\b|__hash__ method")


class Operands(Watcher):
    def __init__(self, claim: object) -> None:
        self.users = UsersCode(claim, self)
        self.plain, self._caught_stops = Plain(self.users), 0

    def operator(self, symbol: str, operands: Pair) -> Pair:
        a, b = operands
        left, right, plain = type(a), type(b), self.plain
        if left in ATOMS and right in ATOMS:
            return operands
        if left in REALS and right in REALS and "**" not in symbol:  # Fraction's looks at types
            return operands
        if symbol in _COMPARISONS or not plain.is_shared(a):
            joins = symbol in ("+", "+=", "*", "*=") and right in (*_SEQUENCES, int)
            if left in _SEQUENCES and (joins or (symbol == "+=" and right is GeneratorType)):
                return operands
            if "%" not in symbol and plain.is_tame(a) and plain.is_tame(b):
                return self._number(a, symbol), self._number(b, symbol)
        return plain.deep(a, f"`{symbol}`"), plain.deep(b, f"`{symbol}`")

    def _number(self, value: Any, symbol: str) -> Any:
        is_safe = type(value) not in FORMULAS or symbol in _COMPARISONS
        return value if is_safe else self.plain.shallow(value, f"`{symbol}`")

    def identity(self, operands: Pair) -> Pair:
        a, b = operands
        if a is b or type(stand_in(a)) is not type(stand_in(b)):
            return operands
        a, b = (
            x.value or x if type(x) is UnknownTable else self._number(x, "is") for x in operands
        )
        return a, b

    def is_among(self, item: Any, keys: Any) -> bool | None:
        """By one fork, where to hash the item would fork for each of its values."""
        is_listed = type(keys) in (*_SEQUENCES, set, frozenset, dict) and len(keys) <= MAX_KEYS
        if type(item) in SYMBOLIC and is_listed and _KEYS.issuperset(map(type, keys)):
            return bool(sum(item == key for key in keys))
        return None

    def member(self, item_and_container: Pair) -> Pair:
        item, container = item_and_container
        plain = self.plain
        if type(item) in ATOMS and type(container) in (*_SEQUENCES, set, frozenset, dict):
            return item_and_container
        if (is_among := self.is_among(item, container)) is not None:
            return None, [None] * is_among
        if type(container) in _SEQUENCES and type(item) is not UnknownTable:
            return self.operator("==", item_and_container)
        is_hashed = type(container) in (set, frozenset, dict)
        return plain.deep(item, "`in`"), container if is_hashed else plain.deep(container, "`in`")

    def item(self, container_and_key: Pair) -> Pair:
        container, key = container_and_key
        if type(key) is int:
            return container_and_key
        if type(container) is dict and self.is_among(key, container) is False:
            raise KeyError(key)
        return container, self.read("a key", key)

    def store(self, value_and_owner: Pair) -> Pair:
        value, owner = value_and_owner
        if self.plain.may_hold(owner):
            return value_and_owner
        use = f"storing in this {type(stand_in(owner)).__name__}"
        return self.plain.deep(value, use), self.plain.shallow(owner, use)

    def attribute(self, name: str, owner: Any) -> Any:
        if type(owner) not in SYMBOLIC or (type(owner) is UnknownTable and name in owner.SHOWN):
            return owner
        if name == "__class__" or not hasattr(owner.stand_in(), name):
            return owner.stand_in()
        return self.plain.shallow(owner, f"`.{name}`")

    def subject(self, value: Any) -> Any:
        return self.plain.shallow(value, "a class or its pattern")

    def read(self, use: str, value: Any) -> Any:
        return self.plain.deep(value, use)

    def result(self, of: Origin, value: Any) -> Any:
        return self.plain.result(of, value)

    def caught(self, error: BaseException) -> BaseException:
        """The claim may handle only those errors that a plain function would cause too."""
        if (run := self.plain.run) is None:
            return error
        if isinstance(error, Stop | KeyboardInterrupt | z3.Z3Exception):
            run.work.stop(error)
            self._caught_stops += 1
            if self._caught_stops > MAX_CAUGHT_STOPS:  # it tries again and again
                raise error
        elif isinstance(error, RecursionError | MemoryError) or (
            isinstance(error, TypeError | AttributeError) and _OF_A_FORMULA.search(described(error))
        ):
            self.plain.need(f"catching this {type(error).__name__}", of_f=run.is_plain)
        return error

    def unknown(self, name: str, _: None) -> None:
        self.plain.need(f"code with the instruction {name}", of_f=True)
