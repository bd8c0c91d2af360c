"""The edge tester, started afresh until a far function is rejected with a given probability.

One longer run would not do: a variable of little influence can hold it to its end.
"""

from fractions import Fraction

from .coins import Coins
from .edge_tester import edge_tester, turns_needed
from .edges import Violation
from .errors import require
from .oracles import Oracle
from .rounding import ceil, ceil_div, share


def runs_needed(confidence: Fraction | float | str) -> int:
    """The least k with 3^−k ≤ 1 − confidence."""
    odds = ceil(1 / (1 - share("the confidence", confidence, below_one=True)))
    runs = 0
    while odds > 1:
        odds, runs = ceil_div(odds, 3), runs + 1
    return runs


def queries_with_confidence(
    n: int, eps: Fraction | float | str, *, confidence: Fraction | float | str
) -> int:
    """The queries that `find_violation_with_confidence` takes to accept. It never takes more."""
    exact_eps, runs = share("ε", eps), runs_needed(confidence)
    if n < 2:
        return 0
    return 2 * runs * turns_needed(n, exact_eps)


def find_violation_with_confidence(
    f: Oracle, eps: Fraction | float | str, coins: Coins, *, confidence: Fraction | float | str
) -> Violation | None:
    """A violation or None. If f is ε-far, a violation with probability at least `confidence`."""
    require(hasattr(f, "n"), "f must be an oracle: wrap a callable as Function(n, callable)")
    require(isinstance(coins, Coins), "coins must be Coins, such as Seeded(0)")
    exact_eps, runs = share("ε", eps), runs_needed(confidence)
    if f.n < 2:  # every such function is unate
        return None
    for _ in range(runs):
        if violation := edge_tester(f, exact_eps, coins):
            return violation
    return None
