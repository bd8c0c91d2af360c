"""Numbers that depend on an unknown function, and behave as Python's own would.

Each is a constant plus a weighted sum of formulas, so sums and comparisons of them are formulas
again. Any other operation first forks on the value, and is then left to Python.
"""

import math
import operator
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from numbers import Rational
from typing import Any, Protocol

import sympy

from .circuit import Circuit, Literal

Ratio = int | Fraction
Operation = Callable[..., Any]

KINDS = (bool, int, Fraction, float)  # a sum is of the later kind of its two parts
_FLOAT_DIGITS = 53


class Run(Protocol):
    """The run of a claim to which a number belongs."""

    circuit: Circuit
    path: list[Literal]
    has_signed_zeros: bool  # whether a float that is 0 here may be -0.0 in Python

    def before_hashing(self) -> None: ...

    def need_plain(self, cause: str) -> BaseException: ...

    def decide(self, literal: Literal) -> bool: ...

    def step(self, size: int) -> None: ...


@dataclass(slots=True)
class Sum:
    """`constant`, plus the weight of each formula that is true. `kind` is the type in Python."""

    kind: type
    constant: Ratio
    weights: dict[Literal, Ratio]

    def plus(self, other: "Sum") -> "Sum":
        weights = self.weights.copy()
        for formula, weight in other.weights.items():
            weights[formula] = weights.get(formula, 0) + weight
            if not weights[formula]:
                del weights[formula]
        return Sum(_later(self.kind, other.kind), self.constant + other.constant, weights)

    def times(self, factor: Ratio, kind: type = int) -> "Sum":
        weights = {formula: weight * factor for formula, weight in self.weights.items() if factor}
        return Sum(_later(self.kind, kind), self.constant * factor, weights)

    def scale(self) -> int:
        """The least number that makes all of it whole."""
        return math.lcm(*(part.denominator for part in (self.constant, *self.weights.values())))

    def fits_a_float(self) -> bool:
        """Whether a float holds each of its values without rounding."""
        scale, parts = self.scale(), (self.constant, *self.weights.values())
        size = sum(max(part, -part) for part in parts)
        return scale.bit_count() == 1 and max(size, 1) * scale < 2**_FLOAT_DIGITS

    def digits(self) -> dict[int, Literal | bool] | None:
        """The formula of each binary digit that is not 0, if adding up carries nothing."""
        masks = [(k, int(w)) if w > 0 else (-k, int(-w)) for k, w in self.weights.items()]
        least = int(self.constant + sum(w for w in self.weights.values() if w < 0))
        found: dict[int, Literal | bool] = {}
        for formula, mask in [*masks, (True, least)]:
            while mask:
                if mask < 0 or (place := mask.bit_length() - 1) in found:
                    return None
                found[place], mask = formula, mask ^ 1 << place
        return found

    def literal(self) -> Literal | None:
        """The formula of which this is the truth value, if it is one."""
        if len(self.weights) != 1:
            return None
        ((formula, weight),) = self.weights.items()
        return {(0, 1): formula, (1, -1): -formula}.get((self.constant, weight))  # type: ignore[arg-type]


@cache
def _later(*kinds: type) -> type:
    return max(int, *kinds, key=KINDS.index)


def _sum_of(value: object) -> Sum | None:
    if isinstance(value, Number):
        return value.sum
    if type(value) is int or type(value) is bool:
        return Sum(type(value), int(value), {})
    if type(value) is Fraction and type(value.numerator) is type(value.denominator) is int:
        return Sum(Fraction, value, {})
    if type(value) is float and math.isfinite(value) and repr(value) != "-0.0":
        return Sum(float, Fraction(value), {})
    return None


def adds_exactly(values: Iterable[object]) -> bool:
    """Whether no sum of some of these numbers is rounded."""
    sums = [_sum_of(value) for value in values]
    if not all(sums) or all(total.kind is not float for total in sums if total):
        return all(sums)
    parts = (part for total in sums if total for part in (total.constant, *total.weights.values()))
    return Sum(float, 0, dict(enumerate(parts))).fits_a_float()


def _plain(run: Run, kind: type, value: Ratio) -> Any:
    if kind is float and not value and run.has_signed_zeros:
        raise run.need_plain("a float that may be -0.0")
    return kind(value)


def _number(run: Run, total: Sum) -> Any:
    run.step(len(total.weights))
    if not total.weights:
        return _plain(run, total.kind, total.constant)
    return (Whole if total.kind in (bool, int) else Number)(run, total)


def truth(run: Run, literal: Literal | bool, kind: type = bool) -> Any:
    """1 if the formula is true, and otherwise 0."""
    if isinstance(literal, bool):
        return kind(literal)
    return _number(run, Sum(kind, int(literal < 0), {abs(literal): 1 if literal > 0 else -1}))


