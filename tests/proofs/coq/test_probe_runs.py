"""Seeded runs of `probe` have the same number of points, queries and edges in Coq."""

import random
from fractions import Fraction

import pytest
from gallina import Tape, mixed, real, seq, term

from unateness.reference import Function, InputError
from unateness.reference.probe import points_needed, probe

pytestmark = pytest.mark.coq


def recorded(seed):
    rng, coins, asked = random.Random(seed), Tape(seed), []
    n = rng.choice([1, 2, 3, 8, 13])
    masks = [rng.sample(range(1, n + 1), rng.randint(1, min(n, 2))) for _ in range(3)]
    table = rng.getrandbits(8)
    p, confidence = Fraction(rng.randint(1, 6), 5), Fraction(rng.randint(1, 8), 8)

    def evaluate(y):
        asked.append(y)
        return (
            table >> sum(sum(y >> i - 1 & 1 for i in s) % 2 << k for k, s in enumerate(masks)) & 1
        )

    try:
        found = probe(Function(n, evaluate), p, confidence, coins)
        result = f"Gives {term(n, found)} {mixed(n, asked)}%uint63"
    except InputError:
        result = "Raises"
    tape = f"[| {'; '.join(map(str, coins.tape))} | 0 |]%uint63"
    f, call = f"function {seq(map(seq, masks))} {table}", f"probe {n} {real(p)} {real(confidence)}"
    return f"run {n} ({f}) ({call}) {tape} zero zero", result


def test_the_translated_probe_runs_as_the_python_does(coq):
    runs = [recorded(seed) for seed in range(40)]
    assert any(result == "Raises" for _, result in runs)
    left, right = next(run for run in runs if "Edge" in run[1])
    twin = (left, right.replace("[:: ", "[:: Edge [::] 1; ", 1))
    assert coq.false_ones("Generated.Probe", [*runs, twin]) == [twin]


def test_the_number_of_points_is_the_same_at_real_sizes(coq):
    sizes = [(100, "0.01", "0.95"), (200, "0.01", "0.99"), (4000, "0.005", "0.999999")]
    exact = [(n, Fraction(p), Fraction(c)) for n, p, c in sizes]
    equations = [
        (f"points_needed {n} {real(p)} {real(c)}", f"Return {points_needed(n, p, c)}")
        for n, p, c in exact
    ]
    assert coq.false_ones("Generated.Probe", equations) == []
