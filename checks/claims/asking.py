"""Call a user's claim or quantity: on one function, on a batch, or again with the reference."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from typing import ClassVar, Generic, TypeVar

import numpy as np

from ...formats.user_code import described, shown
from ...reference.errors import InputError
from ...reference.oracles import Table
from ..sweep.census import Census
from ..sweep.words import Array, Words
from .arrays import raise_refusal, with_each_quotient
from .functions import BoxedByReference, ByReference, Functions
from .guard import Guard
from .misreading import misreading
from .sending import Claim, unpacked

S = TypeVar("S")
T = TypeVar("T")

MAX_BATCH = 1 << 14
WHY_IT_DIFFERS = (
    "it may mix the entries of a batch, or compute with what np.array made of one: use np.stack"
)


class Unusable(Exception):
    """The user's code returned this, and not what is wanted."""

    def __init__(self, value: object, wanted: str) -> None:
        self.what = f"returned {_kind(value)}, not {wanted}"


def _kind(value: object) -> str:
    if isinstance(value, np.ndarray):
        return f"an array of type {value.dtype} and shape {value.shape}"
    return shown(value)


@dataclass(frozen=True)
class Asking(ABC, Generic[T]):
    """T is what is read from the result for a batch. `code` is packed if it goes to workers."""

    NOUN: ClassVar[str]
    INSTEAD_OF_DIVIDING: ClassVar[str]

    code: Claim | bytes
    n: int
    vectorised: bool
    batch: int

    @abstractmethod
    def read(self, result: object, size: int) -> T: ...

    @abstractmethod
    def first_difference(self, a: T, b: T) -> int | None:
        """The first place in a batch at which two readings differ."""

    @abstractmethod
    def shard(self, tables: range | Words, sizes: Array | None, guard: Guard) -> Census:
        """The census of the tables. The members of the guard must be as their classes are."""

    def fault(self, f: Table | Functions, what: str) -> InputError:
        return InputError(f"the {self.NOUN}, on {f if isinstance(f, Table) else 'a batch'}, {what}")

    def call(self, f: Table | Functions, read: Callable[[object], S]) -> S:
        """A generator runs while it is read."""
        code = unpacked(self.code) if isinstance(self.code, bytes) else self.code
        try:
            return read(code(f))
        except Unusable as error:
            raise self.fault(f, error.what) from None
        except KeyboardInterrupt:
            raise
        except BaseException as error:
            raise self.fault(f, f"raised {described(error)}") from error

    def many(self, tables: Words, kind: type[Functions] = Functions) -> T:
        f = kind(self.n, tables)

        def read(result: object) -> T:
            reading = self.read(result, len(f))
            raise_refusal()
            return reading

        first, *others = with_each_quotient(lambda: self.call(f, read))
        for other in others:
            if (k := self.first_difference(first, other)) is not None:
                cause = f"depends on a division by zero: {self.INSTEAD_OF_DIVIDING}"
                raise self.fault(Table(self.n, int(tables[k])), cause)
        return first

    def require_no_misreading(self, tables: Words) -> None:
        several = np.resize(tables, max(len(tables), 2))
        if len(tables) and (what := misreading(self.code, lambda: self.many(several))):
            raise self.fault(Functions(self.n, several), what)

    def alone(self, bits: int) -> T:
        """In a batch of its own, with the reference for each kernel."""
        tables = np.array([bits], np.uint32)
        with suppress(InputError):  # much of NumPy takes no boxed values
            return self.many(tables, BoxedByReference)
        return self.many(tables, ByReference)
