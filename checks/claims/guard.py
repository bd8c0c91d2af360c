"""The further members of each class that a sweep by class asks about.

A claim that the symmetries do not keep often fails on few functions, and those are the orderly
ones: a monotone function, or one that ignores a variable. So their classes are asked in full.
"""

from functools import cache
from typing import NamedTuple

import numpy as np

from ..sweep.class_cache import class_list
from ..sweep.classes import images, scrambled
from ..sweep.unate import is_unate
from ..sweep.words import MAX_N, Mask, Words, count, flipped, full, shifts

SMALL_CLASS, FEW_POINTS = 480, 4


class Guard(NamedTuple):
    """Member k is of the class whose least table is `least[k]`. They are listed class by class."""

    members: Words
    least: Words


def _is_orderly(n: int, tables: Words) -> Mask:
    ones, opposite = count(tables), shifts(n, tables)[-1]
    ignores = np.any([flipped(tables, i) == tables for i in range(1, n + 1)], axis=0)
    is_sparse = np.minimum(ones, 2**n - ones) <= FEW_POINTS
    is_self_dual = opposite == tables ^ full(n)
    found: Mask = is_unate(n, tables) | ignores | is_sparse | is_self_dual
    return found


def _some_members(n: int, least: Words) -> Words:
    """The greatest member, and three that a hash picks. Column k is of class k."""
    first = scrambled(n, least)
    second = scrambled(n, first ^ full(n))
    return np.stack([least ^ full(n), first, second, scrambled(n, second ^ full(n))])


@cache
def guard(n: int) -> Guard:
    """Below n = 5, every function that is not the least of its class."""
    least, sizes = class_list(n)
    whole = least if n < MAX_N else least[_is_orderly(n, least) | (sizes <= SMALL_CLASS)]
    parts = [(whole, images(n, whole)), (least, _some_members(n, least))]
    pairs = np.concatenate([(own.astype(np.uint64) << 32 | more).ravel() for own, more in parts])
    pairs.sort()
    owners, members = (pairs >> 32).astype(np.uint32), pairs.astype(np.uint32)
    is_new = (members != owners) & (members != np.roll(members, 1))
    return Guard(members[is_new], owners[is_new])
