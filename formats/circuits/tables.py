"""Truth tables, highest point first: in hex, or in binary as the IWLS contests' `.truth` files."""

import re

from ...reference.errors import InputError, require
from .circuit import Circuit, Lookup, unnamed
from .limits import MAX_OUTPUTS, MAX_TABLE_INPUTS, require_at_most
from .lines import Place, lines, quoted, require_only


def parse_table(text: str, n: int) -> Circuit:
    require_at_most(MAX_TABLE_INPUTS, n, "inputs of a table")
    digits, needed = text.strip().lower().removeprefix("0x"), max(2**n // 4, 1)
    if wrong := re.search("[^0-9a-f]", digits):
        raise InputError(f"{quoted(wrong[0])} is not a hex digit")
    require(len(digits) == needed, f"n = {n} needs a length of {needed}, not {len(digits)}")
    bits = int(digits, 16)
    require(bits >> 2**n == 0, f"a table for n = {n} is at most {2**2 ** min(n, 2) - 1}")
    return unnamed([Lookup(n, bits)])


def read_truth(text: str) -> Circuit:
    tables: list[Lookup] = []
    with Place() as place:
        for row in lines(text, place):
            require_only("01", row, "a row")
            n = len(row).bit_length() - 1
            size = 2 ** (tables[0].n if tables else n)
            expected = f"{size}, as in the first row" if tables else "a power of two"
            require(len(row) == size, f"the row's length is {len(row)}, not {expected}")
            require_at_most(MAX_TABLE_INPUTS, n, "inputs of a table")
            require_at_most(MAX_OUTPUTS, len(tables) + 1, "outputs")
            tables.append(Lookup(n, int(row, 2)))
    require(len(tables) > 0, "there is no output")
    return unnamed(tables)
