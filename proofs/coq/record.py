"""The record that `make proofs` writes, and whether it is still true of the installed code.

Reading it needs no Coq. The figures are translated again, and each file that a theorem depends on
is compared with the hash that it had when Coq accepted the theorem.
"""

import json
import re
from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass
from functools import cache
from importlib import resources
from typing import Any

from .digests import digest
from .translator import Refused, translate

FOLDER = "proofs/coq/"
RECORD = f"{FOLDER}record.json"
VERSION = 2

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
class Entry:
    """`statement` is Coq's text, and `text` the lines of mathematics that were printed from its
    term. `title` is the comment above it, which nothing checks. `code` has the Python that
    it speaks of."""

    id: str
    file: str
    title: str
    statement: str
    text: list[str]
    code: list[str]

    @property
    def full_name(self) -> str:
        module = self.file.removeprefix(FOLDER).removesuffix(".v").replace("/", ".")
        return f"Unateness.{module}.{self.id}"

    @property
    def files(self) -> list[str]:
        return [self.file]


@dataclass(frozen=True)
class Definition(Entry):
    """`same_as` is set if this is a printed statement that only repeats another.

    `members` has the constructors and fields of a type.
    """

    same_as: str | None
    members: list[str]


@dataclass(frozen=True)
class Theorem(Entry):
    """`uses` has the numbers of the paper's statements that its proof reaches.

    `proves` or `refutes` names the printed statement that is its type, or whose negation is.
    `example` names the proof that its hypotheses can be met, and `least_n` is read from those.
    """

    axioms: list[str]
    uses: list[str]
    proves: str | None
    refutes: str | None
    least_n: int | None
    example: str | None

    @property
    def files(self) -> list[str]:
        folders = self.example.split(".")[1:-1] if self.example else []
        return [self.file, *([f"{FOLDER}{'/'.join(folders)}.v"] if folders else [])]


def statement_number(name: str, exactly: bool = False) -> str | None:
    """The number of the statement that a theorem is named for: "A.2" for `claim_A_2_holds`."""
    if re.fullmatch("lower_bound" if exactly else r"lower_bound(_\w+)?|nearly_optimal", name):
        return "lower-bound"
    found = re.match(r"(?:lemma|claim|corollary)_([\dABC]_\d+)(?!\d)|theorem_(1)(?!\d)", name)
    if not found or (exactly and found[0] != name):
        return None
    return (found[1] or found[2]).replace("_", ".")


LINK = re.compile(r"⟦([^|⟦⟧]+)\|(.*?)⟧")  # in printed mathematics: a name of ours, and its text


def plain(text: str) -> str:
    return LINK.sub(r"\2", text)


def installed(path: str) -> str:
    """A file of the project, by its path in a clone."""
    folder, _, rest = path.partition("/")
    return resources.files(f"unateness.{folder}").joinpath(rest).read_text(encoding="utf-8")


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


@cache
def theorems() -> dict[str, Theorem]:
    return {id: Theorem(id, **fields) for id, fields in _record()["theorems"].items()}


@cache
def definitions() -> dict[str, Definition]:
    """All that the theorems are stated in, but for the generated code."""
    return {id: Definition(id, **fields) for id, fields in _record()["definitions"].items()}


def _changed_files(paths: Collection[str]) -> dict[str, str]:
    """What is wrong with each of these files that is not as it was."""
    try:
        generated, refusal = translate().files(), None
    except Refused as error:
        generated, refusal = {}, f"the figures cannot be translated: {error}"
    changed = {x: f"{x} is new; run `make proofs`" for x in paths if x not in _record()["files"]}
    for path in (path for path in paths if path not in changed):
        entry = _record()["files"][path]
        try:
            texts = [installed(path)]
        except (OSError, UnicodeError):
            texts = [""]
        problem = f"{path} is not what Coq checked"
        if path.startswith(f"{FOLDER}Generated/") and digest(path, texts[0]) == entry["sha256"]:
            texts.append(generated.get(path.removeprefix(FOLDER), ""))
            problem = refusal or f"the Python no longer translates to {path}, which Coq checked"
        if any(digest(path, text) != entry["sha256"] for text in texts):
            changed[path] = f"{problem}; run `make proofs`"
    return changed


def problems(asked: Iterable[Entry]) -> dict[str, str]:
    """Why each of these, if any, cannot be taken from the record."""
    files, found = _record()["files"], {}
    needs = [
        (x, reached(x.files, lambda path: files.get(path, {}).get("imports", ()))) for x in asked
    ]
    changed = _changed_files({path for _, below in needs for path in below}) if needs else {}
    for entry, below in needs:
        reasons = [changed[path] for path in reversed(below) if path in changed]
        axioms = entry.axioms if isinstance(entry, Theorem) else []
        reasons += [f"it assumes {name}" for name in axioms if name not in PERMITTED_AXIOMS]
        if reasons:
            found[entry.id] = reasons[0]
    return found
