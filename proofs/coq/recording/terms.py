"""Coq's terms, as Terms.v prints them."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from . import Unrecordable

OURS = "Unateness."


@dataclass(frozen=True, eq=False)
class Variable:
    """A hypothesis is a variable with no name. The variable of a `let` has no type."""

    name: str
    type: "Term | None" = None


@dataclass(frozen=True)
class Call:
    """A constant, by its full name, or any other term, applied to arguments or to none."""

    head: "str | Term"
    arguments: "tuple[Term, ...]" = ()

    @property
    def name(self) -> str:
        """Short for a constant of ours, and with its module for a library's: `seq.size`."""
        if not isinstance(self.head, str):
            return ""
        return ".".join(self.head.split(".")[-1 if self.head.startswith(OURS) else -2 :])


@dataclass(frozen=True)
class Binding:
    """`kind` is forall, function or recursion."""

    kind: str
    variable: Variable
    body: "Term"


@dataclass(frozen=True)
class Let:
    variable: Variable
    value: "Term"
    body: "Term"


@dataclass(frozen=True)
class Match:
    """Each case has a constructor, and a function of that constructor's fields."""

    subject: "Term"
    cases: "tuple[tuple[str, Term], ...]"


Term = Variable | Call | Binding | Let | Match
SORT = Call("Coq.Sort")

# The two versions of MathComp have different names for a type with decidable equality.
_EQ_TYPE = re.compile(r".*\.(?:Datatypes_)?(\w+?)(?:_eqType|__canonical__eqtype_Equality)")
_CARRIERS = {"seq": "Coq.Init.Datatypes.list", "edge": f"{OURS}Prelude.edge"}


def _constant(name: str) -> Call:
    if found := _EQ_TYPE.fullmatch(name):
        return Call(_CARRIERS.get(found[1], f"Coq.Init.Datatypes.{found[1]}"))
    return Call(name)


def applied(head: Term, *arguments: Term) -> Term:
    if isinstance(head, Call):
        whole = Call(head.head, head.arguments + arguments)
        match whole:
            case Call(name="Equality.sort", arguments=[carrier]):
                return carrier
            case Call(name="ssrbool.pred_sort", arguments=[item, Call(name="seq.seq_predType")]):
                return Call(_CARRIERS["seq"], (item,))
            case Call(name="Logic.ex2", arguments=[type, Binding() as one, Binding() as two]):
                also = unfolded(two.body, {}, {two.variable: one.variable})
                both = Binding(one.kind, one.variable, Call("Coq.Logic.and", (one.body, also)))
                return Call("Coq.Logic.ex", (type, both))
        return whole
    return Call(head, arguments) if arguments else head


def read(node: Any, scope: tuple[Variable, ...] = ()) -> Term:
    match node:
        case ["variable", int(index)]:
            return scope[-index]
        case ["sort"]:
            return SORT
        case ["natural", int(value)]:
            return Call(f"Coq.Natural.{value}")
        case ["name", str(name)]:
            return _constant(name)
        case ["apply", *parts]:
            return applied(*(read(part, scope) for part in parts))
        case ["forall" | "function" | "recursion" as kind, name, type, body]:
            variable = Variable(name, read(type, scope))
            return Binding(kind, variable, read(body, (*scope, variable)))
        case ["let", name, value, body]:
            variable = Variable(name)
            return Let(variable, read(value, scope), read(body, (*scope, variable)))
        case ["match", subject, *cases]:
            arms = tuple((name, read(body, scope)) for _, (_, name), body in cases)
            return Match(read(subject, scope), arms)
    raise Unrecordable("it has a kind of term that the record does not know")


def subterms(term: Term) -> Iterator[Term]:
    yield term
    below: tuple[Term | str | None, ...] = ()
    match term:
        case Call(head, arguments):
            below = (head, *arguments)
        case Binding(_, variable, body):
            below = (variable.type, body)
        case Let(_, value, body):
            below = (value, body)
        case Match(subject, cases):
            below = (subject, *(part for name, body in cases for part in (Call(name), body)))
    for part in below:
        if part is not None and not isinstance(part, str):
            yield from subterms(part)


def unfolded(
    term: Term, bodies: "Mapping[str, Term]", values: "Mapping[Variable, Term] | None" = None
) -> Term:
    """With these constants replaced by their bodies, and these variables by their values."""
    known = values or {}

    def inner(part: Term) -> Term:
        return unfolded(part, bodies, known)

    match term:
        case Variable():
            return known.get(term, term)
        case Call(str(name), arguments) if name in bodies:
            variables, body = opened("function", bodies[name])
            return unfolded(body, bodies, dict(zip(variables, map(inner, arguments), strict=True)))
        case Call(head, arguments):
            start = Call(head) if isinstance(head, str) else inner(head)
            return applied(start, *map(inner, arguments))
        case Binding(kind, old, body):
            new = Variable(old.name, old.type and inner(old.type))
            return Binding(kind, new, unfolded(body, bodies, {**known, old: new}))
        case Let(variable, value, body):
            return Let(variable, inner(value), inner(body))
    return Match(inner(term.subject), tuple((name, inner(arm)) for name, arm in term.cases))


def constants(term: Term) -> list[str]:
    """The full names of ours that it mentions."""
    heads = (part.head for part in subterms(term) if isinstance(part, Call))
    return list(dict.fromkeys(x for x in heads if isinstance(x, str) and x.startswith(OURS)))


def opened(kind: str, term: Term) -> tuple[list[Variable], Term]:
    """The variables of the leading binders of this kind, and what follows them."""
    variables = []
    while isinstance(term, Binding) and term.kind == kind:
        variables.append(term.variable)
        term = term.body
    return variables, term


def numeral(term: Term) -> int | None:
    """The value of a literal: natural, integer or real."""
    match term:
        case Call(name="Datatypes.O" | "BinNums.Z0"):
            return 0
        case Call(name=name) if name.startswith("Natural."):
            return int(name.removeprefix("Natural."))
        case Call(name="BinNums.xH"):
            return 1
        case Call(name=name, arguments=[inner]) if name in _DIGITS:
            value = numeral(inner)
            return None if value is None else _DIGITS[name][0] * value + _DIGITS[name][1]
    return None


_DIGITS = {  # each takes k to a·k + b
    "BinNums.xO": (2, 0),
    "BinNums.xI": (2, 1),
    "BinNums.Zpos": (1, 0),
    "BinNums.Zneg": (-1, 0),
    "Rdefinitions.IZR": (1, 0),
}


@dataclass(frozen=True)
class Declared:
    """A constant has a body, which is not asked of a theorem; a type has constructors."""

    type: Term
    body: Term | None = None
    constructors: tuple[tuple[str, Term], ...] = ()
