"""`prove` decides a claim as a sweep would, and says when it cannot."""

import itertools
import math
import operator
import signal
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from unateness.proofs import Decided, prove
from unateness.proofs.smt import circuit, work
from unateness.proofs.smt import prove as proving
from unateness.reference import (
    Edge,
    Function,
    InputError,
    Table,
    ae_search_law,
    binary_search,
    distance_to_unate,
    flip,
    influence,
    is_monotone,
    is_persistent,
    is_unate,
    polarity,
    total_influence,
)

BINARY = ["add", "sub", "mul", "truediv", "floordiv", "mod", "and_", "or_", "xor"]
BINARY += ["lt", "le", "eq", "ne", "ge", "gt"]
OPERATIONS = [*(getattr(operator, name) for name in BINARY), min, max]
UNARY = [operator.neg, operator.not_, abs, int, float, round, math.floor, lambda a: a**2]
UNARY += [lambda a: Fraction(a > 0), lambda a: Fraction(1 + (a > 0), 3)]
CONSTANTS = [0, 1, 2, -3, True, False, Fraction(1, 3), Fraction(2), 0.5, -0.5, 0.1, 2**70, math.inf]

expressions = st.recursive(
    st.sampled_from([lambda f, x=x: f(x) for x in range(4)])
    | st.sampled_from([lambda f: f(0) + f(1) - f(3), lambda f: f(1) < f(2), total_influence])
    | st.sampled_from([lambda f, c=c: c for c in CONSTANTS]),
    lambda inner: (
        st.builds(
            lambda do, a, b: lambda f: do(a(f), b(f)), st.sampled_from(OPERATIONS), inner, inner
        )
        | st.builds(lambda do, a: lambda f: do(a(f)), st.sampled_from(UNARY), inner)
    ),
    max_leaves=5,
)


@given(expressions)
def test_an_expression_has_pythons_value_and_type_on_every_function(expression):
    def text(f):
        try:
            return repr(expression(f))
        except (ArithmeticError, TypeError, ValueError):
            return "an error"

    plain, seen = [text(Table(2, bits)) for bits in range(16)], set()

    def claim(f):
        found = text(f)
        seen.add((f.bits, found))
        return True

    assert prove(claim, 2) and seen == set(enumerate(plain))


@pytest.mark.parametrize(
    "quantity",
    [
        is_unate,
        is_monotone,
        total_influence,
        lambda f: influence(f, 2),
        lambda f: operator.lt(Fraction(3, 2), f(0) + f(1) + f(2)),
        lambda f: is_persistent(f, 0, {1, 2, 3}),
        lambda f: f.bits * 2**40 + f(0),
    ],
)
def test_a_definition_gives_the_formula_of_its_values_and_never_forks(quantity, monkeypatch):
    monkeypatch.setattr(proving, "MAX_RUNS", 1)
    plain = {bits: quantity(Table(3, bits)) for bits in range(256)}

    def claim(f):
        value, table = quantity(f), f.bits
        return sum((table == bits) & (value != plain[bits]) for bits in plain) == 0

    assert prove(claim, 3)
    plain[0xE8] += 1
    assert prove(claim, 3).counterexample == Table(3, 0xE8)


@pytest.mark.parametrize(
    "claim, holds",
    [
        (lambda f: not is_unate(f) or total_influence(f) ** 2 <= f.n, True),
        (lambda f: not is_monotone(f) or total_influence(f) <= 1, False),
        (lambda f: ("b" in polarity(f)) != is_unate(f), True),
        (lambda f: (distance_to_unate(f) == 0) == is_unate(f), True),
        (lambda f: ae_search_law(f, 0, {1, 2}).get(1, 0) < 1, True),
        (lambda f: binary_search(Function(3, f), 0, [1, 2]) != Edge(1, 2), False),
        (lambda f: Table.of(f) != Table(3, 0x96), False),
        (lambda f: f(f(0) + 2 * f(1)) >= f(0) * f(1) * f(3), True),
        (lambda f: f(0) + f(1) <= 1, False),
        (lambda f: 0.1 * f(0) + 0.2 * f(1) <= 0.3, False),
        (lambda f: not (f(0) > f(1) and f(1) > f(0)) or 1 / 0, True),
    ],
)
def test_it_agrees_with_asking_every_function(claim, holds):
    found = prove(claim, 3)
    assert bool(found) == found.holds == all(claim(Table(3, bits)) for bits in range(256)) == holds
    assert holds or not claim(found.counterexample)


