"""Coins on which all the rounds of a loop go alike."""

from random import Random

from ...reference.coins import Coins, Space, Value

_REPEATED = 1000  # draws; then fresh ones, so that a loop which waits for a new value ends


class Repeating(Coins):
    """After a few free draws, the same few random choices again and again."""

    def __init__(self, seed: int) -> None:
        self._rng, self.drawn = Random(seed), 0
        self._free = self._rng.choice((0, self._rng.randrange(24)))
        self._cycle = [self._rng.random() for _ in range(self._rng.choice((1, 1, 2, 3, 6, 12)))]

    def draw(self, space: Space) -> Value:
        self.drawn += 1
        if not self._free < self.drawn <= _REPEATED:
            return space.sample(self._rng)
        return space.sample(Random(self._cycle[self.drawn % len(self._cycle)]))
