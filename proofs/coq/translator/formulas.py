"""A count's SymPy expression as a real number, and a profile as a record of them."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import sympy

from ....reference.counts import Count, Profile, log2
from ....reference.rounding import Expr
from .kinds import Refusal, coq_type

_WHOLE = ("n", "size", "m", "d", "half_hidden")
_OF_GUESS = {"two_s": "s", "two_t": "t", "two_h": "h", "hidden": "ell"}  # as in Guess.values


class Field(NamedTuple):
    """A count as a field of the record `profile`: a function of what its callers pass."""

    name: str
    parameters: tuple[str, ...]


def parameter_kind(name: str) -> str:
    return "guess" if name == "guess" else "nat" if name in _WHOLE else "real"


def function_of(parameters: Sequence[str], expression: Expr, constant: str) -> str:
    """`constant` is the text for C."""
    symbols = {x: f"INR {x}'" if x in _WHOLE else f"{x}'" for x in parameters} | {"C": constant}
    if "guess" in parameters:
        symbols |= {x: f"2 ^ guess_{field} guess'" for x, field in _OF_GUESS.items()}
    if "eps" in parameters:
        symbols["Lambda"] = "INR (capital_lambda n' eps')"
    binders = " ".join(f"({x}' : {coq_type(parameter_kind(x))})" for x in parameters)
    return f"fun {binders} =>\n    ({_real(sympy.sympify(expression), symbols)})%R"


def _real(e: Expr, symbols: Mapping[str, str]) -> str:
    def atom(part: Expr) -> str:
        text = _real(part, symbols)
        return f"({text})" if " " in text else text

    def product(part: Expr) -> str:  # sorted, since SymPy's own order may change
        return " * ".join(sorted(_real(x, symbols) for x in sympy.Mul.make_args(part)))

    above, below = sympy.fraction(e)
    if below != 1:
        return f"{product(above)} / ({product(below)})"
    if e.is_Integer and e >= 0:
        return str(e)
    if e.is_Symbol and e.name in symbols:
        return symbols[e.name]
    if e.is_Mul:
        return product(e)
    if e.is_Add:
        return f"({' + '.join(sorted(_real(x, symbols) for x in e.args))})"
    if e.is_Pow and e.exp.is_Rational and e.exp.q <= 3:
        base = {1: "", 2: "sqrt ", 3: "cbrt "}[e.exp.q] + atom(e.base)
        return base if e.exp.p == 1 else f"{base} ^ {e.exp.p}"
    if isinstance(e, log2) and str(e.args[0]) in _WHOLE:  # so that no count is negative
        return f"log2 {atom(e.args[0])}"
    if isinstance(e, sympy.ceiling):
        return f"INR (ceil {atom(e.args[0])})"
    raise Refusal(f"{e} has no translation as a count")


def profile_type(fields: Mapping[Count, Field]) -> str:
    lines = [
        f"{name} : {' -> '.join(coq_type(parameter_kind(x)) for x in parameters)} -> R"
        for name, parameters in fields.values()
    ]
    lines += ["profile_spread : option nat", "profile_fallback : bool"]
    return "Record profile := Profile {\n  " + ";\n  ".join(lines) + " }."


def profile_value(fields: Mapping[Count, Field], profile: Profile, constant: str = "") -> str:
    hidden = constant or str(profile.constant)
    lines = [
        f"{name} := {function_of(parameters, profile.expression(count), hidden)}"
        for count, (name, parameters) in fields.items()
    ]
    lines.append(
        f"profile_spread := {'None' if profile.spread is None else f'Some {profile.spread}'}"
    )
    lines.append(f"profile_fallback := {str(profile.fallback).lower()}")
    return "{|\n  " + ";\n  ".join(lines) + " |}"
