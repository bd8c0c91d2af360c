"""The results of the conformance protocol, to and from JSON.

Reading checks the form alone. Whether a variable is in range is a matter of being right.
"""

from collections.abc import Callable, Mapping
from decimal import Decimal
from fractions import Fraction
from operator import index
from sys import float_info
from typing import Any, NamedTuple

from ..reference.cube import Edge, Variables
from ..reference.edges import Violation
from ..reference.errors import require
from ..reference.figures.get_revealing_edges import Revealed
from .fields import Json, field, numbers, typed
from .protocol import TEST, Call
from .text import read_fraction, read_point, write_point

MISMATCH = "mismatch"
REJECT = "reject"  # a tester's result when it names no violation; None is "accept"


class Mismatch(str):
    """MISMATCH, with the number of the first draw that is missing, impossible or left over."""

    draw: int

    @staticmethod
    def at(draw: int) -> "Mismatch":
        found = Mismatch(MISMATCH)
        found.draw = draw
        return found


class Form(NamedTuple):
    """`write` and `read` take n and the value."""

    write: Callable[[int, Any], Any]
    read: Callable[[int, Any], Any]


def _or_null(form: Form) -> Form:
    return Form(
        lambda n, value: None if value is None else form.write(n, value),
        lambda n, data: None if data is None else form.read(n, data),
    )


def _read_boolean(_: int, data: object) -> object:
    require(isinstance(data, bool), "expected true or false")
    return data


def _read_set(_: int, data: object) -> Variables:
    members = numbers(data)
    require(list(members) == sorted(set(members)), "expected variables in increasing order")
    return frozenset(members)


def _record(kind: Any) -> Form:
    """An Edge or a Violation: a variable, and points under the other keys."""
    places = [key for key in kind._fields if key != "variable"]

    def write(n: int, value: Any) -> Json:
        parts = kind(*value)._asdict()
        ends = {key: write_point(n, parts[key]) for key in places}
        return {"variable": index(parts["variable"]), **ends}

    def read(n: int, data: object) -> object:
        given = typed(data, dict)
        ends = {key: field(given, key, str, lambda text: read_point(n, text)) for key in places}
        return kind(variable=field(given, "variable", int), **ends)

    return Form(write, read)


def _write_revealed(n: int, found: Revealed) -> Json:
    given, edges = found
    return {"variables": _SET.write(n, given), "edges": [_EDGE.write(n, e) for e in sorted(edges)]}


def _read_revealed(n: int, data: object) -> Revealed:
    given = typed(data, dict)
    return Revealed(
        field(given, "variables", list, lambda items: _read_set(n, items)),
        field(given, "edges", list, lambda items: frozenset(_EDGE.read(n, e) for e in items)),
    )


def _write_verdict(n: int, found: Violation | str | None) -> Json:
    violation = None if found == REJECT else _VIOLATION.write(n, found)
    return {"verdict": "accept" if found is None else REJECT, "violation": violation}


def _read_verdict(n: int, data: object) -> object:
    given = typed(data, dict)
    verdict, violation = field(given, "verdict", str), _VIOLATION.read(n, given.get("violation"))
    require(verdict in ("accept", REJECT), 'the verdict is "accept" or "reject"')
    require(verdict == REJECT or violation is None, '"accept" comes with no violation')
    return violation or (REJECT if verdict == REJECT else None)


def _read_number(_: int, data: Any) -> object:
    require(type(data) in (int, float) and abs(data) <= float_info.max, "expected a finite number")
    return data


_BOOLEAN = Form(lambda _, value: bool(value) if value in (0, 1) else value, _read_boolean)
_VARIABLE = _or_null(Form(lambda _, i: index(i), lambda _, data: typed(data, int)))
_SET = Form(lambda _, given: sorted(map(index, given)), _read_set)
_EDGE = _record(Edge)
_VIOLATION = _or_null(_record(Violation))
_REVEALED = Form(_write_revealed, _read_revealed)
_FORMS = {
    **dict.fromkeys(("is_unate", "is_monotone", "is_persistent", "check_revealing"), _BOOLEAN),
    "polarity": Form(lambda _, text: text, lambda _, data: typed(data, str)),
    "distance": Form(lambda _, p: str(Fraction(p)), lambda _, p: read_fraction(typed(p, str))),
    "binary_search": _or_null(_EDGE),
    **dict.fromkeys(("ae_search", "check_persistence"), _VARIABLE),
    "preprocess": _SET,
    **dict.fromkeys(("get_revealing_edges", "find_hi_inf"), _REVEALED),
    "find_revealing": _or_null(_REVEALED),
    **dict.fromkeys(("case_0", "case_1_1", "case_1_2", "case_2", "case_3"), _VIOLATION),
    "count": Form(lambda _, value: value if isinstance(value, int) else float(value), _read_number),
    "plan": Form(
        lambda _, names: list(names), lambda _, data: [typed(k, str) for k in typed(data, list)]
    ),
    TEST: Form(_write_verdict, _read_verdict),
}


def write_result(call: Call, value: Any) -> Any:
    if "draws" in call.args and value == MISMATCH:
        return value if isinstance(value, Mismatch) else MISMATCH
    return _FORMS[call.op].write(call.f.n, value)


def read_result(call: Call, data: object) -> Any:
    if "draws" in call.args and data == MISMATCH:
        return data
    return _FORMS[call.op].read(call.f.n, data)


def write_outcome(outcome: object) -> Any:
    """A member of a law: null, a boolean, a variable or a set."""
    return sorted(outcome) if isinstance(outcome, frozenset) else outcome


def write_law(law: Mapping[Any, Fraction]) -> list[list[Any]]:
    def text(p: Fraction) -> str:  # str() refuses a very long int
        return f"{Decimal(p.numerator)}/{Decimal(p.denominator)}".removesuffix("/1")

    rows = [[write_outcome(outcome), text(p)] for outcome, p in law.items()]
    return sorted(rows, key=lambda row: (row[0] is not None, row[0]))
