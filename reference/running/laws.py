"""Exact output laws, in fractions.

`law_of` runs a figure on every outcome of its coins. That is too many at the paper's counts, so
the laws below combine rounds by formula. The audit compares each with `law_of`.
"""

from collections import defaultdict
from collections.abc import Callable, Collection, Hashable, Iterable, Mapping, Sequence
from fractions import Fraction
from functools import lru_cache, partial
from itertools import combinations, islice
from math import comb
from typing import TypeVar

from ..coins import Coins, Space, Value
from ..counts import PAPER, Profile
from ..cube import Ordering, Point, Variable, Variables, flip, points, require_variables
from ..errors import InputError, require
from ..figures.ae_search import DRAWS, subset_size
from ..figures.check_persistence import ROUNDS, check_persistence
from ..figures.check_revealing import INDICES, SUBSETS, THRESHOLD
from ..oracles import Oracle, Table
from ..rounding import Real, share
from .branches import Choose, Limit, branches, limit_of

T = TypeVar("T", bound=Hashable)
Law = dict[T, Fraction]
VariableLaw = Law[Variable | None]

ONE_ROUND = PAPER.fixing({ROUNDS: 1})
MAX_ROUNDS = 65_536  # Figure 2 at n = 4 and ξ = 1/2^Λ, for the least distance 1/16
MAX_RUNS = 2_000_000_000  # hours of work, at some 200,000 runs a second
MAX_OUTCOMES = 1_000_000  # of a draw that is listed again in each run, so its work is the square
MAX_WORK = 22  # log of the number of cases that a law may go through
INSTEAD = "use ae_search_law, check_persistence_law or preprocess_law, or sampled_law"


@lru_cache(maxsize=1 << 12)
def _small_subsets(given: tuple[Variable, ...], size: int) -> list[Variables]:
    return [frozenset(part) for part in combinations(sorted(given), size)]


class Enumerated(Coins):
    """One branch through the outcomes. It has probability 1/`odds`."""

    def __init__(self, choose: Choose, limit: Limit | None = None) -> None:
        self._choose, self._limit = choose, limit
        self.odds = 1

    def draw(self, space: Space) -> Value:
        if self._limit and any(True for _ in islice(space.outcomes(), MAX_OUTCOMES, None)):
            too_many = f"one {space.kind} of over {MAX_OUTCOMES:,} outcomes"
            raise InputError(f"{self._limit.name} cannot list {too_many}: {INSTEAD}")
        return self._one_of(list(space.outcomes()), space.kind)

    def point(self, n: int) -> Point:  # as `draw` would, without the cost of making a Space
        return self._one_of(points(n), "point")

    def index(self, count: int) -> int:
        return self._one_of(range(1, count + 1), "index")

    def subset(self, given: Collection[Variable], size: int) -> Variables:
        if not 0 <= size <= len(given) <= 8:
            return super().subset(given, size)
        return self._one_of(_small_subsets(tuple(given), size), "subset")

    def _one_of(self, outcomes: Sequence[T], kind: str) -> T:
        if self._limit and outcomes[self._limit.runs :]:
            raise self._limit.error(f"and one {kind} alone has more outcomes")
        self.odds *= len(outcomes)
        return outcomes[self._choose(len(outcomes))]


def collect(weighted: Iterable[tuple[T, Fraction]]) -> Law[T]:
    """Add up the weights of equal outcomes, and drop those that never occur."""
    law: Law[T] = {}
    for outcome, weight in weighted:
        if weight:
            law[outcome] = law[outcome] + weight if outcome in law else weight
    return law


def law_of(run: Callable[[Coins], T], *, limit: int | None = MAX_RUNS) -> Law[T]:
    """The law of anything that uses coins, by trying every outcome, in at most `limit` runs."""
    most = limit_of("law_of", limit, INSTEAD)

    def once(choose: Choose) -> tuple[T, int]:
        coins = Enumerated(choose, most)
        return run(coins), coins.odds

    tally: dict[tuple[T, int], int] = defaultdict(int)
    for branch in branches(once, most):
        tally[branch] += 1
    return collect((result, Fraction(times, odds)) for (result, odds), times in tally.items())


def probability(law: Mapping[T, Fraction], event: Callable[[T], bool]) -> Fraction:
    return sum((weight for outcome, weight in law.items() if event(outcome)), Fraction(0))


def total_variation(a: Mapping[T, Fraction], b: Mapping[T, Fraction]) -> Fraction:
    """d_TV: the greatest gap is on the outcomes that `a` favours."""
    return sum((p - b.get(k, 0) for k, p in a.items() if p > b.get(k, 0)), Fraction(0))


def first_hit(one_round: VariableLaw, rounds: int) -> VariableLaw:
    """The law of the first result other than None in so many independent rounds."""
    require(rounds <= MAX_ROUNDS, f"an exact law takes at most {MAX_ROUNDS} rounds")
    miss = one_round.get(None, Fraction(0))
    tries = (1 - miss**rounds) / (1 - miss) if miss < 1 else rounds
    return collect((i, miss**rounds if i is None else p * tries) for i, p in one_round.items())


def removal_chain(call: Callable[[Variables], VariableLaw], start: Variables) -> Law[Variables]:
    """The law of the set that is left, if `call` names a variable to remove or stops with None."""
    stopped: Law[Variables] = {}
    reached = {start: Fraction(1)}
    for _ in start:
        steps = [(left, i, p * q) for left, p in reached.items() for i, q in call(left).items()]
        stopped |= {left: p for left, i, p in steps if i is None}
        reached = collect((left - {i}, p) for left, i, p in steps if i is not None)
    return stopped | reached


