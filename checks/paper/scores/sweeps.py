"""Lemmas 4.3, 4.4 and 4.9 on every function of n ≤ 5, with ε its exact distance.

I_f ≤ n < 6√n there, so a function meets the hypotheses as soon as its distance is not 0. A smaller
ε leaves its scores as they are, and asks for less.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from fractions import Fraction
from functools import partial
from typing import NamedTuple

import numpy as np

from ....reference.counts import capital_lambda
from ....reference.oracles import Table
from ....reference.repairs import Repair
from ...check import Check, Tally
from ...sweep.batch import Functions
from ...sweep.census import Census, Row, rows_of
from ...sweep.inputs import swept
from ...sweep.small import MAX_N, every
from ...sweep.sweeps import Censuses, Found, KernelSweep, PlainFunctions
from ...sweep.ties import SYMMETRY_SAMPLES, samples, tie_checks, tie_ids
from ...sweep.words import Array
from ...witnesses.scores import NoBucket, ZeroAntiMonotoneSum, ZeroScoreSum
from . import kernel, plain
from .counterexamples import Kind
from .kernel import DEFINITIONS, Scored, scores, unit
from .shifted import ShiftedSweep, renaming_check


class Claim(NamedTuple):
    """`what` is at least ε²/Λ^power. `kernel` gives it in units over `parts`, `plain` as it is."""

    what: str
    power: int
    kernel: Callable[[int, Scored, Scored], Array]
    plain: Callable[[Sequence[plain.Standing]], Fraction]
    witness: Kind
    parts: int = 1

    def flips(self, f: Functions) -> Array:
        return f.flips_to_unate() if self.witness.far_from == "unate" else f.flips_to_monotone()

    def distance(self, f: Table) -> Fraction:
        return self.witness(f, Fraction(1)).distance()


def _rows(flips: Array, printed: Array, repaired: Array) -> Iterator[Row]:
    """ε · 2^n, with whether the quantity is positive as printed, and with its repaired value."""
    yield Row(("printed",), (flips, printed > 0), flips > 0)
    yield Row(("repaired",), (flips, repaired), flips > 0)


def kernel_rows(claim: Claim, f: Functions) -> Iterator[Row]:
    found = (claim.kernel(f.n, *scores(f, repairs)) for repairs in DEFINITIONS.values())
    return _rows(claim.flips(f), *found)


def plain_rows(claim: Claim, f: Functions) -> Iterator[Row]:
    """Up to n = 4 the distances are the kernel's, which have a tie of their own."""

    def values(repairs: Repair) -> Array:
        groups, group = plain.grouped_standings(f, repairs)
        found: Array = np.array([int(claim.plain(g) * unit(f.n) * claim.parts) for g in groups])[
            group
        ]
        return found

    flips = claim.flips(f if f.n <= MAX_N else PlainFunctions(f.n, f.tables))
    return _rows(flips, *map(values, DEFINITIONS.values()))


def _sweep(kind: type[KernelSweep], claim: Claim) -> KernelSweep:
    return kind(claim.witness.statement, partial(kernel_rows, claim), partial(plain_rows, claim))


SCORE_SUM = Claim("Σ min(Score⁺, Score⁻)", 8, kernel.score_sum, plain.score_sum, ZeroScoreSum)
ANTI_MONOTONE_SUM = Claim(
    "Σ Score⁻", 8, kernel.anti_monotone_sum, plain.anti_monotone_sum, ZeroAntiMonotoneSum
)
BUCKET = Claim("|I|/2^h of the best bucket", 11, kernel.best_bucket, plain.best_bucket, NoBucket, 2)
# Flipping a variable swaps its two scores, and turns its type (s, t) into (t, s).
SWEEPS = {
    SCORE_SUM: _sweep(KernelSweep, SCORE_SUM),
    ANTI_MONOTONE_SUM: _sweep(ShiftedSweep, ANTI_MONOTONE_SUM),
    BUCKET: _sweep(ShiftedSweep, BUCKET),
}


class _Case(NamedTuple):
    f: Table
    eps: Fraction
    value: int
    times: int


def _cases(n: int, census: Census, reading: str) -> list[_Case]:
    return [
        _Case(Table(n, seen.least), Fraction(int(flips), 2**n), int(value), seen.instances)
        for (flips, value), seen in rows_of(census, reading).items()
    ]


