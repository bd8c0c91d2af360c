"""Evidence by deduction. The names below are the public interface; the modules are not."""

from .smt.encoding import encode, value
from .smt.prove import Decided, prove

__all__ = ["Decided", "encode", "prove", "value"]
