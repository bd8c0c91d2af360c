from fractions import Fraction
from itertools import combinations
from math import log2

import pytest
from hypothesis import given
from hypothesis import strategies as st
from sampling import fits
from strategies import orderings, parity, points, tables

from unateness.reference import (
    Edge,
    Function,
    Guess,
    InputError,
    Repair,
    Scores,
    Seeded,
    Sign,
    Table,
    anti_monotone_graph,
    catches,
    caught,
    distribution_d,
    distribution_h,
    distribution_p,
    flip,
    good_points,
    influence_graph,
    is_informative,
    is_informative_for,
    is_informative_in_case_2,
    is_persistent,
    is_persistent_edge,
    is_revealing,
    law_of,
    reveal,
)
from unateness.reference.definitions.revealing import revealing_chance

HALF = Fraction(1, 2)
UP, DOWN = Sign.MONOTONE, Sign.ANTI_MONOTONE


@given(st.data(), tables(2, 7))
def test_persistence_against_a_second_reading(data, f):
    x, given_set = data.draw(points(f.n)), data.draw(orderings(f.n + 1))

    def stays(size):
        same = [f(flip(f.n, x, subset)) == f(x) for subset in combinations(given_set, size)]
        return sum(same) / len(same) >= 1 - 1 / log2(f.n) ** 2

    half = len(given_set) // 2
    assert is_persistent(f, x, given_set) == (stays(half) and stays(half + 1))


def test_persistence_at_its_threshold():
    given_set = [2, 3, 4, 5]  # at n = 4 a quarter may change: 1 of the 4 sets of size 3
    assert is_persistent(Function(4, lambda x: x == 0b1110), 0, given_set)
    assert not is_persistent(Function(4, lambda x: x & 0b0110 == 0b0110), 0, given_set)
    assert is_persistent(parity(4), 0, [])


def test_an_edge_needs_both_ends():
    f = Table(4, 0x8888)  # x_1 and x_2
    assert is_persistent(f, 0b10, [3]) and is_persistent(f, 0b10, [2])
    assert is_persistent_edge(f, Edge(0b10, 1), [3])
    assert not is_persistent_edge(f, Edge(0b10, 1), [2])


def test_the_starting_sets_of_the_distributions():
    constant = Table(3, 0)

    def support(distribution):
        law = distribution.law()
        assert len(set(law.values())) == 1
        return sorted(map(sorted, law))

    assert support(distribution_d(constant, HALF, 2)) == [[1, 2], [1, 3], [2, 3]]
    assert support(distribution_d(constant, HALF, 2, 3)) == [[1, 3], [2, 3]]
    assert support(distribution_h(constant, HALF, 2)) == [[1, 4], [2, 4], [3, 4]]
    assert support(distribution_h(constant, HALF, 2, 3)) == [[1, 4], [2, 4]]
    assert support(distribution_p(3, 2, 1)) == [[1], [3]]
    assert support(distribution_p(3, 2, 0)) == [[]]


@pytest.mark.parametrize("build", [distribution_d, distribution_h])
def test_drawing_agrees_with_the_law(build):
    distribution, coins = build(Table(3, 0x80), Fraction(9, 10), 3), Seeded(0)
    assert fits((distribution.draw(coins) for _ in range(2000)), distribution.law())


def test_a_dictator_has_only_strong_edges():
    scores = Scores(Table(4, 0xAAAA), HALF)
    assert len(scores.levels) == 6
    assert [scores.at_level(1, UP, level) for level in scores.levels] == [HALF] * 6
    assert (scores.score(1, UP), scores.best_level(1, UP)) == (Fraction(1, 4), 1)
    assert (scores.score(1, DOWN), scores.score(2, UP), scores.weight(1)) == (0, 0, None)
    assert not scores.is_strong(Edge(0, 2), 1)


def test_parity_has_strong_edges_only_after_the_repair():
    assert Scores(parity(4), HALF).score(1, UP) == 0
    repaired = Scores(parity(4), HALF, repairs=Repair.SET_SIZE)
    assert repaired.score(1, UP) == repaired.score(1, DOWN) == Fraction(1, 8)
    assert repaired.weight(1) == 4


