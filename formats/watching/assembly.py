"""Put further instructions into a code object, and keep its jumps, handlers and lines right."""

import dis
import sys
from collections.abc import Iterator, Sequence
from itertools import pairwise
from types import CodeType
from typing import Any, NamedTuple

IS_SUPPORTED = sys.implementation.name == "cpython" and sys.version_info < (3, 16)
JUMPS = frozenset(dis.hasjrel)
_ROOM = 4  # on the stack, for what is put in


class Op(NamedTuple):
    name: str
    arg: int = 0


class Instruction(NamedTuple):
    """`start` is the offset of its first EXTENDED_ARG, where jumps land."""

    start: int
    name: str
    arg: int
    value: Any
    text: str
    line: int | None


def instructions(code: CodeType) -> Iterator[Instruction]:
    start = None
    for found in dis.get_instructions(code):
        start = found.offset if start is None else start
        if found.opname != "EXTENDED_ARG":
            line = found.positions.lineno if found.positions else None
            yield Instruction(
                start, found.opname, found.arg or 0, found.argval, found.argrepr, line
            )
            start = None


def handlers(code: CodeType) -> list[Any]:
    return list(dis.Bytecode(code).exception_entries)  # type: ignore[attr-defined]


def _sizes(code: CodeType) -> dict[str, int]:
    """The bytes that each instruction takes, with its inline caches."""
    found = [(each.opname, each.offset) for each in dis.get_instructions(code)]
    return {name: b - a for (name, a), (_, b) in pairwise([*found, ("", len(code.co_code))])}


_SAMPLE = compile("a, b = c.d[e]", "", "exec")
_SAMPLE_SIZES = _sizes(_SAMPLE)
SUBSCRIPT = next(Op(i.name, i.arg) for i in instructions(_SAMPLE) if i.name.startswith("BINARY"))


def _encoded(op: Op, size: int) -> bytes:
    """A jump always has three bytes of argument, so that its length is known beforehand."""
    code = dis.opmap[op.name]
    *high, low = op.arg.to_bytes(3 if code in JUMPS else (op.arg.bit_length() + 7) // 8 or 1)
    prefix = b"".join(bytes([dis.EXTENDED_ARG, part]) for part in high)
    return prefix + bytes([code, low]).ljust(size, b"\0")


def _digits(number: int) -> list[int]:
    """In base 64, the least first."""
    return [number >> shift & 63 for shift in range(0, number.bit_length() or 1, 6)]


def _varint(digits: Sequence[int]) -> bytearray:
    return bytearray([*(digit | 64 for digit in digits[:-1]), digits[-1]])


def _line_table(line: int, spans: list[tuple[int | None, int]]) -> bytes:
    """From pairs of a line and a number of bytes, in the format of CPython's locations.md."""
    table = bytearray()
    for own, size in spans:
        for left in range(size // 2, 0, -8):
            table.append(128 | (15 if own is None else 13) << 3 | min(left, 8) - 1)
            if own is not None:
                table += _varint(_digits(abs(own - line) << 1 | (own < line)))
                line = own
    return bytes(table)


def _exception_table(code: CodeType, moved: dict[int, int]) -> bytes:
    table = bytearray()
    for entry in handlers(code):
        first = len(table)
        start, end, target = (moved[old] // 2 for old in (entry.start, entry.end, entry.target))
        for number in (start, end - start, target, entry.depth << 1 | entry.lasti):
            table += _varint(_digits(number)[::-1])
        table[first] |= 128
    return bytes(table)


def assembled(
    code: CodeType, groups: list[tuple[Instruction, list[Op]]], constants: list[object]
) -> CodeType:
    """With each instruction replaced by its group. A jump must be the last of its group."""
    sizes = _SAMPLE_SIZES | _sizes(code)

    def encoded(ops: list[Op]) -> bytes:
        return b"".join(_encoded(op, sizes.get(op.name, 2)) for op in ops)

    moved, spans, end = {}, [], 0
    for old, ops in groups:
        moved[old.start] = end
        spans.append((old.line, size := len(encoded(ops))))
        end += size
    moved[len(code.co_code)] = end

    body = bytearray()
    for (old, ops), (_, size) in zip(groups, spans, strict=True):
        if dis.opmap[old.name] in JUMPS:
            ops = [*ops[:-1], Op(old.name, abs(moved[old.value] - len(body) - size) // 2)]
        body += encoded(ops)
    return code.replace(
        co_code=bytes(body),
        co_consts=tuple(constants),
        co_stacksize=code.co_stacksize + _ROOM,
        co_linetable=_line_table(code.co_firstlineno, spans),
        co_exceptiontable=_exception_table(code, moved),
    )
