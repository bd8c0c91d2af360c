"""Figure 7 (fig:algcase21): AlgorithmCase1.2, for a large I of low influence and a small m."""

from fractions import Fraction

from ..coins import Coins
from ..counts import (
    EPS,
    LAMBDA,
    LOG,
    PAPER,
    THIRD,
    TWO_H,
    TWO_S,
    TWO_T,
    C,
    Count,
    Guess,
    M,
    Profile,
    root_over,
)
from ..cube import variables
from ..edges import Sign, Violation, by_variable, violation_in
from ..oracles import Oracle
from ..repairs import Repair
from ..rounding import share
from .case_1_1 import preprocessed_size
from .steps import draw_preprocessed, search

REPEATS = Count("Figure 7, line 1", C)
WIDE_SEARCHES = Count("Figure 7, line 3", C * THIRD**2 * LAMBDA**11 * LOG**2 / EPS**2)
SETS = Count("Figure 7, line 6", C * THIRD * LOG**3 / (M * TWO_T))
NARROW_SEARCHES = Count("Figure 7, line 8", C * TWO_H / TWO_S * LOG)


def case_1_2(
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
    p = root_over(n, guess.t) + (0 if Repair.SET_SIZE in repairs else 1)
    m = min(preprocessed_size(n, guess), p)  # m ≤ p is only true for large n
    xi = Fraction(1, 2**guess.s)
    for _ in range(profile.count(REPEATS, **values)):  # line 1
        pool = coins.subset(variables(n), p)  # line 2
        found = search(f, pool, profile.count(WIDE_SEARCHES, **values), coins, profile)  # 3 and 4
        a = by_variable(f, found, Sign.ANTI_MONOTONE)  # line 5
        found = []
        for _ in range(profile.count(SETS, m=m, **values)):  # line 6
            kept = draw_preprocessed(f, pool, m, xi, coins, profile)  # line 7
            rounds = profile.count(NARROW_SEARCHES, **values)
            found += search(f, kept | {n + 1}, rounds, coins, profile)  # lines 8 and 9
        b = by_variable(f, found, Sign.MONOTONE)  # line 10
        if violation := violation_in(b, a):  # line 11
            return violation
    return None  # line 12
