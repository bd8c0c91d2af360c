"""Every wrong implementation is caught, and no freedom that the protocol leaves is punished."""

import re
from fractions import Fraction
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from unateness import reference
from unateness.checks.conformance import assert_conforms, cases, models, strategies, testers
from unateness.checks.conformance.answers import answer
from unateness.checks.conformance.frequencies import chosen, level
from unateness.checks.conformance.harness import examine, first_failure
from unateness.checks.conformance.implementations import InProcess, Outcome
from unateness.checks.conformance.inputs import has_one_law, spread
from unateness.checks.conformance.mistakes import MISTAKES
from unateness.checks.conformance.mistakes.steps import edge_tester
from unateness.checks.conformance.probe_search import ESCAPE, chance_to_pass
from unateness.checks.conformance.session import Session
from unateness.formats.protocol import OPS, RANDOMIZED, REPLAY, Call, write_call
from unateness.reference import Edge, Revealed, Seeded, Table, distance_to_unate, flip, is_unate
from unateness.reference.figures import get_revealing_edges

BY_ID = {mistake.id: mistake for mistake in MISTAKES}


def failure_of(implementation, name, seed=0):
    return first_failure(Session(InProcess(implementation), name, seed, False))


def test_every_op_has_mistakes_with_names_of_their_own():
    assert {mistake.op for mistake in MISTAKES} == set(OPS)
    assert len(BY_ID) == len(MISTAKES) >= 30


def caught_by(mistake):
    """The op whose default test catches it."""
    return f"replay_{mistake.op}" if mistake.replay_only else mistake.op


def quick_and_long():
    """`make test` runs one slow mistake of each op. The next test covers all near misses."""
    seen = set()
    for m in MISTAKES:
        slow = m.is_near_miss or m.replay_only or m.name in ("three-steps", "no-placeholder")
        marks = [pytest.mark.long] if slow and caught_by(m) in seen else []
        seen |= {caught_by(m)} if slow else set()
        yield pytest.param(m, id=m.id, marks=marks)


@pytest.mark.parametrize("mistake", list(quick_and_long()))
def test_a_default_run_catches(mistake):
    assert failure_of(mistake.answer, caught_by(mistake)).outcome is Outcome.WRONG


@pytest.mark.parametrize("op", RANDOMIZED)
def test_each_near_miss_escapes_with_a_tiny_probability(op):
    probes = chosen(op)
    assert all(has_one_law(call) for call, _ in probes)

    def chances(mistake):
        for call, runs in probes:
            right = models.law(call)
            yield chance_to_pass(right, mistake.law(call), runs, level(len(probes), len(right)))

    misses = [m for m in MISTAKES if m.op == op and m.is_near_miss]
    assert misses and [m.id for m in misses if not any(p <= ESCAPE for p in chances(m))] == []


@pytest.mark.parametrize("op", RANDOMIZED)
def test_a_replay_catches_a_near_miss_too(op):
    mistake = next(m for m in reversed(MISTAKES) if m.op == op and m.is_near_miss)
    assert failure_of(mistake.answer, REPLAY + op).outcome is Outcome.WRONG


@pytest.mark.parametrize(
    ("id", "words"),
    [
        ("polarity/variables-reversed", "reversed bit order"),
        ("is_monotone/table-reversed", "reversed bit order"),
        ("binary_search/points-reversed", "reversed bit order"),
        ("binary_search/zero-based-result", "0-based"),
        ("is_persistent/zero-based-input", "0-based"),
        ("check_persistence/zero-based-result", "0-based"),
        ("check_persistence/natural-log", "base e"),
        ("test/zero-based-result", "numbered from 0"),
    ],
)
def test_a_likely_cause_is_named(id, words):
    assert words in examine(InProcess(BY_ID[id].answer), BY_ID[id].op, 0, False).failure.cause


@pytest.mark.parametrize("id", ["ae_search/unchecked", "get_revealing_edges/edges-at-x"])
def test_an_impossible_result_is_shrunk(id):
    failure = examine(InProcess(BY_ID[id].answer), BY_ID[id].op, 0, False).failure
    assert failure.single and failure.call.f.n == 2


def test_a_failure_is_shrunk_and_an_unknown_mistake_gets_no_cause():
    def wrong(call):
        return answer(call) and not (call.f.n >= 5 and call.f.bits.bit_count() >= 3)

    failure = examine(InProcess(wrong), "is_unate", 0, False).failure
    assert (failure.call.f.n, failure.cause) == (5, None)
    assert is_unate(failure.call.f) and failure.call.f.bits.bit_count() <= 4


@pytest.mark.parametrize("op", ["ae_search", "check_persistence", "preprocess"])
def test_shrinking_stays_within_the_protocol(op):
    def fails(call):
        raise RuntimeError

    for seed in range(8):
        failure = examine(InProcess(fails), op, seed, False).failure
        assert len(failure.call.args.get("order", failure.call.args.get("set"))) == 1


