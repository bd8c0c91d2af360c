"""`unateness replay`."""

import argparse
import json
from pathlib import Path

from . import terminal

HELP = "run saved witnesses again, on the plain reference alone"


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file", type=Path, metavar="FILE", help="the output of `audit --json`, or witnesses from it"
    )
    parser.add_argument("--json", action="store_true", help="print one JSON object")


def run(arguments: argparse.Namespace) -> int:
    from ..checks.witnesses.stored import describe, read_witnesses

    rows = []
    for witness in read_witnesses(arguments.file):
        confirmed, seen = witness.replay()
        rows.append(
            {
                "statement": witness.statement,
                "n": witness.arity,
                "confirmed": confirmed,
                "seen": seen,
            }
        )
        if not arguments.json:
            word = "confirmed" if confirmed else "NOT CONFIRMED"
            print(f"{word}  {witness.statement}  {describe(witness)}: {seen}", flush=True)
    good = sum(row["confirmed"] is True for row in rows)
    summary = f"{good} of {len(rows)} confirmed"
    print(json.dumps({"witnesses": rows}, indent=1) if arguments.json else summary)
    return terminal.OK if good == len(rows) else terminal.NEGATIVE
