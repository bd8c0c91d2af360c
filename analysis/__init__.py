"""Questions about one given function. The names below are the public interface."""

from .tracing.trace import Trace, trace

__all__ = ["Trace", "trace"]
