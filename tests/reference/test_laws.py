"""Exact laws at the paper's own counts, and sampled runs against them."""

from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from sampling import fits
from strategies import orderings, parity, points, seeds, tables, xis

from unateness.reference import (
    InputError,
    Recorded,
    Seeded,
    Table,
    ae_search,
    ae_search_law,
    check_persistence,
    check_persistence_law,
    law_of,
    preprocess,
    preprocess_law,
)

HALF = Fraction(1, 2)
AND = Table(4, 0x8000)


def test_laws_that_can_be_worked_out_by_hand():
    dictator = Table(4, 0xAAAA)
    assert ae_search_law(dictator, 0, [1, 2]) == {1: 1 - HALF**8, None: HALF**8}
    assert check_persistence_law(dictator, [1], HALF) == {1: 1 - HALF**32, None: HALF**32}
    stays = Fraction(1, 4) ** 32  # T is {1} or {1, 5} three times in four
    assert preprocess_law(dictator, [1, 5], HALF) == {
        frozenset({5}): 1 - stays,
        frozenset({1, 5}): stays,
    }


def test_the_figure_enumerated_at_the_papers_count():
    f = Table(2, 0x6)
    assert law_of(lambda coins: ae_search(f, 0, [1, 2, 3], coins)) == ae_search_law(f, 0, [1, 2, 3])


@settings(max_examples=12)
@given(st.data(), tables(2, 4), xis, seeds)
def test_sampled_runs_agree_with_the_exact_laws(data, f, xi, seed):
    x, order, coins = data.draw(points(f.n)), data.draw(orderings(f.n + 1)), Seeded(seed)
    for figure, model, arguments in (
        (ae_search, ae_search_law, (f, x, order)),
        (check_persistence, check_persistence_law, (f, order, xi)),
        (preprocess, preprocess_law, (f, order, xi)),
    ):
        law = model(*arguments)
        assert sum(law.values()) == 1
        assert fits((figure(*arguments, coins) for _ in range(300)), law)


def test_sampling_tells_the_law_from_a_near_miss():
    coins, xi = Seeded(0), Fraction(9, 10)
    results = [preprocess(AND, [3, 1, 5, 2], xi, coins) for _ in range(3000)]
    assert fits(results, preprocess_law(AND, [3, 1, 5, 2], xi))
    assert not fits(results, preprocess_law(AND, [3, 1, 5, 2], HALF))


@pytest.mark.parametrize(
    "too_large",
    [
        lambda: ae_search_law(parity(30), 0, range(1, 31)),
        lambda: check_persistence_law(parity(30), [1], HALF),
        lambda: check_persistence_law(AND, [1], Fraction(1, 10**9)),
        lambda: preprocess_law(parity(10), range(1, 11), HALF),
    ],
)
def test_a_law_past_its_limit_is_refused(too_large):
    with pytest.raises(InputError, match="exact law"):
        too_large()


@pytest.mark.parametrize("count", [0, 1, 4, 8, 9])
def test_the_shortcuts_of_enumeration_are_plain_draws(count):
    def run(coins):
        return coins.point(1), coins.index(2), coins.subset(range(count, 0, -1), count // 2)

    plain = law_of(lambda coins: run(Recorded(coins)))
    assert list(law_of(run).items()) == list(plain.items())
    with pytest.raises(InputError, match="cannot draw"):
        law_of(lambda coins: coins.subset(range(count), count + 1))
