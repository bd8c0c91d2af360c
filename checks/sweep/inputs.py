"""Every set and ordering of small arity."""

from collections.abc import Iterator
from itertools import combinations, permutations

from ...reference.cube import Variable, variables

Order = tuple[Variable, ...]

SMALL = (2, 3, 4)


def swept(deep: bool) -> tuple[int, ...]:
    """The n of a check that reaches five variables."""
    return (*SMALL, 5) if deep else SMALL


def all_sets(count: int) -> Iterator[Order]:
    """The nonempty subsets of [count], smallest first, each in increasing order."""
    for size in variables(count):
        yield from combinations(variables(count), size)


def all_orderings(count: int) -> Iterator[Order]:
    for given in all_sets(count):
        yield from permutations(given)


def increasing_orderings(n: int) -> Iterator[Order]:
    """The orderings of subsets of [n+1] that increase, apart from where the placeholder stands."""
    for order in all_orderings(n + 1):
        real = [i for i in order if i <= n]
        if real == sorted(real):
            yield order
