"""The tester of Section 5: Case 0, then Cases 1 to 3 under every guess, for f and for 1 − f."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from .coins import Coins
from .counts import (
    EPS,
    HIDDEN,
    LAMBDA,
    LOG,
    THIRD,
    TWO_T,
    C,
    Count,
    Guess,
    Profile,
    capital_lambda,
    root_over,
)
from .edge_tester import edge_tester
from .edges import Violation
from .errors import require
from .figures.case_0 import case_0
from .figures.case_1_1 import case_1_1, preprocessed_size
from .figures.case_1_2 import case_1_2
from .figures.case_2 import INFLUENCE, case_2
from .figures.case_3 import case_3
from .oracles import Oracle, negated
from .proved import runs_edge_tester
from .repairs import ALL_REPAIRS, Repair
from .rounding import at_least, ceil_log, floor, share

GREATEST_TWO_H = Count("Lemma 4.9: the bound on 2^h", C * HIDDEN * LAMBDA**11 / EPS**2)
LEAST_M = Count("(case11): the least m of Case 1.1", THIRD * LOG**2 / TWO_T)


class Attempt(NamedTuple):
    """One case under one guess. The guess has s ≥ t; `mirrored` means that it is run on 1 − f."""

    case: str
    guess: Guess
    mirrored: bool


def guesses(n: int, eps: Fraction, profile: Profile, repairs: Repair) -> Iterator[Guess]:
    """The guesses with s ≥ t that Lemma 4.9 can give. The query bounds hold for no others.

    The lemma bounds 2^h, up to its hidden constant, and it gives 2^(s−h) ≤ Score ≤ 1/2, so h > s.
    """
    most = capital_lambda(n, eps)
    levels = list(range(1, most + 1))
    if profile.spread is not None:  # past the first level at which sets have one variable, stop
        levels = [s for s in levels if s == 1 or root_over(n, s - 1) > 1]
    levels = _spread(levels, profile.spread)
    least_ell = 0 if Repair.SINGLE_VARIABLE in repairs else 1
    for ell in _spread(range(least_ell, n.bit_length()), profile.spread):
        two_h = floor(profile.value(GREATEST_TWO_H, n=n, eps=eps, hidden=2**ell))
        top = min(3 * most, two_h.bit_length() - 1)
        for s in levels:
            weights = range(s + 1, top + 1)  # a greater h only adds rounds
            for t in [t for t in levels if t <= s]:
                for h in weights if profile.spread is None else weights[-1:]:
                    yield Guess(s, t, h, ell)


def _spread(values: Sequence[int], count: int | None) -> list[int]:
    """All the values, or `count` of them, evenly spaced from the first to the last."""
    if count is None:
        return list(values)
    if len(values) <= count:
        return list(values)
    return [values[k * (len(values) - 1) // max(count - 1, 1)] for k in range(count)]


def cases(n: int, eps: Fraction, guess: Guess, profile: Profile) -> Iterator[str]:
    """The cases that f can be in if the guess is right. Influences are unknown, so 1 and 2 both."""
    s, t, h, ell = guess
    values = guess.values(n, eps)
    cubed = Fraction(2**ell, 2**t) ** 3  # |I|/2^t is compared with n^(2/3)
    if cubed >= n**2:
        # A variable of I has influence at least 2·2^(s−h), and Case 1 needs that to be low.
        if at_least(profile.value(INFLUENCE, **values), Fraction(2 * 2**s, 2**h)):
            large = at_least(preprocessed_size(n, guess), profile.value(LEAST_M, **values))
            yield "1.1" if large else "1.2"
        yield "2"
    if cubed <= n**2:
        yield "3"


def passes(eps: Fraction, profile: Profile) -> list[Fraction]:
    """The ε of each pass over the attempts. The last is ε itself, the only one in the paper.

    A figure compares its edges only when its loops end, however early it had a violation. So
    with `spread`, shorter passes go first, each with 4/9 of the rounds of the next.
    """
    if profile.spread is None:
        return [eps]
    greater = [eps * Fraction(3, 2) ** k for k in range(1, 2 * ceil_log(1 / eps))]
    return [value for value in reversed(greater) if value <= Fraction(1, 2)] + [eps]


def attempts(n: int, eps: Fraction, profile: Profile, repairs: Repair) -> Iterator[Attempt]:
    """All that the tester tries after Case 0, in order: a case, a guess, and whether on 1 − f."""
    for guess in guesses(n, eps, profile, repairs):
        for case in cases(n, eps, guess, profile):
            yield Attempt(case, guess, mirrored=False)
            if guess.s != guess.t:  # the guess (t, s) for f is the guess (s, t) for 1 − f
                yield Attempt(case, guess, mirrored=True)


def run_case(
    f: Oracle,
    eps: Fraction,
    case: str,
    guess: Guess,
    coins: Coins,
    profile: Profile,
    repairs: Repair,
) -> Violation | None:
    """The figure of this case, under this guess."""
    if case == "1.1":
        return case_1_1(f, eps, guess, coins, profile=profile)
    if case == "1.2":
        return case_1_2(f, eps, guess, coins, profile=profile, repairs=repairs)
    if case == "2":
        return case_2(f, eps, guess, coins, profile=profile, repairs=repairs)
    return case_3(f, eps, guess, coins, profile=profile, repairs=repairs)


def run_attempt(
    f: Oracle, eps: Fraction, attempt: Attempt, coins: Coins, profile: Profile, repairs: Repair
) -> Violation | None:
    """A violation of f from one attempt. On 1 − f, the two edges trade directions."""
    case, guess, mirrored = attempt
    if not mirrored:
        return run_case(f, eps, case, guess, coins, profile, repairs)
    if found := run_case(negated(f), eps, case, guess, coins, profile, repairs):
        return Violation(found.variable, found.anti_monotone, found.monotone)
    return None


def find_violation(
    f: Oracle,
    eps: Fraction | float | str,
    coins: Coins,
    *,
    profile: Profile,
    repairs: Repair = ALL_REPAIRS,
) -> Violation | None:
    """Theorem 1's algorithm: two edges that show that f is not unate, or None for "accept"."""
    require(hasattr(f, "n"), "f must be an oracle: wrap a callable as Function(n, callable)")
    require(isinstance(coins, Coins), "coins must be Coins, such as Seeded(0)")
    require(isinstance(profile, Profile), "profile must be the object PAPER, PRACTICAL or PROVED")
    exact_eps = share("ε", eps)
    if f.n < 2:  # every such function is unate
        return None
    if runs_edge_tester(f.n, exact_eps, profile):
        return edge_tester(f, exact_eps, coins)
    if violation := case_0(f, coins, profile=profile):
        return violation
    for pass_eps in passes(exact_eps, profile):
        for attempt in attempts(f.n, pass_eps, profile, repairs):
            if violation := run_attempt(f, pass_eps, attempt, coins, profile, repairs):
                return violation
    return None
