"""What the harness talks to, and the ways in which that can go wrong."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import Any, Protocol

from ...formats.protocol import Call
from ...formats.results import read_result, write_result
from ...formats.user_code import described, unwrapped


class Outcome(StrEnum):
    AGREED = "agreed"
    WRONG = "wrong-answer"
    ERROR = "error"
    CRASH = "crash"
    TIMEOUT = "time-out"
    PROTOCOL = "protocol-error"
    UNSUPPORTED = "unsupported"


@dataclass(frozen=True)
class Fault:
    """What came in place of a result."""

    outcome: Outcome
    text: str = ""


UNSUPPORTED = Fault(Outcome.UNSUPPORTED)


class Implementation(Protocol):
    def ask(self, calls: Sequence[Call]) -> list[Any]:
        """A result or a Fault for each call. The list can end early, with a Fault."""


class InProcess:
    """A Python callable. Its results go through the checks of form that a program's do."""

    def __init__(self, implementation: Callable[[Call], Any]) -> None:
        self._implementation = implementation

    def ask(self, calls: Sequence[Call]) -> list[Any]:
        return [self._one(call) for call in calls]

    def _one(self, call: Call) -> Any:
        try:
            result = self._implementation(call)
        except NotImplementedError:
            return UNSUPPORTED
        except Exception as error:
            return Fault(Outcome.ERROR, f"it raised {described(error)}")
        try:
            return read_result(call, write_result(call, unwrapped(result)))
        except Exception as error:  # the result can be any object
            return Fault(Outcome.PROTOCOL, f"it returned {result!r:.200}: {error}")
