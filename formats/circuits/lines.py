"""The one place where bytes become text, and errors that know their line."""

import io
import json
import re
from collections.abc import Callable, Iterator
from types import TracebackType

from ...reference.errors import InputError

_NOT_TEXT = re.compile("[\0\udc80-\udcff\ufffd]")


class LineError(InputError):
    def __init__(self, line: int, cause: str) -> None:
        super().__init__(cause)
        self.line = line


class Place:
    """Inside `with`, an error that has no line gets the one last stored in `line`."""

    def __init__(self, line: int = 1) -> None:
        self.line = line

    def __enter__(self) -> "Place":
        return self

    def __exit__(self, _: object, error: BaseException | None, __: TracebackType | None) -> None:
        if isinstance(error, InputError) and not isinstance(error, LineError):
            raise LineError(self.line, str(error)) from None


def quoted(text: str) -> str:
    """A user's text, short and harmless enough for a message."""
    return repr(text if len(text) <= 40 else f"{text[:39]}…")


def decode(data: bytes, encoding: str | None = None) -> str:
    """UTF-8, UTF-16 or UTF-32. Other bytes are kept for `require_text`: comments may hold them."""
    encoding = encoding or json.detect_encoding(data)
    text = data.decode(encoding, "surrogateescape" if "8" in encoding else "replace")
    return text.replace("\ufeff", "").removesuffix("\x1a")  # the end-of-file mark of DOS


def require_text(line: str) -> None:
    if _NOT_TEXT.search(line):
        raise InputError("this is not UTF-8 or UTF-16 text; save the file as UTF-8")


def raw_lines(text: str) -> Iterator[tuple[int, str]]:
    """The lines that are not blank, trimmed and numbered. They may end in LF, CRLF or CR."""
    for number, line in enumerate(io.StringIO(text, newline=None), 1):
        if line := line.strip():
            yield number, line


def before_comment(line: str) -> str:
    return line.partition("#")[0].rstrip()


def before_spaced_comment(line: str) -> str:
    """For lines of names, where the # of an active-low CS# starts no comment."""
    return re.split(r"(?<!\S)#", line, maxsplit=1)[0].rstrip()


def lines(text: str, place: Place, cut: Callable[[str], str] = before_comment) -> Iterator[str]:
    """What is left of the lines when `cut` has taken their comments. `place` follows them."""
    for number, line in raw_lines(text):
        if line := cut(line) if "#" in line else line:
            place.line = number
            require_text(line)
            yield line


def natural(word: str, what: str) -> int:
    if not (word.isascii() and word.isdigit() and len(word) <= 18):
        raise InputError(f"{what} must be a whole number of at most 18 digits, not {quoted(word)}")
    return int(word)


def require_only(allowed: str, text: str, what: str) -> None:
    if rest := text.lstrip(allowed):
        raise InputError(f"{what} may hold only {' '.join(allowed)}, not {quoted(rest[0])}")
