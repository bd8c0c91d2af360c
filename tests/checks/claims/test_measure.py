"""The extremes and the histogram of a user's own quantity."""

import json
from collections import Counter
from fractions import Fraction

import numpy as np
import pytest

from unateness.checks.claims import measure, values
from unateness.cli.main import main
from unateness.reference import InputError, Table, distance_to_unate, is_monotone, total_influence


def edges(f):
    return sum(f.rising(i) + f.falling(i) for i in range(1, f.n + 1))


def ratio(f):
    return total_influence(f) / distance_to_unate(f) if distance_to_unate(f) else None


def ratios(f):
    return 2 * edges(f), f.flips_to_unate()


@pytest.mark.parametrize("over", ["all", "classes"])
@pytest.mark.parametrize("quantity, vectorised", [(ratio, False), (ratios, True)])
def test_against_a_plain_loop(quantity, vectorised, over):
    each = {bits: ratio(Table(3, bits)) for bits in range(256)}
    kept = {bits: value for bits, value in each.items() if value is not None}
    found = measure(quantity, 3, over=over, vectorised=vectorised)
    assert list(found.histogram.items()) == sorted(Counter(kept.values()).items())
    for end, pick in ((found.least, min), (found.greatest, max)):
        bits = pick(kept, key=kept.get)
        assert end == (kept[bits], Table(3, bits))
    assert found.left_out == 104 and found.exhaustive


@pytest.mark.parametrize(
    "quantity",
    [
        lambda f: (edges(f), 4),
        lambda f: (-edges(f), -4),
        lambda f: edges(f) / 4,
        lambda f: edges(f) * Fraction(1, 4),
    ],
)
def test_each_form_of_a_batchs_values(quantity):
    found = measure(quantity, 3, over="monotone", vectorised=True)
    assert found == measure(
        lambda f: total_influence(f) if is_monotone(f) else 9, 3, over="monotone"
    )
    assert found.greatest == (Fraction(3, 2), Table(3, 0xE8))


def test_equal_values_of_different_types_are_one():
    found = measure(lambda f: [1.0, True, Fraction(1), np.int64(1)][f.bits], 1)
    assert found.histogram == {1: 4} and found.least == found.greatest == (1, Table(1, 0))
    nothing = measure(lambda f: None, 1)
    assert (nothing.least, nothing.greatest, nothing.histogram, nothing.left_out) == (
        None,
        None,
        {},
        4,
    )


def test_workers_and_a_checkpoint_change_nothing(tmp_path):
    def stop(done, total):
        if done:
            raise KeyboardInterrupt

    how = {"vectorised": True, "checkpoint": tmp_path / "c.json"}
    with pytest.raises(KeyboardInterrupt):
        measure(ratios, 4, progress=stop, **how)
    assert measure(ratios, 4, workers=2, **how) == measure(ratios, 4, vectorised=True)


@pytest.mark.parametrize(
    "quantity, how, cause",
    [
        (lambda f: "1", {}, "returned a value of type str, not a number or None"),
        (lambda f: float("nan"), {}, "returned nan"),
        (lambda f: 1 / 0, {}, r"the quantity, on Table\(2, 0x0\), raised ZeroDivisionError"),
        (
            lambda f: f(3),
            {"over": "classes"},
            r"is 0 for Table\(2, 0x0\) and 1 for Table\(2, 0xf\)",
        ),
        (lambda f: f(3), {"over": "classes", "vectorised": True}, "of the same class"),
        (lambda f: 1, {"vectorised": True}, "not an array of 16 numbers"),
        (lambda f: (f(0) / 2, f(1)), {"vectorised": True}, "a pair of arrays of integers"),
        (lambda f: 1 / f(1), {"vectorised": True}, "division by zero: return the pair"),
        (lambda f: f(0) / f(1), {"vectorised": True}, "nan, not a number: for a ratio, return"),
        (lambda f: f.tables - f.tables.min(), {"vectorised": True}, "when asked again"),
        (lambda f: f.bits, {}, "over 10 values"),
        (3, {}, "must be callable"),
    ],
)
def test_a_faulty_quantity_gets_one_line(monkeypatch, quantity, how, cause):
    monkeypatch.setattr(values, "MAX_VALUES", 10 if "10" in cause else 100)
    with pytest.raises(InputError, match=cause):
        measure(quantity, 2, **how)


def failing(f):
    return f.bits < 2, {"set": frozenset({10, 2}), "share": Fraction(1, 3), "text": "\x1b"}


def test_the_command(capsys):
    def run(*arguments):
        return main(["sweep", "-n", "3", *arguments]), capsys.readouterr().out

    how = "--quantity", "unateness.reference:total_influence", "--over", "monotone"
    assert "Greatest: 3/2, at --table e8 -n 3" in run(*how)[1]
    code, out = run(*how, "--json")
    assert code == 0 and json.loads(out)["greatest"] == {"value": "3/2", "f": "e8"}
    assert json.loads(out)["histogram"][:2] == [["0", 2], ["3/4", 2]]
    code, out = run("--claim", f"{__name__}:failing", "--json")
    assert code == 1
    assert json.loads(out)["witness"] == {"set": [2, 10], "share": "1/3", "text": "\x1b"}
    assert "What fails: {'set'" in run("--claim", f"{__name__}:failing")[1]
