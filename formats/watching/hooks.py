"""What each of CPython's instructions does to values, and the hook that comes before it.

An instruction either only moves values about, or is announced to the `Watcher`. Code with one that
is not listed here, such as `await`, gets no hooks, and says so when it starts.
"""

import dis
import sys
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from types import CodeType
from typing import Any

from .assembly import JUMPS, SUBSCRIPT, Instruction, Op, assembled, handlers, instructions

Pair = tuple[Any, Any]

# These move values, test their truth, iterate over them, or call one special method of one.
_BLIND = """
    BEFORE_WITH BUILD_CONST_KEY_MAP BUILD_LIST BUILD_STRING BUILD_TUPLE CALL_INTRINSIC_1
    CALL_INTRINSIC_2 CHECK_EG_MATCH CHECK_EXC_MATCH CLEANUP_THROW COPY COPY_FREE_VARS DELETE_DEREF
    DELETE_FAST DELETE_GLOBAL DELETE_NAME DICT_MERGE DICT_UPDATE END_FOR END_SEND FOR_ITER GET_ITER
    GET_LEN IMPORT_FROM IMPORT_NAME JUMP_BACKWARD JUMP_BACKWARD_NO_INTERRUPT JUMP_FORWARD
    JUMP_IF_FALSE_OR_POP JUMP_IF_TRUE_OR_POP KW_NAMES LIST_APPEND LIST_EXTEND LIST_TO_TUPLE
    LOAD_ASSERTION_ERROR LOAD_BUILD_CLASS LOAD_CLASSDEREF LOAD_CLOSURE LOAD_COMMON_CONSTANT
    LOAD_CONST LOAD_DEREF LOAD_FAST LOAD_FAST_AND_CLEAR LOAD_FAST_BORROW
    LOAD_FAST_BORROW_LOAD_FAST_BORROW LOAD_FAST_CHECK LOAD_FAST_LOAD_FAST LOAD_FROM_DICT_OR_DEREF
    LOAD_FROM_DICT_OR_GLOBALS LOAD_GLOBAL LOAD_LOCALS LOAD_NAME LOAD_SMALL_INT LOAD_SPECIAL
    LOAD_SUPER_ATTR MAKE_CELL MAKE_FUNCTION MATCH_KEYS MATCH_MAPPING MATCH_SEQUENCE NOP NOT_TAKEN
    POP_EXCEPT POP_ITER POP_JUMP_BACKWARD_IF_FALSE POP_JUMP_BACKWARD_IF_NONE
    POP_JUMP_BACKWARD_IF_NOT_NONE POP_JUMP_BACKWARD_IF_TRUE POP_JUMP_FORWARD_IF_FALSE
    POP_JUMP_FORWARD_IF_NONE POP_JUMP_FORWARD_IF_NOT_NONE POP_JUMP_FORWARD_IF_TRUE
    POP_JUMP_IF_FALSE POP_JUMP_IF_NONE POP_JUMP_IF_NOT_NONE POP_JUMP_IF_TRUE POP_TOP PRECALL
    PREP_RERAISE_STAR PUSH_NULL RAISE_VARARGS RERAISE RESUME RETURN_CONST RETURN_GENERATOR SEND
    SETUP_ANNOTATIONS SET_FUNCTION_ATTRIBUTE STORE_DEREF STORE_FAST STORE_FAST_LOAD_FAST
    STORE_FAST_STORE_FAST STORE_GLOBAL SWAP TO_BOOL UNARY_INVERT UNARY_NEGATIVE UNARY_NOT
    UNARY_POSITIVE UNPACK_EX UNPACK_SEQUENCE WITH_EXCEPT_START
"""
BLIND = frozenset(_BLIND.split())
_CALLS = {"CALL", "CALL_KW", "CALL_FUNCTION_EX"}
_ENDS = {"RETURN_VALUE", "RETURN_CONST", "RAISE_VARARGS", "RERAISE"}
_GOES = {"JUMP_FORWARD", "JUMP_BACKWARD", "JUMP_BACKWARD_NO_INTERRUPT"}
_NULL_IS_BELOW = sys.version_info < (3, 13)  # of the two places that a callee takes on the stack
_HAS_METHOD_FLAG = sys.version_info >= (3, 12)


@dataclass(eq=False)
class Origin:
    """The last constant of watched code."""

    code: CodeType
    watcher: "Watcher"


def origin(code: CodeType) -> Origin | None:
    last = code.co_consts[-1] if code.co_consts else None
    return last if type(last) is Origin else None


