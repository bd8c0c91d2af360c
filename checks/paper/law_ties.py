"""The exact laws against the figures themselves, run on every outcome of their coins.

The laws treat the number of rounds as a parameter, so they are compared at small ones. At the
paper's counts, only the number itself is compared.
"""

from collections.abc import Callable, Iterable
from fractions import Fraction
from functools import partial

from ...reference.coins import Coins, Recorded, Seeded
from ...reference.counts import PAPER, Count, Profile
from ...reference.cube import Point, Variable, flip, points
from ...reference.figures.ae_search import DRAWS, ae_search, candidates
from ...reference.figures.check_persistence import ROUNDS, check_persistence
from ...reference.figures.preprocess import preprocess
from ...reference.oracles import Counted, Function, Oracle
from ...reference.running.laws import (
    ae_search_law,
    candidates_law,
    check_persistence_law,
    law_of,
    preprocess_law,
)
from ..check import Check, Tally
from ..sweep.inputs import Order, all_orderings, all_sets
from ..sweep.small import check_all

XI = Fraction(1, 2)
Sizes = Iterable[tuple[int, int, int]]  # n, rounds, and the greatest |S|


def _profiles(count: Count, rounds: int, extra: int) -> tuple[Profile, Profile]:
    return PAPER.fixing({count: rounds}), PAPER.fixing({count: rounds + extra})


def ae_search_tie(sizes: Sizes, extra: int = 0) -> Tally:
    def holds(x: Point, given: Order, rounds: int, run: Profile, law: Profile, f: Oracle) -> bool:
        def checked_run(coins: Coins) -> Variable | None:
            counted = Counted(f)
            i = ae_search(counted, x, given, coins, profile=run)
            valid = i is None or (i in given and f(flip(f.n, x, [i])) != f(x))
            return i if valid and counted.queries <= rounds + 2 else 0  # 0 is in no law

        common = law_of(lambda coins: candidates(f, x, f(x), given, coins, run))
        return common == candidates_law(f, x, given, profile=law) and law_of(
            checked_run
        ) == ae_search_law(f, x, given, profile=law)

    tally = Tally()
    for n, rounds, largest in sizes:
        profiles = _profiles(DRAWS, rounds, extra)
        for given, x in ((s, x) for s in all_sets(n + 1) if len(s) <= largest for x in points(n)):
            claim = partial(holds, x, given, rounds, *profiles)
            check_all(tally, n, claim, f"x = {x}, S = {given}, L = {rounds}")
    return tally


def rounds_tie(
    figure: Callable[..., object], model: Callable[..., object], sizes: Sizes, extra: int = 0
) -> Tally:
    def holds(order: Order, run: Profile, law: Profile, f: Oracle) -> bool:
        enumerated = law_of(lambda coins: figure(f, order, XI, coins, profile=run))
        return enumerated == model(f, order, XI, profile=law)

    tally = Tally()
    for n, rounds, largest in sizes:
        profiles = _profiles(ROUNDS, rounds, extra)
        for order in (order for order in all_orderings(n + 1) if len(order) <= largest):
            check_all(tally, n, partial(holds, order, *profiles), f"order {order}, {rounds} rounds")
    return tally


def round_counts(arities: Iterable[int], extra: int = 0) -> Tally:
    """On a constant function no figure stops early, and each round draws one subset."""
    tally = Tally()
    for n in arities:
        f, given = Function(n, lambda _: 0), [1, 2]
        for figure, run, count in (
            (14, partial(ae_search, f, 0, given), DRAWS),
            (2, partial(check_persistence, f, given, XI), ROUNDS),
            (3, partial(preprocess, f, given, XI), ROUNDS),
        ):
            run(coins := Recorded(Seeded(n)))
            rounds = sum(draw.kind == "subset" for draw in coins.draws)
            holds = rounds == PAPER.count(count, n=n, xi=XI) + extra
            tally.record(holds, f"Figure {figure}, n = {n}")
    return tally


def _scope(sizes: Sizes) -> str:
    cases = (
        f"n = {n} with {rounds} round{'s' * (rounds > 1)}"
        + (f" and |S| ≤ {most}" if most <= n else "")
        for n, rounds, most in sizes
    )
    return "every function and input: " + "; ".join(cases)


def checks(deep: bool) -> list[Check]:
    searches = [(2, 4, 3), (3, 3, 4), (4, 2, 4)] if deep else [(2, 4, 3), (3, 2, 4)]
    calls = [(2, 3, 3), (3, 2, 2)] if deep else [(2, 2, 3)]
    removals = [(2, 1, 3), (2, 2, 2), (3, 1, 2)] if deep else [(2, 1, 3)]
    arities = [*range(2, 65), 256] if deep else [2, 3, 4, 5, 8, 13, 21, 56]
    one_more, counted = "the law for one round more", ("round-counts",)
    return [
        Check(
            "round-counts",
            "At the paper's counts, Figures 2, 3 and 14 make as many rounds as their laws take",
            f"a run on a constant for each of {len(arities)} values of n up to {arities[-1]}",
            partial(round_counts, arities),
            "one round more",
            partial(round_counts, [2], extra=1),
        ),
        Check(
            "ae-search-law",
            "AE-Search has the modelled law, valid outputs and at most L + 2 queries",
            _scope(searches),
            partial(ae_search_tie, searches),
            one_more,
            partial(ae_search_tie, [(2, 1, 2)], extra=1),
            counted,
        ),
        Check(
            "check-persistence-law",
            "CheckPersistence has the law of the first hit in independent rounds",
            _scope(calls),
            partial(rounds_tie, check_persistence, check_persistence_law, calls),
            one_more,
            partial(rounds_tie, check_persistence, check_persistence_law, [(2, 1, 1)], extra=1),
            counted,
        ),
        Check(
            "preprocess-law",
            "Preprocess has the law of a chain that removes one variable a call",
            _scope(removals),
            partial(rounds_tie, preprocess, preprocess_law, removals),
            one_more,
            partial(rounds_tie, preprocess, preprocess_law, [(2, 1, 1)], extra=1),
            ("check-persistence-law",),
        ),
    ]
