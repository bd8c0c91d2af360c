"""What a proof is: named premises, and steps that a machine decides."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple, TypeAlias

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


@dataclass(frozen=True)
class Examples:
    """Real inputs meet a proof's premises, and all its lines are true on them."""

    text: str
    holds: bool

    def decide(self) -> Outcome:
        return Outcome.PROVED if self.holds else Outcome.FALSE


Step = Obligation | Computation | Examples


class Basis(Enum):
    """Why a proof may take a premise."""

    GIVEN = "given"  # a hypothesis of the statement, or the definition of a symbol
    TEXTBOOK = "textbook"  # an instance of a fact in `textbook.Fact`
    STATEMENT = "statement"  # the conclusion of another statement, by its number
    PROOF = "proof"  # the conclusion of another proof, by its id
    MODEL = "model"  # what a figure does, tied to its code by the check with this id
    PROSE = "prose"  # argued in words only, which keeps the verdict at `partial`


class Premise(NamedTuple):
    basis: Basis
    source: str
    text: str


@dataclass(frozen=True)
class Proof:
    """`least_n` is where the proof starts to hold for all sizes, or None if its scope is finite."""

    id: str
    title: str
    scope: str
    module: str
    steps: Callable[[], Iterable[Step]]
    premises: tuple[Premise, ...] = ()
    least_n: int | None = 2
