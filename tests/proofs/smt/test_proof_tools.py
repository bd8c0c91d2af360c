"""The machinery of the proofs must refuse what is false."""

import pytest
import z3
from hypothesis import given
from hypothesis import strategies as st
from strategies import orderings, points, tables

from unateness.proofs import encode, value
from unateness.proofs.smt import proof
from unateness.proofs.smt.loops import AtLoop, Loop
from unateness.proofs.smt.proof import Obligation, Outcome
from unateness.proofs.smt.terms import Term, on_every_branch, raw
from unateness.reference import binary_search
from unateness.reference.rounding import ceil_div

P = z3.Int("p")


@pytest.mark.parametrize(
    ("hypotheses", "goal", "twin", "outcome"),
    [
        ([P > 1], P > 0, P > 2, Outcome.PROVED),
        ([P > 1], P > 2, P > 3, Outcome.FALSE),
        ([P > 1], P > 0, P > -1, Outcome.TWIN_ACCEPTED),
        ([P > 1, P < 0], P > 0, P > 2, Outcome.TWIN_ACCEPTED),
    ],
)
def test_an_obligation(hypotheses, goal, twin, outcome):
    assert Obligation("", hypotheses, goal, twin).decide() is outcome


def test_the_limit_counts_work_and_reaching_it_is_not_a_pass(monkeypatch):
    monkeypatch.setattr(proof, "RESOURCE_LIMIT", 10_000)
    holes = z3.Ints(" ".join(f"hole_{k}" for k in range(12)))
    pigeons = [z3.Distinct(holes), *(z3.And(h >= 0, h < 11) for h in holes)]
    spent = [proof.solve(*pigeons)[1].statistics().get_key_value("rlimit count") for _ in "12"]
    assert 10_000 <= spent[1] - spent[0] < 15_000
    x, y, z = z3.Ints("x y z")
    fermat = Obligation("", [x > 0, y > 0, z > 0], x**5 + y**5 != z**5, x > 1)
    assert fermat.decide() is Outcome.UNKNOWN


@given(st.data(), tables(2, 4))
def test_the_symbolic_run_agrees_with_the_plain_one(data, f):
    x, order = data.draw(points(f.n)), data.draw(orderings(f.n + 1))
    table = [(value(y), z3.BoolVal(bool(f(y)))) for y in range(2**f.n)]
    formulas = encode(f.n, lambda unknown: binary_search(unknown, x, order))
    true = [
        out for out, when in formulas.items() if z3.is_true(z3.simplify(z3.substitute(when, table)))
    ]
    assert true == [binary_search(f, x, order)]


@given(st.integers(-20, 20), st.integers(1, 5))
def test_terms_round_as_python_does(a, b):
    term = Term(z3.IntVal(a))
    results = [z3.simplify(raw(t)).as_long() for t in (term // b, ceil_div(term, b), 1 - 2 * term)]
    assert results == [a // b, ceil_div(a, b), 1 - 2 * a]


def test_every_branch_is_taken():
    def absolute():
        p = Term(P)
        return raw(p if p > 0 else -p)

    assert proof.solve(z3.Not(on_every_branch(lambda: absolute() >= 0)))[0] == z3.unsat
    assert proof.solve(z3.Not(on_every_branch(lambda: absolute() == P)))[0] == z3.sat


def halvings(k):
    count = 0
    while k > 1:
        k, count = k // 2, count + 1
    return count


def test_a_loop_is_cut_at_its_head():
    loop = Loop(halvings)
    assert loop.enter(k=9) == AtLoop({"k": 9, "count": 0})
    assert loop.turn({"k": 9, "count": 0}) == AtLoop({"k": 4, "count": 1})
    assert loop.turn({"k": 1, "count": 3}) == 3
