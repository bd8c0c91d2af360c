"""Decide a user's claim for all functions of n variables, by running it on an unknown one.

The first search uses formulas. If the claim does what they cannot follow, the next has plain values
of an unknown function, or for small n, each plain function in turn.
"""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing, suppress
from dataclasses import dataclass
from random import Random
from typing import Any

from ...formats.user_code import cases, described, is_bool, shown
from ...formats.watching.assembly import IS_SUPPORTED
from ...reference.errors import InputError, require
from ...reference.oracles import Oracle, Table
from ...reference.running.branches import Choose, Limit, Reporter, branches
from .circuit import Circuit, Literal, Ones
from .guarding.calls import Guard
from .guarding.chance import VARIES, Chance, Steady, Varies
from .numbers import Number
from .running import Run, UnknownTable, function
from .work import NeedsPlain, Stop, Work

Claim = Callable[[Any], object]
Suspects = Iterator[Oracle | None]  # for each call of the claim, a function on which it may fail

MAX_RUNS, MAX_UNGUARDED_RUNS = 10_000, 500
MAX_EACH_N, CALLS_A_RUN = 4, 64  # a run takes about as long as so many calls on plain functions
FEW_RUNS = 16
RECHECKED_RUNS, RECHECKED_AT_RANDOM = 64, 8
FEWER_FORKS = (
    "each if, and, or, all and any on a value of f forks, so write &, |, sum and yield, "
    "use `sweep` up to n = 5, or raise effort"
)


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
    """The runs of a claim on an unknown function."""

    def __init__(self, n: int, work: Work, runs: int, is_plain: bool = False) -> None:
        self.n, self.work, self.is_plain = n, work, is_plain
        self.circuit, self.limit = Circuit(work), Limit("prove", runs, FEWER_FORKS)
        self._sample: list[Ones] = []

    def _failing(self, claim: Claim, run: Run) -> Ones | None:
        """A function on this run's path for which some case does not hold."""
        for holds, _ in cases(claim(UnknownTable(self.n, run))):
            if isinstance(holds, Number) and holds.sum.kind in (bool, int):
                holds = holds == 1
            if isinstance(holds, Number) and (literal := holds.sum.literal()):
                ones = self.circuit.example(*run.path, -literal)
            else:
                ones = None if is_bool(holds) and holds else self.circuit.example(*run.path)
            if ones is not None:
                return ones
        return None

    def suspects(self, claim: Claim, start: Callable[[Run], None] = lambda _: None) -> Suspects:
        def once(choose: Choose) -> tuple[list[Literal], Ones | None]:
            start(run := Run(self.circuit, self.work, choose, self.is_plain))
            try:
                return run.path, self._failing(claim, run)
            except (Exception, SystemExit):
                return run.path, self.circuit.example(*run.path)
            finally:
                run.is_over = True
                self.work.raise_stop()

        previous: list[Literal] | None = None
        try:
            for path, ones in branches(once, self.limit):
                yield None if ones is None else function(self.n, ones)
                # The runs cover all functions only if each turns off from the one before.
                turns = (a + b for a, b in zip(previous or (), path, strict=False) if a != b)
                if previous is not None and next(turns, None) != 0:
                    raise Varies("seed its coins inside it")
                previous = path
                if len(self._sample) < RECHECKED_RUNS:
                    self._sample.append(self.circuit.example(*path) or frozenset())
        except InputError as error:
            raise Stop(error) from None

    def sample(self) -> Iterator[Oracle]:
        """Functions of the first runs, and others that differ at the points that were read."""
        rng, read = Random(0), self.circuit.points()
        some = (
            frozenset(x for x in read if rng.getrandbits(1)) for _ in range(RECHECKED_AT_RANDOM)
        )
        return (function(self.n, ones) for ones in (*self._sample, frozenset(read), *some))


