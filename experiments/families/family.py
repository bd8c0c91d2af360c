"""What the families share: a proved distance, and variables that a seed hides."""

import random
from abc import ABC, abstractmethod
from fractions import Fraction

from unateness.reference.cube import Point, Variable, variables


def read(data: bytes, i: Variable) -> int:
    """x_i, from the bytes of x. Shifting an int would copy it."""
    return data[(i - 1) >> 3] >> ((i - 1) & 7) & 1


class Family(ABC):
    """An oracle. The seed shuffles and negates the variables, which keeps the distance."""

    distance: Fraction  # to unate; a lower bound unless `exact`
    exact: bool

    def __init__(self, n: int, seed: int) -> None:
        self.n, self._rng = n, random.Random(f"family {seed}")
        self._shift = self._rng.getrandbits(n)
        self._unused = self._rng.sample(variables(n), n)

    def __call__(self, x: Point, /) -> int:
        return self._value(x ^ self._shift)

    @abstractmethod
    def _value(self, y: Point) -> int: ...

    def _take(self, count: int) -> list[Variable]:
        if not 0 <= count <= len(self._unused):
            raise ValueError(f"n = {self.n} is too small for this family")
        taken, self._unused = self._unused[:count], self._unused[count:]
        return taken

    def _bytes(self, y: Point) -> bytes:
        """Whole words of 64 bits, with room for the placeholder."""
        return y.to_bytes(8 * (self.n // 64 + 1), "little")
