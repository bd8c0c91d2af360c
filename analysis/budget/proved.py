"""Which tester `proved` runs, and the bound that Coq proves on its queries."""

from fractions import Fraction
from typing import NamedTuple

from ...reference.counts import evaluate
from ...reference.edge_tester import EDGE_TESTER_QUERIES
from ...reference.proved import PROVED, SECTION_5_QUERIES, runs_edge_tester
from ...reference.rounding import floor

TESTERS = {"edge": "the edge tester", "paper": "the paper's tester"}


class Guarantee(NamedTuple):
    """`tester` is a key of TESTERS. It is None below two variables, where nothing is run."""

    tester: str | None
    queries: int


def proved_budget(n: int, eps: Fraction) -> Guarantee:
    if n < 2:
        return Guarantee(None, 0)
    if runs_edge_tester(n, eps, PROVED):
        return Guarantee("edge", floor(evaluate(EDGE_TESTER_QUERIES, n=n, eps=eps)))
    return Guarantee("paper", floor(evaluate(SECTION_5_QUERIES, n=n, eps=eps)))
