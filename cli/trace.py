"""`unateness trace`."""

import argparse
import json
import sys
from contextlib import redirect_stdout
from pathlib import Path

from . import source, terminal

HELP = "watch one run of a figure: each draw, query and result"
_IN_A_REQUEST = {
    *("n", "output", "x", "order", "given", "parts", "xi", "delta", "gamma", "alpha"),
    *("eps", "m", "guess", "profile", "repairs", "seed"),
}


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("figure", metavar="FIGURE", help="such as ae_search or 14; or MODULE:NAME, for your own")
    source.configure(parser, request=True)
    own = parser.add_argument_group("the figure's arguments").add_argument
    own("--x", metavar="POINT", help="x_1 first, such as 100 (default: all 0)")
    own("--order", metavar="I,J", help="an ordering (default: 1 to n)")
    own("--set", dest="given", metavar="I,J", help="a set (default: 1 to n)")
    own("--parts", metavar="I,J/K", help="disjoint sets (default: 1 to n as one part)")
    for name in ("xi", "delta", "gamma", "alpha"):
        own(f"--{name}", metavar="P", help="(default: 1/2)")
    own("--eps", metavar="E", help="(default: 1/4)")
    own("--m", metavar="M", help="(default: 1)")
    own("--guess", metavar="S,T,H,ELL", help="of Lemma 4.9 (default: 1,1,2 and the greatest ell)")
    own("--profile", choices=["paper", "practical"], help="(default: paper, where a run can end)")
    own("--repairs", choices=["none", "all"], help="(default: none; all for find_violation)")
    add("--seed", metavar="S", help="a whole number (default: 0)")
    add(
        "--max-steps", metavar="K", help="stop after this many (default: 200000, less past n = 100)"
    )
    add("--full", action="store_true", help="do not fold long loops")
    add("--svg", type=Path, metavar="FILE", help="also draw the run on the cube, for n ≤ 5")
    add("--json", action="store_true", help="print one JSON object")


def run(arguments: argparse.Namespace) -> int:
    from ..analysis import trace
    from ..analysis.tracing.arguments import arguments_of, find_figure, read_replay
    from ..formats.files import write_text
    from ..formats.parameters import read_whole
    from ..formats.user_code import described
    from ..reference.errors import InputError, require

    figure, limit, seed = find_figure(arguments.figure), arguments.max_steps, None
    if arguments.request is None:
        circuit = source.load(arguments)
        given = arguments_of(figure, circuit.outputs[0].f.n, vars(arguments))
        seed = read_whole("--seed", "0" if arguments.seed is None else arguments.seed)
    else:
        others = {key for key, value in vars(arguments).items() if value is not None}
        require(not others & _IN_A_REQUEST, "--request gives f, the arguments and the draws itself")
        circuit, given = read_replay(figure, arguments.request)
    count, f = len(circuit.outputs), circuit.outputs[0].f
    require(count == 1, f"there are {count} outputs; choose one with --output")
    require(not arguments.svg or f.n <= 5, f"--svg draws the cube for n ≤ 5, not n = {f.n}")
    most = None if limit is None else read_whole("--max-steps", limit)
    try:
        with redirect_stdout(sys.stderr):
            found = trace(figure, f, seed=seed or 0, max_steps=most, **given)
    except InputError:
        raise
    except (Exception, SystemExit) as error:
        raise InputError(f"{arguments.figure} raised {described(error)}") from None
    if arguments.svg:
        write_text(arguments.svg, found.svg())
    settings = {"seed": seed, "profile": given["profile"].name if "profile" in given else None}
    if arguments.json:
        about = {**settings, "inputs": circuit.inputs, "notes": circuit.notes}
        print(json.dumps(found.as_json() | about))
    else:
        heading = ", ".join(
            f"{key} {value}" for key, value in settings.items() if value is not None
        )
        notes = [f"note: {note}" for note in circuit.notes]
        if any(name != f"x{i}" for i, name in enumerate(circuit.inputs, 1)):
            heading += f", inputs {' '.join(circuit.inputs[:40])}{' …' * (f.n > 40)}"
        lines = [heading, *found.text(not arguments.full).split("\n"), *notes]
        print(*map(terminal.safe, lines), sep="\n")
    return terminal.OK if found.complete else terminal.UNDECIDED
