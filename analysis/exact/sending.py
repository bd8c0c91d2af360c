"""Values at many points of a callable that takes many rows."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

import numpy as np

from ...formats.circuits.batches import Batched, Bits, number, unpacked
from ...reference.cube import Point
from .deadline import Deadline
from .evaluation import Queried, stride


class Sent(Queried):
    """A batched callable, with as many rows in each call as it may be given."""

    def __init__(self, f: Batched, deadline: Deadline) -> None:
        super().__init__(f, deadline)
        self._ask, self._most = f.labels, f.most_rows
        self.batch = max(f.most_rows // (f.n + 1), 1)

    def _labels(self, parts: Iterable[Bits]) -> Bits:
        found = []
        for rows in parts:
            self._deadline.left()
            found.append(self._ask(rows))
        return np.concatenate(found)

    def at(self, points: Iterable[Point]) -> list[int]:
        rest = iter(points)
        parts = iter(lambda: list(islice(rest, self._most)), [])
        return [number(self._labels(unpacked(part, self.n) for part in parts))]

    def _neighbours(self, centres: Bits) -> Iterator[Bits]:
        n = self.n
        total = len(centres) * (n + 1)
        for start in range(0, total, self._most):
            which, j = np.divmod(np.arange(start, min(start + self._most, total)), n + 1)
            rows, (flipped,) = centres[which], np.nonzero(j < n)
            rows[flipped, j[flipped]] ^= 1
            yield rows

    def around(self, points: Sequence[Point]) -> list[int]:
        n = self.n
        labels = self._labels(self._neighbours(unpacked(points, n))).reshape(-1, n + 1)
        return [number(np.pad(labels, ((0, 0), (0, stride(n) - n - 1))))]
