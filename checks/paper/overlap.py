"""Lemma C.1 against the exact tail of the overlap, for all sizes up to some n."""

import math
from collections import defaultdict
from collections.abc import Callable
from fractions import Fraction
from functools import partial
from itertools import accumulate, product
from math import comb

from sympy import Integer

from ...reference.coins import Coins
from ...reference.cube import variables
from ...reference.rounding import Expr, at_least, ceil_div
from ...reference.running.laws import law_of
from ..check import Check, Tally
from .bounds import overlap_tail

Sizes = tuple[int, int, int]  # n, k and ℓ


def ways(n: int, k: int, ell: int) -> list[int]:
    """For each overlap from 0 to ℓ, how many sets of size ℓ have it with one set of size k."""
    return [comb(k, j) * comb(n - k, ell - j) for j in range(ell + 1)]


def tails(largest: int, bound: Callable[[Expr], Expr] = overlap_tail) -> Tally:
    """A whole t is the hardest case. Only the greatest tail at each t needs comparing."""
    found: dict[int, list[tuple[Fraction, Sizes]]] = defaultdict(list)
    for n in variables(largest):
        for k, ell in product(variables(n // 4), repeat=2):  # a greater size leaves no tail
            from_j = list(accumulate(reversed(ways(n, k, ell))))[::-1]
            for t in range(ceil_div(4 * k * ell, n), min(k, ell) + 1):
                found[t].append((Fraction(from_j[t], from_j[0]), (n, k, ell)))
    tally, exponents = Tally(), []
    for t, cases in found.items():
        tail, (n, k, ell) = max(cases)
        where = f"n = {n}, k = {k}, ℓ = {ell}, t = {t}"
        tally.add(len(cases), not at_least(bound(Integer(t)), tail), where)
        exponents.append((-math.log(tail) / t, where))
    tally.measured["least −ln(tail)/t"] = "{:.4f} at {} (bound 1/3)".format(*min(exponents))
    return tally


def _overlap(n: int, k: int, ell: int, coins: Coins) -> int:
    return len(coins.subset(variables(n), k) & coins.subset(variables(n), ell))


def law_tie(largest: int, extra: int = 0) -> Tally:
    tally = Tally()
    for n in variables(largest):
        for k, ell in product(variables(n), repeat=2):
            counts = ways(n + extra, k, ell)
            law = {j: Fraction(count, sum(counts)) for j, count in enumerate(counts) if count}
            tally.record(
                law == law_of(partial(_overlap, n, k, ell)), f"n = {n}, k = {k}, ℓ = {ell}"
            )
    return tally


def checks(deep: bool) -> list[Check]:
    largest, enumerated = (200, 8) if deep else (64, 5)
    return [
        Check(
            "overlap-tail",
            "The exact tail of the overlap is at most exp(−t/3)",
            f"every k, ℓ and t for n ≤ {largest}; those with a tail above 0 are counted",
            partial(tails, largest),
            "the bound exp(−3t/2)",
            partial(tails, 8, lambda t: overlap_tail(9 * t / 2)),
            ("overlap-law",),
        ),
        Check(
            "overlap-law",
            "The overlap of two uniform sets is hypergeometric",
            f"every pair of sets for n ≤ {enumerated}",
            partial(law_tie, enumerated),
            "the law for n + 1",
            partial(law_tie, 2, extra=1),
        ),
    ]
