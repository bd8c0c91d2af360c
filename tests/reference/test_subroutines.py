"""Figures 1 to 3, 8 to 11 and 14: valid outputs, query bounds and replay."""

from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st
from replaying import run
from strategies import orderings, parity, parts, points, seeds, tables, xis

from unateness.reference import (
    PAPER,
    PRACTICAL,
    Counted,
    Draw,
    Edge,
    Function,
    InputError,
    Recorded,
    Repair,
    Replayed,
    Seeded,
    Table,
    ae_search,
    binary_search,
    check_persistence,
    check_revealing,
    find_hi_inf,
    find_revealing,
    flip,
    get_revealing_edges,
    influence,
    preprocess,
)
from unateness.reference.edges import is_bichromatic
from unateness.reference.figures import check_revealing as figure_9
from unateness.reference.figures import find_revealing as figure_10
from unateness.reference.figures import get_revealing_edges as figure_8
from unateness.reference.figures.check_persistence import ROUNDS
from unateness.reference.rounding import ceil_log

HALF = Fraction(1, 2)


def assert_valid(f, found, allowed):
    assert found.variables == {edge.variable for edge in found.edges} <= set(allowed)
    assert all(is_bichromatic(f, edge) for edge in found.edges)


@given(st.data(), tables(2, 8))
def test_binary_search(data, f):
    x, order, counted = data.draw(points(f.n)), data.draw(orderings(f.n + 1, 0)), Counted(f)
    edge = binary_search(counted, x, order)
    assert counted.queries <= 2 + ceil_log(max(len(order), 1))
    assert (edge is None) == (f(x) == f(flip(f.n, x, order)))
    if edge is not None:
        assert is_bichromatic(f, edge)
        assert edge.point == flip(f.n, x, order[: order.index(edge.variable)])


def test_binary_search_rounds_the_middle_up_and_counts_the_placeholder():
    assert binary_search(parity(3), 0, [1, 2, 3]) == Edge(0b011, 3)
    assert binary_search(parity(3), 0, [1, 4, 2, 3]) == Edge(0, 1)


def test_binary_search_on_a_hundred_thousand_variables():
    f = Counted(Function(100_000, lambda x: x >> 77_776 & 1))
    assert binary_search(f, 0, range(1, 100_002)) == Edge(2**77_776 - 1, 77_777)
    assert f.queries <= 19


