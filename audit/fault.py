"""What the errata say about one cause of trouble in the paper. It never holds a verdict."""

from dataclasses import dataclass
from enum import Enum


class Gravity(Enum):
    """Gravest first. This is our judgement, and is not computed."""

    ERROR = "error"
    OVERSTATED = "overstated"
    GAP = "gap"
    CORNER = "corner-case"
    NOTATION = "notation"


GRAVITY_MEANING = {
    Gravity.ERROR: "the proof of Theorem 1 fails until a definition or a figure is changed",
    Gravity.OVERSTATED: "a bound is false, and a weaker one is enough for Theorem 1",
    Gravity.GAP: "a step of a proof does not follow, and we know no counterexample to the result",
    Gravity.CORNER: "only extreme values of the parameters are concerned",
    Gravity.NOTATION: "false to the letter, but what is meant is clear, and true",
}


class Section(Enum):
    """Where the errata tell a fault. A typo is a slip to its author, however grave it is."""

    CORRECTIONS = "Corrections"
    CONVENTIONS = "Conventions"
    SLIPS = "Slips of the pen"


@dataclass(frozen=True)
class Fault:
    """`shown_by` lists the statements whose counterexamples are due to this fault.

    `touches` lists the others whose printed proofs it reaches. `lines` are those of the paper's
    LaTeX source, and `effect` is on Theorem 1. Of a convention, the errata print `why` and
    `repair` alone, and of a slip the title too, so these must read well without the rest.
    """

    id: str
    gravity: Gravity
    section: Section
    title: str
    lines: str
    printed: str
    why: str
    repair: str
    effect: str
    shown_by: tuple[str, ...] = ()
    touches: tuple[str, ...] = ()

    @property
    def statements(self) -> tuple[str, ...]:
        return (*self.shown_by, *self.touches)
