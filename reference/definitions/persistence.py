"""Definition 2.2 (def:persistency): persistent points and edges."""

from collections.abc import Collection
from fractions import Fraction
from functools import cache
from itertools import combinations
from math import comb

from ..counts import LOG, evaluate
from ..cube import Edge, Point, Variable, flip, points, require_variables
from ..edges import ends
from ..errors import require
from ..oracles import Oracle
from ..rounding import floor

TOLERANCE = 1 / LOG**2
MAX_SET = 22


def tested_sizes(size: int) -> tuple[int, int]:
    """The two sizes of subset under which the value must stay, for a set of this size."""
    return size // 2, size // 2 + 1


@cache
def allowed_changes(n: int, subsets: int) -> int:
    """How many out of so many subsets may change the value."""
    return floor(subsets * evaluate(TOLERANCE, n=n))


def is_persistent(f: Oracle, x: Point, given: Collection[Variable]) -> bool:
    """Whether x is S-persistent. Every point is ∅-persistent."""
    require(len(given) <= MAX_SET, f"exact persistence needs |S| ≤ {MAX_SET}")
    require_variables(f.n, given)

    def stays(size: int) -> bool:
        changes = sum(f(flip(f.n, x, subset)) != f(x) for subset in combinations(given, size))
        return changes <= allowed_changes(f.n, comb(len(given), size))

    smaller, greater = tested_sizes(len(given))
    return stays(smaller) & stays(greater)


def is_persistent_edge(f: Oracle, edge: Edge, given: Collection[Variable]) -> bool:
    x, y = ends(f.n, edge)
    return is_persistent(f, x, given) & is_persistent(f, y, given)


def is_findable(f: Oracle, x: Point, given: Collection[Variable], i: Variable) -> bool:
    """The hypothesis of Lemma 2.3: the edge along i is bichromatic and (S ∖ {i})-persistent."""
    others = [j for j in given if j != i]
    return (f(x) != f(flip(f.n, x, [i]))) & is_persistent_edge(f, Edge(x, i), others)


def persistent_share(f: Oracle, given: Collection[Variable]) -> Fraction:
    return Fraction(sum(is_persistent(f, x, given) for x in points(f.n)), 2**f.n)
