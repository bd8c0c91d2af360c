"""What the kernel and the proofs of Section 4 take from Definition 4.2, against its code."""

import random
from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction
from functools import partial
from itertools import combinations, combinations_with_replacement, product

import numpy as np

from ...reference.coins import Seeded
from ...reference.counts import PAPER, THIRD, capital_lambda, evaluate
from ...reference.cube import Edge, Point, flip, points, variables
from ...reference.definitions.distributions import distribution_h, distribution_p
from ...reference.definitions.persistence import (
    TOLERANCE,
    is_persistent,
    is_persistent_edge,
    persistent_share,
)
from ...reference.definitions.scores import LIKELY, Scores, companions
from ...reference.edges import Sign, edges_along, ends, influence
from ...reference.exact import Expr, at_least, floor
from ...reference.figures.check_persistence import ROUNDS
from ...reference.figures.preprocess import preprocess
from ...reference.laws import probability
from ...reference.oracles import Table
from ...reference.repairs import Repair
from ..check import Check, Tally
from ..functions import every
from ..inputs import SMALL, all_sets, swept
from ..sweep.batch import Functions
from ..sweep.ties import samples
from ..symmetry import classes
from .kernel import DEFINITIONS, scores, unit, weights
from .plain import EPS, standings

XI, DRAWS = Fraction(1, 2), 24
RUNS, TWO_ROUNDS = 40, PAPER.fixing({ROUNDS: 2})

# x_1 ⊕ x_2, except where x_3 = x_4 = x_5 = 1: its scores are attained at different levels.
MIXED = Table(5, 0xE6666666)


def set_sizes(greatest: int, repaired_by: int = 1) -> Tally:
    tally = Tally()
    for n, level in product(range(2, greatest + 1), range(1, 7)):
        k = companions(n, level, Repair.NONE)
        holds = k >= 1 and (k - 1) ** 2 * 4**level < n <= k**2 * 4**level
        holds &= companions(n, level, Repair.SET_SIZE) == k - repaired_by
        tally.record(holds, f"n = {n}, ℓ = {level}")
    return tally


def _stays(n: int, inf: Fraction, xi: Fraction, hit: Fraction) -> Fraction:
    """The probability that Preprocess keeps j in {j, n+1}. T has j with probability `hit`."""
    return (1 - hit * inf) ** PAPER.count(ROUNDS, n=n, xi=xi)


def condition_1(functions: Iterable[Table], hit: Fraction = Fraction(3, 4)) -> Tally:
    """An edge can fail to persist only if Preprocess keeps a variable that has influence."""
    tally = Tally()
    for f in functions:
        influences = [influence(f, j) for j in variables(f.n)]
        kept = sum(_stays(f.n, inf, XI, hit) for inf in influences if inf) / f.n
        for m, expected in ((1, 0), (2, kept))[: f.n - 1]:
            law = distribution_h(f, XI, m).law()
            risk = probability(law, lambda given, f=f: persistent_share(f, given) < 1)  # type: ignore[misc]
            tally.record(risk == expected, f"{f}, m = {m}")
    for n in swept(True):
        tally.record(floor(evaluate(THIRD**2, n=n)) == min(n - 1, 2), f"m at n = {n}")
    for n in swept(True)[1:]:  # at n = 2, m is 1
        worst = _stays(n, Fraction(2, 2**n), XI, hit)  # more influence or rounds give less
        tally.record(at_least(1 - worst, evaluate(LIKELY, n=n)), f"n = {n}")
        tally.measured[f"a bound on failing at n = {n}"] = f"{float(worst):.4f}"
    return tally


