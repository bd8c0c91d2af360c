"""Z3 terms that pass for Python ints and bools, so that reference code can compute with them.

`encoding` forks at every new point. This forks only where the code branches, which suits code that
counts over many points, or that runs on an unknown length.
"""

import operator
from collections.abc import Callable
from contextvars import ContextVar
from typing import Any

import z3

from ...reference.running.branches import Choose, branches
from .proof import Formula

_decide: ContextVar[Callable[[Formula], bool]] = ContextVar("decide")


def raw(value: object) -> Any:
    return value.term if isinstance(value, Term) else value


def _number(value: object) -> Any:
    term = raw(value)
    return z3.If(term, 1, 0) if z3.is_bool(term) else term


def _lifted(
    operation: Callable[[Any, Any], Any], read: Callable[[object], Any] = _number
) -> Callable[["Term", object], Any]:
    return lambda self, other: Term(operation(read(self), read(other)))


class Term:
    def __init__(self, term: z3.ExprRef) -> None:
        self.term = term

    __add__ = __radd__ = _lifted(operator.add)
    __mul__ = __rmul__ = _lifted(operator.mul)
    __sub__, __rsub__ = _lifted(operator.sub), _lifted(lambda a, b: b - a)
    __lt__, __le__ = _lifted(operator.lt), _lifted(operator.le)
    __gt__, __ge__ = _lifted(operator.gt), _lifted(operator.ge)
    __and__ = __rand__ = _lifted(z3.And, raw)

    def __eq__(self, other: object) -> Any:
        return Term(self.term == raw(other))

    def __ne__(self, other: object) -> Any:
        return Term(self.term != raw(other))

    def __neg__(self) -> "Term":
        return Term(-self.term)

    def __floordiv__(self, divisor: int) -> "Term":
        if not isinstance(divisor, int) or divisor <= 0:  # only then does Z3 round as Python does
            raise TypeError("a term can only be divided by a positive constant")
        return Term(self.term / divisor)

    def __bool__(self) -> bool:
        return _decide.get()(self.term if z3.is_bool(self.term) else self.term != 0)


def on_every_branch(run: Callable[[], Formula | bool]) -> Formula:
    """The formula that `run` returns holds, whichever way the branches on terms go."""

    def once(choose: Choose) -> Formula:
        taken: list[Formula] = []
        truths: dict[int, bool] = {}  # by Z3's id of a condition, which `taken` keeps alive

        def decide(condition: Formula) -> bool:
            key = condition.get_id()
            if key not in truths:  # a run cannot go both ways on one condition
                truths[key] = bool(choose(2))
                taken.append(condition if truths[key] else z3.Not(condition))
            return truths[key]

        token = _decide.set(decide)
        try:
            claim = run()
        finally:
            _decide.reset(token)
        return z3.Implies(z3.And(taken), claim)

    return z3.And(list(branches(once)))
