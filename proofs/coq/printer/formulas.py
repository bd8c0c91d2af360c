"""A term as one line of mathematics. This file is trusted."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby
from typing import NamedTuple

from ..record import plain
from ..recording import Unrecordable
from ..recording.terms import (
    OURS,
    SORT,
    Binding,
    Call,
    Declared,
    Let,
    Match,
    Term,
    Variable,
    applied,
    numeral,
    opened,
    subterms,
)
from . import notation
from .notation import AND, ATOM, CLAUSE, OR, POWER, RELATION, SUM

_NOTATION = [
    (key.split(), text, level)
    for level, entries in notation.NOTATION.items()
    for key, text in entries.items()
]
_SLOT = re.compile(r"<(\w+)(?:\(([\w, ]+)\))?([+!]?)>")


class Formula(NamedTuple):
    text: str
    level: int

    def at(self, level: int) -> str:
        return self.text if self.level >= level else f"({self.text})"


def bare(term: Term) -> Term:
    """Without the conversions round it."""
    while isinstance(term, Call) and len(term.arguments) == notation.UNSEEN.get(term.name):
        term = term.arguments[-1]
    return term


def conjuncts(term: Term) -> list[Term]:
    """A chain such as 0 < ε ≤ 1 stays whole."""
    term = bare(term)
    if isinstance(term, Call) and term.name in notation.CONJUNCTIONS and not _is_chain(term):
        return [part for argument in term.arguments for part in conjuncts(argument)]
    return [term]


def _is_chain(term: Call) -> bool:
    rising = ("Rdefinitions.Rle", "RbaseSymbolsImpl.Rlt", "ssrnat.leq")
    match term.arguments:
        case [Call(arguments=[_, middle]) as low, Call(arguments=[again, _]) as high]:
            return low.name in rising and high.name in rising and middle == again
    return False


def _kind(type: Term | None) -> str:
    if isinstance(type, Binding):
        return f"-> {_kind(type.body)}"
    if isinstance(type, Call):
        return " ".join([type.name, *map(_kind, type.arguments * (type.name != "program"))])
    return "?"


@dataclass(frozen=True)
class Scope:
    """`shown` has the text of each variable. No two variables in one scope have the same."""

    known: Mapping[str, Declared]
    letters: Mapping[str, str]
    shown: Mapping[Variable, Formula] = field(default_factory=dict)
    aliases: Mapping[Variable, Term] = field(default_factory=dict)

    def letter(self, name: str) -> str:
        return self.letters.get(name.rstrip("'"), name.rstrip("'"))

    def _taken(self) -> set[str]:
        taken = {formula.text for formula in self.shown.values()}
        guessed = any(_kind(x.type) == "guess" for x in self.shown)
        return taken | set("sthℓ" * guessed)

    def binding(self, *variables: Variable) -> "Scope":
        scope = self
        for variable in variables:
            taken = scope._taken()
            choices = [scope.letter(variable.name), variable.name] if variable.name else [*"ijkuvw"]
            name = next((choice for choice in choices if choice not in taken), choices[0])
            clashes = _kind(variable.type) == "guess" and taken & set("sthℓ")
            while name in taken or (clashes and name == "g"):
                name += "′"
            scope = replace(scope, shown={**scope.shown, variable: Formula(name, ATOM)})
        return scope

    def quantified(self, variables: Sequence[Variable]) -> str:
        groups = []
        for kind, alike in groupby(variables, lambda variable: _kind(variable.type)):
            if kind not in notation.TYPES:
                raise Unrecordable(f"the printer does not know the type {kind}")
            names = ", ".join(self.shown[variable].text for variable in alike)
            names += " = (s, t, h, ℓ)" * ((kind, names) == ("guess", "g"))
            groups.append(notation.TYPES[kind].format(names))
        return "; ".join(groups)

    def entered(self, function: Term, *values: Term) -> tuple["Scope", Term]:
        """The body of a function, with its variables standing for these values."""
        scope, rest = self, list(values)
        while rest and isinstance(function := bare(function), Binding):
            formula = scope.formula(rest.pop(0))
            scope = replace(scope, shown={**scope.shown, function.variable: formula})
            function = function.body
        return scope, applied(function, *rest)

    def cases(self, term: Match) -> list[tuple[str, "Scope", Term]]:
        """The condition of each case, and its value."""
        found = []
        for constructor, arm in term.cases:
            skipped, count = self._fields(constructor)
            variables = opened("function", arm)[0][:count]
            scope = self.binding(*variables)
            if constructor.endswith((".true", ".false", ".left", ".right")):
                yes = constructor.endswith((".true", ".left"))
                condition = f"if {self.formula(term.subject).at(OR)}" if yes else "otherwise"
            elif constructor.endswith(".S") and variables[0] not in subterms(arm):
                condition = f"if {self.formula(term.subject).at(SUM)} ≥ 1"
            else:
                pattern = scope.formula(Call(constructor, (*[SORT] * skipped, *variables)))
                condition = f"if {self.formula(term.subject).at(SUM)} = {pattern.at(SUM)}"
                condition += " ≠ nil" * constructor.endswith(".Some")
            found.append((condition, *scope.entered(arm, *variables)))
        return found

    def _fields(self, constructor: str) -> tuple[int, int]:
        """How many of a constructor's arguments are types, and how many are not."""
        if constructor in self.known:
            variables = opened("forall", self.known[constructor].type)[0]
            types = sum(variable.type == SORT for variable in variables)
            return types, len(variables) - types
        shapes = {"Some": (1, 1), "None": (1, 0), "nil": (1, 0), "cons": (1, 2), "pair": (2, 2)}
        shapes |= {"S": (0, 1), "left": (0, 1), "right": (0, 1)}
        return shapes.get(constructor.rpartition(".")[2], (0, 0))

    def formula(self, term: Term) -> Formula:
        term = bare(term)
        if (value := numeral(term)) is not None:
            return Formula(str(value).replace("-", "−"), ATOM if value >= 0 else SUM)
        match term:
            case Variable():
                return (
                    self.formula(self.aliases[term]) if term in self.aliases else self.shown[term]
                )
            case Binding("forall", Variable("", premise), body) if premise:
                given, then = self.formula(premise).at(OR), self.formula(body).text
                return Formula(f"if {given}, then {then}", CLAUSE)
            case Binding("forall", variable, body):
                inner = self.binding(variable)
                text = f"for every {inner.quantified([variable])}, {inner.formula(body).text}"
                return Formula(text, CLAUSE)
            case Binding("function", variable, body):
                inner = self.binding(variable)
                return Formula(f"{inner.shown[variable].text} ↦ {inner.formula(body).text}", CLAUSE)
            case Let(variable, bound, body):
                inner = self.binding(variable)
                where = f"{inner.shown[variable].text} = {self.formula(bound).at(SUM)}"
                return Formula(f"with {where}, {inner.formula(body).text}", CLAUSE)
            case Match():
                arms = (f"{s.formula(x).at(OR)} {when}" for when, s, x in self.cases(term))
                return Formula(f"({'; '.join(arms)})", ATOM)
            case Call(head=str()):
                return self._special(term) or self._constant(term)
            case Call(Variable() as head, arguments):
                if head in self.aliases:
                    return self.formula(applied(self.aliases[head], *arguments))
                if _kind(head.type).startswith("ssrbool.pred"):
                    member = self.formula(arguments[0]).at(SUM)
                    return Formula(f"{member} ∈ {self.shown[head].text}", RELATION)
                return Formula(f"{self.shown[head].at(ATOM)}({self._listed(arguments)})", ATOM)
        raise Unrecordable("the printer does not know this kind of term")

    def _listed(self, terms: Sequence[Term]) -> str:
        return ", ".join(self.formula(term).at(OR) for term in terms)

    def _special(self, term: Call) -> Formula | None:
        """What the tables cannot say."""
        name, arguments = term.name, term.arguments
        count = notation.UNSEEN.get(name, len(arguments))
        match name, [bare(argument) for argument in arguments]:
            case _ if count < len(arguments):
                inner, *more = arguments[count - 1 :]
                if name == "ssrbool.mem":
                    return self.formula(Call("ssrbool.in_mem", (SORT, *more, inner)))
                while isinstance(inner, Call) and inner.name in notation.UNSEEN:
                    if inner.name == "ssrbool.mem":
                        return self.formula(applied(inner, *more))
                    inner = inner.arguments[-1]
                return Scope.formula(*self.entered(inner, *more))
            case "Datatypes.Some", [_, value]:
                return self.formula(value)
            case "ssrnat.leq", [Call(name="Datatypes.S") as low, high] if numeral(low) is None:
                return self.formula(Call("Peano.lt", (*low.arguments, high)))
            case "Logic.ex", [_, Binding(variable=variable, body=body)]:
                scope = self.binding(variable)
                text = f"for some {scope.quantified([variable])}, {scope.formula(body).text}"
                return Formula(text, CLAUSE)
            case _, [low, high] if name in notation.CONJUNCTIONS and _is_chain(term):
                assert isinstance(high, Call)
                rest = notation.INFIX[high.name][0] + self.formula(high.arguments[1]).at(SUM)
                return Formula(self.formula(low).text + rest, RELATION)
            case _, parts if name in notation.CONJUNCTIONS and len(parts) > 1:
                return Formula(" and ".join(self.formula(x).at(AND) for x in parts), AND)
            case "Datatypes.negb" | "Logic.not", [Call(name=inner) as claim] if inner in (
                "Logic.eq",
                "eqtype.eq_op",
                "ssrbool.in_mem",
            ):
                left, right = (self.formula(side).at(SUM) for side in claim.arguments[1:])
                return Formula(f"{left} {'∉' if inner.endswith('mem') else '≠'} {right}", RELATION)
            case "Datatypes.negb", [Call(name="ssrbool.isSome", arguments=[_, result])]:
                return Formula(f"{self.formula(result).at(SUM)} = nil", RELATION)
            case "Datatypes.cons", [_, *_] if (items := _items(term)) is not None:
                return Formula(f"{{{self._listed(items)}}}", ATOM)
            case "bind", [_, _, first, Binding(variable=variable, body=rest)]:
                scope = self.binding(variable)
                step = f"{scope.shown[variable].text} ← {self.formula(first).at(OR)}"
                return Formula(f"{step}; {scope.formula(rest).text}", CLAUSE)
            case _, [base, exponent] if name in notation.POWERS:
                power = self.formula(exponent).text
                raised = power if power.isalnum() else f"({power})"
                if isinstance(base, Call) and base.name in ("log2", "cbrt"):
                    operand = self.formula(base.arguments[0])
                    if base.name == "log2":
                        return Formula(f"log^{raised}({operand.text})", POWER)
                    if power.isdigit():
                        return Formula(f"{operand.at(ATOM)}^({power}/3)", POWER)
                return Formula(f"{self.formula(base).at(ATOM)}^{raised}", POWER)
            case _, [left_side, right_side] if name in notation.INFIX:
                sign, (before, level, after) = notation.INFIX[name]
                sides = self.formula(left_side).at(before), self.formula(right_side).at(after)
                return Formula(sign.join(sides), level)
        return None

    def _entry(self, term: Call) -> tuple[list[str], str, int]:
        for (name, *names), text, level in _NOTATION:
            pairs = zip(names, term.arguments, strict=False)
            if name == term.name and all(numeral(x) == int(k) for k, x in pairs if k.isdigit()):
                return ["_" if x.isdigit() else x for x in names], text, level
        if not isinstance(term.head, str) or not term.head.startswith(OURS):
            raise Unrecordable(f"the printer does not know {term.head}")
        variables = (
            opened("forall", self.known[term.head].type)[0] if term.head in self.known else []
        )
        by_type = {_kind(SORT): "_", "repairs": "repairs", "profile": "profile"}
        names = [by_type.get(_kind(x.type), x.name.rstrip("'")) for x in variables]
        names = names[: len(term.arguments)]
        names += [""] * (len(term.arguments) - len(names))
        for k, (usual, argument) in enumerate(zip(("n", "eps"), term.arguments[1:], strict=False)):
            if not names[k + 1] and isinstance(argument, Variable) and argument.name == usual:
                names[k + 1] = usual  # a count's parameters have no names
        names = [x if x in ("_", *notation.UNDERSTOOD) else f"a{k}" for k, x in enumerate(names)]
        listed = ", ".join(f"<{x}>" for x in names if x not in ("_", *notation.UNDERSTOOD))
        title = notation.TITLES.get(term.name, term.name)
        return names, f"«{title}»" + (f"({listed})" if listed else ""), ATOM

    def opening(self, term: Call) -> tuple[str, "Scope", Term] | None:
        """For a notation that ends in a clause: what comes first, and that clause."""
        if not any(key[0] == term.name and level == CLAUSE for key, _, level in _NOTATION):
            return None
        last: list[tuple[Scope, Term]] = []
        text = self._constant(term, last).text
        return (text.rstrip(), *last[0]) if last and not text.endswith("⟩") else None

    def _constant(self, term: Call, last: "list[tuple[Scope, Term]] | None" = None) -> Formula:
        """If `last` is given, an argument that ends the text is put there instead."""
        names, text, level = self._entry(term)
        if len(term.arguments) < len(names):
            variable = Variable(names[len(term.arguments)])
            return self.formula(Binding("function", variable, applied(term, variable)))
        if len(term.arguments) > len(names):
            raise Unrecordable(f"the printer's entry for {term.name} has too few parameters")
        values, scope = dict(zip(names, term.arguments, strict=True)), self
        slots = _SLOT.findall(text)
        for function, bound, _ in slots:
            own = opened("function", bare(values[function]))[0] if bound else []
            for k, name in enumerate(bound.split(", ") if bound else []):
                if name not in values:
                    usual = "" if name in "vw" else name
                    values[name] = fresh = Variable(own[k].name or usual if k < len(own) else usual)
                    scope = scope.binding(fresh)

        def filled(slot: re.Match[str]) -> str:
            points = [values[name] for name in slot[2].split(", ")] if slot[2] else []
            inside = scope.entered(values[slot[1]], *points)
            if last is not None and slot.end() == len(slot.string):
                last.append(inside)
                return ""
            formula = Scope.formula(*inside)
            return formula.at({"": CLAUSE if points else OR, "+": SUM, "!": ATOM}[slot[3]])

        used = {"_"} | {x for name, bound, _ in slots for x in (name, *bound.split(", "))}
        aside = []
        for name in (name for name in names if name not in used):
            value, letter = self.formula(values[name]).at(SUM), self.letter(name)
            about = letter in self._taken() or name not in notation.UNDERSTOOD
            if plain(value) != (letter if about else notation.UNDERSTOOD[name]):
                aside.append(value if notation.UNDERSTOOD.get(name) else f"{letter} = {value}")
        text = _SLOT.sub(filled, re.sub("«(.*?)»", rf"⟦{term.name}|\1⟧", text))
        text = re.sub(r"_\{(\w)\}", r"_\1", text)
        if aside:
            return Formula(f"{Formula(text, level).at(ATOM)}⟨{', '.join(aside)}⟩", ATOM)
        return Formula(text, level)


def _items(term: Term) -> list[Term] | None:
    """Those of a list that is written out."""
    match term:
        case Call(name="Datatypes.nil"):
            return []
        case Call(name="Datatypes.cons", arguments=[_, first, rest]):
            others = _items(rest)
            return None if others is None else [first, *others]
    return None
