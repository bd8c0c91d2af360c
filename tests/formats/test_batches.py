"""What a callable of many rows may return."""

from fractions import Fraction

import numpy as np
import pytest

from unateness.formats.circuits.batches import Batched, unpacked
from unateness.reference import InputError

ROWS = unpacked([0b01, 0b10, 0b11], 2)
KINDS = [bool, np.int8, np.uint64, np.float32, object]


@pytest.mark.parametrize(
    "wrap",
    [
        *(lambda v, kind=kind: v.astype(kind) for kind in KINDS),
        *(list, tuple, np.ma.array, lambda v: [Fraction(int(x)) for x in v]),
    ],
)
def test_labels_of_any_exact_kind_are_read(wrap):
    f = Batched("mine:f", 2, lambda rows: wrap(rows[:, 0]))
    assert f.labels(ROWS).tolist() == [1, 0, 1]
    assert [(f(x), type(f(x))) for x in (1, 2)] == [(1, int), (0, int)]


def test_arithmetic_on_the_rows_does_not_wrap_and_prints_are_no_results(capsys):
    def evaluate(rows):
        print("loading")
        return 200 * (rows[:, 0] - rows[:, 1]) < 0

    assert Batched("mine:f", 2, evaluate).labels(ROWS).tolist() == [0, 1, 0]
    assert capsys.readouterr() == ("", "loading\n")


@pytest.mark.parametrize(
    ("result", "message"),
    [
        (np.ones((3, 2)) / 2, r"returned shape \(3, 2\), not .* \(3,\); return labels, as predict"),
        (np.ones((3, 1)), r"shape \(3, 1\).*ravel"),
        (np.ones(2), r"given an array of shape \(3, 2\), returned shape \(2,\), not .* \(3,\)$"),
        (np.True_, "returned True, not a label for each row"),
        (None, "returned None, not a label for each row"),
        ([1, 0.25, 0], "at the point '01' returned 0.25, .*compare a probability"),
        (np.float32([1, 0, 0.5]), "at the point '11' returned 0.5, .*compare a probability"),
        ([1, -1, 1], "returned -1, .*the one that counts as 1"),
        ([1, np.nan, 1], "returned nan"),
        (["1", "0", "1"], "type str"),
        ([1, None, 1], "returned None"),
        (np.ones(3, complex), "type complex"),
        (np.ma.array([1, 0, 1], mask=[0, 1, 0]), "'01' returned None"),
        ([[1], [0, 1], 1], "raised ValueError"),
    ],
)
def test_anything_else_gets_one_line(result, message):
    with pytest.raises(InputError, match=message) as refusal:
        Batched("mine:f", 2, lambda _: result).labels(ROWS)
    assert "\n" not in str(refusal.value)
