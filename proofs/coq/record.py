"""The record that `make proofs` writes, and whether it is still true of the installed code.

Reading it needs no Coq. The figures are translated again, and each file that a theorem depends on
is compared with the hash that it had when Coq accepted the theorem.
"""

import hashlib
import json
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache
from importlib import resources
from typing import Any

from .translator import Refused, translate

FOLDER = "proofs/coq/"
RECORD = f"{FOLDER}record.json"
VERSION = 1

# All are the standard library's: classical logic, extensionality, and two for the real numbers.
PERMITTED_AXIOMS = frozenset(
    {
        "Classical_Prop.classic",
        "FunctionalExtensionality.functional_extensionality_dep",
        "ClassicalDedekindReals.sig_forall_dec",
        "ClassicalDedekindReals.sig_not_dec",
    }
)


@dataclass(frozen=True)
class Theorem:
    """`statement` is the claim, as Coq prints it; `title` is our gloss.

    `uses` has the numbers of the paper's statements that its proof reaches.
    """

    id: str
    file: str
    title: str
    statement: str
    axioms: list[str]
    uses: list[str]


def statement_number(name: str) -> str | None:
    """The number of the statement that a theorem is named for: "A.2" for `claim_A_2_example`."""
    found = re.match(r"(?:lemma|claim|corollary)_([\dABC]_\d+)(?!\d)|theorem_(1)(?!\d)", name)
    return (found[1] or found[2]).replace("_", ".") if found else None


def installed(path: str) -> str:
    """A file of the project, by its path in a clone."""
    folder, _, rest = path.partition("/")
    return resources.files(f"unateness.{folder}").joinpath(rest).read_text(encoding="utf-8")


def digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()


def reached(starts: Iterable[str], step: Callable[[str], Iterable[str]]) -> list[str]:
    found = list(dict.fromkeys(starts))
    seen = set(found)
    for item in found:
        new = [other for other in dict.fromkeys(step(item)) if other not in seen]
        found += new
        seen.update(new)
    return found


@cache
def _record() -> Any:
    return json.loads(installed(RECORD))


def theorems() -> list[Theorem]:
    return [Theorem(id, **fields) for id, fields in _record()["theorems"].items()]


def vocabulary() -> list[str]:
    """The files that define the notions in which the theorems are stated."""
    words = re.compile(r"/(Statement|Prelude|Setting|Definitions/\w+)\.v$")
    return [path for path in _record()["files"] if words.search(path)]


def _changed_files() -> dict[str, str]:
    """What is wrong with each file that is not as it was."""
    try:
        generated, refusal = translate().files(), None
    except Refused as error:
        generated, refusal = {}, f"the figures cannot be translated: {error}"
    changed = {}
    for path, entry in _record()["files"].items():
        try:
            texts = [installed(path)]
        except (OSError, UnicodeError):
            texts = [""]
        problem = f"{path} is not what Coq checked"
        if path.startswith(f"{FOLDER}Generated/") and digest(texts[0]) == entry["sha256"]:
            texts.append(generated.get(path.removeprefix(FOLDER), ""))
            problem = refusal or f"the Python no longer translates to {path}, which Coq checked"
        if any(digest(text) != entry["sha256"] for text in texts):
            changed[path] = f"{problem}; run `make proofs`"
    return changed


def problems(asked: Iterable[Theorem]) -> dict[str, str]:
    """Why each of these theorems, if any, cannot be taken from the record."""
    changed, files, found = _changed_files(), _record()["files"], {}
    for theorem in asked:
        below = reached([theorem.file], lambda path: files[path]["imports"])
        reasons = [changed[path] for path in reversed(below) if path in changed]
        reasons += [f"it assumes {name}" for name in theorem.axioms if name not in PERMITTED_AXIOMS]
        if reasons:
            found[theorem.id] = reasons[0]
    return found
