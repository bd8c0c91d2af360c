"""The setting of the paper's Section 1.1: violations hidden behind a majority band."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import count
from math import comb

import numpy as np

from unateness.reference.cube import Point, Variable, Variables, flip

from .family import read
from .selector import ONE, ZERO, Select, Selector


class Band(Selector):
    """Half the variables vote: 1 above a band of weights, 0 below. Inside it k address variables
    vote: 1 above their middle layer, 0 below. Each address of that layer is a cell.

    The band is the narrowest that gives the cells `share` of the cube, or all weights if none
    does. With `hidden` unset, all the remaining variables are dictators.

    The distance is exactly a quarter of the cells' share. No two addresses of one layer are
    comparable, so putting 0 in each cell with a negated dictator leaves a monotone function.

    For the same reason only the dictators are binate. Their rising edges form a matching, as do
    their falling ones, and no dictator has more than twice the edges of another. The voters have
    influence Θ(1/√n). Unlike in Section 1.1, the k = O(log n) address variables have more.
    """

    exact = True

    def __init__(
        self, n: int, seed: int, hidden: int | None = None, share: Fraction = Fraction(1, 8)
    ) -> None:
        super().__init__(n, seed)
        voters = n // 2
        k = next(k for k in count(2, 2) if comb(k, k // 2) >= 2 * (hidden or n - voters - k))
        voting, self._address = self._take(voters), self._take(k)
        self._voters, self._voting = flip(n, 0, voting), frozenset(voting)
        self._words = np.frombuffer(self._bytes(self._voters), np.uint64)
        self.dictators = self._take(hidden or max(n - voters - k, 1))
        self.width, self.cells = k, comb(k, k // 2)
        layer = Fraction(self.cells, 2**k)

        low = voters // 2
        last = comb(voters, low)  # the points of the band's lowest weight
        inside, needed = last * (1 + voters % 2), -(-share * 2**voters // layer)
        while inside < needed and low > 0:
            last, low = last * low // (voters - low + 1), low - 1
            inside += 2 * last
        self._band = range(low, voters - low + 1)
        cells_share = Fraction(inside, 2**voters) * layer
        self.distance = cells_share / 4
        # A step out of the band, or out of the layer, changes the value half the time.
        # So these bounds are the influences.
        on_the_rim = 2 * low * last / (voters << voters)
        self.unate_bounds = dict.fromkeys(voting, on_the_rim)
        self.unate_bounds |= dict.fromkeys(self._address, float(cells_share))

    def _select(self, y: Point, data: bytes) -> int:
        return self._outside((y & self._voters).bit_count()) or self._cell(data, frozenset())

    def _select_near(self, data: bytes) -> Select:
        weight = int(np.bitwise_count(np.frombuffer(data, np.uint64) & self._words).sum())
        address, unmoved = frozenset(self._address), self._cell(data, frozenset())

        def select(flipped: Variables) -> int:
            moved = sum([1 - 2 * read(data, i) for i in flipped & self._voting])
            cell = unmoved if address.isdisjoint(flipped) else self._cell(data, flipped)
            return self._outside(weight + moved) or cell

        return select

    def _outside(self, weight: int) -> int | None:
        return None if weight in self._band else ZERO if weight < self._band.start else ONE

    def _cell(self, data: bytes, flipped: Variables) -> int:
        ones = [k for k, i in enumerate(self._address) if read(data, i) != (i in flipped)]
        if 2 * len(ones) != self.width:
            return ZERO if 2 * len(ones) < self.width else ONE
        return sum(comb(k, j) for j, k in enumerate(ones, 1))  # its rank in the layer

    def _subcube(self, cell: int) -> Iterator[tuple[Variable, int]]:
        ones = self.width // 2
        for k in reversed(range(self.width)):
            taken = ones > 0 and comb(k, ones) <= cell
            if taken:
                cell, ones = cell - comb(k, ones), ones - 1
            yield self._address[k], int(taken)
