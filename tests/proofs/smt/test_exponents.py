from dataclasses import replace
from fractions import Fraction

import pytest
import sympy

from unateness.checks.paper.main_theorem.runs import overrun
from unateness.checks.witnesses.stored import describe, from_json, to_json
from unateness.proofs.smt.exponents.asymptotics import AtMost, exponent, prove, violating_regime
from unateness.proofs.smt.proof import Outcome
from unateness.reference import Guess, InputError
from unateness.reference.counts import EPS, HIDDEN, LAMBDA, LOG, ROOT, C, N


@pytest.mark.parametrize(
    ("small", "large", "outcome"),
    [
        (7 * C * N + ROOT * LOG**9, N, Outcome.PROVED),
        (N * LOG, N, Outcome.FALSE),
        (ROOT, N / LAMBDA, Outcome.FALSE),  # ε may be tiny
        (ROOT, N / EPS, Outcome.TWIN_ACCEPTED),  # true, with room to spare
        (sympy.ceiling(EPS), 1, Outcome.PROVED),
        (sympy.ceiling(EPS), EPS, Outcome.FALSE),
        (sympy.Min(N, HIDDEN), HIDDEN, Outcome.PROVED),
    ],
)
def test_a_bound_is_proved_only_if_it_is_true_and_tight(small, large, outcome):
    assert prove("", AtMost(small, large), []).decide() is outcome


def test_a_violating_regime():
    given = [AtMost(HIDDEN, ROOT), AtMost(ROOT, HIDDEN)]
    assert violating_regime(AtMost(HIDDEN**3, N), given, [HIDDEN]) == {HIDDEN: Fraction(1, 2)}
    assert violating_regime(AtMost(HIDDEN**2 * LAMBDA**50, N), given, [HIDDEN]) is None


@pytest.mark.parametrize("term", [N - HIDDEN, sympy.Symbol("unsigned"), 2**N, 0])
def test_a_term_without_an_exponent_is_refused(term):
    with pytest.raises(TypeError):
        exponent(term)


def test_the_polylog_exponent_of_theorem_1(audit):
    (queries,) = (e.theorem for e in audit.results["1"].evidence if e.id == "theorem_1_queries")
    assert "INR (capital_lambda n eps) ^ 27 / eps ^ 2" in queries.statement
    assert "Λ^27" in audit.results["1"].statement.printed.text


def test_the_witness_of_lemma_9_1():
    (witness,) = overrun().witnesses
    assert from_json(to_json(witness)) == witness
    assert describe(witness).startswith("n = 2^600, eps = 1/2^50, ")
    assert not replace(witness, power=20).replay().confirmed
    assert not replace(witness, guess=Guess(1, 1, 900, 400)).replay().confirmed
    assert not replace(witness, guess=Guess(1, 1, 600, 500)).replay().confirmed
    with pytest.raises(InputError):
        replace(witness, guess=Guess(1, 1, 10**9, 400))
