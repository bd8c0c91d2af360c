"""Work that cannot end says so, and an argument of the wrong kind is named."""

import inspect
import pickle
import random
from fractions import Fraction

import pytest

from unateness import reference
from unateness.proofs import encode
from unateness.reference import (
    Counted,
    Edge,
    Function,
    Guess,
    InputError,
    Recorded,
    Scores,
    Seeded,
    Table,
    ae_search,
    distribution_d,
    distribution_p,
    law_of,
    total_influence,
)

MAJORITY, HALF = Table(4, 0xE8E8), Fraction(1, 2)
ARGUMENTS = {
    "f": MAJORITY,
    "coins": Seeded(0),
    "n": 4,
    "x": 0,
    "i": 1,
    "m": 1,
    "d": 1,
    "order": [1, 2],
    "given": {1, 2},
    "flipped": [1],
    "hidden": {1},
    "parts": [{1}, {2}],
    **dict.fromkeys(["eps", "xi", "alpha", "gamma", "delta", "confidence"], HALF),
    "guess": Guess(1, 1, 1, 2),
    "edge": Edge(0, 1),
    "violation": reference.Violation(1, 0, 0),
    "graph": reference.anti_monotone_graph(MAJORITY),
    "profile": reference.PRACTICAL,
}
WRONG = [
    ("f", lambda x: x & 1, r"f must be an oracle.*Function\(n, "),
    ("coins", random.Random(0), r"coins must be Coins, such as Seeded\(0\)"),
    ("x", "0100", "a point is an int whose bit i−1 is x_i, .*, not str"),
    ("x", (0, 1, 0, 0), "a point is an int .*, not tuple"),
    ("edge", Edge("0100", 1), "a point is an int"),
]
PUBLIC = {name: getattr(reference, name) for name in reference.__all__}
CALLS = [
    pytest.param(function, *wrong, id=f"{name}-{wrong[0]}")
    for name, function in PUBLIC.items()
    for wrong in WRONG
    if inspect.isfunction(function) and wrong[0] in inspect.signature(function).parameters
]


@pytest.mark.parametrize("function, name, value, message", CALLS)
def test_every_public_function_names_an_argument_of_the_wrong_kind(function, name, value, message):
    parameters = inspect.signature(function).parameters
    given = {key: ARGUMENTS[key] for key in parameters if key in ARGUMENTS}
    with pytest.raises(InputError, match=message):
        function(**given | {name: value})


@pytest.mark.parametrize(
    "call, message",
    [
        (lambda: MAJORITY("0100"), "a point is an int"),
        (lambda: Function(4, bool)("0100"), "a point is an int"),
        (lambda: encode(4, lambda f: f("0100")), "a point is an int"),
        (lambda: encode(4, lambda f: f(16)), "the point is not in"),
        (lambda: Table.of(abs), "must be an oracle"),
        (lambda: Counted(abs), "must be an oracle"),
        (lambda: Scores(abs, HALF), "must be an oracle"),
        (lambda: Recorded(random.Random()), "must be Coins"),
        (lambda: Seeded(random.Random()), "takes a seed"),
        (lambda: distribution_p(4, 1, 2).draw(random), "must be Coins"),
        (lambda: distribution_d(MAJORITY, HALF, 2).draw(random.Random()), "must be Coins"),
    ],
)
def test_the_classes_do_so_too(call, message):
    with pytest.raises(InputError, match=message):
        call()


def test_a_users_own_attribute_error_stays_and_public_functions_pickle():
    with pytest.raises(AttributeError, match="missing"):
        ae_search(Function(2, lambda x: x.missing), 0, {1}, Seeded(0))
    assert pickle.loads(pickle.dumps(ae_search)) is ae_search


def test_listing_every_run_reports_and_stops_at_its_limit(monkeypatch, caplog):
    monkeypatch.setattr("unateness.reference.running.branches.REPORT_SECONDS", 0)
    with pytest.raises(InputError, match=r"law_of stops at 50 runs, under 1% .*ae_search_law"):
        law_of(lambda coins: ae_search(MAJORITY, 0, {1, 2, 3, 4}, coins), limit=50)
    with pytest.raises(InputError, match=r"encode stops at 8 runs, 50% of the way: use prove"):
        encode(2, total_influence, limit=8)
    assert "encode: 4 of at most 8 runs, 25% of the way" in caplog.messages
    assert encode(2, total_influence, limit=16).keys() == {0, 1, 2}
    assert encode(2, total_influence, limit=None).keys() == {0, 1, 2}
    with pytest.raises(InputError, match="limit must be"):
        law_of(bool, limit=0)


def test_a_draw_with_too_many_outcomes_is_refused_before_they_are_listed():
    with pytest.raises(InputError, match="cannot list one ordering of over 1,000,000 outcomes"):
        law_of(lambda coins: coins.ordering(range(30)))
    with pytest.raises(InputError, match="2,000,000,000 runs, and one index alone has more"):
        law_of(lambda coins: coins.index(10**30))
    with pytest.raises(InputError, match="5 runs, and one ordering alone has more"):
        law_of(lambda coins: coins.ordering(range(3)), limit=5)
