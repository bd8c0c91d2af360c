"""Each generated count has the value that Python gives it."""

import random
from dataclasses import replace
from fractions import Fraction

import pytest
from gallina import real, term

from unateness.proofs.coq.translator.formulas import parameter_kind
from unateness.reference import PAPER, Guess, capital_lambda
from unateness.reference.counts import root_over

pytestmark = pytest.mark.coq

SIZES = [2, 3, 8, 64, 100, 729, 1000, 4096]


def test_the_counts(coq):
    rng, profile, equations = random.Random(0), replace(PAPER, constant=3), []
    for count, (field, parameters) in coq.translation.fields.items():
        for n in SIZES:
            levels = (rng.randint(1, 12) for _ in range(3))
            given = {
                x: {
                    "nat": n if x == "n" else rng.randint(1, 50),
                    **dict.fromkeys(["rational", "number"], Fraction(rng.randint(1, 16), 16)),
                    "guess": Guess(*levels, rng.randrange(n.bit_length()))
                    if x == "guess"
                    else None,
                }[parameter_kind(x)]
                for x in parameters
            }
            call = " ".join([field, "(paper 3)", *(term(n, value) for value in given.values())])
            if "guess" in given:
                given |= given.pop("guess").values(n, given["eps"])
            value = profile.value(count, **given)
            equations.append((f"close ({call}) {real(value)}", "true"))
    twin = (f"close ({call}) {real(value * Fraction(1000001, 1000000))}", "true")
    assert len(coq.translation.fields) >= 32
    assert coq.false_ones("Generated.Counts", [*equations, twin]) == [twin]


def test_the_roundings_that_the_prelude_models(coq):
    equations = []
    for n in [*range(1, 70), *SIZES]:
        roots = [root_over(n, level) for level in range(6)]
        equations.append((f"map (root_over {n}) (iota 0 6)", term(n, roots)))
        shares = [Fraction(1), Fraction(1, 2), Fraction(1, 10), Fraction(7, 9)]
        lambdas = [capital_lambda(n, eps) for eps in shares]
        equations.append((f"map (capital_lambda {n}) {term(n, shares)}", term(n, lambdas)))
        equations.append((f"bit_length {n - 1}", (n - 1).bit_length()))
    assert coq.false_ones("", equations) == []
