"""Simulation that finds edges. It never rules one out.

Each point is evaluated with all its neighbours. Rare edges lie near each other, so the walk goes
on from the points that showed the most that was new.
"""

import heapq
import random
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

from ...reference.cube import Point
from .evaluation import Evaluator, filled, packed, stride
from .findings import FALLING, RISING, Findings


class Walk:
    def __init__(self, evaluator: Evaluator, findings: Sequence[Findings]) -> None:
        self.n, self._evaluator, self._findings = evaluator.n, evaluator, findings
        self.coins, self.batch = random.Random(0), evaluator.batch
        self._leads: list[tuple[int, Point]] = []  # a heap, with the most fruitful point on top

    def _gains(self, points: Sequence[Point]) -> Counter[Point]:
        n, size = self.n, stride(self.n)
        firsts, all_points = packed(n, [1] * len(points)), packed(n, points)
        gains: Counter[Point] = Counter()
        for known, values in zip(self._findings, self._evaluator.around(points), strict=True):
            if not known.undecided:
                continue
            centres = filled(n, values >> n & firsts)
            differ = values ^ centres
            falling = differ & (centres ^ all_points)
            for direction, edges in ((RISING, differ ^ falling), (FALLING, falling)):
                new = edges & known.open[direction] * firsts
                while new:
                    block = (new.bit_length() - 1) // size
                    variables = new >> block * size
                    known.see(direction, variables, points[block])
                    gains[points[block]] += variables.bit_count()
                    new ^= new & variables * firsts
        return gains

    def visit(self, points: Iterable[Point]) -> bool:
        """Whether a new edge was seen at these points."""
        points, fruitful = iter(points), False
        while any(known.undecided for known in self._findings):
            if not (batch := list(islice(points, self.batch))):
                break
            for x, gain in self._gains(batch).items():
                heapq.heappush(self._leads, (-gain, x))
                fruitful = True
        return fruitful

    def fresh(self) -> Point:
        """A random point, whose share of ones is 1/2, or nearer to 0 or to 1."""
        x = self.coins.getrandbits(self.n)
        for _ in range(self.coins.choice((0, 0, 1, 2, 4))):
            x &= self.coins.getrandbits(self.n)
        return x ^ (1 << self.n) - 1 if self.coins.getrandbits(1) else x

    def _near(self, x: Point) -> Iterator[Point]:
        """The opposite point, and the neighbours: all, or as many as a few batches hold."""
        yield x ^ (1 << self.n) - 1
        for j in self.coins.sample(range(self.n), min(self.n, 4 * self.batch)):
            yield x ^ 1 << j

    def follow(self, patience: int) -> None:
        """Follow the leads, until this many in a row have shown nothing new."""
        idle = 0
        while self._leads and idle < patience:
            idle = 0 if self.visit(self._near(heapq.heappop(self._leads)[1])) else idle + 1
        self._leads.clear()
