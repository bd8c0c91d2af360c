"""`unateness exact`."""

import argparse
import json
import sys
import time
from contextlib import nullcontext

from . import source, terminal

HELP = "decide whether each output of a function is unate, variable by variable"


def seconds(text: str) -> float:
    if not float(text) > 0:
        raise argparse.ArgumentTypeError("the number of seconds must be above 0")
    return float(text)


def configure(parser: argparse.ArgumentParser) -> None:
    source.configure(parser)
    parser.add_argument(
        "--distance", action="store_true", help="add the distance to unate, and a nearest function"
    )
    parser.add_argument(
        "--witnesses", action="store_true", help="show the witness edges, however many there are"
    )
    parser.add_argument(
        "--time-limit",
        type=seconds,
        default=60,
        metavar="SECONDS",
        help="stop after this long, and mark what is undecided with ? (default: %(default)s)",
    )
    parser.add_argument("--json", action="store_true", help="print one JSON object")


def run(arguments: argparse.Namespace) -> int:
    from ..analysis.exact.analysis import analyse
    from ..analysis.exact.output import as_json, as_text

    started = time.monotonic()
    circuit = source.load(arguments)
    left = arguments.time_limit - (time.monotonic() - started)
    with terminal.progress() if sys.stderr.isatty() else nullcontext(lambda *_: None) as progress:
        analysis = analyse(circuit, left, arguments.distance, progress)
    if arguments.json:
        print(json.dumps(as_json(analysis), indent=1))
    else:
        print("\n".join(as_text(analysis, arguments.witnesses, terminal.safe)))
    if not analysis.complete:
        return terminal.UNDECIDED
    return terminal.OK if all(result.unate for result in analysis.results) else terminal.NEGATIVE
