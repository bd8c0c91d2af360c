"""Counterexamples to Lemma 2.3 and Corollary 2.4."""

from dataclasses import dataclass
from fractions import Fraction
from typing import ClassVar

from ...reference.cube import Point, Variable, Variables, variables
from ...reference.definitions.persistence import is_findable
from ...reference.errors import require
from ...reference.oracles import Table
from ...reference.running.laws import ae_search_law
from .rules import Rule
from .witness import Replay, Witness

PROMISED = Fraction(2, 3)


@dataclass(frozen=True)
class LowSuccess(Witness):
    """An edge that meets the hypothesis of Lemma 2.3, and that AE-Search finds too rarely."""

    statement: ClassVar[str] = "2.3"

    f: Table | Rule
    x: Point
    given: Variables
    variable: Variable
    probability: Fraction

    def __post_init__(self) -> None:
        require(self.variable in self.given, "the variable must be in the set")
        if isinstance(self.f, Rule):
            whole = self.given - {self.f.n + 1} == set(variables(self.f.n))
            standard = whole and (self.x, self.variable) == (0, 1)
            require(standard, "a rule needs x = 0…0, variable 1 and the set [n] or [n+1]")

    def replay(self) -> Replay:
        f, x, given, i = self.f, self.x, self.given, self.variable
        if isinstance(f, Rule):
            findable, chance = f.is_findable(f.n + 1 in given), f.success(f.n + 1 in given)
        else:
            chance = ae_search_law(f, x, given).get(i, Fraction(0))
            findable = is_findable(f, x, given, i)
        if not findable:
            return Replay(False, f"the edge along {i} is not bichromatic and persistent")
        seen = f"AE-Search finds the edge with probability {float(chance):.6f}"
        if chance != self.probability:
            return Replay(False, f"{seen}, which is not exactly the recorded one")
        return Replay(
            chance < PROMISED, f"{seen}, {'below' if chance < PROMISED else 'not below'} 2/3"
        )


@dataclass(frozen=True)
class SeveralFindable(Witness):
    """A point with more than the one persistent bichromatic edge that Corollary 2.4 allows."""

    statement: ClassVar[str] = "2.4"

    f: Table
    x: Point
    given: Variables

    def replay(self) -> Replay:
        found = [i for i in sorted(self.given) if is_findable(self.f, self.x, self.given, i)]
        return Replay(len(found) > 1, f"the edge is bichromatic and persistent along {found}")
