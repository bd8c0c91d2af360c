"""The symbolic run: a figure's own Python, run on an unknown function, as Z3 formulas."""

from collections import defaultdict
from collections.abc import Callable, Hashable
from functools import lru_cache
from itertools import islice
from typing import TypeVar

import z3

from ...reference.cube import Point
from ...reference.oracles import Oracle
from ...reference.running.branches import limit_of
from ...reference.running.unknown import forks
from .proof import Formula

T = TypeVar("T", bound=Hashable)

MAX_RUNS = 200_000_000  # hours of work, as each run gets a formula
_BATCH = 100_000


@lru_cache(maxsize=4096)
def value(x: Point) -> Formula:
    """The unknown "f(x) = 1"."""
    return z3.Bool(f"f_{x:x}")


@lru_cache(maxsize=4096)
def _literal(x: Point, answer: int) -> Formula:
    return value(x) if answer else z3.Not(value(x))


@lru_cache(maxsize=4096)
def _answering(answers: tuple[tuple[Point, int], ...]) -> Formula:
    return z3.And([_literal(x, answer) for x, answer in answers])


def encode(n: int, run: Callable[[Oracle], T], *, limit: int | None = MAX_RUNS) -> dict[T, Formula]:
    """For each result that `run` can give, the formula that says for which functions it does."""
    instead = "use prove for a claim about the definitions, or sweep or measure up to n = 5"
    ways = defaultdict(list)
    runs = forks(n, run, limit_of("encode", limit, instead))
    while batch := list(islice(runs, _BATCH)):  # formulas are slow, so a refusal comes before them
        for answers, result in batch:
            ways[result].append(_answering(tuple(answers.items())))
    return {result: z3.Or(conditions) for result, conditions in ways.items()}
