"""Espresso's two-level covers. An output is the OR of the cubes that have 1 in its column."""

from collections.abc import Iterator

from ...reference.errors import InputError, require
from .circuit import Circuit, numbered, of_network
from .limits import MAX_INPUTS, MAX_OUTPUTS, require_at_most
from .lines import LineError, Place, lines, natural, quoted, require_only
from .network import Builder, Literal

_DONT_CARE = "don't-care outputs are read as 0, and as 1 where a cube also sets them"
_COUNTS = {".i": (MAX_INPUTS, "inputs"), ".o": (MAX_OUTPUTS, "outputs")}
_NAMES = {".ilb": ".i", ".ob": ".o"}
_MULTI_VALUED = {".mv", ".kiss", ".label", ".symbolic", ".symbolic-output"}


class _Reader:
    def __init__(self, text: str, place: Place) -> None:
        self.place, self.lines = place, lines(text, place)
        self.counts: dict[str, int] = {}
        self.names: dict[str, list[str]] = {}
        self.notes: list[str] = []
        self.ended = False

    def keyword(self, key: str, words: list[str]) -> None:
        require(key not in self.counts and key not in self.names, f"{key} is given twice")
        if key in (".i", ".o", ".p"):
            self.counts[key] = natural(" ".join(words), key)
            if key in _COUNTS:
                limit, what = _COUNTS[key]
                require_at_most(limit, self.counts[key], what)
        elif key in _NAMES:
            self.names[key] = self.name_list(key, words)
        elif key == ".type":
            kind = " ".join(words).lower()
            require(kind in ("f", "fd", "fr", "fdr"), ".type must be f, fd, fr or fdr")
            self.notes += [_DONT_CARE] if "r" in kind else []  # all that no cube covers
        elif key in (".phase", ".pair"):
            self.notes.append(f"{key} is advice to a minimiser, and is ignored")
        elif key in _MULTI_VALUED:
            raise InputError(f"{key}: only two-valued variables are supported")
        elif key not in (".model", ".na"):
            raise InputError(f"{quoted(key)} is not a keyword of PLA")

    def name_list(self, key: str, words: list[str]) -> list[str]:
        """The names may run over several lines."""
        counted_by, start = _NAMES[key], self.place.line
        require(counted_by in self.counts, f"{key} comes before {counted_by}")
        count = self.counts[counted_by]
        names = " ".join(words).removesuffix("\\").split()
        while len(names) < count:
            line = next(self.lines, ".")
            if line.startswith(".") or _looks_like_cube(line):
                break
            names += line.removesuffix("\\").split()
        if len(names) != count:
            raise LineError(start, f"{key} has {len(names)} names, but {counted_by} is {count}")
        return names

    def cube(self, line: str) -> tuple[str, str]:
        """A cube may run over several lines, but ends where a line does."""
        require(".i" in self.counts and ".o" in self.counts, "a cube comes before .i and .o")
        n, m, start = self.counts[".i"], self.counts[".o"], self.place.line
        rows, shapes, length = [], [], 0
        while not line.startswith("."):
            words = line.replace("|", " ").split()
            rows.append("".join(words))
            require_only("01-234~", rows[-1], "a cube")
            shapes.append(tuple(map(len, words)))
            length += len(rows[-1])
            line = next(self.lines, ".") if length < n + m else "."
        # Lines that each have the same two parts are whole cubes, of the wrong width.
        two_parts = len(shapes[0]) == 2 and len(set(shapes)) == 1
        if length != n + m or (two_parts and shapes[0] != (n, m)):
            found = " + ".join(map(str, shapes[0])) if len(shapes[0]) == 2 else length
            raise LineError(start, f"the cube has {found} characters, but .i and .o say {n} + {m}")
        cube = "".join(rows)
        require_only("01-2", cube[:n], "the inputs of a cube")
        return cube[:n], cube[n:]

    def cubes(self) -> Iterator[tuple[str, str]]:
        started = False
        for line in self.lines:
            key, *words = line.split()
            if key.lower() in (".e", ".end"):
                self.ended = True
                if next(self.lines, None):
                    self.notes.append(
                        f"the text after {key}, from line {self.place.line}, is ignored"
                    )
                return
            if key.startswith("."):
                self.keyword(key.lower(), words)
                started = True
            elif started or _looks_like_cube(line):  # otherwise a title
                yield self.cube(line)


def _looks_like_cube(line: str) -> bool:
    return not line.strip("01-234~| \t") and any(c in line for c in "01")


def read_pla(text: str) -> Circuit:
    builder, found = None, 0
    covers: dict[int, list[Literal]] = {}
    with Place() as place:
        reader = _Reader(text, place)
        for row, columns in reader.cubes():
            builder, found = builder or Builder(len(row)), found + 1
            if "-" in columns or "2" in columns:
                reader.notes.append(_DONT_CARE)
            if on := [k for k, c in enumerate(columns) if c in "14"]:
                cube = builder.cube(row, builder.inputs)
                for k in on:
                    covers.setdefault(k, []).append(cube)
        for key in _COUNTS:
            require(key in reader.counts, f"the file ends without {key}")
        if (promised := reader.counts.get(".p", found)) != found:
            mismatch = f".p promises {promised} cubes, and there are {found}"
            require(reader.ended or found > promised, f"the file is cut short: {mismatch}")
            reader.notes.append(mismatch)
        require(found > 0 or reader.ended or ".p" in reader.counts, "the file ends before any cube")
    n, m = reader.counts[".i"], reader.counts[".o"]
    builder = builder or Builder(n)
    names = reader.names.get(".ob", numbered("y", m))
    outputs = [(name, builder.any(covers.get(k, []))) for k, name in enumerate(names)]
    inputs = reader.names.get(".ilb", numbered("x", n))
    return of_network(builder.network(), inputs, outputs, reader.notes)
