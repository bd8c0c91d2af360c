"""Truth tables, highest point first: in hex or binary, as ABC and the IWLS contests have them."""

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


def _row(row: str, is_hex: bool) -> tuple[int, int]:
    """The number of points, and the table."""
    if row[:2].lower() == "0x":
        row, is_hex = row[2:], True
    if not is_hex:
        require_only("01", row, "a row without 0x")
    elif wrong := re.search("[^0-9a-fA-F]", row):
        raise InputError(f"{quoted(wrong[0])} is not a hex digit")
    require(row != "", "the row has no digits")
    return (4 * len(row), int(row, 16)) if is_hex else (len(row), int(row, 2))


def read_truth(text: str) -> Circuit:
    tables: list[Lookup] = []
    with Place() as place:
        bare = [row for row in lines(text, place) if row[:2].lower() != "0x"]
        # A 2 alone does not show hex: it is also how espresso writes a don't-care.
        is_hex = any(re.search("[3-9a-fA-F]", row) for row in bare)
        for row in lines(text, place):
            length, bits = _row(row, is_hex)
            n = length.bit_length() - 1
            size = 2 ** (tables[0].n if tables else n)
            unit = "" if length == len(row) else " bits"
            expected = f"{size}, as in the first row" if tables else "a power of two"
            require(length == size, f"the row's length is {length}{unit}, not {expected}")
            require_at_most(MAX_TABLE_INPUTS, n, "inputs of a table")
            require_at_most(MAX_OUTPUTS, len(tables) + 1, "outputs")
            tables.append(Lookup(n, bits))
    require(len(tables) > 0, "there is no output")
    if is_hex:
        return unnamed(tables, ["the rows are read as hex, since they are not binary"])
    if len(bare) == len(tables) == 1:  # ABC writes several rows with 0x, and one without
        doubt = f"if it is the hex of ABC's write_truth, for {n + 2} inputs, put 0x before it"
        return unnamed(tables, [f"the row is read as binary, for {n} inputs; {doubt}"])
    return unnamed(tables)
