"""Whether an output of an and-inverter graph can rise or fall along some variables, by Z3.

One incremental solver holds two copies of the graph, at the points a and b. Each variable has two
switches, for a_i ≤ b_i and for a_i ≥ b_i. A question is a list of assumptions, so what the
solver learns from one serves the next.
"""

from collections.abc import Callable, Collection, Iterator, Sequence
from itertools import islice
from typing import Any

import z3

from ...reference.cube import Point, Variable, variables

_LINES_AT_ONCE = 5000


class GaveUp(Exception):
    """The solver's conflicts or its time ran out."""


def _term(copy: str, literal: int) -> str:
    return f"(not {copy}{literal >> 1})" if literal & 1 else f"{copy}{literal >> 1}"


def _script(n: int, gates: Sequence[tuple[int, int]]) -> Iterator[str]:
    """SMT-LIB. Nodes are numbered as in AIGER."""
    for i in variables(n):
        yield "".join(f"(declare-const {name}{i} Bool)" for name in ("a", "b", "le", "ge"))
        yield f"(assert (or (not le{i}) (not a{i}) b{i}))(assert (or (not ge{i}) a{i} (not b{i})))"
    for node, (x, y) in enumerate(gates, n + 1):
        for copy in "ab":
            value = f"(and {_term(copy, x)} {_term(copy, y)})"
            yield f"(declare-const {copy}{node} Bool)(assert (= {copy}{node} {value}))"


class Miter:
    """`seconds_left` may raise, and so stop the work."""

    def __init__(
        self, n: int, gates: Sequence[tuple[int, int]], seconds_left: Callable[[], float]
    ) -> None:
        self._n, self._seconds_left = n, seconds_left
        self._solver = z3.SolverFor("QF_FD")
        self._context, self._sort = self._solver.ctx.ref(), z3.BoolSort()
        self._constants: dict[str, Any] = {}
        script = _script(n, gates)
        while text := "".join(islice(script, _LINES_AT_ONCE)):
            seconds_left()
            self._solver.from_string(text)

    def _constant(self, name: str) -> Any:
        """Here and below Z3's C interface is called: its Python one costs more than the solving."""
        if name not in self._constants:
            self._seconds_left()
            symbol = z3.Z3_mk_string_symbol(self._context, name)
            constant = z3.Z3_mk_const(self._context, symbol, self._sort.ast)
            self._constants[name] = z3.BoolRef(constant, self._solver.ctx)
        return self._constants[name].ast

    def _point(self, model: Any, copy: str) -> Point:
        def digit(i: Variable) -> str:
            declaration = z3.Z3_get_app_decl(self._context, self._constant(f"{copy}{i}"))
            value = z3.Z3_model_get_const_interp(self._context, model.model, declaration)
            return "1" if value and z3.Z3_get_bool_value(self._context, value) > 0 else "0"

        return int("".join(map(digit, reversed(variables(self._n)))), 2)

    def rise(
        self, literal: int, up: Collection[Variable], down: Collection[Variable], conflicts: int
    ) -> tuple[Point, Point] | None:
        """Points a and b at which the literal is 0 and 1, where b is a with some variables of `up`
        raised and some of `down` lowered. None says that there are none."""
        switches = [
            *(f"le{i}" for i in variables(self._n) if i not in down),
            *(f"ge{i}" for i in variables(self._n) if i not in up),
        ]
        low, high = ("b", "a") if literal & 1 else ("a", "b")
        zero = z3.Not(z3.Bool(f"{low}{literal >> 1}"))
        assumed = [zero.ast, *map(self._constant, [f"{high}{literal >> 1}", *switches])]
        milliseconds = int(1000 * self._seconds_left()) + 1
        self._solver.set(timeout=milliseconds, max_conflicts=conflicts)
        array = (z3.Ast * len(assumed))(*assumed)
        answer = z3.Z3_solver_check_assumptions(
            self._context, self._solver.solver, len(array), array
        )
        if answer == z3.Z3_L_FALSE:
            return None
        if answer == z3.Z3_L_TRUE:
            model = self._solver.model()
            return self._point(model, "a"), self._point(model, "b")
        if "keyboard" in self._solver.reason_unknown():  # Z3 takes Ctrl-C for itself
            raise KeyboardInterrupt
        raise GaveUp
