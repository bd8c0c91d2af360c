"""A claim on its way to a worker.

What it uses from the user's own modules goes along, as it is now. A worker that imported them
instead would miss what has been set in them since, and could answer differently.
"""

import io
import sys
from collections.abc import Callable
from contextlib import ExitStack
from functools import cache, cached_property, lru_cache
from types import ModuleType
from typing import Any

import cloudpickle

from ...formats.user_code import described, is_own
from ...reference.errors import InputError

Claim = Callable[[Any], object]

_CACHED: type[Any] = type(cache(abs))


def _own_modules() -> dict[str, ModuleType]:
    """A package with a compiled part cannot be copied."""
    loaded = [m for m in list(sys.modules.values()) if type(m) is ModuleType and is_own(vars(m))]
    compiled = (m for m in loaded if not str(vars(m).get("__file__") or ".py").endswith(".py"))
    left = {module.__name__.partition(".")[0] for module in compiled}
    named = {m.__name__: m for m in loaded if m.__name__ in sys.modules}
    return {name: module for name, module in named.items() if name.partition(".")[0] not in left}


class _Module:
    """The copy of a module. Its attributes are the globals of the copies of its functions."""

    def __init__(self, scope: dict[str, Any]) -> None:
        self.__dict__ = scope


def _cached(function: Claim, parameters: dict[str, Any]) -> Claim:
    again: Claim = lru_cache(**parameters)(function)
    return again


class _Pickler(cloudpickle.Pickler):  # type: ignore[misc]
    own: dict[str, ModuleType]

    def reducer_override(self, value: Any) -> Any:
        if type(value) is ModuleType and value.__name__ in self.own:
            scope = self.globals_ref.setdefault(id(vars(value)), {})
            left = ("__builtins__", "__loader__", "__spec__", "__path__")
            return _Module, (scope,), {k: v for k, v in vars(value).items() if k not in left}
        if type(value) is _CACHED and value.__module__ in (*self.own, "__main__"):
            return _cached, (value.__wrapped__, value.cache_parameters())
        if type(value) is cached_property:
            return cached_property, (value.func,), {"attrname": value.attrname}
        return super().reducer_override(value)


def _unsent(error: Exception) -> InputError:
    return InputError(f"the claim cannot go to a worker, so use one worker: {described(error)}")


def packed(claim: Claim) -> bytes:
    pickler = _Pickler(data := io.BytesIO())
    pickler.own = _own_modules()
    with ExitStack() as stack:
        for name in pickler.own.keys() - cloudpickle.list_registry_pickle_by_value():
            cloudpickle.register_pickle_by_value(pickler.own[name])
            stack.callback(cloudpickle.unregister_pickle_by_value, pickler.own[name])
        try:
            pickler.dump(claim)
        except Exception as error:
            raise _unsent(error) from error
    return data.getvalue()


@lru_cache(maxsize=1)
def unpacked(data: bytes) -> Claim:
    try:
        claim: Claim = cloudpickle.loads(data)
    except Exception as error:
        raise _unsent(error) from error
    return claim
