"""Shards on a Dask cluster. Its scheduler itself runs the shards of a dead worker again."""

import asyncio
import logging
from collections.abc import Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager
from importlib.metadata import version

from ...reference.errors import InputError, require
from .pools import Pending, Pool, settle
from .shards import Task, timed

WAIT_SECONDS = 10


def _is_news(record: logging.LogRecord) -> bool:
    """A client that is closed while it looks for its lost scheduler logs a traceback."""
    return not (record.exc_info and isinstance(record.exc_info[1], asyncio.CancelledError))


class Cluster(Pool):
    def __init__(self, address: str) -> None:
        try:
            import distributed
        except ImportError:
            raise InputError("a scheduler needs Dask: pip install 'unateness[dask]'") from None
        logging.getLogger("distributed.client").addFilter(_is_news)
        self._address, self._had_workers = address, True
        require(bool(address), "the scheduler's address is empty")
        with self._talking("cannot be reached"):
            distributed.comm.resolve_address(address)  # a client that fails on this hangs at exit
            self._client = distributed.Client(address, timeout=WAIT_SECONDS, set_as_default=False)
        try:
            self._require_workers()
        except BaseException:
            self._client.close()
            raise
        self._killed = distributed.KilledWorker

    @contextmanager
    def _talking(self, trouble: str) -> Iterator[None]:
        try:
            yield
        except Exception as error:  # Dask raises many kinds, the bare one among them
            cause = " ".join(str(error).split())[:200]
            raise InputError(f"the scheduler {self._address} {trouble}: {cause}") from None

    def _require_workers(self) -> None:
        with self._talking("has no worker"):
            self._client.wait_for_workers(1, timeout=WAIT_SECONDS)
        with self._talking("has a machine without unateness"):
            found = self._client.run(version, "unateness")
            found["the scheduler"] = self._client.run_on_scheduler(version, "unateness")
        ours = version("unateness")
        for place, theirs in found.items():
            require(theirs == ours, f"{place} has unateness {theirs}, and this is {ours}")

    def width(self) -> int:
        require(self._client.status == "running", f"the scheduler {self._address} is lost")
        with self._talking("is lost"):
            threads = sum(self._client.nthreads().values())
        if self._had_workers and not threads:
            logging.getLogger("unateness").warning("no worker is left; waiting for one")
        self._had_workers = threads > 0
        return max(2 * int(threads), 1)

    def submit(self, task: Task) -> Pending:
        pending = Pending()
        with self._talking("is lost"):
            remote = self._client.submit(timed, task, pure=False)
            remote.add_done_callback(lambda done: settle(pending, done.result))
        return pending

    def lost(self, error: BaseException) -> bool:
        return isinstance(error, self._killed | CancelledError | OSError)

    def close(self) -> None:
        self._client.close()
