"""`unateness show`."""

import argparse
import json

from . import terminal

HELP = "print a statement, definition, figure or fault as mathematics; no check runs"


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "name",
        nargs="+",
        metavar="NAME",
        help='such as 4.3, "Theorem 1", "Definition 4.2", "Figure 13", set-size, far or notation',
    )
    parser.add_argument("--coq", action="store_true", help="show Coq's text for the mathematics")
    parser.add_argument("--json", action="store_true", help="print one JSON object")


def run(arguments: argparse.Namespace) -> int:
    from ..audit.show.output import as_json, as_text, find, staleness, unless_stale

    entry = find(" ".join(arguments.name))
    stale = staleness(entry)
    entry = unless_stale(entry, stale)
    if arguments.json:
        print(json.dumps(as_json(entry, stale), indent=1))
    else:
        print(as_text(entry, arguments.coq))
    return terminal.NEGATIVE if stale else terminal.OK
