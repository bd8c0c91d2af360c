"""The flat, combinational part of the Berkeley Logic Interchange Format."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from ...reference.errors import InputError, require
from .circuit import Circuit, of_network
from .limits import MAX_GATES, MAX_INPUTS, MAX_OUTPUTS, require_at_most
from .lines import LineError, Place, lines, quoted, require_only
from .network import Builder
from .ordering import operands_first

_SEQUENTIAL = {".latch", ".mlatch", ".start_kiss"}
_NOT_FLAT = {".subckt", ".gate", ".search", ".blackbox"}
# Timing and annotations, none of which bears on the function.
_IGNORED = {
    *(".area", ".delay", ".wire", ".wire_load_slope", ".clock", ".cycle", ".clock_event"),
    *(".input_arrival", ".output_required", ".input_drive", ".output_load", ".max_input_load"),
    *(".attr", ".attrib", ".cname", ".param"),
}


@dataclass
class _Cover:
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


@dataclass
class _Model:
    inputs: dict[str, int] = field(default_factory=dict)  # each with its line
    outputs: list[tuple[str, int]] = field(default_factory=list)
    covers: dict[str, _Cover] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)

    def require_new(self, name: str) -> None:
        if name in self.inputs or name in self.covers:
            first = self.inputs.get(name) or self.covers[name].line
            raise InputError(f"{quoted(name)} is already defined, on line {first}")

    def declare(self, key: str, names: list[str], line: int) -> _Cover | None:
        """The cover that the next rows belong to, if this starts one."""
        if key == ".names":
            require(len(names) > 0, ".names needs a name")
            self.require_new(names[-1])
            require_at_most(MAX_GATES, len(self.covers) + 1, "gates")
            return self.covers.setdefault(names[-1], _Cover(line, names[:-1]))
        if key == ".inputs":
            require_at_most(MAX_INPUTS, len(self.inputs) + len(names), "inputs")
            for name in names:
                self.require_new(name)
                self.inputs[name] = line
        elif key == ".outputs":
            require_at_most(MAX_OUTPUTS, len(self.outputs) + len(names), "outputs")
            self.outputs += [(name, line) for name in names]
        elif key in _SEQUENTIAL:
            raise InputError(f"{key}: a circuit with a latch is not a Boolean function")
        elif key in _NOT_FLAT:
            raise InputError(f"{key} is not supported; flatten the circuit to .names first")
        elif key != ".model" and key.replace(".default_", ".") not in _IGNORED:
            raise InputError(f"{quoted(key)} is not a keyword of BLIF")
        return None


def _statements(text: str, place: Place) -> Iterator[list[str]]:
    """The words of each line, with the lines that a backslash joins to it."""
    words: list[str] = []
    start = None
    for line in lines(text, place):
        if start and line.split()[0].lower() in (".inputs", ".outputs", ".names", ".end"):
            raise LineError(start, "a backslash continues this line into the next keyword")
        start = start or place.line
        words += line.removesuffix("\\").split()
        if not line.endswith("\\"):
            place.line = start
            yield words
            words, start = [], None
    require(start is None, "the file is cut short after a backslash")


def _first_model(text: str) -> _Model:
    model, cover = _Model(), None
    with Place() as place:
        statements = _statements(text, place)
        for words in statements:
            key = words[0].lower()
            if key == ".exdc":
                model.notes.append("the don't-care network (.exdc) is ignored")
                break
            begun = model.inputs or model.outputs or model.covers
            if key == ".end" or (key == ".model" and begun):
                if key == ".model" or next(statements, None):
                    model.notes.append(f"only the first model is read, not line {place.line} on")
                break
            if key.startswith("."):
                cover = model.declare(key, words[1:], place.line)
            elif cover:
                cover.add(words)
            else:
                raise InputError(f"expected a keyword, not {quoted(words[0])}")
        else:
            require(not cover or bool(cover.rows or not cover.operands), "the file is cut short")
            model.notes.append("there is no .end, so the file may be cut short")
    return model


def read_blif(text: str) -> Circuit:
    model = _first_model(text)
    builder = Builder(len(model.inputs))
    literals = dict(zip(model.inputs, builder.inputs, strict=True))
    gates = {name: (cover.line, cover.operands) for name, cover in model.covers.items()}
    for name in operands_first(gates, model.inputs, quoted):
        cover = model.covers[name]
        operands = [literals[operand] for operand in cover.operands]
        with Place(cover.line):
            literals[name] = builder.cover(cover.rows, operands) ^ (cover.value == "0")
    for name, line in model.outputs:
        if name not in literals:
            raise LineError(line, f"the output {quoted(name)} is never defined")
    outputs = [(name, literals[name]) for name, _ in model.outputs]
    return of_network(builder.network(), model.inputs, outputs, model.notes)
