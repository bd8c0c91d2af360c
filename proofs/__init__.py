"""Evidence by deduction. The names below are the public interface; the modules are not."""

from importlib import import_module
from typing import TYPE_CHECKING

__all__ = ["Decided", "encode", "prove", "value"]

if TYPE_CHECKING:
    from .smt.encoding import encode, value
    from .smt.prove import Decided, prove
else:

    def __getattr__(name: str) -> object:
        """Z3 is loaded when it is first wanted, so that reading Coq's record is quick."""
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        module = "encoding" if name in ("encode", "value") else "prove"
        return getattr(import_module(f"{__name__}.smt.{module}"), name)
