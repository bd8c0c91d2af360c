"""Where shards run: in this process, or in worker processes on this machine."""

from collections.abc import Callable, Collection
from concurrent.futures import FIRST_COMPLETED, Future, wait

from ..workers import Died, Restarting
from .census import Census
from .shards import Task, timed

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


class Processes(Pool):
    """Worker processes on this machine."""

    def __init__(self, count: int) -> None:
        self._count, self._workers = count, Restarting(count)

    def width(self) -> int:
        return 2 * self._count

    def submit(self, task: Task) -> Pending:
        return self._workers.submit(timed, task)

    def lost(self, error: BaseException) -> bool:
        return isinstance(error, Died)

    def close(self) -> None:
        self._workers.close()
