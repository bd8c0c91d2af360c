import random
from collections import Counter
from fractions import Fraction

import numpy as np
import pytest

from experiments.families.band import Band
from experiments.families.simple import BlockParity, Junta, Multiplexer, ParityOfMajorities
from experiments.families.talagrand import Talagrand
from unateness.analysis.exact.deadline import Deadline
from unateness.analysis.exact.distance import nearest_unate
from unateness.reference import Sign, Table, distance_to_unate, influence, polarity
from unateness.reference.cube import bit, flip
from unateness.reference.edges import edges_along

SMALL = {
    "junta": lambda seed: Junta(6, seed, Table(3, 0xD8)),
    "parity": lambda seed: ParityOfMajorities(6, seed, 5, 1),
    "majorities": lambda seed: ParityOfMajorities(7, seed, 2, 3),
    "block parity": lambda seed: BlockParity(7, seed, 2),
    "block parity of pairs": lambda seed: BlockParity(6, seed, 3),
    "multiplexer": lambda seed: Multiplexer(7, seed),
    "band": lambda seed: Band(6, seed),
    "wide band": lambda seed: Band(7, seed, 1, Fraction(1, 2)),
    "talagrand": lambda seed: Talagrand(8, seed),
}


def assert_distance(f, distance):
    assert 0 < distance == f.distance if f.exact else distance >= f.distance


@pytest.mark.parametrize("name", SMALL)
def test_the_distance_is_the_reference_s(name):
    f = SMALL[name](1)
    assert_distance(f, distance_to_unate(Table.of(f)))


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(
    ("family", "n"), [(Band, 11), (Band, 12), (Talagrand, 12), (Multiplexer, 8)]
)
def test_the_distance_at_larger_sizes(family, n, seed):
    table = Table.of(f := family(n, seed))
    flips, _ = nearest_unate(table.bits, polarity(table), Deadline(60))
    assert_distance(f, Fraction(flips, 2**n))


@pytest.mark.parametrize(("n", "c"), [(n, c) for n in range(2, 10) for c in range(1, n // 2 + 1)])
def test_block_parity_has_its_distance_and_its_influence(n, c):
    table = Table.of(f := BlockParity(n, n, c))
    flips, _ = nearest_unate(table.bits, polarity(table), Deadline(60))
    assert_distance(f, Fraction(flips, 2**n))
    assert flips <= table.bits.bit_count() == 2 ** (n - c)
    assert {influence(table, i) for i in range(1, n + 1)} == {Fraction(2, 2**c)}


def test_talagrand_s_bound_is_below_what_the_cells_give():
    f, rng = Talagrand(64, 0), np.random.default_rng(0)
    inside = [sum(f.draw_in(c, rng) is not None for _ in range(200)) for c in range(f.cells)]
    given = sum(map(min, inside[::2], inside[1::2])) / 200 / 2**f.width / 2
    assert given / 2 < f.distance < given


def test_the_band_has_the_properties_of_section_1_1():
    f = Band(12, 0)
    table = Table.of(f)
    assert {i for i, s in enumerate(polarity(table), 1) if s == "b"} == set(f.dictators)
    assert {i: influence(table, i) for i in range(1, 13) if i not in f.dictators} == pytest.approx(
        f.unate_bounds
    )
    for direction in Sign:
        edges = [edge for i in f.dictators for edge in edges_along(table, i, direction)]
        ends = {end for x, i in edges for end in (x, x ^ 1 << (i - 1))}
        assert len(ends) == 2 * len(edges) == 2 * f.distance * 2**12
        counts = Counter(i for _, i in edges).values()
        assert max(counts) <= 2 * min(counts)


@pytest.mark.parametrize("n", [2**6, 2**10, 2**14])
def test_the_band_keeps_its_proportions(n):
    f = Band(n, 0)
    assert len(f.dictators) >= n * 3 / 8
    assert 1 / 32 <= f.distance < 1 / 22
    assert 0.1 < min(f.unate_bounds.values()) * n**0.5 < 1


@pytest.mark.parametrize("family", [Band, Multiplexer, Talagrand])
def test_a_cell_holds_its_dictator_with_both_signs(family):
    f, rng = family(2**16, 0), np.random.default_rng(0)
    for pair in rng.integers(f.cells // 2, size=5).tolist():
        i, directions = f.dictator(2 * pair), set()
        for cell in (2 * pair, 2 * pair + 1):
            x = f.point(next(filter(None, (f.draw_in(cell, rng) for _ in range(100)))))
            assert f(x) != f(x ^ 1 << (i - 1))
            directions.add(f(x) == x >> (i - 1) & 1)
        assert len(directions) == 2


@pytest.mark.parametrize("n", [16, 63, 64, 200])
@pytest.mark.parametrize("family", [Band, Multiplexer, Talagrand])
def test_a_near_point_has_the_value_and_the_bits_of_the_true_one(family, n):
    f, bulk, rng = family(n, 0), np.random.default_rng(0), random.Random(0)
    for _ in range(400):
        near = (rng.random() < 0.5 and f.draw_in(rng.randrange(f.cells), bulk)) or f.draw(bulk)
        x = f.point(near)
        for size in (1, 3, rng.randrange(n)):
            flipped, i = rng.sample(range(1, n + 2), size), rng.randint(1, n)
            near, x = near.flip(flipped), flip(n, x, flipped)
            assert (f.point(near), f.value(near), f.bit(near, i)) == (x, f(x), bit(x, i))


@pytest.mark.parametrize("f", [Band(12, 0), Multiplexer(10, 0), Talagrand(16, 0)])
def test_a_selector_knows_its_variables(f):
    table, rng, draws = Table.of(f), np.random.default_rng(0), 1000
    signs = dict(enumerate(polarity(table), 1))
    assert {i for i in signs if signs[i] == "b"} == {*f.dictators, *f.other_binate}
    assert {i for i in signs if signs[i] in "+-"} == set(f.unate_bounds)
    for i, bound in f.unate_bounds.items():
        share = sum(f.confirms(i, rng) for _ in range(draws)) / draws
        assert share == pytest.approx(influence(table, i) / bound, abs=2 / draws**0.5)


def test_the_seed_hides_the_structure():
    assert Table.of(Band(10, 0)) == Table.of(Band(10, 0)) != Table.of(Band(10, 1))


@pytest.mark.parametrize(
    "make",
    [
        lambda: Band(4, 0),
        lambda: Talagrand(7, 0),
        lambda: ParityOfMajorities(9, 0, 2, 5),
        lambda: BlockParity(9, 0, 5),
    ],
)
def test_too_few_variables_are_refused(make):
    with pytest.raises(ValueError, match="too small"):
        make()
