"""The wall time of a command, and the memory of all its processes. It needs Linux."""

import os
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple


class Measured(NamedTuple):
    """`peak` is the greatest sum of resident sizes, in bytes."""

    seconds: float
    peak: int
    code: int
    output: bytes


def resident(pid: int) -> int:
    with suppress(OSError):  # the process has just ended
        process = Path("/proc", str(pid))
        own = int((process / "statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE")
        lists = (task.read_text().split() for task in process.glob("task/*/children"))
        return own + sum(resident(int(child)) for children in lists for child in children)
    return 0


def measure_command(*command: str | Path, cores: int | None = 2) -> Measured:
    """Run it on so many cores, or with None on all."""
    allowed = os.sched_getaffinity(0)
    os.sched_setaffinity(0, sorted(allowed)[:cores])
    started, peak = time.perf_counter(), 0
    with tempfile.TemporaryFile() as output:
        with subprocess.Popen(command, stdout=output) as process:
            os.sched_setaffinity(0, allowed)
            while process.poll() is None:
                peak = max(peak, resident(process.pid))
                time.sleep(0.05)
        output.seek(0)
        return Measured(time.perf_counter() - started, peak, process.returncode, output.read())


def measure(*arguments: str) -> Measured:
    """Run `unateness` with these arguments, on two cores."""
    os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[:2])  # and so what it is compared with
    return measure_command(Path(sys.executable).with_name("unateness"), *arguments)
