"""Repetition counts as SymPy expressions, and the profiles that turn them into integers."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

import sympy

from .errors import require
from .rounding import Expr, Real, ceil, ceil_div, ceil_log, share


class log2(sympy.Function):  # type: ignore[misc]
    """log, base 2. It stays one symbol until its argument is a number."""

    is_real = True

    @classmethod
    def eval(cls, x: Expr) -> Expr | None:
        return sympy.log(x, 2) if x.is_number else None


N, EPS, XI, M, SIZE = sympy.symbols("n eps xi m size", positive=True)
TWO_S, TWO_T, TWO_H, HIDDEN = sympy.symbols("two_s two_t two_h hidden", positive=True)
LAMBDA = sympy.Symbol("Lambda", positive=True)
C = sympy.Symbol("C", positive=True)  # the constant that an O(·) or an Ω(·) hides
LOG = log2(N)
ROOT = sympy.sqrt(N)
THIRD = N ** sympy.Rational(1, 3)


def capital_lambda(n: int, eps: Fraction) -> int:
    """Λ = ⌈2 log(n/ε)⌉."""
    return ceil_log((n / share("ε", eps)) ** 2)


def root_over(n: int, level: int) -> int:
    """⌈√n / 2^level⌉."""
    return ceil_div(math.isqrt(n - 1) + 1, 1 << level)


class Guess(NamedTuple):
    """The parameters of Lemma 4.9, with |I| = 2^ell."""

    s: int
    t: int
    h: int
    ell: int

    def values(self, n: int, eps: Fraction) -> dict[str, Real]:
        """What the symbols of a count stand for under this guess."""
        require(min(self.s, self.t, self.h) >= 1, "a guess needs s, t, h ≥ 1")
        require(0 <= self.ell < n.bit_length(), "a guess needs 1 ≤ 2^ell ≤ n")
        sizes = {"two_s": 2**self.s, "two_t": 2**self.t, "two_h": 2**self.h, "hidden": 2**self.ell}
        return {"n": n, "eps": eps, **sizes}


@dataclass(frozen=True, eq=False)
class Count:
    """A number that a figure prints: a count of rounds, or a constant that goes with one."""

    name: str
    printed: Expr

    @property
    def powers(self) -> Expr:
        """What is left without the constants and the polylog factors."""
        return self.printed.xreplace(dict.fromkeys((LOG, LAMBDA, C), sympy.S.One)).as_coeff_Mul()[1]


@dataclass(frozen=True, eq=False)
class Profile:
    """A reading of the counts. `factors` replaces the constant and polylog part of those it names.

    With `spread` set, the tester tries that many values of each of s, t and ℓ, and one of h,
    and it tries greater values of ε first. `constant` is what an O(·) hides. With `fallback`, an
    edge tester runs wherever the paper's is dearer or has no guarantee.
    """

    name: str
    factors: Mapping[Count, Real] = field(default_factory=dict)
    spread: int | None = None
    constant: int = 1
    fallback: bool = False

    def expression(self, count: Count) -> Expr:
        return self.factors[count] * count.powers if count in self.factors else count.printed

    def value(self, count: Count, **values: Real) -> Expr:
        """The exact value of a count."""
        return _evaluate(self, count, tuple(values.items()))

    def count(self, count: Count, **values: Real) -> int:
        """The value, rounded up."""
        return ceil(self.value(count, **values))

    def fixing(self, fixed: Mapping[Count, Real]) -> "Profile":
        """This profile, with some counts set to plain numbers."""
        factors = {count: number / count.powers for count, number in fixed.items()}
        name = f"{self.name}, with fixed counts"
        return replace(self, name=name, factors={**self.factors, **factors})


PAPER = Profile("paper")


def evaluate(expression: Expr, **values: Real) -> Expr:
    """Put exact numbers in for the symbols. C is 1 unless it is given."""
    require(values["n"] >= 2, f"the figures need n ≥ 2, not n = {values['n']}")
    values.setdefault("C", 1)
    if LAMBDA in expression.free_symbols:
        values["Lambda"] = capital_lambda(int(values["n"]), Fraction(values["eps"]))
    numbers = {x: sympy.sympify(values[x.name], strict=True) for x in expression.free_symbols}
    require(all(x.is_positive for x in numbers.values()), "a parameter is not positive")
    require(not any(x.has(sympy.Float) for x in numbers.values()), "give Fractions, not floats")
    return expression.xreplace(numbers)


@lru_cache(maxsize=1 << 14)
def _evaluate(profile: Profile, count: Count, values: tuple[tuple[str, Real], ...]) -> Expr:
    return evaluate(profile.expression(count), C=profile.constant, **dict(values))
