"""Figures 8 and 9 against the laws that the checks of Section 7 take them to have.

They run on every outcome of their coins at small counts, and once at the paper's.
"""

from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from functools import partial
from itertools import product
from math import prod

from ....reference.coins import Recorded, Seeded
from ....reference.counts import PAPER
from ....reference.cube import Point, flip, points
from ....reference.definitions.revealing import change_chance
from ....reference.figures.check_revealing import INDICES, SUBSETS, THRESHOLD, check_revealing
from ....reference.figures.get_revealing_edges import ROUNDS, Revealed, get_revealing_edges
from ....reference.oracles import Function, Table
from ....reference.running.laws import accept_chance, collect, law_of, probability
from ...check import Check, Tally
from ...sweep.inputs import Order
from ...sweep.symmetry import classes

GAMMA, DELTA = Fraction(1, 2), Fraction(1, 3)
COLLECTIONS: list[tuple[Order, ...]] = [((1, 2),), ((), (1, 2)), ((2,), (1,)), ((2,), ())]


def _inputs(functions: Iterable[Table]) -> Iterator[tuple[Table, Point, tuple[Order, ...]]]:
    return ((f, x, parts) for f in functions for x in points(f.n) for parts in COLLECTIONS)


def _is_valid(f: Table, parts: Sequence[Order], found: Revealed) -> bool:
    bichromatic = all(f(x) != f(flip(f.n, x, [i])) for x, i in found.edges)
    inside = found.variables <= {i for part in parts for i in part}
    return bichromatic and inside and found.variables == {i for _, i in found.edges}


def get_revealing_tie(functions: Iterable[Table], extra: int = 0) -> Tally:
    tally = Tally()
    for (f, x, parts), rounds in product(_inputs(functions), (1, 2)):
        profile = PAPER.fixing({ROUNDS: rounds})
        law = law_of(partial(get_revealing_edges, f, x, parts, DELTA, profile=profile))
        met = ((tuple(bool(q.variables & set(t)) for t in parts), p) for q, p in law.items())
        misses = [(1 - change_chance(f, x, part)) ** (rounds + extra) for part in parts]
        meant = (
            (hits, Fraction(prod(1 - p if hit else p for hit, p in zip(hits, misses, strict=True))))
            for hits in product((False, True), repeat=len(parts))
        )
        holds = collect(met) == collect(meant) and all(_is_valid(f, parts, q) for q in law)
        tally.record(holds, f"{f}, x = {x}, T = {parts}, {rounds} rounds")
    for n in range(2, 10):
        coins = Recorded(Seeded(n))
        get_revealing_edges(Function(n, lambda x: x & 1), 0, [[1], [2]], DELTA, coins)
        tally.record(len(coins.draws) == 2 * PAPER.count(ROUNDS, n=n, delta=DELTA), f"n = {n}")
    return tally


def check_revealing_tie(functions: Iterable[Table], extra: int = 0) -> Tally:
    tally = Tally()
    for indices, subsets, threshold in ((1, 2, 1), (2, 1, 1), (2, 2, 2), (3, 1, 1)):
        run = PAPER.fixing({INDICES: indices, SUBSETS: subsets, THRESHOLD: threshold})
        model = run.fixing({THRESHOLD: threshold + extra})
        for f, x, parts in _inputs(functions):
            law = law_of(partial(check_revealing, f, x, parts, GAMMA, DELTA, profile=run))
            chances = [change_chance(f, x, part) for part in parts]
            holds = probability(law, bool) == accept_chance(f.n, chances, GAMMA, DELTA, model)
            tally.record(holds, f"{f}, x = {x}, T = {parts}")
    for n in range(2, 10):
        coins = Recorded(Seeded(n))
        check_revealing(Function(n, lambda x: x & 1), 0, [[1], [2]], GAMMA, DELTA, coins)
        one_round = ["index", *["subset"] * PAPER.count(SUBSETS, n=n, delta=DELTA)]
        meant = one_round * PAPER.count(INDICES, n=n, gamma=GAMMA)
        tally.record([draw.kind for draw in coins.draws] == meant, f"n = {n}")
    return tally


def checks(deep: bool) -> list[Check]:
    def functions() -> list[Table]:
        return [*(Table(2, bits) for bits in range(16)), *classes(3)] if deep else [*classes(2)]

    small = "each function of n = 2 and each class of n = 3" if deep else "each class of n = 2"
    scope = f"{small}, at up to 3 rounds; the draws at the paper's counts for n ≤ 9"
    return [
        Check(
            "get-revealing-law",
            "Get-Revealing-Edges has valid outputs, and meets a part when some round changes f",
            scope,
            lambda: get_revealing_tie(functions()),
            "the law for one round more",
            partial(get_revealing_tie, [Table(2, 0x8)], extra=1),
        ),
        Check(
            "check-revealing-law",
            "Check-Revealing accepts with the chance that two nested binomial tails give",
            scope,
            lambda: check_revealing_tie(functions()),
            "the law for a threshold one higher",
            partial(check_revealing_tie, [Table(2, 0x8)], extra=1),
        ),
    ]
