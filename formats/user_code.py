"""A user's own Python code: finding it by name, and saying in one line what went wrong in it."""

import importlib
import os
import sys
import sysconfig
import traceback
from collections.abc import Callable, Iterator, Mapping
from contextlib import redirect_stdout, suppress
from decimal import Decimal
from functools import reduce
from importlib.machinery import PathFinder
from numbers import Integral, Real
from types import FrameType, GeneratorType
from typing import Any

from ..reference.errors import InputError, require
from .circuits.lines import quoted

_INSTALLED = tuple(sysconfig.get_path(key) + os.sep for key in ("stdlib", "purelib", "platlib"))
_PACKAGES = {"site-packages", "dist-packages"}


def is_own(module: Mapping[str, Any]) -> bool:
    """Whether the module with these globals is the user's, and not an installed one."""
    name, path = str(module.get("__name__")), module.get("__file__")
    if path is None:  # a package that is only a folder
        path = next(iter(module.get("__path__") or ()), None)
    if not isinstance(path, str):
        return name == "__main__"
    installed = path.startswith(_INSTALLED) or not _PACKAGES.isdisjoint(path.split(os.sep))
    return not installed and name.partition(".")[0] != "unateness"


def _file(frame: FrameType) -> str:
    name = frame.f_code.co_filename
    is_sent = name == "<dynamic-code>"  # as cloudpickle leaves it
    return str(frame.f_globals.get("__file__", name)) if is_sent else name


def described(error: BaseException) -> str:
    """The exception, and the last line of the user's code that it passed through."""
    own = [step for step in traceback.walk_tb(error.__traceback__) if is_own(step[0].f_globals)]
    files = [(_file(frame), line) for frame, line in own]
    places = [f" ({os.path.basename(f)}:{line})" for f, line in files if not f.startswith("<")]
    cause = ""
    with suppress(Exception):  # its __str__ is the user's code too
        cause = " ".join(str(error).split())[:200]
    return f"{type(error).__name__}{': ' if cause else ''}{cause}{places[-1] if places else ''}"


def shown(value: object) -> str:
    """What the user's code returned, in a few words."""
    small = value is None or (isinstance(value, int | float) and not abs(value) >= 10**18)
    return repr(value) if small else f"a value of type {type(value).__name__}"


def _case(given: Any) -> tuple[Any, object]:
    return given if type(given) is tuple and len(given) == 2 else (given, None)


def cases(result: object) -> Iterator[tuple[Any, object]]:
    """What a claim yields and returns, as pairs of whether it holds and a witness."""
    while isinstance(result, GeneratorType):
        try:
            yield _case(next(result))
        except StopIteration as end:
            if (result := end.value) is None or _case(result)[0] is True:
                return
    yield _case(result)


def is_bool(value: object) -> bool:
    """True, False, 0 or 1, be it Python's or NumPy's."""
    return (isinstance(value, int | Integral) or type(value).__name__ == "bool") and value in (0, 1)


def unwrapped(value: Any) -> Any:
    """Python's own value for a NumPy scalar or an array of no dimensions. A masked one is None."""
    is_scalar = getattr(value, "shape", None) == () and hasattr(value, "tolist")
    return value.tolist() if is_scalar and not isinstance(value, type) else value


def is_bit(value: object) -> bool:
    """A bool, or a real number that is exactly 0 or 1."""
    return is_bool(value) or (isinstance(value, Real | Decimal) and value in (0, 1))


def _require_own_name(top: str) -> None:
    """A module that is built in or already loaded would be taken in place of the user's file."""
    own = PathFinder.find_spec(top, [os.getcwd()])
    if own and own.origin and (top in sys.modules or top in sys.builtin_module_names):
        loaded = getattr(sys.modules.get(top), "__file__", None)
        is_same = loaded is not None and os.path.realpath(loaded) == os.path.realpath(own.origin)
        require(is_same, f"Python already has a module {top}; rename {os.path.relpath(own.origin)}")


def find_callable(name: str) -> Callable[..., object]:
    """MODULE:NAME. The module is looked for in the current directory first, as by `python -m`."""
    module, _, attribute = name.rpartition(":")
    parts = [*module.split("."), *attribute.split(".")]
    require(all(map(str.isidentifier, parts)), f"expected MODULE:NAME, not {quoted(name)}")
    require(not module.endswith(".py"), f"name the module without .py: {module[:-3]}:{attribute}")
    _require_own_name(parts[0])
    if sys.path[:1] != [os.getcwd()]:
        sys.path.insert(0, os.getcwd())
    try:
        with redirect_stdout(sys.stderr):
            found: object = reduce(getattr, attribute.split("."), importlib.import_module(module))
    except KeyboardInterrupt:
        raise
    except BaseException as error:
        raise InputError(f"cannot load {name}: {described(error)}") from None
    if not callable(found):
        raise InputError(f"{name} is not callable")
    return found
