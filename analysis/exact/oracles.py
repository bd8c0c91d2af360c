"""The polarity of a function that can only be queried."""

from ...formats.circuits.circuit import Lookup
from ...formats.circuits.limits import MAX_TABLE_INPUTS
from ...reference.cube import variables
from ...reference.figures.binary_search import binary_search
from ...reference.oracles import Oracle
from .bits import members
from .deadline import Deadline
from .evaluation import evaluator_of
from .findings import Findings
from .walk import Walk

_TABLE_AT_ONCE = 8
_PATIENCE = 2**17  # queries that show nothing new


def _search(f: Oracle, known: Findings, deadline: Deadline) -> None:
    """Random points can all be far from a change of value, so bisect paths between them."""
    walk, idle = Walk(evaluator_of([f], deadline), [known]), 0
    patience = min(max(_PATIENCE // f.n, 16), 2 ** (f.n - 8))
    x, y = 0, 2**f.n - 1
    while known.undecided and idle < patience:
        deadline.left()
        edge = binary_search(f, x, [j + 1 for j in members(x ^ y)])
        idle = 0 if edge and walk.visit([edge.point]) else idle + 1
        walk.follow(2)
        x, y = walk.fresh(), walk.fresh()


def decide(f: Oracle, known: Findings, deadline: Deadline) -> None:
    """Only a whole table rules an edge out, so past MAX_TABLE_INPUTS some may stay open."""
    if isinstance(f, Lookup):
        deadline.left()
        known.see_table(f.bits, variables(f.n))
        return
    table = None
    with deadline.interrupting():
        if f.n > _TABLE_AT_ONCE:
            _search(f, known, deadline)
        if f.n <= MAX_TABLE_INPUTS and known.undecided:
            (table,) = evaluator_of([f], deadline).tables(variables(f.n))
    if table is not None:
        known.see_table(table, variables(f.n))
