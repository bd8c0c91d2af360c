"""Random Talagrand functions, with terms of logarithmic width so that they can be listed."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from fractions import Fraction

import numpy as np
from numpy.random import Generator

from unateness.reference.cube import Point, Variable, Variables

from .family import read
from .selector import ONE, ZERO, Select, Selector

FEW = 32  # with more variables flipped, it is quicker to look at every term


class Talagrand(Selector):
    """2^w/4 random terms of width w = ⌊log n⌋ over half the variables: 0 if no term holds, 1 if
    several do, and a signed dictator if just one does. Only the dictators are binate.

    The distance is a lower bound for the terms that were drawn. By the union bound, T alone
    holds on at least 2^−w · (1 − Σ 2^−|U − T|) of the cube, where U runs over the other terms.
    """

    exact = False

    def __init__(self, n: int, seed: int) -> None:
        super().__init__(n, seed)
        self.width = n.bit_length() - 1
        self.cells, control = 2**self.width // 4, self._take(n - n // 2)
        self.dictators = self._take(max(self.cells // 2, 1))
        if self.cells < 2:
            raise ValueError(f"n = {n} is too small for this family")
        self._terms = [self._rng.sample(control, self.width) for _ in range(self.cells)]
        self._columns = np.array(self._terms).T.copy() - 1
        self._having = defaultdict(list)
        for j, term in enumerate(self._terms):
            for i in term:
                self._having[i].append(j)
        # If an edge along i is bichromatic, a term that has i holds at its upper end.
        self.unate_bounds = {i: 2 * len(js) / 2**self.width for i, js in self._having.items()}
        alone = self._alone()
        self.distance = Fraction(sum(map(min, alone[::2], alone[1::2])), 2 * 4**self.width)

    def _alone(self) -> list[int]:
        """The bound for each term, times 4^w."""
        bounds = []
        for j, term in enumerate(self._terms):
            shared = Counter(other for i in term for other in self._having[i] if other != j)
            others = self.cells - 1 + sum(2**size - 1 for size in shared.values())
            bounds.append(max(2**self.width - others, 0))
        return bounds

    def _holding(self, data: bytes, flipped: Variables = frozenset()) -> list[int]:
        bits = np.unpackbits(np.frombuffer(data, np.uint8), bitorder="little").view(bool)
        if flipped:
            bits[np.fromiter(flipped, np.int64) - 1] ^= True
        holding = np.flatnonzero(bits.take(self._columns[:4]).all(axis=0))  # one in 16 is left
        return list(map(int, holding[bits.take(self._columns[4:, holding]).all(axis=0)]))

    def _holds(self, j: int, data: bytes, flipped: Variables) -> bool:
        return all(read(data, i) != (i in flipped) for i in self._terms[j])

    def _select(self, y: Point, data: bytes) -> int:
        return _selected(self._holding(data))

    def _select_near(self, data: bytes) -> Select:
        holding = self._holding(data)

        def select(flipped: Variables) -> int:
            if len(flipped) > FEW:
                return _selected(self._holding(data, flipped))
            raised = (j for i in flipped if not read(data, i) for j in self._having.get(i, ()))
            return _selected([j for j in {*holding, *raised} if self._holds(j, data, flipped)])

        return select

    def confirms(self, i: Variable, rng: Generator) -> bool:
        """Draw an upper end from a term that has i, and count it for the first such term only."""
        terms = self._having[i]
        k = int(rng.integers(len(terms)))
        x = self.draw(rng, self._subcube(terms[k]))
        is_first = not any(self._holds(j, x.drawn, x.flipped) for j in terms[:k])
        return is_first and self.value(x) != self.value(x.flip([i]))

    def _subcube(self, cell: int) -> Iterable[tuple[Variable, int]]:
        return ((i, 1) for i in self._terms[cell])


def _selected(holding: list[int]) -> int:
    return holding[0] if len(holding) == 1 else ONE if holding else ZERO
