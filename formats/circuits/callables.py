"""A user's Python function, named as MODULE:NAME. Whatever goes wrong in it becomes one line."""

import sys
from collections.abc import Callable
from typing import Any

from ...reference.cube import Point
from ...reference.errors import InputError, require
from ...reference.oracles import Function, Table
from ..text import write_point
from ..user_code import described, find_callable, is_bit, shown, unwrapped
from .circuit import Circuit, unnamed
from .limits import MAX_INPUTS, require_at_most
from .lines import quoted


def _advice(value: Any) -> str:
    if isinstance(value, float) and 0 < value < 1:
        return "; compare a probability with a threshold"
    is_single = type(value).__name__ == "ndarray" and value.size == 1
    return "; return its one entry, with .item()" if is_single else ""


class Guarded:
    """The callable as an oracle. What it prints goes to standard error, away from the results."""

    def __init__(self, name: str, n: int, evaluate: Callable[[Point], object]) -> None:
        self.n, self._name, self._evaluate = n, name, evaluate

    def __call__(self, x: Point, /) -> int:
        stdout, sys.stdout = sys.stdout, sys.stderr
        try:
            value = self._evaluate(x)
            if type(value) in (bool, int) and value in (0, 1):
                return 1 if value else 0
            if is_bit(value := unwrapped(value)):  # which can run the user's code too
                return 1 if value else 0
        except KeyboardInterrupt:
            raise
        except BaseException as error:
            raise self._failure(x, f"raised {described(error)}") from None
        finally:
            sys.stdout = stdout
        wrong = f"returned {shown(value)}, not 0, 1, False or True"
        raise self._failure(x, wrong + _advice(value))

    def _failure(self, x: Point, what: str) -> InputError:
        return InputError(f"{self._name} at the point {quoted(write_point(self.n, x))} {what}")


def load_callable(name: str, n: int) -> Circuit:
    require(n >= 0, f"n must be 0 or more, not {n}")
    require_at_most(MAX_INPUTS, n, "inputs")
    found = find_callable(name)
    if isinstance(found, Table | Function):
        require(found.n == n, f"n is {n}, but {name} has {found.n} variables")
    return unnamed([Guarded(name, n, found)])
