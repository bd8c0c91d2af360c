"""Lemmas 7.9 and 7.10 on every small function, at the paper's counts."""

from collections import Counter
from collections.abc import Iterable, Iterator
from fractions import Fraction
from functools import partial
from itertools import product

from ....reference.counts import PAPER
from ....reference.figures.check_revealing import INDICES, SUBSETS, THRESHOLD
from ....reference.figures.find_revealing import PARTITIONS, PARTS, POINTS, find_revealing
from ....reference.figures.get_revealing_edges import ROUNDS
from ....reference.oracles import Function, Table
from ....reference.repairs import ALL_REPAIRS, Repair
from ....reference.running.laws import fewer_than, law_of
from ...check import Check, Tally
from ...sweep.inputs import SMALL, Order, all_sets
from ...sweep.symmetry import classes
from ...witnesses.high_influence import NoRound
from ..bounds import FIND_FAILURE, HI_INF_FAILURE
from .failure_bound import ONE, failure_bound, fewer_than_bound
from .kernels import EVERY_FUNCTION, SWEPT, UNIT, influences
from .subroutines import judge

ROUNDING = Fraction(1, 2**128)


def no_round_witnesses(given: Order = (1,)) -> Tally:
    tally = Tally()
    for n in SMALL:
        f = Table.of(Function(n, lambda x: x & 1))
        tally.witness(NoRound(f, frozenset(given), 1, Fraction(1)), f"n = {n}")
    return tally


def _settings(n: int) -> Iterator[tuple[Table, int, Order, Fraction, set[int]]]:
    """Each S, each α that is an influence, and the greatest H."""
    for (f, size), given in product(classes(n).items(), all_sets(n)):
        for least in {influences(f)[i] for i in given} - {0}:
            hidden = {i for i in given if influences(f)[i] >= least}
            yield f, size, given, Fraction(least, UNIT), hidden


def find_revealing_fails(arities: Iterable[int], repairs: Repair) -> Tally:
    tally = Tally()
    for n in arities:
        errors: Counter[Fraction] = Counter()
        for f, size, given, alpha, hidden in _settings(n):
            for m in range(1, len(hidden) + 1):
                errors[failure_bound(f, given, m, alpha, repairs)] += size
        judge(tally, "chance to fail, from above,", n, errors, FIND_FAILURE)
    return tally


def find_hi_inf_misses(arities: Iterable[int], repairs: Repair, slack: int = 0) -> Tally:
    """A union bound over the calls made while more than m of H is left: at most |S| − m."""
    tally = Tally()
    for n in arities:
        errors: Counter[Fraction] = Counter()
        for f, size, given, alpha, hidden in _settings(n):
            for m in range(1, len(hidden) + slack):
                left = (s for s in all_sets(n) if set(s) <= set(given))
                risky = (s for s in left if len(hidden & set(s)) + slack > m)
                worst = max(failure_bound(f, s, m, alpha, repairs) for s in risky)
                errors[(len(given) + slack - m) * worst] += size
        judge(tally, "chance to miss more than m, from above,", n, errors, HI_INF_FAILURE)
    return tally


def failure_bound_tie(cases: Iterable[tuple[Order, int, int, Repair]], extra: int = 0) -> Tally:
    """With one round in Figure 9, Markov's inequality is an equality."""
    tally, one = Tally(), Fraction(1)
    short = PAPER.fixing({PARTS: 2, INDICES: 1, SUBSETS: 1, THRESHOLD: 1, ROUNDS: 1})
    for (given, points, partitions, repairs), f in product(cases, (Table(2, 0x8), Table(2, 0x6))):
        run = short.fixing({POINTS: points, PARTITIONS: partitions})
        figure = partial(find_revealing, f, given, 1, one, profile=run, repairs=repairs)
        law = law_of(figure, limit=None)
        bound = failure_bound(f, given, 1, one, repairs, run.fixing({POINTS: points + extra}))
        tally.record(0 <= bound - law[None] <= ROUNDING, f"{f}, S = {given}")
    for threshold, trials, chance in product((1, 2, 3), (2, 41), (Fraction(1, 7), Fraction(0))):
        bound = Fraction(fewer_than_bound(threshold, trials, chance), ONE)
        tally.record(0 <= bound - fewer_than(threshold, trials, chance) <= ROUNDING, f"{trials}")
    return tally


def checks(deep: bool) -> list[Check]:
    cases: list[tuple[Order, int, int, Repair]] = [
        ((1,), 1, 2, ALL_REPAIRS),
        ((1,), 2, 1, ALL_REPAIRS),
        ((1, 2), 1, 1, Repair.NONE),
        *([((1, 2), 1, 1, ALL_REPAIRS), ((1, 2), 2, 1, Repair.NONE)] if deep else []),
    ]
    scope, ties = (
        f"{EVERY_FUNCTION}; each S and m, and each α that is an influence",
        (*SWEPT, "failure-bound"),
    )
    return [
        Check(
            "no-round-witnesses",
            "With S = {1}, Find-Revealing fails on x_1 without a round",
            "n ≤ 4",
            no_round_witnesses,
            "the same with S = {1, 2}",
            partial(no_round_witnesses, (1, 2)),
        ),
        Check(
            "find-revealing-fails",
            "The repaired Find-Revealing fails with probability at most 1/n²",
            scope,
            partial(find_revealing_fails, SMALL, ALL_REPAIRS),
            "the same as printed",
            partial(find_revealing_fails, [2], Repair.NONE),
            ties,
        ),
        *(
            Check(
                id,
                f"Find-Hi-Inf, {name}, misses more than m with probability at most 1/n",
                scope,
                partial(find_hi_inf_misses, SMALL, repairs),
                "as printed, it misses fewer than m",
                partial(find_hi_inf_misses, [2], Repair.NONE, slack=1),
                (*ties, "find-hi-inf-run"),
            )
            for id, name, repairs in (
                ("find-hi-inf-printed", "as printed", Repair.NONE),
                ("find-hi-inf-repaired", "repaired", ALL_REPAIRS),
            )
        ),
        Check(
            "failure-bound",
            "The bound on Find-Revealing's failure is its exact law, rounded up",
            "AND and XOR of n = 2, with two parts and at most two points or partitions",
            partial(failure_bound_tie, cases),
            "the bound for one point more",
            partial(failure_bound_tie, cases[2:3], extra=1),
            ("find-revealing-run", "check-revealing-law"),
        ),
    ]