def kernel_agrees(functions: Iterable[Table], *, crossed: bool = False) -> Tally:
    tally, types = Tally(), set()
    for f, (name, repairs) in product(functions, DEFINITIONS.items()):
        alone = Functions(f.n, np.array([f.bits], np.uint32))
        plus, minus = scores(alone, Repair.NONE if crossed else repairs)
        found = np.hstack([plus.units, minus.units, plus.level, minus.level]).tolist()
        h = weights(f.n, np.minimum(plus.units, minus.units)).ravel().tolist()
        for i, v in enumerate(standings(f, repairs), 1):
            holds = found[i - 1] == [v.plus * unit(f.n), v.minus * unit(f.n), v.s, v.t]
            tally.record(holds and h[i - 1] == (v.weight or 0), f"{f}, i = {i}, {name}")
            types.add((v.s, v.t))
    tally.measured["types that occur"] = ", ".join(map(str, sorted(types)))
    return tally


def definitions(f: Table, slack: int = 2) -> Tally:
    """Strong edges from the laws of H and P, then scores, types and weights from strong edges."""
    tally, plain = Tally(), Scores(f, EPS, repairs=Repair.SET_SIZE)
    top, likely = capital_lambda(f.n, EPS), evaluate(LIKELY, n=f.n)
    sizes = [m for m in (1, 2, 4) if m**3 <= f.n**2]
    h = {k: [distribution_h(f, XI**k, m).law() for m in sizes] for k in range(1, top + 1)}

    def is_strong(edge: Edge, level: int) -> bool:
        p = distribution_p(f.n, edge.variable, companions(f.n, level, Repair.SET_SIZE)).law()
        laws = [p, *(law for k in h if k >= level for law in h[k])]
        chances = (probability(law, partial(is_persistent_edge, f, edge)) for law in laws)
        return at_least(min(chances), likely)

    levels = set()
    for i in variables(f.n):
        best = []
        for direction in Sign:
            edges = edges_along(f, i, direction)
            shares = {k: Fraction(sum(is_strong(e, k) for e in edges), 2 ** (f.n + k)) for k in h}
            level = plain.best_level(i, direction)
            holds = plain.score(i, direction) == shares[level] == max(shares.values())
            tally.record(holds, f"i = {i}, direction {direction.value}")
            levels.add(level)
            best.append(shares[level])
        found = plain.weight(i)
        tally.record(1 < min(best) * 2**found <= slack if found else not min(best), f"i = {i}")
    tally.measured["levels that attain a score"] = ", ".join(map(str, sorted(levels)))
    return tally


