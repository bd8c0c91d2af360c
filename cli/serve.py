"""`unateness serve`."""

import argparse
import sys

from . import terminal
from .posix import require_posix

HELP = "answer requests of the conformance protocol on standard input and output"


def configure(parser: argparse.ArgumentParser) -> None:
    """There are no options."""


def run(arguments: argparse.Namespace) -> int:
    require_posix("serve")
    from ..checks.conformance.server import Server
    from ..reference.errors import require

    streams = sys.stdin, sys.stdout
    require(all(hasattr(s, "buffer") for s in streams), "standard input or output is closed")
    Server(sys.stdin.buffer, sys.stdout.buffer).serve()
    return terminal.OK
