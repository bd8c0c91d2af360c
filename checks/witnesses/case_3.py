"""Counterexamples to Figure 13, which is to prove Lemma 5.3, and to Claim 9.3."""

from dataclasses import dataclass
from fractions import Fraction
from typing import ClassVar

import sympy

from ...reference.coins import Coins, Seeded
from ...reference.counts import (
    EPS,
    HIDDEN,
    LAMBDA,
    LOG,
    ROOT,
    THIRD,
    TWO_H,
    TWO_S,
    TWO_T,
    Guess,
    evaluate,
    root_over,
)
from ...reference.cube import Variables, require_parts, variables
from ...reference.definitions.informative import level_for
from ...reference.definitions.scores import Scores
from ...reference.edges import Sign, distance_to_unate, is_violation
from ...reference.errors import require
from ...reference.figures.case_3 import case_3
from ...reference.oracles import Table
from ...reference.repairs import Repair
from ...reference.rounding import at_least
from ...reference.running.laws import law_of, probability
from .witness import Replay, Witness

MAX_N, MAX_H, LEAST_EPS = 4, 6, Fraction(1, 4)

MANY = HIDDEN / TWO_H >= EPS**2 / LAMBDA**11  # (eq:score-remind-3), with the constant 1
FEW = HIDDEN / TWO_T <= THIRD**2  # (eq:small-I-3)
CLAIMED = sympy.Max(1, HIDDEN / (TWO_S * ROOT * LOG**2))  # Claim 9.3, with the constant 1


def meeting_chance(n: int, guess: Guess, hidden: Variables) -> Fraction:
    """The probability that the set of line 7 of Figure 13 meets I."""

    def draw(coins: Coins) -> Variables:
        pool = coins.subset(variables(n), root_over(n, guess.t))
        return coins.subset(pool, root_over(n, guess.s))

    return probability(law_of(draw, limit=None), lambda part: bool(part & hidden))


@dataclass(frozen=True)
class InCase3(Witness):
    """A function, with the parameters and the set I under which it is to be in Case 3."""

    f: Table
    eps: Fraction
    guess: Guess
    given: Variables

    def __post_init__(self) -> None:
        s, t, h, ell = self.guess
        require(2 <= self.f.n <= MAX_N, f"this witness needs 2 ≤ n ≤ {MAX_N}")
        require(LEAST_EPS <= self.eps <= 1, f"this witness needs {LEAST_EPS} ≤ ε ≤ 1")
        require(1 <= t <= s < h <= MAX_H, f"this witness needs 1 ≤ t ≤ s < h ≤ {MAX_H}")
        require_parts(self.f.n, [self.given])
        require(1 <= ell < MAX_N and len(self.given) == 2**ell, "the set needs 2^ell ≥ 2 variables")

    def unmet(self) -> str | None:
        """The first hypothesis of Section 9 that fails, with the definitions as printed."""
        f, guess, scores = self.f, self.guess, Scores(self.f, self.eps)
        if distance_to_unate(f) < self.eps:
            return f"the function is not {self.eps}-far from unate"
        values = guess.values(f.n, self.eps)
        if guess.s not in scores.levels or not all(
            at_least(evaluate(size.gts - size.lts, **values), 0) for size in (MANY, FEW)
        ):
            return "the parameters are not those of Case 3"
        for i in sorted(self.given):
            for direction in Sign:
                level = level_for(guess, direction)
                if scores.at_level(i, direction, level) < Fraction(2**level, 2**guess.h):
                    return f"a score of variable {i} is too low"
        return None


@dataclass(frozen=True)
class IgnoredViolation(InCase3):
    """A run in which Figure 13 has both edges of a violation, and says "unate"."""

    statement: ClassVar[str] = "5.3"

    seed: int

    def replay(self) -> Replay:
        if unmet := self.unmet():
            return Replay(False, unmet)
        printed, repaired = (
            case_3(self.f, self.eps, self.guess, Seeded(self.seed), repairs=repairs)
            for repairs in (Repair.NONE, Repair.CASE_3_MEETS)
        )
        if repaired is None or not is_violation(self.f, repaired):
            return Replay(False, "this run does not find both edges of a violation")
        seen = f"A and B both have variable {repaired.variable}, and Figure 13"
        return Replay(printed is None, f"{seen} {'rejects' if printed else 'accepts'}")


@dataclass(frozen=True)
class RareMeeting(InCase3):
    """A set I that Figure 13's inner set meets less often than Claim 9.3 says."""

    statement: ClassVar[str] = "9.3"

    probability: Fraction

    def replay(self) -> Replay:
        if unmet := self.unmet():
            return Replay(False, unmet)
        chance = meeting_chance(self.f.n, self.guess, self.given)
        seen = f"S meets I with probability {chance}"
        if chance != self.probability:
            return Replay(False, f"{seen}, which is not the recorded one")
        claimed = evaluate(CLAIMED, **self.guess.values(self.f.n, self.eps))
        below = not at_least(chance, claimed)
        return Replay(below, f"{seen}, {'below' if below else 'not below'} {claimed}")
