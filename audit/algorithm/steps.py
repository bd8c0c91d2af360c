"""One function as numbered lines, with those that a repair changes marked."""

import ast
import inspect
import linecache
import re
from collections.abc import Iterator, Sequence
from functools import cache
from types import FunctionType
from typing import NamedTuple

from ...proofs.coq.record import LINK
from ...proofs.coq.translator import Refused
from ...reference import ALL_REPAIRS, Repair
from ..show.entry import link
from .expressions import Writer, title
from .notation import TITLES, UNDERSTOOD
from .simplify import simplified

_NUMBER = re.compile(r"# (?:lines? |(?=\d+ and \d))(\d+(?:\(\w\))?(?: (?:and|to) \d+)?)")


class Line(NamedTuple):
    number: str
    depth: int
    text: str


class _Steps(Writer):
    def __init__(self, function: FunctionType) -> None:
        super().__init__(function.__name__, function.__globals__)
        self.function, self.place = function, function.__code__.co_firstlineno

    def number(self, step: ast.stmt) -> str:
        """From a comment at the end of the step's first line, or alone on the line above."""
        file = self.function.__code__.co_filename
        above, own = (linecache.getline(file, step.lineno - k) for k in (1, 0))
        found = _NUMBER.search(own) or _NUMBER.match(above.strip())
        return found[1].replace(" and", ",").replace(" to ", "–") if found else ""

    def block(self, steps: Sequence[ast.stmt], depth: int) -> Iterator[Line]:
        for step in steps:
            self.place = step.lineno
            yield from self.step(step, Line(self.number(step), depth, ""))

    def step(self, step: ast.stmt, line: Line) -> Iterator[Line]:
        written = self.by_table(step)
        match step:
            case ast.Assign([name], value) if self.is_same(name, value):
                pass
            case _ if written:
                yield line._replace(text=written.text)
                if isinstance(step, ast.For | ast.While):
                    yield from self.block(step.body, line.depth + 1)
            case ast.If(ast.NamedExpr(name, value), yes, no):
                yield from self.step(ast.Assign([name], value), line)
                test = ast.Compare(name, [ast.IsNot()], [ast.Constant(None)])
                yield from self.step(ast.If(test, yes, no), line)
            case ast.If(test, yes, no):
                yield from self.branch(f"if {self.condition(test).text}", yes, line)
                yield from self.branch("otherwise", no, line) if no else ()
            case _:
                raise LookupError(f"`{ast.unparse(step).splitlines()[0]}`")

    def is_same(self, name: ast.expr, value: ast.expr) -> bool:
        """Such as `s, t, h, ell = guess`, when the guess is written (s, t, h, ℓ)."""
        return isinstance(name, ast.Tuple) and self.text(name) == self.text(value)

    def branch(self, head: str, steps: Sequence[ast.stmt], line: Line) -> list[Line]:
        """One plain step goes on the line of its condition."""
        body = list(self.block(steps, line.depth + 1)) or [line._replace(text="do nothing")]
        if (
            len(body) == 1
            and body[0].number in ("", line.number)
            and " if " not in f" {body[0].text}"
        ):
            return [line._replace(text=f"{head}, {body[0].text}")]
        return [line._replace(text=f"{head}:"), *body]

    def require_distinct_letters(self, tree: ast.FunctionDef) -> None:
        owners: dict[str, str] = {}
        nodes = [
            x
            for x in ast.walk(tree)
            if isinstance(x, ast.Assign) and self.is_same(x.targets[0], x.value)
        ]
        parts = {x for node in nodes for x in ast.walk(node)}
        for node in (x for x in ast.walk(tree) if x not in parts):
            match node:
                case ast.Name(name, ast.Store()) | ast.arg(name) if (
                    name in self.letters or not name[1:]
                ):
                    self.place = node.lineno
                    for letter in self.letter(name).text.strip("()").split(", "):
                        if owners.setdefault(letter, name) != name:
                            raise LookupError(f"{name}, since {owners[letter]} is {letter} too,")


@cache
def _lines(function: FunctionType, repairs: Repair, spread: bool) -> list[Line]:
    """The first is the heading."""
    tree, writer = simplified(function, repairs, spread), _Steps(function)
    try:
        names = (x for x in inspect.signature(function).parameters if x not in UNDERSTOOD)
        head = f"{title(function.__name__)}({', '.join(writer.letter(x).text for x in names)}):"
        lines = [Line("", 0, head), *writer.block(tree.body, 1)]
        writer.require_distinct_letters(tree)
    except LookupError as error:
        path = function.__module__.removeprefix("unateness.").replace(".", "/")
        why = f"{error.args[0]} has no notation in audit/algorithm/notation.py"
        raise Refused(f"{path}.py, line {writer.place}: {why}") from None
    return lines


def switches(function: FunctionType) -> list[Repair]:
    """The repairs that the function itself asks about."""
    source = inspect.getsource(function.__code__)
    return [x for x in Repair if x and re.search(rf"\bRepair\.{x.name} in\b", source)]


def listing(function: FunctionType, repairs: Repair, spread: bool = False) -> list[Line]:
    """The lines have the paper's numbers, if the source gives any, and else are counted."""
    head, *lines = _lines(function, repairs, spread)
    others = {str(x.name): _lines(function, repairs ^ x, spread) for x in switches(function)}
    is_numbered, last, found = any(line.number for line in lines), "", [head]
    for k, line in enumerate(lines, 1):
        number = str(k) if not is_numbered else "" if line.number == last else line.number
        marks = "".join(f"  ◀ {link(name)}" for name, other in others.items() if line not in other)
        found.append(Line(number, line.depth, line.text + marks))
        last = line.number or last
    return found


def reaches(function: FunctionType, home: str = "") -> list[FunctionType]:
    """The function and all that its lines call, in the modules whose names start with `home`."""
    found = [function]
    for caller in found:
        choices = [Repair.NONE, ALL_REPAIRS] if switches(caller) else [Repair.NONE]
        lines = (line for repairs in choices for line in _lines(caller, repairs, False))
        names = [name for line in lines for name, _ in LINK.findall(line.text) if name in TITLES]
        callees = dict.fromkeys(caller.__globals__[name] for name in names)
        found += [x for x in callees if x not in found and x.__module__.startswith(home)]
    return found


def figure(function: FunctionType) -> int:
    """The number of the figure that its file has, or 0."""
    found = re.match(r"Figure (\d+)", function.__globals__["__doc__"])
    return int(found[1]) if found else 0


def is_helper(function: FunctionType) -> bool:
    return not function.__module__.endswith(f".{function.__name__}")


def summary(function: FunctionType) -> str:
    """How its docstring starts, in the pseudocode's letters. Its own file's goes first."""
    letters = TITLES | Writer(function.__name__, {}).letters
    texts = [*([] if is_helper(function) else [function.__globals__["__doc__"]]), function.__doc__]
    text = " Output: ".join(" ".join((x or "").split("\n\n")[0].split()) for x in texts)
    text = re.sub(r" \(fig:.*?\)", "", text).replace("None", "nil")
    return re.sub(r"`(\w+)`", lambda x: letters.get(x[1], x[1]), text)
