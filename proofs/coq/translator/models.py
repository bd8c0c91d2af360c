"""The calls that the translator does not enter, each with its model in Prelude.v."""

from fractions import Fraction
from typing import Any, NamedTuple

import sympy

from ....reference import counts, cube, edges, rounding
from .terms import Form


class Model(NamedTuple):
    """`text` and `needs` are templates. The call raises unless `needs` holds.

    A parameter of kind `f` is the oracle, and one of kind `name` only words an error.
    With `on_reals`, the text is read inside (…)%R.
    """

    parameters: tuple[str, ...]
    result: str
    text: str
    needs: str = ""
    has_effects: bool = False
    on_reals: bool = False
    form: Form = Form.OPEN


# Python whose meaning the prelude gives by hand. The record keeps a hash of each of these files.
MODELLED_FILES = ("arguments", "coins", "counts", "cube", "edges", "errors", "oracles", "rounding")

_SET, _BAG, _ORDER = "set nat", "bag nat", "seq nat"

# The operands with which Python computes exactly, and what it gives. Two ints divide to a float.
_EXACT = [
    (("real", "rational"), "real"),
    (("rational", "real"), "real"),
    (("symbolic", "number"), "symbolic"),
    (("number", "symbolic"), "symbolic"),
]
_RATIONALS = ("rational", "rational")  # SymPy may be unable to compare, so `at_least` does that

# The first model that the arguments fit is taken. Methods of `coins` go by name.
MODELS: dict[Any, list[Model]] = {
    len: [Model(("bag ?",), "nat", "size {0}")],
    min: [Model(("nat", "nat"), "nat", "minn {0} {1}")],
    max: [Model(("nat", "nat"), "nat", "maxn {0} {1}")],
    range: [
        Model(("nat",), _ORDER, "iota 0 {0}"),
        Model(("nat", "nat"), _ORDER, "iota {0} ({1} - {0})"),
    ],
    list: [Model((_ORDER,), "list nat", "{0}")],
    reversed: [Model(("seq real",), "stream real", "rev {0}")],
    sorted: [
        Model((_SET,), "list nat", "{0}"),
        Model((_BAG,), "list nat", "sort leq {0}"),
        Model(("set edge",), "list edge", "{0}"),
    ],
    frozenset: [
        Model((), "set ?", "[::]"),
        Model((_BAG,), _SET, "set_of {0}"),
        Model(("bag edge",), "set edge", "edge_set_of {0}"),
    ],
    Fraction: [Model(_RATIONALS, "real", "{0} / {1}", "is_positive {1}", on_reals=True)],
    sympy.log: [Model(("real",), "symbolic", "ln {0}", "at_least {0} 1", on_reals=True)],
    rounding.at_least: [Model(("number", "number"), "bool", "at_least {0} {1}", form=Form.TEST)],
    rounding.ceil: [Model(("number",), "nat", "ceil {0}", "at_least {0} 0")],
    rounding.floor: [Model(("number",), "nat", "floor {0}", "at_least {0} 0")],
    rounding.ceil_div: [Model(("nat", "nat"), "nat", "ceil_div {0} {1}", "0 < {1}")],
    rounding.ceil_log: [
        Model(("nat",), "nat", "up_log 2 {0}", "0 < {0}"),
        Model(("real",), "nat", "ceil (log2 {0})", "at_least {0} 1"),
    ],
    rounding.share: [
        Model(("name", "written"), "real", "{1}", "is_share {1}"),
        Model(("name", "written", "below_one=True"), "real", "{1}", "is_proper_share {1}"),
    ],
    rounding.require_share: [Model(("name", "number"), "none", "", "is_share {1}")],
    counts.capital_lambda: [
        Model(("nat", "rational"), "nat", "capital_lambda {0} {1}", "(0 < {0}) && is_share {1}")
    ],
    counts.root_over: [Model(("nat", "nat"), "nat", "root_over {0} {1}", "0 < {0}")],
    cube.variables: [Model(("nat",), _ORDER, "variables {0}")],
    cube.bit: [Model(("point", "nat"), "nat", "nat_of_bool (nth false {0} {1}.-1)", "0 < {1}")],
    cube.restrict: [Model((_ORDER, _BAG), _ORDER, "restrict {0} {1}")],
    cube.flip: [
        Model(
            ("nat", "point", _BAG), "point", "flip {1} {2}", "(size {1} == {0}) && in_range {0} {2}"
        )
    ],
    cube.Path: [
        Model(
            ("nat", "point", _ORDER),
            "path",
            "({1}, {2})",
            "(size {1} == {0}) && are_variables {0} {2}",
        )
    ],
    cube.require_variables: [Model(("nat", _BAG), "none", "", "are_variables {0} {1}")],
    cube.require_parts: [Model(("nat", f"seq {_BAG}"), "none", "", "are_parts {0} {1}")],
    edges.is_bichromatic: [
        Model(
            ("f", "edge"),
            "bool",
            "Ask (edge_point {1}) (fun a => "
            "Ask (flip (edge_point {1}) [:: edge_variable {1}]) (fun b => Return (a != b)))",
            "in_range n [:: edge_variable {1}]",
            has_effects=True,
        )
    ],
    edges.by_variable: [
        Model(("f", "seq edge", "direction"), "dict", "by_variable {1} {2}", has_effects=True)
    ],
    edges.violation_in: [Model(("dict", "dict"), "option violation", "violation_in {0} {1}")],
    "f": [Model(("point",), "nat", "query {0}", has_effects=True)],
    "coins.point": [Model(("nat",), "point", "coin_point {0}", has_effects=True)],
    "coins.index": [Model(("nat",), "nat", "coin_index {0}", has_effects=True)],
    "coins.subset": [Model((_BAG, "nat"), _SET, "coin_subset {0} {1}", has_effects=True)],
    "coins.any_subset": [Model((_BAG,), _SET, "coin_any_subset {0}", has_effects=True)],
    "coins.ordering": [Model((_BAG,), _ORDER, "coin_ordering {0}", has_effects=True)],
    "coins.partition": [
        Model((_BAG, "nat"), f"list {_SET}", "coin_partition {0} {1}", has_effects=True)
    ],
}

