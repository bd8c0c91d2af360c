"""The installed command. Before and after `main`, Ctrl-C ends it without a traceback."""

import signal


def start() -> int:
    handler = signal.getsignal(signal.SIGINT)
    quiet = signal.SIG_DFL if callable(handler) else handler
    signal.signal(signal.SIGINT, quiet)
    from ..checks.sweep.memory import keep_freed_memory
    from .main import main
    from .terminal import INTERRUPTED

    keep_freed_memory()
    try:
        signal.signal(signal.SIGINT, handler)
        return main()
    except KeyboardInterrupt:  # a second one, while the first is reported
        return INTERRUPTED
    finally:
        signal.signal(signal.SIGINT, quiet)
