"""Definitions 4.1 and 6.3: the distributions D and H, and the distribution P of Section 4.1."""

from collections.abc import Collection
from dataclasses import dataclass
from fractions import Fraction

from ..coins import Coins, require_coins
from ..counts import PAPER, Profile
from ..cube import Variable, Variables, variables
from ..errors import require
from ..figures.preprocess import preprocess
from ..oracles import Oracle
from ..rounding import share
from ..running.laws import Law, collect, law_of, preprocess_law

MAX_LAW_N = 8


@dataclass(frozen=True)
class Uniform:
    """A uniform subset of `pool` of the given size, among those that contain `forced`."""

    pool: Variables
    size: int
    forced: Variables = frozenset()

    def __post_init__(self) -> None:
        fits = self.forced <= self.pool and len(self.forced) <= self.size <= len(self.pool)
        require(fits, f"there is no such subset of size {self.size}")

    def draw(self, coins: Coins) -> Variables:
        require_coins(coins)
        return self.forced | coins.subset(self.pool - self.forced, self.size - len(self.forced))

    def law(self) -> Law[Variables]:
        return law_of(self.draw, limit=None)


@dataclass(frozen=True)
class Preprocessed:
    """The output of Preprocess on a set from `start`, in a uniform order."""

    f: Oracle
    xi: Fraction
    start: Uniform

    def __post_init__(self) -> None:
        share("ξ", self.xi, below_one=True)

    def draw(self, coins: Coins, *, profile: Profile = PAPER) -> Variables:
        return preprocess(self.f, self._order(coins), self.xi, coins, profile=profile)

    def law(self, *, profile: Profile = PAPER) -> Law[Variables]:
        require(self.f.n <= MAX_LAW_N, f"this exact law needs n ≤ {MAX_LAW_N}")
        return collect(
            (kept, p * q)
            for order, p in law_of(self._order, limit=None).items()
            for kept, q in preprocess_law(self.f, order, self.xi, profile=profile).items()
        )

    def _order(self, coins: Coins) -> tuple[Variable, ...]:
        start = self.start.draw(coins)
        return coins.ordering(start)


def distribution_d(f: Oracle, xi: Fraction, m: int, i: Variable | None = None) -> Preprocessed:
    """D_{ξ,m}, or D_{ξ,m,i}, whose starting set contains i."""
    return Preprocessed(f, xi, Uniform(frozenset(variables(f.n)), m, _only(f.n, i)))


def distribution_h(f: Oracle, xi: Fraction, m: int, i: Variable | None = None) -> Preprocessed:
    """H_{ξ,m}, whose starting set contains the placeholder, or H_{ξ,m,i}, which also avoids i."""
    pool = frozenset(variables(f.n + 1)) - _only(f.n, i)
    return Preprocessed(f, xi, Uniform(pool, m, frozenset({f.n + 1})))


def distribution_p(n: int, i: Variable, m: int) -> Uniform:
    """P_{i,m}: m variables other than i."""
    return Uniform(frozenset(variables(n)) - _only(n, i), m)


def subsets_of(given: Collection[Variable], size: int) -> Uniform:
    return Uniform(frozenset(given), size)


def _only(n: int, i: Variable | None) -> Variables:
    require(i is None or 1 <= i <= n, f"variable {i} is not in 1…{n}")
    return frozenset() if i is None else frozenset({i})
