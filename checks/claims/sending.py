"""A claim on its way to a worker. Its own module goes along, so the worker needs no copy."""

import sys
from collections.abc import Callable
from functools import lru_cache
from types import ModuleType
from typing import Any

import cloudpickle

from ...formats.user_code import described, is_own
from ...reference.errors import InputError

Claim = Callable[[Any], object]


def own_module(value: object) -> ModuleType | None:
    """The user's module that defines a function or class."""
    module = sys.modules.get(str(getattr(value, "__module__", None)))
    return module if module and is_own(vars(module)) else None


def _unsent(error: Exception) -> InputError:
    return InputError(f"the claim cannot go to a worker, so use one worker: {described(error)}")


def packed(claim: Claim) -> bytes:
    module = own_module(getattr(claim, "func", claim))
    ours = module and module.__name__ not in cloudpickle.list_registry_pickle_by_value()
    try:
        if ours:
            cloudpickle.register_pickle_by_value(module)
        return bytes(cloudpickle.dumps(claim))
    except Exception as error:
        raise _unsent(error) from error
    finally:
        if ours:
            cloudpickle.unregister_pickle_by_value(module)


@lru_cache(maxsize=1)
def unpacked(data: bytes) -> Claim:
    try:
        claim: Claim = cloudpickle.loads(data)
    except Exception as error:
        raise _unsent(error) from error
    return claim
