"""O(·), Ω(·) and Õ(·) inequalities, as linear arithmetic over exponents.

Take logarithms and drop additive constants: a product becomes a sum, and a sum a maximum. Each
symbol becomes its exponent, and a ≲ b, which means a = O(b), becomes a linear inequality. All are
homogeneous, so an implication between them survives the constants that were dropped (Farkas).
"""

from collections.abc import Sequence
from fractions import Fraction
from functools import reduce
from typing import Any, NamedTuple

import sympy
import z3

from ....reference.counts import EPS, LAMBDA, LOG, C, N
from ....reference.rounding import Expr, Real
from ..proof import Formula, Obligation, solve


def exponent(term: Real) -> Any:
    """log term, up to an additive constant, for a term built from positive parts."""
    term = sympy.S(term)
    if term == C or (term.is_number and term.is_positive):
        return z3.RealVal(0)
    if term == LOG or (term.is_Symbol and term.is_positive):
        return z3.Real(str(term))
    if term.is_Pow and term.exp.is_Rational:
        return z3.Q(term.exp.p, term.exp.q) * exponent(term.base)
    if term.is_Mul:
        return z3.Sum([exponent(factor) for factor in term.args])
    if term.is_Add or term.func in (sympy.Max, sympy.ceiling):
        parts = (*term.args, 1) if term.func is sympy.ceiling else term.args
        return reduce(lambda a, b: z3.If(a >= b, a, b), map(exponent, parts))
    if term.func is sympy.Min:
        return reduce(lambda a, b: z3.If(a <= b, a, b), map(exponent, term.args))
    raise TypeError(f"{term} has no exponent")


class AtMost(NamedTuple):
    """small = O(large)."""

    small: Real
    large: Real

    @property
    def formula(self) -> Formula:
        return exponent(self.small) <= exponent(self.large)


def about(a: Real, b: Real) -> list[AtMost]:
    """a = Θ(b)."""
    return [AtMost(a, b), AtMost(b, a)]


# True of every n ≥ 2, 0 < ε ≤ 1 and Λ = ⌈2 log(n/ε)⌉.
ALWAYS = [
    AtMost(1, LOG),
    AtMost(EPS, 1),
    AtMost(LOG, LAMBDA),
    AtMost(LOG**1000, N),
    AtMost(LAMBDA**1000, N / EPS),
]


def _hypotheses(given: Sequence[AtMost]) -> list[Formula]:
    return [condition.formula for condition in (*ALWAYS, *given)]


def prove(text: str, claim: AtMost, given: Sequence[AtMost], *, spare: Expr = LAMBDA) -> Obligation:
    """The claim follows, and its false twin, which is stronger by the factor `spare`, does not."""
    twin = AtMost(claim.small * spare, claim.large)
    return Obligation(text, _hypotheses(given), claim.formula, twin.formula)


def violating_regime(
    claim: AtMost, given: Sequence[AtMost], symbols: Sequence[Expr]
) -> dict[Expr, Fraction] | None:
    """Each symbol as a power of n, such that the claim fails by a power of n: not even Õ(·) holds.

    None if there is no such regime. An undecided problem raises.
    """
    scale = [exponent(N) == 1, exponent(LOG) == 0, exponent(LAMBDA) == 0]
    answer, solver = solve(*_hypotheses(given), *scale, z3.Not(claim.formula))
    if answer == z3.unknown:
        raise TimeoutError("the solver gave no answer")
    if answer == z3.unsat:
        return None
    return {x: solver.model().eval(exponent(x), True).as_fraction() for x in symbols}
