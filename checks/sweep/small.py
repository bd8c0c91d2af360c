"""All functions of n ≤ 4 variables as one batch: entry k of an array belongs to table k."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache, lru_cache
from typing import TypeVar, cast

import numpy as np

from ...reference.cube import Variable
from ...reference.errors import require
from ...reference.oracles import Function, Oracle, Table
from ...reference.running.unknown import Answers, forks
from ..check import Tally
from .batch import Functions, frozen, pattern
from .words import Array, Mask

T = TypeVar("T")

MAX_N = 4


class _Every(Functions):
    """It lives long, so it remembers which functions fit."""

    def fitting(self, answers: Mapping[int, int]) -> Mask:
        return _fitting(self.n, *pattern(answers))


@lru_cache(maxsize=2048)
def _fitting(n: int, asked: int, values: int) -> Mask:
    return frozen(every(n).tables & asked == values)


@cache
def every(n: int) -> Functions:
    require(n <= MAX_N, f"listing every function needs n ≤ {MAX_N}, not n = {n}")
    return _Every(n, np.arange(1 << 2**n, dtype=np.uint32))


def total(rows: Iterable[Array]) -> Array:
    """The sum, entry by entry. Masks count as 0 and 1."""
    return cast(Array, sum(rows))


def sensitive_points(f: Functions, i: Variable) -> Array:
    """2^n · Inf_f[i], for each function."""
    return total(f(x) != f(x ^ 1 << i - 1) for x in range(2**f.n))


def check_all(tally: Tally, n: int, claim: Callable[[Oracle], bool], case: str) -> None:
    """Check a claim on every function, forking only where it looks."""
    for answers, holds in forks(n, claim):
        where = "" if holds else f"{Table(n, pattern(answers)[1])}, {case}"
        tally.record(holds, where, 1 << (2**n - len(answers)))


def distinct_runs(
    f: Functions, among: Mask, run: Callable[[Oracle], T]
) -> Iterator[tuple[Mask, T]]:
    """Run once for each group of functions that answer alike."""
    while among.any():
        answers: Answers = {}
        result = run(_watched(Table(f.n, int(f.tables[among.argmax()])), answers))
        alike = among & f.fitting(answers)
        yield alike, result
        among = among ^ alike


def _watched(f: Oracle, answers: Answers) -> Oracle:
    return Function(f.n, lambda x: answers.setdefault(x, f(x)))
