"""What a sweep says while it runs."""

import logging
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

LINE_SECONDS = 5
LONG_SECONDS = 300

_log = logging.getLogger("unateness")


def roughly(seconds: float) -> str:
    for unit, length in (("days", 86400), ("hours", 3600), ("minutes", 60)):
        if seconds >= 2 * length:
            return f"{seconds / length:,.0f} {unit}"
    return f"{seconds:.0f} s"


class Reporter:
    """Adds the time that is left. Without a bar, it lets through a line every few seconds."""

    def __init__(
        self, show: Callable[[int, int, str], None], has_bar: bool, is_saved: bool
    ) -> None:
        self._show, self._has_bar, self._advised = show, has_bar, is_saved
        self._shown = time.monotonic()
        self._start = self._shown, 0, -1

    def __call__(self, done: int, total: int) -> None:
        now = time.monotonic()
        if total != self._start[2]:
            self._start = now, done, total
        spent, gained = now - self._start[0], done - self._start[1]
        left = spent * (total - done) / gained if gained else 0
        if self._has_bar or now - self._shown >= LINE_SECONDS:
            self._shown = now
            self._show(done, total, f"about {roughly(left)} left" if gained else "starting")
        if not self._advised and spent >= LINE_SECONDS and left >= LONG_SECONDS:
            self._advised = True
            _log.warning("this sweep is long: with --checkpoint FILE it could be resumed")


class _Handler(logging.Handler):
    def __init__(self, say: Callable[[str], None]) -> None:
        super().__init__()
        self._say = say

    def emit(self, record: logging.LogRecord) -> None:
        self._say(record.getMessage())


@contextmanager
def warnings_to(say: Callable[[str], None]) -> Iterator[None]:
    handler, level = _Handler(say), _log.level
    _log.addHandler(handler)
    _log.setLevel(logging.INFO)
    try:
        yield
    finally:
        _log.removeHandler(handler)
        _log.setLevel(level)
