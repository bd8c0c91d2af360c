"""Counterexamples to Lemmas 7.2, 7.3 and 7.9, and the exact chance in Lemma 7.2."""

from collections import Counter
from collections.abc import Iterable
from fractions import Fraction
from functools import partial
from itertools import product
from math import prod

from sympy.utilities.iterables import multiset_partitions

from ....reference.counts import PAPER, evaluate
from ....reference.cube import points
from ....reference.figures.check_revealing import SUBSETS
from ....reference.figures.get_revealing_edges import ROUNDS
from ....reference.oracles import Function, Table
from ....reference.rounding import Expr, at_least
from ...check import Check, Tally
from ...sweep.inputs import SMALL, Order, all_sets
from ...sweep.symmetry import classes
from ...witnesses.high_influence import FalseAccept, IndexNotFound, NoRound
from ..bounds import MISSED_PART
from .kernels import SWEPT, UNIT, change


def collections(n: int) -> Counter[tuple[int, ...]]:
    """How many triples of a function, a point and nonempty disjoint parts have these chances."""
    splits = [list(map(tuple, parts)) for s in all_sets(n) for parts in multiset_partitions([*s])]
    found: Counter[tuple[int, ...]] = Counter()
    for (f, size), x in product(classes(n).items(), points(n)):
        chance = {part: change(f, x, part) for part in all_sets(n)}
        for split in splits:
            found[tuple(sorted(chance[part] for part in split))] += size
    return found


def index_witnesses(variable: int = 2) -> Tally:
    tally = Tally()
    for n in SMALL:
        f = Table.of(Function(n, lambda x: x >> variable - 1 & 1))
        tally.witness(IndexNotFound(f, 0, (frozenset({variable}),), Fraction(1, 2)), f"n = {n}")
    return tally


def gamma_witnesses(gamma: Fraction | None = None) -> Tally:
    tally = Tally()
    for n in SMALL:
        f = Table.of(Function(n, lambda x: x & 3 == 3))
        tiny = Fraction(1, 4 ** (PAPER.count(SUBSETS, n=n, delta=1) + 1))
        witness = FalseAccept(f, 0, (frozenset({1, 2}),), gamma or tiny, Fraction(1))
        tally.witness(witness, f"n = {n}")
    return tally


def no_round_witnesses(given: Order = (1,)) -> Tally:
    tally = Tally()
    for n in SMALL:
        f = Table.of(Function(n, lambda x: x & 1))
        tally.witness(NoRound(f, frozenset(given), 1, Fraction(1)), f"n = {n}")
    return tally


def parts_met(arities: Iterable[int], bound: Expr = MISSED_PART) -> Tally:
    """For a given Reveal the greatest δ has the fewest rounds, and it is the chance of a part."""
    tally = Tally()
    for n in arities:
        errors: Counter[Fraction] = Counter()
        for chances, count in collections(n).items():
            for least in set(chances) - {0}:
                rounds = PAPER.count(ROUNDS, n=n, delta=Fraction(least, UNIT))
                met = prod(1 - (1 - Fraction(c, UNIT)) ** rounds for c in chances if c >= least)
                errors[Fraction(1 - met)] += count
        limit = evaluate(bound, n=n)
        above = sum(count for chance, count in errors.items() if not at_least(limit, chance))
        tally.add(errors.total(), above, f"n = {n}")
        tally.measured[f"greatest chance to miss a part at n = {n}"] = (
            f"{float(max(errors)):.3g} (bound {float(limit):.3g})"
        )
    return tally


def checks(deep: bool) -> list[Check]:
    return [
        Check(
            "index-witnesses",
            "With f = x_2 and T = ({2}), Reveal is {1} and Q is within {2}",
            "n ≤ 4",
            index_witnesses,
            "the same with x_1 and {1}",
            partial(index_witnesses, 1),
        ),
        Check(
            "tiny-gamma-witnesses",
            "With a tiny γ, Check-Revealing accepts a point at which no part reveals",
            "n ≤ 4",
            gamma_witnesses,
            "the same with γ = 1",
            partial(gamma_witnesses, Fraction(1)),
            ("check-revealing-law",),
        ),
        Check(
            "parts-met",
            "The exact chance that Q misses a revealing part is within the bound",
            "every function, n ≤ 4; each x, T and δ",
            partial(parts_met, SMALL),
            "an eighth of the bound",
            partial(parts_met, [2], MISSED_PART / 8),
            (*SWEPT, "get-revealing-law"),
        ),
        Check(
            "no-round-witnesses",
            "With S = {1}, Find-Revealing fails on x_1 without a round",
            "n ≤ 4",
            no_round_witnesses,
            "the same with S = {1, 2}",
            partial(no_round_witnesses, (1, 2)),
        ),
    ]
