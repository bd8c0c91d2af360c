"""Ask a user's claim about functions, up to the first for which it fails."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...formats.user_code import described, shown
from ...reference.errors import InputError
from ...reference.oracles import Table
from ..sweep.batch import Functions
from ..sweep.census import Census, Key, Seen
from ..sweep.classes import scrambled
from ..sweep.shards import batches
from ..sweep.sweeps import PlainFunctions
from ..sweep.words import Mask, Words
from .sending import Claim, unpacked

FAILS: Key = ("fails",)
MAX_BATCH = 1 << 14


class Asking(NamedTuple):
    """`claim` is packed if it goes to workers."""

    claim: Claim | bytes
    n: int
    vectorised: bool
    by_class: bool
    batch: int

    def _call(self, f: Table | Functions) -> object:
        claim = unpacked(self.claim) if isinstance(self.claim, bytes) else self.claim
        try:
            return claim(f)
        except KeyboardInterrupt:
            raise
        except BaseException as error:
            raise _fault(f, f"raised {described(error)}") from error

    def _one(self, bits: int) -> bool:
        f = Table(self.n, bits)
        value = self._call(f)
        if isinstance(value, int | np.integer | np.bool_) and value in (0, 1):
            return bool(value)
        raise _fault(f, f"returned {_kind(value)}, not True or False")

    def _many(self, f: Functions) -> Mask:
        value = self._call(f)
        if isinstance(value, np.ndarray) and (value.dtype, value.shape) == (np.bool_, (len(f),)):
            return value
        raise _fault(f, f"returned {_kind(value)}, not an array of {len(f):,} bools")

    def _failing(self, tables: Words, others: Words) -> Iterator[tuple[int, int]]:
        """Each table on which the claim fails, or on whose other it does, and which of the two."""
        tried = [tables, others] if self.by_class else [tables]
        if self.vectorised:
            holds = np.array([self._many(Functions(self.n, row)) for row in tried])
            return ((int(tables[k]), int(tried[j][k])) for k, j in np.argwhere(~holds.T))
        pairs = zip(*(row.tolist() for row in tried), strict=True)
        return ((pair[0], bits) for pair in pairs for bits in pair if not self._one(bits))

    def first_failure(self, tables: range | Words) -> Census:
        """A claim that is swept by class is also asked about a second member of each."""
        for _, part in batches(tables, self.batch if self.vectorised else MAX_BATCH):
            others = scrambled(self.n, part) if self.by_class else part
            for bits, failing in self._failing(part, others):
                if failing != bits:
                    raise InputError(
                        f"the claim holds for {Table(self.n, bits)} and fails for "
                        f"{Table(self.n, failing)}, of the same class: sweep it over all functions"
                    )
                return {FAILS: Seen(1, bits)}
        return {}

    def replayed(self, bits: int) -> Table:
        """The counterexample, asked about again, alone and with the reference for each kernel."""
        f, alone = Table(self.n, bits), PlainFunctions(self.n, np.array([bits], np.uint32))
        if self._many(alone)[0] if self.vectorised else self._one(bits):
            raise InputError(f"the claim failed for {f} in the sweep, but holds when asked again")
        return f


def _fault(f: Table | Functions, what: str) -> InputError:
    return InputError(f"the claim, on {f if isinstance(f, Table) else 'a batch'}, {what}")


def _kind(value: object) -> str:
    if isinstance(value, np.ndarray):
        return f"an array of type {value.dtype} and shape {value.shape}"
    return shown(value)