def _negation(literal: Literal | bool) -> Literal | bool:
    return not literal if isinstance(literal, bool) else -literal


def _both(circuit: Circuit, a: Literal | bool, b: Literal | bool) -> Literal | bool:
    if isinstance(a, bool):
        return a and b
    return b and a if isinstance(b, bool) else circuit.both(a, b)


def _at_most_zero(circuit: Circuit, total: Sum) -> Literal | bool:
    scale = total.scale()
    weights = {(k if w > 0 else -k): abs(int(w * scale)) for k, w in total.weights.items()}
    least = int(total.constant * scale) - sum(w for k, w in weights.items() if k < 0)
    if least > 0 or least + sum(weights.values()) <= 0:
        return least <= 0
    if len(weights) == 1:
        return -next(iter(weights))
    unit = math.gcd(*weights.values())
    weights, bound = {k: w // unit for k, w in weights.items()}, -least // unit
    if len(weights) == 2 and sum(weights.values()) == 2:
        a, b = weights
        return -circuit.both(a, b) if bound else circuit.both(-a, -b)
    return circuit.at_most(weights, bound)


def _is_at_most(run: Run, a: Sum, b: Sum) -> Literal | bool:
    return _at_most_zero(run.circuit, a.plus(b.times(-1)))


def _is_equal(run: Run, a: Sum, b: Sum) -> Literal | bool:
    if (first := a.literal()) and (second := b.literal()):
        return -run.circuit.differ(first, second)
    return _both(run.circuit, _is_at_most(run, a, b), _is_at_most(run, b, a))


def _arithmetic(run: Run, total: Sum, *parts: Sum) -> Any:
    """None if Python would round it."""
    if total.kind is float and not all(part.fits_a_float() for part in (total, *parts)):
        return None
    return _number(run, total)


def _scaled(run: Run, a: Sum, factor: Ratio, kind: type, fixed: Sum) -> Any:
    total = a.times(factor, kind)
    if total.kind is float and not factor:
        return None
    run.has_signed_zeros |= total.kind is float and factor < 0
    return _arithmetic(run, total, a, fixed)


def _product(run: Run, a: Sum, b: Sum) -> Any:
    if not a.weights or not b.weights:
        varying, fixed = (a, b) if a.weights else (b, a)
        return _scaled(run, varying, fixed.constant, fixed.kind, fixed)
    if (first := a.literal()) and (second := b.literal()):
        return truth(run, run.circuit.both(first, second), _later(a.kind, b.kind))
    return None


def _quotient(run: Run, a: Sum, b: Sum) -> Any:
    if b.weights or not b.constant:
        return None
    kind = Fraction if _later(a.kind, b.kind) is Fraction else float
    return _scaled(run, a, 1 / Fraction(b.constant), kind, b)


def _shifted(run: Run, a: Sum, b: Sum) -> Any:
    is_product = _later(a.kind, b.kind) is int and not b.weights and b.constant >= 0
    return _number(run, a.times(1 << int(b.constant))) if is_product else None


def _gate(gate: Callable[[Circuit, Literal, Literal], Literal], on_ints: Operation) -> Operation:
    def on_sums(run: Run, a: Sum, b: Sum) -> Any:
        if _later(a.kind, b.kind) is not int:
            return None
        kind, first, second = bool if a.kind is b.kind is bool else int, a.literal(), b.literal()
        if first and second:
            return truth(run, gate(run.circuit, first, second), kind)
        literal, other = (first, b) if first else (second, a)
        if not literal or other.weights or other.constant not in (0, 1):
            return None
        low, high = (on_ints(bit, other.constant) for bit in (0, 1))
        return truth(run, bool(low) if low == high else literal if high else -literal, kind)

    return on_sums


# What each operator is on two sums. None leaves it to Python.
_ON_SUMS: dict[Operation, Callable[[Run, Sum, Sum], Any]] = {
    operator.add: lambda run, a, b: _arithmetic(run, a.plus(b), a, b),
    operator.sub: lambda run, a, b: _arithmetic(run, a.plus(b.times(-1)), a, b),
    operator.mul: _product,
    operator.truediv: _quotient,
    operator.lshift: _shifted,
    operator.and_: _gate(Circuit.both, operator.and_),
    operator.or_: _gate(lambda circuit, a, b: -circuit.both(-a, -b), operator.or_),
    operator.xor: _gate(Circuit.differ, operator.xor),
    operator.le: lambda run, a, b: truth(run, _is_at_most(run, a, b)),
    operator.ge: lambda run, a, b: truth(run, _is_at_most(run, b, a)),
    operator.gt: lambda run, a, b: truth(run, _negation(_is_at_most(run, a, b))),
    operator.lt: lambda run, a, b: truth(run, _negation(_is_at_most(run, b, a))),
    operator.eq: lambda run, a, b: truth(run, _is_equal(run, a, b)),
    operator.ne: lambda run, a, b: truth(run, _negation(_is_equal(run, a, b))),
}


def _applied(run: Run, operation: Operation, left: Any, right: Any) -> Any:
    a, b = _sum_of(left), _sum_of(right)
    if a and b and operation in _ON_SUMS and (found := _ON_SUMS[operation](run, a, b)) is not None:
        return found
    if isinstance(left, Number):
        is_done = isinstance(right, Number) and operation is operator.pow  # Fraction's sees types
        return operation(left.settled(), right.settled() if is_done else right)
    return operation(left, right.settled())


def _binary(operation: Operation) -> Operation:
    return lambda self, other: _applied(self.run, operation, self, other)


def _both_ways(operation: Operation) -> tuple[Operation, Operation]:
    return _binary(operation), lambda self, other: _applied(self.run, operation, other, self)


def _by_value(operation: Operation) -> Operation:
    return lambda self, *more: operation(self.settled(), *more)


class Number:
    __array_ufunc__ = None  # NumPy leaves its operators to ours

    def __init__(self, run: Run, total: Sum) -> None:
        self.run, self.sum, self._value = run, total, None

    def stand_in(self) -> Any:
        return self.sum.kind()

    def settled(self) -> Any:
        """The value. The run forks for each that is possible."""
        self.run.step(0)
        if self._value is None:
            is_word = self.sum.scale() == 1 and self.sum.digits()
            value = self._term_by_term() if is_word else self._bisected()
            self._value = _plain(self.run, self.sum.kind, value)
        return self._value

    def _term_by_term(self) -> Ratio:
        terms = self.sum.weights.items()
        return self.sum.constant + sum(w for formula, w in terms if self.run.decide(formula))

    def _bisected(self) -> Fraction:
        scale, weights = self.sum.scale(), self.sum.weights.values()
        low = int((self.sum.constant + sum(w for w in weights if w < 0)) * scale)
        high = int((self.sum.constant + sum(w for w in weights if w > 0)) * scale)
        while low < high:
            middle = (low + high) // 2
            low, high = (low, middle) if self <= Fraction(middle, scale) else (middle + 1, high)
        return Fraction(low, scale)

    def __bool__(self) -> bool:
        literal = self.sum.literal()
        return bool(self != 0) if literal is None else self.run.decide(literal)

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_") or not hasattr(self.sum.kind, name):
            raise AttributeError(f"{self.sum.kind.__name__!r} object has no attribute {name!r}")
        return getattr(self.settled(), name)

    def __hash__(self) -> int:
        self.run.before_hashing()
        return hash(self.settled())

    def __neg__(self) -> Any:
        return self * -1

    def __pos__(self) -> Any:
        return 0 + self

    def __abs__(self) -> Any:
        return +self if self >= 0 else 0 - self

    __add__, __radd__ = _both_ways(operator.add)
    __sub__, __rsub__ = _both_ways(operator.sub)
    __mul__, __rmul__ = _both_ways(operator.mul)
    __truediv__, __rtruediv__ = _both_ways(operator.truediv)
    __floordiv__, __rfloordiv__ = _both_ways(operator.floordiv)
    __mod__, __rmod__ = _both_ways(operator.mod)
    __divmod__, __rdivmod__ = _both_ways(divmod)
    __pow__, __rpow__ = _both_ways(operator.pow)
    __lshift__, __rlshift__ = _both_ways(operator.lshift)
    __rshift__, __rrshift__ = _both_ways(operator.rshift)
    __and__, __rand__ = _both_ways(operator.and_)
    __or__, __ror__ = _both_ways(operator.or_)
    __xor__, __rxor__ = _both_ways(operator.xor)
    __lt__, __le__, __eq__ = _binary(operator.lt), _binary(operator.le), _binary(operator.eq)
    __gt__, __ge__, __ne__ = _binary(operator.gt), _binary(operator.ge), _binary(operator.ne)

    __int__, __float__ = _by_value(int), _by_value(float)
    __floor__, __ceil__ = _by_value(math.floor), _by_value(math.ceil)
    __round__, __trunc__ = _by_value(round), _by_value(math.trunc)
    __repr__, __str__, __format__ = _by_value(repr), _by_value(str), _by_value(format)
    __invert__, _sympy_ = _by_value(operator.invert), _by_value(sympy.sympify)


@Rational.register
class Whole(Number):
    """One that stands for a bool or an int. The reference compares a `Fraction` with it."""

    numerator, denominator = property(operator.pos), 1
    __index__ = _by_value(int)
