"""The sizes m and p of Case 1, and the n that the case needs."""

from fractions import Fraction
from functools import partial
from math import isqrt

from ...reference.counts import LAMBDA, PAPER, Guess, capital_lambda, evaluate
from ...reference.definitions.scores import companions
from ...reference.figures.case_1_1 import preprocessed_size
from ...reference.figures.case_2 import INFLUENCE
from ...reference.repairs import Repair
from ...reference.rounding import at_least, floor
from ...reference.tester import GREATEST_TWO_H, cases
from ..check import Check, Tally

HALF = Fraction(1, 2)
LEAST_N = 32_400**3  # a little below 2^45
OCCUPIED_N = 2**46
CROWDED_N = 15 * 2**70  # here m can still be above p


def _lightest(n: int, s: int, ell: int) -> Guess:
    """The guess with t = 1 and the greatest h that Lemma 4.9 allows with c = 1, at ε = 1/2."""
    two_h = floor(PAPER.value(GREATEST_TWO_H, n=n, eps=HALF, hidden=2**ell))
    return Guess(s, 1, two_h.bit_length() - 1, ell)


def thresholds(least_n: int = LEAST_N) -> Tally:
    """Case 1 needs 2^(s+1) ≤ 2^h · α, and that product is at most n^(1/3)/Λ², whatever ε and |I|.

    It grows with n and falls with Λ, and n² ≤ 2^Λ. So each Λ is tried at its greatest n.
    """
    tally, room = Tally(), GREATEST_TWO_H.printed * INFLUENCE.printed
    for lam in range(2, capital_lambda(least_n, Fraction(1)) + 1):
        greatest = evaluate(room.subs(LAMBDA, lam), n=min(isqrt(2**lam), least_n - 1))
        tally.record(not at_least(greatest, 4), f"Λ = {lam}")
    occupied = _lightest(OCCUPIED_N, s=1, ell=46)
    tally.record(
        any(case.startswith("1") for case in cases(OCCUPIED_N, HALF, occupied, PAPER)), "n = 2^46"
    )
    crowded = _lightest(CROWDED_N, s=1, ell=62)
    m, p = preprocessed_size(CROWDED_N, crowded), companions(CROWDED_N, 1, Repair.NONE) + 1
    tally.record("1.2" in cases(CROWDED_N, HALF, crowded, PAPER) and m > p, "n = 15·2^70")
    tally.measured = {
        "no guess is in Case 1 below": f"n = {least_n:,}",
        "in Case 1 at n = 2^46, ε = 1/2": f"{occupied}",
        "in Case 1.2 at n = 15·2^70, ε = 1/2": f"{crowded}, with m = {m:,} and p = {p:,}",
    }
    return tally


def checks(deep: bool) -> list[Check]:
    return [
        Check(
            "case-1-thresholds",
            "With c = 1, Case 1 is empty up to nearly 2^45, and m can exceed p up to nearly 2^74",
            "every ε and guess below n = 32400³, and one guess each at n = 2^46 and 15·2^70",
            thresholds,
            "that the same bound excludes n = 32400³",
            partial(thresholds, LEAST_N + 1),
        ),
    ]
