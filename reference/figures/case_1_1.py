"""Figure 6 (fig:algcase1-1): AlgorithmCase1.1, for a large I of low influence and a large m."""

from fractions import Fraction

from ..coins import Coins
from ..counts import EPS, HIDDEN, LAMBDA, PAPER, THIRD, TWO_S, C, Count, Guess, Profile, evaluate
from ..cube import variables
from ..edges import Sign, Violation, by_variable, violation_in
from ..errors import require
from ..oracles import Oracle
from ..rounding import floor, share
from .steps import draw_preprocessed, search

REPEATS = Count("Figure 6, line 1", C)
SEARCHES = Count("Figure 6, lines 3 and 6: q", C * THIRD**2 * LAMBDA**13 / EPS**2)
M_BOUND = HIDDEN / (TWO_S * THIRD)


def preprocessed_size(n: int, guess: Guess) -> int:
    """The m of Case 1: the greatest power of 2 up to ξ|I|/n^(1/3), where ξ = 1/2^s."""
    most = floor(evaluate(M_BOUND, n=n, hidden=2**guess.ell, two_s=2**guess.s))
    require(most >= 1, "Case 1 needs a guess with 2^ell / 2^s ≥ n^(1/3)")
    return 1 << (most.bit_length() - 1)


def case_1_1(
    f: Oracle, eps: Fraction, guess: Guess, coins: Coins, *, profile: Profile = PAPER
) -> Violation | None:
    """An edge violation, or None for "unate"."""
    n, values = f.n, guess.values(f.n, share("ε", eps))
    m, xi = preprocessed_size(n, guess), Fraction(1, 2**guess.s)
    q = profile.count(SEARCHES, **values)
    for _ in range(profile.count(REPEATS, **values)):  # line 1
        kept = draw_preprocessed(f, variables(n), m, xi, coins, profile)  # line 2
        found = search(f, kept | {n + 1}, q, coins, profile)  # lines 3 and 4
        a = by_variable(f, found, Sign.ANTI_MONOTONE)  # line 5
        found = search(f, kept | {n + 1}, q, coins, profile)  # lines 6 and 7
        b = by_variable(f, found, Sign.MONOTONE)  # line 8
        if violation := violation_in(b, a):  # line 9
            return violation
    return None  # line 10
