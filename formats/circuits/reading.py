"""A file, by its extension, or by its first keyword where the extension says nothing."""

import gzip
import io
import os
import re
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from ...reference.errors import InputError, require
from ..files import MAX_BYTES
from .aiger import read_ascii, read_binary
from .blif import read_blif
from .bnet import read_bnet
from .circuit import Circuit
from .foreign import describe_foreign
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
    r"(?:(?P<pla>\.(?:i|o|mv)\s)|(?P<blif>\.inputs\s|\.names\s)|"
    r"(?P<aag>aag\s)|(?P<bnet>targets *,))",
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
    require(extension in _READERS, f"unknown format; those read are {', '.join(_READERS)}")
    return _READERS[extension](text)


def contents(path: str) -> bytes:
    limit = f"larger than {MAX_BYTES >> 20} MiB"
    with open(path, "rb") as file:
        data = file.read(MAX_BYTES + 1)
    require(len(data) <= MAX_BYTES, f"the file is {limit}")
    if data.startswith(b"\x1f\x8b"):
        try:
            data = gzip.GzipFile(fileobj=io.BytesIO(data)).read(MAX_BYTES + 1)
        except (EOFError, gzip.BadGzipFile, zlib.error):
            raise InputError("the gzip data is damaged or cut short") from None
        require(len(data) <= MAX_BYTES, f"unpacked, the file is {limit}")
    return data


def _read(path: str) -> Circuit:
    data = contents(path)
    try:
        return parse_circuit(data, Path(path.lower().removesuffix(".gz")).suffix)
    except InputError:
        if foreign := describe_foreign(data, path):
            raise InputError(foreign) from None
        raise


@contextmanager
def naming(path: str | os.PathLike[str]) -> Iterator[None]:
    """An error inside becomes one line that starts with the file."""
    try:
        yield
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None
    except LineError as error:
        raise InputError(f"{path}:{error.line}: {error}") from None
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def read_circuit(path: str | os.PathLike[str]) -> Circuit:
    """A PLA, BLIF, AIGER, `.truth` or `.bnet` file, which may be gzipped."""
    with naming(path):
        return _read(os.fspath(path))
