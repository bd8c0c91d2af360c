"""The reference behind the protocol."""

import io
import json
import subprocess
import sys
from fractions import Fraction
from pathlib import Path
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from unateness.checks.conformance import server
from unateness.checks.conformance.cases import sample
from unateness.checks.conformance.frequencies import chosen
from unateness.cli.main import main
from unateness.formats.protocol import (
    MAX_LINE,
    NAMES,
    OPS,
    RANDOMIZED,
    REPAIRS,
    read_call,
    write_call,
)

GOOD = {"id": 9, "op": "is_unate", "n": 3, "f": "e8"}
SEARCH = {"id": 1, "op": "ae_search", "n": 2, "f": "a", "x": "00", "set": [1, 2], "seed": 0}
CHECK = {"id": 1, "op": "check_persistence", "n": 4, "f": "0001", "order": [1], "seed": 0}
CASE = {"id": 1, **write_call(chosen("case_3")[0].call), "seed": 0}


def serve(*lines, **options):
    data = b"\n".join(k if isinstance(k, bytes) else json.dumps(k).encode() for k in lines)
    sink = io.BytesIO()
    server.Server(io.BytesIO(data), sink, **options).serve()
    return [json.loads(line) for line in sink.getvalue().splitlines()]


def test_an_exact_law_is_not_held_to_the_default_limit_of_law_of():
    keys = {"n": 14, "f": "a" * 2**12, "order": [1, 2, 3, 4], "xi": "1/2", "exact": True}
    (reply,) = serve({"id": 1, "op": "check_persistence", **keys})  # 163,840 outcomes a round
    assert [result for result, _ in reply["result"]] == [None, 1]


def test_the_examples_of_the_protocol_page(root):
    page = (root / "docs" / "protocol.md").read_text(encoding="utf-8")
    lines = [line for line in page.splitlines() if line.startswith('{"id"')]
    command = [Path(sys.executable).with_name("unateness"), "serve"]
    done = subprocess.run(command, input="\n".join(lines[::2]), capture_output=True, text=True)
    assert (done.returncode, done.stdout.splitlines()) == (0, lines[1::2]) and lines
    keys = {key for op in OPS.values() for key in (*op.keys, *op.counts)}
    assert [word for word in (*OPS, *keys, *REPAIRS) if f"`{word}`" not in page] == []


@pytest.mark.parametrize(
    ("keys", "result"),
    [
        ({"op": "polarity", "n": 3, "f": "aa"}, "+.."),
        ({"op": "polarity", "n": 3, "f": "CA"}, "++b"),
        ({"op": "is_unate", "n": 2, "f": "6", "rule": "an unknown key"}, False),
        ({"op": "polarity", "n": 0, "f": "1"}, ""),
        ({"op": "is_monotone", "n": 1, "f": "1"}, False),
        ({"op": "distance", "n": 2, "f": "6"}, "1/4"),
        ({"op": "is_persistent", "n": 3, "f": "96", "x": "000", "set": []}, True),
        ({"op": "binary_search", "n": 3, "f": "96", "x": "000", "order": []}, None),
        (
            {"op": "binary_search", "n": 3, "f": "e8", "x": "000", "order": [1, 4, 3]},
            {"variable": 3, "point": "100"},
        ),
        (SEARCH | {"op": "replay_ae_search", "draws": [{"subset": [1]}] * 4}, 1),
        (SEARCH | {"op": "replay_ae_search", "draws": [{"subset": [1]}] * 3}, "mismatch"),
        (SEARCH | {"op": "replay_ae_search", "draws": [{"subset": [1]}] * 5}, "mismatch"),
        (SEARCH | {"op": "replay_ae_search", "draws": [{"subset": [1, 2]}] * 4}, "mismatch"),
        (CHECK | {"f": "0000", "xi": "1/2", "exact": True}, [[None, "1"]]),
    ],
)
def test_known_answers(keys, result):
    assert serve({"id": 1, **keys}) == [{"id": 1, "result": result}]


@pytest.mark.parametrize("op", RANDOMIZED)
def test_each_figure_has_a_law(op):
    for call, _ in chosen(op):
        (reply,) = serve({"id": 1, **write_call(call), "exact": True})
        assert sum(Fraction(p) for _, p in reply["result"]) == 1


def test_a_law_can_have_more_digits_than_python_prints():
    (reply,) = serve(CHECK | {"xi": "1/400", "exact": True})
    assert len(reply["result"][0][1]) > 2 * 4300


