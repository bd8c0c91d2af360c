"""Python's ints as sets, as truth tables and as rows of bit matrices."""

from collections.abc import Iterator, Sequence
from functools import lru_cache


def lowest(bits: int) -> int:
    return (bits & -bits).bit_length() - 1


def digits(bits: int, width: int) -> str:
    """Bit 0 first."""
    return format(bits, f"0{width}b")[::-1] if width else ""


def members(bits: int) -> Iterator[int]:
    text = digits(bits, 1)
    place = text.find("1")
    while place >= 0:
        yield place
        place = text.find("1", place + 1)


def transposed(rows: Sequence[int], width: int) -> list[int]:
    """Bit r of the c-th result is bit c of the r-th row."""
    form = f"0{width}b"
    text = "".join([format(row, form) for row in reversed(rows)])
    return [int(text[start::width] or "0", 2) for start in reversed(range(width))]


def spread(bits: int, variables: Sequence[int]) -> int:
    """A point of these variables, as a point of all. The others are 0."""
    return sum(1 << (variables[j] - 1) for j in members(bits))


@lru_cache(maxsize=4)
def columns(k: int) -> list[int]:
    """The truth table of each of k variables."""
    found: list[int] = []
    table = (1 << 2**k) - 1
    for j in reversed(range(k)):
        table ^= table >> 2**j
        found.append(table)
    return found[::-1]
