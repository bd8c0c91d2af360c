"""A count's SymPy expression as a real number, and a profile as a record of them."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import sympy

from ....reference.counts import Count, Profile, log2
from ....reference.rounding import Expr
from .kinds import Refusal, coq_type
from .terms import Form, Term, word

_WHOLE = ("n", "size", "m", "d", "half_hidden")
_OF_GUESS = {"two_s": "s", "two_t": "t", "two_h": "h", "hidden": "ell"}  # as in Guess.values


class Field(NamedTuple):
    """A count as a field of the record `profile`: a function of what its callers pass."""

    name: str
    parameters: tuple[str, ...]


def parameter_kind(name: str) -> str:
    if name in _WHOLE:
        return "nat"
    return {"guess": "guess", "eps": "rational"}.get(name, "number")  # Λ needs a rational ε


def function_of(parameters: Sequence[str], expression: Expr, constant: str) -> str:
    """`constant` is the name or the numeral that stands for C."""
    if not isinstance(expression, sympy.Expr):
        raise Refusal(f"the count {expression!r} is not a SymPy expression")
    symbols = {x: _open(f"INR {x}'") if x in _WHOLE else word(f"{x}'", "real") for x in parameters}
    symbols["C"] = word(constant, "real")
    if "guess" in parameters:
        symbols |= {x: _open(f"2 ^ guess_{field} guess'") for x, field in _OF_GUESS.items()}
    if "eps" in parameters:
        symbols["Lambda"] = _open("INR (capital_lambda n' eps')")
    binders = " ".join(f"({x}' : {coq_type(parameter_kind(x))})" for x in parameters)
    return f"fun {binders} =>\n    ({_real(expression, symbols).code})%R"


def _open(code: str) -> Term:
    return Term(code, "real")


def _real(e: Expr, symbols: Mapping[str, Term]) -> Term:
    """A sum brings its own brackets, so the code of any term can be a factor or a summand."""

    def joined(sign: str, parts: Sequence[Expr]) -> str:  # sorted, as SymPy's order may change
        return sign.join(sorted(_real(x, symbols).code for x in parts))

    def product(part: Expr) -> str:
        return joined(" * ", sympy.Mul.make_args(part))

    above, below = sympy.fraction(e)
    if below != 1 and not _may_be_zero(below):  # in Coq, x / 0 is 0
        return _open(f"{product(above)} / ({product(below)})")
    if e.is_Integer and e >= 0:
        return word(str(e), "real")
    if e.is_Symbol and e.name in symbols:
        return symbols[e.name]
    if e.is_Mul:
        return _open(product(e))
    if e.is_Add:
        return Term(f"({joined(' + ', e.args)})", "real", Form.CLOSED)
    if e.is_Pow and e.exp.is_Rational and e.exp > 0:
        roots = {1: "", 2: "sqrt "} | ({} if _may_be_zero(e.base) else {3: "cbrt "})  # cbrt 0 is 1
        if e.exp.q in roots:
            root = roots[e.exp.q] + _real(e.base, symbols).text
            return _open(root if e.exp.p == 1 else f"{root} ^ {e.exp.p}")
    if isinstance(e, log2) and str(e.args[0]) in _WHOLE:  # so that no count is negative
        return _open(f"log2 {_real(e.args[0], symbols).text}")
    if isinstance(e, sympy.ceiling):
        return _open(f"INR (ceil {_real(e.args[0], symbols).text})")
    raise Refusal(f"{e} has no translation as a count")


def _may_be_zero(e: Expr) -> bool:
    """Every symbol is positive, and n is at least 2."""
    if isinstance(e, log2):
        return str(e.args[0]) != "n"
    return (all if e.is_Add else any)(map(_may_be_zero, e.args))


def profile_type(fields: Mapping[Count, Field]) -> str:
    lines = [
        f"{name} : {' -> '.join(coq_type(parameter_kind(x)) for x in parameters)} -> R"
        for name, parameters in fields.values()
    ]
    lines += ["profile_spread : option nat", "profile_fallback : bool"]
    return "Record profile := Profile {\n  " + ";\n  ".join(lines) + " }."


def profile_value(fields: Mapping[Count, Field], profile: Profile, constant: str = "") -> str:
    spread = 0 if profile.spread is None else profile.spread
    types = [type(x) for x in (profile, profile.constant, spread, profile.fallback)]
    if types != [Profile, int, int, bool] or profile.constant < 1 or spread < 0:
        raise Refusal(f"the profile {profile.name} is not a plain Profile, with whole numbers")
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