def persistence(arities: Iterable[int], tolerance: Expr = TOLERANCE) -> Tally:
    """S = [k], x = 0, and f is 1 on so many subsets of one size."""
    tally = Tally()
    for n in arities:
        for size, k in combinations_with_replacement(variables(n), 2):
            subsets = [flip(n, 0, subset) for subset in combinations(variables(k), size)]
            limit = floor(len(subsets) * evaluate(tolerance, n=n))
            for count in {limit, min(limit + 1, len(subsets))}:
                f = Table(n, sum(1 << x for x in subsets[:count]))
                fails = count > limit and size in (k // 2, k // 2 + 1)
                holds = is_persistent(f, 0, variables(k)) != fails
                tally.record(holds, f"n = {n}, |S| = {k}, {count} subsets of size {size}")
    for bits in range(16):
        f, edge = Table(3, bits), Edge(0, 1)
        both = all(is_persistent(f, x, [2]) for x in ends(3, edge))
        tally.record(is_persistent_edge(f, edge, [2]) == both, str(f))
    return tally


class _Shifted(Seeded):
    """The same draws, with each point moved by a."""

    def __init__(self, seed: int, a: Point) -> None:
        super().__init__(seed)
        self._a = a

    def point(self, n: int) -> Point:
        return super().point(n) ^ self._a


def shifted_runs(arities: Iterable[int], *, move_points: bool = True) -> Tally:
    tally, rng = Tally(), random.Random(0)
    for n, seed in product(arities, range(RUNS)):
        f, a = Table(n, rng.getrandbits(2**n)), rng.getrandbits(n)
        g = Table(n, sum(f(x ^ a) << x for x in points(n)))
        order = rng.sample(variables(n + 1), rng.randint(1, n + 1))
        on_f = preprocess(f, order, XI, _Shifted(seed, a * move_points), profile=TWO_ROUNDS)
        on_g = preprocess(g, order, XI, Seeded(seed), profile=TWO_ROUNDS)
        tally.record(on_f == on_g, f"{f}, order {order}, a = {a}")
    return tally


def shifted_persistence(arities: Iterable[int], *, move_point: bool = True) -> Tally:
    tally = Tally()
    for n, given in [(k, members) for k in arities for members in all_sets(k + 1)]:
        holds = np.array(
            [every(n).where(partial(is_persistent, x=x, given=given)) for x in points(n)]
        )
        for a in (1 << j for j in range(n)):
            moved = [x ^ a if move_point else x for x in points(n)]
            differ = holds.take(every(n).shifted[a], axis=1) != holds[moved]
            tally.add(differ.size, int(np.count_nonzero(differ)), f"n = {n}, S = {given}, a = {a}")
    return tally


def _members(counts: Sequence[int | None], draws: int) -> Iterable[Table]:
    """So many seeded classes of n = 2, 3 and 4, or all but the constants, then draws of n = 5."""
    for n, count in zip(SMALL, counts, strict=True):
        found = list(classes(n))[1:]
        yield from found if count is None else random.Random(n).sample(found, count)
    if draws:
        yield from (Table(5, bits) for bits in samples(5, draws).tolist())


def _on(deep: bool, check: Callable[[Iterable[Table]], Tally]) -> Tally:
    return check(_members((None, None, None), DRAWS) if deep else _members((None, None, 4), 0))


def checks(deep: bool) -> list[Check]:
    some = (
        f"each class of n ≤ 4, and {DRAWS} seeded draws of n = 5"
        if deep
        else "each class of n ≤ 3, and 4 of n = 4"
    )
    parity, greatest = [Table(3, 0x96)], 10_000 if deep else 1100
    return [
        Check(
            "set-sizes",
            "Condition 2 draws ⌈√n/2^ℓ⌉ variables, and one fewer when repaired",
            f"n ≤ {greatest:,} and ℓ ≤ 6",
            partial(set_sizes, greatest),
            "that the repair changes nothing",
            partial(set_sizes, 2, 0),
        ),
        Check(
            "condition-1-small",
            "Up to n = 5, Preprocess keeps a variable with influence too rarely to matter",
            f"every influence and ξ, by a formula that is compared with H on {some}",
            partial(_on, deep, condition_1),
            "that every round flips the variable",
            partial(condition_1, parity, Fraction(1)),
        ),
        Check(
            "scores-kernel",
            "The kernel's scores, types and weights agree with Definition 4.2, printed and "
            "repaired",
            some,
            partial(_on, deep, kernel_agrees),
            "the printed kernel against the repaired definition",
            partial(kernel_agrees, parity, crossed=True),
            ("condition-1-small",),
        ),
        Check(
            "score-definitions",
            "Strong edges, scores, types and weights are what the proofs take them to be",
            "every variable of one function of n = 5, repaired",
            partial(definitions, MIXED),
            "that weight h means a score below 1/2^h",
            partial(definitions, Table(2, 0x6), 1),
        ),
        Check(
            "persistence-limit",
            "Persistence allows a 1/log²n share of changes at each tested size, and at both ends",
            "planted changes on both sides of the limit, for each size of S and of subset, n ≤ 9",
            partial(persistence, range(2, 10)),
            "that it allows a 1/log n share",
            partial(persistence, [6], 1 - LIKELY),
        ),
        Check(
            "shifted-runs",
            "Preprocess runs on f(x ⊕ a) as it does on f when each drawn point is moved by a",
            f"{RUNS} seeded runs for each n ≤ 6, with two rounds a call",
            partial(shifted_runs, range(2, 7)),
            "the same without moving the points",
            partial(shifted_runs, [3], move_points=False),
        ),
        Check(
            "shifted-persistence",
            "Flipping a variable of f moves its persistent points along",
            "every function, point and set, n ≤ 4",
            partial(shifted_persistence, SMALL),
            "that they stay where they are",
            partial(shifted_persistence, [3], move_point=False),
        ),
    ]
