"""The limits on one call of `prove`. They count work, so no outcome depends on the machine."""

from ...reference.errors import InputError
from ...reference.running.branches import Reporter
from .proof import RESOURCE_LIMIT

MAX_STEPS = 3_000_000
TERMS_A_STEP = 1000  # to copy so many terms of a sum takes as long as an operation
SMALLER = "fix the point and the set by symmetry, use `sweep` up to n = 5, or raise effort"


class Stop(BaseException):
    """It ends the search. It is no `Exception`, so that few claims catch it."""

    def __init__(self, error: InputError) -> None:
        self.error = error


class NeedsPlain(Stop):
    """`cause` cannot be followed unless all the values of f are plain, or even f itself."""

    def __init__(self, cause: str, of_f: bool) -> None:
        self.cause, self.of_f = cause, of_f


class Work:
    def __init__(self, effort: int) -> None:
        self._most_steps, self._most_units = MAX_STEPS * effort, RESOURCE_LIMIT * effort
        self._steps = self._units = self.forks = 0
        self._reporter = Reporter()
        self._stop: BaseException | None = None

    def stop(self, stop: BaseException) -> BaseException:
        """It is kept, for the claim may catch it."""
        self._stop = self._stop or stop
        return stop

    def raise_stop(self) -> None:
        stop, self._stop = self._stop, None
        if stop:
            raise stop

    def _past(self, limit: int, what: str) -> BaseException:
        return self.stop(Stop(InputError(f"prove stops at {limit:,} {what}: {SMALLER}")))

    def step(self, terms: int) -> None:
        """An operation on a sum of so many terms."""
        self._steps += 1 + terms // TERMS_A_STEP
        if self._steps > self._most_steps:
            raise self._past(self._most_steps, "operations on values of f")
        self.report()

    def units_left(self) -> int:
        if self._units >= self._most_units:
            raise self._past(self._most_units, "units of Z3's work")
        return self._most_units - self._units

    def spend(self, units: int) -> None:
        self._units += units

    def report(self, now: str = "") -> None:
        if self._reporter.is_due():
            steps = f"{self._steps / self._most_steps:.0%} of the operations"
            units = f"{self._units / self._most_units:.0%} of Z3's work"
            self._reporter.say(f"prove: {steps} and {units} are used up{now}")
