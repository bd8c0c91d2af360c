"""Questions to Coq about the compiled proofs."""

import json
import re
import subprocess
import tempfile
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from . import Unrecordable
from .compiled import Source
from .terms import OURS, Declared, read


def _answers(folder: Path, opening: Iterable[str], commands: Mapping[str, str]) -> dict[str, str]:
    """What each command prints. Coq refuses to load a file that is older than one it imports."""
    script = [*opening, *(f'Redirect "{key}" {command}' for key, command in commands.items())]
    with tempfile.TemporaryDirectory() as scratch:
        Path(scratch, "Ask.v").write_text("\n".join(script), encoding="utf-8")
        command = ["coqc", "-q", "-w", "none", "-Q", str(folder), "Unateness", "Ask.v"]
        done = subprocess.run(command, cwd=scratch, capture_output=True, encoding="utf-8")
        if done.returncode:
            raise Unrecordable(
                f"Coq failed on the compiled proofs: {' '.join(done.stderr.split())}"
            )
        return {key: Path(scratch, f"{key}.out").read_text(encoding="utf-8") for key in commands}


def _declared(type: Any, *rest: Any) -> Declared:
    if len(rest) == 1:
        return Declared(read(type), read(rest[0]))
    pairs = zip(rest[::2], rest[1::2], strict=True)
    return Declared(read(type), None, tuple((name, read(kind)) for (_, name), kind in pairs))


def declarations(
    folder: Path, sources: list[Source], typed: Iterable[str], defined: Iterable[str]
) -> dict[str, Declared]:
    """The types of some constants, and the types and bodies of others."""
    opening = [f"Require {source.module}." for source in sources]
    opening.append("From Ltac2 Require Import Ltac2.")
    commands = {name: f"Ltac2 Eval Terms.say_type '@{name}." for name in typed}
    commands |= {name: f"Ltac2 Eval Terms.say_definition '@{name}." for name in defined}
    found = {}
    for name, text in _answers(folder, opening, commands).items():
        try:
            found[name] = _declared(*json.loads(text.splitlines()[0]))
        except Unrecordable as error:
            raise Unrecordable(f"{name}: {error}") from None
    return found


class Checked(NamedTuple):
    """A theorem as Coq prints it, and whether its example fits.

    `axioms` are those of all the theorems of its file and their examples, which is far quicker.
    """

    statement: str
    axioms: list[str]
    is_met: bool


def checked(folder: Path, source: Source, examples: Mapping[str, str | None]) -> dict[str, Checked]:
    """`examples` has the theorems of the source, each with the full name of its example."""
    modules = {name.rpartition(".")[0] for name in examples.values() if name}
    opening = [f"Require {module}." for module in sorted(modules)]
    opening += re.findall(r"^(?:From|Require) [\w\s.]*?\.$", source.text, re.MULTILINE)
    opening += [f"Require Import {source.module} {OURS}Hypotheses."]
    opening += ["Set Printing Width 90.", "Set Printing Depth 9999."]
    opening += ["Unset Printing Implicit Defensive."]  # or it prints names of one MathComp
    opening += re.findall(r"^Local (Open Scope \w+\.)", source.text, re.MULTILINE)[-1:]
    proofs = [f"{source.module}.{name}" for name in examples] + [x for x in examples.values() if x]
    opening.append(f"Definition everything := {''.join(f'let _ := @{x} in ' for x in proofs)}I.")
    commands = {"axioms": "Print Assumptions everything."}
    for name, example in examples.items():
        theorem = f"@{source.module}.{name}"
        commands[f"{name}-type"] = f"Check {theorem}."
        if example:
            fits = f"let _ := constr:(@{example} : can_be_met ({theorem})) in exact true"
            commands[f"{name}-met"] = f"Check ltac:(first [{fits} | exact false])."
    answers, found = _answers(folder, opening, commands), {}
    axioms = set(re.findall(r"^\S+", answers["axioms"], re.MULTILINE)) - {"Axioms:", "Closed"}
    for name in examples:
        statement = answers[f"{name}-type"].partition(" : ")[2].replace("\n       ", "\n").strip()
        is_met = answers.get(f"{name}-met", "").split()[:1] == ["true"]
        found[name] = Checked(statement, sorted(axioms), is_met)
    return found
