"""The reference behind the protocol."""

import signal
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import lru_cache
from typing import Any, BinaryIO

from ...formats.fields import Json, field
from ...formats.protocol import (
    MAX_LINE,
    NAMES,
    RANDOMIZED,
    Call,
    read_call,
    read_line,
    write_line,
)
from ...formats.results import write_law, write_result
from ...formats.text import write_point
from ...reference.cube import Point
from ...reference.errors import InputError, require
from ...reference.oracles import Function, Oracle
from .answers import answer
from .limits import require_runnable, require_solvable
from .models import law

MAX_SECONDS = 60
_TOO_LONG = f"a line has at most {MAX_LINE >> 20} MiB"


@contextmanager
def _processor_limit() -> Iterator[Callable[[], object]]:
    """Stops a request that the limits let through. The function starts the clock anew."""

    def stop(*_: object) -> None:
        raise InputError(f"too large: not done after {MAX_SECONDS} s of processor time")

    before = signal.signal(signal.SIGVTALRM, stop)
    try:
        yield lambda: signal.setitimer(signal.ITIMER_VIRTUAL, MAX_SECONDS)
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        signal.signal(signal.SIGVTALRM, before)


class Server:
    """Replies to each line of `source`. `implementation` gives the results."""

    def __init__(
        self, source: BinaryIO, sink: BinaryIO, implementation: Callable[[Call], Any] = answer
    ) -> None:
        self._source, self._sink, self._implementation = source, sink, implementation

    def serve(self) -> None:
        with _processor_limit() as start_clock:
            while line := self._line():
                if line.strip():
                    start_clock()
                    self._send(self._reply(line))

    def _line(self) -> bytes:
        """The next line. Of one that is too long, only the start is kept."""
        line = rest = self._source.readline(MAX_LINE + 1)
        while len(rest) > MAX_LINE and not rest.endswith(b"\n"):
            rest = self._source.readline(MAX_LINE + 1)
        return line

    def _send(self, line: bytes) -> None:
        self._sink.write(line)
        self._sink.flush()

    def _reply(self, line: bytes) -> bytes:
        id = None
        try:
            require(len(line) <= MAX_LINE, _TOO_LONG)
            request = read_line(line)
            require(
                type(request.get("id")) in (int, str), '"id": expected a whole number or a string'
            )
            id = request["id"]
            reply = write_line({"id": id, **self._answer(request)})
            require(len(reply) <= MAX_LINE, f"too large: {_TOO_LONG}")
            return reply
        except InputError as error:
            return write_line({"id": id, "error": str(error)})
        except OSError:
            raise
        except Exception as error:  # serving goes on, whatever one request does
            return write_line({"id": id, "error": f"{type(error).__name__}: {error}"})

    def _answer(self, request: Json) -> Json:
        if field(request, "op", str) not in NAMES:
            return {"unsupported": True}
        require(isinstance(request.get("exact", False), bool), '"exact": expected true or false')
        if request.get("exact") and request["op"] in RANDOMIZED:
            call = read_call(request, seeded=False)
            require_solvable(call)
            return {"result": write_law(law(call))}
        call = read_call(request, lambda n: self._hidden(request["id"], n))
        require_runnable(call)
        return {"result": write_result(call, self._implementation(call))}

    def _hidden(self, id: object, n: int) -> Oracle:
        @lru_cache(maxsize=1 << 16)
        def ask(x: Point) -> Any:
            self._send(write_line({"id": id, "query": [write_point(n, x)]}))
            reply = read_line(self._line())
            fits = reply.get("id") == id and reply.get("values") in ([0], [1])
            require(fits, 'expected a line with this id and "values", a list of one 0 or 1')
            return reply["values"][0]

        return Function(n, ask)