def searching(slip):
    """Lemma 2.1 for a search that rounds down, and with `slip` stops a step early at the end."""

    def claim(f):
        left, right = 0, f.n
        if f(0) == f(2**right - 1):
            return True
        while right - left > 1 + (slip and right == f.n):
            middle = (left + right) // 2
            left, right = (middle, right) if f(2**middle - 1) == f(0) else (left, middle)
        return f(2**left - 1) != f(flip(f.n, 2**left - 1, [left + 1])), left + 1

    return claim


@pytest.mark.parametrize("n", [12, 40])
def test_a_variant_of_binary_search_past_the_reach_of_sweeps(n):
    assert prove(searching(False), n) == Decided(None)
    found = prove(searching(True), n)
    assert found.witness == n - 1 and found.counterexample.n == n
    assert searching(True)(found.counterexample) == (False, n - 1)


@pytest.mark.parametrize(
    "claim, cause",
    [
        (lambda f: None, "returned None, not True or False"),
        (lambda f: f(0) + f(1) + 1, "returned [23]"),
        (lambda f: f(0) / 1, "returned [01].0"),
        (
            lambda f: 1 // (f(0) - f(1) - 1) < 9,
            r"on Table\(2, 0x1\), raised ZeroDiv.*test_prove.py",
        ),
        (lambda f: f(4), r"not in \{0,1\}\^2"),
        (lambda f: f("00"), "a point is an int"),
        (lambda f: f.rising(1), "no attribute 'rising'"),
        (3, "must be callable"),
    ],
)
def test_a_faulty_claim_gets_one_line(claim, cause):
    with pytest.raises(InputError, match=cause):
        prove(claim, 2)


def test_a_claim_that_changes_from_run_to_run_is_refused():
    points = itertools.count()
    with pytest.raises(InputError, match="does not do the same each time"):
        prove(lambda f: bool(f(next(points))) or True, 8)


@pytest.mark.parametrize("n, how", [(-1, {}), (2.0, {}), (2, {"effort": 0})])
def test_bad_arguments(n, how):
    with pytest.raises(InputError):
        prove(bool, n, **how)


def test_each_limit_stops_the_work_though_the_claim_catches_errors(monkeypatch):
    def careless(claim):
        def caught(f):
            try:
                return claim(f)
            except Exception:
                return True

        return caught

    def forking(f):
        return len(str(Table.of(f))) > 0

    def hard(f):
        return (total_influence(f) <= Fraction(15, 8)) | (is_monotone(f) == 0)

    with pytest.raises(InputError, match="at most 2000 choices"):
        monkeypatch.setattr(circuit.Circuit, "example", lambda *_: frozenset())
        prove(careless(forking), 11)
    monkeypatch.undo()
    monkeypatch.setattr(proving, "MAX_RUNS", 10)
    with pytest.raises(InputError, match=r"stops at 10 runs, 62% of the way: .*use `sweep`"):
        prove(careless(forking), 2)
    assert prove(forking, 2, effort=2)
    monkeypatch.setattr(work, "RESOURCE_LIMIT", 5000)
    with pytest.raises(InputError, match="stops at 5,000 units of Z3's work"):
        prove(careless(hard), 6)
    monkeypatch.setattr(work, "MAX_STEPS", 100)
    with pytest.raises(InputError, match="stops at 100 operations"):
        prove(careless(is_unate), 6)


def test_a_hard_question_has_the_same_outcome(monkeypatch):
    monkeypatch.setattr(circuit, "QUICK", 100)
    for bound, holds in ((Fraction(3, 2), True), (Fraction(11, 8), False)):
        found = prove(lambda f, b=bound: (total_influence(f) <= b) | (is_unate(f) == 0), 4)
        assert found.holds == holds


def test_a_hard_question_shows_progress_and_takes_an_interrupt(monkeypatch):
    def interrupt(_, text):
        if "Z3 is at a hard question" in text:
            signal.raise_signal(signal.SIGINT)

    monkeypatch.setattr("unateness.reference.running.branches.REPORT_SECONDS", 0)
    monkeypatch.setattr("unateness.reference.running.branches.Reporter.say", interrupt)
    with pytest.raises(KeyboardInterrupt):
        prove(lambda f: (total_influence(f) <= 3) | (is_monotone(f) == 0), 7)
