"""What a caller gets without spelling it out: a default argument, or a profile by its name.

Translated code gives every argument, so no figure's translation would show a change to these.
"""

import inspect
from collections.abc import Callable, Mapping
from fractions import Fraction
from types import FunctionType

from .... import reference
from ....reference import Repair, arguments
from ....reference.counts import Profile
from ....reference.profiles import PROFILES
from .expressions import Signature
from .kinds import Refusal, coq_type
from .terms import Term, convert, word


def repairs_value(chosen: Repair) -> str:
    return " ".join(["Repairs", *(str(flag in chosen).lower() for flag in Repair if flag)])


def _known(profile: Profile) -> str | None:
    """Its name in Coq, if theorems speak of it."""
    if profile is reference.PAPER:
        return f"paper {profile.constant}"
    return "PROVED" if profile is reference.PROVED else None


def _value(value: object, in_full: Callable[[Profile], str]) -> Term:
    match value:
        case Repair():
            return Term(repairs_value(value), "repairs")
        case Profile():
            return Term(_known(value) or in_full(value), "profile")
        case None:
            return word("None", "option ?")
        case bool():
            return word(str(value).lower(), "bool")
        case int() if value >= 0:
            return word(str(value), "nat")
        case Fraction() if value >= 0:
            return word(f"({value.numerator} / {value.denominator})%R", "real")
    raise Refusal(f"{value!r} has no translation")


def defaults(
    signatures: Mapping[FunctionType, Signature], in_full: Callable[[Profile], str]
) -> list[str]:
    """A definition for each default, such as `find_violation_default_repairs`."""
    found = []
    for function, (kinds, _) in signatures.items():
        for name, parameter in inspect.signature(function).parameters.items():
            if parameter.default is parameter.empty:
                continue
            try:
                value = convert(_value(parameter.default, in_full), kinds[name])
            except Refusal as refusal:
                raise Refusal(f"the default {name} of {function.__name__}: {refusal}") from None
            head = f"{function.__name__.lstrip('_')}_default_{name} : {coq_type(kinds[name])}"
            found.append(f"Definition {head} := {value.code}.")
    return sorted(found)


def profile_names() -> str:
    lines = [
        "(** [None] is also the answer for a profile of which no theorem speaks. *)",
        "Definition profile_named (name : String.string) : option profile :=",
    ]
    for name, profile in sorted(PROFILES.items()):
        if known := _known(profile):
            text = name.replace('"', '""')
            lines.append(f'  if String.eqb name "{text}"%string then Some ({known}) else')
    return "\n".join([*lines, "  None."])


def require_public_as_translated(function: FunctionType) -> None:
    """Only arguments.py, whose hash the record keeps, may stand between a user and a figure."""
    public = getattr(reference, function.__name__, function)
    if getattr(public, "__globals__", None) is vars(arguments):
        public = getattr(public, "__wrapped__", None)
    if function.__name__ in reference.__all__ and public is not function:
        raise Refusal(f"the public {function.__name__} is not the function that is translated")