class _Proof:
    def __init__(self, claim: Claim, n: int, effort: int) -> None:
        self.claim, self.n, self.effort, self.work = claim, n, effort, Work(effort)
        self.forks: Counter[str] = Counter()  # by what needed the plain value
        self.plain_for = ""  # what needed all values to be plain

    def _suspect(self, suspects: Callable[[Guard], Suspects]) -> tuple[Oracle | None, Stop | None]:
        """The first, and any change of state. There is none only if the claim changed nothing.

        It has two tries for that, for the first may fill its caches.
        """
        guard = Guard(self.claim, chance := Chance(self.work))
        guard.plain.forks = self.forks
        with guard.users, closing(guard):
            for is_first in (True, False):
                steady = Steady(self.claim, guard.users)
                try:
                    for f in suspects(guard):
                        chance.unseed()
                        steady.after_call(is_last=f is not None)
                        if steady.change and not is_first:
                            raise steady.change
                        if f is not None:
                            return f, steady.change
                except Varies as varies:
                    raise steady.change or varies from None
                steady.after_call(is_last=True)
                if not steady.change:
                    return None, None
                if not steady.may_be_caching:
                    break
        raise steady.change or Varies("")

    def _decided(
        self, suspects: Callable[[Guard], Suspects], sample: Callable[[], Iterable[Oracle]]
    ) -> Decided | None:
        """None if the claim, without hooks and on plain functions, does not bear the search out."""
        f, change = self._suspect(suspects)
        for each in sample() if f is None else [f]:
            if not (found := _asked(self.claim, each)).holds:
                return found
        if change:
            raise change
        return Decided(None) if f is None else None

    def _by_runs(self, is_plain: bool) -> Decided:
        search = _Search(self.n, self.work, MAX_RUNS * self.effort, is_plain)

        def suspects(guard: Guard) -> Suspects:
            def claim(f: Oracle) -> object:
                return guard.call(self.claim)(f)

            for runs, f in enumerate(search.suspects(claim, guard.plain.start)):
                yield f
                if self.n <= MAX_EACH_N and runs > FEW_RUNS + 2**2**self.n // CALLS_A_RUN:
                    raise NeedsPlain("", of_f=True)

        if (found := self._decided(suspects, search.sample)) is None:
            raise NeedsPlain("something that fails on an unknown function only", of_f=is_plain)
        return found

    def _by_each(self) -> Decided:
        def suspects(_: Guard) -> Suspects:
            reporter = Reporter()
            for bits in range(count := 2**2**self.n):
                f, holds = Table(self.n, bits), False
                with suppress(InputError):
                    holds = _asked(self.claim, f).holds
                self.work.raise_stop()
                yield None if holds else f
                if reporter.is_due():
                    reporter.say(f"prove: {bits:,} of {count:,} functions")

        if (found := self._decided(suspects, tuple)) is None:
            raise InputError(f"{VARIES}: seed its coins inside it")
        return found

    def _unguarded(self) -> Decided:
        """Formulas that go everywhere prove nothing, but may lead to a real counterexample."""
        search = _Search(self.n, Work(self.effort), MAX_UNGUARDED_RUNS * self.effort)
        with suppress(Stop, InputError):
            for f in filter(None, search.suspects(self.claim)):
                if not (found := _asked(self.claim, f)).holds:
                    return found
        return Decided(None)

    def _refusal(self, stop: Stop) -> InputError:
        if isinstance(stop, NeedsPlain):
            cause = stop.cause or max(self.forks, key=self.forks.__getitem__, default="the claim")
            why = f"prove lists all functions up to n = {MAX_EACH_N} only: use `sweep` for n = 5"
            return InputError(f"{cause} needs all of f as a plain table, and {why}")
        is_most = 2 * self.forks.total() > max(self.work.forks, FEW_RUNS)
        if cause := self.plain_for or (self.forks.most_common(1)[0][0] if is_most else ""):
            return InputError(f"{cause} needs plain values of f, and forks for each; {stop.error}")
        return stop.error

    def decide(self) -> Decided:
        stop: Stop = NeedsPlain("this version of Python", of_f=True)
        for is_plain in (False, True) if IS_SUPPORTED else ():
            try:
                return self._by_runs(is_plain)
            except NeedsPlain as need:
                stop, self.plain_for = need, need.cause
                if need.of_f or self.n <= MAX_EACH_N:
                    break
            except Stop as limit:
                if isinstance(limit, Varies) or not (self.forks or self.plain_for):
                    raise
                stop = limit
                break
        if self.n <= MAX_EACH_N:
            return self._by_each()
        if (found := self._unguarded()).holds:
            raise self._refusal(stop)
        return found


def prove(claim: Claim, n: int, *, effort: int = 1) -> Decided:
    """Whether `claim`, as `sweep` takes it, holds for all functions of n variables.

    Past a limit, each of which `effort` multiplies, it raises `InputError`.
    """
    require(callable(claim), "the claim must be callable")
    require(type(n) is int and n >= 0, f"n must be a whole number from 0 up, not {n!r}")
    require(type(effort) is int and effort >= 1, f"effort must be an int from 1 up, not {effort!r}")
    try:
        return _Proof(claim, n, effort).decide()
    except Stop as stop:
        raise stop.error from None
