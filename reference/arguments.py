"""One clear line for an oracle or coins of the wrong kind, so that no figure need check them."""

import inspect
from collections.abc import Callable, MutableMapping
from functools import wraps
from typing import Any

from .coins import require_coins
from .oracles import require_oracle

_CHECKS = {"f": require_oracle, "coins": require_coins}


def _explaining(function: Callable[..., Any], home: str) -> Callable[..., Any]:
    """The arguments are looked at only once the call has failed."""

    @wraps(function)
    def explained(*args: Any, **kwargs: Any) -> Any:
        try:
            return function(*args, **kwargs)
        except AttributeError:
            given = inspect.signature(function).bind(*args, **kwargs).arguments
            for name in (name for name in _CHECKS if name in given):
                _CHECKS[name](given[name])
            raise

    explained.__module__ = home  # where pickling finds it
    return explained


def explain_arguments(scope: MutableMapping[str, Any]) -> None:
    """Wrap each public function of this module that takes `f` or `coins`."""
    for name in scope["__all__"]:
        value = scope[name]
        if inspect.isfunction(value) and _CHECKS.keys() & inspect.signature(value).parameters:
            scope[name] = _explaining(value, scope["__name__"])
