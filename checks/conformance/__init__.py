"""Differential testing. The names below and the module `strategies` are the public interface."""

from collections.abc import Callable

from .repeating import Repeating

__all__ = ["Repeating", "assert_conforms"]


def assert_conforms(
    op: str, function: Callable[..., object], *, seed: int = 0, deep: bool = False
) -> None:
    """Test a function as `conform` tests this op, and print what was covered.

    It has the signature of the reference's, or takes `f` and the request's keys by name.
    A failure is an AssertionError.
    """
    __tracebackhide__ = True
    # The audit and `serve` import this package, and do not need the harness.
    from .harness import op_names
    from .own_function import check

    for name in op_names([op]):
        check(name, function, seed, deep)
