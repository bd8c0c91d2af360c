"""Figure 12 (fig:algcase2): AlgorithmCase2, for a large I of high influence."""

from fractions import Fraction

import sympy

from ..coins import Coins
from ..counts import (
    EPS,
    HIDDEN,
    LAMBDA,
    LOG,
    PAPER,
    ROOT,
    THIRD,
    C,
    Count,
    Guess,
    Profile,
    evaluate,
    root_over,
)
from ..cube import Edge, Variables, variables
from ..edges import Sign, Violation, by_variable, violation_in
from ..oracles import Oracle
from ..repairs import Repair
from ..rounding import ceil, ceil_div, share
from .find_hi_inf import find_hi_inf
from .steps import search

HALF_HIDDEN = sympy.Symbol("half_hidden", positive=True)  # |I*|
POOL_SIZE = THIRD**2

REPEATS = Count("Figure 12, line 1", C)
MISSED = Count("Figure 12, line 2: k", HALF_HIDDEN / (THIRD * LOG))
INFLUENCE = Count("(eq:high-inf): α", EPS**2 * THIRD / (HIDDEN * LAMBDA**13))
SEARCHES = Count("Figure 12, lines 4 and 8", C * ROOT * LAMBDA**14 / EPS**2)


def search_subsets(
    f: Oracle, pool: Variables, level: int, rounds: int, coins: Coins, profile: Profile
) -> list[Edge]:
    """One search each on `rounds` uniform subsets of `pool` of size ⌈√n/2^`level`⌉."""
    found: list[Edge] = []
    for _ in range(rounds):
        found += search(f, coins.subset(pool, root_over(f.n, level)), 1, coins, profile)
    return found


def case_2(
    f: Oracle,
    eps: Fraction,
    guess: Guess,
    coins: Coins,
    *,
    profile: Profile = PAPER,
    repairs: Repair = Repair.NONE,
) -> Violation | None:
    """An edge violation, or None for "unate"."""
    n, values = f.n, guess.values(f.n, share("ε", eps))
    alpha = profile.value(INFLUENCE, **values)
    rounds = profile.count(SEARCHES, **values)
    for _ in range(profile.count(REPEATS, **values)):  # line 1
        pool = coins.subset(variables(n), ceil(evaluate(POOL_SIZE, n=n)))  # line 2
        k = profile.count(MISSED, n=n, half_hidden=ceil_div(2**guess.ell, 2))
        # line 3
        b = sorted(find_hi_inf(f, pool, k, alpha, coins, profile=profile, repairs=repairs).edges)
        found = search_subsets(f, pool, guess.s, rounds, coins, profile)  # lines 4 to 6
        a_plus = by_variable(f, found, Sign.MONOTONE)  # line 7
        found = search_subsets(f, pool, guess.t, rounds, coins, profile)  # lines 8 to 10
        a_minus = by_variable(f, found, Sign.ANTI_MONOTONE)  # line 11
        rising = a_plus | by_variable(f, b, Sign.MONOTONE)  # line 12, with B from line 3
        falling = a_minus | by_variable(f, b, Sign.ANTI_MONOTONE)
        if violation := violation_in(rising, falling):
            return violation
    return None  # line 13
