"""`unateness sweep`."""

import argparse
import json
import sys
from contextlib import redirect_stdout
from pathlib import Path

from . import terminal

HELP = "check a count, a statement or a claim of your own on every function of n ≤ 5 variables"


def configure(parser: argparse.ArgumentParser) -> None:
    one = parser.add_mutually_exclusive_group(required=True)
    one.add_argument(
        "what", nargs="?", metavar="WHAT", help="unate, distance, classes, or an id such as 3.3"
    )
    one.add_argument(
        "--claim", metavar="MODULE:NAME", help="a Python function from a Table to True or False"
    )
    one.add_argument(
        "--quantity",
        metavar="MODULE:NAME",
        help="a Python function from a Table to a number, for its extremes and histogram",
    )
    parser.add_argument("-n", type=int, required=True, metavar="N", help="the number of variables")
    parser.add_argument(
        "--over",
        choices=["all", "classes", "unate", "monotone"],
        help="all functions, one of each symmetry class, or (for your own code) only some",
    )
    parser.add_argument(
        "--vectorised", action="store_true", help="your code takes many functions at once"
    )
    parser.add_argument(
        "--from-n", type=int, metavar="N", help="first try the claim on each smaller n from this"
    )
    parser.add_argument("--workers", type=int, metavar="K", help="processes (default: all cores)")
    parser.add_argument(
        "--checkpoint", type=Path, metavar="FILE", help="keep the progress here, and resume from it"
    )
    parser.add_argument("--scheduler", metavar="ADDRESS", help="run on this Dask cluster")
    parser.add_argument("--json", action="store_true", help="print one JSON object")


def run(arguments: argparse.Namespace) -> int:
    from ..checks.claims import measure, sweep
    from ..checks.sweep.command.counts import COUNTS
    from ..checks.sweep.command.own import claim_answer, quantity_answer
    from ..checks.sweep.command.progress import Reporter, warnings_to
    from ..checks.sweep.engine import Options
    from ..formats.user_code import find_callable
    from ..reference.errors import require

    n, over, first = arguments.n, arguments.over, arguments.from_n
    is_own = arguments.what is None
    require(first is None or arguments.claim is not None, "--from-n must go with --claim")
    require(is_own or not arguments.vectorised, "--vectorised must go with --claim or --quantity")
    with terminal.progress() as show, warnings_to(terminal.complain), redirect_stdout(sys.stderr):
        progress = Reporter(show, sys.stderr.isatty(), arguments.checkpoint is not None)
        options = Options(arguments.workers, arguments.checkpoint, arguments.scheduler, progress)
        if arguments.claim is not None:
            claim, over = find_callable(arguments.claim), over or "all"
            how = {"over": over, "vectorised": arguments.vectorised, "from_n": first}
            found = claim_answer(sweep(claim, n, **how, **vars(options)), first, n, over)
        elif arguments.quantity is not None:
            quantity, over = find_callable(arguments.quantity), over or "all"
            how = {"over": over, "vectorised": arguments.vectorised}
            found = quantity_answer(measure(quantity, n, **how, **vars(options)), n, over)
        elif arguments.what.lower() in COUNTS:
            found = COUNTS[arguments.what.lower()](n, over, options)
        else:
            from ..audit.swept import statement_answer  # it takes a second

            found = statement_answer(arguments.what, n, over, options)
    text = "\n".join(map(terminal.safe, found.lines))
    print(json.dumps(found.data, indent=1) if arguments.json else text)
    return terminal.OK if found.holds else terminal.NEGATIVE
