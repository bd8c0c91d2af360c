"""The tester's plan of attempts, and its one-sidedness."""

import random
from collections.abc import Callable, Iterable
from fractions import Fraction
from functools import partial
from itertools import product
from unittest.mock import patch

from ....reference import tester
from ....reference.coins import Seeded
from ....reference.counts import PAPER, Guess, capital_lambda
from ....reference.cube import variables
from ....reference.edges import Violation, is_violation
from ....reference.oracles import Function, Oracle, Table
from ....reference.practical import PRACTICAL
from ....reference.repairs import ALL_REPAIRS, Repair
from ....reference.tester import Attempt, attempts, cases, find_violation
from ...check import Check, Tally

HALF = Fraction(1, 2)


def _cases(n: int, eps: Fraction, guess: Guess) -> list[str]:
    """Section 5's conditions in whole numbers, cubed where they have n^(1/3). n is a power of 2."""
    (s, t, h, ell), log = guess, n.bit_length() - 1
    low = (Fraction(2 ** (s + 1 + ell), 2**h) * capital_lambda(n, eps) ** 13 / eps**2) ** 3 <= n
    log_m = (3 * (ell - s) - log) // 3
    first = "1.1" if Fraction(2) ** (3 * (log_m + t)) >= n * log**6 else "1.2"
    large, small = 3 * (ell - t) >= 2 * log, 3 * (ell - t) <= 2 * log
    return [first] * (large and low) + ["2"] * large + ["3"] * small


def _planned(n: int, eps: Fraction) -> list[Attempt]:
    most = capital_lambda(n, eps)
    every = product(variables(most), variables(most), variables(3 * most), range(n.bit_length()))
    return [
        Attempt(case, guess, mirrored=s < t)
        for s, t, h, ell in every
        if h > max(s, t) and 2**h * eps**2 <= 2**ell * most**11
        for guess in [Guess(max(s, t), min(s, t), h, ell)]
        for case in _cases(n, eps, guess)
    ]


def _carried_out(stop: int) -> tuple[bool, int]:
    """Stand-ins for the figures note each call, and call number `stop` finds a violation."""
    f, coins = Function(64, lambda x: 0), Seeded(0)
    profile = PRACTICAL.fixing({tester.LEAST_M: 3})  # so that all four cases occur
    plan = list(attempts(f.n, HALF, profile, ALL_REPAIRS))
    calls: list[object] = []

    def stand_in(case: str, g: Oracle, *arguments: object, **options: object) -> Violation | None:
        calls.append((case, g(0), arguments, options))
        return Violation(1, 2, 4) if len(calls) == stop + 1 else None

    names = {"case_" + case.replace(".", "_"): case for case in ("0", "1.1", "1.2", "2", "3")}
    with patch.dict(vars(tester), {name: partial(stand_in, case) for name, case in names.items()}):
        result = find_violation(f, HALF, coins, profile=profile)
    expected: list[object] = [("0", 0, (coins,), {"profile": profile})]
    for case, guess, mirrored in plan[:stop]:
        options = {"profile": profile} | ({} if case == "1.1" else {"repairs": ALL_REPAIRS})
        expected.append((case, int(mirrored), (HALF, guess, coins), options))
    swapped = 0 < stop <= len(plan) and plan[stop - 1].mirrored
    wanted = None if stop > len(plan) else Violation(1, 4, 2) if swapped else Violation(1, 2, 4)
    return (calls, result) == (expected, wanted) and len({a.case for a in plan}) == 4, len(plan)


def listed(sizes: Iterable[tuple[int, Fraction]], repairs: Repair) -> Tally:
    tally = Tally()
    for n, eps in sizes:
        same = sorted(attempts(n, eps, PAPER, repairs)) == sorted(_planned(n, eps))
        tally.record(same, f"the attempts at n = {n}, ε = {eps}")
    return tally


def plan(samples: int) -> Tally:
    sizes = ((2, Fraction(1)), (8, HALF), (4, Fraction(1, 64)))
    tally, rng = listed(sizes, ALL_REPAIRS), random.Random(0)
    for _ in range(samples):  # near the borders between the cases
        log = rng.choice([120, 121, 122])
        t = rng.randint(1, 4)
        s, ell = t + rng.randint(0, 3), 2 * log // 3 + t + rng.randint(-2, 20)
        guess = Guess(s, t, s + ell + rng.randint(63, 68), ell)
        same = list(cases(2**log, HALF, guess, PAPER)) == _cases(2**log, HALF, guess)
        tally.record(same, f"the cases at n = 2^{log}, {guess}")
    for stop in range(_carried_out(0)[1] + 2):
        tally.record(_carried_out(stop)[0], f"a violation from call {stop}")
    return tally


def one_sided(arities: Iterable[int], accepts: Callable[[Oracle, Violation], bool]) -> Tally:
    tally = Tally()
    for f in (Table(n, bits) for n in arities for bits in range(2**2**n)):
        violation = find_violation(f, HALF, Seeded(f.bits), profile=PRACTICAL)
        if violation is not None:
            tally.record(accepts(f, violation), f"{f}")
    return tally


def _swapped(f: Oracle, violation: Violation) -> bool:
    i, rising, falling = violation
    return is_violation(f, Violation(i, falling, rising))


def checks(deep: bool) -> list[Check]:
    samples = 3000 if deep else 150
    return [
        Check(
            "tester-plan",
            "The tester runs Case 0, then each case that a guess can be in, and stops at a "
            "violation",
            f"every guess at three small sizes, {samples} seeded guesses near n = 2^120, "
            "and a violation from each call at n = 64",
            partial(plan, samples),
            "the printed range of ℓ, which leaves out |I| = 1",
            partial(listed, [(2, HALF)], Repair.NONE),
        ),
        Check(
            "one-sided",
            "Each rejection by the tester comes with a true edge violation",
            "one seeded run on every function, n ≤ 3",
            partial(one_sided, [2, 3], is_violation),
            "that the two edges may be swapped",
            partial(one_sided, [2], _swapped),
        ),
    ]
