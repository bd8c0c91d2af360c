from fractions import Fraction

import pytest
from sampling import fits

from unateness.checks.binomial import is_plausible
from unateness.reference import Draw, InputError, Replayed, Seeded, law_of


@pytest.mark.parametrize(
    ("choice", "outcomes"),
    [
        (lambda coins: coins.point(3), 8),
        (lambda coins: coins.index(5), 5),
        (lambda coins: coins.subset([2, 4, 6, 8], 2), 6),
        (lambda coins: coins.any_subset([1, 5, 7]), 8),
        (lambda coins: coins.ordering([1, 2, 3]), 6),
        (lambda coins: tuple(coins.partition([1, 2], 3)), 9),
    ],
)
def test_each_choice_is_uniform_and_sampled_as_it_is_listed(choice, outcomes):
    law, coins = law_of(choice), Seeded(1)
    assert list(law.values()) == [Fraction(1, outcomes)] * outcomes
    assert fits((choice(coins) for _ in range(4000)), law)


def test_a_draw_does_not_depend_on_how_the_set_is_listed():
    assert Seeded(3).subset([9, 1, 5, 3], 2) == Seeded(3).subset({1, 3, 5, 9}, 2)


@pytest.mark.parametrize(
    ("draws", "choice"),
    [
        ([], lambda coins: coins.point(2)),
        ([Draw("index", 1)], lambda coins: coins.point(2)),
        ([Draw("point", 4)], lambda coins: coins.point(2)),
        ([Draw("point", -1)], lambda coins: coins.point(2)),
        ([Draw("index", 0)], lambda coins: coins.index(2)),
        ([Draw("subset", (1,))], lambda coins: coins.subset([1, 2], 2)),
        ([Draw("subset", (1, 1))], lambda coins: coins.subset([1, 2], 2)),
        ([Draw("subset", (3,))], lambda coins: coins.any_subset([1, 2])),
        ([Draw("ordering", (1, 1))], lambda coins: coins.ordering([1, 2])),
    ],
)
def test_an_impossible_draw_is_refused(draws, choice):
    with pytest.raises(InputError, match="draw 1 is"):
        choice(Replayed(draws))


def test_the_frequency_test_refuses_a_wrong_law():
    assert is_plausible(5100, 10_000, Fraction(1, 2))
    assert not is_plausible(5400, 10_000, Fraction(1, 2))
    assert not is_plausible(1, 10, Fraction(1, 10**400))
    assert not fits("ab", {"a": Fraction(1)})
