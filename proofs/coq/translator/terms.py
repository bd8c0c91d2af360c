"""Gallina with no effects. How a term binds is kept beside its text, and never read from it."""

from enum import Enum, auto
from typing import NamedTuple

from .kinds import FIELDS, Refusal, fits, split, worded


class Form(Enum):
    OPEN = auto()  # it gets brackets wherever it stands
    TEST = auto()  # likewise, except between `if` and `then`
    CLOSED = auto()  # a word, or text that brings its own brackets


class Term(NamedTuple):
    """The defaults claim nothing, so they are right for any code."""

    code: str
    kind: str
    form: Form = Form.OPEN
    steady: bool = False  # as a number, it means the same inside (…)%R
    base: int | None = None  # the numeral that it is, or is a power of
    is_arity: bool = False  # it is f.n

    @property
    def text(self) -> str:
        """As an argument or an operand."""
        return self.code if self.form is Form.CLOSED else f"({self.code})"

    @property
    def as_test(self) -> str:
        return self.code if self.form is Form.TEST else self.text

    @property
    def among_reals(self) -> str:
        """As an operand inside (…)%R, where `1` and `<` would be those of the reals."""
        return self.text if self.steady else f"{self.text}%N"


def word(code: str, kind: str) -> Term:
    return Term(code, kind, Form.CLOSED, steady=True)


def applied(function: str, arguments: list[Term], kind: str) -> Term:
    code = " ".join([function, *(x.text for x in arguments)])
    return Term(code, kind, steady=all(x.steady for x in arguments))


def convert(term: Term, kind: str) -> Term:
    """The same Python value, under a kind that admits it. An int never becomes a Fraction."""
    if fits(term.kind, kind):
        return term
    if split(kind)[0] == "option":
        return Term(f"Some {convert(term, split(kind)[1]).text}", kind)
    if term.kind == "nat" and fits("rational", kind):
        if term.base is None:
            return applied("INR", [term], "rational")
        return word(f"{term.text}%R", "rational")._replace(base=term.base)  # 2^h, not in unary
    raise Refusal(f"expected {worded(kind)}, found {worded(term.kind)}")


def field(owner: Term, name: str) -> Term:
    if (owner.kind, name) == ("f", "n"):
        return word("n", "nat")._replace(is_arity=True)
    fields = FIELDS | {"profile": {"spread": "option nat", "fallback": "bool"}}
    if name not in fields.get(owner.kind, {}):
        raise Refusal(f"a {owner.kind} has no attribute {name} with a translation")
    return applied(f"{owner.kind}_{name}", [owner], fields[owner.kind][name])
