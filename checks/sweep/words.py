"""Arrays of 32-bit words, in which bit x speaks of the point x. A truth table is such a word."""

from collections.abc import Iterable
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
Mask = NDArray[np.bool_]
Words = NDArray[Any]  # of uint32

MAX_N = 5


def full(n: int) -> np.uint32:
    """All points."""
    return np.uint32((1 << 2**n) - 1)


@cache
def lower(i: int) -> np.uint32:
    """The points with x_i = 0."""
    return np.uint32(sum(1 << x for x in range(2**MAX_N) if not x >> (i - 1) & 1))


def flipped(words: Words, i: int) -> Words:
    """Each bit x moves to x^(i)."""
    step = np.uint32(1 << (i - 1))
    moved: Words = (words & lower(i)) << step | words >> step & lower(i)
    return moved


def swapped(words: Words, i: int) -> Words:
    """x_i and x_(i+1) trade places."""
    step = np.uint32(1 << (i - 1))
    differ = (words >> step ^ words) & (~lower(i) & lower(i + 1))
    moved: Words = words ^ differ ^ differ << step
    return moved


def shifts(n: int, words: Words) -> list[Words]:
    """Entry a has each bit x moved to x ⊕ a."""
    found = [words]
    for i in range(1, n + 1):
        found += [flipped(shifted, i) for shifted in found]
    return found


def at_least(most: int, terms: Iterable[Words], among: Words) -> list[Words]:
    """Entry k, up to `most`, has the points of `among` that are in at least k of the terms."""
    found = [among, *(np.zeros_like(among) for _ in range(most))]
    for seen, term in enumerate(terms, 1):
        for k in range(min(seen, most), 0, -1):
            found[k] |= found[k - 1] & term
    return found


def count(words: Words) -> NDArray[np.uint8]:
    """The number of points in each word."""
    return np.bitwise_count(words)
