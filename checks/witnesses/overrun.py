"""Parameters at which Figure 13 is far above the budget that Lemma 9.1 gives it."""

from dataclasses import dataclass
from fractions import Fraction
from typing import ClassVar

from ...reference.counts import EPS, PAPER, ROOT, THIRD, Guess, capital_lambda, evaluate
from ...reference.errors import require
from ...reference.rounding import Real, at_least, floor, share
from ...reference.tester import cases
from ..paper.costs import Costs
from .witness import Replay, Witness

PRINTED_BUDGET = ROOT / EPS**2 + THIRD**2
MAX_BITS = 2000


@dataclass(frozen=True)
class Overrun(Witness):
    """A guess of Case 3 under which Figure 13 makes Λ^`power` times √n/ε² + n^(2/3) queries.

    One size cannot contradict an Õ(·). This is one member of a family in which the power grows.
    """

    statement: ClassVar[str] = "9.1"

    n: int
    eps: Fraction
    guess: Guess
    power: int

    def __post_init__(self) -> None:
        sizes = (self.n.bit_length(), self.eps.denominator.bit_length(), *self.guess, self.power)
        require(0 <= min(sizes) <= max(sizes) <= MAX_BITS, f"an exponent is not in 0…{MAX_BITS}")
        require(self.n.bit_count() == 1, "n must be a power of 2")
        self.guess.values(self.n, share("ε", self.eps))

    def _ratio(self) -> Real:
        values = self.guess.values(self.n, self.eps)
        return evaluate(Costs().case_3_searches() / PRINTED_BUDGET, **values)

    def excess_bits(self) -> int:
        """The searches are about 2 to this power times the printed budget."""
        return max(floor(self._ratio()).bit_length() - 1, 0)

    def replay(self) -> Replay:
        n, eps, (s, t, h, ell) = self.n, self.eps, self.guess
        most = capital_lambda(n, eps)
        allowed = t <= s <= most and s < h <= 3 * most and Fraction(2**ell, 2**h) >= eps**2
        if not (allowed and "3" in cases(n, eps, self.guess, PAPER)):
            return Replay(False, "the guess is not one of Case 3 with |I|/2^h ≥ ε²")
        above = at_least(self._ratio(), most**self.power)
        seen = f"the searches are about 2^{self.excess_bits()} times √n/ε² + n^(2/3)"
        return Replay(above, f"{seen}, {'above' if above else 'not above'} Λ^{self.power}")
