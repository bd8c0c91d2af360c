"""The models of Figures 2, 3 and 14 against whole runs at the paper's counts, draw for draw.

`law_ties` covers every outcome, but of a few rounds. Here the figure makes a seeded run of full
length, and the model must get the same result and queries from the same draws.
"""

import random
from collections.abc import Callable, Iterable
from fractions import Fraction
from functools import partial

from ...reference.coins import Coins, Recorded, Replayed, Seeded
from ...reference.counts import PAPER
from ...reference.cube import Ordering, Variable, Variables, flip, variables
from ...reference.errors import InputError
from ...reference.figures.ae_search import DRAWS, ae_search, subset_size
from ...reference.figures.check_persistence import ROUNDS, check_persistence
from ...reference.figures.preprocess import preprocess
from ...reference.laws import ONE_ROUND
from ...reference.oracles import Counted, Function, Oracle
from ..check import Check, Tally

XI = Fraction(1, 2)
Run = Callable[[Oracle, Ordering, Coins], object]


def _searched(f: Oracle, given: Ordering, coins: Coins, extra: int = 0) -> Variable | None:
    """1 + L queries, and one more if C is a single variable, which is returned only if it works."""
    b, common, changed = f(0), set(given), False
    for _ in range(PAPER.count(DRAWS, n=f.n) + extra):
        subset = coins.subset(given, subset_size(len(given)))
        if f(flip(f.n, 0, subset)) != b:
            common, changed = common & subset, True
    return min(common) if changed and len(common) == 1 and f(flip(f.n, 0, common)) != b else None


def _first_hit(f: Oracle, order: Ordering, coins: Coins, extra: int = 0) -> Variable | None:
    rounds = range(PAPER.count(ROUNDS, n=f.n, xi=XI) + extra)
    results = (check_persistence(f, order, XI, coins, profile=ONE_ROUND) for _ in rounds)
    return next((i for i in results if i is not None), None)


def _left(f: Oracle, order: Ordering, coins: Coins, extra: int = 0) -> Variables:
    removed = _first_hit(f, order, coins, extra) if order else None
    if removed is None:
        return frozenset(order)
    return _left(f, [i for i in order if i != removed], coins, extra)


MODELS: list[tuple[str, Run, Callable[..., object]]] = [
    ("AE-Search", lambda f, given, coins: ae_search(f, 0, given, coins), _searched),
    (
        "CheckPersistence",
        lambda f, order, coins: check_persistence(f, order, XI, coins),
        _first_hit,
    ),
    ("Preprocess", lambda f, order, coins: preprocess(f, order, XI, coins), _left),
]


def _functions(n: int) -> list[Function]:
    """A constant, a dictator, parity, a rare conjunction, and a dictator with noise."""
    rules: list[Callable[[int], object]] = [
        lambda x: 0,
        lambda x: x & 1,
        lambda x: x.bit_count() & 1,
        lambda x: x & 127 == 127 % 2**n,
        lambda x: x & 1 ^ (x % 23 == 7),
    ]
    return [Function(n, rule) for rule in rules]


def agree(arities: Iterable[int], extra: int = 0) -> Tally:
    tally = Tally()
    for n in arities:
        rng = random.Random(n)
        for f, (name, figure, model) in ((f, m) for f in _functions(n) for m in MODELS):
            order = rng.sample(variables(n + 1), rng.choice([n // 2, n, n + 1]))
            first, second, coins = Counted(f), Counted(f), Recorded(Seeded(rng.getrandbits(32)))
            result, again = figure(first, order, coins), Replayed(coins.draws)
            try:
                same = model(second, order, again, extra) == result
            except InputError:  # the model asks for a draw that the figure did not make
                same = False
            same &= (first.queries, len(coins.draws)) == (second.queries, again.used)
            tally.record(same, f"{name}, n = {n}, order {order}")
    return tally


def checks(deep: bool) -> list[Check]:
    arities = [*range(2, 65), 256] if deep else [2, 3, 4, 5, 8, 13, 21, 56]
    return [
        Check(
            "long-runs",
            "Whole runs of Figures 2, 3 and 14 make their models' draws, queries and results",
            f"seeded runs at the paper's counts, on five functions for each of {len(arities)} "
            f"values of n up to {arities[-1]}",
            partial(agree, arities),
            "models with one round more",
            partial(agree, [2], extra=1),
        )
    ]
