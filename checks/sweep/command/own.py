"""The result for a user's own claim or quantity, as text and as JSON."""

import math

from ....formats.fields import Json
from ....formats.text import write_table
from ....reference.oracles import Table
from ...claims import Measured, Swept
from ...claims.measuring import Extreme
from ...claims.running import KINDS
from .answers import Answer, header

MAX_ROWS = 40


def _flags(f: Table) -> str:
    return f"--table {write_table(f)} -n {f.n}"


def _as_json(witness: object) -> object:
    """Sets become sorted lists, and what JSON has no form for becomes its text."""
    match witness:
        case None | bool() | int() | str():
            return witness
        case float() if math.isfinite(witness):
            return witness
        case dict():
            return {str(key): _as_json(part) for key, part in witness.items()}
        case list() | tuple():
            return [_as_json(part) for part in witness]
        case set() | frozenset():
            are_numbers = all(isinstance(part, int) for part in witness)
            return _as_json(sorted(witness) if are_numbers else sorted(witness, key=repr))
    return str(witness)


def claim_answer(found: Swept, first: int | None, n: int, over: str) -> Answer:
    kind = KINDS[over]
    f, sizes = found.counterexample, f"n = {n}" if first in (None, n) else f"n = {first} to {n}"
    if f:
        lines = [
            f"The claim fails. Its smallest counterexample is {_flags(f)}",
            *([] if found.witness is None else [f"What fails: {found.witness!r}"]),
            f"{kind.capitalize()} before it, on which the claim holds: {found.checked:,}",
        ]
    else:
        lines = [f"The claim holds on all {kind} of {sizes}: {found.checked:,} checked."]
    if over == "classes" or not (f or found.exhaustive):
        lines.append(f"This covers {found.covered}.")
    data = {
        **header("claim", n, over),
        "holds": found.holds,
        "checked": found.checked,
        "counterexample": f and {"n": f.n, "f": write_table(f)},
        "witness": _as_json(found.witness),
        "covered": found.covered,
        "exhaustive": found.exhaustive,
    }
    return Answer(lines, data, found.holds)


def _extreme(end: Extreme | None) -> Json | None:
    return end and {"value": str(end.value), "f": write_table(end.f)}


def quantity_answer(found: Measured, n: int, over: str) -> Answer:
    ends = {"Least": found.least, "Greatest": found.greatest}
    lines = [f"{name}: {end.value}, at {_flags(end.f)}" for name, end in ends.items() if end]
    rows = [(str(value), count) for value, count in found.histogram.items()]
    if len(rows) > MAX_ROWS:
        lines.append(f"The histogram has {len(rows):,} values, which --json lists.")
    elif rows:
        width = max(len("Value"), *(len(value) for value, _ in rows))
        lines.append(f"{'Value':>{width}}  {'Functions':>13}")
        lines += [f"{value:>{width}}  {count:>13,}" for value, count in rows]
    if found.left_out:
        lines.append(f"Functions left out: {found.left_out:,}")
    data = {
        **header("quantity", n, over),
        "least": _extreme(found.least),
        "greatest": _extreme(found.greatest),
        "histogram": rows,
        "left_out": found.left_out,
        "covered": found.covered,
        "exhaustive": found.exhaustive,
    }
    return Answer([*lines, f"This covers {found.covered}."], data)
