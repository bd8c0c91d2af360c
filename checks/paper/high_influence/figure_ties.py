"""Figures 8 to 11 against what the checks of Section 7 take them to do.

Figures 8 and 9 run on every outcome of their coins at small counts, and once at the paper's.
Figures 10 and 11 run with substitutes for their subroutines, which record how they are called.
"""

from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from functools import partial
from itertools import islice, product
from math import prod
from typing import Any, NamedTuple

from ....reference.coins import Coins, Recorded, Seeded
from ....reference.counts import PAPER, Profile
from ....reference.cube import Edge, Point, Variables, flip, points, variables
from ....reference.definitions.revealing import change_chance
from ....reference.figures.check_revealing import INDICES, SUBSETS, THRESHOLD, check_revealing
from ....reference.figures.find_hi_inf import find_hi_inf
from ....reference.figures.find_revealing import (
    DELTA_1,
    GAMMA_1,
    PARTITIONS,
    POINTS,
    find_revealing,
)
from ....reference.figures.get_revealing_edges import ROUNDS, Revealed, get_revealing_edges
from ....reference.oracles import Function, Table
from ....reference.repairs import ALL_REPAIRS, Repair
from ....reference.rounding import ceil
from ....reference.running.branches import Choose, branches
from ....reference.running.laws import accept_chance, collect, law_of, probability
from ...check import Check, Tally
from ...substitution import calling
from ...sweep.inputs import Order, all_sets
from ...sweep.symmetry import classes
from .failure_bound import schedule

GAMMA, DELTA = Fraction(1, 2), Fraction(1, 3)
COLLECTIONS: list[tuple[Order, ...]] = [((1, 2),), ((), (1, 2)), ((2,), (1,)), ((2,), ())]
FEW = Profile("few", {POINTS: 1}).fixing({PARTITIONS: 2, GAMMA_1: Fraction(1, 25)})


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


class Setting(NamedTuple):
    n: int
    size: int
    m: int
    alpha: Fraction
    profile: Profile
    repairs: Repair


def _revealed(found: Iterable[int]) -> Revealed:
    return Revealed(frozenset(found), frozenset(Edge(0, i) for i in found))


def _planned_calls(setting: Setting) -> Iterator[tuple[Point, list[Variables]]]:
    coins = Seeded(0)
    for r, tries, partitions in schedule(*setting):
        for x in (coins.point(setting.n) for _ in range(tries)):
            yield from ((x, coins.partition(variables(setting.size), r)) for _ in range(partitions))


def _runs_as_planned(setting: Setting, accepted: int | None, short: int, extra: int) -> bool:
    """The call numbered `accepted` accepts, and then Q is `short` of γ1·r*/2."""
    n, size, m, alpha, profile, repairs = setting
    f, coins, calls, answers = Function(n, lambda _: 0), Seeded(0), [], []
    gamma, delta = profile.value(GAMMA_1, n=n), profile.value(DELTA_1, n=n)

    def check(*arguments: object, profile: Profile) -> bool:
        calls.append((*arguments, profile))
        return len(calls) == accepted

    def get(*arguments: Any, profile: Profile) -> Revealed:
        calls.append((*arguments, profile))
        answers.append(_revealed(variables(ceil(gamma * len(arguments[2]) / 2) - short + extra)))
        return answers[-1]

    run = calling(find_revealing, check_revealing=check, get_revealing_edges=get)
    result = run(f, variables(size), m, alpha, coins, profile=profile, repairs=repairs)
    planned = list(islice(_planned_calls(setting), accepted))
    meant: list[tuple[object, ...]] = [(f, *c, gamma, delta, coins, profile) for c in planned]
    if accepted is None:
        return calls == meant and result is None
    meant.append((f, *planned[-1], delta / 2, coins, profile))
    return calls == meant and result is (None if short else answers[0])


def find_revealing_tie(settings: Iterable[Setting], extra: int = 0) -> Tally:
    tally = Tally()
    for setting in settings:
        calls = sum(tries * partitions for _, tries, partitions in schedule(*setting))
        ends = product({1, calls // 2 + 1, calls} if calls else (), (0, 1))
        for accepted, short in [(None, 0), *ends]:
            holds = _runs_as_planned(setting, accepted, short, extra)
            tally.record(holds, f"n = {setting.n}, |S| = {setting.size}, call {accepted} accepts")
    return tally


def _follows_answers(size: int, forgets: bool, choose: Choose) -> bool:
    f, given, coins = Function(size, lambda _: 0), frozenset(variables(size)), Seeded(0)
    taken: set[int] = set()
    calls: list[bool] = []
    answers: list[Revealed | None] = []

    def find(g: object, left: Variables, m: int, alpha: Fraction, c: Coins, **rest: object) -> Any:
        passed = (g, m, alpha, c, rest) == (f, 2, DELTA, coins, options)
        calls.append(passed and left == (given if forgets else given - taken) and all(answers))
        choices = [None, *(_revealed(s) for s in all_sets(size) if not taken & set(s))]
        answers.append(answer := choices[choose(len(choices))])
        taken.update(answer.variables if answer else ())
        return answer

    options = {"profile": FEW, "repairs": Repair.DENSITY}
    result = calling(find_hi_inf, find_revealing=find)(f, given, 2, DELTA, coins, **options)
    return all(calls) and answers[-1:] == [None] and bool(result == _revealed(taken))


def find_hi_inf_tie(sizes: Iterable[int], forgets: bool = False) -> Tally:
    tally = Tally()
    for size in sizes:
        for holds in branches(partial(_follows_answers, size, forgets)):
            tally.record(holds, f"|S| = {size}")
    return tally


def _find_revealing_runs(extra: int = 0) -> Tally:
    one, both = Fraction(1), (Repair.NONE, ALL_REPAIRS)
    repairs = (*both, Repair.DENSITY, Repair.DEGREE_RANGE)
    settings = [
        *(Setting(4, s, 12, Fraction(3, 4), FEW, r) for s in (0, 1, 2, 4) for r in repairs),
        *(Setting(2, 2, 6, one, PAPER, r) for r in both),
        *(Setting(16, 5, m, one, FEW, Repair.NONE) for m in (24, 25)),  # σ* is 1, and above it
    ]
    return find_revealing_tie(settings[-1:] if extra else settings, extra)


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
        Check(
            "find-revealing-run",
            "Find-Revealing draws, calls and stops as the bound on its failure takes it to",
            "20 settings with n ≤ 16, in which the first, a middle, the last or no call accepts",
            _find_revealing_runs,
            "one variable fewer in Q would do",
            partial(_find_revealing_runs, extra=-1),
            ("get-revealing-law",),
        ),
        Check(
            "find-hi-inf-run",
            "Find-Hi-Inf calls Find-Revealing on what is left, and keeps all that it finds",
            "every sequence of answers, |S| ≤ 4",
            partial(find_hi_inf_tie, (1, 2, 3, 4)),
            "each call is on all of S",
            partial(find_hi_inf_tie, [1], forgets=True),
            ("find-revealing-run",),
        ),
    ]
