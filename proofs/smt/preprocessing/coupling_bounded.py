"""Claim 3.3's multiset equality over all functions, from whole symbolic runs of the figure."""

from collections.abc import Iterable, Iterator
from functools import partial
from itertools import permutations

import z3

from ....reference.cube import Ordering, Point, Variable, flip, points, sub_ordering, variables
from ....reference.definitions.coupling import probed_edges
from ....reference.figures.binary_search import binary_search
from ..encoding import encode, value
from ..proof import Formula, Obligation, Proof


def multiset_claim(n: int, x: Point, order: Ordering, i: Variable) -> tuple[Formula, Formula]:
    """That C(x) makes the multisets equal; and, as its false twin, that they always are."""
    runs = [
        encode(n, partial(binary_search, x=start, order=path))
        for path in (order, sub_ordering(n, order, i))
        for start in (x, flip(n, x, [i]))
    ]
    equal = []
    for output in dict.fromkeys(output for run in runs for output in run):
        a, b, c, d = (run.get(output, z3.BoolVal(False)) for run in runs)
        equal += [z3.And(a, b) == z3.And(c, d), z3.Or(a, b) == z3.Or(c, d)]
    condition = z3.And([value(u) == value(v) for u, v in probed_edges(n, x, order, i)])
    return z3.Implies(condition, z3.And(equal)), z3.And(equal)


def _every_input(arities: Iterable[int]) -> Iterator[Obligation]:
    for n in arities:
        for order in (o for m in variables(n) for o in permutations(variables(n), m)):
            claims = [multiset_claim(n, x, order, i) for x in points(n) for i in order]
            goal, twin = map(z3.And, zip(*claims, strict=True))
            yield Obligation(f"n = {n}, every ordering, point and i", [], goal, twin)


def _every_length(longest: int) -> Iterator[Obligation]:
    for m in variables(longest):
        for k in variables(m):
            goal, twin = multiset_claim(m, 0, tuple(variables(m)), k)
            yield Obligation(f"|S| ≤ {longest}, every place of i", [], goal, twin)


def proofs(deep: bool) -> list[Proof]:
    arity, longest = (4, 64) if deep else (3, 12)
    return [
        Proof(
            "coupling-small",
            "Z3 finds no function on which the multisets differ under C(x)",
            f"every function, point, ordering and i, n ≤ {arity}",
            __name__,
            partial(_every_input, range(2, arity + 1)),
        ),
        Proof(
            "coupling-lengths",
            "The same, one path length at a time",
            f"every n, |S| ≤ {longest}",
            __name__,
            partial(_every_length, longest),
            ("path-steps",),  # the figure sees only its two paths, whatever n and x are
        ),
    ]
