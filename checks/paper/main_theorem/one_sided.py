"""The tester's one-sidedness under `practical`, of which no theorem speaks."""

from collections.abc import Callable, Iterable
from fractions import Fraction
from functools import partial

from ....reference.coins import Seeded
from ....reference.edges import Violation, is_violation
from ....reference.oracles import Oracle, Table
from ....reference.practical import PRACTICAL
from ....reference.tester import find_violation
from ...check import Check, Tally

HALF = Fraction(1, 2)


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
    return [
        Check(
            "one-sided",
            "Each rejection by the tester comes with a true edge violation",
            "one seeded run on every function, n ≤ 3",
            partial(one_sided, [2, 3], is_violation),
            "that the two edges may be swapped",
            partial(one_sided, [2], _swapped),
        ),
    ]