class Watcher:
    """Each hook gets operands in the order of the stack, and returns those to go on with."""

    def call(self, callee: Any) -> Any:
        return callee

    def operator(self, symbol: str, operands: Pair) -> Pair:
        return operands

    def identity(self, operands: Pair) -> Pair:
        return operands

    def member(self, item_and_container: Pair) -> Pair:
        return item_and_container

    def item(self, container_and_key: Pair) -> Pair:
        return container_and_key

    def store(self, value_and_owner: Pair) -> Pair:
        """As an attribute or an item."""
        return value_and_owner

    def attribute(self, name: str, owner: Any) -> Any:
        return owner

    def subject(self, value: Any) -> Any:
        """Of a class pattern."""
        return value

    def read(self, use: str, value: Any) -> Any:
        """It is hashed, formatted, or otherwise read by the interpreter itself."""
        return value

    def result(self, of: Origin, value: Any) -> Any:
        """It is returned, yielded, or yielded from."""
        return value

    def caught(self, error: BaseException) -> BaseException:
        """It has reached an `except`, a `finally` or the end of a `with`."""
        return error

    def unknown(self, name: str, _: None) -> None:
        """Code starts that has this instruction, which is not listed."""


class _Hook(partial[Any]):
    """`hook[value]` calls it. Unlike a call, that is the same instructions in each version."""

    __getitem__ = partial.__call__


def _effect(step: Instruction, jump: bool = False) -> int:
    arg = None if step.value is None and not step.text else step.arg
    return dis.stack_effect(dis.opmap[step.name], arg, jump=jump)


def _is_method(step: Instruction) -> bool:
    flagged = _HAS_METHOD_FLAG and step.name in ("LOAD_ATTR", "LOAD_SUPER_ATTR") and step.arg & 1
    return step.name == "LOAD_METHOD" or bool(flagged)


def _nulls(code: CodeType, steps: list[Instruction]) -> dict[int, set[int]]:
    """Up to Python 3.12: before each instruction, the places from the top that hold a NULL."""
    index = {step.start: k for k, step in enumerate(steps)}
    found: dict[int, set[int]] = {}
    starts = [0, *(index[entry.target] for entry in handlers(code))]
    waiting: list[tuple[int, set[int]]] = [(k, set()) for k in reversed(starts)]
    while waiting:
        k, nulls = waiting.pop()
        if k in found or k == len(steps):
            continue
        found[k], step = nulls, steps[k]
        ways = [(index[step.value], True)] if dis.opmap[step.name] in JUMPS else []
        for later, jump in ways + [(k + 1, False)] * (step.name not in _ENDS | _GOES):
            after = {place + _effect(step, jump) for place in nulls}
            if step.name in _CALLS:
                after.discard(1)
            elif step.name == "PUSH_NULL":
                after.add(1)
            elif _is_method(step) or (step.name == "LOAD_GLOBAL" and step.arg & 1):
                after.add(2)
            waiting.append((later, after))
    return found


