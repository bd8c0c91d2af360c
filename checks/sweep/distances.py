"""How many values of each function of n ≤ 4 must change to make it monotone, or unate."""

from collections.abc import Callable, Iterable
from functools import cache, partial

from ..check import Check, Tally
from .inputs import SMALL
from .small import every
from .sweeps import DISTANCE, PlainFunctions
from .ties import compare, tie_checks, tie_ids
from .words import Array


@cache
def flips_to_monotone(n: int) -> Array:
    return every(n).flips_to_monotone()


@cache
def flips_to_unate(n: int) -> Array:
    return every(n).flips_to_unate()


def agree(arities: Iterable[int], flips: Callable[[int], Array] = flips_to_monotone) -> Tally:
    """The reference finds its distances by matchings, and so shares nothing with the kernel."""
    tally = Tally()
    for n in arities:
        plain = PlainFunctions(n, every(n).tables)
        compare(tally, plain, flips(n), plain.flips_to_monotone())
    return tally


def checks(deep: bool) -> list[Check]:
    return [
        Check(
            "distance-tables",
            "The kernel for the distance to monotone agrees with the reference",
            "every function, n ≤ 4",
            partial(agree, SMALL),
            "the distance to unate in its place",
            partial(agree, [2], flips_to_unate),
            tie_ids("distance"),
        ),
        *tie_checks("distance", "the distance to unate", DISTANCE, deep, slow_plain=True),
    ]
