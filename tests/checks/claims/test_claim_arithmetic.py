"""Arithmetic on a batch means what it means on one function, or is refused."""

import operator
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from unateness.checks.claims import Functions, sweep
from unateness.reference import InputError, Table, is_persistent

TABLES = [0, 1, 3, 0x6, 0xE8, 0x96696996, 0x80000000, 0xFFFFFFFF]
BATCH = Functions(5, np.array(TABLES, np.uint32))
SOURCES = [
    BATCH(0),
    BATCH(31),
    BATCH.tables,
    BATCH.rising(1),
    BATCH.is_unate(),
    BATCH.flips_to_monotone(),
    BATCH.shifted[3],
    BATCH.changed[1],
    BATCH.fitting({0: 1}),
    BATCH.where(lambda f: f(1) != f(2)),
    np.bitwise_count(BATCH.tables),
    BATCH(1).astype(np.uint8),
]
NAMES = ["add", "sub", "mul", "and_", "or_", "xor", "lt", "eq", "ge"]
WITH_A_CONSTANT = ["pow", "lshift", "rshift", "floordiv", "mod", "add", "sub", "mul"]


def applied(name, *operands):
    """An operand is a batch's array, or the refusal that it met, with the exact values."""
    operation = getattr(operator, name)
    exact = [int(operation(*row)) for row in zip(*(pair[1] for pair in operands), strict=True)]
    try:
        return (
            None if any(a is None for a, _ in operands) else operation(*(a for a, _ in operands))
        ), exact
    except OverflowError:
        assert max(map(abs, exact)) >= 2**61
        return None, exact


expressions = st.recursive(
    st.sampled_from([(array, list(map(int, array.tolist()))) for array in SOURCES]),
    lambda inner: st.one_of(
        st.builds(applied, st.sampled_from(NAMES), inner, inner),
        st.builds(applied, st.sampled_from(["neg", "abs"]), inner),
        st.builds(
            applied,
            st.sampled_from(WITH_A_CONSTANT),
            inner,
            st.sampled_from([(k, [k] * len(TABLES)) for k in (1, 2, 7, 40)]),
        ),
    ),
    max_leaves=5,
)


@settings(max_examples=400)
@given(expressions)
def test_an_expression_has_pythons_value_or_is_past_the_limit(expression):
    array, exact = expression
    assert array is None or array.tolist() == exact


def two(f):
    return np.stack([f(0), f(1)])


def in_place(total, f):
    total += f(0)
    total += f(1)
    return total


@pytest.mark.parametrize(
    "count",
    [
        lambda f: f(0) + f(1),
        lambda f: f(0) - -1 * f(1),
        lambda f: np.add(f(0), f(1), dtype=np.uint8),
        lambda f: (f.tables & 1 > 0) + (f.tables & 2 > 0),
        lambda f: 2 - (~f(0) + ~f(1)),
        lambda f: two(f)[0] + two(f)[1],
        lambda f: np.ones(2, bool) @ two(f),
        lambda f: two(f).T.dot(np.ones(2, bool)),
        lambda f: np.einsum("ij,ij->j", two(f), two(f)),
        lambda f: np.diff(np.stack([~f(1), f(0)]), axis=0)[0] + 1,
        lambda f: two(f).sum(axis=0),
        lambda f: two(f).mean(axis=0) * 2,
        lambda f: two(f).cumsum(axis=0)[-1],
        lambda f: np.where(f(0), True, False) + np.logical_and(f(1), True),
        lambda f: np.bitwise_count(f.tables & 3) - 3 + 3.0,
        lambda f: np.array([a + b for a, b in zip(f(0), f(1), strict=True)]),
        lambda f: np.array([Fraction(t & 1, 1) for t in f.tables]) + f(1),
        lambda f: Fraction(1) * f(0) + f(1),
        lambda f: in_place(np.zeros(len(f), np.uint8), f),
        lambda f: np.array([f(0), f(1)]).sum(axis=0),
    ],
)
def test_each_way_of_counting_two_values(count):
    assert sweep(lambda f: count(f) <= 1, 2, vectorised=True).counterexample == Table(2, 0x3)
    assert sweep(lambda f: count(f) == (f.tables & 1) + (f.tables >> 1 & 1), 2, vectorised=True)


