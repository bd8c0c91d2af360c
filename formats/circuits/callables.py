"""A user's Python function, named as MODULE:NAME. Whatever goes wrong in it becomes one line."""

import sys
from collections.abc import Callable, Iterator
from typing import Any

from ...reference.cube import Point
from ...reference.errors import InputError, require
from ...reference.oracles import Function, Table
from ..text import write_point
from ..user_code import described, find_callable, is_bit, shown, unwrapped
from .circuit import Circuit, unnamed
from .limits import MAX_INPUTS, require_at_most
from .lines import quoted

_ROWS = "if it takes an array of rows, as a NumPy model does, add --batch"
_GIVEN_AN_INT = (AttributeError, IndexError, TypeError, ValueError)  # what such a model raises


def advice(value: Any) -> str:
    if isinstance(value, float) and 0 < value < 1:
        return "; compare a probability with a threshold"
    is_single = type(value).__name__ == "ndarray" and value.size == 1
    return "; return its one entry, with .item()" if is_single else ""


class Guarded:
    """The callable as an oracle. What it prints goes to standard error, away from the results."""

    takes_rows = False

    def __init__(self, name: str, n: int, evaluate: Callable[[Any], object]) -> None:
        self.n, self._name, self._evaluate = n, name, evaluate
        self.answers: set[int] = set()

    def __call__(self, x: Point, /) -> int:
        stdout, sys.stdout = sys.stdout, sys.stderr
        try:
            value = self._evaluate(x)
            is_plain = type(value) in (bool, int) and value in (0, 1)
            if is_plain or is_bit(value := unwrapped(value)):  # which can run the user's code too
                self.answers.add(answer := 1 if value else 0)
                return answer
        except KeyboardInterrupt:
            raise
        except BaseException as error:
            misread = not self.answers and isinstance(error, _GIVEN_AN_INT)
            raise self._failure(x, f"raised {described(error)}{f'; {_ROWS}' * misread}") from None
        finally:
            sys.stdout = stdout
        is_array = type(value).__name__ == "ndarray"
        raise self._not_a_bit(x, value, advice(value) or f"; {_ROWS}" * is_array)

    def _not_a_bit(self, x: Point, value: object, hint: str) -> InputError:
        return self._failure(x, f"returned {shown(value)}, not 0, 1, False or True{hint}")

    def _failure(self, x: Point, what: str) -> InputError:
        return InputError(f"{self._name} at the point {quoted(write_point(self.n, x))} {what}")


def remarks(circuit: Circuit) -> Iterator[str]:
    """What a user should know of a callable's answers, once a run has ended."""
    for f in (output.f for output in circuit.outputs):
        if isinstance(f, Guarded) and f.n and len(f.answers) == 1:
            same = f"the callable answered {min(f.answers)} to every query"
            yield same if f.takes_rows else f"{same}, as a model can when given an int: {_ROWS}"


def load_callable(name: str, n: int, guard: type[Guarded] = Guarded) -> Circuit:
    require(n >= 0, f"n must be 0 or more, not {n}")
    require_at_most(MAX_INPUTS, n, "inputs")
    found = find_callable(name)
    if isinstance(found, Table | Function):
        require(found.n == n, f"n is {n}, but {name} has {found.n} variables")
    return unnamed([guard(name, n, found)])
