"""`unateness budget`."""

import argparse
import json

from . import terminal

HELP = "bound the tester's queries in each case, under each profile"


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("-n", required=True, metavar="N", help="the number of variables, such as 100 or 2^1000")
    add("--eps", required=True, metavar="E", help="the distance to detect, such as 1/4 or 0.1")
    add("--json", action="store_true", help="print one JSON object")


def run(arguments: argparse.Namespace) -> int:
    from ..analysis.budget.crossings import MAX_LOG
    from ..analysis.budget.output import as_json, as_text, report
    from ..formats.parameters import read_eps, read_whole

    found = report(read_whole("-n", arguments.n, MAX_LOG), read_eps(arguments.eps))
    print(json.dumps(as_json(found), indent=1) if arguments.json else "\n".join(as_text(found)))
    return terminal.OK
