"""Definition 4.2 (def:strong-edge): strong edges, with scores, types and weights."""

from fractions import Fraction
from functools import cache

from ..counts import LOG, THIRD, capital_lambda, evaluate, root_over
from ..cube import Edge, Variable, Variables
from ..edges import Sign, edges_along, is_bichromatic
from ..errors import require
from ..oracles import Oracle, require_oracle
from ..repairs import Repair
from ..rounding import at_least, floor, share
from ..running.laws import Law, probability
from .distributions import distribution_h, distribution_p
from .persistence import is_persistent_edge

LIKELY = 1 - 1 / LOG


def companions(n: int, level: int, repairs: Repair) -> int:
    """The number of other variables under which a `level`-strong edge must persist."""
    return root_over(n, level) - (1 if Repair.SET_SIZE in repairs else 0)


class Scores:
    """Strong edges and scores of one function at one ε. Each law of H is computed once."""

    def __init__(self, f: Oracle, eps: Fraction, *, repairs: Repair = Repair.NONE) -> None:
        require_oracle(f)
        require(f.n >= 2, f"scores need n ≥ 2, not n = {f.n}")
        self.f, self.repairs = f, repairs
        self.levels = range(1, capital_lambda(f.n, share("ε", eps)) + 1)  # [Λ]
        self._h_laws: dict[tuple[int, int], Law[Variables]] = {}
        self._survives_h = cache(
            lambda edge, k, m: self._likely_persistent(edge, self._h_law(k, m))
        )

    def survives_preprocessed(self, edge: Edge, level: int) -> bool:
        """Condition 1: for every m = 2^j ≤ n^(2/3), and ξ = 1/2^k with level ≤ k ≤ Λ."""
        sizes = [2**j for j in range(floor(evaluate(THIRD**2, n=self.f.n)).bit_length())]
        return all(self._survives_h(edge, k, m) for m in sizes for k in self.levels if k >= level)

    def survives_uniform(self, edge: Edge, level: int) -> bool:
        """Condition 2."""
        size = companions(self.f.n, level, self.repairs)
        return self._likely_persistent(edge, distribution_p(self.f.n, edge.variable, size).law())

    def is_strong(self, edge: Edge, level: int) -> bool:
        require(level in self.levels, f"the level must be in 1…{len(self.levels)}, not {level}")
        return (
            is_bichromatic(self.f, edge)
            and self.survives_uniform(edge, level)
            and self.survives_preprocessed(edge, level)
        )

    def strong_edges(self, i: Variable, direction: Sign, level: int) -> list[Edge]:
        return [e for e in edges_along(self.f, i, direction) if self.is_strong(e, level)]

    def at_level(self, i: Variable, direction: Sign, level: int) -> Fraction:
        """Score^±_{i,ℓ}."""
        return Fraction(len(self.strong_edges(i, direction, level)), 2**self.f.n)

    def best_level(self, i: Variable, direction: Sign) -> int:
        """The s or t of i's type: the least level that attains the score."""
        return max(self.levels, key=lambda level: self.at_level(i, direction, level) / 2**level)

    def score(self, i: Variable, direction: Sign) -> Fraction:
        """Score^±_i (eq:score-def)."""
        level = self.best_level(i, direction)
        return self.at_level(i, direction, level) / (1 << level)

    def weight(self, i: Variable) -> int | None:
        """The k with 1/2^k < min(Score^+_i, Score^−_i) ≤ 1/2^(k−1). None if the minimum is 0."""
        least = min(self.score(i, direction) for direction in Sign)
        return int(1 / least).bit_length() if least else None

    def _h_law(self, k: int, m: int) -> Law[Variables]:
        if (k, m) not in self._h_laws:
            self._h_laws[k, m] = distribution_h(self.f, Fraction(1, 2**k), m).law()
        return self._h_laws[k, m]

    def _likely_persistent(self, edge: Edge, law: Law[Variables]) -> bool:
        chance = probability(law, lambda given: is_persistent_edge(self.f, edge, given))
        return at_least(chance, evaluate(LIKELY, n=self.f.n))
