"""`unateness audit`."""

import argparse
import json
import sys
from pathlib import Path

from . import terminal

HELP = "say which of the paper's statements hold, for which n, and on what evidence"


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "ids",
        nargs="*",
        metavar="ID",
        help='explain these statements, such as 2.4, A.2 or "Theorem 1"',
    )
    parser.add_argument("--deep", action="store_true", help="larger ranges; takes much longer")
    parser.add_argument(
        "--verbose", action="store_true", help="with ID: also all that the evidence relies on"
    )
    parser.add_argument("--json", action="store_true", help="print one JSON object")
    parser.add_argument(
        "--report",
        type=Path,
        metavar="DIR",
        help="also save a web page, errata, JSON and SMT-LIB files in DIR",
    )


def run(arguments: argparse.Namespace) -> int:
    from ..audit.as_json import as_json
    from ..audit.evidence import Status
    from ..audit.explanation import explanation
    from ..audit.overview import overview
    from ..audit.run import run_audit
    from ..audit.second_solver import summary
    from ..audit.statements import look_up
    from ..formats.files import make_folder

    look_up(arguments.ids)  # bad input is refused before the work starts
    if arguments.report:
        make_folder(arguments.report)
    with terminal.progress() as progress:
        audit = run_audit(arguments.ids, arguments.deep, progress, bool(arguments.report))
    try:
        if arguments.report:
            from ..audit.report import write_report

            for old, new in write_report(audit, arguments.report):
                terminal.complain(f"{old} is not as a report left it, so it is kept as {new.name}")
    finally:
        if arguments.json:
            print(json.dumps(as_json(audit), indent=1))
        else:
            terminal.show(
                explanation(audit, arguments.verbose) if arguments.ids else overview(audit)
            )
        if arguments.report:
            line = summary(audit.evidence, audit.second_solver)
            print(f"\n{line}", file=sys.stderr if arguments.json else sys.stdout)
    codes = {Status.PASSED: terminal.OK, Status.UNDECIDED: terminal.UNDECIDED}
    return codes.get(audit.status, terminal.NEGATIVE)
