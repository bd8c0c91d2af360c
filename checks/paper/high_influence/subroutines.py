"""Lemmas 7.2 and 7.3: counterexamples, and exact error probabilities on every small function."""

from collections import Counter
from collections.abc import Iterable
from fractions import Fraction
from functools import cache, partial
from itertools import product
from math import prod

from ....reference.counts import PAPER, evaluate
from ....reference.figures.check_revealing import SUBSETS
from ....reference.figures.get_revealing_edges import ROUNDS
from ....reference.oracles import Function, Table
from ....reference.rounding import Expr, at_least
from ....reference.running.laws import accept_chance
from ...check import Check, Tally
from ...sweep.inputs import SMALL, all_sets
from ...sweep.symmetry import classes
from ...witnesses.high_influence import FalseAccept, IndexNotFound
from ..bounds import FALSE_ACCEPT, FALSE_REJECT, MISSED_PART
from .kernels import EVERY_FUNCTION, SWEPT, UNIT, Chances, views

LEVELS = (Fraction(1), Fraction(1, 2), Fraction(1, 4))


@cache
def collections(n: int) -> Counter[Chances]:
    """How many triples of a function, a point and nonempty disjoint parts have these chances."""
    found: Counter[Chances] = Counter()
    for (f, size), given in product(classes(n).items(), all_sets(n)):
        for view in views(f, given):
            for chances in view:
                found[chances] += size
    return found


def judge(tally: Tally, name: str, n: int, errors: Counter[Fraction], bound: Expr) -> None:
    """Compare chances of error, each with its number of instances, with a bound in n."""
    limit, worst = evaluate(bound, n=n), max(errors, default=Fraction(0))
    above = [] if at_least(limit, worst) else [p for p in errors if not at_least(limit, p)]
    tally.add(errors.total(), sum(errors[p] for p in above), f"n = {n}")
    tally.measured[f"{name} at n = {n}"] = f"{float(worst):.3g} (bound {float(limit):.3g})"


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
        judge(tally, "greatest chance to miss a part", n, errors, bound)
    return tally


def check_errors(arities: Iterable[int], levels: Iterable[Fraction] = LEVELS) -> Tally:
    tally = Tally()
    for n in arities:
        rejects: Counter[Fraction] = Counter()
        accepts: Counter[Fraction] = Counter()
        for (chances, count), gamma, delta in product(collections(n).items(), levels, LEVELS):
            parts = [Fraction(c, UNIT) for c in chances]
            if sum(p >= delta for p in parts) >= gamma * len(parts):
                rejects[1 - accept_chance(n, parts, gamma, delta)] += count
            elif sum(p >= delta / 2 for p in parts) < gamma / 2 * len(parts):
                accepts[accept_chance(n, parts, gamma, delta)] += count
        judge(tally, "greatest chance to reject wrongly", n, rejects, FALSE_REJECT)
        judge(tally, "greatest chance to accept wrongly", n, accepts, FALSE_ACCEPT)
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
            f"{EVERY_FUNCTION}; each x, T and δ",
            partial(parts_met, SMALL),
            "an eighth of the bound",
            partial(parts_met, [2], MISSED_PART / 8),
            (*SWEPT, "get-revealing-law"),
        ),
        Check(
            "check-revealing-errors",
            "The exact chances of both errors are within the bounds, which are weak at these n",
            f"{EVERY_FUNCTION}; each x, each T without empty parts, and γ, δ ∈ {{1, 1/2, 1/4}}",
            partial(check_errors, SMALL),
            "the same with γ = 1/64",
            partial(check_errors, [2], [Fraction(1, 64)]),
            (*SWEPT, "check-revealing-law"),
        ),
    ]
