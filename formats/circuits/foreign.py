"""Formats that are not read here: their names, and how to convert them."""

import re
from pathlib import PurePath
from typing import NamedTuple


class _Foreign(NamedTuple):
    name: str
    extensions: str
    mark: bytes  # a pattern that gives the format away under any name
    advice: str  # with {} for the file


_ABC = "convert it with ABC: berkeley-abc -c 'read_%s {}; strash; write_blif converted.blif'"
_YOSYS = (
    "convert it with Yosys: "
    "yosys -p 'read_verilog -sv {}; synth -flatten -auto-top; write_blif converted.blif'"
)
_LIBERTY = (
    "convert a cell without state with Yosys: yosys -p "
    "'read_liberty -ignore_miss_func {}; synth -top CELL; write_blif converted.blif'"
)
_AEON = (
    "convert it with biodivine-aeon: python -c 'import biodivine_aeon as a; "
    'print(a.BooleanNetwork.from_%s(open("{}").read()).to_bnet())\' > converted.bnet'
)
_PYEDA = (
    "pyeda prints it for --formula: python -c 'from pyeda.inter import *; "
    'print(ast2expr(parse_cnf(open("{}").read())))\''
)
_FORMATS = [
    _Foreign(
        "an archive, or packed other than by one gzip",
        ".zip .bz2 .xz .zst .tar .tgz",
        rb"\A(?:PK\x03\x04|BZh[1-9]|\xfd7zXZ|\x28\xb5\x2f\xfd|\x1f\x8b|(?s:.{257})ustar)",
        "unpack it first",
    ),
    _Foreign("SBML", ".sbml", rb"<sbml[\s>]", _AEON % "sbml"),
    _Foreign("ISCAS bench", ".bench", rb"^INPUT ?\(", _ABC % "bench"),
    _Foreign("an EQN file of equations", ".eqn", rb"^INORDER ?=", _ABC % "eqn"),
    _Foreign("DIMACS CNF", ".cnf .dimacs", rb"^p +cnf +[0-9]", _PYEDA),
    _Foreign("Verilog", ".v .sv", rb"^[ \t]*module +\S+ *[(;#]", _YOSYS),
    _Foreign("a Liberty library", ".lib .liberty", rb"^[ \t]*library\s*\(.*\)\s*\{", _LIBERTY),
    _Foreign("an AEON model", ".aeon", rb"^(?:\$\w+ ?:|\w+ -[>|?]\?? \w+\r?$)", _AEON % "aeon"),
]


def describe_foreign(data: bytes, path: str) -> str | None:
    """What the file is and what to do with it, if it is of a format that is known but not read."""
    extension = PurePath(path.lower().removesuffix(".gz")).suffix
    marked = (form for form in _FORMATS if re.search(form.mark, data[:65536], re.MULTILINE))
    so_named = (form for form in _FORMATS if extension in form.extensions.split())
    if not (form := next(marked, None) or next(so_named, None)):
        return None
    # A name goes into a command only if no shell or tool can take it for anything else.
    is_plain = re.fullmatch(r"[\w/.][\w/.-]*", path) and not path.lower().endswith(".gz")
    file = path if is_plain else f"FILE{form.extensions.split()[0]}"
    return f"this is {form.name}, which is not read; {form.advice.format(file)}"
