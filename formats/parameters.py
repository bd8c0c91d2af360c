"""ε, n and other numbers as a user types them. Each is read exactly, and is of bounded size."""

import re
from fractions import Fraction

from ..reference.errors import InputError, require
from ..reference.rounding import share
from .circuits.lines import quoted

LEAST_EPS = Fraction(1, 10**30)
_EPS = r"[0-9]{1,60}/[0-9]{1,60}|([0-9]{1,60}\.?[0-9]{0,60}|\.[0-9]{1,60})([eE]-?[0-9]{1,3})?"


def read_share(name: str, text: str) -> Fraction:
    """A fraction or a decimal: 0.1 is 1/10."""
    fits = re.fullmatch(_EPS, text) is not None
    require(fits, f"{name} must be a number in (0, 1] such as 1/4 or 0.1, not {quoted(text)}")
    value = share(name, text)
    require(value >= LEAST_EPS, f"{name} is below the limit of 1e-30")
    return value


def read_eps(text: str) -> Fraction:
    return read_share("ε", text)


def read_confidence(text: str) -> Fraction:
    fits = re.fullmatch(_EPS, text) is not None
    require(fits, f"--confidence must be a number in (0, 1) such as 0.99, not {quoted(text)}")
    return share("--confidence", text, below_one=True)


def read_whole(name: str, text: str, max_log: int = 53) -> int:
    """Digits, or a power such as 2^20 or 10^6. Up to 2^53, every JSON reader keeps it exact."""
    match = re.fullmatch(r"(?:(2|10)\^)?0*([0-9]+)", text)
    if not match:
        raise InputError(f"{name} must be a whole number such as 100 or 2^20, not {quoted(text)}")
    base, digits = match.groups()
    past = f"{name} is above the limit of 2^{max_log}"
    require(len(digits) <= (4 if base else max_log), past)
    value: int = int(base) ** int(digits) if base else int(digits)
    require(value <= 2**max_log, past)
    return value


def write_whole(value: int) -> str:
    """Exact up to 12 digits. Past that, four digits, rounded up."""
    digits = str(value)
    if len(digits) <= 12:
        return f"{value:,}"
    first = str(-(-value // 10 ** (len(digits) - 4)))
    return f"{first[0]}.{first[1:4]}e{len(digits) + len(first) - 5}"