def _repaired(claim: Claim, n: int, census: Census, tally: Tally) -> str:
    """Count the functions, and describe the one of the least ratio, once the reference agrees."""
    ratios, scaled = {}, []
    for case in _cases(n, census, "repaired"):
        ratios[case] = Fraction(case.value, unit(n) * claim.parts) / case.eps**2
        scaled.append(ratios[case] * Fraction(capital_lambda(n, case.eps)) ** claim.power)
        tally.record(scaled[-1] >= 1, str(case.f), case.times)
    (f, eps, _, _), ratio = min(ratios.items(), key=lambda item: item[1])
    replayed = claim.plain(plain.standings(f, Repair.SET_SIZE))
    if claim.distance(f) != eps or replayed != ratio * eps**2:
        raise AssertionError(f"the reference does not find the ratio {ratio} for {f}")
    return (
        f"at least {ratio}·ε², attained by {f} at ε = {eps}, "
        f"and at least {int(min(scaled)):,}·ε²/Λ^{claim.power}"
    )


def repaired(claim: Claim, found: Found) -> Tally:
    """Under the repaired Definition 4.2, with 1 for the constant of the Ω(·)."""
    tally = Tally()
    for n, census in found:
        cases = _cases(n, census, "printed")
        zeros = sum(case.times for case in cases if not case.value)
        tally.measured[f"n = {n}"] = (
            f"{_repaired(claim, n, census, tally)}; as printed it is 0 for {zeros:,} of the "
            f"{sum(case.times for case in cases):,} functions that meet the hypotheses"
        )
    return tally


def printed(claim: Claim, found: Found) -> Tally:
    """As printed, that the quantity is not 0. The witness is a farthest function where it is."""
    tally = Tally()
    tally.measured["what is judged"] = (
        f"that {claim.what} is not 0 under Definition 4.2 as printed, with ε the exact distance. "
        "Any constant in the Ω(·) would give that, but one n does not refute an Ω(·)"
    )
    for n, census in found:
        cases = _cases(n, census, "printed")
        for case in cases:
            tally.record(case.value > 0, str(case.f), case.times)
        if zeros := [case for case in cases if not case.value]:
            f, eps, _, _ = max(zeros, key=lambda case: case.eps)
            tally.witnesses.append(claim.witness(f, eps))
            if not tally.witnesses[-1].replay().confirmed:
                raise AssertionError(f"the reference does not confirm the counterexample {f}")
        tally.measured[f"repaired, at n = {n}"] = _repaired(claim, n, census, Tally())
    return tally


def shift_identity(arities: Iterable[int], flip_if: np.ufunc = np.less) -> Tally:
    """(eqeq2), for the shift a of the proof of Lemma 4.3."""
    tally = Tally()
    for n in arities:
        f = every(n) if n <= MAX_N else Functions(n, samples(n, SYMMETRY_SAMPLES))
        images, flips = np.array(f.shifted), f.flips_to_unate()
        for name, repairs in DEFINITIONS.items():
            plus, minus = (scored.units for scored in scores(f, repairs))
            a = 2 ** np.arange(n) @ flip_if(plus, minus)
            g = Functions(n, images[a, np.arange(len(f))])
            wrong = np.any(scores(g, repairs)[1].units != np.minimum(plus, minus), axis=0)
            wrong |= g.flips_to_monotone() < flips
            tally.add(len(g), int(np.count_nonzero(wrong)), f"n = {n}, {name}")
    return tally


def _claim_checks(id: str, claim: Claim, deep: bool) -> list[Check]:
    sweep, arities = SWEEPS[claim], swept(deep)
    agrees, symmetry = tie_checks(id, claim.what, sweep, deep)
    if isinstance(sweep, ShiftedSweep):
        symmetry = renaming_check(id, claim.what, sweep, deep)
    bound = Check(
        id,
        f"Repaired, {claim.what} is at least ε²/Λ^{claim.power}",
        f"every function, n ≤ {arities[-1]}, with ε its exact distance",
        partial(repaired, claim, Censuses(sweep, arities)),
        "that it is at least ε²Λ",
        partial(repaired, claim._replace(power=-1), Censuses(sweep, [2])),
        (*tie_ids(id), "scores-kernel", "distance-tables"),
    )
    return [bound, agrees, symmetry]


def checks(deep: bool) -> list[Check]:
    five = f"; {SYMMETRY_SAMPLES:,} seeded draws, n = 5"
    return [
        *_claim_checks("score-sum", SCORE_SUM, deep),
        *_claim_checks("anti-monotone-sum", ANTI_MONOTONE_SUM, deep),
        *_claim_checks("bucket", BUCKET, deep),
        Check(
            "shift-identity",
            "The shifted function is ε-far from monotone, and its Score⁻ is f's least score",
            "as printed and repaired: every function, n ≤ 4" + five * deep,
            partial(shift_identity, swept(deep)),
            "flipping the other variables",
            partial(shift_identity, [2], np.greater),
            ("scores-kernel", "distance-tables"),
        ),
    ]
