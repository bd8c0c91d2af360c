"""Espresso's covers. The type says which of the ON-, don't-care and OFF-sets are listed."""

import re
from collections import defaultdict
from itertools import chain

from ...reference.errors import InputError, require
from ...reference.oracles import Oracle
from .circuit import Circuit, Cone, Lookup, named, numbered
from .covers import are_complements, is_table, table_of
from .limits import MAX_GATES, MAX_INPUTS, MAX_OUTPUTS, require_at_most
from .lines import (
    LineError,
    Place,
    before_comment,
    before_spaced_comment,
    lines,
    natural,
    quoted,
    require_only,
)
from .network import Builder

_COUNTS = {".i": (MAX_INPUTS, "inputs"), ".o": (MAX_OUTPUTS, "outputs")}
_NAMES = {".ilb": ".i", ".ob": ".o"}
_MULTI_VALUED = {".kiss", ".label", ".symbolic", ".symbolic-output"}
_TYPES = ("f", "fd", "fr", "fdr", "r", "dr")
_PLAIN_CUBE = re.compile(r"([-01]+)[ \t|]+([-0-4~]+)")
_MAX_TABLE_BITS = 2**31  # of all outputs together

_Cover = tuple[list[str], bool]  # rows, and whether the output is 0 on them and 1 elsewhere


class _Reader:
    def __init__(self, text: str, place: Place) -> None:
        self.place, self.lines = place, lines(text, place, self.cut)
        self.counts: dict[str, int] = {}
        self.names: dict[str, list[str]] = {}
        self.type = "fd"
        self.phases: list[tuple[int, str]] = []
        self.rows: dict[str, list[str]] = defaultdict(list)  # by their output columns
        self.notes: list[str] = []
        self.naming = self.ended = False

    def cut(self, line: str) -> str:
        """Espresso's #.phase is no comment, and nor is a # in a name."""
        if re.fullmatch(r"#\.phase\s+[01]+", line) and not self.ended:
            return f".{line}"  # as a keyword that no file can spell
        if self.naming or re.match(r"\.(ilb|ob|label)\s", line, re.IGNORECASE):
            return before_spaced_comment(line)
        return before_comment(line)

    def keyword(self, key: str, words: list[str]) -> None:
        require(key not in self.counts and key not in self.names, f"{key} is given twice")
        if key in (".i", ".o", ".p"):
            self.counts[key] = natural(" ".join(words), key)
            if key in _COUNTS:
                limit, what = _COUNTS[key]
                require_at_most(limit, self.counts[key], what)
        elif key == ".mv":
            sizes = [natural(word, "each count of .mv") for word in words]
            is_binary = len(sizes) == 3 and sizes[0] == sizes[1] + 1
            require(is_binary, ".mv: only two-valued inputs are supported, as in .mv N+1 N OUTPUTS")
            self.keyword(".i", words[1:2])
            self.keyword(".o", words[2:])
        elif key in _NAMES:
            self.names[key] = self.name_list(key, words)
        elif key == ".label" and words[:1] == [f"var={self.counts.get('.i')}"]:
            self.keyword(".ob", words[1:])  # the last variable is the outputs
        elif key == ".type":
            self.type = " ".join(words).lower()
            require(self.type in _TYPES, f".type must be one of {', '.join(_TYPES)}")
        elif key == ".#.phase":
            self.phases.append((self.place.line, words[0]))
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
        self.naming = True
        while len(names) < count:
            line = next(self.lines, ".")
            if line.startswith(".") or _looks_like_cube(line):
                break
            names += line.removesuffix("\\").split()
        self.naming = False
        if len(names) > count > 0 and "#" in names[count - 1]:  # a comment after all
            names[count - 1 :] = [before_comment(names[count - 1])]
        if len(names) != count:
            raise LineError(start, f"{key} has {len(names)} names, but {counted_by} is {count}")
        return names

    def cube(self, line: str) -> tuple[str, str]:
        """A cube may run over several lines, but ends where a line does."""
        require(".i" in self.counts and ".o" in self.counts, "a cube comes before .i and .o")
        n, m, start = self.counts[".i"], self.counts[".o"], self.place.line
        if (plain := _PLAIN_CUBE.fullmatch(line)) and (len(plain[1]), len(plain[2])) == (n, m):
            return plain[1], plain[2]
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
        return cube[:n].replace("2", "-"), cube[n:]

    def read(self) -> None:
        started = False
        for line in self.lines:
            if line.startswith("."):
                key, *words = line.split()
                if key.lower() in (".e", ".end"):
                    self.end(key)
                    break
                self.keyword(key.lower(), words)
                started = True
            elif started or _looks_like_cube(line):  # otherwise a title
                row, columns = self.cube(line)
                self.rows[columns].append(row)
        for key in _COUNTS:
            require(key in self.counts, f"the file ends without {key}")
        found = sum(map(len, self.rows.values()))
        if (promised := self.counts.get(".p", found)) != found:
            mismatch = f".p promises {promised} cubes, and there are {found}"
            require(self.ended or found > promised, f"the file is cut short: {mismatch}")
            self.notes.append(mismatch)
        require(found > 0 or self.ended or ".p" in self.counts, "the file ends before any cube")

    def end(self, key: str) -> None:
        self.ended = True
        if next(self.lines, None):
            self.notes.append(f"the text after {key}, from line {self.place.line}, is ignored")

    def inverted(self) -> set[int]:
        """Espresso copies comments, so a cover that it inverted twice has two #.phase lines."""
        m, outputs = self.counts[".o"], set[int]()
        for line, phase in self.phases:
            if len(phase) != m:
                raise LineError(line, f"#.phase has {len(phase)} digits, but .o is {m}")
            outputs ^= {k for k, digit in enumerate(phase) if digit == "0"}
        return outputs

    def marked(self, marks: str) -> dict[int, list[str]]:
        """For each output, the rows that have one of these marks in its column."""
        covers: dict[int, list[str]] = defaultdict(list)
        for columns, rows in self.rows.items():
            for mark in re.finditer(f"[{marks}]", columns):
                covers[mark.start()] += rows
        return covers


