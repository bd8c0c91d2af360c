"""The classes of functions under renaming and flipping variables, and negating the value."""

from collections.abc import Iterator
from functools import cache, partial
from math import factorial
from typing import NamedTuple

import numpy as np

from .words import Array, Words, flipped, full, shifts, swapped

KNOWN_COUNTS = (1, 2, 4, 14, 222, 616_126)  # OEIS A000370
_BLOCK = 1 << 16


class Classes(NamedTuple):
    """The least table of each class, in increasing order, and the size of the class."""

    tables: Words
    sizes: Array


def _swaps(n: int) -> Iterator[int]:
    """Swaps of x_i with x_(i+1) that lead through all n! renamings: plain changes."""
    if n > 1:
        walk, downward = range(n - 1, 0, -1), True
        for i in _swaps(n - 1):
            yield from walk if downward else reversed(walk)
            yield i + downward
            downward = not downward
        yield from walk if downward else reversed(walk)


def _step(n: int, state: Array, swap: int) -> Array:
    """Rename, try every flip and negation, and drop each table that has a smaller image.

    The rows of `state` are the tables, their images, and how many symmetries have fixed them.
    """
    tables, image, fixing = state
    image = swapped(image, swap) if swap else image
    least, equal = tables.copy(), np.zeros(len(tables), np.uint8)
    for k in range(1, 2**n + 1):
        lesser = np.minimum(image, image ^ full(n))  # never both equal to the table
        np.minimum(least, lesser, out=least)
        equal += lesser == tables
        image = flipped(image, min((k & -k).bit_length(), n))  # a Gray code, back to its start
    return np.stack([tables, image, fixing + equal]).compress(least == tables, axis=1)


@cache
def compute_classes(n: int) -> Classes:
    """The upper half of a least table is itself least, which leaves 222 · 2^16 to try at n = 5."""
    if n == 0:
        return Classes(np.zeros(1, np.uint32), np.array([2]))
    uppers = compute_classes(n - 1).tables << np.uint32(2 ** (n - 1))
    lowers = np.arange(1 << 2 ** (n - 1), dtype=np.uint32)
    states = (np.stack([upper | lowers, upper | lowers, 0 * lowers]) for upper in uppers)
    state = np.hstack([_step(n, block, 0) for block in states])
    for swap in _swaps(n):
        blocks = np.array_split(state, state.shape[1] // _BLOCK + 1, axis=1)
        state = np.hstack([_step(n, block, swap) for block in blocks])
    symmetries = 2 * 2**n * factorial(n)
    return Classes(state[0].copy(), symmetries // state[2].astype(np.int64))


def has_known_totals(n: int, found: Classes) -> bool:
    ordered = bool(np.all(found.tables[:-1] < found.tables[1:]))
    counted = len(found.tables) == len(found.sizes) == KNOWN_COUNTS[n]
    return ordered and counted and int(found.sizes.sum()) == 2**2**n


def generators(n: int, tables: Words) -> Iterator[tuple[str, Words]]:
    """The images under moves from which every symmetry is made."""
    yield "negating the value", tables ^ full(n)
    if n:
        yield "flipping x_1", flipped(tables, 1)
    for i in range(1, n):
        yield f"swapping x_{i} and x_{i + 1}", swapped(tables, i)


def images(n: int, tables: Words) -> Words:
    """Column k has the image of table k under each symmetry."""
    renamed = [tables]
    for swap in _swaps(n):
        renamed.append(swapped(renamed[-1], swap))
    moved = np.concatenate(shifts(n, np.stack(renamed)))
    return np.concatenate([moved, moved ^ full(n)])


def scrambled(n: int, tables: Words) -> Words:
    """Some member of the class of each table. A hash of the table picks the moves."""
    choices = (tables + np.uint64(1)) * np.uint64(0x9E3779B97F4A7C15)
    moves = [partial(flipped, i=i) for i in range(1, n + 1)]
    moves += [partial(swapped, i=i) for i in range(1, n)] * n
    for k, move in enumerate([*moves, partial(np.bitwise_xor, full(n))]):
        tables = np.where(choices >> (63 - k) & 1, move(tables), tables)
    return tables
