"""The machinery of the proofs must refuse what is false."""

from fractions import Fraction

import pytest
import sympy
import z3
from hypothesis import given
from hypothesis import strategies as st
from strategies import orderings, points, tables

from unateness.proofs import encode, proof, textbook, value
from unateness.proofs.chain import Chain
from unateness.proofs.loops import AtLoop, Loop
from unateness.proofs.proof import Obligation, Outcome
from unateness.proofs.terms import Term, on_every_branch, raw
from unateness.proofs.translate import Translator
from unateness.reference import binary_search
from unateness.reference.exact import ceil_div

A, B = sympy.symbols("a b", positive=True)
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


def outcomes(premise, examples):
    chain = Chain()
    line = chain.given("a premise", premise)
    chain.step("a step", A <= 2 * B, twin=A <= B / 2, using=[line])
    return [step.decide() for step in chain.proof("", "", "", lambda: examples).steps()]


def test_a_chain_needs_its_premise_to_be_strong_enough_and_true():
    assert outcomes(A <= B, [{A: 1, B: 2}]) == [Outcome.PROVED, Outcome.PROVED]
    assert outcomes(A <= 3 * B, [{A: 1, B: 2}])[0] is Outcome.FALSE
    for examples in ([{A: 3, B: 2}], [{A: 1}], []):
        assert outcomes(A <= B, examples) == [Outcome.PROVED, Outcome.FALSE]


@given(st.fractions(Fraction(1, 9), 9, max_denominator=9), st.integers(1, 5), st.booleans())
def test_a_translation_keeps_the_value(a, root, integers):
    term = sympy.ceiling(A / 2) - sympy.floor(3 * A) + B ** sympy.Rational(-2, 3) * sympy.Max(A, 2)
    translate = Translator(integers)
    inputs = [translate(A) == translate(sympy.Rational(a)), translate(B) == root**3]
    true = translate(term) == translate(term.subs({A: a, B: root**3}))
    assert proof.solve(*translate.known, *inputs, true)[0] == z3.sat
    if integers:
        assert proof.solve(*translate.known, *inputs, z3.Not(true))[0] == z3.unsat


numbers = st.sampled_from([-2, -1, 0, 1, 2, 3, 16]) | st.fractions(-1, 2, max_denominator=4)


@pytest.mark.parametrize(
    ("scheme", "arguments"),
    [
        (textbook.log_at_least, "xk"),
        (textbook.log_increases, "xx"),
        (textbook.log_of_power, "xk"),
        (textbook.two_to_the_log, "x"),
        (textbook.exp_increases, "xx"),
        (textbook.exp_adds, "xx"),
        (textbook.exp_above_line, "x"),
        (textbook.exp_decays, "xk"),
        (lambda x: textbook.exp_is_small(x, 2, sympy.Rational(1, 7)), "x"),
        (textbook.exp_against_power, "xxk"),
        (lambda x: textbook.beats_log(x, 1, 2, 4), "x"),
        (textbook.two_below_exp, "x"),
        (textbook.power_below_exp, "xx"),
        (textbook.bernoulli, "xx"),
        (textbook.power_shrinks, "xxxx"),
        (textbook.power_of_power, "xkx"),
        (textbook.powers_multiply, "xxx"),
    ],
)
@given(st.data())
def test_each_textbook_scheme_is_true(scheme, arguments, data):
    names = [
        data.draw(st.integers(1, 4)) if a == "k" else sympy.Dummy(real=True) for a in arguments
    ]
    values = {x: sympy.Rational(data.draw(numbers)) for x in names if isinstance(x, sympy.Dummy)}

    def holds(formula):
        if formula is sympy.true:
            return True
        if isinstance(formula, sympy.Implies):
            return not holds(formula.args[0]) or holds(formula.args[1])
        if isinstance(formula, sympy.And):
            return all(map(holds, formula.args))
        gap = (formula.lhs.xreplace(values) - formula.rhs.xreplace(values)).evalf(40, chop=1e-25)
        return bool(formula.func(gap, 0))

    assert holds(scheme(*names).formula)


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
    loop = Loop(halvings, {})
    assert loop.enter(k=9) == AtLoop({"k": 9, "count": 0})
    assert loop.turn({"k": 9, "count": 0}) == AtLoop({"k": 4, "count": 1})
    assert loop.turn({"k": 1, "count": 3}) == 3
