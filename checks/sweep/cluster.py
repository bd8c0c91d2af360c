"""Shards on a Dask cluster. Its scheduler itself runs the shards of a dead worker again."""

import asyncio
import logging
from collections.abc import Collection, Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager, suppress
from functools import partial
from typing import Any, Protocol

from ...reference.errors import InputError, require
from .fingerprint import fingerprint, on_same_code, require_same
from .pools import Pending, Pool, settle
from .shards import Task, timed

WAIT_SECONDS = 10
FETCH_SECONDS = 60
GREETINGS = 5


class Client(Protocol):
    """A `distributed.Client`, named so that Dask need not be installed."""

    def nthreads(self) -> Any: ...


Scheduler = str | Client


def _is_news(record: logging.LogRecord) -> bool:
    """A client that is closed while it looks for its lost scheduler logs a traceback."""
    return not (record.exc_info and isinstance(record.exc_info[1], asyncio.CancelledError))


class Cluster(Pool):
    """All waiting is done in the caller's thread: Dask has one thread for everyone's callbacks."""

    def __init__(self, scheduler: Scheduler) -> None:
        try:
            import distributed
        except ImportError:
            raise InputError("a scheduler needs Dask: pip install 'unateness[dask]'") from None
        self._dask, self._had_workers = distributed, True
        self._remote: dict[Pending, Any] = {}
        self._is_ours = isinstance(scheduler, str)
        self._client = (
            self._connect(scheduler) if isinstance(scheduler, str) else self._borrow(scheduler)
        )
        try:
            self._require_workers()
        except BaseException:
            self.close()
            raise

    def _connect(self, address: str) -> Any:
        require(bool(address), "the scheduler's address is empty")
        logging.getLogger("distributed.client").addFilter(_is_news)
        self._address = address
        with self._talking("cannot be reached"):
            self._dask.comm.resolve_address(address)  # a client that fails on this hangs at exit
            for _ in range(GREETINGS - 1):
                with suppress(AssertionError):  # Dask's, if news for all comes with the greeting
                    return self._greet(address)
            return self._greet(address)

    def _greet(self, address: str) -> Any:
        """A client whose constructor has failed must be closed too, or it holds up the exit."""
        client = self._dask.Client.__new__(self._dask.Client)
        try:
            client.__init__(address, timeout=WAIT_SECONDS, set_as_default=False)
        except AssertionError:
            client.close()
            raise
        return client

    def _borrow(self, client: Any) -> Any:
        wanted = f"a scheduler is an address or a distributed.Client, not {type(client).__name__}"
        require(isinstance(client, self._dask.Client), wanted)
        require(not client.asynchronous, "a sweep needs a Client that is not asynchronous")
        require(client.status == "running", f"the Client is {client.status}")
        self._address = client.scheduler.address
        return client

    @contextmanager
    def _talking(self, trouble: str) -> Iterator[None]:
        try:
            yield
        except Exception as error:  # Dask raises many kinds, the bare one among them
            cause = " ".join(str(error).split())[:200] or type(error).__name__
            raise InputError(f"the scheduler {self._address} {trouble}: {cause}") from None

    def _require_workers(self) -> None:
        with self._talking("has no worker"):
            self._client.wait_for_workers(1, timeout=WAIT_SECONDS)
        with self._talking("has a machine without this unateness"):
            found = self._client.run(fingerprint)
            found["the scheduler"] = self._client.run_on_scheduler(fingerprint)
        for place, theirs in found.items():
            require_same(place, theirs, fingerprint())

    def width(self) -> int:
        require(self._client.status == "running", f"the scheduler {self._address} is lost")
        with self._talking("is lost"):
            threads = sum(self._client.nthreads().values())
        if self._had_workers and not threads:
            logging.getLogger("unateness").warning("no worker is left; waiting for one")
        self._had_workers = threads > 0
        return max(2 * int(threads), 1)

    def submit(self, task: Task) -> Pending:
        pending, guarded = Pending(), partial(on_same_code, fingerprint(), task)
        with self._talking("is lost"):
            self._remote[pending] = self._client.submit(timed, guarded, pure=False)
        return pending

    def finished(self, running: Collection[Pending], seconds: float) -> Collection[Pending]:
        futures, loop = list(self._remote.values()), self._client.loop
        with suppress(TimeoutError):  # `distributed.wait` works for a default client only
            next(self._dask.as_completed(futures, loop=loop, timeout=seconds))
        done = [pending for pending in running if self._remote[pending].done()]
        for pending in done:  # if its worker has just died, the time-out has the shard run again
            settle(pending, partial(self._remote.pop(pending).result, timeout=FETCH_SECONDS))
        return done

    def lost(self, error: BaseException) -> bool:
        return isinstance(error, self._dask.KilledWorker | CancelledError | OSError)

    def close(self) -> None:
        """A client of the user's stays open, with none of our work left on it."""
        if self._is_ours:
            self._client.close()
        elif self._remote and self._client.status == "running":
            with suppress(OSError):
                self._client.cancel(list(self._remote.values()))
