"""Differential testing. `assert_conforms` and the module `strategies` are the public interface."""

from collections.abc import Callable

__all__ = ["assert_conforms"]


def assert_conforms(
    op: str, function: Callable[..., object], *, seed: int = 0, deep: bool = False
) -> None:
    """Test `function(f, **keys)` as `conform` tests this op. A failure is an AssertionError."""
    __tracebackhide__ = True
    # The audit and `serve` import this package, and do not need the harness.
    from .harness import examine, op_names
    from .peers import InProcess, Outcome
    from .report import details

    for name in op_names([op]):
        result = examine(InProcess(lambda call: function(call.f, **call.sent())), name, seed, deep)
        if result.outcome is not Outcome.AGREED:
            lines = details(result.failure) if result.failure else []
            raise AssertionError("\n  ".join([f"{name}: {result.outcome}", *lines]))
