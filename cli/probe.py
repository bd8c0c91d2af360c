"""`unateness probe`."""

import argparse
import json
import secrets
import sys
import textwrap

from . import source, terminal

HELP = "count the edges that rise and fall along each variable, with a proved guarantee"


def configure(parser: argparse.ArgumentParser) -> None:
    source.configure(parser)
    add = parser.add_argument
    add(
        "--share",
        default="0.01",
        metavar="P",
        help="miss no direction that this share of a variable's edges take (default: %(default)s)",
    )
    add(
        "--confidence",
        default="0.99",
        metavar="C",
        help="the probability with which none is missed (default: %(default)s)",
    )
    add("--seed", metavar="S", help="a whole number (default: a random one, which is printed)")
    add("--json", action="store_true", help="print one JSON object")


def run(arguments: argparse.Namespace) -> int:
    from ..analysis.probe.counting import plan_for, run_probe
    from ..analysis.probe.output import as_json, as_text, guarantee, heading
    from ..formats.parameters import read_confidence, read_share, read_whole

    seed = secrets.randbits(32) if arguments.seed is None else read_whole("--seed", arguments.seed)
    share = read_share("--share", arguments.share)
    confidence = read_confidence(arguments.confidence)
    circuit = source.load(arguments)
    plan = plan_for(circuit, share, confidence, seed)
    first = heading(len(circuit.inputs), plan)  # at once: it says how long the run will be
    print(first, file=sys.stderr if arguments.json else sys.stdout, flush=True)
    with terminal.progress() as progress:
        report = run_probe(circuit, plan, progress)
    if arguments.json:
        print(json.dumps(as_json(report), indent=1))
    else:
        print("\n".join(as_text(report, terminal.safe)))
        for text in (guarantee(report), *(f"note: {note}" for note in report.notes)):
            print(textwrap.fill(terminal.safe(text), terminal.MAX_WIDTH, subsequent_indent="  "))
    binate = any("b" in result.polarity for result in report.results)
    return terminal.NEGATIVE if binate else terminal.OK
