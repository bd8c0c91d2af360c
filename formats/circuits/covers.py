"""Covers: lists of rows over 0, 1 and -, each of which is a cube."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import lru_cache

from .limits import MAX_TABLE_INPUTS

_MANY_LITERALS = 100_000
_LOW = 8  # columns, whose 3^8 tables are remembered
_PATIENCE = 3_000_000  # visits to a cube
_ONES, _ZEROS = str.maketrans("01-", "010"), str.maketrans("01-", "100")


def is_table(n: int, rows: int) -> bool:
    """Whether a cover is better read as a truth table than as gates."""
    return n <= MAX_TABLE_INPUTS and n * rows > _MANY_LITERALS


def _widened(table: int, j: int, column: str) -> int:
    """A table over j variables, with a literal of the next."""
    return (table if column != "1" else 0) | (table << 2**j if column != "0" else 0)


@lru_cache(maxsize=1 << 14)
def _cube(row: str) -> int:
    return _widened(_cube(row[:-1]), len(row) - 1, row[-1]) if row else 1


def table_of(rows: Iterable[str], n: int) -> int:
    """Column by column. Rows that agree on the columns still to come share one table."""
    tables: dict[str, int] = defaultdict(int)
    for row in rows:
        tables[row[_LOW:]] |= _cube(row[:_LOW])
    for j in range(_LOW, n):
        narrow, tables = tables, defaultdict(int)
        while narrow:
            rest, table = narrow.popitem()
            tables[rest[1:]] |= _widened(table, j, rest[0])
    return tables[""]


def _masks(row: str, side: bool) -> tuple[int, int, bool]:
    return int("0" + row.translate(_ONES), 2), int("0" + row.translate(_ZEROS), 2), side


def are_complements(pairs: Iterable[tuple[Sequence[str], Sequence[str]]], n: int) -> bool:
    """Whether each point is in exactly one cover of each pair. False also if that is too hard."""
    patience = _PATIENCE
    for on, off in pairs:
        if n <= _LOW or is_table(n, len(on) + len(off)):
            if (table_of(on, n) ^ table_of(off, n)).bit_count() != 2**n:
                return False
            continue
        subcubes = [[*(_masks(row, True) for row in on), *(_masks(row, False) for row in off)]]
        while subcubes:
            cubes = subcubes.pop()
            patience -= len(cubes) * (1 + n // 1000)
            if not cubes or patience < 0:
                return False
            free = min((ones | zeros for ones, zeros, _ in cubes), key=int.bit_count)
            if free:  # split on a variable of the largest cube
                bit = free & -free
                subcubes.append([(a & ~bit, b, side) for a, b, side in cubes if not b & bit])
                subcubes.append([(a, b & ~bit, side) for a, b, side in cubes if not a & bit])
            elif len({side for _, _, side in cubes}) == 2:
                return False
    return True
