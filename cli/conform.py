"""`unateness conform`."""

import argparse
import json
from pathlib import Path

from . import terminal
from .posix import require_posix

HELP = "test another implementation against the reference"


def _seconds(text: str) -> float:
    try:
        if 0 < float(text) < float("inf"):
            return float(text)
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(f"{text!r} is not a positive number of seconds")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.usage = "%(prog)s [options] -- COMMAND..."
    add = parser.add_argument
    add("program", nargs="+", metavar="COMMAND", help="a program that speaks the protocol")
    add("--op", action="append", default=[], help="test only this op; repeat it, or use commas")
    add("--known", action="append", default=[], metavar="OP", help="an op that is known to fail")
    add("--deep", action="store_true", help="every function of n = 4, and more runs")
    add("--seed", type=int, default=0, metavar="S", help="for the inputs (default 0)")
    add("--timeout", type=_seconds, default=10, metavar="SECONDS", help="for a reply (default 10)")
    add(
        "--start-timeout",
        type=_seconds,
        default=60,
        metavar="SECONDS",
        help="for the first reply after a start (default 60)",
    )
    add("--json", action="store_true", help="print one JSON object")
    add("--junit", type=Path, metavar="FILE", help="also save JUnit XML")


def run(arguments: argparse.Namespace) -> int:
    require_posix("conform")
    from ..checks.conformance.harness import Options, examine_program, op_names
    from ..checks.conformance.report import Report
    from ..formats.files import make_folder, write_text
    from ..reference.errors import require

    options = Options(
        arguments.program,
        op_names(arguments.op),
        op_names(arguments.known),
        arguments.seed,
        arguments.deep,
        arguments.timeout,
        arguments.start_timeout,
    )
    if arguments.junit:  # bad input is refused before the work starts
        make_folder(arguments.junit.parent)
        is_file = arguments.junit.is_file() or not arguments.junit.exists()
        require(is_file, f"{arguments.junit}: not a regular file")
    with terminal.progress() as progress:
        report = Report(options, examine_program(options, progress))
    print(json.dumps(report.as_json(), indent=1) if arguments.json else report.text(), flush=True)
    if arguments.junit:
        write_text(arguments.junit, report.junit() + "\n")
    return terminal.OK if report.passed else terminal.NEGATIVE