def test_a_tester_asks_for_values():
    request = {"id": 5, "op": "test", "n": 2, "eps": "1/4", "seed": 7}
    *queries, last = serve(request, *[{"id": 5, "values": [0]}] * 4)
    assert sorted(q["query"] for q in queries) == [["00"], ["01"], ["10"], ["11"]]
    assert last == {"id": 5, "result": {"verdict": "accept", "violation": None}}
    assert "values" in serve(request, {"id": 5, "values": [2]})[-1]["error"]
    assert "error" in serve(request)[-1]


@pytest.mark.parametrize(
    ("line", "words"),
    [
        (b"{", "not JSON"),
        (b"\xff", "not JSON"),
        (b"[" * 100_000, "not JSON"),
        (b"[1]", "not a JSON object"),
        (b"0" * (2 * MAX_LINE + 9), "at most 4 MiB"),
        ({"op": "is_unate"}, '"id"'),
        (GOOD | {"id": True}, '"id"'),
        ({"id": 1}, '"op" is missing'),
        (GOOD | {"f": "e"}, "2 hex digits"),
        (GOOD | {"n": True}, "whole number"),
        (GOOD | {"n": 40}, "n ≤ 16"),
        (GOOD | {"n": 10**9}, '"n"'),
        (GOOD | {"op": "distance", "n": 9, "f": "0" * 128}, "n ≤ 8"),
        (SEARCH | {"n": 1, "f": "1"}, "n ≥ 2"),
        (SEARCH | {"set": [0]}, "not in 1…3"),
        (SEARCH | {"set": [1, 1]}, "twice"),
        (SEARCH | {"set": [], "exact": True}, "nonempty"),
        (SEARCH | {"seed": None}, '"seed"'),
        (SEARCH | {"exact": "yes"}, '"exact"'),
        (SEARCH | {"op": "replay_ae_search", "draws": [{"coin": 1}]}, "a draw has one key"),
        (CHECK | {"xi": "1/2", "order": []}, "nonempty"),
        (CHECK | {"xi": "1/2", "order": [], "op": "preprocess"}, "nonempty"),
        (CHECK | {"xi": "1"}, "(0, 1)"),
        (CHECK | {"xi": 0.5}, "a string"),
        (CHECK | {"xi": "1/1000000000000"}, "too large"),
        (CHECK | {"xi": "1/10000", "exact": True}, "too large"),
        (CASE | {"counts": {}}, '"repeats" is missing'),
        (CASE | {"counts": dict.fromkeys(CASE["counts"], 1000)}, "too large"),
        (CASE | {"counts": dict.fromkeys(CASE["counts"], 17), "exact": True}, "too large"),
        (CASE | {"repairs": ["all"]}, "a repair is one of"),
        (CASE | {"s": 1, "t": 2, "exact": True}, "s ≥ t"),
        ({"id": 1, "op": "test", "n": 9000, "eps": "1/99", "seed": 0}, "too large"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_bad_request_gets_an_error_and_serving_goes_on(line, words):
    bad, good = serve(line, b" ", GOOD)
    assert words in bad["error"]
    assert good == {"id": 9, "result": True}


@pytest.mark.parametrize("stream", ["stdin", "stdout"])
def test_a_closed_stream_is_one_line(stream, capsys, monkeypatch):
    monkeypatch.setattr(sys, stream, None)
    assert main(["serve"]) == 2
    assert capsys.readouterr().err == "unateness: standard input or output is closed\n"


def test_an_unknown_op_is_unsupported():
    assert serve(GOOD | {"op": "replay_is_unate"}) == [{"id": 9, "unsupported": True}]


def test_a_request_that_the_limits_let_through_is_stopped(monkeypatch):
    def spin(call):
        while call.f.n == 2:
            pass
        return True

    monkeypatch.setattr(server, "MAX_SECONDS", 0.2)
    stopped, good = serve(SEARCH, GOOD, implementation=spin)
    assert "processor time" in stopped["error"] and good["result"]


VALID = [
    write_call(call)
    for name in NAMES
    if name not in (*RANDOMIZED, "test")
    for call in sample(name, Random(0), 2, 4)
]
JUNK = st.recursive(
    st.none() | st.booleans() | st.integers(-2, 6) | st.sampled_from([10**30, "", "1/2", "0110"]),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.just("subset"), inner),
)


def test_a_request_survives_the_round_trip():
    assert [write_call(read_call(request)) for request in VALID] == VALID


@settings(max_examples=400)
@given(st.sampled_from(VALID), st.booleans(), st.booleans(), JUNK, st.data())
def test_a_spoiled_request_is_answered_or_refused_in_words(request, replay, exact, junk, data):
    op = request["op"] if replay else request["op"].removeprefix("replay_")
    spoiled = request | {"op": op, "seed": 0, "exact": exact and "points" not in str(request)}
    (reply,) = serve({"id": 1, **spoiled, data.draw(st.sampled_from(sorted(request))): junk})
    assert "Error" not in reply.get("error", "")
