"""Counterexamples to Lemmas 4.3, 4.4 and 4.9 and Claim 4.8, and the families they come from."""

from abc import abstractmethod
from dataclasses import dataclass
from fractions import Fraction
from typing import ClassVar

from ...reference.cube import Point, Variable, variables
from ...reference.definitions.scores import Scores, companions
from ...reference.edges import (
    Sign,
    distance_to_monotone,
    distance_to_unate,
    edges_along,
    total_influence,
)
from ...reference.errors import require
from ...reference.oracles import Function, Oracle, Table
from .witness import Replay, Witness

MAX_N = 7


def anti_majority(n: int) -> Oracle:
    """For odd n."""
    return Function(n, lambda x: 2 * x.bit_count() < n)


def two_majorities(n: int) -> Oracle:
    """The XOR of the majorities of the two halves, for odd n/2."""
    half = n // 2
    minority = anti_majority(half)
    return Function(n, lambda x: minority(x % 2**half) != minority(x >> half))


def block_count(n: int) -> int:
    """The least c ≥ 1 with 2^c > √n/3."""
    return next(c for c in variables(n) if 9 * 4**c > n)


def even_blocks(n: int) -> Oracle:
    """1 if each block has even parity. Variables share a block if they agree modulo c."""
    c = block_count(n)
    blocks: list[Point] = [sum(1 << j for j in range(start, n, c)) for start in range(c)]
    return Function(n, lambda x: not any((x & block).bit_count() % 2 for block in blocks))


def has_low_influence(f: Oracle) -> bool:
    """I_f < 6√n."""
    return total_influence(f) ** 2 < 36 * f.n


@dataclass(frozen=True)
class _WeakEdges(Witness):
    """An ε-far function with I_f < 6√n whose edges fail Condition 2 as printed, at every level."""

    far_from: ClassVar[str]
    directions: ClassVar[tuple[Sign, ...]]  # a variable counts if each has an edge that passes
    outcome: ClassVar[str]

    f: Table
    eps: Fraction

    def __post_init__(self) -> None:
        require(2 <= self.f.n <= MAX_N, f"this witness needs 2 ≤ n ≤ {MAX_N}")
        require(Fraction(1, 2**self.f.n) <= self.eps <= 1, "ε must be between 1/2^n and 1")

    @abstractmethod
    def distance(self) -> Fraction:
        """The greatest ε for which f is as far as the statement asks."""

    def replay(self) -> Replay:
        f, distance = self.f, self.distance()
        seen = f"f is at distance {distance} from {self.far_from}, I_f = {total_influence(f)}"
        if distance < self.eps or not has_low_influence(f):
            return Replay(False, f"{seen}, so the hypotheses do not hold")
        scores = Scores(f, self.eps)
        # Condition 2 depends on the level through the size of its sets only.
        levels = {companions(f.n, level, scores.repairs): level for level in scores.levels}.values()

        def passes(i: Variable, direction: Sign) -> bool:
            edges = edges_along(f, i, direction)
            return any(scores.survives_uniform(edge, level) for edge in edges for level in levels)

        counting = [i for i in variables(f.n) if all(passes(i, way) for way in self.directions)]
        if counting:
            return Replay(False, f"{seen}, but edges along {counting} meet Condition 2")
        return Replay(True, f"{seen}, and {self.outcome}")


class ZeroScoreSum(_WeakEdges):
    """A function that meets the hypotheses of Lemma 4.3, and whose sum is 0."""

    statement = "4.3"
    far_from = "unate"
    directions = tuple(Sign)
    outcome = "no variable has strong edges of both directions"

    def distance(self) -> Fraction:
        return distance_to_unate(self.f)


class ZeroAntiMonotoneSum(_WeakEdges):
    """A function that meets the hypotheses of Lemma 4.4, and whose sum is 0."""

    statement = "4.4"
    far_from = "monotone"
    directions = (Sign.ANTI_MONOTONE,)
    outcome = "no anti-monotone edge meets Condition 2 at any level"

    def distance(self) -> Fraction:
        return distance_to_monotone(self.f)


class NoEdgeSurvives(ZeroAntiMonotoneSum):
    """Claim 4.8's share is then 0, whichever graph and level are taken."""

    statement = "4.8"


class NoBucket(ZeroScoreSum):
    """No variable can then be in the set I of Lemma 4.9."""

    statement = "4.9"
