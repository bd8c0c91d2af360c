"""Counterexamples to Lemmas 7.2, 7.3 and 7.9."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import partial
from typing import ClassVar

from ...reference.coins import Replayed
from ...reference.counts import PAPER
from ...reference.cube import Point, Variables, require_parts
from ...reference.definitions.revealing import change_chance, is_revealing, reveal
from ...reference.edges import influence
from ...reference.errors import InputError, require
from ...reference.figures.check_revealing import INDICES, SUBSETS
from ...reference.figures.find_revealing import find_revealing
from ...reference.figures.get_revealing_edges import ROUNDS, get_revealing_edges
from ...reference.oracles import Table
from ...reference.rounding import require_share
from ...reference.running.laws import accept_chance, law_of
from .witness import Replay, Witness

MAX_N = 8
MAX_PARTS = 100
MAX_FLIPS = 200_000  # coin flips of one run of Figure 9, which bound the digits of its law


def _require_small(f: Table, parts: Sequence[Variables]) -> None:
    require(f.n <= MAX_N, f"this witness needs n ≤ {MAX_N}")
    require(len(parts) <= MAX_PARTS, f"this witness takes at most {MAX_PARTS} parts")
    require_parts(f.n, parts)


@dataclass(frozen=True)
class IndexNotFound(Witness):
    """A part that reveals, and whose index Get-Revealing-Edges never puts in Q."""

    statement: ClassVar[str] = "7.2"

    f: Table
    x: Point
    parts: tuple[Variables, ...]
    delta: Fraction

    def __post_init__(self) -> None:
        _require_small(self.f, self.parts)
        require_share("δ", self.delta)

    def replay(self) -> Replay:
        once = partial(get_revealing_edges, self.f, self.x, profile=PAPER.fixing({ROUNDS: 1}))
        laws = (law_of(partial(once, [part], self.delta)) for part in self.parts)
        possible = {i for law in laws for found in law for i in found.variables}
        indices = reveal(self.f, self.x, self.parts, self.delta)
        seen = f"Reveal is {sorted(indices)}, and Q always lies within {sorted(possible)}"
        return Replay(not indices <= possible, seen)


@dataclass(frozen=True)
class FalseAccept(Witness):
    """A point that is not (γ/2, δ/2)-revealing, and that Check-Revealing mostly accepts."""

    statement: ClassVar[str] = "7.3"

    f: Table
    x: Point
    parts: tuple[Variables, ...]
    gamma: Fraction
    delta: Fraction

    def __post_init__(self) -> None:
        _require_small(self.f, self.parts)
        require_share("γ", self.gamma)
        require_share("δ", self.delta)
        require(min(self.gamma, self.delta) * MAX_FLIPS >= 1, "γ or δ is too small to replay")
        rounds = PAPER.count(INDICES, n=self.f.n, gamma=self.gamma)
        flips = PAPER.count(SUBSETS, n=self.f.n, delta=self.delta) * max(map(len, self.parts))
        require(rounds * (flips + len(self.parts)) <= MAX_FLIPS, "γδ is too small to replay")

    def replay(self) -> Replay:
        f, x, parts = self.f, self.x, self.parts
        if is_revealing(f, x, parts, self.gamma / 2, self.delta / 2):
            return Replay(False, "the point is (γ/2, δ/2)-revealing")
        chances = [change_chance(f, x, part) for part in parts]
        accept = accept_chance(f.n, chances, self.gamma, self.delta)
        seen = f"Check-Revealing accepts with probability {float(accept):.6f}"
        return Replay(accept > Fraction(1, 2), f"the point is not (γ/2, δ/2)-revealing; {seen}")


@dataclass(frozen=True)
class NoRound(Witness):
    """A set with m variables of influence at least α, on which Find-Revealing fails at once."""

    statement: ClassVar[str] = "7.9"

    f: Table
    given: Variables
    m: int
    alpha: Fraction

    def __post_init__(self) -> None:
        _require_small(self.f, [self.given])
        require(self.m >= 1, "m must be at least 1")
        require_share("α", self.alpha)
        require(self.alpha * MAX_FLIPS >= 1, "α is too small to replay")

    def replay(self) -> Replay:
        if sum(influence(self.f, i) >= self.alpha for i in self.given) < self.m:
            return Replay(False, "fewer than m variables of the set have influence α or more")
        try:
            found = find_revealing(self.f, self.given, self.m, self.alpha, Replayed([]))
        except InputError:  # it asked for a draw
            return Replay(False, "Find-Revealing runs a round")
        return Replay(found is None, "Find-Revealing fails without one random choice")
