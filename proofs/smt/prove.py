"""Decide a user's claim for all functions of n variables, by running it on an unknown one."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from random import Random
from typing import Any

from ...formats.user_code import cases, described, is_bool, shown
from ...reference.cube import MAX_LISTED_N, Point, require_point
from ...reference.errors import InputError, require
from ...reference.oracles import Oracle, Table
from ...reference.running.branches import Choose, Limit, branches
from .circuit import Circuit, Literal, Ones
from .numbers import Number
from .running import Run, UnknownTable
from .work import Stop, Work

Claim = Callable[[Any], object]

MAX_RUNS = 10_000
RECHECKED_RUNS, RECHECKED_AT_RANDOM = 64, 8
FEWER_FORKS = (
    "each if, and, or, all and any on a value of f forks, so write &, |, sum and yield, "
    "use `sweep` up to n = 5, or raise effort"
)
NO_REAL_INT = (
    "a value of f is no real int here, so do not test it with `is`, `type` or `isinstance`"
)


@dataclass(frozen=True)
class Sparse:
    """A function of too many variables for a `Table`. It is 1 at `ones`, and 0 elsewhere."""

    n: int
    ones: Ones

    def __call__(self, x: Point, /) -> int:
        require_point(self.n, x)
        return int(x in self.ones)

    def __repr__(self) -> str:
        return f"Sparse({self.n}, ones={{{', '.join(map(hex, sorted(self.ones)))}}})"


@dataclass(frozen=True)
class Decided:
    """The claim holds for every function, or fails for `counterexample`, as `witness` says."""

    counterexample: Oracle | None
    witness: object = None

    @property
    def holds(self) -> bool:
        return self.counterexample is None

    def __bool__(self) -> bool:
        """So that `assert prove(...)` can fail."""
        return self.holds


def _function(n: int, ones: Ones) -> Oracle:
    return Table(n, sum(1 << x for x in ones)) if n <= MAX_LISTED_N else Sparse(n, ones)


def _asked(claim: Claim, f: Oracle) -> Decided:
    """The claim on one real function."""
    try:
        for holds, witness in cases(claim(f)):
            if not is_bool(holds):
                break
            if not holds:
                return Decided(f, witness)
        else:
            return Decided(None)
    except (Exception, SystemExit) as error:
        raise InputError(f"the claim, on {_named(f)}, raised {described(error)}") from error
    raise InputError(f"the claim, on {_named(f)}, returned {shown(holds)}, not True or False")


def _named(f: Oracle) -> str:
    return text if len(text := repr(f)) <= 100 else f"a function of n = {f.n}"


class _Search:
    def __init__(self, claim: Claim, n: int, effort: int) -> None:
        self.claim, self.n, self.work = claim, n, Work(effort)
        self.circuit, self.limit = (
            Circuit(self.work),
            Limit("prove", MAX_RUNS * effort, FEWER_FORKS),
        )
        self.previous: list[Literal] = []

    def _suspect(self, run: Run) -> Ones | None:
        """A function on this run's path for which some case does not hold."""
        for holds, _ in cases(self.claim(UnknownTable(self.n, run))):
            if isinstance(holds, Number) and holds.sum.kind in (bool, int):
                holds = holds == 1
            if isinstance(holds, Number) and (literal := holds.sum.literal()):
                ones = self.circuit.example(*run.path, -literal)
            else:
                ones = None if is_bool(holds) and holds else self.circuit.example(*run.path)
            if ones is not None:
                return ones
        return None

    def _require_same_way(self, path: list[Literal]) -> None:
        """The runs cover all functions only if each turns off from the one before."""
        turn = next(((a, b) for a, b in zip(self.previous, path, strict=False) if a != b), None)
        is_same = not self.previous or (turn is not None and turn[0] == -turn[1])
        require(is_same, "the claim does not do the same each time: seed its coins inside it")
        self.previous = path

    def once(self, choose: Choose) -> tuple[Run, Decided]:
        run, cause = Run(self.circuit, self.work.step, choose), "fails"
        try:
            ones = self._suspect(run)
        except (Exception, SystemExit) as error:
            ones, cause = self.circuit.example(*run.path), f"raises {described(error)}"
        if ones is None:
            self._require_same_way(run.path)
            return run, Decided(None)
        found = _asked(self.claim, f := _function(self.n, ones))
        differs = f"the claim {cause} on an unknown function, but holds for its case {_named(f)}"
        require(not found.holds, f"{differs}; {NO_REAL_INT}")
        return run, found

    def recheck(self, ones: Ones) -> None:
        found = _asked(self.claim, f := _function(self.n, ones))
        differs = f"the claim holds on an unknown function, but fails for {_named(f)}"
        require(found.holds, f"{differs}; {NO_REAL_INT}")

    def _sample(self) -> Iterator[Ones]:
        """Functions that differ at the points which the claim has read."""
        rng, read = Random(0), self.circuit.points()
        yield frozenset(read)
        for _ in range(RECHECKED_AT_RANDOM):
            yield frozenset(x for x in read if rng.getrandbits(1))

    def decide(self) -> Decided:
        sample: list[Ones] = []
        for run, found in branches(self.once, self.limit):
            if not found.holds:
                return found
            if len(sample) < RECHECKED_RUNS:
                sample.append(self.circuit.example(*run.path) or frozenset())
        for ones in (*sample, *self._sample()):
            self.recheck(ones)
        return Decided(None)


def prove(claim: Claim, n: int, *, effort: int = 1) -> Decided:
    """Whether `claim`, as `sweep` takes it, holds for all functions of n variables.

    Past a limit, each of which `effort` multiplies, it raises `InputError`.
    """
    require(callable(claim), "the claim must be callable")
    require(type(n) is int and n >= 0, f"n must be a whole number from 0 up, not {n!r}")
    require(type(effort) is int and effort >= 1, f"effort must be an int from 1 up, not {effort!r}")
    try:
        return _Search(claim, n, effort).decide()
    except Stop as stop:
        raise stop.error from None