def test_a_rare_variable_survives_preprocessing_and_breaks_strength():
    scores = Scores(Function(6, lambda x: x == 0), Fraction(1), repairs=Repair.SET_SIZE)
    assert scores.survives_uniform(Edge(0, 1), 2)
    assert not scores.survives_uniform(Edge(0, 1), 1)
    assert scores.survives_preprocessed(Edge(0, 1), 1)


@pytest.fixture(scope="module")
def xor():
    return Scores(parity(4, 2), HALF, repairs=Repair.SET_SIZE)


def test_informative_sets_and_catching(xor):
    guess = Guess(1, 1, 3, 1)
    assert is_informative(xor, guess, {3, 5}, 1)
    assert not is_informative(xor, guess, {2, 5}, 1)
    assert not is_informative_for(xor, Guess(1, 1, 2, 1), {3}, 1, UP)  # the score is below 2^(s−h)
    assert is_informative_for(xor, Guess(2, 1, 3, 1), {3}, 1, DOWN)
    assert not is_informative(xor, Guess(2, 1, 3, 1), {3}, 1)
    assert catches(xor, guess, {1, 3}, 1)
    assert not catches(xor, guess, {3}, 1)
    assert caught(xor, guess, {1, 3}, {1, 2}) == {1}
    assert caught(xor, guess, {1, 2}, {1, 2}) == set()


def test_informative_sets_of_case_2(xor):
    printed, guess = Scores(Function(4, lambda x: x & 1 ^ (x >> 1 == 7)), HALF), Guess(1, 1, 3, 1)
    assert is_informative_in_case_2(xor, guess, {2, 3}, 1)
    assert not is_informative_in_case_2(xor, guess, {1, 2}, 3)
    assert not is_informative_in_case_2(printed, guess, {2, 3}, 1)  # its one falling edge is weak
    with pytest.raises(InputError):
        is_informative_in_case_2(xor, guess, {2}, 1)


def test_graphs():
    star = anti_monotone_graph(Function(3, lambda x: x == 0))
    assert (star.left, star.edges) == ({0}, {(0, 1), (0, 2), (0, 4)})
    assert [star.is_left_good(d) for d in (1, 2, 3, 4)] == [False, True, True, False]
    assert not star.is_right_good(1)
    assert not star.induced({0}, {1, 2, 4}).is_right_good(1)
    assert star.induced({0}, {1, 2}).is_right_good(1)
    assert not anti_monotone_graph(Table(3, 0xE8)).edges
    rising = influence_graph(Table(2, 0x8), [2])
    assert (rising.edges, rising.directions(3)) == ({(1, 3)}, {2})


def test_reveal():
    f, pieces = Function(5, lambda x: x & 3 == 3 or x >> 2 & 1), [[1, 2], [], [3], [4, 5]]
    assert reveal(f, 0, pieces, Fraction(1, 4)) == {1, 3}
    assert reveal(f, 0, pieces, Fraction(1, 3)) == {3}
    assert is_revealing(f, 0, pieces, HALF, Fraction(1, 4))
    assert not is_revealing(f, 0, pieces, HALF, Fraction(1, 3))


@given(tables(3, 3), st.integers(1, 3), st.sampled_from([Fraction(1, 3), HALF, 1]))
def test_the_revealing_chance_counts_every_partition(f, r, gamma):
    law = law_of(lambda coins: is_revealing(f, 0, coins.partition([1, 2, 3], r), gamma, HALF))
    assert revealing_chance(f, 0, [1, 2, 3], r, gamma, HALF) == law.get(True, 0)


def test_a_good_point_needs_ten_revealing_parts():
    f = parity(11)
    graph = influence_graph(f, [1]).induced({0}, {1})
    assert good_points(f, graph, 1, range(1, 12)) == {1}
    assert good_points(f, graph, 1, range(1, 9)) == set()
