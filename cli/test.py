"""`unateness test`."""

import argparse
import json
import secrets
import sys
import textwrap

from . import source, terminal

HELP = "look for a violation of unateness in each output of a function"


def configure(parser: argparse.ArgumentParser) -> None:
    source.configure(parser)
    add = parser.add_argument
    add("--eps", required=True, metavar="E", help="the distance to detect, such as 1/4 or 0.1")
    add("--seed", metavar="S", help="a whole number (default: a random one, which is printed)")
    add(
        "--confidence",
        metavar="C",
        help="reject an ε-far function with this proved probability, such as 0.99",
    )
    add(
        "--profile",
        choices=["practical", "paper", "proved"],
        help="calibrated counts, the printed ones, or a proved 2/3 (default: practical)",
    )
    add(
        "--max-queries",
        default="10^7",
        metavar="Q",
        help="leave an output undecided after this many (default: %(default)s)",
    )
    add("--json", action="store_true", help="print one JSON object")


def run(arguments: argparse.Namespace) -> int:
    from ..analysis.testing.output import as_json, as_text, cap_warning, heading, notes
    from ..analysis.testing.runs import Settings, admit, choose_profile, run_outputs
    from ..formats.parameters import read_confidence, read_eps, read_whole

    seed = secrets.randbits(32) if arguments.seed is None else read_whole("--seed", arguments.seed)
    cap = read_whole("--max-queries", arguments.max_queries)
    confidence = None if arguments.confidence is None else read_confidence(arguments.confidence)
    profile = choose_profile(arguments.profile, confidence)
    settings = Settings(read_eps(arguments.eps), seed, profile, cap, confidence)
    circuit = source.load(arguments)
    budget = admit(len(circuit.inputs), settings)
    first = heading(circuit, settings, budget)  # at once, so that a run cut short can be repeated
    print(first, file=sys.stderr if arguments.json else sys.stdout, flush=True)
    if warning := cap_warning(settings, budget):
        print(warning, file=sys.stderr, flush=True)
    with terminal.progress() as progress:
        results = run_outputs(circuit, settings, progress)
    if arguments.json:
        print(json.dumps(as_json(circuit, settings, budget, results), indent=1))
    else:
        print("", *as_text(circuit, results, terminal.safe), sep="\n")
        for note in notes(circuit, settings, results):
            print(textwrap.fill(terminal.safe(note), terminal.MAX_WIDTH, subsequent_indent="  "))
    verdicts = {result.verdict for result in results}
    if "reject" in verdicts:
        return terminal.NEGATIVE
    return terminal.UNDECIDED if "undecided" in verdicts else terminal.OK
