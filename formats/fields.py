"""The values of the reference as JSON values. An error names the key at which it is."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from fractions import Fraction
from typing import Any, NamedTuple, TypeVar

from ..reference.counts import Guess
from ..reference.cube import Variables, require_variables
from ..reference.errors import InputError, require
from ..reference.oracles import Table
from .text import read_fraction, read_point, read_table, write_point

T = TypeVar("T")
Json = dict[str, Any]

MAX_TABLE_N = 16
_NAMES = {int: "a whole number", str: "a string", list: "a list", dict: "an object"}


@contextmanager
def inside(place: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(f"{place}: {error}") from None


def typed(value: object, kind: type[T]) -> T:
    if not isinstance(value, kind) or isinstance(value, bool):
        raise InputError(f"expected {_NAMES[kind]}")
    return value


def field(data: Json, key: str, kind: type[T], read: Callable[[T], Any] = lambda x: x) -> Any:
    require(key in data, f'"{key}" is missing')
    with inside(f'"{key}"'):
        return read(typed(data[key], kind))


def numbers(value: object) -> tuple[int, ...]:
    return tuple(typed(item, int) for item in typed(value, list))


def _set(n: int, members: object) -> Variables:
    given = numbers(members)
    require_variables(n, given)
    return frozenset(given)


class Codec(NamedTuple):
    """`write` and `read` take n and the value."""

    json_type: type[Any]
    write: Callable[[int, Any], Any]
    read: Callable[[int, Any], Any]


_CODECS: dict[object, Codec] = {
    int: Codec(int, lambda _, k: k, lambda _, k: k),
    Fraction: Codec(str, lambda _, p: str(p), lambda _, text: read_fraction(text)),
    Variables: Codec(list, lambda _, given: sorted(given), _set),
    tuple[int, ...]: Codec(list, lambda _, items: list(items), lambda _, items: numbers(items)),
    tuple[Variables, ...]: Codec(
        list,
        lambda _, parts: [sorted(part) for part in parts],
        lambda n, parts: tuple(_set(n, part) for part in parts),
    ),
    Guess: Codec(
        dict,
        lambda _, guess: guess._asdict(),
        lambda _, data: Guess(*(field(data, key, int) for key in Guess._fields)),
    ),
}


def codec_for(name: str, hint: object) -> Codec:
    """A point is an int too, so it goes by its name, x."""
    return Codec(str, write_point, read_point) if name == "x" else _CODECS[hint]


def table_field(n: int, data: Json) -> Table:
    """The truth table under "f"."""
    require(n <= MAX_TABLE_N, f'"f" needs n ≤ {MAX_TABLE_N}')
    table: Table = field(data, "f", str, lambda text: read_table(n, text))
    return table
