"""The types of the translated Python, and the Coq type of each.

A kind says what a value is at run time, since that decides what Python does with it. It is a base,
such as `nat`, behind any of: `option`; `list`; `seq`, which may also be a tuple or a range; `set`,
a frozenset, which Coq keeps sorted; `anyset`, which may also be a set; `bag`, any of those; and
`stream`, which can be read only once. `?` is the item of an empty collection.

A `nat` is an int, a `real` a Fraction, and a `symbolic` a SymPy number. A `rational` is one of the
first two, and a `number` any of the three.
"""

from collections.abc import Collection, Iterator, Sequence
from fractions import Fraction
from types import NoneType, UnionType
from typing import Any, Union, get_args, get_origin

from ....reference import Edge, Guess, Repair, Revealed, Violation
from ....reference.counts import Profile
from ....reference.rounding import Expr, Real
from ....reference.tester import Attempt


class Refusal(Exception):
    """Python that the translator does not understand."""


# The prelude has the first three as records. The others are printed beside their first use.
RECORDS: dict[Any, dict[str, str]] = {
    Edge: {"point": "point", "variable": "nat"},
    Violation: {"variable": "nat", "monotone": "point", "anti_monotone": "point"},
    Guess: {"s": "nat", "t": "nat", "h": "nat", "ell": "nat"},
    Revealed: {"variables": "set nat", "edges": "set edge"},
    Attempt: {"case": "str", "guess": "guess", "mirrored": "bool"},
}
FIELDS = {record.__name__.lower(): fields for record, fields in RECORDS.items()}

_BASES: dict[Any, str] = {
    int: "nat",
    bool: "bool",
    str: "str",
    Fraction: "real",
    Expr: "symbolic",
    Real: "number",
    Fraction | float | str: "written",  # exact only once `share` has read it
    Profile: "profile",
    Repair: "repairs",
    **{record: record.__name__.lower() for record in RECORDS},
}
_CONTAINERS = {
    list: "list",
    Sequence: "seq",
    frozenset: "set",
    Collection: "bag",
    Iterator: "stream",
}
_REALS = ("real", "symbolic", "rational", "number", "written")
_COQ = dict.fromkeys(_REALS, "R") | {"str": "String.string", "dict": "(seq edge)"}
_NARROWER = {
    "seq": ("list",),
    "stream": ("list", "seq"),
    "anyset": ("set",),
    "bag": ("list", "seq", "set", "anyset"),
    "rational": ("real",),
    "written": ("real", "rational"),
    "number": ("real", "rational", "symbolic"),
}
_WORDS = {
    "nat": "int",
    "real": "Fraction",
    "symbolic": "SymPy number",
    "rational": "int or Fraction",
    "number": "Real",
    "seq": "Sequence",
}
# These stand for no Gallina value, or for one that Python uses up.
_PASSING = {"f", "coins", "negated", "stream", "none", "name", "values"}


def kind_of(annotation: Any) -> str:
    if annotation in _BASES:
        return _BASES[annotation]
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin in (Union, UnionType) and arguments[1:] == (NoneType,):
        return f"option {kind_of(arguments[0])}"
    if origin in _CONTAINERS:
        return f"{_CONTAINERS[origin]} {kind_of(arguments[0])}"
    raise Refusal(f"the type {annotation} has no translation")


def require_plain_records() -> None:
    """The translation takes a record to be true, and to unpack as its fields."""
    for record in RECORDS:
        for method in ("__bool__", "__len__", "__iter__"):
            if getattr(record, method, None) is not getattr(tuple, method, None):
                raise Refusal(f"{record.__name__} has a {method} of its own")


def split(kind: str) -> tuple[str, str]:
    """`list set nat` as `list` and `set nat`."""
    outer, _, inner = kind.partition(" ")
    return outer, inner


def fits(found: str, wanted: str) -> bool:
    (outer, inner), (wanted_outer, wanted_inner) = split(found), split(wanted)
    if found in (wanted, "?") or wanted == "?":
        return True
    return outer in (wanted_outer, *_NARROWER.get(wanted_outer, ())) and fits(inner, wanted_inner)


def can_be_kept(kind: str) -> bool:
    """Whether it can be named, chosen or put in a list."""
    return not _PASSING & set(kind.split())


def holds_a_list(kind: str) -> bool:
    return any(fits("list", inner) for inner in kind.split()[1:])


def worded(kind: str) -> str:
    return " ".join(_WORDS.get(part, part) for part in kind.split())


def coq_type(kind: str) -> str:
    outer, inner = split(kind)
    if not inner:
        return _COQ.get(kind, kind)
    return f"({'option' if outer == 'option' else 'seq'} {coq_type(inner)})"


def any_value(kind: str) -> str:
    if kind in FIELDS:
        return f"({kind.title()} {' '.join(map(any_value, FIELDS[kind].values()))})"
    values = {"nat": "0", "bool": "false", "option": "None", "str": "String.EmptyString"}
    return "0%R" if kind in _REALS else values.get(split(kind)[0], "[::]")
