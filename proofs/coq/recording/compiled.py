"""The sources as Coq compiled them, and what its .glob files say of each."""

import hashlib
import re
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

from . import Unrecordable
from .terms import OURS

_SENTENCE = re.compile(
    r"(?:\(\*\*((?:(?!\*\)).)*)\*\)\n)?"
    r"^((Theorem|Definition|Fixpoint|Record|Inductive) (\w+).*?\.)(?=\s)",
    re.DOTALL | re.MULTILINE,
)
_TRUSTED = re.compile(r"(\w*Statement|Arithmetic|Prelude|(Definitions|Printed|Generated)/\w+)\.v")


@dataclass(frozen=True)
class Sentence:
    """`title` is the comment above it."""

    keyword: str
    name: str
    title: str
    text: str


@dataclass(frozen=True)
class Source:
    """`mentions` has the names of ours in each definition and proof. `proofs` has the lemmas, and
    `fields` those of the records."""

    path: str
    text: str
    imports: list[str]
    mentions: dict[str, set[str]]
    proofs: list[str]
    fields: list[str]

    @property
    def module(self) -> str:
        return OURS + self.path.removesuffix(".v").replace("/", ".")

    @property
    def is_trusted(self) -> bool:
        """A statement may mention what these files define, and nothing else of ours."""
        return bool(_TRUSTED.fullmatch(self.path))

    @property
    def follows(self) -> list[str]:
        """The Python that its header names."""
        return re.findall(r"\breference/[\w/]+\.py", self.text.partition("*)")[0])

    def sentences(self) -> list[Sentence]:
        return [
            Sentence(keyword, name, " ".join(title.split()) * (title[:2] != " *"), text)
            for title, text, keyword, name in _SENTENCE.findall(self.text)
        ]


def _compiled(folder: Path, path: Path) -> Source:
    name, data = path.relative_to(folder).as_posix(), path.read_bytes()
    product, glob = path.with_suffix(".vo"), path.with_suffix(".glob")
    lines = glob.read_text("utf-8").splitlines() if product.is_file() and glob.is_file() else []
    if lines[:1] != [f"DIGEST {hashlib.md5(data, usedforsecurity=False).hexdigest()}"]:
        product.unlink(missing_ok=True)  # its date may be later than the source's
        raise Unrecordable(f"{name} is not what Coq compiled: run `make proofs` again")
    imports, proofs, fields, current = set(), [], [], ""
    mentions: dict[str, set[str]] = defaultdict(set)
    for match in (re.fullmatch(r"(\S+) (\S+) \S+ (\S+)(?: (\S+))?", line) for line in lines[2:]):
        if match and match[1] in ("prf", "thm", "def"):
            current = f"{lines[1][1:]}.{match[3]}"
            proofs += [match[3]] * (match[1] != "def")
        elif match and match[1] == "proj":
            fields.append(f"{lines[1][1:]}.{match[3]}")
        elif match and match[1].startswith("R") and match[2].startswith(OURS):
            if match[4] == "lib":
                imports.add(match[2].removeprefix(OURS).replace(".", "/") + ".v")
            else:
                mentions[current].add(f"{match[2]}.{match[3]}")
    text = data.decode().replace("\r\n", "\n")
    return Source(name, text, sorted(imports), dict(mentions), proofs, fields)


def compiled(folder: Path) -> list[Source]:
    """Each is read once, and refused unless Coq compiled those very bytes."""
    paths = sorted(folder.rglob("*.v"), key=Path.as_posix)
    sources = {source.path: source for source in (_compiled(folder, path) for path in paths)}
    for source in sources.values():
        for path in source.imports:
            if path not in sources:
                raise Unrecordable(f"{source.path} imports {path}, which is gone")
            if source.is_trusted and not sources[path].is_trusted:
                raise Unrecordable(f"{source.path} may import definitions only, and not {path}")
        if source.proofs and source.path.startswith(("Definitions/", "Printed/")):
            raise Unrecordable(f"{source.path} may hold no proof, and has {source.proofs[0]}")
    return list(sources.values())
