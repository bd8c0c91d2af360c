"""The requests of the conformance protocol (docs/protocol.md), to and from JSON."""

import json
from collections.abc import Callable, Mapping
from fractions import Fraction
from functools import partial
from typing import Any, NamedTuple

from ..reference.coins import Draw
from ..reference.cube import Ordering, Variables, require_variables
from ..reference.errors import InputError, require
from ..reference.oracles import Function, Oracle, Table
from ..reference.repairs import Repair
from ..reference.rounding import share
from .fields import Codec, Json, codec_for, field, numbers, table_field, typed
from .text import read_fraction, read_point, write_point, write_table

MAX_LINE = 4 << 20
MAX_TESTER_N = 10_000
MAX_PLANNING_N = 2**64
MAX_COUNT = 1000
REPLAY, TEST = "replay_", "test"


class Op(NamedTuple):
    """Where the answer is defined, the further keys of a request, and the keys of its `counts`."""

    source: str
    keys: tuple[str, ...] = ()
    counts: tuple[str, ...] = ()


_REVEALING = (
    *("edge_rounds", "check_parts", "check_subsets", "threshold"),
    *("parts_per_degree", "points", "partitions"),
)
_NESTED = ("repeats", "wide", "sets", "narrow", "ae_subsets")
_COUNTED = ("counts", "repairs")

_GUESS = ("eps", "s", "t", "h", "ell", "repairs")
PLANNING = {
    "count": Op("the count's formula, rounded up", ("name", *_GUESS, "m", "alpha", "d")),
    "plan": Op("Section 5's guesses and choice of case", _GUESS),
}
"""What the tester works out before any query. These have no table, and so any n will do."""
DETERMINISTIC = {
    "is_unate": Op("f is unate if no variable has both a rising and a falling edge"),
    "is_monotone": Op("f is monotone if no edge falls"),
    "polarity": Op("a variable is +, -, b or . as its edges rise, fall, do both or do neither"),
    "distance": Op("the distance is the least share of points to change to make f unate"),
    "is_persistent": Op("Definition 2.2", ("x", "set")),
    "binary_search": Op("Figure 1", ("x", "order")),
    **PLANNING,
}
RANDOMIZED = {
    "ae_search": Op("Figure 14", ("x", "set")),
    "check_persistence": Op("Figure 2", ("order", "xi")),
    "preprocess": Op("Figure 3", ("order", "xi")),
    "get_revealing_edges": Op("Figure 8", ("x", "parts", "delta")),
    "check_revealing": Op("Figure 9", ("x", "parts", "gamma", "delta")),
    "find_revealing": Op("Figure 10", ("set", "m", "alpha", *_COUNTED), _REVEALING),
    "find_hi_inf": Op("Figure 11", ("set", "m", "alpha", *_COUNTED), _REVEALING),
    "case_1_1": Op(
        "Figure 6",
        ("s", "ell", *_COUNTED),
        ("repeats", "searches", "ae_subsets", "persistence_rounds"),
    ),
    "case_1_2": Op("Figure 7", ("s", "t", "ell", *_COUNTED), (*_NESTED, "persistence_rounds")),
    "case_2": Op(
        "Figure 12",
        ("s", "t", "m", "alpha", *_COUNTED),
        ("repeats", "searches", "ae_subsets", *_REVEALING),
    ),
    "case_3": Op("Figure 13", ("s", "t", *_COUNTED), _NESTED),
    "case_0": Op("Case 0", ("counts",), ("variables", "edges")),
}
OPS = {**DETERMINISTIC, **RANDOMIZED, TEST: Op("Theorem 1", ("eps",))}
ADDED = ("case_0", "replay_case_0", *PLANNING)
"""The ops that a program written for an earlier release has never met. They come last."""
_ALL = (*DETERMINISTIC, *RANDOMIZED, *(REPLAY + op for op in RANDOMIZED), TEST)
NAMES = (*(name for name in _ALL if name not in ADDED), *ADDED)
REPAIRS = {
    "set_size": Repair.SET_SIZE,
    "degree_range": Repair.DEGREE_RANGE,
    "density": Repair.DENSITY,
    "case_3_meets": Repair.CASE_3_MEETS,
    "single_variable": Repair.SINGLE_VARIABLE,
}


class Call(NamedTuple):
    """A request in Python values. A replay has the op of its figure, and `draws` in `args`."""

    op: str
    f: Oracle
    args: Mapping[str, Any]

    @property
    def name(self) -> str:
        return REPLAY + self.op if "draws" in self.args else self.op

    def but(self, **changes: Any) -> "Call":
        return Call(self.op, changes.pop("f", self.f), {**self.args, **changes})

    def sent(self) -> Json:
        """The arguments that an implementation gets. Draws take the place of a seed."""
        hidden = "seed" if "draws" in self.args else None
        return {key: value for key, value in self.args.items() if key != hidden}


