"""What a report says beyond the failure: its cause, and where in the figure to look."""

import inspect

import pytest

from unateness.checks.conformance import causes, diagnosis
from unateness.checks.conformance.answers import answer, arguments, with_coins
from unateness.checks.conformance.frequencies import chosen
from unateness.checks.conformance.harness import examine
from unateness.checks.conformance.implementations import InProcess
from unateness.checks.conformance.mistakes import MISTAKES
from unateness.reference import Violation
from unateness.reference.figures import case_3

BY_ID = {mistake.id: mistake for mistake in MISTAKES}


@pytest.fixture(autouse=True)
def quick(monkeypatch):
    monkeypatch.setattr(diagnosis, "SHRINK_SECONDS", 1)


def failure_of(implementation, name):
    return examine(InProcess(implementation), name, 0, False).failure


def slipped(module, right, wrong):
    """The reference's figure with one piece of its text replaced."""
    source, scope = inspect.getsource(module), {"__package__": module.__package__}
    assert source.count(right) == 1
    op = module.__name__.rpartition(".")[2]
    exec(source.replace(right, wrong), scope)
    scope.update({k: v for k, v in vars(module).items() if k.isupper()})

    def run(call, coins):
        given, options = arguments(call)
        return scope[op](call.f, *given, coins, **options)

    return lambda call: with_coins(call, run)


RESETS_B = slipped(case_3, "found += search", "found = search")


@pytest.mark.parametrize("name", ["case_3", "replay_case_3"])
def test_resetting_b_is_not_blamed_on_a_count(name):
    assert failure_of(RESETS_B, name).cause is None


@pytest.mark.parametrize("name", ["case_3", "replay_case_3"])
def test_a_count_that_is_too_small_is_named(name):
    cause = failure_of(BY_ID["case_3/sets-one-less"].answer, name).cause
    assert cause == "the count `sets` is one too small"


def test_a_mistake_that_fits_on_one_function_only_is_not_named():
    def swapped_at_two(call):
        v = answer(call)
        return Violation(v[0], v[2], v[1]) if v and call.f.n == 2 else v

    failure = failure_of(swapped_at_two, "test")
    assert (failure.expected, failure.cause) == ("a true violation", None)


@pytest.mark.parametrize(
    ("id", "words"), [("edges-swapped", "swapped"), ("result-reversed", "bit")]
)
def test_a_tester_s_slip_of_convention_is_named(id, words):
    assert words in failure_of(BY_ID[f"test/{id}"].answer, "test").cause


@pytest.fixture
def few_runs(monkeypatch):
    monkeypatch.setattr(causes, "chosen", lambda op: [(call, 0) for call, _ in chosen(op)])
    monkeypatch.setattr(causes, "RUNS", 150)


def sampling_as(id, replay=answer):
    return lambda call: replay(call) if "draws" in call.args else BY_ID[id].answer(call)


def test_a_wrong_law_with_right_replays_is_blamed_on_the_sampler(few_runs):
    assert failure_of(sampling_as("ae_search/fixed-seed"), "ae_search").cause == causes.SAMPLER
    cause = failure_of(sampling_as("ae_search/any-size"), "ae_search").cause
    assert cause == f"{causes.SAMPLER}. Perhaps {BY_ID['ae_search/any-size'].text}"


def unsupported(call):
    raise NotImplementedError


@pytest.mark.parametrize(
    "replay", [BY_ID["ae_search/any-size"].answer, unsupported, lambda _: 1 / 0]
)
def test_the_sampler_is_not_blamed_unless_the_replays_agree(few_runs, replay):
    cause = failure_of(sampling_as("ae_search/any-size", replay), "ae_search").cause
    assert cause == BY_ID["ae_search/any-size"].text