def check_persistence_law(
    f: Oracle, order: Ordering, xi: Fraction, *, profile: Profile = PAPER
) -> VariableLaw:
    """The law of Figure 2. One round comes from the figure itself."""
    require(f.n + len(order) <= MAX_WORK, f"this exact law needs n + |S| ≤ {MAX_WORK}")
    rounds = profile.count(ROUNDS, n=f.n, xi=share("ξ", xi, below_one=True))
    one_round = _round_of_table(f, tuple(order)) if type(f) is Table else _round(f, order)
    return first_hit(one_round, rounds)


def _round(f: Oracle, order: Ordering) -> VariableLaw:
    xi = Fraction(1, 2)  # it only sets the number of rounds
    return law_of(partial(check_persistence, f, order, xi, profile=ONE_ROUND), limit=None)


_round_of_table = lru_cache(maxsize=256)(_round)  # each ξ and each larger set ask for it again


def preprocess_law(
    f: Oracle, order: Ordering, xi: Fraction, *, profile: Profile = PAPER
) -> Law[Variables]:
    """The law of Figure 3."""
    require(f.n + 2 * len(order) <= MAX_WORK, f"this exact law needs n + 2|S| ≤ {MAX_WORK}")
    require_variables(f.n, order)

    def call(left: Variables) -> VariableLaw:
        return check_persistence_law(f, [i for i in order if i in left], xi, profile=profile)

    return removal_chain(call, frozenset(order))


def fewer_than(threshold: int, trials: int, chance: Fraction) -> Fraction:
    """The probability of fewer than `threshold` hits in independent trials."""
    hit, miss = chance.numerator, chance.denominator - chance.numerator
    hits = range(min(threshold, trials + 1))
    ways = sum(comb(trials, k) * hit**k * miss ** (trials - k) for k in hits)
    return Fraction(ways, chance.denominator**trials)


def pass_chance(n: int, chance: Fraction, delta: Real, profile: Profile = PAPER) -> Fraction:
    """The probability that Figure 9 increments b, on a part with this chance of changing f."""
    subsets = profile.count(SUBSETS, n=n, delta=delta)
    return 1 - fewer_than(profile.count(THRESHOLD, n=n), subsets, chance)


def accept_chance(
    n: int, chances: Sequence[Fraction], gamma: Real, delta: Real, profile: Profile = PAPER
) -> Fraction:
    """The probability that Figure 9 accepts, on parts with these chances of changing f."""
    one_round = Fraction(sum(pass_chance(n, p, delta, profile) for p in chances), len(chances))
    rounds = profile.count(INDICES, n=n, gamma=gamma)
    return 1 - fewer_than(profile.count(THRESHOLD, n=n), rounds, one_round)


def candidates_law(
    f: Oracle, x: Point, given: Collection[Variable], *, profile: Profile = PAPER
) -> Law[Variables]:
    """The law of the set C of Figure 14."""
    items, tally, total = _candidate_tally(f, x, given, profile)
    sets = (frozenset(i for k, i in enumerate(items) if a >> k & 1) for a in range(len(tally)))
    return {common: Fraction(c, total) for common, c in zip(sets, tally, strict=True) if c}


def ae_search_law(
    f: Oracle, x: Point, given: Collection[Variable], *, profile: Profile = PAPER
) -> VariableLaw:
    """The law of Figure 14."""
    items, tally, total = _candidate_tally(f, x, given, profile)
    found = {i: tally[1 << k] for k, i in enumerate(items) if f(flip(f.n, x, [i])) != f(x)}
    outcomes = [*found.items(), (None, total - sum(found.values()))]
    return collect((i, Fraction(ways, total)) for i, ways in outcomes)


def _candidate_tally(
    f: Oracle, x: Point, given: Collection[Variable], profile: Profile
) -> tuple[list[Variable], list[int], int]:
    """For each subset of `given`, as a bit mask, how many sequences of draws make it C.

    C ⊇ A ≠ ∅ when some draw changes f and all that do contain A. Inclusion and exclusion over the
    supersets of A turns that into C = A.
    """
    require(1 <= len(given) <= MAX_WORK - 4, f"this exact law needs 1 ≤ |S| ≤ {MAX_WORK - 4}")
    require_variables(f.n, given)
    items, size = sorted(given), subset_size(len(given))
    draws, subsets = profile.count(DRAWS, n=f.n, size=len(items)), comb(len(items), size)
    containing = [0] * (1 << len(items))
    for places in combinations(range(len(items)), size):
        changes = f(flip(f.n, x, [items[k] for k in places])) != f(x)
        containing[sum(1 << k for k in places)] = int(changes)
    _add_supersets(containing, +1)
    idle = subsets - containing[0]
    ways = {c: (idle + c) ** draws - idle**draws for c in set(containing)}
    tally = [subsets**draws, *(ways[c] for c in containing[1:])]
    _add_supersets(tally, -1)
    return items, tally, subsets**draws


def _add_supersets(values: list[int], sign: int) -> None:
    """The zeta transform over supersets, or with sign −1 its inverse."""
    for member in (1 << k for k in range(len(values).bit_length() - 1)):
        for a in range(len(values)):
            if not a & member:
                values[a] += sign * values[a | member]