def _order(n: int, value: object) -> Ordering:
    order = numbers(value)
    require_variables(n, order)
    return order


def _between(least: int, most: int) -> Callable[[int], int]:
    def read(k: int) -> int:
        require(least <= k <= most, f"expected a number from {least} to {most}")
        return k

    return read


def _whole(least: int, most: int) -> Codec:
    return Codec(int, lambda _, k: k, lambda _, k: _between(least, most)(k))


def _share(below_one: bool = False) -> Codec:
    def read(_: int, text: str) -> Fraction:
        require(len(text) <= 100, "a parameter has at most 100 characters")
        return share("it", read_fraction(text), below_one=below_one)

    return Codec(str, lambda _, p: str(p), read)


def _repairs(_: int, names: list[object]) -> Repair:
    found = Repair.NONE
    for name in names:
        require(typed(name, str) in REPAIRS, f"a repair is one of {', '.join(REPAIRS)}")
        found |= REPAIRS[str(name)]
    return found


def _write_draw(n: int, draw: Draw) -> Json:
    kind, value = draw
    if isinstance(value, tuple):
        return {kind: list(value)}
    return {kind: write_point(n, value) if kind == "point" else value}


def _read_draw(n: int, data: object) -> Draw:
    match list(typed(data, dict).items()):
        case [("point", text)]:
            return Draw("point", read_point(n, typed(text, str)))
        case [("index", index)]:
            return Draw("index", typed(index, int))
        case [("subset" | "ordering" as kind, items)]:
            return Draw(kind, numbers(items))
    raise InputError("a draw has one key: point, index, subset or ordering")


_KEYS = {
    "x": codec_for("x", int),
    "set": codec_for("set", Variables),
    "order": Codec(list, lambda _, order: list(order), _order),
    "parts": codec_for("parts", tuple[Variables, ...]),
    "xi": _share(below_one=True),
    **dict.fromkeys(("delta", "gamma", "alpha", "eps"), _share()),
    **dict.fromkeys(("s", "t", "h"), _whole(1, 1000)),
    "name": Codec(str, lambda _, name: name, lambda _, name: name),
    "ell": _whole(0, 64),
    **dict.fromkeys(("m", "d"), _whole(1, 10**9)),
    "seed": codec_for("seed", int),
    "counts": Codec(dict, lambda _, counts: dict(counts), lambda _, counts: counts),
    "repairs": Codec(list, lambda _, on: [k for k, r in REPAIRS.items() if r in on], _repairs),
    "draws": Codec(
        list,
        lambda n, draws: [_write_draw(n, draw) for draw in draws],
        lambda n, draws: tuple(_read_draw(n, draw) for draw in draws),
    ),
}


def blank(n: int) -> Oracle:
    """The function of a request that needs only n."""
    return Function(n, lambda _: 0)


def write_call(call: Call) -> Json:
    """The request, without its id."""
    n = call.f.n
    request: Json = {"op": call.name, "n": n}
    if call.op not in (TEST, *PLANNING):
        request["f"] = write_table(call.f if isinstance(call.f, Table) else Table.of(call.f))
    return request | {key: _KEYS[key].write(n, value) for key, value in call.sent().items()}


def read_call(
    request: Json, hidden: Callable[[int], Oracle] | None = None, *, seeded: bool = True
) -> Call:
    """A request whose op is in NAMES. `hidden` makes the function of a `test`, given n."""
    op = request["op"].removeprefix(REPLAY)
    keys = OPS[op].keys
    n = field(request, "n", int, _between(0, MAX_PLANNING_N if op in PLANNING else MAX_TESTER_N))
    require(n >= 2 or not keys or op == TEST, f"the figures need n ≥ 2, not n = {n}")
    if op in PLANNING:
        f = blank(n)
    else:
        f = hidden(n) if hidden and op == TEST else table_field(n, request)
    if op != request["op"]:
        keys += ("draws",)
    elif seeded and op not in DETERMINISTIC:
        keys += ("seed",)
    args = {}
    for key in keys:
        codec = _KEYS[key]
        args[key] = field(request, key, codec.json_type, partial(codec.read, n))
    if "counts" in args:
        args["counts"] = field(request, "counts", dict, partial(_counts, op))
    return Call(op, f, args)


def _counts(op: str, given: Json) -> dict[str, int]:
    return {key: field(given, key, int, _between(1, MAX_COUNT)) for key in OPS[op].counts}


def read_line(line: bytes) -> Json:
    try:
        data = json.loads(line.decode().removeprefix("\ufeff"))
    except (ValueError, RecursionError):
        raise InputError("the line is not JSON in UTF-8") from None
    require(isinstance(data, dict), "the line is not a JSON object")
    return dict(data)


def write_line(data: Json) -> bytes:
    return json.dumps(data).encode() + b"\n"
