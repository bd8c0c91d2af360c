"""Coq's terms as lines of mathematics, with hypotheses as a list. This folder is trusted.

A name of ours is marked as ⟦name|text⟧, which `record.plain` takes away.
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from ..record import plain
from ..recording.terms import (
    SORT,
    Binding,
    Call,
    Declared,
    Let,
    Match,
    Term,
    Variable,
    opened,
    unfolded,
)
from .formulas import Scope, bare, conjuncts
from .notation import AND, CLAUSE, LETTERS, LETTERS_IN, OR, SUM, UNFOLDED

SHORT = 72  # characters: a longer formula is broken into its parts


def _item(mark: str, lines: Iterable[str]) -> Iterator[str]:
    for k, line in enumerate(lines):
        yield (f"{mark} " if k == 0 else "  " if mark == "•" else "    ") + line


def _indented(lines: Iterable[str]) -> Iterator[str]:
    return (f"  {line}" for line in lines)


def _bullets(scope: Scope, claims: Iterable[Term]) -> Iterator[str]:
    for claim in claims:
        for part in conjuncts(claim):
            yield from _item("•", _lines(scope, part))


def _universal(scope: Scope, term: Term) -> Iterator[str]:
    """No hypothesis mentions a later variable, so all the variables can come first."""
    variables, term = opened("forall", term)
    named = [variable for variable in variables if variable.name]
    hypotheses = [x.type for x in variables if not x.name and x.type]
    scope = scope.binding(*named)
    opening = f"for every {scope.quantified(named)}" if named else ""
    if hypotheses:
        yield f"{opening}, if" if named else "if"
        yield from _indented(_bullets(scope, hypotheses))
    yield "then" if hypotheses else f"{opening},"
    yield from _indented(_lines(scope, term))


def _existential(scope: Scope, term: Term) -> Iterator[str]:
    variables = []
    while isinstance(term, Call) and term.name == "Logic.ex":
        (variable, *_), _ = opened("function", term.arguments[1])
        variables.append(variable)
        scope, term = scope.binding(variable).entered(term.arguments[1], variable)
    *first, last = conjuncts(term)
    if not isinstance(last, Binding) and not (isinstance(last, Call) and last.name == "Logic.ex"):
        first, last = [], term
    sides = " and ".join(scope.formula(part).at(AND) for part in first)
    if len(plain(sides)) > SHORT:
        sides, last = "", term
    yield f"there is {scope.quantified(variables)}{f', with {sides},' if sides else ''} such that"
    yield from _lines(scope, last)


def _lines(scope: Scope, term: Term, top: bool = False) -> Iterator[str]:
    term = bare(term)
    whole = scope.formula(term).text
    if len(plain(whole)) <= SHORT and not top:
        yield whole
    elif isinstance(term, Binding) and term.kind == "forall":
        yield from _universal(scope, term)
    elif isinstance(term, Call) and term.name == "Logic.ex":
        yield from _existential(scope, term)
    elif isinstance(term, Let):
        inner = scope.binding(term.variable)
        yield f"with {inner.shown[term.variable].text} = {scope.formula(term.value).at(SUM)},"
        yield from _lines(inner, term.body)
    elif isinstance(term, Match):
        for condition, inner, value in scope.cases(term):
            yield f"{condition}:"
            yield from _indented(_lines(inner, value))
    elif isinstance(term, Call) and term.name == "bind" and isinstance(term.arguments[3], Binding):
        rest = term.arguments[3]
        inner = scope.binding(rest.variable)
        yield f"{inner.shown[rest.variable].text} ← {scope.formula(term.arguments[2]).at(OR)};"
        yield from _lines(inner, rest.body)
    elif isinstance(term, Call) and (opening := scope.opening(term)):
        yield opening[0]
        yield from _indented(_lines(*opening[1:]))
    elif len(parts := conjuncts(term)) > 1:
        for number, part in enumerate(parts, 1):
            yield from _item(f"({number})", _lines(scope, part))
    else:
        yield whole


class Printer:
    def __init__(self, known: Mapping[str, Declared]) -> None:
        made = {name: Declared(type) for x in known.values() for name, type in x.constructors}
        self.known = {**known, **made}
        bodies = ((name, x.body) for name, x in known.items() if Call(name).name in UNFOLDED)
        self.bodies = {name: body for name, body in bodies if body}

    def _scope(self, path: str) -> Scope:
        local = (letters for part, letters in LETTERS_IN.items() if part in path)
        return Scope(self.known, LETTERS | next(local, {}))

    def prose(self, comment: str, path: str) -> str:
        """A comment has Coq's names in square brackets, where [n] is mathematics."""
        letter = self._scope(path).letter
        return re.sub(r"(?<![\w\]])\[(?!n\])([A-Za-z][\w ]*)\]", lambda x: letter(x[1]), comment)

    def claim(self, term: Term, path: str) -> list[str]:
        return list(_lines(self._scope(path), unfolded(term, self.bodies), top=True))

    def definition(self, name: str, path: str) -> list[str]:
        declared, scope = self.known[name], self._scope(path)
        if declared.body is None:
            return list(self._constructors(name, scope))
        variables, body = opened("function", declared.body)
        if isinstance(body, Binding) and body.kind == "recursion":
            scope = replace(scope, aliases={body.variable: Call(name, tuple(variables))})
            more, body = opened("function", body.body)
            variables += more
        if declared.type == SORT and not variables:
            is_claim = "Printed/" in path or ("Statement" in path and "_" in name)
            return self.claim(body, path) if is_claim else []
        scope = scope.binding(*variables)
        head = scope.formula(Call(name, tuple(variables))).text
        lines = list(_lines(scope, body))
        is_claim = opened("forall", declared.type)[1] in (SORT, Call("Coq.Init.Datatypes.bool"))
        sign = "means:" if is_claim or CLAUSE < scope.formula(body).level < SUM else "="
        return (
            [f"{head} {sign} {lines[0]}"]
            if len(lines) == 1
            else [f"{head} {sign}", *_indented(lines)]
        )

    def _constructors(self, name: str, scope: Scope) -> Iterator[str]:
        """A record of claims means all of them. Any other type lists its forms."""
        declared = self.known[name]
        count = len(opened("forall", declared.type)[0])
        for constructor, type in declared.constructors:
            variables: list[Variable] = opened("forall", type)[0]
            if any(variable.type != SORT for variable in variables[:count]):
                inner = scope.binding(*variables[:count])
                yield f"{inner.formula(Call(name, tuple(variables[:count]))).text} means:"
                yield from _indented(_bullets(inner, (x.type for x in variables[count:] if x.type)))
            else:
                form = scope.binding(*variables).formula(Call(constructor, tuple(variables)))
                yield f"• {form.text}"
