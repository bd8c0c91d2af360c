"""Prints the tester, and all that it calls, as Gallina. The translator is trusted.

It follows the objects that Python itself would call, and refuses what it does not understand.
An int is a nat. Whatever would raise an exception, or make a number negative, is an `assert`.
"""

import re
import sys
from collections import defaultdict
from functools import cache
from importlib import resources
from types import FunctionType

from .... import reference
from ....reference.confidence import find_violation_with_confidence, queries_with_confidence
from ....reference.counts import Count, Profile
from ....reference.probe import probe
from ....reference.rounding import Expr
from ....reference.tester import find_violation
from .defaults import defaults, profile_names, repairs_value, require_public_as_translated
from .expressions import Signature
from .formulas import Field, function_of, profile_type, profile_value
from .kinds import RECORDS, Refusal, coq_type, require_plain_records
from .models import MODELS, OPERATORS
from .statements import Definition, Refused

__all__ = ["Refused", "Translation", "translate"]


def _coq_name(module: str) -> str:
    """`ae_search` as AESearch, `case_1_1` as Case1_1."""
    name = module.rpartition(".")[2].replace("case_", "case").replace("ae_", "a_e_")
    first, *words = name.split("_")
    return first.title() + "".join(f"_{word}" if word.isdigit() else word.title() for word in words)


@cache
def _vocabulary() -> set[str]:
    """The words of the generated code, which a definition of the same name would hide."""
    texts = ["rcons rem head isSome sqrt tt paper"]
    texts += [m.text + " " + m.needs for ms in (*MODELS.values(), *OPERATORS.values()) for m in ms]
    for name in ("Arithmetic.v", "Prelude.v"):
        source = resources.files(__name__.rpartition(".")[0]).joinpath(name).read_text("utf-8")
        texts.append(re.sub(r"\(\*.*?\*\)", "", source, flags=re.DOTALL))
    return set(re.findall(r"\w+", " ".join(texts)))


class Translation:
    """The definitions so far, by the module that they come from."""

    def __init__(self) -> None:
        self.fields: dict[Count, Field] = {}
        self._signatures: dict[FunctionType, Signature] = {}
        self._texts: dict[str, dict[str, str]] = defaultdict(dict)
        self._imports: dict[str, set[str]] = defaultdict(set)
        self._open: list[FunctionType] = []

    @property
    def functions(self) -> list[FunctionType]:
        """Each comes after those that it calls."""
        return list(self._signatures)

    def function(self, function: FunctionType) -> Signature:
        home = function.__globals__["__name__"]
        if self._open:
            self._imports[self._open[-1].__module__].add(home)
        if function in self._open or not home.startswith(f"{reference.__name__}."):
            raise Refusal(f"{function.__name__} is recursive, or is not part of the reference")
        if function not in self._signatures:
            self._open.append(function)
            definition = Definition(function, self)
            self._define(function.__name__.lstrip("_"), definition.text)
            self._signatures[self._open.pop()] = definition.signature
        return self._signatures[function]

    def count(self, count: Count, parameters: tuple[str, ...]) -> str:
        """A count is named for the first module that has it, such as `case_3_SETS`."""
        if count not in self.fields:
            modules = sorted(
                x for x in sys.modules if x.startswith(f"{reference.__name__}.figures.")
            )
            places = [
                (m, x)
                for m in (*modules, self._open[-1].__module__)
                for x, value in vars(sys.modules[m]).items()
                if value is count
            ]
            module, name = places[0]
            function_of(parameters, count.printed, "C")  # so that a refusal names this line
            self.fields[count] = Field(f"{module.rpartition('.')[2]}_{name}", parameters)
        if self.fields[count].parameters != parameters:
            raise Refusal("this count has other arguments elsewhere")
        return self.fields[count].name

    def formula(self, name: str, expression: Expr, parameters: tuple[str, ...]) -> str:
        self._define(name, f"Definition {name} := {function_of(parameters, expression, '1')}.")
        return name

    def _define(self, name: str, text: str) -> None:
        home = self._open[-1].__module__
        elsewhere = any(name in texts for module, texts in self._texts.items() if module != home)
        if re.fullmatch(r"t\d+", name) or name in _vocabulary():
            raise Refusal(f"the name {name} has a meaning in Coq")
        if elsewhere or self._texts[home].setdefault(name, text) != text:
            raise Refusal(f"two things are called {name}")

    def files(self) -> dict[str, str]:
        """The text of each file of Generated/."""
        try:
            require_plain_records()
            for function in self._signatures:
                require_public_as_translated(function)
            return self._files()
        except Refusal as refusal:
            raise Refused(f"reference/: {refusal}") from None

    def _files(self) -> dict[str, str]:
        flags = [str(repair.name) for repair in reference.Repair if repair]
        self.fields = dict(sorted(self.fields.items(), key=lambda pair: pair[1].name))
        types = ["Delimit Scope string_scope with string."]
        types += [profile_type(self.fields), _record("repairs", dict.fromkeys(flags, "bool"))]
        for name, chosen in (
            ("NO_REPAIRS", reference.Repair.NONE),
            ("ALL_REPAIRS", reference.ALL_REPAIRS),
        ):
            types.append(f"Definition {name} := {repairs_value(chosen)}.")
        for record, fields in [*RECORDS.items()][3:]:
            name = record.__name__.lower()
            types.append(_record(name, {f"{name}_{x}": kind for x, kind in fields.items()}))
        paper = f"paper (C : R) : profile := {profile_value(self.fields, reference.PAPER, 'C')}"
        proved = f"PROVED : profile := {self.profile(reference.PROVED)}"
        unspoken = [*defaults(self._signatures, self.profile), profile_names()]
        found = {
            "Types": _file("reference/", [], types),
            "Counts": _file("reference/", ["Types"], [f"Definition {paper}."]),
            "Profiles": _file("reference/", ["Types"], [f"Definition {proved}."]),
            "Defaults": _file("reference/", ["Counts", "Profiles"], unspoken),
        }
        for module, texts in self._texts.items():
            path = module.removeprefix("unateness.").replace(".", "/")
            imports = ["Types", *sorted(map(_coq_name, self._imports[module] - {module}))]
            found[_coq_name(module)] = _file(f"{path}.py", imports, [*texts.values()])
        return {f"Generated/{name}.v": text for name, text in found.items()}

    def profile(self, profile: Profile) -> str:
        return profile_value(self.fields, profile)


def _record(name: str, fields: dict[str, str]) -> str:
    lines = ";\n".join(f"  {field} : {coq_type(kind)}" for field, kind in fields.items())
    return f"Record {name} := {name.title()} {{\n{lines} }}."


def _file(source: str, imports: list[str], definitions: list[str]) -> str:
    head = f"(** Generated from {source} by `make proofs`. Do not edit. *)\n"
    head += "From Unateness Require Import Prelude."
    head += "".join(f"\nFrom Unateness Require Export Generated.{name}." for name in imports)
    return "\n\n".join([head, *definitions]) + "\n"


def translate() -> Translation:
    translation = Translation()
    for function in (
        find_violation,
        find_violation_with_confidence,
        queries_with_confidence,
        probe,
    ):
        assert isinstance(function, FunctionType)
        translation.function(function)
    return translation
