"""A file of names for the inputs of a function: one on each line, in order."""

import os

from ...reference.errors import require
from .circuit import Circuit, named
from .lines import Place, decode, lines
from .reading import contents, naming


def with_names(circuit: Circuit, path: str | os.PathLike[str]) -> Circuit:
    with naming(path):
        text, n = decode(contents(os.fspath(path))), len(circuit.inputs)
        with Place() as place:
            names = list(lines(text, place, str))  # a # starts no comment
        require(len(names) == n, f"expected {n:,} names, one on each line, not {len(names):,}")
    return named(names, ((output.name, output.f) for output in circuit.outputs), circuit.notes)
