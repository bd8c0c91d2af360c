"""The checks that tie `round_tables` to the reference: its arithmetic, and its cut of orderings."""

import random
from collections import Counter
from collections.abc import Iterable, Mapping
from fractions import Fraction
from functools import cache, partial
from typing import TypeVar

from ....reference.cube import flip, points
from ....reference.definitions.persistence import persistent_share
from ....reference.edges import influence
from ....reference.laws import check_persistence_law, preprocess_law
from ....reference.oracles import Table
from ...check import Check, Tally
from ...sweep.inputs import SMALL, Order, all_orderings, increasing_orderings
from ...sweep.small import every
from ...sweep.words import Array
from .round_tables import Branch, Laws, round_branches

T = TypeVar("T")
XI = Fraction(1, 2)


def _entry(law: Mapping[T, Array], group: int, unit: int) -> dict[T, Fraction]:
    return {outcome: Fraction(row[group], unit) for outcome, row in law.items() if row[group]}


def arithmetic(samples: Mapping[int, int | None], plain_xi: Fraction = XI) -> Tally:
    """The tables against the plain laws: on so many seeded inputs for each n, or on all."""
    tally = Tally()
    for n, count in samples.items():
        laws, rng, orders = Laws(n, XI), random.Random(n), list(increasing_orderings(n))
        functions = range(len(every(n)))
        if count is None:
            cases = [(bits, order) for bits in functions for order in orders]
        else:
            cases = [(rng.choice(functions), rng.choice(orders)) for _ in range(count)]
        for bits, order in cases:
            f, rounds, group = Table(n, bits), laws.rounds, laws.rounds.group[bits]
            call = _entry(laws.call(order), group, laws.unit)
            kept = _entry(laws.kept(order), group, laws.unit ** len(order))
            steady = 2**n - int(rounds.unsteady[frozenset(order)][group])
            holds = (
                call == check_persistence_law(f, order, plain_xi)
                and kept == preprocess_law(f, order, plain_xi)
                and steady == 2**n * persistent_share(f, order)
                and all(row[group] == 2**n * influence(f, i) for i, row in rounds.sensitive.items())
            )
            tally.record(holds, f"{f}, order {order}")
    return tally


def _renamed(n: int, order: Order, *, results: bool) -> Counter[Branch]:
    """The branches of the increasing ordering of the same set, with variables renamed to fit."""
    real = [i for i in order if i <= n]
    names = dict(zip(sorted(real), real, strict=True))
    back = {new: old for old, new in names.items()}
    members = [[i for i in range(1, n + 1) if x >> (i - 1) & 1] for x in points(n)]
    moved = [flip(n, 0, [names.get(i, i) for i in ones]) for ones in members]
    renamed: Counter[Branch] = Counter()
    for branch, times in _cached_branches(n, tuple(back.get(i, i) for i in order)).items():
        answers = tuple((moved[x], value) for x, value in branch.answers)
        result = names[branch.result] if branch.result is not None and results else branch.result
        renamed[Branch(answers, result, branch.queries, branch.odds)] += times
    return renamed


_cached_branches = cache(round_branches)


def renaming(arities: Iterable[int], *, results: bool = True) -> Tally:
    """A round under any ordering is a round under an increasing one, branch for branch."""
    tally = Tally()
    for n in arities:
        for order in all_orderings(n + 1):
            holds = round_branches(n, order) == _renamed(n, order, results=results)
            tally.record(holds, f"n = {n}, order {order}", len(every(n)))
    return tally


def checks(deep: bool) -> list[Check]:
    samples = {2: None, 3: None, 4: 2000} if deep else {2: None, 3: 40, 4: 20}
    scope = "; ".join(
        f"{k or 'all'} {'seeded ' * bool(k)}inputs at n = {n}" for n, k in samples.items()
    )
    return [
        Check(
            "round-tables",
            "The tables for all functions agree with the plain laws and definitions",
            scope,
            partial(arithmetic, samples),
            "the plain laws at another ξ",
            partial(arithmetic, {2: 20}, XI / 2),
        ),
        Check(
            "round-symmetry",
            "Renaming variables turns any ordering into an increasing one, and changes no round",
            "every function and ordering, n ≤ 4",
            partial(renaming, SMALL),
            "renaming the points, but not the variable returned",
            partial(renaming, [2], results=False),
        ),
    ]
