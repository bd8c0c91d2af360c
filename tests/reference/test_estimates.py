"""`law_of` and `encode` refuse early only what is far too large."""

import random
from fractions import Fraction

import pytest

from unateness.proofs import encode
from unateness.proofs.smt import encoding
from unateness.reference import (
    InputError,
    Table,
    check_persistence,
    law_of,
    preprocess,
)
from unateness.reference.running import laws

HALF, SAMPLED = Fraction(1, 2), "a sample shows that there are more: .*raise limit"


def test_six_dice():
    law = law_of(lambda c: sum(c.index(7) for _ in range(6)) > 20)
    totals = [0]
    for _ in range(6):
        totals = [total + face for total in totals for face in range(1, 8)]
    assert law[True] == Fraction(sum(total > 20 for total in totals), 7**6)


def test_the_defaults_leave_ten_minutes_to_a_machine_ten_times_as_fast():
    """The first release, which had no limit, made at best 200,000 and 20,000 runs a second."""
    assert laws.MAX_RUNS >= 600 * 10 * 200_000 and encoding.MAX_RUNS >= 600 * 10 * 20_000


def until_other(coins, width, depth, going_on=1):
    return next((k for k in range(depth) if coins.index(width) != going_on), None)


@pytest.mark.parametrize("going_on", [1, 25, 50])
def test_a_lopsided_tree_is_finished_at_a_limit_of_its_very_size(going_on):
    """Its deepest run has odds of 50^40."""
    law = law_of(lambda c: until_other(c, 50, 40, going_on), limit=49 * 40 + 1)
    assert law[None] == Fraction(1, 50**40) and law[0] == Fraction(49, 50)


def test_so_is_one_of_encode(monkeypatch):
    monkeypatch.setattr(encoding, "_BATCH", 7)
    assert len(encode(9, lambda f: next((x for x in range(300) if f(x)), None), limit=301)) == 301


@pytest.mark.parametrize("seed", range(10))
def test_so_is_a_tree_of_any_shape(seed):
    rng, size = random.Random(seed), 3000
    leaves = [root := []]
    while (spare := size - len(leaves)) > 0:  # the last leaves are split most, so it grows deep
        place = max(0, len(leaves) - 1 - int(rng.expovariate(1 / 4 ** (seed % 5))))
        node = leaves.pop(place)
        node += [[] for _ in range(min(rng.randint(2, 60), spare + 1))]
        leaves += rng.sample(node, len(node))

    def run(coins):
        node = root
        while node:
            node = node[coins.index(len(node)) - 1]
        return id(node)

    assert len(law_of(run, limit=size)) == size


@pytest.mark.parametrize(
    "run",
    [
        lambda c: sum(c.index(2) for _ in range(40)),
        lambda c: sum(c.index(10) for _ in range(10)),
        lambda c: c.index(1000) < 1000 or sum(c.index(6) for _ in range(30)),
        lambda c: until_other(c, 9, 30) is None and sum(c.index(6) for _ in range(30)),
        lambda c: check_persistence(Table(3, 0xE8), [1, 2], HALF, c),
        lambda c: preprocess(Table(3, 0x80), [1, 2, 3], HALF, c),
    ],
)
def test_what_is_hopeless_is_refused_early(run):
    calls = iter(range(50_000))
    with pytest.raises(InputError, match=f"law_of stops at 2,000,000,000 runs, and {SAMPLED}"):
        law_of(lambda coins: (next(calls), run(coins))[1])


def test_encode_does_so_too():
    with pytest.raises(InputError, match=f"encode stops at 200,000,000 runs, and {SAMPLED}"):
        encode(7, lambda f: sum(map(f, range(2**7))))


def test_an_even_tree_gets_no_extra_runs():
    seen = []
    law_of(lambda c: seen.append((c.index(40), c.index(40))))
    assert len(seen) == 1600
