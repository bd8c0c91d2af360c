"""From which n the bound of `paper` is below the cost of another tester.

The bound is not monotone: guesses enter and leave a case as n passes a power of √2.
So a crossing says at which sizes it was looked at.
"""

from bisect import bisect_left
from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple

from ...reference.counts import evaluate
from ...reference.edge_tester import EDGE_TESTER_QUERIES
from ...reference.rounding import floor
from .listed import total
from .paper import paper_budget

MAX_LOG = 2048
NEIGHBOURS = 6


class Crossing(NamedTuple):
    """The bound loses at `first` − 1, and wins at each of `checked`, which starts with `first`."""

    first: int
    checked: list[int]


def last_crossing(wins: Callable[[int], bool], loses: int, last: int) -> Crossing | None:
    """Bisect, then try the next few and each double up to `last`. After a loss, start again."""
    if not wins(last):
        return None
    while True:
        first = bisect_left(range(last), True, loses + 1, key=wins)
        doubles = (first << k for k in range(last.bit_length()))
        later = {*range(first, first + NEIGHBOURS + 1), *doubles, last}
        checked = sorted(k for k in later if k <= last)
        lost = [k for k in checked if not wins(k)]
        if not lost:
            return Crossing(first, checked)
        loses = lost[-1]


def beats_table(n: int, eps: Fraction) -> bool:
    """Fewer than 2^n queries."""
    return total(paper_budget(n, eps)).bit_length() <= n


def beats_linear(n: int, eps: Fraction) -> bool:
    """Fewer queries than the edge tester, although only that one's constant is proved."""
    return total(paper_budget(n, eps)) < floor(evaluate(EDGE_TESTER_QUERIES, n=n, eps=eps))


def table_crossing(eps: Fraction) -> Crossing | None:
    """In n."""
    return last_crossing(lambda n: beats_table(n, eps), 2, MAX_LOG)


def linear_crossing(eps: Fraction) -> Crossing | None:
    """In log n, over the powers of 2."""
    return last_crossing(lambda log: beats_linear(2**log, eps), 1, MAX_LOG)
