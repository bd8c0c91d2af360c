"""Relabellings of the cube, done point by point, against the sweep engine's classes."""

from collections.abc import Iterable, Sequence
from functools import cache, partial
from itertools import permutations, product

import numpy as np

from ...reference.cube import Point, Variable, bit, flip, points, variables
from ...reference.oracles import Table
from ..check import Check, Tally
from .batch import Functions
from .class_cache import class_list
from .classes import compute_classes, has_known_totals
from .inputs import swept
from .small import MAX_N, every, total
from .words import Array, full

ORBITS = 500


def symmetries(n: int) -> list[tuple[list[Variable], Point]]:
    """A swap, a rotation and a flip, which generate all relabellings of the cube.

    Each is the list of new names, placeholder last, and the point that 0 goes to.
    """
    same = list(variables(n + 1))
    return [([2, 1, *same[2:]], 0), ([*same[1:n], 1, n + 1], 0), (same, 1)]


def moved_points(n: int, names: Sequence[Variable], shift: Point) -> list[Point]:
    """Where each point goes if variable j is renamed `names[j − 1]`, and 0 moves to `shift`."""
    return [flip(n, shift, [names[j - 1] for j in variables(n) if bit(x, j)]) for x in points(n)]


def images(f: Functions, names: Sequence[Variable], shift: Point) -> Array:
    """What each table becomes."""
    return total(f(x).astype(np.uint32) << y for x, y in enumerate(moved_points(f.n, names, shift)))


@cache
def representatives(n: int, *, renaming_only: bool = False) -> Array:
    """The least table in the class of each function."""
    f = every(n)
    moves = [images(f, names, by) for names, by in symmetries(n) if not (renaming_only and by)]
    if not renaming_only:
        moves.append(f.tables[::-1])
    least: Array = f.tables
    while not np.array_equal(least, lower := np.min([least, *(least[m] for m in moves)], axis=0)):
        least = lower
    return least


def _grouped(n: int, renaming_only: bool) -> tuple[Array, Array]:
    return np.unique(representatives(n, renaming_only=renaming_only), return_counts=True)


def classes(n: int, *, renaming_only: bool = False) -> dict[Table, int]:
    """The least table of each class, with the size of the class."""
    found = _grouped(n, True) if renaming_only else class_list(n)
    return {Table(n, int(bits)): int(size) for bits, size in zip(*found, strict=True)}


def orbits(f: Functions) -> tuple[Array, Array]:
    """The least table and the size of each function's class, from all its images."""
    relabellings = product(permutations(variables(f.n)), points(f.n))
    found = np.array([images(f, names, shift) for names, shift in relabellings])
    found = np.sort([*found, *(found ^ full(f.n))], axis=0)
    return found[0], 1 + np.count_nonzero(found[1:] != found[:-1], axis=0)


def class_counts(arities: Iterable[int], *, renaming_only: bool = False) -> Tally:
    tally = Tally()
    for n in arities:
        listed = class_list(n)
        pairs: list[tuple[tuple[Array, Array], tuple[Array, Array]]]
        if n <= MAX_N:
            pairs = [(listed, _grouped(n, renaming_only))]
        else:  # the list may come from the cache
            places = np.random.default_rng(0).integers(len(listed.tables), size=ORBITS)
            places = np.union1d(places, np.argsort(listed.sizes)[:ORBITS])
            some = listed.tables[places], listed.sizes[places]
            pairs = [(listed, compute_classes(n)), (some, orbits(Functions(n, some[0])))]
        same = all(np.array_equal(a, b) for pair in pairs for a, b in zip(*pair, strict=True))
        tally.record(same and has_known_totals(n, listed), f"n = {n}", int(listed.sizes.sum()))
        tally.measured[f"classes at n = {n}"] = f"{len(listed.tables):,}"
    return tally


def checks(deep: bool) -> list[Check]:
    five = f"; n = 5, with the {ORBITS} smallest and {ORBITS} seeded classes written out"
    return [
        Check(
            "symmetry-classes",
            "The classes are those of renaming, flipping and negating, in the known number",
            "every function, n ≤ 4" + five * deep,
            partial(class_counts, swept(deep)),
            "the same with renaming alone",
            partial(class_counts, [2], renaming_only=True),
        )
    ]