def _looks_like_cube(line: str) -> bool:
    return not line.strip("01-234~| \t") and any(c in line for c in "01")


def _covers(reader: _Reader) -> tuple[list[_Cover], list[str]]:
    """Each output's ON-set, or where that is not listed all the rest; and the notes."""
    n, m, kind, inverted = reader.counts[".i"], reader.counts[".o"], reader.type, reader.inverted()
    ones, unsure = reader.marked("14"), reader.marked("-2")
    zeros = reader.marked("03") if "r" in kind else {}
    covers, notes = [], []
    for k in range(m):
        on, off = ones.get(k, []), zeros.get(k, [])
        if k in inverted:
            on, off = off, on
        if ("r" if k in inverted else "f") in kind:
            covers.append((on, False))
        else:
            covers.append((off + (unsure[k] if k in unsure and "d" in kind else []), True))
    if inverted:
        notes.append("by #.phase, the cubes of an output marked 0 are read as of its complement")
    if "f" in kind and "r" in kind:
        if not are_complements(((ones.get(k, []), zeros.get(k, [])) for k in range(m)), n):
            notes.append(
                "don't-care outputs, if any, are read as 0, and as 1 where a cube sets them"
            )
    elif unsure and kind != "r":
        also = "" if any(is_off for _, is_off in covers) else ", and as 1 where a cube sets them"
        notes.append(f"don't-care outputs are read as 0{also}")
    return covers, notes


def _oracles(n: int, covers: list[_Cover]) -> list[Oracle]:
    distinct = dict.fromkeys(chain.from_iterable(rows for rows, _ in covers))
    if is_table(n, len(distinct)) and len(covers) << n <= _MAX_TABLE_BITS:
        everywhere = (1 << 2**n) - 1
        return [Lookup(n, table_of(rows, n) ^ everywhere * is_off) for rows, is_off in covers]
    require_at_most(MAX_GATES, 2 * (len(distinct) - n - len(covers)), "gates")  # an AND and an OR
    builder = Builder(n)
    cubes = dict(zip(distinct, builder.cubes(distinct, builder.inputs), strict=True))
    literals = [builder.any([cubes[row] for row in rows]) ^ is_off for rows, is_off in covers]
    network = builder.network()
    return [Cone(network, literal) for literal in literals]


def read_pla(text: str) -> Circuit:
    with Place() as place:
        reader = _Reader(text, place)
        reader.read()
    n, m = reader.counts[".i"], reader.counts[".o"]
    covers, notes = _covers(reader)
    outputs = zip(reader.names.get(".ob", numbered("y", m)), _oracles(n, covers), strict=True)
    return named(reader.names.get(".ilb", numbered("x", n)), outputs, reader.notes + notes)
