"""Figure 13 (fig:algcase3): AlgorithmCase3, for a small I."""

from fractions import Fraction

import sympy

from ..coins import Coins
from ..counts import (
    HIDDEN,
    LOG,
    PAPER,
    ROOT,
    TWO_H,
    TWO_S,
    TWO_T,
    C,
    Count,
    Guess,
    Profile,
    root_over,
)
from ..cube import variables
from ..edges import Sign, Violation, by_variable, violation_in
from ..errors import require
from ..oracles import Oracle
from ..repairs import Repair
from ..rounding import share
from .steps import search

REPEATS = Count("Figure 13, line 1", C * sympy.ceiling(TWO_T * ROOT * LOG**2 / HIDDEN))
WIDE_SEARCHES = Count("Figure 13, line 3", C * TWO_H / TWO_T * LOG**2)
SETS = Count("Figure 13, line 6", C * TWO_S / TWO_T)
NARROW_SEARCHES = Count("Figure 13, line 8", C * TWO_H / TWO_S * LOG**2)


def case_3(
    f: Oracle,
    eps: Fraction,
    guess: Guess,
    coins: Coins,
    *,
    profile: Profile = PAPER,
    repairs: Repair = Repair.NONE,
) -> Violation | None:
    """An edge violation, or None for "unate". As printed, it is always None."""
    n, values = f.n, guess.values(f.n, share("ε", eps))
    require(guess.s >= guess.t, "Case 3 needs a guess with s ≥ t")
    wide, narrow = profile.count(WIDE_SEARCHES, **values), profile.count(NARROW_SEARCHES, **values)
    for _ in range(profile.count(REPEATS, **values)):  # line 1
        pool = coins.subset(variables(n), root_over(n, guess.t))  # line 2
        found = search(f, pool, wide, coins, profile)  # lines 3 and 4
        a = by_variable(f, found, Sign.ANTI_MONOTONE)  # line 5
        found = []
        for _ in range(profile.count(SETS, **values)):  # line 6
            part = coins.subset(pool, root_over(n, guess.s))  # line 7
            found += search(f, part, narrow, coins, profile)  # lines 8 and 9
        b = by_variable(f, found, Sign.MONOTONE)  # line 10
        if violation := violation_in(b, a if Repair.CASE_3_MEETS in repairs else {}):  # line 11
            return violation
    return None  # line 12
