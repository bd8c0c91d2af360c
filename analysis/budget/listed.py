"""The bound on each attempt of the tester, and their sum over a list of attempts."""

from collections.abc import Mapping
from fractions import Fraction
from functools import cache
from typing import NamedTuple

import sympy

from ...checks.paper.costs import Costs
from ...reference.counts import LOG, Profile, capital_lambda, root_over
from ...reference.figures.case_1_1 import preprocessed_size
from ...reference.figures.find_revealing import (
    DELTA_1,
    ETA,
    ETA_1,
    GAMMA_1,
    PARTITIONS,
    POINTS,
    SIGMA,
)
from ...reference.repairs import ALL_REPAIRS
from ...reference.rounding import Expr, Real, ceil, ceil_div, ceil_log
from ...reference.tester import Attempt, attempts, passes

CASES = ("0", "1.1", "1.2", "2", "3")


class Share(NamedTuple):
    """What one case adds: how often it is run, and a bound on the queries of all those runs."""

    attempts: int = 0
    queries: int = 0


Budget = dict[str, Share]


def total(budget: Budget) -> int:
    return sum(share.queries for share in budget.values())


class _AnyCosts(Costs):
    """`Costs`, also for a profile in which Figure 10 has less than one point before rounding."""

    def find_hi_inf(self, size: Expr, m: Expr, alpha: Expr) -> Expr:
        """Rounding adds at most one point to each round of each of the at most |S| + 1 calls."""
        least = self._value(POINTS).subs(SIGMA, 1)  # a round with σ* > 1 is skipped
        is_needed = sympy.ceiling(sympy.Max(0, 1 - least))
        check = self.check_revealing(self._value(GAMMA_1), self._value(DELTA_1))
        point = self._count(PARTITIONS, {ETA: self._value(ETA_1)}) * check
        rounding = (size + 1) * (sympy.ceiling(LOG) + 1) * point
        return super().find_hi_inf(size, m, alpha) + is_needed * rounding


@cache
def _expression(profile: Profile, case: str) -> Expr:
    return getattr(_AnyCosts(profile), f"case_{case.replace('.', '_')}")()


def _value(expression: Expr, values: Mapping[str, Real]) -> Expr:
    """SymPy's own ceiling gives up on a large irrational number."""
    if expression.is_Symbol:
        return sympy.sympify(values[expression.name], strict=True)
    parts = [_value(part, values) for part in expression.args]
    if isinstance(expression, sympy.ceiling):
        return sympy.Integer(ceil(parts[0]))
    return expression.func(*parts) if parts else expression


def cost(profile: Profile, case: str, n: int, eps: Fraction, /, **values: Real) -> int:
    """The bound of `Costs` on one run of a case, with hidden constants 1."""
    values = {"n": n, "eps": eps, "Lambda": capital_lambda(n, eps), "C": 1, **values}
    return ceil(_value(_expression(profile, case), values))


def attempt_cost(profile: Profile, n: int, eps: Fraction, attempt: Attempt) -> int:
    case, guess, _ = attempt
    values = guess.values(n, eps) | {"half_hidden": ceil_div(2**guess.ell, 2)}
    if case == "1.1":
        values["m"] = preprocessed_size(n, guess)
    elif case == "1.2":
        values["m"] = min(preprocessed_size(n, guess), root_over(n, guess.t))
    return cost(profile, case, n, eps, **values)


def scales(n: int) -> list[int]:
    """Those of Case 0."""
    return [2**j for j in range(1, max(1, ceil_div(ceil_log(n), 2)) + 1)]


def listed_budget(profile: Profile, n: int, eps: Fraction) -> Budget:
    """Attempt by attempt, for a profile or a size that has few."""
    budget = dict.fromkeys(CASES, Share())
    if n < 2:
        return budget
    budget["0"] = Share(1, sum(cost(profile, "0", n, eps, scale=scale) for scale in scales(n)))
    for pass_eps in passes(eps, profile):
        for attempt in attempts(n, pass_eps, profile, ALL_REPAIRS):
            runs, queries = budget[attempt.case]
            queries += attempt_cost(profile, n, pass_eps, attempt)
            budget[attempt.case] = Share(runs + 1, queries)
    return budget
