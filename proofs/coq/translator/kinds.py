"""The types of the translated Python, and the Coq type of each.

A kind is a base, such as `nat`, behind any of: `option`; `list`, which has an order; `set`, which
Coq keeps sorted; `bag`, which may be either; and `stream`, a list that can be read only once.
`?` is the item of an empty collection.
"""

from collections.abc import Collection, Iterator, Sequence
from fractions import Fraction
from types import NoneType, UnionType
from typing import Any, NamedTuple, Union, get_args, get_origin

from ....reference import Edge, Guess, Repair, Revealed, Violation
from ....reference.counts import Profile
from ....reference.rounding import Real
from ....reference.tester import Attempt


class Term(NamedTuple):
    """Gallina with no effects, and its kind."""

    text: str
    kind: str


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
    Real: "number",  # perhaps an int, whose quotient would be a float
    Fraction | float | str: "written",  # exact only once `share` has read it
    Profile: "profile",
    Repair: "repairs",
    **{record: record.__name__.lower() for record in RECORDS},
}
_CONTAINERS = {
    list: "list",
    Sequence: "list",
    frozenset: "set",
    Collection: "bag",
    Iterator: "stream",
}
_COQ = {"real": "R", "number": "R", "written": "R", "str": "String.string", "dict": "(seq edge)"}


def kind_of(annotation: Any) -> str:
    if annotation in _BASES:
        return _BASES[annotation]
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin in (Union, UnionType) and arguments[1:] == (NoneType,):
        return f"option {kind_of(arguments[0])}"
    if origin in _CONTAINERS:
        return f"{_CONTAINERS[origin]} {kind_of(arguments[0])}"
    raise Refusal(f"the type {annotation} has no translation")


def split(kind: str) -> tuple[str, str]:
    """`list set nat` as `list` and `set nat`."""
    outer, _, inner = kind.partition(" ")
    return outer, inner


def fits(found: str, wanted: str) -> bool:
    (outer, inner), (wanted_outer, wanted_inner) = split(found), split(wanted)
    if found in (wanted, "?") or wanted == "?":
        return True
    narrower = {"bag": ("list", "set"), "stream": ("list",)}.get(wanted_outer, ())
    return outer in (wanted_outer, *narrower) and fits(inner, wanted_inner)


def coq_type(kind: str) -> str:
    outer, inner = split(kind)
    if not inner:
        return _COQ.get(kind, kind)
    return f"({'option' if outer == 'option' else 'seq'} {coq_type(inner)})"


def any_value(kind: str) -> str:
    if kind in FIELDS:
        return f"({kind.title()} {' '.join(map(any_value, FIELDS[kind].values()))})"
    return {"nat": "0", "bool": "false", "option": "None"}.get(split(kind)[0], "[::]")
