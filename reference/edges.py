"""Bichromatic edges, influence, polarity, edge violations and distance to unate."""

from collections.abc import Iterable
from enum import Enum
from fractions import Fraction
from typing import NamedTuple

from .cube import Edge, Point, Variable, bit, flip, points, variables
from .errors import require
from .oracles import Oracle

MAX_DISTANCE_N = 8


class Sign(Enum):
    """The direction of a bichromatic edge."""

    MONOTONE = "+"
    ANTI_MONOTONE = "-"


class Violation(NamedTuple):
    """A monotone and an anti-monotone edge along one variable, each given by one end."""

    variable: Variable
    monotone: Point
    anti_monotone: Point

    def __repr__(self) -> str:  # Python refuses to print a very long int in decimal
        ends = f"monotone={self.monotone:#x}, anti_monotone={self.anti_monotone:#x}"
        return f"Violation(variable={self.variable}, {ends})"


def ends(n: int, edge: Edge) -> tuple[Point, Point]:
    return edge.point, flip(n, edge.point, [edge.variable])


def is_bichromatic(f: Oracle, edge: Edge) -> bool:
    x, y = ends(f.n, edge)
    return f(x) != f(y)


def sign(f: Oracle, edge: Edge) -> Sign:
    """The direction of an edge that is known to be bichromatic. Costs one query."""
    return Sign.MONOTONE if f(edge.point) == bit(edge.point, edge.variable) else Sign.ANTI_MONOTONE


def edges_along(f: Oracle, i: Variable, direction: Sign | None = None) -> list[Edge]:
    """The bichromatic edges along i, or those of one direction, each by its end with x_i = 0."""
    require(1 <= i <= f.n, f"variable {i} is not in 1…{f.n}")
    wanted = set(Sign) if direction is None else {Sign(direction)}
    edges = (Edge(x, i) for x in points(f.n) if not bit(x, i))
    return [e for e in edges if is_bichromatic(f, e) and sign(f, e) in wanted]


def _count_edges(f: Oracle, i: Variable) -> tuple[int, int]:
    """The monotone and the anti-monotone edges along i.

    This and the definitions that use it never branch on f, so they also give Z3 its formulas.
    """
    require(1 <= i <= f.n, f"variable {i} is not in 1…{f.n}")
    values = [(f(x), f(x | 1 << (i - 1))) for x in points(f.n) if not bit(x, i)]
    return sum(low < high for low, high in values), sum(low > high for low, high in values)


def influence(f: Oracle, i: Variable) -> Fraction:
    """Inf_f[i]."""
    return Fraction(2, 2**f.n) * sum(_count_edges(f, i))


def total_influence(f: Oracle) -> Fraction:
    """I_f."""
    return sum((influence(f, i) for i in variables(f.n)), Fraction(0))


def polarity(f: Oracle) -> str:
    """One character a variable: `+`, `-`, `b` (binate) or `.` (no influence)."""
    counts = (_count_edges(f, i) for i in variables(f.n))
    return "".join(".+-b"[(rising > 0) + 2 * (falling > 0)] for rising, falling in counts)


def is_unate(f: Oracle) -> bool:
    counts = (_count_edges(f, i) for i in variables(f.n))
    return sum((rising > 0) & (falling > 0) for rising, falling in counts) == 0


def is_monotone(f: Oracle) -> bool:
    return sum(_count_edges(f, i)[1] for i in variables(f.n)) == 0


def is_violation(f: Oracle, violation: Violation) -> bool:
    """Whether the two edges are what they claim to be."""
    i, rising, falling = violation
    claims = ((Edge(rising, i), Sign.MONOTONE), (Edge(falling, i), Sign.ANTI_MONOTONE))
    return all(is_bichromatic(f, edge) and sign(f, edge) is claimed for edge, claimed in claims)


def by_variable(f: Oracle, edges: Iterable[Edge], direction: Sign) -> dict[Variable, Point]:
    """The variables along which `edges` has an edge of this direction, with one end of one."""
    return {edge.variable: edge.point for edge in edges if sign(f, edge) is direction}


def violation_in(
    monotone: dict[Variable, Point], anti_monotone: dict[Variable, Point]
) -> Violation | None:
    """The violation along the least variable that is in both."""
    i = min(monotone.keys() & anti_monotone.keys(), default=None)
    return None if i is None else Violation(i, monotone[i], anti_monotone[i])


def distance_to_monotone(f: Oracle, shift: Point = 0) -> Fraction:
    """The share of points that must change to make x ↦ f(x ⊕ shift) monotone.

    They form a least vertex cover of the pairs x ≤ y with f(x) = 1 and f(y) = 0. That graph is
    bipartite, so the cover has the size of a greatest matching (Kőnig's theorem).
    """
    require(f.n <= MAX_DISTANCE_N, f"exact distance needs n ≤ {MAX_DISTANCE_N}, not n = {f.n}")
    values = [f(x ^ shift) for x in points(f.n)]
    zeros = [y for y, value in enumerate(values) if not value]
    above = {x: [y for y in zeros if x & y == x] for x, value in enumerate(values) if value}
    partner: dict[Point, Point] = {}

    def augment(x: Point, seen: set[Point]) -> bool:
        for y in above[x]:
            if y not in seen:
                seen.add(y)
                if y not in partner or augment(partner[y], seen):
                    partner[y] = x
                    return True
        return False

    return Fraction(sum(augment(x, set()) for x in above), 2**f.n)


def distance_to_unate(f: Oracle) -> Fraction:
    """The greatest ε for which f is ε-far from unate."""
    return min(distance_to_monotone(f, shift) for shift in points(f.n))
