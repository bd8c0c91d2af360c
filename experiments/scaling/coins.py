"""Coins with the laws of `Seeded`, which draw large sets with NumPy, and only when needed."""

from collections.abc import Collection, Iterator
from functools import lru_cache
from itertools import pairwise
from typing import cast

import numpy as np
from numpy.typing import NDArray

from unateness.reference.coins import Seeded
from unateness.reference.cube import Point, Variable, Variables

from ..families.selector import Selector

Integers = NDArray[np.int64]


class _Subset:
    """A uniform subset, drawn when it is first read. Most searches need only its size."""

    __slots__ = ("_given", "_members", "_rng", "_size")

    def __init__(self, given: Collection[Variable], size: int, rng: np.random.Generator) -> None:
        self._given, self._size, self._rng = given, size, rng
        self._members: Integers | None = None

    def members(self) -> Integers:
        if self._members is None:
            items = array(self._given)
            if self._size == 1:  # many times quicker
                self._members = items[int(self._rng.random() * len(items)) :][:1]
            else:
                self._members = items[
                    self._rng.choice(len(items), self._size, False, shuffle=False)
                ]
        return self._members

    def __len__(self) -> int:
        return self._size

    def __iter__(self) -> Iterator[Variable]:
        members: list[Variable] = self.members().tolist()
        return iter(members)


@lru_cache(maxsize=16)
def _listed(given: Variables | range) -> Integers:
    return np.fromiter(given, np.int64, len(given))


def array(given: Collection[Variable]) -> Integers:
    if isinstance(given, _Subset):
        return given.members()
    return _listed(given) if isinstance(given, range | frozenset) else np.array(given)


class _Parts:
    """A partition whose parts are built when asked for. Figure 9 looks at only a few."""

    def __init__(self, items: Integers, r: int, rng: np.random.Generator) -> None:
        self._items, self._r = items, r
        self._places = rng.integers(r, size=len(items), dtype=np.min_scalar_type(r))

    def __len__(self) -> int:
        return self._r

    def __getitem__(self, j: int) -> Variables:
        return frozenset(self._items[self._places == j].tolist())

    def __iter__(self) -> Iterator[Variables]:
        items = self._items[np.argsort(self._places, kind="stable")].tolist()
        ends = np.bincount(self._places, minlength=self._r).cumsum().tolist()
        return (frozenset(items[start:end]) for start, end in pairwise([0, *ends]))


class BulkCoins(Seeded):
    """Its points are `Near`s of f."""

    def __init__(self, f: Selector, seed: int) -> None:
        super().__init__(seed)
        self._f, self.bulk = f, np.random.default_rng(seed)

    def point(self, n: int) -> Point:
        return cast(Point, self._f.draw(self.bulk))

    def index(self, count: int) -> int:
        return self._rng.randrange(count) + 1

    def subset(self, given: Collection[Variable], size: int) -> Variables:
        """The cases draw from [n] or from a subset of it. The subroutines need true sets."""
        drawn = _Subset(given, size, self.bulk)
        return cast(Variables, drawn) if type(given) in (range, _Subset) else frozenset(drawn)

    def any_subset(self, given: Collection[Variable]) -> Variables:
        return frozenset([i for i in given if self._rng.getrandbits(1)])

    def partition(self, given: Collection[Variable], r: int) -> list[Variables]:
        return cast(list[Variables], _Parts(array(given), r, self.bulk))
