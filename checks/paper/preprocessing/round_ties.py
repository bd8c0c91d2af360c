"""The checks that tie `round_tables` to the reference: its arithmetic, and its cut of orderings."""

import random
from collections import Counter
from collections.abc import Iterable, Mapping
from fractions import Fraction
from functools import cache, partial
from typing import NamedTuple, TypeVar

from ....reference.cube import Variable, Variables, variables
from ....reference.definitions.persistence import persistent_share
from ....reference.edges import influence
from ....reference.oracles import Table
from ....reference.running.laws import check_persistence_law, preprocess_law, probability
from ...check import Check, Tally
from ...sweep.inputs import SMALL, Order, all_orderings, increasing_orderings
from ...sweep.small import every
from ...sweep.symmetry import moved_points
from ...sweep.words import Array
from .one_round import Round, Search, searches, ways_of_a_round
from .round_tables import Laws

T = TypeVar("T")
XI = Fraction(1, 2)


def _entry(law: Mapping[T, Array], group: int, unit: int) -> dict[T, Fraction]:
    return {outcome: Fraction(row[group], unit) for outcome, row in law.items() if row[group]}


def _is_unsteady(f: Table, xi: Fraction, left: Variables) -> bool:
    return 1 - persistent_share(f, left) > xi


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
            unsteady = partial(_is_unsteady, f, plain_xi)
            failure = Fraction(laws.failure(order)[group], laws.unit ** len(order))
            holds = (
                call == check_persistence_law(f, order, plain_xi)
                and kept == preprocess_law(f, order, plain_xi)
                and failure == probability(kept, unsteady)
                and steady == 2**n * persistent_share(f, order)
                and all(row[group] == 2**n * influence(f, i) for i, row in rounds.sensitive.items())
            )
            tally.record(holds, f"{f}, order {order}")
    return tally


class _Renaming(NamedTuple):
    """Variable i becomes `names[i − 1]`. The placeholder is last."""

    names: Order

    def of(self, i: Variable | None) -> Variable | None:
        return None if i is None else self.names[i - 1]

    def ordering(self, order: Order) -> Order:
        return tuple(self.names[i - 1] for i in order)


def _increasing(n: int, order: Order) -> tuple[Order, _Renaming]:
    """The increasing ordering of the same set, and the renaming that turns it into this one."""
    real = [i for i in order if i <= n]
    new = dict(zip(sorted(real), real, strict=True))
    names = tuple(new.get(i, i) for i in variables(n + 1))
    return tuple(names.index(i) + 1 for i in order), _Renaming(names)


@cache
def _search_follows(n: int, searched: Order, rename: _Renaming) -> bool:
    """The runs along the renamed ordering are the runs along this one, at the renamed points."""
    moved = moved_points(n, rename.names, 0)
    renamed = {
        rename.of(found): {
            Search(tuple((moved[x], value) for x, value in run.answers), run.queries): times
            for run, times in runs.items()
        }
        for found, runs in searches(n, searched).items()
    }
    return renamed == searches(n, rename.ordering(searched))


def renaming(arities: Iterable[int], *, results: bool = True) -> Tally:
    """A round under any ordering is a round under an increasing one, branch for branch."""
    tally = Tally()
    for n in arities:
        for order in all_orderings(n + 1):
            increasing, rename = _increasing(n, order)
            ways, renamed = ways_of_a_round(n, increasing), Counter[Round]()
            for (searched, found, result, odds), times in ways.items():
                returned = rename.of(result) if results else result
                renamed[Round(rename.ordering(searched), rename.of(found), returned, odds)] += times
            holds = renamed == ways_of_a_round(n, order)
            holds &= all(_search_follows(n, way.searched, rename) for way in ways)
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
