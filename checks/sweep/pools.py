"""Where shards run: in this process, or in worker processes on this machine."""

import os
import signal
import threading
from collections.abc import Callable, Collection, Iterator
from concurrent.futures import FIRST_COMPLETED, Future, wait
from contextlib import contextmanager
from multiprocessing import resource_tracker

import loky

from .census import Census
from .shards import Task, enter_worker, timed

Pending = Future[tuple[Census, float]]


def settle(pending: Pending, outcome: Callable[[], tuple[Census, float]]) -> None:
    try:
        pending.set_result(outcome())
    except Exception as error:
        pending.set_exception(error)


class Pool:
    """This process itself."""

    def width(self) -> int:
        """How many shards should be under way."""
        return 1

    def submit(self, task: Task) -> Pending:
        pending = Pending()
        settle(pending, lambda: timed(task))
        return pending

    def finished(self, running: Collection[Pending], seconds: float) -> Collection[Pending]:
        """Those that are settled, as soon as one is or the seconds have passed."""
        return wait(running, seconds, FIRST_COMPLETED).done

    def lost(self, error: BaseException) -> bool:
        """Whether the error says that a worker died, and not that the shard is at fault."""
        return False

    def close(self) -> None:
        """Stop at once."""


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


class Processes(Pool):
    """loky's workers take lambdas, need no `__main__` guard, and are missed when they die."""

    def __init__(self, workers: int) -> None:
        while (spare := os.open(os.devnull, os.O_RDWR)) <= 2:  # no pipe may pass for a stream
            os.set_inheritable(spare, True)
        os.close(spare)
        self._workers = workers
        self._executor = self._start()

    def _start(self) -> loky.ProcessPoolExecutor:
        parent = (os.getpid(),)
        return loky.ProcessPoolExecutor(self._workers, initializer=enter_worker, initargs=parent)

    def width(self) -> int:
        return 2 * self._workers

    def submit(self, task: Task) -> Pending:
        while True:
            try:
                with uninterrupted(), _interrupts_blocked():
                    pending: Pending = self._executor.submit(timed, task)
                return pending
            except loky.BrokenProcessPool:
                self.close()
                self._executor = self._start()

    def lost(self, error: BaseException) -> bool:
        return isinstance(error, loky.BrokenProcessPool)

    def close(self) -> None:
        self._executor.shutdown(kill_workers=True)
