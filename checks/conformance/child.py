"""A program that speaks the protocol, and may hang, flood its output or die."""

import os
import select
import shlex
import signal
import subprocess
import time
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from ...formats.fields import Json, field, inside, typed
from ...formats.protocol import MAX_LINE, TEST, Call, read_line, write_call, write_line
from ...formats.results import MISMATCH, Mismatch, read_result
from ...formats.text import read_point
from ...reference.errors import InputError, require
from .implementations import UNSUPPORTED, Fault, Outcome

EXCERPT = 400
TESTER_FACTOR = 6  # a tester's whole run has so many time limits
SILENT_STARTS = 3


class _Broken(Exception):
    """The program must be started again."""

    def __init__(self, outcome: Outcome, text: str) -> None:
        self.outcome, self.text = outcome, text


class _Process:
    """One start of the program, in a process group of its own. Nothing here blocks for long."""

    def __init__(self, command: Sequence[str]) -> None:
        pipe = subprocess.PIPE
        self._process = process = subprocess.Popen(
            command, stdin=pipe, stdout=pipe, stderr=pipe, bufsize=0, start_new_session=True
        )
        assert process.stdin and process.stdout and process.stderr
        self._files = process.stdin, process.stdout, process.stderr
        self._in, self._out, self._err = (file.fileno() for file in self._files)
        os.set_blocking(self._in, False)
        self._open = [self._out, self._err]
        self._unsent, self._unread, self.errors = bytearray(), bytearray(), b""

    def send(self, data: bytes) -> None:
        self._unsent += data
        if len(self._unsent) > 4 * MAX_LINE:
            raise _Broken(Outcome.PROTOCOL, "it goes on writing and does not read its input")
        self._write()

    def line(self, deadline: float) -> bytes:
        while (end := self._unread.find(b"\n", 0, MAX_LINE)) < 0:
            if len(self._unread) >= MAX_LINE:
                raise _Broken(Outcome.PROTOCOL, f"it wrote a line of over {MAX_LINE >> 20} MiB")
            dead = self._process.poll() is not None  # its children can hold the pipe open
            if self._out not in self._open or (self._out not in self._exchange(0.1) and dead):
                raise _Broken(Outcome.CRASH, self._ending())
            if time.monotonic() > deadline and b"\n" not in self._unread:
                raise TimeoutError
        line = bytes(self._unread[:end])
        del self._unread[: end + 1]
        return line

    def _write(self) -> None:
        try:
            del self._unsent[: os.write(self._in, self._unsent)]
        except BlockingIOError:
            pass
        except BrokenPipeError:
            self._unsent.clear()

    def _exchange(self, seconds: float) -> list[int]:
        """Write and read what is ready. Returns what was read from."""
        ready, free, _ = select.select(self._open, [self._in] if self._unsent else [], [], seconds)
        if free:
            self._write()
        for source in ready:
            data = os.read(source, 1 << 16)
            if not data:
                self._open.remove(source)
            elif source == self._out:
                self._unread += data
            else:
                self.errors = (self.errors + data)[-EXCERPT:]
        return ready

    def _ending(self) -> str:
        try:
            code = self._process.wait(1)
        except subprocess.TimeoutExpired:
            return "it closed its standard output"
        for _ in range(4):  # the last that a pipe can hold
            self._exchange(0)
        if code < 0:
            return f"it was killed by signal {-code} ({signal.strsignal(-code)})"
        return f"it exited with status {code}"

    def stop(self, grace: float) -> None:
        try:
            self._files[0].close()
            with suppress(subprocess.TimeoutExpired):
                self._process.wait(grace)
        finally:
            with suppress(ProcessLookupError, PermissionError):
                os.killpg(self._process.pid, signal.SIGKILL)
            with suppress(subprocess.TimeoutExpired):  # another user's process cannot be killed
                self._process.wait(5)
            for file in self._files:
                file.close()


