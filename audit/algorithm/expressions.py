"""Expressions as mathematics, by the first key of the notation that fits. LookupError refuses."""

import ast
import re
from collections import defaultdict
from collections.abc import Iterable
from functools import cache
from inspect import isfunction, signature
from types import FunctionType
from typing import Any, NamedTuple

from sympy import Integer

from ...proofs.coq.translator.kinds import RECORDS
from ...reference.counts import evaluate
from ..show.entry import link
from . import notation
from .formulas import formula
from .notation import ATOM, PHRASE, RELATION, SUM, UNDERSTOOD


class Text(NamedTuple):
    """`level` is how tightly it binds, and `many` whether it is a set or a list."""

    text: str
    level: int = ATOM
    many: bool = False

    def at(self, level: int) -> str:
        return self.text if self.level >= level else f"({self.text})"


@cache
def _forms() -> dict[type, list[tuple[ast.AST, Text]]]:
    """The keys for each kind of node, with their texts."""
    forms: dict[type, list[tuple[ast.AST, Text]]] = defaultdict(list)
    for key, text in notation.STEPS.items():
        step = ast.parse(key).body[0]
        forms[type(step)].append((step, Text(text)))
    for table in (notation.COLLECTIONS, notation.VALUES):
        for level, texts in table.items():
            for key, text in texts.items():
                node = ast.parse(key, mode="eval").body
                forms[type(node)].append((node, Text(text, level, table is notation.COLLECTIONS)))
    return forms


def title(name: str) -> str:
    if name not in notation.TITLES:
        raise LookupError(f"the procedure {name}")
    return link(name.lstrip("_"), notation.TITLES[name])


def _is(node: ast.expr, name: str) -> bool:
    return isinstance(node, ast.Name) and node.id == name


def _listed(texts: Iterable[Text]) -> str:
    """In brackets. A phrase with a comma of its own gets brackets too."""
    parts = (x.at(RELATION if re.search(", [a-z]{2}", x.text) else PHRASE) for x in texts)
    return f"({', '.join(parts)})"


class Writer:
    """For the function of this name, whose global names are in `scope`."""

    def __init__(self, name: str, scope: dict[str, Any]) -> None:
        self.letters = notation.LETTERS | notation.LETTERS_IN.get(name, {})
        self.scope = scope

    def letter(self, name: str) -> Text:
        if len(name) > 1 and name not in self.letters:
            raise LookupError(f"the variable {name}")
        letter = self.letters.get(name, name)
        return Text(letter, ATOM, bool(re.match("[A-Zπτ]", letter)))

    def fits(self, key: Any, node: Any, found: dict[str, ast.expr]) -> bool:
        match key:
            case ast.Name(name) if re.fullmatch("[A-Z]", name):
                if not isinstance(node, ast.expr) or isinstance(node, ast.Slice):
                    return False
                first = found.setdefault(name, node)
                is_same = first is node or ast.unparse(first) == ast.unparse(node)
                return is_same and (name != "S" or self.text(node).many)
            case [ast.Expr(ast.Constant(value))] if value is ...:
                return True
            case list():
                pairs = zip(key, node, strict=True)
                return len(key) == len(node) and all(self.fits(*pair, found) for pair in pairs)
            case ast.AST() if type(key) is type(node):
                fields = (x for x in key._fields if x != "ctx")
                return all(
                    self.fits(getattr(key, x), getattr(node, x, None), found) for x in fields
                )
        return type(key) is type(node) and key == node

    def by_table(self, node: ast.AST) -> Text | None:
        def filled(slot: re.Match[str]) -> str:
            part = found.get(slot[1], ast.Name(slot[1]))
            text = self.condition(part) if slot[2] == "?" else self.text(part)
            return text.at(notation.SLOTS[slot[2]])

        for key, form in _forms()[type(node)]:
            found: dict[str, ast.expr] = {}
            if self.fits(key, node, found):
                text = re.sub(r"<(\w+)([?+/*^!]?)>", filled, form.text)
                return form._replace(text=re.sub(r"_\{(\w)\}", r"_\1", text))
        return None

    def condition(self, node: ast.expr) -> Text:
        text = self.text(node)
        return Text(f"{text.at(SUM)} ≠ ∅", RELATION) if text.many else text

    def text(self, node: ast.expr) -> Text:
        match node:
            case ast.Constant(int(value)) if not isinstance(value, bool):
                return Text(str(value))
            case ast.Constant(str(value)):
                return Text(f"“{value}”")
            case ast.Tuple(items):
                return Text(_listed(map(self.text, items)))
            case ast.Attribute(ast.Name(name), field) if self.letters.get(name, "")[:1] == "(":
                parts = self.letters[name][1:-1].split(", ")
                records = (x for x in RECORDS.values() if field in x and len(x) == len(parts))
                for part in (parts[[*record].index(field)] for record in records):
                    return Text(part, ATOM, part[0].isupper())
            case ast.Call(ast.Attribute(ast.Name("profile"), "count" | "value" as how), [count]):
                exact = self.count(count, node.keywords)
                return Text(f"⌈{exact.text}⌉") if how == "count" else exact
            case ast.Call(ast.Name(name), [count]) if self.scope.get(name) is evaluate:
                return self.count(count, node.keywords)
            case ast.Call(ast.Name(name)) if name in notation.TITLES and isfunction(
                self.scope.get(name)
            ):
                return self.call(self.scope[name], node)
            case ast.Call(ast.Name(name), values, keywords) if self.scope.get(name) in RECORDS:
                return Text(_listed(map(self.text, [*values, *(x.value for x in keywords)])))
        if text := self.by_table(node):
            return text
        match node:
            case ast.Name(name):
                return self.letter(name)
            case ast.Attribute(owner, field) if any(field in x for x in RECORDS.values()):
                return Text(f"the {field.replace('_', '-')} of {self.text(owner).at(SUM)}", SUM)
        raise LookupError(f"`{ast.unparse(node)}`")

    def count(self, count: ast.expr, keywords: list[ast.keyword]) -> Text:
        if isinstance(count, ast.IfExp):
            yes, no = (self.count(x, keywords).text for x in (count.body, count.orelse))
            return Text(f"{yes} if {self.condition(count.test).text}, and otherwise {no}", PHRASE)
        for x in keywords:
            if not x.arg and ast.unparse(x.value) != "guess.values(n, eps)":
                raise LookupError(f"`{ast.unparse(x)}`")
        found = self.scope[ast.unparse(count)]
        given = {x.arg: x.value for x in keywords if x.arg}
        return self.text(formula(getattr(found, "printed", found), given))

    def call(self, function: FunctionType, node: ast.Call) -> Text:
        expected = signature(function)
        given = expected.bind(*node.args, **{str(x.arg): x.value for x in node.keywords}).arguments
        shown = [x for name, x in given.items() if name not in UNDERSTOOD or not _is(x, name)]
        many = re.search(r"\b(list|frozenset|Iterator)\[", str(expected.return_annotation))
        return Text(title(function.__name__) + _listed(map(self.text, shown)), ATOM, bool(many))


def written(value: int) -> str:
    """A constant of the reference."""
    is_truth = isinstance(value, bool)
    return (
        Writer("", {}).text(ast.Constant(value) if is_truth else formula(Integer(value), {})).text
    )
