"""How large a function may be."""

from ...reference.errors import InputError

MAX_INPUTS = 200_000
MAX_OUTPUTS = 200_000
MAX_GATES = 1_000_000
MAX_SYMBOLS = 4_000_000
MAX_NESTING = 200_000
MAX_COUNTED = 1000
MAX_TABLE_INPUTS = 24


def require_at_most(limit: int, count: int, what: str) -> None:
    if count > limit:
        raise InputError(f"more than the limit of {limit:,} {what}")
