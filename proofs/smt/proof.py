"""What a Z3 proof is: steps that a machine decides, each with a false twin."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from enum import Enum
from typing import TypeAlias

import z3

Formula: TypeAlias = z3.BoolRef

# In Z3's own count of its work, which a busy machine does not change. It is about 100 s.
RESOURCE_LIMIT = 300_000_000


class Outcome(Enum):
    PROVED = "proved"
    FALSE = "does not follow"
    TWIN_ACCEPTED = "its false twin follows too, so it shows nothing"
    UNKNOWN = "the solver gave no answer"


def solve(*formulas: Formula) -> tuple[z3.CheckSatResult, z3.Solver]:
    solver = z3.Solver()
    solver.set(rlimit=RESOURCE_LIMIT)
    solver.add(*formulas)
    return solver.check(), solver


@dataclass(frozen=True)
class Obligation:
    """The hypotheses imply `goal`, and not its false `twin`.

    The model that refuses the twin also shows that the hypotheses can be met.
    """

    text: str
    hypotheses: Sequence[Formula]
    goal: Formula
    twin: Formula

    def decide(self) -> Outcome:
        for claim, wanted, otherwise in (
            (self.goal, z3.unsat, Outcome.FALSE),
            (self.twin, z3.sat, Outcome.TWIN_ACCEPTED),
        ):
            answer, _ = solve(*self.hypotheses, z3.Not(claim))
            if answer != wanted:
                return Outcome.UNKNOWN if answer == z3.unknown else otherwise
        return Outcome.PROVED


@dataclass(frozen=True)
class Computation:
    """A step that exact arithmetic has settled, with the same for a false twin."""

    text: str
    holds: bool
    twin_holds: bool

    def decide(self) -> Outcome:
        if not self.holds:
            return Outcome.FALSE
        return Outcome.TWIN_ACCEPTED if self.twin_holds else Outcome.PROVED


Step = Obligation | Computation


@dataclass(frozen=True)
class Proof:
    """`ties` names the checks that tie what it takes a figure to do to the figure's code."""

    id: str
    title: str
    scope: str
    module: str
    steps: Callable[[], Iterable[Step]]
    ties: tuple[str, ...] = ()
