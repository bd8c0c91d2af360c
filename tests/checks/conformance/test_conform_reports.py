"""What a report says beyond the failure: its cause, and where in the figure to look."""

import inspect
import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path
from random import Random

import pytest

from unateness.checks.conformance import assert_conforms, causes, diagnosis, replays
from unateness.checks.conformance.answers import answer, arguments, with_coins
from unateness.checks.conformance.cases import sample
from unateness.checks.conformance.frequencies import chosen
from unateness.checks.conformance.harness import examine
from unateness.checks.conformance.implementations import InProcess
from unateness.checks.conformance.mistakes import MISTAKES
from unateness.cli.main import main
from unateness.formats.protocol import RANDOMIZED, write_call
from unateness.formats.results import write_result
from unateness.reference import Violation
from unateness.reference.figures import case_2, case_3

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


def silent(implementation):
    """As a program that does not say which draw it refused."""
    return lambda call: "mismatch" if (found := implementation(call)) == "mismatch" else found


@pytest.mark.parametrize(
    ("implementation", "op", "place"),
    [
        (BY_ID["case_3/pool-larger"].answer, "case_3", "subset in Figure 13, line 2"),
        (BY_ID["case_3/t-for-s"].answer, "case_3", "subset in Figure 13, line 7"),
        (BY_ID["case_3/wide-one-more"].answer, "case_3", "subset in Figure 13, line 7"),
        (BY_ID["case_2/points-one-less"].answer, "case_2", "Figure 12, line 3 → Figure 11, line 2"),
        (BY_ID["ae_search/ae_subsets-one-more"].answer, "ae_search", "returned, from Figure 14"),
    ],
)
def test_a_failed_replay_gives_its_draw_and_line_even_if_the_reply_does_not(
    implementation, op, place
):
    failure = failure_of(silent(implementation), f"replay_{op}")
    assert failure.draw == implementation(failure.call).draw
    assert "can differ" in failure.place and place in failure.place


def test_s_for_t_is_found_on_its_line_and_not_taken_for_t_for_s():
    wrong = slipped(case_2, "pool, guess.t", "pool, guess.s")
    failure = failure_of(silent(wrong), "replay_case_2")
    assert (failure.draw, failure.cause) == (wrong(failure.call).draw, None)
    assert failure.place.endswith("Figure 12, line 8 to 10")


def test_for_an_unknown_slip_no_earlier_draw_differs():
    wrong = slipped(case_3, "part = coins", "coins.index(2); part = coins")
    failure = failure_of(silent(wrong), "replay_case_3")
    assert 1 <= failure.draw <= wrong(failure.call).draw


def test_a_wrong_result_on_draws_that_fit_blames_no_draw():
    failure = failure_of(BY_ID["ae_search/unchecked"].answer, "replay_ae_search")
    assert failure.draw is None and "draws fit" in failure.place


def test_draws_that_should_have_been_refused():
    failure = failure_of(
        lambda c: None if answer(c) == "mismatch" else answer(c), "replay_ae_search"
    )
    assert failure.draw == len(failure.call.args["draws"]) + 1
    assert re.search("must be refused.*subset in Figure 14, line 2", failure.place)


def test_a_python_function_gets_the_exact_draw():
    def subset_first(f, order, xi, coins):
        coins.point(f.n), coins.subset(order, 1)

    words = r"draw 2 \(\d+ given\) is the first that differs.*index in Figure 2, line 1\(b\)"
    with pytest.raises(AssertionError, match=words):
        assert_conforms("replay_check_persistence", subset_first)


@pytest.mark.skipif(not shutil.which("node"), reason="Node is not installed")
def test_the_trace_command_of_a_report_shows_the_draw_on_its_line(root, tmp_path, capsys):
    shutil.copy(root / "examples" / "adapter.js", tmp_path)
    source = (root / "examples" / "all_figures.js").read_text(encoding="utf-8")
    (tmp_path / "slip.js").write_text(source.replace("(falling, r.t)", "(falling, r.s)"), "utf-8")
    main(["conform", "--json", "--op", "replay_case_2", "--", "node", str(tmp_path / "slip.js")])
    failure = json.loads(capsys.readouterr().out)["ops"][0]["failure"]
    assert re.search("first that differs.*subset in Figure 12, line 8 to 10", failure["where"])
    path = f"{Path(sys.executable).parent}:{os.environ['PATH']}"
    shown = subprocess.check_output(
        failure["trace"], shell=True, env=os.environ | {"PATH": path}, encoding="utf-8"
    )
    assert re.search(rf"line 8–10 +draw subset .*\(draw {failure['draw']}\)", shown)


@pytest.mark.parametrize("op", RANDOMIZED)
def test_each_replay_can_be_traced_and_each_draw_has_a_line(op, tmp_path, capsys):
    call = max(sample(f"replay_{op}", Random(0), 5), key=lambda call: len(call.args["draws"]))
    (tmp_path / "r.json").write_text(json.dumps(write_call(call)))
    assert main(["trace", op, "--request", str(tmp_path / "r.json"), "--json"]) == 0
    run, count = json.loads(capsys.readouterr().out), len(call.args["draws"])
    drawn = [{e["of"]: e["value"]} for e in run["events"] if e["kind"] == "draw"]
    assert drawn == write_call(call)["draws"] != []
    assert (run["result"] is None) == (write_result(call, answer(call)) is None)
    for draw in (1, count // 2 + 1, count, count + 1):
        assert "None" not in replays._reference_at(call, draw)


@pytest.mark.parametrize(
    ("change", "flags", "words"),
    [
        ({"draws": []}, [], "draw 1 is missing"),
        ({"op": "replay_preprocess"}, [], "not the replay of this figure"),
        ({"x": "2"}, [], '"x"'),
        ({}, ["--seed", "1"], "--request gives"),
    ],
)
def test_a_bad_request_to_trace_is_one_line(change, flags, words, tmp_path, capsys):
    (call,) = sample("replay_ae_search", Random(0), 1)
    (tmp_path / "r.json").write_text(json.dumps(write_call(call) | change))
    assert main(["trace", "14", "--request", str(tmp_path / "r.json"), *flags]) == 2
    out, err = capsys.readouterr()
    assert (out, err.count("\n")) == ("", 1) and words in err
