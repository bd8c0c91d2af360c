"""A user's Python function, named as MODULE:NAME. Whatever goes wrong in it becomes one line."""

import importlib
import os
import sys
import traceback
from collections.abc import Callable
from contextlib import suppress
from functools import reduce
from importlib.machinery import PathFinder

from ...reference.cube import Point
from ...reference.errors import InputError, require
from ...reference.oracles import Function, Table
from ..text import write_point
from .circuit import Circuit, unnamed
from .limits import MAX_INPUTS, require_at_most
from .lines import quoted


def _described(error: BaseException) -> str:
    """The exception, and the last line of the user's code that it passed through."""
    frames = traceback.extract_tb(error.__traceback__)[1:]
    own = [f for f in frames if not f.filename.startswith("<") and f.filename != importlib.__file__]
    place = f" ({os.path.basename(own[-1].filename)}:{own[-1].lineno})" if own else ""
    cause = ""
    with suppress(Exception):  # its __str__ is the user's code too
        cause = " ".join(str(error).split())[:200]
    return f"{type(error).__name__}{': ' if cause else ''}{cause}{place}"


class Guarded:
    """The callable as an oracle. What it prints goes to standard error, away from the results."""

    def __init__(self, name: str, n: int, evaluate: Callable[[Point], object]) -> None:
        self.n, self._name, self._evaluate = n, name, evaluate

    def __call__(self, x: Point, /) -> int:
        stdout, sys.stdout = sys.stdout, sys.stderr
        try:
            value = self._evaluate(x)
        except KeyboardInterrupt:
            raise
        except BaseException as error:
            raise self._failure(x, f"raised {_described(error)}") from None
        finally:
            sys.stdout = stdout
        is_whole = isinstance(value, int) or _is_numpy_whole(value)
        if is_whole and value in (0, 1):
            return 1 if value else 0
        small = value is None or (isinstance(value, int | float) and abs(value) < 10**18)
        shown = repr(value) if small else f"a value of type {type(value).__name__}"
        raise self._failure(x, f"returned {shown}, not 0, 1, False or True")

    def _failure(self, x: Point, what: str) -> InputError:
        return InputError(f"{self._name} at the point {quoted(write_point(self.n, x))} {what}")


def _is_numpy_whole(value: object) -> bool:
    numpy = sys.modules.get("numpy")
    return numpy is not None and isinstance(value, numpy.integer | numpy.bool_)


def _require_own_name(top: str) -> None:
    """A module that is built in or already loaded would be taken in place of the user's file."""
    own = PathFinder.find_spec(top, [os.getcwd()])
    if own and own.origin and (top in sys.modules or top in sys.builtin_module_names):
        loaded = getattr(sys.modules.get(top), "__file__", None)
        is_own = loaded is not None and os.path.realpath(loaded) == os.path.realpath(own.origin)
        require(is_own, f"Python already has a module {top}; rename {os.path.relpath(own.origin)}")


def load_callable(name: str, n: int) -> Circuit:
    """The module is looked for in the current directory first, as `python -m` does."""
    module, _, attribute = name.rpartition(":")
    parts = [*module.split("."), *attribute.split(".")]
    require(all(map(str.isidentifier, parts)), f"expected MODULE:NAME, not {quoted(name)}")
    require(not module.endswith(".py"), f"name the module without .py: {module[:-3]}:{attribute}")
    require(n >= 0, f"n must be 0 or more, not {n}")
    require_at_most(MAX_INPUTS, n, "inputs")
    _require_own_name(parts[0])
    if sys.path[:1] != [os.getcwd()]:
        sys.path.insert(0, os.getcwd())
    stdout, sys.stdout = sys.stdout, sys.stderr
    try:
        found: object = reduce(getattr, attribute.split("."), importlib.import_module(module))
    except KeyboardInterrupt:
        raise
    except BaseException as error:
        raise InputError(f"cannot load {name}: {_described(error)}") from None
    finally:
        sys.stdout = stdout
    if not callable(found):
        raise InputError(f"{name} is not callable")
    if isinstance(found, Table | Function):
        require(found.n == n, f"n is {n}, but {name} has {found.n} variables")
    return unnamed([Guarded(name, n, found)])