class _Rewriting:
    def __init__(self, code: CodeType, watcher: Watcher) -> None:
        self.watcher, self.origin = watcher, Origin(code, watcher)
        self.steps = list(instructions(code))
        self.nulls = _nulls(code, self.steps) if _NULL_IS_BELOW else {}
        self.constants: list[object] = [
            watched(each, watcher) if isinstance(each, CodeType) else each
            for each in code.co_consts
        ] or [None]

    def _constant(self, value: object) -> Op:
        self.constants.append(value)
        return Op("LOAD_CONST", len(self.constants) - 1)

    def _one(self, place: int, hook: Callable[..., Any], *details: object) -> list[Op]:
        """Pass the operand at this place from the top through the hook."""
        swap = [Op("SWAP", place)] * (place > 1)
        return [*swap, self._constant(_Hook(hook, *details)), Op("SWAP", 2), SUBSCRIPT, *swap]

    def _two(self, hook: Callable[..., Any], *details: object) -> list[Op]:
        back = [Op("UNPACK_SEQUENCE", 2), Op("SWAP", 2)]
        return [Op("BUILD_TUPLE", 2), *self._one(1, hook, *details), *back]

    def _read(self, use: str, *places: int) -> list[Op]:
        return [op for place in places for op in self._one(place, self.watcher.read, use)]

    def _store(self, owner: int) -> list[Op]:
        """The value lies right below its owner."""
        places = {1: (), 2: (3, 2), 3: (3, 2, 4, 2)}[owner]
        lift = [Op("SWAP", place) for place in places]
        return [*lift, *self._two(self.watcher.store), *reversed(lift)]

    def _call(self, k: int) -> list[Op]:
        """Nothing may come between the instructions that make up one call."""
        parts = ("KW_NAMES", "PRECALL")
        if k and self.steps[k - 1].name in parts:
            return []
        last = k
        while self.steps[last].name in parts:
            last += 1
        if self.steps[last].name not in _CALLS or (_NULL_IS_BELOW and k not in self.nulls):
            return []
        place = 1 - sum(map(_effect, self.steps[k : last + 1]))
        return self._one(place - (place in self.nulls.get(k, ())), self.watcher.call)

    def _before(self, k: int, step: Instruction) -> list[Op] | None:
        watcher, operands = self.watcher, range(1, 2 - _effect(step))
        match step.name:
            case "KW_NAMES" | "PRECALL" | "CALL" | "CALL_KW" | "CALL_FUNCTION_EX":
                return self._call(k)
            case "BINARY_SUBSCR" | "BINARY_OP" if step.text in ("", "[]"):
                return self._two(watcher.item)
            case "BINARY_OP" | "COMPARE_OP":
                return self._two(watcher.operator, step.text.removeprefix("bool(").rstrip(")"))
            case "IS_OP":
                return self._two(watcher.identity)
            case "CONTAINS_OP":
                return self._two(watcher.member)
            case "LOAD_ATTR" | "LOAD_METHOD" | "DELETE_ATTR":
                return self._one(1, watcher.attribute, step.value)
            case "STORE_ATTR":
                return self._store(1)
            case "STORE_SUBSCR":
                return self._read("a key", 1) + self._store(2)
            case "STORE_SLICE":
                return self._read("a slice", 1, 2) + self._store(3)
            case "BINARY_SLICE" | "BUILD_SLICE":
                return self._read("a slice", *(operands if step.arg else (1, 2)))
            case "DELETE_SUBSCR" | "SET_ADD" | "SET_UPDATE":
                return self._read("a key", 1)
            case "MAP_ADD":
                return self._read("a key", 2)
            case "BUILD_MAP" | "BUILD_SET":
                return self._read("a key", *(operands[1::2] if "MAP" in step.name else operands))
            case "FORMAT_VALUE" | "FORMAT_SIMPLE" | "FORMAT_WITH_SPEC" | "CONVERT_VALUE":
                return self._read("formatting", *operands)
            case "STORE_NAME":
                return self._read("a class body", 1)
            case "MATCH_CLASS":
                return self._one(3, watcher.subject)
            case "YIELD_VALUE" if self.steps[k - 1].name == "SEND":  # part of a `yield from`
                return []
            case "RETURN_VALUE" | "YIELD_VALUE" | "GET_YIELD_FROM_ITER":
                return self._one(1, watcher.result, self.origin)
            case "GET_ITER" if step.arg:  # that of a `yield from`
                return self._one(1, watcher.result, self.origin)
            case name if name in BLIND or name == "PUSH_EXC_INFO":
                return []
        return None

    def _itself(self, step: Instruction) -> list[Op]:
        if _is_method(step):  # bind it, so that the hook of its call sees the owner
            name = "LOAD_ATTR" if step.name == "LOAD_METHOD" else step.name
            load = Op(name, step.arg - _HAS_METHOD_FLAG)
            return [load, Op("PUSH_NULL"), *[Op("SWAP", 2)] * _NULL_IS_BELOW]
        after = self._one(1, self.watcher.caught) if step.name == "PUSH_EXC_INFO" else []
        return [Op(step.name, step.arg), *after]

    def _without_hooks(self, name: str) -> list[tuple[Instruction, list[Op]]]:
        groups = [(step, [Op(step.name, step.arg)]) for step in self.steps]
        first = next(ops for step, ops in groups if step.name == "RESUME")
        first += [self._constant(None), *self._one(1, self.watcher.unknown, name), Op("POP_TOP")]
        return groups

    def code(self) -> CodeType:
        groups = []
        for k, step in enumerate(self.steps):
            if (before := self._before(k, step)) is None:
                groups = self._without_hooks(step.name)
                break
            if step.name == "PUSH_EXC_INFO":  # it has no line of its own
                step = step._replace(line=self.steps[k + 1].line)
            groups.append((step, before + self._itself(step)))
        return assembled(self.origin.code, groups, [*self.constants, self.origin])


def watched(code: CodeType, watcher: Watcher) -> CodeType:
    """The same code, with the watcher's hooks in it and in the functions that it defines."""
    return _Rewriting(code, watcher).code()
