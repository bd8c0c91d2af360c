"""What `conform` and `serve` need of the system, and Windows lacks."""

import os
import signal
import sys

_SIGNAL = ("SIGHUP", "SIGKILL", "SIGQUIT", "SIGVTALRM", "ITIMER_VIRTUAL", "setitimer")


def require_posix(command: str) -> None:
    from ..reference.errors import require

    has_all = hasattr(os, "killpg") and all(hasattr(signal, name) for name in _SIGNAL)
    need = f"`{command}` needs a POSIX system, such as Linux or macOS; on Windows, use WSL"
    require(has_all and sys.platform != "win32", need)
