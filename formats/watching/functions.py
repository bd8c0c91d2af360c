"""Give a user's functions their hooks for a while: in place, so that every caller gets them."""

import os
import sys
from collections.abc import Mapping
from threading import RLock
from types import CodeType, FrameType, FunctionType
from typing import Any, Self

from ..user_code import is_own
from .assembly import IS_SUPPORTED
from .hooks import Origin, Watcher, origin, watched

_ONE_AT_A_TIME = RLock()


def unwatched(code: CodeType) -> CodeType:
    return found.code if (found := origin(code)) else code


def place(code: CodeType, line: int | None) -> str:
    return f"{os.path.basename(code.co_filename)}:{line}"


def watched_line() -> str:
    """The innermost line of watched code that is running, in brackets."""
    frame: FrameType | None = sys._getframe()
    while frame and not origin(frame.f_code):
        frame = frame.f_back
    return f" ({place(frame.f_code, frame.f_lineno)})" if frame else ""


class UsersCode:
    """The user's code is all that is not installed, and the package that the claim is from."""

    def __init__(self, claim: object, watcher: Watcher) -> None:
        self._watcher, self._before = watcher, dict[FunctionType, CodeType]()
        package = str(getattr(claim, "__module__", "")).partition(".")[0]
        self._package = None if package in {"unateness", *sys.stdlib_module_names} else package

    def __enter__(self) -> Self:
        _ONE_AT_A_TIME.acquire()
        return self

    def __exit__(self, *_: object) -> None:
        try:
            for function, code in self._before.items():
                function.__code__ = code
        finally:
            _ONE_AT_A_TIME.release()

    def has_module(self, scope: Mapping[str, Any]) -> bool:
        is_made_up = scope.get("__file__") is None and scope.get("__spec__") is None
        package = str(scope.get("__name__")).partition(".")[0]
        return is_made_up or package == self._package or is_own(scope)

    def has_class(self, kind: type) -> bool:
        if kind.__module__ == "builtins":  # as `exec` leaves it
            return bool(kind.__flags__ & 1 << 9)  # it was made at run time
        return self.has_module(getattr(sys.modules.get(kind.__module__), "__dict__", {}))

    def origin(self, code: CodeType) -> Origin | None:
        found = origin(code)
        return found if found and found.watcher is self._watcher else None

    def watch(self, function: FunctionType) -> Origin | None:
        """None if it is not the user's, or this Python is not supported."""
        if found := self.origin(code := function.__code__):
            return found
        if not IS_SUPPORTED or not self.has_module(function.__globals__):
            return None
        self._before.setdefault(function, code)
        function.__code__ = watched(unwatched(code), self._watcher)
        return origin(function.__code__)
