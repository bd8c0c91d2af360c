"""Lemmas 4.3, 4.4 and 4.9 on every function of n ≤ 4, with ε its exact distance.

I_f ≤ n < 6√n there, so a function meets the hypotheses as soon as its distance is not 0.
"""

from collections.abc import Callable, Iterable
from fractions import Fraction
from functools import partial
from typing import NamedTuple

import numpy as np

from ...reference.counts import capital_lambda
from ...reference.cube import points
from ...reference.edges import Sign
from ...reference.oracles import Table
from ...reference.repairs import Repair
from ..check import Check, Tally
from ..distances import flips_to_monotone, flips_to_unate
from ..functions import every
from ..inputs import SMALL
from ..sweep.words import Array
from .kernel import DEFINITIONS, least_scores, scores, unit


class Claim(NamedTuple):
    """`quantity`, in units of score, is at least ε²/Λ^power."""

    quantity: Callable[[int, Repair], Array]
    flips: Callable[[int], Array]
    power: int


def weight(n: int, score: int) -> int:
    """The weight of a variable whose least score is so many units."""
    return (unit(n) // score).bit_length()


def _best_bucket(n: int, repairs: Repair) -> Array:
    """The greatest |I|/2^h, in units. Every variable has type (1, 1)."""
    weights = np.array([0, *(weight(n, score) for score in range(1, unit(n)))])
    floors = np.array([1 << count.bit_length() >> 1 for count in range(n + 1)])
    found = weights[least_scores(n, repairs)]
    sizes = (floors[np.sum(found == h, axis=0)] / 2**h for h in range(1, max(weights) + 1))
    best: Array = np.max(list(sizes), axis=0) * unit(n)  # dyadic, so exact
    return best


SCORE_SUM = Claim(lambda n, repairs: least_scores(n, repairs).sum(axis=0), flips_to_unate, 8)
ANTI_MONOTONE_SUM = Claim(
    lambda n, repairs: scores(n, Sign.ANTI_MONOTONE, repairs).sum(axis=0), flips_to_monotone, 8
)
BUCKET = Claim(_best_bucket, flips_to_unate, 11)


def sweep(claim: Claim, arities: Iterable[int], repairs: Repair = Repair.SET_SIZE) -> Tally:
    tally = Tally()
    for n in arities:
        quantity, flips, ratios = claim.quantity(n, repairs), claim.flips(n), []
        for count in map(int, np.unique(flips[flips > 0])):
            eps, among = Fraction(count, 2**n), flips == count
            scale = capital_lambda(n, eps) ** claim.power
            for value, first, times in zip(
                *np.unique(quantity[among], return_index=True, return_counts=True), strict=True
            ):
                f = Table(n, int(every(n).tables[among][first]))
                ratio = Fraction(float(value)) / unit(n) / eps**2
                tally.record(ratio * scale >= 1, str(f), int(times))
                ratios.append((ratio, ratio * scale))
        plain, scaled = map(min, zip(*ratios, strict=True))
        zeros = np.count_nonzero((flips > 0) & (claim.quantity(n, Repair.NONE) == 0))
        tally.measured[f"n = {n}"] = (
            f"at least {plain}·ε², and {int(scaled):,}·ε²/Λ^{claim.power}; as printed it is 0 "
            f"for {zeros:,} of the {np.count_nonzero(flips):,} functions that meet the hypotheses"
        )
    return tally


def shift_identity(arities: Iterable[int], flip_if: np.ufunc = np.less) -> Tally:
    """(eqeq2), for the shift a of the proof of Lemma 4.3."""
    tally = Tally()
    for n in arities:
        images = np.array([every(n).shifted[a] for a in points(n)])
        for name, repairs in DEFINITIONS.items():
            plus, minus = (scores(n, direction, repairs) for direction in Sign)
            a = 2 ** np.arange(n) @ flip_if(plus, minus)
            g = images[a, every(n).tables]
            wrong = np.any(minus[:, g] != least_scores(n, repairs), axis=0)
            wrong |= flips_to_monotone(n)[g] < flips_to_unate(n)
            tally.add(len(g), int(np.count_nonzero(wrong)), f"n = {n}, {name}")
    return tally


def checks(deep: bool) -> list[Check]:
    every, ties = "every function, n ≤ 4", ("scores-kernel", "distance-tables")
    claims = (
        ("score-sum", "Σ min(Score⁺, Score⁻) ≥ ε²/Λ⁸", SCORE_SUM),
        ("anti-monotone-sum", "Σ Score⁻ ≥ ε²/Λ⁸", ANTI_MONOTONE_SUM),
        ("bucket", "some bucket has |I|/2^h ≥ ε²/Λ¹¹", BUCKET),
    )
    return [
        *(
            Check(
                id,
                f"Repaired, {title}",
                f"{every}, with ε its exact distance",
                partial(sweep, claim, SMALL),
                "the same under the printed definition",
                partial(sweep, claim, [3], Repair.NONE),
                ties,
            )
            for id, title, claim in claims
        ),
        Check(
            "shift-identity",
            "The shifted function is ε-far from monotone, and its Score⁻ is f's least score",
            f"{every}, as printed and repaired",
            partial(shift_identity, SMALL),
            "flipping the other variables",
            partial(shift_identity, [2], np.greater),
            ties,
        ),
    ]
