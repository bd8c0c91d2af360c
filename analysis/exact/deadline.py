"""A time limit that every long loop looks at."""

import signal
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager


class OutOfTime(KeyboardInterrupt):
    """An interrupt, so that neither a user's callable nor its guard takes it for an error."""


class Deadline:
    def __init__(self, seconds: float) -> None:
        self._end = time.monotonic() + seconds

    def left(self) -> float:
        """The seconds that remain. Raises OutOfTime if there are none."""
        seconds = self._end - time.monotonic()
        if seconds <= 0:
            raise OutOfTime
        return min(seconds, 10**6)  # what every timer can hold

    @contextmanager
    def interrupting(self) -> Iterator[None]:
        """Also stop code that never asks, where there is an alarm signal to do it with."""
        if (
            not hasattr(signal, "setitimer")
            or threading.current_thread() != threading.main_thread()
        ):
            yield
            return
        before = signal.signal(signal.SIGALRM, lambda *_: self.left())
        try:
            signal.setitimer(signal.ITIMER_REAL, self.left() + 0.1, 0.5)  # after code that asks
            yield
        finally:
            signal.setitimer(signal.ITIMER_REAL, 0)
            signal.signal(signal.SIGALRM, before)
