"""Ask a user's claim about functions, up to the first for which it fails."""

from typing import NamedTuple

import numpy as np

from ...formats.user_code import cases, is_bool
from ...reference.errors import InputError, require
from ...reference.oracles import Table
from ..sweep.census import Census, Key, Seen
from ..sweep.shards import batches
from ..sweep.words import Array, Mask, Words
from .arrays import plain
from .asking import MAX_BATCH, WHY_IT_DIFFERS, Asking, Unusable
from .boxed import unboxed
from .guard import Guard

FAILS: Key = ("fails",)
ASKED: Key = ("asked",)  # checkpoints of release 0.1.0 lack it


class Verdicts(NamedTuple):
    """`witness` comes from the first case that fails for any function."""

    holds: Mask
    witness: object


def _verdict(result: object) -> tuple[bool, object]:
    for holds, witness in cases(result):
        if not is_bool(holds):
            raise Unusable(holds, "True or False")
        if not holds:
            return False, witness
    return True, None


def _of_the_one(witness: object) -> object:
    """What a witness of a batch of one function says about that function."""
    if isinstance(witness, np.ndarray | np.generic):
        return witness.tolist()[0] if witness.shape[:1] == (1,) else witness.tolist()
    if isinstance(witness, dict):
        return {key: _of_the_one(part) for key, part in witness.items()}
    if type(witness) is tuple or type(witness) is list:
        return type(witness)(map(_of_the_one, witness))
    return witness


class AskingClaim(Asking[Verdicts]):
    NOUN = "claim"
    INSTEAD_OF_DIVIDING = "multiply out, or choose with np.where"

    def read(self, result: object, size: int) -> Verdicts:
        holds, witness = np.ones(size, np.bool_), None
        for given, what in cases(result):
            mask = unboxed(plain(given)) if isinstance(given, np.ndarray) else given
            if not isinstance(mask, np.ndarray) or (mask.dtype, mask.shape) != (np.bool_, (size,)):
                raise Unusable(mask, f"an array of {size:,} bools")
            if holds.all() and not mask.all():
                witness = plain(what)
            holds &= mask
        return Verdicts(holds, witness)

    def first_difference(self, a: Verdicts, b: Verdicts) -> int | None:
        return next(map(int, np.flatnonzero(a.holds != b.holds)), None)

    def _first_failure(self, tables: range | Words, batch: int) -> int | None:
        for rows, part in batches(tables, batch if self.vectorised else MAX_BATCH):
            if self.vectorised:
                failing = (int(k) for k in np.flatnonzero(~self.many(part).holds))
            else:
                each = (self.call(Table(self.n, bits), _verdict) for bits in part.tolist())
                failing = (k for k, (holds, _) in enumerate(each) if not holds)
            for k in failing:
                return int(rows.start + k)
        return None

    def shard(self, tables: range | Words, sizes: Array | None, guard: Guard) -> Census:
        if (k := self._first_failure(tables, self.batch)) is not None:
            return {FAILS: Seen(1, int(tables[k]))}
        if (k := self._first_failure(guard.members, MAX_BATCH)) is not None:
            least, member = (Table(self.n, int(part[k])) for part in (guard.least, guard.members))
            raise InputError(
                f"the claim holds for {least} and fails for {member}, of the same class: "
                "sweep it over all functions"
            )
        return {ASKED: Seen(len(tables), 0)}

    def witness(self, f: Table) -> object:
        """What fails for a counterexample, which is asked about again."""
        if self.vectorised:
            alone = self.alone(f.bits)
            holds, witness = bool(alone.holds[0]), _of_the_one(alone.witness)
        else:
            holds, witness = self.call(f, _verdict)
        why = f"; {WHY_IT_DIFFERS}" if self.vectorised else ""
        require(
            not holds, f"the claim failed for {f} in the sweep, but holds when asked again{why}"
        )
        return witness

    def recheck(self, passed: Words) -> None:
        self.require_no_misreading(passed)
        for f in (Table(self.n, bits) for bits in passed.tolist()):
            differs = f"the claim held for {f} in the sweep, but fails when asked again"
            require(self.alone(f.bits).holds[0], f"{differs}; {WHY_IT_DIFFERS}")
