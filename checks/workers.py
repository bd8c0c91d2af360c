"""Worker processes, which leave Ctrl-C to their parent and end with it."""

import gc
import os
import signal
import sys
import threading
import time
from collections import Counter
from collections.abc import Callable, Hashable, Iterator
from concurrent.futures import Future
from contextlib import contextmanager
from functools import partial
from multiprocessing import resource_tracker
from typing import TypeVar

import loky

from .sweep.memory import keep_freed_memory

T = TypeVar("T")

Died = loky.BrokenProcessPool
MAX_LOSSES = 4


@contextmanager
def uninterrupted() -> Iterator[None]:
    """Ctrl-C takes effect at the end. To block it is not enough: another thread would get it."""
    before, heard = signal.getsignal(signal.SIGINT), []
    if threading.current_thread() is not threading.main_thread() or not callable(before):
        yield
        return
    signal.signal(signal.SIGINT, lambda *_: heard.append(True))
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, before)
    if heard:
        signal.raise_signal(signal.SIGINT)


@contextmanager
def _interrupts_blocked() -> Iterator[None]:
    """A process that starts in here inherits the block, and so leaves Ctrl-C to its parent."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    resource_tracker.ensure_running()  # it lifts the block when it starts
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _enter(parent: int, caching: bool) -> None:
    """Keep prints out of the results, and end with the parent, even if that is killed."""
    keep_freed_memory()
    if caching:  # loky takes a worker that has grown by 300 MB to leak, and replaces it
        loky.process_executor._MAX_MEMORY_LEAK_SIZE = sys.maxsize
        gc.set_threshold(100_000)  # the collector would go through the caches again and again
    os.dup2(2, 1)
    sys.stdout = sys.stderr

    def watch() -> None:
        while os.getppid() == parent:
            time.sleep(0.25)
        os._exit(1)

    threading.Thread(target=watch, daemon=True).start()


class Workers:
    """loky's workers take lambdas, need no `__main__` guard, and are missed when they die."""

    def __init__(self, count: int, *, caching: bool = False) -> None:
        """`caching` is for work that keeps large tables from one task to the next."""
        while (spare := os.open(os.devnull, os.O_RDWR)) <= 2:  # no pipe may pass for a stream
            os.set_inheritable(spare, True)
        os.close(spare)
        given = os.getpid(), caching
        self._executor = loky.ProcessPoolExecutor(count, initializer=_enter, initargs=given)

    def submit(self, function: Callable[..., T], *arguments: object) -> Future[T]:
        """Once a worker has died, this and each pending result raise `Died`."""
        with uninterrupted(), _interrupts_blocked():
            pending: Future[T] = self._executor.submit(function, *arguments)
        return pending

    def close(self) -> None:
        """Stop at once."""
        self._executor.shutdown(kill_workers=True)  # loky needs psutil for this, or else pgrep


class Restarting:
    """Workers that all start again when one has died. What they had under way raises `Died`."""

    def __init__(self, count: int, *, caching: bool = False) -> None:
        self._start = partial(Workers, count, caching=caching)
        self._workers = self._start()

    def submit(self, function: Callable[..., T], *arguments: object) -> Future[T]:
        while True:
            try:
                return self._workers.submit(function, *arguments)
            except Died:
                self.close()
                self._workers = self._start()

    def close(self) -> None:
        self._workers.close()


class Losses:
    """How often each task has lost its worker, since the last time that any was finished."""

    def __init__(self, most: int) -> None:
        self._most, self._counts = most, Counter[Hashable]()

    def width(self, wanted: int) -> int:
        """How many tasks to have under way. Alone, one that kills its worker shows itself."""
        return 1 if self._counts else wanted

    def add(self, task: Hashable) -> str | None:
        """Why the task is to be given up, if it is not to run again."""
        self._counts[task] += 1
        is_last = self._counts[task] >= self._most
        return f"a worker died {self._most} times in a row" if is_last else None

    def clear(self) -> None:
        self._counts.clear()