@given(st.data(), tables(), xis, seeds)
def test_check_persistence_and_preprocess(data, f, xi, seed):
    order = data.draw(orderings(f.n + 1))
    call = PAPER.count(ROUNDS, n=f.n, xi=xi) * (2 + ceil_log(len(order) // 2 + 1))
    i, queries = run(check_persistence, f, seed, order, xi)
    assert i is None or (i in order and influence(f, i) > 0)
    assert queries <= call
    kept, queries = run(preprocess, f, seed, order, xi)
    assert kept <= set(order)
    assert all(influence(f, i) > 0 for i in set(order) - kept)
    assert queries <= len(order) * call


@given(st.data(), tables(), seeds)
def test_ae_search(data, f, seed):
    x, given_set = data.draw(points(f.n)), data.draw(orderings(f.n + 1))
    i, queries = run(ae_search, f, seed, x, given_set)
    assert i is None or (i in given_set and is_bichromatic(f, Edge(x, i)))
    assert queries - ceil_log(f.n**4) in (1, 2)


def test_ae_search_intersects_the_subsets_that_change_f():
    def result(*subsets):
        coins = Replayed(Draw("subset", subset) for subset in subsets)
        return ae_search(Table(2, 0xA), 0, [1, 2, 3], coins)

    assert result((1, 2), (2, 3), (1, 3), (1, 2)) == 1
    assert result((1, 2), (2, 3), (1, 2), (1, 2)) is None
    assert result(*[(2, 3)] * 4) is None


@given(st.data(), tables(), seeds)
def test_get_revealing_edges(data, f, seed):
    x, pieces = data.draw(points(f.n)), data.draw(parts(f.n))
    found, queries = run(get_revealing_edges, f, seed, x, pieces, HALF)
    assert_valid(f, found, [i for piece in pieces for i in piece])
    rounds = PAPER.count(figure_8.ROUNDS, n=f.n, delta=HALF)
    assert 2 * len(pieces) * rounds <= queries <= len(pieces) * rounds * (2 + ceil_log(f.n))


def test_get_revealing_edges_serves_every_part():
    found = get_revealing_edges(parity(16, 3), 0, [[1], [], [2, 9], [3], [4]], HALF, Seeded(0))
    assert found.variables == {1, 2, 3}


@given(st.data(), tables(), seeds)
def test_check_revealing(data, f, seed):
    x, pieces, gamma = data.draw(points(f.n)), data.draw(parts(f.n)), Fraction(1, 3)
    accepted, queries = run(check_revealing, f, seed, x, pieces, gamma, HALF)
    indices = PAPER.count(figure_9.INDICES, n=f.n, gamma=gamma)
    assert queries == 1 + indices * PAPER.count(figure_9.SUBSETS, n=f.n, delta=HALF)
    assert not accepted or any(influence(f, i) for piece in pieces for i in piece)


@pytest.mark.parametrize(
    ("changes", "accepted"), [((3, 3, 3, 0), True), ((4, 4, 2, 2), False), ((4, 4, 4, 4), True)]
)
def test_check_revealing_needs_three_quarters_twice(changes, accepted):
    draws = []
    for count in changes:  # log²4 = 4 rounds of 4 subsets
        draws += [Draw("index", 2), *[Draw("subset", (1,))] * count]
        draws += [Draw("subset", ())] * (4 - count)
    assert check_revealing(parity(4), 0, [[2], [1]], 1, 1, Replayed(draws)) is accepted


@given(st.data(), tables(), st.integers(1, 3), st.sampled_from([*Repair, Repair.NONE]), seeds)
def test_find_revealing_and_find_hi_inf(data, f, m, repairs, seed):
    given_set, options = data.draw(orderings(f.n, 0)), {"profile": PRACTICAL, "repairs": repairs}

    def count(name, **values):
        return PRACTICAL.count(name, n=f.n, **values)

    gamma, delta = (PRACTICAL.value(c, n=f.n) for c in (figure_10.GAMMA_1, figure_10.DELTA_1))
    check = 1 + count(figure_9.INDICES, gamma=gamma) * count(figure_9.SUBSETS, delta=delta)
    checks = count(figure_10.PARTITIONS, eta=PRACTICAL.value(figure_10.ETA_1, n=f.n)) * sum(
        count(
            figure_10.POINTS, sigma=PRACTICAL.value(figure_10.DENSITY, n=f.n, alpha=HALF, m=m, d=d)
        )
        for d in (1, 2, 4)
    )
    call = (
        checks * check + count(figure_10.PARTS, d=4) * count(figure_8.ROUNDS, delta=delta / 2) * 5
    )

    found, queries = run(find_revealing, f, seed, given_set, m, HALF, **options)
    assert queries <= call
    if found is not None:
        assert found.variables
        assert_valid(f, found, given_set)
    found, queries = run(find_hi_inf, f, seed, given_set, m, HALF, **options)
    assert_valid(f, found, given_set)
    assert queries <= (len(found.variables) + 1) * call


def test_find_revealing_as_printed_skips_a_single_variable():
    f = Counted(parity(2))
    assert find_revealing(f, [1], 1, 1, Seeded(0)) is None
    assert f.queries == 0
    found = find_revealing(f, [1], 1, 1, Seeded(0), repairs=Repair.DEGREE_RANGE)
    assert found.variables == {1}


def test_find_revealing_skips_a_degree_whose_density_is_above_one():
    def points_drawn(m):
        coins = Recorded(Seeded(0))
        find_revealing(Table(4, 0), [1, 2, 3], m, 1, coins, profile=PRACTICAL)
        return sum(draw.kind == "point" for draw in coins.draws)

    assert [points_drawn(m) for m in (1, 2, 3)] == [2, 1, 0]


def test_find_revealing_fails_when_too_few_edges_come_back():
    needy = PRACTICAL.fixing({figure_9.THRESHOLD: 0})  # Check-Revealing accepts every point
    assert find_revealing(Table(4, 0), [1, 2], 1, 1, Seeded(0), profile=needy) is None


def test_find_hi_inf_goes_on_with_what_is_left():
    eager = PRACTICAL.fixing({figure_10.POINTS: 60})
    found = find_hi_inf(
        parity(16, 6), range(1, 7), 1, 1, Seeded(0), profile=eager, repairs=Repair.DEGREE_RANGE
    )
    assert found.variables == set(range(1, 7))


@pytest.mark.parametrize(
    "bad",
    [
        lambda f, coins: binary_search(f, 0, [1, 1]),
        lambda f, coins: binary_search(f, 0, [0]),
        lambda f, coins: binary_search(f, 8, [1]),
        lambda f, coins: check_persistence(f, [], HALF, coins),
        lambda f, coins: check_persistence(f, [1], Fraction(1), coins),
        lambda f, coins: check_persistence(f, [1, 5], HALF, coins),
        lambda f, coins: check_persistence(parity(1), [1], HALF, coins),
        lambda f, coins: ae_search(f, 0, [], coins),
        lambda f, coins: get_revealing_edges(f, 0, [[1], [1]], HALF, coins),
        lambda f, coins: get_revealing_edges(f, 0, [[4]], HALF, coins),
        lambda f, coins: check_revealing(f, 0, [], HALF, HALF, coins),
        lambda f, coins: check_revealing(f, 0, [[1]], 0.5, HALF, coins),
        lambda f, coins: find_revealing(f, [1], 0, HALF, coins),
        lambda f, coins: find_hi_inf(f, [1], 1, 2, coins),
    ],
)
def test_bad_input_is_refused(bad):
    with pytest.raises(InputError):
        bad(parity(3), Seeded(0))
