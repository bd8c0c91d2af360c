"""Every query bound, with the least power of Λ or log n at which it follows."""

from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction
from functools import partial

from sympy import Rational, Symbol, ceiling, expand

from ....checks.paper.costs import Costs
from ....checks.witnesses.overrun import PRINTED_BUDGET
from ....reference.counts import (
    EPS,
    HIDDEN,
    LAMBDA,
    LOG,
    ROOT,
    SIZE,
    THIRD,
    TWO_H,
    TWO_S,
    TWO_T,
    M,
    N,
)
from ....reference.edge_tester import SCALE
from ....reference.figures.check_revealing import GAMMA
from ....reference.figures.find_revealing import ALPHA, DEGREE
from ....reference.figures.get_revealing_edges import DELTA
from ....reference.rounding import Expr
from ..proof import Computation, Proof, Step
from .asymptotics import AtMost, about, prove, violating_regime
from .conditions import BUDGET, CASE_1_1, CASE_1_2, CASE_2, CASE_3

COSTS = Costs()
PARTS, FOUND = Symbol("r", positive=True), Symbol("found", positive=True)
SHARES = [AtMost(x, 1) for x in (GAMMA, DELTA, ALPHA)] + [
    AtMost(1, x) for x in (PARTS, FOUND, SIZE, M)
]

# The power of Λ beside n^(2/3)/ε² in each case.
POWERS = {"1.1": 14, "1.2": 16, "2": 23, "3": 14}

CASES = {
    "1.1": (COSTS.case_1_1(), CASE_1_1),
    "1.2": (COSTS.case_1_2(), CASE_1_2),
    "2": (COSTS.case_2(), CASE_2),
    "3": (COSTS.case_3(), CASE_3),
}
# One function of n for each symbol of the family that breaks Lemma 9.1.
OVERRUN = {
    EPS: N ** Rational(-1, 12),
    HIDDEN: THIRD**2,
    TWO_S: 1,
    TWO_T: 1,
    TWO_H: N ** Rational(5, 6),
}


def _case(name: str) -> list[Step]:
    cost, given = CASES[name]
    text = f"Case {name} makes O(n^(2/3) Λ^{POWERS[name]}/ε²) queries"
    return [prove(text, AtMost(cost, BUDGET * LAMBDA ** POWERS[name]), given)]


def _subroutine(text: str, cost: Expr, bound: Expr) -> Step:
    return prove(text, AtMost(cost, bound), SHARES, spare=LOG)


def _per_variable(count: Expr) -> Expr:
    return count * LOG**3 + count * LOG**9 / (ALPHA * M)


def _find_revealing() -> Iterator[Step]:
    for outcome, name, degree, count in (
        ("a pair", "Q", COSTS.degree_for(FOUND), FOUND),
        ("fail", "S", SIZE, SIZE),
    ):
        text = f"returning {outcome} takes O(|{name}| log³n + |{name}| log⁹n/(αm)) queries"
        yield _subroutine(text, COSTS.find_revealing(degree, M, ALPHA), _per_variable(count))


def _find_hi_inf() -> Iterator[Step]:
    one_call = COSTS.find_revealing(DEGREE, M, ALPHA)
    yield Computation(
        "the cost of a call is a fixed rate times the d* at which it ends",
        holds=not expand(one_call / DEGREE).has(DEGREE),
        twin_holds=not expand(one_call / DEGREE**2).has(DEGREE),
    )
    text = "all the calls together make O(|S| log³n + |S| log⁹n/(αm)) queries"
    yield _subroutine(text, COSTS.find_hi_inf(SIZE, M, ALPHA), _per_variable(SIZE))


def _case_0() -> Iterator[Step]:
    yield prove(
        "Case 0 makes O(√n log n) queries",
        AtMost(ceiling(LOG) * COSTS.case_0(), ROOT * LOG),
        [AtMost(1, SCALE), AtMost(SCALE, ROOT)],
    )


def _overrun() -> Iterator[Step]:
    searches, free = COSTS.case_3_searches(), list(OVERRUN)
    regime = violating_regime(AtMost(searches, PRINTED_BUDGET), CASE_3, free) or {}
    yield Computation(
        "the solver finds a regime of Case 3 in which the printed bound fails by a power of n",
        holds=regime.get(EPS, Fraction(0)) < 0,
        twin_holds=violating_regime(AtMost(searches, BUDGET), CASE_3, free) is not None,
    )
    family = [bound for x, value in OVERRUN.items() for bound in about(x, value)]
    yield prove(
        "at ε = n^(−1/12), |I| = n^(2/3), s = t = 1 and 2^h = |I|/ε², it fails by n^(1/6)",
        AtMost(PRINTED_BUDGET * N ** Rational(1, 6), searches),
        [*CASE_3, *family, *about(LAMBDA, LOG)],
        spare=N ** Rational(1, 100),
    )


def proofs(deep: bool) -> list[Proof]:
    def cost(name: str, steps: Callable[[], Iterable[Step]]) -> Proof:
        title = "The exponents of the query bound, from the count expressions"
        return Proof(f"cost-{name}", title, "all n ≥ 2", __name__, steps, ("cost-runs",))

    def slug(case: str) -> str:
        return f"case-{case.replace('.', '-')}"

    def subroutine(name: str, text: str, expression: Expr, bound: Expr) -> Proof:
        return cost(name, lambda: [_subroutine(text, expression, bound)])

    return [
        *(cost(slug(case), partial(_case, case)) for case in CASES),
        subroutine(
            "get-revealing-edges",
            "O(r log³n/δ) queries",
            COSTS.get_revealing_edges(PARTS, DELTA),
            PARTS * LOG**3 / DELTA,
        ),
        subroutine(
            "check-revealing",
            "O(log⁴n/(γδ)) queries",
            COSTS.check_revealing(GAMMA, DELTA),
            LOG**4 / (GAMMA * DELTA),
        ),
        cost("find-revealing", _find_revealing),
        cost("find-hi-inf", _find_hi_inf),
        cost("case-0", _case_0),
        Proof(
            "case-3-overrun-exponents",
            "Figure 13's searches exceed the printed bound by a power of n",
            "n = 2^(12k) with ε = n^(−1/12), as k grows",
            __name__,
            _overrun,
            ("cost-runs",),
        ),
    ]
