"""The laws and the statistics by which randomized figures are judged."""

from fractions import Fraction
from itertools import islice
from math import comb, prod
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st
from sampling import fits

from unateness import reference
from unateness.checks import binomial
from unateness.checks.conformance import models, testers
from unateness.checks.conformance.answers import answer, counts_of, run
from unateness.checks.conformance.frequencies import chosen, level, random_inputs
from unateness.checks.conformance.mistakes import MISTAKES
from unateness.checks.conformance.session import OP_FALSE_ALARM
from unateness.formats.protocol import OPS, RANDOMIZED, Call
from unateness.reference import ALL_REPAIRS, Repair, Table, law_of
from unateness.reference.running.sampling import at_most

HALF = Fraction(1, 2)


def tiny(op, f, counts=(), **args):
    """A call at which every outcome of the coins can be listed."""
    keys = OPS[op].counts or counts_of(Call(op, f, {"xi": HALF, "gamma": HALF, "delta": HALF}))
    values = {"x": 1, "xi": HALF, "gamma": HALF, "delta": HALF, "m": 1, "alpha": HALF, "ell": 2}
    values |= {"s": 1, "t": 1, "repairs": ALL_REPAIRS, **args}
    given = {key: values[key] for key in OPS[op].keys if key != "counts"}
    return Call(op, f, given | {"counts": dict.fromkeys(keys, 1) | dict(counts)})


XOR, SELECT, PARTS = Table(2, 6), Table(3, 0xCA), (frozenset({1, 3}), frozenset({2}))
TINY = [
    tiny("ae_search", SELECT, {"ae_subsets": 3}, set=frozenset({1, 2, 3, 4})),
    tiny("check_persistence", SELECT, order=(3, 1, 2)),
    tiny("preprocess", Table(2, 8), {"persistence_rounds": 1}, order=(2, 3, 1)),
    tiny("get_revealing_edges", SELECT, {"edge_rounds": 2}, parts=PARTS),
    tiny("check_revealing", SELECT, {"check_parts": 2, "check_subsets": 2}, parts=PARTS),
    tiny(
        "check_revealing",
        SELECT,
        {"check_parts": 2, "check_subsets": 2, "threshold": 2},
        parts=PARTS,
    ),
    tiny("find_revealing", Table(2, 8), set=frozenset({1, 2})),
    tiny("find_revealing", XOR, {"points": 2, "partitions": 2}, set=frozenset({1})),
    tiny(
        "find_revealing", XOR, {"parts_per_degree": 2}, set=frozenset({1, 2}), repairs=Repair.NONE
    ),
    tiny("find_hi_inf", Table(2, 8), set=frozenset({1, 2}), m=20),
    tiny("case_0", SELECT, {"variables": 2, "edges": 2}),
    tiny("case_0", XOR, {"edges": 3}),
    tiny("case_2", XOR, repairs=Repair.NONE),
    tiny("case_2", XOR, {"searches": 2}, m=1000),
    tiny("case_3", XOR, {"wide": 2, "narrow": 2}),
    tiny("case_3", XOR, {"repeats": 2}),
    tiny("case_3", XOR, {"sets": 2}),
]
SLOW = [
    tiny("case_1_1", Table(4, 0x6000)),
    tiny("case_1_2", Table(4, 0x6000)),
    tiny("case_3", Table(5, 0x6000_0CA0), s=2),
]


@pytest.mark.parametrize(
    "call", [*TINY, *(pytest.param(c, marks=pytest.mark.long) for c in SLOW)], ids=lambda c: c.op
)
def test_a_model_is_the_law_of_its_figure(call):
    law = law_of(lambda coins: models.outcome(call, run(call, coins)), limit=None)
    assert models.law(call) == law and len(law) > 1


@pytest.mark.parametrize("op", RANDOMIZED)
def test_runs_at_the_chosen_counts_fit_the_model(op):
    call, _ = chosen(op)[-1]
    results = (models.outcome(call, answer(call.but(seed=seed))) for seed in range(500))
    assert fits(results, models.law(call))


def test_the_law_of_a_wrong_draw_is_that_of_the_wrong_run():
    pairs = [(m, c) for m in MISTAKES for c in TINY[:5] if m.op == c.op and m.bend]
    for mistake, call in (pair for pair in pairs if pair[1].op != "preprocess"):
        law = law_of(lambda coins, m=mistake, c=call: models.outcome(c, run(c, m.bend(coins, 3))))
        assert (mistake.id, mistake.law(call)) == (mistake.id, law)
    assert len(pairs) > 20


@pytest.mark.parametrize("op", ["check_persistence", "preprocess"])
def test_the_models_agree_with_the_laws_that_the_audit_checks(op):
    for call in islice(random_inputs(op, Random(0)), 10):
        audited = getattr(reference, f"{op}_law")(call.f, call.args["order"], call.args["xi"])
        assert models.law(call) == audited


def exact_mass(hits, runs, p):
    return sum(comb(runs, k) * p**k * (1 - p) ** (runs - k) for k in hits)


@given(st.integers(1, 200), st.integers(-1, 201), st.fractions(0, 1, max_denominator=1000))
def test_the_binomial_tail(runs, hits, p):
    exact = exact_mass(range(min(hits, runs) + 1), runs, p)
    assert at_most(hits, runs, p) == pytest.approx(float(exact), rel=1e-9, abs=1e-300)


def test_the_passing_range_is_the_narrowest_that_keeps_its_level():
    runs, p, each = 400, Fraction(1, 3), 1e-9
    passing = binomial.plausible(runs, p, each)
    for outside, last in [(range(passing[0]), passing[0]), (range(passing.stop, 401), passing[-1])]:
        assert exact_mass(outside, runs, p) <= each < exact_mass([*outside, last], runs, p)
    assert [k for k in range(401) if binomial.is_plausible(k, runs, p, each)] == list(passing)
    assert binomial.plausible(50, Fraction(1, 10**500), each) == range(1)


def test_the_levels_of_a_run_add_up_to_no_more_than_is_stated():
    tails = prod([2, 40, 7, 2])  # groups, inputs, outcomes and sides
    assert tails * level(40, 7) == pytest.approx(OP_FALSE_ALARM, rel=1e-12, abs=0)
    assert (len(RANDOMIZED) + 1) * OP_FALSE_ALARM < 1e-6
    least = binomial.least_plausible(testers.RUNS, testers.RATE, testers.LEVEL)
    assert 0 < exact_mass(range(least), testers.RUNS, testers.RATE) <= testers.LEVEL
