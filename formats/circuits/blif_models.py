"""The text of the Berkeley Logic Interchange Format, as a list of models."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from ...reference.errors import InputError, require
from .limits import MAX_GATES, MAX_INPUTS, MAX_OUTPUTS, require_at_most
from .lines import (
    LineError,
    Place,
    before_comment,
    before_spaced_comment,
    lines,
    quoted,
    require_only,
)

_SEQUENTIAL = {".latch", ".mlatch", ".start_kiss"}
_ELSEWHERE = {".gate", ".search", ".blackbox"}
# Timing and annotations, none of which bears on the function.
_IGNORED = {
    *(".area", ".delay", ".wire", ".wire_load_slope", ".clock", ".cycle", ".clock_event"),
    *(".input_arrival", ".output_required", ".input_drive", ".output_load", ".max_input_load"),
    *(".attr", ".attrib", ".cname", ".param"),
}


@dataclass
class Cover:
    line: int
    operands: list[str]
    rows: list[str] = field(default_factory=list)
    value: str = "1"  # on the rows; elsewhere the gate has the other value

    def add(self, words: list[str]) -> None:
        row, value = "".join(words[:-1]), words[-1]
        width = len(self.operands)
        if len(row) != width or value not in ("0", "1"):
            expected = f"a column for each of {width} inputs, a space, and 0 or 1"
            raise InputError(f"expected {expected}, not {quoted(' '.join(words))}")
        require_only("01-", row, "a row")
        require(not self.rows or value == self.value, "a cover mixes rows for 0 with rows for 1")
        self.rows.append(row)
        self.value = value


class Instance(NamedTuple):
    line: int
    model: str
    ports: dict[str, str]  # the model's own name for each, and the net that it is tied to


@dataclass
class Model:
    name: str = ""
    inputs: dict[str, int] = field(default_factory=dict)  # each with its line
    outputs: list[tuple[str, int]] = field(default_factory=list)
    covers: dict[str, Cover] = field(default_factory=dict)
    instances: list[Instance] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    error: LineError | None = None  # which matters only if the model is used

    def require_new(self, name: str) -> None:
        if name in self.inputs or name in self.covers:
            first = self.inputs.get(name) or self.covers[name].line
            raise InputError(f"{quoted(name)} is already defined, on line {first}")

    def declare(self, key: str, names: list[str], line: int) -> Cover | None:
        """The cover that the next rows belong to, if this starts one."""
        if key == ".names":
            require(len(names) > 0, ".names needs a name")
            self.require_new(names[-1])
            require_at_most(MAX_GATES, len(self.covers) + 1, "gates")
            return self.covers.setdefault(names[-1], Cover(line, names[:-1]))
        if key in (".conn", ".barbuf"):
            require(len(names) == 2, f"{key} takes two names")
            self.require_new(names[1])
            self.covers[names[1]] = Cover(line, names[:1], ["1"])
        elif key == ".subckt":
            self.instances.append(_instance(names, line))
        elif key == ".inputs":
            require_at_most(MAX_INPUTS, len(self.inputs) + len(names), "inputs")
            for name in names:
                self.require_new(name)
                self.inputs[name] = line
        elif key == ".outputs":
            require_at_most(MAX_OUTPUTS, len(self.outputs) + len(names), "outputs")
            self.outputs += [(name, line) for name in names]
        elif key in _SEQUENTIAL:
            raise InputError(f"{key}: a circuit with a latch is not a Boolean function")
        elif key in _ELSEWHERE:
            raise InputError(
                f"{key} needs logic from outside the file; write the circuit with .names"
            )
        elif key.replace(".default_", ".") not in _IGNORED:
            raise InputError(f"{quoted(key)} is not a keyword of BLIF")
        return None


def _instance(words: list[str], line: int) -> Instance:
    require(len(words) > 0, ".subckt needs the name of a model")
    ports: dict[str, str] = {}
    for word in words[1:]:
        port, _, net = word.partition("=")
        require(port != "" and net != "", f"expected port=net, not {quoted(word)}")
        require(port not in ports, f"the port {quoted(port)} is given twice")
        ports[port] = net
    return Instance(line, words[0], ports)


def _has_hash_in_names(text: str) -> bool:
    """BLIF starts a comment at any #, yet ABC writes a name such as CS# as it is."""

    def hashed(keywords: str) -> set[str]:
        found = re.findall(rf"\.(?:{keywords})\s([^\r\n]*)", text)
        kept = (before_spaced_comment(line) for line in found if "#" in line)
        return {word for line in kept for word in line.split() if "#" in word}

    ports = hashed("inputs|outputs")
    return bool(ports and ports & hashed("names"))


def _statements(text: str, place: Place) -> Iterator[list[str]]:
    """The words of each line, with the lines that a backslash joins to it."""
    words: list[str] = []
    start = None
    cut = before_spaced_comment if _has_hash_in_names(text) else before_comment
    for line in lines(text, place, cut):
        if start and line.split()[0].lower() in (".inputs", ".outputs", ".names", ".end"):
            raise LineError(start, "a backslash continues this line into the next keyword")
        start = start or place.line
        words += line.removesuffix("\\").split()
        if not line.endswith("\\"):
            place.line = start
            yield words
            words, start = [], None
    require(start is None, "the file is cut short after a backslash")


def read_models(text: str) -> tuple[list[Model], list[str]]:
    """The models, and the notes on the whole file."""
    model, cover, notes = Model(), None, list[str]()
    models, skipping, ended = [model], False, False
    is_alone = len(re.findall(r"(?i)\.model\b", text)) < 2
    with Place() as place:
        for words in _statements(text, place):
            key = words[0].lower()
            if key == ".model":
                if ended or skipping or model.inputs or model.outputs or model.covers:
                    models.append(model := Model())
                model.name, cover, skipping, ended = " ".join(words[1:]), None, False, False
            elif ended:
                notes = notes or [f"the text after .end, from line {place.line}, is ignored"]
            elif key == ".end":
                ended = True
            elif key == ".exdc":
                model.notes.append("the don't-care network (.exdc) is ignored")
                skipping = True
            elif not skipping:
                try:
                    if key.startswith("."):
                        cover = model.declare(key, words[1:], place.line)
                    elif cover:
                        cover.add(words)
                    else:
                        raise InputError(f"expected a keyword, not {quoted(words[0])}")
                except InputError as error:
                    if is_alone:
                        raise
                    model.error = model.error or LineError(place.line, str(error))
        if not (ended or skipping or model.error):
            require(not cover or bool(cover.rows or not cover.operands), "the file is cut short")
            notes.append("there is no .end, so the file may be cut short")
    return models, notes
