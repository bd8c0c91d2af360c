"""The ops `count` and `plan`: what the tester works out before any query, and requests for them."""

from collections.abc import Callable
from fractions import Fraction
from random import Random
from typing import Any

from ...formats.protocol import OPS, Call, blank
from ...reference.counts import LAMBDA, PAPER, Count, Guess, capital_lambda, evaluate
from ...reference.errors import require
from ...reference.figures import (
    case_0,
    case_1_1,
    case_1_2,
    case_2,
    case_3,
    check_revealing,
    find_revealing,
    get_revealing_edges,
)
from ...reference.oracles import Oracle
from ...reference.repairs import Repair
from ...reference.rounding import Expr, at_least, ceil, ceil_div
from ...reference.tester import GREATEST_TWO_H, cases

FORMULAS = {
    "lambda": Count("Λ", LAMBDA),
    "case_0.variables": case_0.VARIABLES,
    "case_0.edges": case_0.EDGES,
    "case_1_1.repeats": case_1_1.REPEATS,
    "case_1_1.searches": case_1_1.SEARCHES,
    "case_1_2.repeats": case_1_2.REPEATS,
    "case_1_2.wide": case_1_2.WIDE_SEARCHES,
    "case_1_2.sets": case_1_2.SETS,
    "case_1_2.narrow": case_1_2.NARROW_SEARCHES,
    "case_2.repeats": case_2.REPEATS,
    "case_2.searches": case_2.SEARCHES,
    "case_2.m": case_2.MISSED,
    "case_2.alpha": case_2.INFLUENCE,
    "case_3.repeats": case_3.REPEATS,
    "case_3.wide": case_3.WIDE_SEARCHES,
    "case_3.sets": case_3.SETS,
    "case_3.narrow": case_3.NARROW_SEARCHES,
    "find_revealing.parts": find_revealing.PARTS,
    "find_revealing.points": find_revealing.POINTS,
    "find_revealing.partitions": find_revealing.PARTITIONS,
    "find_revealing.check_parts": check_revealing.INDICES,
    "find_revealing.check_subsets": check_revealing.SUBSETS,
    "find_revealing.threshold": check_revealing.THRESHOLD,
    "find_revealing.edge_rounds": get_revealing_edges.ROUNDS,
}
TOLERANCE = 1e-9  # of a count, so that floating point will do


def count(
    f: Oracle,
    name: str,
    eps: Fraction,
    s: int,
    t: int,
    h: int,
    ell: int,
    repairs: Repair,
    m: int,
    alpha: Fraction,
    d: int,
    *,
    reading: Callable[[Expr], Expr] = lambda formula: formula,
) -> int | float:
    """A count at the values that its figure gives it. A mistake has a `reading` of its own."""
    require(name in FORMULAS, f'"name": expected one of {", ".join(FORMULAS)}')
    n, fr = f.n, find_revealing
    values = Guess(s, t, h, ell).values(n, eps) | {"m": m, "d": d, "scale": d}
    values["half_hidden"] = ceil_div(2**ell, 2)
    if name.startswith("find_revealing"):
        density = fr.REPAIRED_DENSITY if Repair.DENSITY in repairs else fr.DENSITY
        values["sigma"] = PAPER.value(density, n=n, alpha=alpha, m=m, d=d)
        values |= {"eta": fr.ETA_1.printed, "gamma": fr.GAMMA_1.printed}
        values["delta"] = fr.DELTA_1.printed / (2 if name.endswith("edge_rounds") else 1)
    value = evaluate(reading(FORMULAS[name].printed), **values)
    require(at_least(10**300, value), "too large: the count is over 10^300")
    return float(value) if name == "case_2.alpha" else ceil(value)


def is_tried(n: int, eps: Fraction, guess: Guess, repairs: Repair) -> bool:
    """Whether the tester's `guesses` has this one. At large n there are too many to list."""
    (s, t, h, ell), most = guess, capital_lambda(n, eps)
    least_ell = 0 if Repair.SINGLE_VARIABLE in repairs else 1
    if not (t <= s <= most and s < h <= 3 * most and least_ell <= ell < n.bit_length()):
        return False
    return at_least(PAPER.value(GREATEST_TWO_H, n=n, eps=eps, hidden=2**ell), 2**h)


def plan(f: Oracle, eps: Fraction, s: int, t: int, h: int, ell: int, repairs: Repair) -> list[str]:
    """The cases that run under a guess. If s < t they run on 1 − f, with the two swapped."""
    guess = Guess(max(s, t), min(s, t), h, ell)
    return list(cases(f.n, eps, guess, PAPER)) if is_tried(f.n, eps, guess, repairs) else []


def _near_a_border(n: int, eps: Fraction, rng: Random) -> Guess:
    """Each parameter is likely to be at a value where the plan changes, or next to one."""

    def near(*borders: int) -> int:
        return max(rng.choice(borders) + rng.choice((-1, 0, 0, 1)), 1)

    most, log = capital_lambda(n, eps), n.bit_length() - 1
    s = near(1, 2, 3, 3, most)
    t = near(1, s)
    third = 2 * log // 3 + min(s, t)
    ell = min(near(1, third + 1, third + 1, rng.randint(min(third, log), log), log + 1) - 1, log)
    two_h = ceil(PAPER.value(GREATEST_TWO_H, n=n, eps=eps, hidden=2**ell))
    top = min(3 * most, two_h.bit_length() - 1)
    return Guess(s, t, near(s + 1, top, top, top - 1, top - 2), ell)


def requests(op: str, rng: Random, number: int) -> list[Call]:
    """The smallest n first. Case 1 needs about n ≥ 2^48. Each n is exact as a double."""
    calls = []
    for k in range(number):
        shift = rng.choice((0, rng.randint(0, 20), rng.randint(48, 60), 60))
        n = rng.choice((2, 3, 4, 5, 7, 8, 8, 12)) << shift
        eps = Fraction(1, rng.choice((2, 4, 8, 10, 1024)))
        guess = _near_a_border(n, eps, rng)
        if op == "count":  # small enough, mostly, for the rounding to show
            s, t, h = (rng.randint(1, 8) for _ in range(3))
            guess = Guess(s, t, h, rng.randrange(n.bit_length()))
        values: dict[str, Any] = {
            "name": list(FORMULAS)[k % len(FORMULAS)],
            "eps": eps,
            **guess._asdict(),
            "repairs": rng.choice((Repair.NONE, Repair.DENSITY | Repair.SINGLE_VARIABLE)),
            **{key: 2 ** rng.randint(0, 5) for key in "md"},
            "alpha": Fraction(rng.randint(1, 7), 8),
        }
        calls.append(Call(op, blank(n), {key: values[key] for key in OPS[op].keys}))
    return sorted(calls, key=lambda call: call.f.n)
