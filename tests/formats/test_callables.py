"""What a user's function may return, wherever one is taken."""

import json
import sys
import types
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest

from unateness.analysis import trace
from unateness.checks.conformance import assert_conforms
from unateness.checks.conformance.answers import reference_of
from unateness.checks.tracing.showing import plain
from unateness.cli.main import main
from unateness.formats.circuits.callables import Guarded
from unateness.reference import Function, InputError, Table

SCALARS = [bool, int, float, np.bool_, np.int8, np.uint64, np.float16, np.float32, np.longdouble]
KINDS = {
    **{f"{kind.__module__}.{kind.__name__}": kind for kind in [*SCALARS, Fraction, Decimal]},
    **{f"0-d {k.__module__}.{k.__name__}": lambda v, k=k: np.array(k(v)) for k in SCALARS},
    "negative zero": lambda v: 1.0 if v else -0.0,
    "where": lambda v: np.where(v, 1, 0),
    "object": lambda v: np.array(v, dtype=object),
    "not masked": np.ma.array,
}
WRONG = [0.5, 1 - 2**-53, 5e-324, -1.0, 2, float("nan"), float("inf"), None, "1", [1]]
WRONG += [*map(np.array, WRONG[:-1]), np.float32(0.3), np.nextafter(np.longdouble(1), 0)]
WRONG += [np.ones(2), np.ones(0), np.ma.masked, np.ma.array(1, mask=True), Decimal("nan"), np.int8]


def select(x):
    return (x >> 1 if x & 1 else ~x >> 2) & 1


SELECT = Table.of(Function(3, select))


@pytest.mark.parametrize("kind", KINDS.values(), ids=KINDS)
def test_exactly_0_or_1_is_read_as_an_int(kind):
    def evaluate(x):
        return kind(select(x))

    for f in (Guarded("mine:f", 3, evaluate), Function(3, evaluate)):
        assert [(f(x), type(f(x))) for x in range(8)] == [(select(x), int) for x in range(8)]
    evaluate.n = 3
    assert Table.of(evaluate) == SELECT


@pytest.mark.parametrize("value", WRONG, ids=range(len(WRONG)))
def test_anything_else_is_refused(value):
    for f in (Guarded("mine:f", 1, lambda _: value), Function(1, lambda _: value)):
        with pytest.raises(InputError, match="returned"):
            f(0)


@pytest.mark.parametrize(
    ("value", "message"),
    [
        (np.array(0.25), "returned 0.25, not .*; compare a probability with a threshold"),
        (np.float32("nan"), "returned nan, not 0, 1, False or True$"),
        (np.ones(1), r"ndarray.*with \.item"),
        (1 + 0j, "type complex"),
    ],
)
def test_the_refusal_says_what_to_do(value, message):
    with pytest.raises(InputError, match=message):
        Guarded("mine:f", 1, lambda _: value)(0)


@pytest.mark.parametrize(
    "command", ["exact", "test --eps 1/4 --seed 1", "trace binary_search --x 000 --order 1,2,3"]
)
def test_each_command_gives_what_it_does_for_ints(command, monkeypatch, capsys):
    def output(kind):
        module = types.SimpleNamespace(f=lambda x: kind(select(x)), __spec__=None)
        monkeypatch.setitem(sys.modules, "box", module)
        main([*command.split(), "--callable", "box:f", "-n", "3", "--json"])
        return json.loads(capsys.readouterr().out)

    monkeypatch.setattr(sys, "path", list(sys.path))
    assert output(int) == output(float) == output(KINDS["where"])


@pytest.mark.parametrize(
    ("op", "wrap"),
    [
        ("is_unate", np.array),
        ("is_unate", float),
        ("polarity", np.array),
        ("distance", np.float32),
        ("distance", lambda p: np.array(float(p))),
    ],
)
def test_an_implementation_may_return_numpy_s_values(op, wrap):
    assert_conforms(op, lambda f: wrap(reference_of(op)(f)))


def test_a_traced_figure_may_too():
    def figure(f):
        return np.where(f(0), 1, 2)

    assert plain(1, np.True_) is plain(1, np.array(True)) is True
    assert "return 2" in trace(figure, Table(1, 0)).text()