# Operators, by the name of their node. A result that would be negative is an exception.
OPERATORS: dict[str, list[Model]] = {
    "Add": [
        Model(("nat", "nat"), "nat", "{0} + {1}"),
        *(Model((k, k), k, "{0} ++ {1}") for k in ("list real", "list edge")),
    ],
    "Sub": [
        Model(("nat", "nat"), "nat", "{0} - {1}", "{1} <= {0}"),
        *(Model(*kinds, "{0} - {1}", "at_least {0} {1}", on_reals=True) for kinds in _EXACT[:2]),
        Model((_SET, "anyset nat"), _SET, "difference {0} {1}"),
    ],
    "Mult": [
        Model(("nat", "nat"), "nat", "{0} * {1}"),
        *(Model(*kinds, "{0} * {1}", on_reals=True) for kinds in _EXACT),
    ],
    "Div": [Model(*kinds, "{0} / {1}", "is_positive {1}", on_reals=True) for kinds in _EXACT],
    "FloorDiv": [Model(("nat", "nat"), "nat", "{0} %/ {1}", "0 < {1}")],
    "Pow": [
        Model(("nat", "nat"), "nat", "{0} ^ {1}"),
        *(Model((k, "nat"), k, "{0} ^ {1}", on_reals=True) for k in ("real", "symbolic")),
    ],
    "LShift": [Model(("nat", "nat"), "nat", "{0} * 2 ^ {1}")],
    "BitOr": [
        Model((_SET, "anyset nat"), _SET, "set_of ({0} ++ {1})"),
        Model(("set edge", "set edge"), "set edge", "edge_set_of ({0} ++ {1})"),
        Model(("dict", "dict"), "dict", "{0} ++ {1}"),
    ],
    "Eq": [
        Model(("nat", "nat"), "bool", "{0} == {1}"),
        Model(("str", "str"), "bool", "String.eqb {0} {1}"),
    ],
    "NotEq": [Model(("nat", "nat"), "bool", "{0} != {1}")],
    "Lt": [
        Model(("nat", "nat"), "bool", "{0} < {1}"),
        Model(_RATIONALS, "bool", "~~ at_least {0} {1}"),
    ],
    "Gt": [
        Model(("nat", "nat"), "bool", "{0} > {1}"),
        Model(_RATIONALS, "bool", "~~ at_least {1} {0}"),
    ],
    "LtE": [
        Model(("nat", "nat"), "bool", "{0} <= {1}"),
        Model(_RATIONALS, "bool", "at_least {1} {0}"),
    ],
    "GtE": [
        Model(("nat", "nat"), "bool", "{0} >= {1}"),
        Model(_RATIONALS, "bool", "at_least {0} {1}"),
    ],
}
