from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st
from strategies import orderings, parity, points, tables

from unateness.reference import (
    Counted,
    Edge,
    Function,
    InputError,
    QueryLimitError,
    Sign,
    Table,
    Violation,
    distance_to_unate,
    edges_along,
    flip,
    influence,
    is_monotone,
    is_unate,
    is_violation,
    polarity,
    restrict,
    sub,
    sub_ordering,
    total_influence,
    total_variation,
)

MAJORITY, MULTIPLEXER = Table(3, 0xE8), Table(3, 0xCA)


def test_bit_i_minus_one_is_variable_i():
    assert [Table(3, 0xAA)(x) for x in range(8)] == [0, 1] * 4
    assert flip(3, 0b000, [1]) == 0b001
    assert flip(3, 0b011, [2, 3, 4]) == 0b101
    assert flip(8, 0, [8, 9]) == 0x80


@given(st.data(), st.integers(1, 200))
def test_flip_changes_the_named_bits(data, n):
    x, given_set = data.draw(points(n)), data.draw(orderings(n + 1, 0))
    assert flip(n, x, given_set) == x ^ sum(1 << i - 1 for i in given_set if i <= n)


@pytest.mark.parametrize(
    ("before", "after"), [({1, 2}, {4, 2}), ({4, 2}, {1, 2}), ({1, 4}, {1, 4}), ({2}, {2})]
)
def test_sub_has_the_three_printed_cases(before, after):
    assert sub(3, before, 1) == after


def test_orderings_are_inherited():
    assert sub_ordering(3, [2, 1, 4, 3], 1) == (2, 4, 1, 3)
    assert restrict([3, 1, 4, 2], {2, 3}) == (3, 2)


def test_influence_and_polarity():
    assert [influence(MAJORITY, i) for i in (1, 2, 3)] == [Fraction(1, 2)] * 3
    assert total_influence(parity(5)) == 5
    assert polarity(MULTIPLEXER) == "++b"
    assert polarity(Table(3, 0x55)) == "-.."
    assert polarity(Table(0, 1)) == ""
    assert edges_along(MULTIPLEXER, 3, Sign.MONOTONE) == [Edge(0b010, 3)]


@pytest.mark.parametrize(
    ("n", "unate", "monotone"), [(0, 2, 2), (1, 4, 3), (2, 14, 6), (3, 104, 20)]
)
def test_counts_match_oeis_a245079_and_dedekind(n, unate, monotone):
    functions = [Table(n, bits) for bits in range(2**2**n)]
    assert (sum(map(is_unate, functions)), sum(map(is_monotone, functions))) == (unate, monotone)


def test_distance_is_that_to_the_nearest_unate_table():
    unate = [bits for bits in range(256) if is_unate(Table(3, bits))]
    for bits in range(256):
        nearest = min((bits ^ other).bit_count() for other in unate)
        assert distance_to_unate(Table(3, bits)) == Fraction(nearest, 8)


def test_a_violation_needs_both_directions():
    assert is_violation(MULTIPLEXER, Violation(3, 0b010, 0b001))
    assert is_violation(MULTIPLEXER, Violation(3, 0b110, 0b101))
    for wrong in (Violation(3, 0b001, 0b010), Violation(3, 0, 1), Violation(4, 2, 1)):
        assert not is_violation(MULTIPLEXER, wrong)


def test_a_direction_may_be_its_character_and_nothing_else():
    assert edges_along(MAJORITY, 1, "+") == edges_along(MAJORITY, 1, Sign.MONOTONE) != []
    with pytest.raises(ValueError, match="Sign"):
        edges_along(MAJORITY, 1, "up")


def test_total_variation():
    half, quarter = Fraction(1, 2), Fraction(1, 4)
    assert total_variation({"a": half, "b": half}, {"a": quarter, "c": 3 * quarter}) == 3 * quarter


@given(tables(0))
def test_a_table_of_a_table_is_itself(f):
    assert Table.of(f) == f


def test_queries_are_counted_and_capped():
    f = Counted(MAJORITY, limit=2)
    assert (f(3), f(3), f.queries) == (1, 1, 2)
    with pytest.raises(QueryLimitError):
        f(0)


def test_long_points_can_be_printed():
    assert "0x1000" in repr(Violation(1, 1 << 100_000, 0)) + repr(Edge(1 << 100_000, 1))


@pytest.mark.parametrize(
    "bad",
    [
        lambda: Table(2, 16),
        lambda: Table(2, -1),
        lambda: Table(-1, 0),
        lambda: Table(40, 0),
        lambda: MAJORITY(8),
        lambda: MAJORITY(-1),
        lambda: Function(2, lambda x: 2)(0),
        lambda: Function(2, lambda x: None)(0),
        lambda: Table(3, "e8"),
        lambda: Function(3.0, lambda x: 0),
        lambda: flip(3, 8, [1]),
        lambda: sub_ordering(3, [1, 4], 0),
        lambda: flip(3, 0, [0]),
        lambda: flip(3, 0, [5]),
        lambda: influence(MAJORITY, 4),
        lambda: polarity(parity(100)),
        lambda: distance_to_unate(parity(9)),
    ],
)
def test_bad_input_is_refused(bad):
    with pytest.raises(InputError):
        bad()
