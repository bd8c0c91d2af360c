"""Kernels for unateness, and for the distances to monotone and to unate."""

from functools import cache, reduce

import numpy as np

from .words import Array, Mask, Words, count, flipped, lower, shifts

_ROWS = 2048  # so many rows of the tables in `_halves` fit the processor's cache


def rising(tables: Words, i: int) -> Words:
    """The lower ends of the monotone edges along i."""
    return ~tables & flipped(tables, i) & lower(i)


def falling(tables: Words, i: int) -> Words:
    """The lower ends of the anti-monotone edges along i."""
    return tables & ~flipped(tables, i) & lower(i)


def _is_unate_in(tables: Words, i: int) -> Mask:
    edges = tables >> np.uint32(1 << (i - 1))
    edges ^= tables
    edges &= lower(i)
    down = edges & tables
    holds: Mask = (down == 0) | (down == edges)
    return holds


def is_unate(n: int, tables: Words) -> Mask:
    """Every table is tried on x_1. At n = 5 that leaves one in 50 for the other variables."""
    holds = _is_unate_in(tables, 1) if n else np.ones(len(tables), np.bool_)
    places = np.flatnonzero(holds)
    left = tables[places]
    for i in range(2, n + 1):
        holds[places] &= _is_unate_in(left, i)
    return holds


@cache
def monotone_tables(n: int) -> Words:
    """In increasing order. The two halves are monotone, and the lower lies under the upper."""
    if n == 0:
        return np.array([0, 1], np.uint32)
    upper, under = np.meshgrid(*[monotone_tables(n - 1)] * 2, indexing="ij")
    tables: Words = (upper << np.uint32(2 ** (n - 1)) | under)[under & ~upper == 0]
    return tables


@cache
def unate_tables(n: int) -> Words:
    """In increasing order."""
    return np.unique(np.concatenate(shifts(n, monotone_tables(n))))


@cache
def _halves(n: int) -> tuple[Array, Array]:
    """For each table and each monotone g of n variables: the flips to g, and to one above g."""
    monotone, tables = monotone_tables(n), np.arange(1 << 2**n, dtype=np.uint32)
    to = np.array([count(tables ^ g) for g in monotone])
    above = np.array([to[g & ~monotone == 0].min(axis=0) for g in monotone])
    return to.T.copy(), above.T.copy()


def flips_to_monotone(n: int, tables: Words) -> Array:
    """2^n times the distance: the best monotone lower half, with the best upper half above it."""
    flips = np.zeros(len(tables), np.uint8)
    if n:
        to, above = _halves(n - 1)
        upper, under = np.divmod(tables, np.uint32(len(to)))
        for rows in (slice(k, k + _ROWS) for k in range(0, len(tables), _ROWS)):
            both = to.take(under[rows], axis=0) + above.take(upper[rows], axis=0)
            flips[rows] = both.min(axis=1)
    return flips


def flips_to_unate(n: int, tables: Words) -> Array:
    return reduce(np.minimum, (flips_to_monotone(n, shifted) for shifted in shifts(n, tables)))
