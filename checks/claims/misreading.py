"""Questions to which a batch gives one answer, where each of its functions has its own.

Python lets no class answer `is`, a lookup by hash, or an `except`. So one call has hooks for them.
"""

import re
import traceback
from collections.abc import Callable
from types import BuiltinMethodType, FunctionType
from typing import Any

import numpy as np

from ...formats.user_code import described
from ...formats.watching.functions import UsersCode, watched_line
from ...formats.watching.hooks import Pair, Watcher
from ...formats.watching.reach import State
from ...reference.oracles import Table
from .functions import Functions

_BATCHES = (np.ndarray, np.bool_, Functions)
_OF_A_BATCH = re.compile("array|Widening|Functions")


class _Misreadings(Watcher):
    def __init__(self, code: object) -> None:
        self.users, self.found = UsersCode(code, self), list[str]()

    def call(self, callee: Any) -> Any:
        if type(callee) is FunctionType:
            self.users.watch(callee)
        if type(callee) is BuiltinMethodType and callee.__name__ == "get":
            return lambda *args: callee(*(self.item((callee.__self__, x))[1] for x in args))
        return callee

    def identity(self, operands: Pair) -> Pair:
        for a, b in (operands, operands[::-1]):
            if isinstance(a, _BATCHES) and type(b) is bool:
                self.found.append(f"tests an array with `is {b}`{watched_line()}: write ==")
        return operands

    def member(self, item_and_container: Pair) -> Pair:
        self.item(item_and_container[::-1])
        return item_and_container

    def item(self, container_and_key: Pair) -> Pair:
        keys, key = container_and_key
        is_hashed = isinstance(key, Functions) and isinstance(keys, set | frozenset | dict)
        if is_hashed and any(isinstance(each, Table) for each in keys):
            self.found.append(f"looks it up among tables{watched_line()}: use np.isin on f.tables")
        return container_and_key

    def caught(self, error: BaseException) -> BaseException:
        frames = [frame for frame, _ in traceback.walk_tb(error.__traceback__)]
        inside = [frame for frame in frames if not self.users.has_module(frame.f_globals)]
        given = (value for frame in inside for value in frame.f_locals.values())
        is_of_batch = _OF_A_BATCH.search(str(error)) or any(isinstance(x, _BATCHES) for x in given)
        if isinstance(error, TypeError | ValueError | AttributeError) and is_of_batch:
            self.found.append(f"catches an error that a batch causes, {described(error)}")
        return error


def misreading(code: object, ask: Callable[[], object]) -> str | None:
    """The first that `code` makes while `ask` calls it."""
    watcher = _Misreadings(code)
    with watcher.users:
        State(code, watcher.users)
        ask()
    return next(iter(watcher.found), None)
