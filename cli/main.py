"""The entry point. A subcommand imports its machinery when it runs, so that --help is quick."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from contextlib import suppress
from importlib.metadata import version
from typing import NoReturn

from . import (
    audit,
    budget,
    conform,
    exact,
    probe,
    replay,
    serve,
    show,
    sweep,
    terminal,
    test,
    trace,
    vectors,
)

COMMANDS = {
    "audit": audit,
    "show": show,
    "replay": replay,
    "exact": exact,
    "test": test,
    "probe": probe,
    "trace": trace,
    "budget": budget,
    "sweep": sweep,
    "conform": conform,
    "serve": serve,
    "vectors": vectors,
}


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        terminal.complain(f"{message} (see `{self.prog} --help`)")
        sys.exit(terminal.BAD_INPUT)


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(
        prog="unateness",
        description="Chen and Waingarten's unateness tester, implemented and audited.",
        allow_abbrev=False,  # an abbreviation would break when a later flag shares its start
    )
    parser.add_argument("--version", action="version", version=f"%(prog)s {version('unateness')}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for name, module in COMMANDS.items():
        module.configure(
            commands.add_parser(name, help=module.HELP, description=module.HELP, allow_abbrev=False)
        )
    return parser


def _run(argv: Sequence[str] | None) -> int:
    arguments = _parser().parse_args(argv)
    from ..reference.errors import InputError

    try:
        code: int = COMMANDS[arguments.command].run(arguments)
    except InputError as error:
        terminal.complain(str(error))
        return terminal.BAD_INPUT
    sys.stdout.flush()
    return code


def main(argv: Sequence[str] | None = None) -> int:
    for name in ("stdout", "stderr"):
        if getattr(sys, name) is None:  # closed by the caller, who wants the rest
            setattr(sys, name, io.StringIO())
    if isinstance(sys.stdout, io.TextIOWrapper):  # the paper's symbols, where they cannot be shown
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        return _run(argv)
    except KeyboardInterrupt:
        terminal.complain("interrupted")
        return terminal.INTERRUPTED
    except OSError as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # nothing more to flush
        if isinstance(error, BrokenPipeError):
            return terminal.PIPE_CLOSED
        with suppress(OSError):  # standard error may be what is full
            terminal.complain(str(error))
        return terminal.BAD_INPUT
