"""Formulas in the values of an unknown function, and the solver that decides them.

A formula goes by a number, and its negation by minus that number. Equal formulas get one number,
so to run the same code again builds nothing, and no question is put to Z3 twice.
"""

from collections.abc import Callable, Hashable, Mapping
from concurrent.futures import ThreadPoolExecutor, wait
from typing import Any

import z3

from ...reference.cube import Point
from ...reference.errors import InputError
from .proof import Formula
from .work import Stop, Work

Literal = int
Ones = frozenset[Point]

QUICK = 300_000  # units of Z3's work, which take a fraction of a second
_GREATEST_LIMIT = 2**32 - 1
_GREATEST_WEIGHT = 2**30  # Z3 keeps the weights of a threshold in 32 bits


class Circuit:
    def __init__(self, work: Work) -> None:
        self._work, self._spent = work, 0
        self._context = z3.Context()  # so that the work does not depend on earlier proofs
        self._formulas: dict[Literal, Formula] = {}
        self._numbers: dict[Hashable, Literal] = {}
        self._points: dict[str, Point] = {}
        self._values: dict[Literal, Point] = {}
        self._answers: dict[frozenset[Literal], Ones | None] = {}

    def _numbered(self, key: Hashable, build: Callable[[], Formula]) -> Literal:
        if key not in self._numbers:
            formula, number = build(), len(self._numbers) + 1
            self._numbers[key], self._formulas[number] = number, formula
        return self._numbers[key]

    def _formula(self, literal: Literal) -> Formula:
        if literal not in self._formulas:
            self._formulas[literal] = z3.Not(self._formulas[-literal])
        return self._formulas[literal]

    def value(self, x: Point) -> Literal:
        """f(x) = 1."""
        self._points[name := f"f_{x:x}"] = x
        literal = self._numbered(name, lambda: z3.Bool(name, self._context))
        self._values[literal] = x
        return literal

    def points(self) -> list[Point]:
        """Those that have been read."""
        return sorted(self._points.values())

    def both(self, a: Literal, b: Literal) -> Literal:
        key = ("and", min(a, b), max(a, b))
        return self._numbered(key, lambda: z3.And(self._formula(a), self._formula(b)))

    def differ(self, a: Literal, b: Literal) -> Literal:
        low, high = sorted((abs(a), abs(b)))
        key, sign = ("xor", low, high), 1 if a * b > 0 else -1
        return sign * self._numbered(key, lambda: z3.Xor(self._formula(low), self._formula(high)))

    def at_most(self, weights: Mapping[Literal, int], bound: int) -> Literal:
        """The positive weights of the true literals add up to at most `bound`."""

        def build() -> Formula:
            terms = [(self._formula(literal), weight) for literal, weight in weights.items()]
            total = sum(weights.values())
            if total <= _GREATEST_WEIGHT:
                return z3.PbLe(terms, bound)

            def word(number: int) -> Any:
                return z3.BitVecVal(number, total.bit_length(), self._context)

            return z3.ULE(z3.Sum([z3.If(term, word(w), word(0)) for term, w in terms]), word(bound))

        return self._numbered((frozenset(weights.items()), bound), build)

    def example(self, *literals: Literal) -> Ones | None:
        """The points with the value 1 of some function that meets them all, if there is one."""
        key = frozenset(literals)
        if all(abs(literal) in self._values and -literal not in key for literal in key):
            return frozenset(self._values[literal] for literal in key if literal > 0)
        if key not in self._answers:
            self._answers[key] = self._solved([self._formula(literal) for literal in literals])
        return self._answers[key]

    def _solved(self, formulas: list[Formula]) -> Ones | None:
        solver = z3.SolverFor("QF_FD", ctx=self._context)
        solver.add(formulas)
        answer = self._within(QUICK, solver, z3.Solver.check)
        if answer == z3.unknown:
            answer = self._within(_GREATEST_LIMIT, solver, self._in_a_thread)
        if answer == z3.unknown:
            self._work.units_left()
            raise self._work.stop(Stop(InputError(f"Z3 gave no answer: {solver.reason_unknown()}")))
        if answer == z3.unsat:
            return None
        model = solver.model()
        true = (constant.name() for constant in model.decls() if z3.is_true(model[constant]))
        return frozenset(self._points[name] for name in true if name in self._points)

    def _within(self, units: int, solver: z3.Solver, check: Callable[[z3.Solver], Any]) -> Any:
        solver.set(rlimit=min(units, self._work.units_left()), ctrl_c=False)
        answer, before = check(solver), self._spent
        self._spent = solver.statistics().get_key_value("rlimit count")
        self._work.spend((self._spent - before) % (_GREATEST_LIMIT + 1))  # the count can wrap
        return answer

    def _in_a_thread(self, solver: z3.Solver) -> Any:
        """So that this one can report, and take Ctrl-C."""
        with ThreadPoolExecutor(1) as pool:
            answer = pool.submit(solver.check)
            try:
                while wait([answer], timeout=0.2).not_done:
                    self._work.report(", and Z3 is at a hard question")
            finally:
                while wait([answer], timeout=0.01).not_done:
                    self._context.interrupt()
        return answer.result()
