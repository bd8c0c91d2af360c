"""SOURCE: the function that a subcommand works on."""

import argparse
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ..formats import Circuit


def configure(parser: argparse.ArgumentParser, *, request: bool = False) -> None:
    group = parser.add_argument_group("the function (FILE, --table, --formula or --callable)")
    one = group.add_mutually_exclusive_group(required=True)
    one.add_argument(
        "file",
        nargs="?",
        type=Path,
        metavar="FILE",
        help=".pla, .blif, .aag, .aig, .truth or .bnet; may be gzipped",
    )
    one.add_argument("--table", metavar="HEX", help="a truth table, such as e8; needs -n")
    one.add_argument("--formula", metavar="TEXT", help="such as 'a & ~b | c'")
    one.add_argument(
        "--callable",
        metavar="MODULE:NAME",
        help="a Python function of an int whose bit i-1 is x_i; needs -n",
    )
    if request:
        one.add_argument(
            "--request",
            metavar="FILE",
            help="a replay request of the protocol, with the arguments and draws; - is stdin",
        )
    group.add_argument("-n", metavar="N", help="the number of variables, such as 100 or 2^16")
    group.add_argument(
        "--batch",
        action="store_true",
        help="the callable takes a NumPy array of rows of 0 and 1, and returns a label for each",
    )
    group.add_argument(
        "--names", type=Path, metavar="FILE", help="the names of the inputs, one on each line"
    )
    group.add_argument(
        "--output", action="append", metavar="NAME", help="only this output; may be repeated"
    )


def load(arguments: argparse.Namespace) -> "Circuit":
    """Its `notes` belong in the subcommand's result, and its names are untrusted text."""
    from dataclasses import replace

    from ..formats.circuits.lines import quoted
    from ..formats.circuits.names import with_names
    from ..reference.errors import require

    require(arguments.callable is not None or not arguments.batch, "--batch needs --callable")
    circuit = _whole(arguments)
    if arguments.names is not None:
        circuit = with_names(circuit, arguments.names)
    if arguments.output is None:
        return circuit
    names = {output.name for output in circuit.outputs}
    for name in arguments.output:
        first = quoted(circuit.outputs[0].name)
        require(name in names, f"--output: there is no {quoted(name)}; the first is {first}")
    return replace(circuit, outputs=tuple(o for o in circuit.outputs if o.name in arguments.output))


def _whole(arguments: argparse.Namespace) -> "Circuit":
    from ..formats import parse_formula, read_circuit
    from ..formats.circuits.callables import load_callable
    from ..formats.circuits.tables import parse_table
    from ..formats.fields import inside
    from ..formats.parameters import read_whole
    from ..reference.errors import InputError, require

    n = None if arguments.n is None else read_whole("-n", arguments.n)
    if arguments.file is not None:
        require(n is None, "-n does not go with a file, which has its own inputs")
        return read_circuit(arguments.file)
    if arguments.formula is not None:
        with inside("--formula"):
            return parse_formula(arguments.formula, n)
    with inside("--callable" if arguments.table is None else "--table"):
        if n is None:
            raise InputError("give the number of variables with -n")
        if arguments.batch:
            from ..formats.circuits.batches import Batched

            return load_callable(arguments.callable, n, Batched)
        if arguments.table is None:
            return load_callable(arguments.callable, n)
        return parse_table(arguments.table, n)