@pytest.mark.parametrize(
    "claim, least",
    [
        (lambda f: ~f(0) | f(1), 1),
        (lambda f: ~(f(0) * f(1)), 3),
        (lambda f: f.tables - 1 >= 0, 0),
        (lambda f: -f.tables >= 0, 1),
        (lambda f: ~f.tables >= 0, 0),
        (lambda f: f.tables << 31 < 2**32, 2),
        (lambda f: np.bitwise_count(f.tables) * 100 < 256, 7),
        (lambda f: np.sqrt(2 * f(0)) != 2**0.5, 1),
        (lambda f: f.tables[0] - 1 + 0 * f.tables >= 0, 0),
        (lambda f: (~np.array([f(0), f(1)])).any(axis=0), 3),
        (lambda f: np.isin(f.tables, f.tables[f(0)], invert=True), 1),
        (lambda f: np.unpackbits(f.tables.view(np.uint8).reshape(-1, 4), axis=1).sum(1) < 2, 3),
        (lambda f: np.where(f.rising(1) > 0, f.falling(1) / f.rising(1), 0) < 1, 6),
        (lambda f: (f.rising(1) == 0) | (f.falling(1) // f.rising(1) < 1), 6),
        (lambda f: f.where(lambda g: is_persistent(g, 0, {1, 2, 3})), 1),
    ],
)
def test_the_least_counterexample(claim, least):
    assert sweep(claim, 3, vectorised=True).counterexample == Table(3, least)


@pytest.mark.parametrize(
    "claim, cause",
    [
        (lambda f: f.tables**40 >= 0, "past 2\\^62"),
        (lambda f: 1 << 70 * f(0) != 1000, "past 2\\^62"),
        (lambda f: np.prod(np.stack([f.tables] * 20), axis=0) != 7, "past 2\\^62"),
        (lambda f: np.stack([f.tables] * 20).prod(axis=0) != 7, "past 2\\^62"),
        (lambda f: 1 << -f.tables >= 0, "left_shift of a negative"),
        (lambda f: np.bitwise_count(~f.tables) >= 0, "bitwise_count of a negative"),
        (lambda f: in_place(np.zeros(len(f), bool), f) <= 1, "does not fit the type bool"),
        (lambda f: f.falling(1) // f.rising(1) < 9, r"0x0\), depends on a division by zero"),
        (lambda f: ~(f(0) / f(1) < 0), "depends on a division by zero"),
        (lambda f: np.asarray(f(0)) + np.asarray(f(1)) <= 1, r"held for Table\(2, 0x3\)"),
        (lambda f: np.add(*np.array([f(0), f(1)])) <= 1, "use np.stack"),
        (lambda f: np.array(f.tables) - 1 >= 0, "fails when asked again"),
        (lambda f: np.full(len(f), f(0).any()), "may mix the entries"),
    ],
)
def test_what_cannot_mean_the_same_is_refused(claim, cause):
    with pytest.raises(InputError, match=cause):
        sweep(claim, 2, vectorised=True)


def test_a_claim_can_ask_for_numpys_division():
    def claim(f):
        with np.errstate(divide="ignore"):
            return 1 / f(0) >= 1

    assert sweep(claim, 2, vectorised=True)


def test_the_arrays_keep_their_types():
    assert (BATCH(0).dtype, BATCH.tables.dtype) == (np.bool_, np.uint32)
    assert {*BATCH(0)} == {True, False} and [*BATCH.tables] == TABLES
    assert repr(BATCH(0)[:2]) == "array([False,  True])"