def only(supported, implementation=answer):
    def partly(call):
        if not supported(call):
            raise NotImplementedError
        return implementation(call)

    return partly


def test_declining_the_first_inputs_does_not_skip_the_rest():
    def wrong(call):
        return answer(call) ^ (call.f == Table(3, 0x17) and call.args["x"] == 0)

    for supported in (
        lambda call: call.f.n == 3 and call.args["set"],
        lambda call: call.f.n == 2 or call.f.bits > 0x10,
    ):
        assert failure_of(only(supported, wrong), "is_persistent").call.f == Table(3, 0x17)


@pytest.mark.parametrize(
    ("op", "supported", "words"),
    [
        ("test", lambda call: call.f.n < 2, "the rejection rate was not tested"),
        ("test", lambda call: call.f.n < 3, "rejected only 1 of 7 far ones"),
        ("test", lambda call: call.f.n < 2, "accepted only 6 of 135 unate"),
        ("ae_search", lambda call: call.f.n == 8, r"of 40 random and only 0 of \d+ chosen"),
        ("case_3", lambda call: call.args["seed"] % 2, "the law was not tested"),
    ],
)
def test_the_scope_says_what_went_untested(op, supported, words):
    assert re.search(words, "; ".join(examine(InProcess(only(supported)), op, 0, False).scope))


@pytest.mark.parametrize("op", ["get_revealing_edges", "find_hi_inf"])
def test_figure_8_can_take_any_ordering_and_either_end(op, monkeypatch):
    rng = Random(0)

    def shuffled(f, x, order):
        return reference.binary_search(f, x, rng.sample(order, len(order)))

    def other(call):
        found = answer(call)
        if not isinstance(found, Revealed):
            return found
        return Revealed(found.variables, {Edge(flip(call.f.n, x, [i]), i) for x, i in found.edges})

    monkeypatch.setattr(get_revealing_edges, "binary_search", shuffled)
    assert failure_of(other, op) is None


def test_another_tester_passes_at_a_rate_of_two_thirds_with_no_certificate():
    def just_enough(call):
        rng = Random(call.args["seed"])
        found = rng.random() < 2 / 3 and edge_tester()(call, Seeded(rng.getrandbits(32)))
        return "reject" if found else None

    assert failure_of(just_enough, "test") is None


@pytest.mark.parametrize("hidden", testers.FAR, ids=str)
def test_our_tester_has_room_to_spare(hidden):
    eps = testers.distance(hidden)
    runs = [answer(Call("test", spread(*hidden), {"eps": eps, "seed": s})) for s in range(40)]
    assert eps > 0 and sum(found is not None for found in runs) >= 30


def test_a_callable_is_tested_in_process():
    assert_conforms("replay_preprocess", lambda f, **keys: answer(Call("preprocess", f, keys)))
    assert_conforms(
        "check_persistence",
        lambda f, order, xi, seed: reference.check_persistence(f, order, xi, Seeded(seed + 1)),
    )

    def unsupported(f):
        raise NotImplementedError

    for function, words in [
        (reference.is_monotone, 'wrong-answer(?s:.*)"n": 1, "f": "1"'),
        (lambda f: 1 / 0, "error(?s:.*)ZeroDivisionError.*test_conform_mistakes.py"),
        (lambda f: "yes", "protocol-error"),
        (unsupported, "unsupported"),
    ]:
        with pytest.raises(AssertionError, match=f"is_unate: {words}"):
            assert_conforms("is_unate", function)
    with pytest.raises(AssertionError, match="distance: protocol-error"):
        assert_conforms("distance", lambda f: float("inf"))


def test_a_run_depends_on_its_seed_alone(monkeypatch):
    monkeypatch.setattr(cases, "EXAMPLES", 10)

    def requests(seed):
        seen = []
        failure_of(lambda call: seen.append(write_call(call)) or answer(call), "is_unate", seed)
        return seen

    assert requests(1) == requests(1) != requests(2)


@given(strategies.unate_functions(0, 7))
def test_unate_functions_are_unate(f):
    assert is_unate(f)


@settings(max_examples=25)
@given(st.data(), st.sampled_from(["1/16", "1/4", "5/16"]))
def test_far_functions_are_far(data, eps):
    f = data.draw(strategies.far_functions(eps, 2, 5))
    assert distance_to_unate(Table.of(f)) >= Fraction(eps)


def test_a_strategy_refuses_what_it_cannot_give():
    for make in (
        lambda: strategies.far_functions("1/2"),
        lambda: strategies.far_functions("1/4", 1, 1),
        lambda: strategies.functions(2, 13),
        lambda: strategies.orderings(2, 3),
    ):
        with pytest.raises(reference.InputError):
            make()