class Child:
    """Sends calls in batches, and starts the program again when it is broken."""

    def __init__(self, command: Sequence[str], timeout: float, start_timeout: float) -> None:
        self._command, self._timeout = command, timeout
        self._start_timeout = max(start_timeout, timeout)
        self._process: _Process | None = None
        self._id = self._timeouts = 0
        self._ever_started = self._ever_replied = self._replied = False

    def stop(self, grace: float = 0) -> None:
        process, self._process = self._process, None
        if process is not None:
            process.stop(grace)

    def ask(self, calls: Sequence[Call]) -> list[Any]:
        if self._timeouts >= SILENT_STARTS and not self._ever_replied:
            return [Fault(Outcome.TIMEOUT, f"not tried: it was silent on {SILENT_STARTS} starts")]
        waiting = dict(enumerate(calls, self._id + 1))
        ids, self._id = list(waiting), self._id + len(calls)
        results: dict[int, Any] = {}
        try:
            process = self._process or self.start()
            process.send(b"".join(write_line({"id": k, **write_call(waiting[k])}) for k in ids))
            while waiting:
                id, results[id] = self._reply(process, waiting)
                del waiting[id]
                self._ever_replied = self._replied = True
        except _Broken as broken:
            errors = self._process.errors.decode(errors="replace").strip() if self._process else ""
            text = broken.text + (f". Standard error ends: {errors}" if errors else "")
            self.stop()
            self._timeouts += broken.outcome is Outcome.TIMEOUT
            return [*(results[k] for k in ids if k < min(waiting)), Fault(broken.outcome, text)]
        return [results[k] for k in ids]

    def start(self) -> _Process:
        try:
            self._process = _Process(self._command)
        except OSError as error:
            text = f"cannot run {shlex.quote(self._command[0])}: {error.strerror}"
            if self._ever_started:
                raise _Broken(Outcome.CRASH, text) from None
            raise InputError(text) from None
        self._ever_started, self._replied = True, False
        return self._process

    def _reply(self, process: _Process, waiting: dict[int, Call]) -> tuple[int, Any]:
        """The next reply, after answering any queries."""
        seconds = self._timeout if self._replied else self._start_timeout
        end = time.monotonic() + seconds + (TESTER_FACTOR - 1) * self._timeout
        while (now := time.monotonic()) < end:
            try:
                line = process.line(now + seconds)
            except TimeoutError:
                hint = "" if self._ever_replied else ". Does it flush after each line?"
                raise _Broken(Outcome.TIMEOUT, f"no reply within {seconds:g} s{hint}") from None
            try:
                reply = read_line(line)
                id = field(reply, "id", int)
                require(id in waiting, "no request with this id is waiting")
                call = waiting[id]
                if call.op != TEST or not _has(reply, "query"):
                    return id, _result(call, reply, line)
                asked = field(reply, "query", list, lambda texts: [typed(t, str) for t in texts])
                values = [call.f(read_point(call.f.n, text)) for text in asked]
                process.send(write_line({"id": id, "values": values}))
            except InputError as error:
                raise _Broken(Outcome.PROTOCOL, _quoting(error, line)) from None
        raise _Broken(Outcome.TIMEOUT, f"still querying after {TESTER_FACTOR} time limits")


def _has(reply: Json, key: str) -> bool:
    """Null and false count as absent, since some serializers write every field."""
    return reply.get(key) is not None and reply[key] is not False


def _quoting(error: InputError, line: bytes) -> str:
    return f"{error}. It wrote: {line[:EXCERPT].decode(errors='replace')}"


def _result(call: Call, reply: Json, line: bytes) -> Any:
    """A result of the wrong form is the fault of its own request, whichever others are waiting."""
    if _has(reply, "unsupported"):
        require(reply["unsupported"] is True, '"unsupported": expected true or false')
        return UNSUPPORTED
    if _has(reply, "error"):
        return Fault(Outcome.ERROR, f"it replied: {field(reply, 'error', str):.{EXCERPT}}")
    require("result" in reply, 'a reply needs "result", "unsupported" or "error"')
    try:
        with inside('"result"'):
            says_where = reply["result"] == MISMATCH and type(reply.get("draw")) is int
            return read_result(call, Mismatch.at(reply["draw"]) if says_where else reply["result"])
    except InputError as error:
        return Fault(Outcome.PROTOCOL, _quoting(error, line))
