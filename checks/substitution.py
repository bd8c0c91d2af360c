"""Run a function of the reference with substitutes for what it calls."""

from collections.abc import Callable
from types import FunctionType
from typing import Any


def calling(function: Callable[..., Any], **substitutes: object) -> Callable[..., Any]:
    """A copy with the same code, in which these global names mean something else."""
    copy = FunctionType(function.__code__, {**function.__globals__, **substitutes})
    copy.__kwdefaults__ = function.__kwdefaults__
    return copy
