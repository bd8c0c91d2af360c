"""Worker processes, which leave Ctrl-C to their parent and end with it."""

import gc
import os
import signal
import sys
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import Future
from contextlib import contextmanager
from multiprocessing import resource_tracker
from typing import TypeVar

import loky

from .sweep.memory import keep_freed_memory

T = TypeVar("T")

Died = loky.BrokenProcessPool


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
        self._executor.shutdown(kill_workers=True)
