"""Real runs of the figures against their cost expressions."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from fractions import Fraction
from functools import partial
from itertools import product

from sympy import Integer, Rational

from ....reference.coins import Coins, Seeded
from ....reference.counts import Guess, Profile, evaluate
from ....reference.cube import variables
from ....reference.figures import (
    ae_search,
    case_1_1,
    case_1_2,
    case_2,
    case_3,
    check_persistence,
    check_revealing,
    find_revealing,
    get_revealing_edges,
)
from ....reference.figures.case_0 import SCALE, case_0
from ....reference.figures.find_hi_inf import find_hi_inf
from ....reference.oracles import Counted, Function, Oracle
from ....reference.repairs import ALL_REPAIRS, Repair
from ....reference.rounding import Expr, ceil_log, floor
from ...check import Check, Tally
from ...witnesses.overrun import Overrun
from ..costs import Costs

EPS, HALF = Fraction(1, 2), Rational(1, 2)
Run = Callable[[Oracle, Coins], object]

# The paper's powers, with factors small enough to run and all different.
SMALL = Profile(
    "small",
    {
        ae_search.DRAWS: 5,
        check_persistence.ROUNDS: 2,
        case_1_1.REPEATS: 2,
        case_1_1.SEARCHES: Rational(1, 7),
        case_1_2.REPEATS: 3,
        case_1_2.WIDE_SEARCHES: Rational(1, 11),
        case_1_2.SETS: 3,
        case_1_2.NARROW_SEARCHES: Rational(1, 3),
        get_revealing_edges.ROUNDS: 2,
        check_revealing.INDICES: 1,
        check_revealing.SUBSETS: Rational(3, 2),
        check_revealing.THRESHOLD: 1,
        find_revealing.ETA_1: HALF,
        find_revealing.GAMMA_1: HALF,
        find_revealing.DELTA_1: HALF,
        find_revealing.PARTS: 2,
        find_revealing.DENSITY: HALF,
        find_revealing.REPAIRED_DENSITY: Rational(1, 3),
        find_revealing.POINTS: 1,
        find_revealing.PARTITIONS: 1,
        case_2.REPEATS: 2,
        case_2.MISSED: 1,
        case_2.INFLUENCE: 8,
        case_2.SEARCHES: Rational(1, 5),
        case_3.REPEATS: 2,
        case_3.WIDE_SEARCHES: HALF,
        case_3.SETS: 3,
        case_3.NARROW_SEARCHES: Rational(1, 3),
    },
)


def _functions(n: int) -> list[Function]:
    rules: list[Callable[[int], object]] = [
        lambda x: 0,
        lambda x: x.bit_count() & 1,
        lambda x: 2 * x.bit_count() > n,
        lambda x: x >> 2 + (x & 3) & 1,
    ]
    return [Function(n, rule) for rule in rules]


def _runs(n: int, guess: Guess, repairs: Repair) -> Iterator[tuple[str, Run, Expr]]:
    """Each figure with its arguments filled in, and its cost."""
    costs, parts, given = Costs(SMALL), [[1, 2, 3], [], [4, 5]], variables(6)
    scales = (Costs().case_0().subs(SCALE, 2**j) for j in variables((ceil_log(n) + 1) // 2))
    yield "Case 0", case_0, sum(scales)
    yield (
        "Figure 6",
        lambda f, coins: case_1_1.case_1_1(f, EPS, guess, coins, profile=SMALL),
        costs.case_1_1(),
    )
    for name, figure, cost in (
        ("Figure 7", case_1_2.case_1_2, costs.case_1_2()),
        ("Figure 12", case_2.case_2, costs.case_2()),
        ("Figure 13", case_3.case_3, costs.case_3()),
    ):
        yield name, partial(_call, figure, (EPS, guess), repairs=repairs), cost
    yield (
        "Figure 8",
        partial(_call, get_revealing_edges.get_revealing_edges, (0, parts, HALF)),
        costs.get_revealing_edges(Integer(3), HALF),
    )
    yield (
        "Figure 9",
        partial(_call, check_revealing.check_revealing, (0, parts, HALF / 2, HALF)),
        costs.check_revealing(HALF / 2, HALF),
    )
    for name, search, cost in (
        (
            "Figure 10",
            find_revealing.find_revealing,
            costs.find_revealing(Integer(4), Integer(2), HALF),
        ),
        ("Figure 11", find_hi_inf, costs.find_hi_inf(Integer(6), Integer(2), HALF)),
    ):
        yield name, partial(_call, search, (given, 2, HALF), repairs=repairs), cost


def _call(
    figure: Callable[..., object],
    arguments: tuple[object, ...],
    f: Oracle,
    coins: Coins,
    **options: Repair,
) -> object:
    return figure(f, *arguments, coins, profile=SMALL, **options)


def within_costs(seeds: int, allowed: Fraction = Fraction(1)) -> Tally:
    tally, used = Tally(), defaultdict[str, Fraction](Fraction)
    settings = ((8, Guess(1, 1, 3, 3)), (27, Guess(2, 1, 5, 4)), (64, Guess(3, 2, 6, 6)))
    for (n, guess), repairs in product(settings, (Repair.NONE, ALL_REPAIRS)):
        values = guess.values(n, EPS)
        values |= {"m": case_1_1.preprocessed_size(n, guess), "half_hidden": 2**guess.ell // 2}
        searches = floor(evaluate(Costs(SMALL).case_3_searches(), **values))
        for name, run, cost in _runs(n, guess, repairs):
            most = floor(evaluate(cost, **values))
            for f, seed in product(_functions(n), range(seeds)):
                counted = Counted(f)
                run(counted, Seeded(seed))
                printed_13 = name == "Figure 13" and not repairs
                holds = (searches if printed_13 else 0) <= counted.queries <= allowed * most
                tally.record(holds, f"{name}, n = {n}, {guess}, seed {seed}")
                used[name] = max(used[name], Fraction(counted.queries, most))
    tally.measured["greatest share of the cost used"] = ", ".join(
        f"{float(share):.2f} by {name}" for name, share in used.items()
    )
    return tally


def overrun(ratio: int = 12) -> Tally:
    """The member of the family with log n = 600. ε = n^(−1/ratio)."""
    tally, log_n = Tally(), 600
    ell, log_eps = 2 * log_n // 3, log_n // ratio
    guess = Guess(1, 1, ell + 2 * log_eps, ell)
    tally.witness(Overrun(2**log_n, Fraction(1, 2**log_eps), guess, power=10), "n = 2^600")
    return tally


def checks(deep: bool) -> list[Check]:
    seeds = 20 if deep else 1
    return [
        Check(
            "cost-runs",
            "No run makes more queries than its cost expression, nor Figure 13 fewer than its "
            "searches",
            "seeded runs with small factors, on four functions at each of n = 8, 27 and 64",
            partial(within_costs, seeds),
            "nine tenths of each cost",
            partial(within_costs, 1, Fraction(9, 10)),
        ),
        Check(
            "case-3-overrun",
            "Figure 13's searches are more than Λ¹⁰ times the printed bound",
            "n = 2^600 and ε = n^(−1/12), from the count expressions",
            overrun,
            "the same at ε = 1/2",
            partial(overrun, 600),
            ("cost-runs",),
        ),
    ]
