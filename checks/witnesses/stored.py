"""Witnesses as JSON, field by field. docs/formats.md describes the format."""

import dataclasses
import importlib
import pkgutil
import re
from functools import cache
from pathlib import Path
from typing import Any, get_type_hints

from ...formats.fields import Json, codec_for, field, inside, numbers, table_field, typed
from ...formats.files import read_json
from ...formats.text import write_table
from ...reference.errors import require
from ...reference.oracles import Table
from .. import witnesses
from .rules import Rule
from .witness import Witness

VERSION = 1
_KEYS = {"given": "set"}


def write_function(f: Table | Rule) -> Json:
    if isinstance(f, Table):
        return {"f": write_table(f)}
    return {"rule": {"blocks": list(f.blocks), "exceptions": sorted(map(list, f.exceptions))}}


def _rule(n: int, data: Json) -> Rule:
    exceptions = field(data, "exceptions", list, lambda rows: frozenset(map(numbers, rows)))
    rule = Rule(field(data, "blocks", list, numbers), exceptions)
    require(rule.n == n, f"the blocks hold {rule.n} variables, not {n}")
    return rule


def read_function(n: int, data: Json, hint: object) -> Any:
    """The table under "f", or the rule under "rule" if `hint` allows one."""
    require(not {"f", "rule"} <= data.keys(), 'give "f" or "rule", not both')
    if "rule" in data and hint is not Table:
        return field(data, "rule", dict, lambda rule: _rule(n, rule))
    return table_field(n, data)


@cache
def kinds() -> dict[str, type[Witness]]:
    """The class of witness for each statement that has one."""
    modules = pkgutil.iter_modules(witnesses.__path__, f"{witnesses.__name__}.")
    members = [m for found in modules for m in vars(importlib.import_module(found.name)).values()]
    classes = (m for m in members if isinstance(m, type) and issubclass(m, Witness))
    return dict(sorted((c.statement, c) for c in set(classes) if "statement" in vars(c)))


def _fields(kind: Any) -> dict[str, Any]:
    hints = get_type_hints(kind)
    return {member.name: hints[member.name] for member in dataclasses.fields(kind)}


def to_json(witness: Witness) -> Json:
    n = witness.arity
    data: Json = {"version": VERSION, "statement": witness.statement, "n": n}
    for name, hint in _fields(type(witness)).items():
        value = getattr(witness, name)
        if name == "f":
            data |= write_function(value)
        else:
            data[_KEYS.get(name, name)] = codec_for(name, hint).write(n, value)
    return data


def _as_power(digits: re.Match[str]) -> str:
    number = int(digits[0])
    return f"2^{number.bit_length() - 1}" if number.bit_count() == 1 else digits[0]


def describe(witness: Witness) -> str:
    """The input of a witness, short enough for a line."""

    def shown(value: object) -> str:
        if isinstance(value, list):
            whole = len(value) > 5 and value == list(range(1, len(value) + 1))
            return "{" + (f"1…{len(value)}" if whole else ", ".join(map(shown, value))) + "}"
        if isinstance(value, dict):
            return "(" + ", ".join(f"{key} {shown(item)}" for key, item in value.items()) + ")"
        return str(value) if len(str(value)) <= 20 else f"{str(value)[:16]}…"

    data = to_json(witness)
    if "rule" in data:
        data["rule"] = {"x_1 with exceptions:": len(data["rule"]["exceptions"])}
    for key in data.keys() & {"n", "eps"}:
        data[key] = re.sub("[0-9]{10,}", _as_power, str(data[key]))
    hidden = ("version", "statement", "probability")
    return ", ".join(f"{key} = {shown(value)}" for key, value in data.items() if key not in hidden)


def _require_known_version(data: Json) -> None:
    version = field(data, "version", int) if "version" in data else 1
    require(
        1 <= version <= VERSION, f"format version {version} is unknown; the newest is {VERSION}"
    )


def from_json(value: object) -> Witness:
    data = typed(value, dict)
    _require_known_version(data)
    by_shape = "2.3" if data.keys() & {"variable", "probability"} else "2.4"
    statement = field(data, "statement", str) if "statement" in data else by_shape
    require(statement in kinds(), f'"statement" must be one of {", ".join(kinds())}')
    n = field(data, "n", int)
    require(n >= 2, '"n" must be at least 2')

    def read(name: str, hint: Any) -> Any:
        if name == "f":
            return read_function(n, data, hint)
        codec = codec_for(name, hint)
        return field(data, _KEYS.get(name, name), codec.json_type, lambda item: codec.read(n, item))

    kind = kinds()[statement]
    return kind(**{name: read(name, hint) for name, hint in _fields(kind).items()})


def _listed(value: object) -> list[Any]:
    """The witnesses of a whole audit, of one statement, of a list, or a single one."""
    if isinstance(value, list):
        return value
    data = typed(value, dict)
    _require_known_version(data)
    if "statements" in data:
        statements = field(data, "statements", list, lambda rows: [typed(s, dict) for s in rows])
        return [w for statement in statements for w in field(statement, "witnesses", list)]
    return list(field(data, "witnesses", list)) if "witnesses" in data else [data]


def read_witnesses(path: Path) -> list[Witness]:
    """Each distinct witness of a file, in order."""
    value, found = read_json(path), []
    with inside(str(path)):
        for number, item in enumerate(_listed(value), 1):
            with inside(f"witness {number}"):
                found.append(from_json(item))
        require(len(found) > 0, "the file has no witness")
    return list(dict.fromkeys(found))
