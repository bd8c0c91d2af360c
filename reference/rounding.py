"""Roundings and comparisons that never trust a floating-point value."""

import math
from fractions import Fraction
from functools import lru_cache
from typing import TypeAlias

import sympy

from .errors import InputError, require

Expr: TypeAlias = sympy.Expr
Real: TypeAlias = int | Fraction | Expr


def ceil_div(a: int, b: int) -> int:
    return -(-a // b)


def ceil_log(value: int | Fraction) -> int:
    """⌈log value⌉, for value ≥ 1."""
    return (math.ceil(value) - 1).bit_length()


@lru_cache(maxsize=1 << 14)
def ceil(value: Real) -> int:
    """⌈value⌉. An irrational value is enclosed ever more tightly until the answer is forced."""
    number = sympy.sympify(value, strict=True)
    if number.is_Rational:
        return ceil_div(int(number.p), int(number.q))
    for digits in (30 * 4**k for k in range(6)):
        near = sympy.Rational(number.evalf(digits + 10, strict=True))
        error = abs(near) / 10**digits
        if ceil(near - error) == ceil(near + error):
            return ceil(near - error)
    raise ArithmeticError(f"cannot tell {number} from an integer")


def floor(value: Real) -> int:
    return -ceil(-value)


def at_least(a: Real, b: Real) -> bool:
    return ceil(b - a) <= 0


def share(name: str, value: Fraction | float | str, *, below_one: bool = False) -> Fraction:
    """A parameter in (0, 1], or in (0, 1). A float is read as it prints: 0.1 is 1/10."""
    try:
        exact = value if isinstance(value, Fraction) else Fraction(str(value))
    except (ValueError, ZeroDivisionError):
        raise InputError(f"{name} must be a number such as 1/4, not {value!r}") from None
    if not 0 < exact.numerator <= exact.denominator or (below_one and exact == 1):
        raise InputError(f"{name} must be in (0, 1{')' if below_one else ']'}, not {exact}")
    return exact


def require_share(name: str, value: Real) -> None:
    """Refuse a parameter, rational or not, that is outside (0, 1]."""
    require(isinstance(value, int | Fraction | Expr), f"{name} must be a Fraction, not {value!r}")
    require(ceil(value) == 1, f"{name} must be in (0, 1]")
