"""Claim B.1, Lemmas 3.1 and 3.2 and Corollary 3.4 against exact laws, on all functions of n ≤ 4."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from fractions import Fraction
from functools import partial
from itertools import product
from typing import TypeVar

import numpy as np

from ....reference.counts import PAPER, evaluate
from ....reference.cube import sub, sub_ordering
from ....reference.figures.check_persistence import ROUNDS
from ....reference.oracles import Table
from ....reference.rounding import Expr, at_least, floor
from ...check import Check, Tally
from ...sweep.inputs import SMALL, Order, all_sets
from ...sweep.small import total
from ...sweep.words import Array, Mask
from .. import bounds
from .round_tables import Laws, Rounds, rounds_of

T = TypeVar("T")


def _count(tally: Tally, rounds: Rounds, among: Mask, broken: Mask, case: str) -> None:
    broken = among & broken
    f = Table(rounds.n, int(rounds.tables[broken.argmax()]))
    tally.add(int(rounds.sizes[among].sum()), int(rounds.sizes[broken].sum()), f"{f}, {case}")


def _everyone(rounds: Rounds) -> Mask:
    return np.ones(len(rounds.sizes), dtype=np.bool_)


def missed_by_check(arities: Iterable[int], bound: Expr = bounds.CHECK_FAILURE) -> Tally:
    """Claim B.1 for every ξ: the greatest one that meets the hypothesis has the fewest rounds."""
    tally = Tally()
    for n in arities:
        rounds, limit, worst = rounds_of(n), evaluate(bound, n=n), Fraction(0)
        for unsteady in range(1, 2**n + 1):
            xi = Fraction(unsteady, 2**n)
            count = PAPER.count(ROUNDS, n=n, xi=xi)
            for order in rounds.hits:
                among = rounds.unsteady[frozenset(order)] == unsteady
                if among.any():
                    nil, unit = (
                        np.where(among, rounds.misses(order), 0).astype(object) ** count,
                        rounds.unit**count,
                    )
                    few = at_least(
                        evaluate(bounds.CHECK_QUERIES, n=n, xi=xi), count * rounds.queries[order]
                    )
                    broken = (nil > floor(limit * unit)) | (not few)
                    _count(tally, rounds, among, broken, f"order {order}, ξ = {xi}")
                    worst = max(worst, Fraction(nil.max(), unit))
        if worst:
            tally.measured[f"greatest failure at n = {n}"] = (
                f"{float(worst):.3g} (bound {float(limit):.3g})"
            )
    return tally


def left_unsteady(
    arities: Iterable[int], shares: Sequence[Fraction], bound: Expr = bounds.PREPROCESS_FAILURE
) -> Tally:
    """Lemma 3.1: the output rarely leaves more than a ξ share of the points not persistent."""
    tally, telling = Tally(), 0
    for n in arities:
        worst = Fraction(0)
        for xi in shares:
            laws = Laws(n, xi)
            rounds = laws.rounds
            for order in rounds.hits:
                values, unit = {"n": n, "xi": xi, "size": len(order)}, laws.unit ** len(order)
                failure, limit = laws.failure(order), evaluate(bound, **values)
                queries = len(order) * laws.count * rounds.queries[order]
                few = at_least(evaluate(bounds.PREPROCESS_QUERIES, **values), queries)
                broken = (failure > floor(limit * unit)) | (not few)
                _count(tally, rounds, _everyone(rounds), broken, f"order {order}, ξ = {xi}")
                telling += 0 if at_least(limit, 1) else int(rounds.sizes.sum())
                worst = max(worst, Fraction(failure.max(), unit))
        tally.measured[f"greatest failure at n = {n}"] = f"{float(worst):.3g}"
    tally.measured["instances whose bound is below 1"] = f"{telling:,}"
    return tally


def _gap(a: Mapping[T, Array], b: Mapping[T, Array]) -> Array:
    return total(np.maximum(p - b.get(outcome, 0), 0) for outcome, p in a.items())


def _gaps(laws: Laws, whole: bool) -> Iterator[tuple[Order, int, Array, int]]:
    """For each ordering and i, the distance that the placeholder makes, and its denominator."""
    n = laws.rounds.n
    for order, i in [(given, i) for given in all_sets(n) for i in given]:
        other = sub_ordering(n, order, i)
        if whole:
            back = {sub(n, left, i): p for left, p in laws.kept(other).items()}
            yield order, i, _gap(laws.kept(order), back), laws.unit ** len(order)
        else:
            yield order, i, _gap(laws.call(order), laws.call(other)), laws.unit


def distances(
    arities: Iterable[int], shares: Sequence[Fraction], whole: bool, bound: Expr
) -> Tally:
    """Lemma 3.2 if `whole`, and otherwise Corollary 3.4."""
    tally, telling, no_influence, tightest = Tally(), 0, 0, 0.0
    for n, xi in product(arities, shares):
        laws = Laws(n, xi)
        rounds = laws.rounds
        for order, i, gap, unit in _gaps(laws, whole):
            factor = evaluate(bound, n=n, xi=xi, size=len(order))
            for count in range(0, 2**n + 1, 2):
                among, limit = rounds.sensitive[i] == count, factor * count / 2**n
                case = f"order {order}, i = {i}, ξ = {xi}"
                _count(tally, rounds, among, gap > floor(limit * unit), case)
                functions = int(rounds.sizes[among].sum())
                telling += 0 if at_least(limit, 1) else functions
                no_influence += 0 if count else functions
                if count:
                    tightest = max(tightest, gap[among].max() / unit / float(limit))
    tally.measured["greatest d_TV / bound"] = f"{tightest:.4f}"
    tally.measured["instances whose bound is below 1"] = (
        f"{telling:,}, of which {no_influence:,} have Inf = 0 and so need equal laws"
    )
    return tally


def checks(deep: bool) -> list[Check]:
    shares = [Fraction(k, 16) for k in range(1, 16)] if deep else [Fraction(1, 4), Fraction(1, 2)]
    listed = "ξ = 1/16, 2/16, …, 15/16" if deep else "ξ = 1/4 and 1/2"
    half, tied = [Fraction(1, 2)], ("round-tables", "round-symmetry")
    call_ties, chain_ties = (*tied, "check-persistence-law"), (*tied, "preprocess-law")
    return [
        Check(
            "check-failure",
            "The exact probability of a wrong nil, and the queries, are within the bounds",
            "every function, ordering and ξ, n ≤ 4; the queries at the greatest such ξ only",
            partial(missed_by_check, SMALL),
            "the tenth power of the bound",
            partial(missed_by_check, [3], bounds.CHECK_FAILURE**10),
            call_ties,
        ),
        Check(
            "preprocess-failure",
            "The exact probability of a bad output, and the queries, are within the bounds",
            f"every function and ordering, n ≤ 4, {listed}",
            partial(left_unsteady, SMALL, shares),
            "the tenth power of the bound for one call",
            partial(left_unsteady, [3], half, bounds.CHECK_FAILURE**10),
            chain_ties,
        ),
        Check(
            "check-distance",
            "The exact distance between the two laws of CheckPersistence is within the bound",
            f"every function, ordering and i, n ≤ 4, {listed}",
            partial(distances, SMALL, shares, False, bounds.CHECK_DISTANCE),
            "a thousandth of the bound",
            partial(distances, [3], half, False, bounds.CHECK_DISTANCE / 1000),
            call_ties,
        ),
        Check(
            "preprocess-distance",
            "The exact distance between the two laws of Preprocess is within the bound",
            f"every function, ordering and i, n ≤ 4, {listed}",
            partial(distances, SMALL, shares, True, bounds.PREPROCESS_DISTANCE),
            "a thousandth of the bound",
            partial(distances, [3], half, True, bounds.PREPROCESS_DISTANCE / 1000),
            chain_ties,
        ),
    ]
