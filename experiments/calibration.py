"""Choose the `practical` constants: the cheapest candidate that never misses a training function.

experiments/held_out.py measures the choice on other functions and seeds.
"""

import random
import sys
from collections.abc import Iterator
from fractions import Fraction
from itertools import product

from sympy import Rational

from unateness.reference import (
    PRACTICAL,
    Coins,
    Counted,
    Function,
    Oracle,
    Seeded,
    Table,
    Violation,
    distance_to_unate,
    find_violation,
)
from unateness.reference.counts import Profile
from unateness.reference.figures import case_3

from .families.band import Band
from .families.simple import Junta, ParityOfMajorities
from .scaling.runs import modelled, plain

RUNS = 100


def candidates() -> Iterator[Profile]:
    for spread, repeats, searches in product((2, 3), (1, 2, 3), (16, 8, 4)):
        factors = {
            case_3.REPEATS: repeats,
            case_3.WIDE_SEARCHES: Rational(1, searches),
            case_3.NARROW_SEARCHES: Rational(1, searches),
        }
        name = f"spread {spread}, Case 3: repeats × {repeats}, searches × 1/{searches}"
        yield Profile(name, {**PRACTICAL.factors, **factors}, spread)


def training() -> Iterator[tuple[str, Oracle, Fraction]]:
    """Tables of 5 and 6 variables, and families at sizes that the measurement does not use."""
    rng = random.Random(0)
    families = {
        "one binate variable of 20,000": Band(20_000, 0, 1, Fraction(1, 2)),
        "one binate variable, junta": Junta(600, 0, Table(4, 0xD580)),
        "XOR of 2": Junta(600, 0, Table(2, 0x6)),
        "parity of 2 majorities": ParityOfMajorities(300, 0, 2, 75),
        "6 binate variables": Band(80, 0, 6, Fraction(1, 4)),
        "band": Band(48, 0),
    }
    yield from ((name, f, f.distance) for name, f in families.items())
    for n, sparseness in product((5, 6), (1, 2, 3, 4)):
        bits = sum((rng.getrandbits(sparseness) == 0) << x for x in range(2**n))
        if distance := distance_to_unate(Table(n, bits)):
            yield str(Table(n, bits)), Table(n, bits), distance


def accepting_cost(profile: Profile) -> int:
    f = Counted(Function(100, lambda x: 0))
    find_violation(f, "1/2", Seeded(0), profile=profile)
    return f.queries


def rejects(f: Oracle, eps: Fraction, profile: Profile, seed: int) -> bool:
    def run(g: Oracle, coins: Coins) -> Violation | None:
        return find_violation(g, eps, coins, profile=profile)

    return (modelled(run, f, seed) if isinstance(f, Band) else plain(run, f, seed)).found


def first_failure(profile: Profile) -> str | None:
    for name, f, distance in training():
        if not all(rejects(f, distance, profile, seed) for seed in range(RUNS)):
            return name
    return None


def main() -> int:
    for cost, name, profile in sorted((accepting_cost(p), p.name, p) for p in candidates()):
        failure = first_failure(profile)
        print(
            f"{name}: {cost} queries, {f'fails on {failure}' if failure else 'chosen'}", flush=True
        )
        if failure is None:
            return (
                0
                if (profile.factors, profile.spread) == (PRACTICAL.factors, PRACTICAL.spread)
                else 1
            )
    return 1


if __name__ == "__main__":
    sys.exit(main())
