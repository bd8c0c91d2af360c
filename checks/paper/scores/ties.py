"""What the kernel of Section 4 takes from Definition 4.2, against its code."""

import random
from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction
from functools import partial
from itertools import product

import numpy as np

from ....reference.counts import PAPER, THIRD, evaluate
from ....reference.cube import variables
from ....reference.definitions.distributions import distribution_h
from ....reference.definitions.persistence import persistent_share
from ....reference.definitions.scores import LIKELY
from ....reference.edges import influence
from ....reference.figures.check_persistence import ROUNDS
from ....reference.oracles import Table
from ....reference.repairs import Repair
from ....reference.rounding import at_least, floor
from ....reference.running.laws import probability
from ...check import Check, Tally
from ...sweep.batch import Functions
from ...sweep.inputs import SMALL, swept
from ...sweep.symmetry import classes
from ...sweep.ties import samples
from .kernel import DEFINITIONS, scores, unit, weights
from .plain import standings

XI, DRAWS = Fraction(1, 2), 24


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
    parity = [Table(3, 0x96)]
    return [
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
    ]
