"""A file, by its extension, or by its first keyword where the extension says nothing."""

import os
import re
from collections.abc import Callable
from pathlib import Path

from ...reference.errors import InputError, require
from ..files import MAX_BYTES
from .aiger import read_ascii, read_binary
from .blif import read_blif
from .bnet import read_bnet
from .circuit import Circuit
from .lines import LineError, decode
from .pla import read_pla
from .tables import read_truth

_READERS: dict[str, Callable[[str], Circuit]] = {
    ".pla": read_pla,
    ".blif": read_blif,
    ".aag": read_ascii,
    ".aig": read_ascii,  # a binary one is known by its first bytes
    ".truth": read_truth,
    ".bnet": read_bnet,
}
_KEYWORD = re.compile(
    r"(?:^|[\r\n])[ \t]*"
    r"(?:(?P<pla>\.[io]\s)|(?P<blif>\.inputs\s|\.names\s)|(?P<aag>aag\s)|(?P<bnet>targets *,))",
    re.IGNORECASE,
)


def parse_circuit(data: bytes, extension: str) -> Circuit:
    if re.match(rb"aig [0-9]", data):
        return read_binary(data)
    text = decode(data)
    require(text.strip() != "", "the file is empty")
    require(not re.match(r"\s*aig( [0-9]+){5}", text), "binary AIGER that was saved as text")
    if extension not in _READERS and (found := _KEYWORD.search(text)):
        extension = f".{found.lastgroup}"
    require(extension in _READERS, f"unknown format; the name must end in {', '.join(_READERS)}")
    return _READERS[extension](text)


def read_circuit(path: str | os.PathLike[str]) -> Circuit:
    """A PLA, BLIF, AIGER, `.truth` or `.bnet` file."""
    try:
        with open(path, "rb") as file:
            data = file.read(MAX_BYTES + 1)
        require(len(data) <= MAX_BYTES, f"the file is larger than {MAX_BYTES >> 20} MiB")
        return parse_circuit(data, Path(path).suffix.lower())
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None
    except LineError as error:
        raise InputError(f"{path}:{error.line}: {error}") from None
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
