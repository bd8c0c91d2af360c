"""The steps of `make proofs` that are Python: `build generate FOLDER`, `build record FOLDER`."""

import json
import os
import re
import subprocess
import sys
import tempfile
from collections import defaultdict
from collections.abc import Mapping
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

from .record import FOLDER, PERMITTED_AXIOMS, VERSION, digest, reached, statement_number
from .translator import Refused, translate
from .translator.models import MODELLED_FILES

_THEOREM = re.compile(r"(?:\(\*\*((?:(?!\*\)).)*)\*\)\s*)?^Theorem (\w+)", re.DOTALL | re.MULTILINE)


def _write(path: Path, text: str) -> None:
    """Atomically, and only if it differs, so that make does not build again for nothing."""
    if not path.is_file() or path.read_text(encoding="utf-8") != text:
        draft = path.with_suffix(".part")
        draft.write_text(text, encoding="utf-8")
        draft.replace(path)


def generate(folder: Path) -> None:
    files = {folder / name: text for name, text in translate().files().items()}
    for old in set(folder.glob("Generated/*.v")) - files.keys():
        old.unlink()
    for path, text in files.items():
        _write(path, text)


def _imports(folder: Path, sources: list[str]) -> dict[str, list[str]]:
    """What each file depends on. A model written by hand depends on the Python that it models."""
    command = ["coqdep", "-Q", ".", "Unateness", *sources]
    rules = subprocess.run(command, cwd=folder, check=True, capture_output=True, text=True).stdout
    found = {
        f"{FOLDER}{target}.v": sorted(f"{FOLDER}{x}.v" for x in re.findall(r"(\S+)\.vo\b", needs))
        for target, needs in re.findall(r"^(\S+)\.vo [^:]*:(.*)", rules, re.MULTILINE)
    }
    root = folder.parent.parent
    definitions = [p.relative_to(root).as_posix() for p in root.glob("reference/definitions/*.py")]
    found[f"{FOLDER}Prelude.v"] += [f"reference/{name}.py" for name in MODELLED_FILES]
    for path, needs in found.items():
        needs += sorted(definitions) if path.startswith(f"{FOLDER}Definitions/") else []
    return {x: found.get(x, []) for x in sorted(reached(found, lambda x: found.get(x, [])))}


def _mentions(folder: Path, sources: list[str]) -> dict[str, set[str]]:
    """The names of ours that each definition and proof mentions, from Coq's .glob files."""
    found: dict[str, set[str]] = defaultdict(set)
    for source in sources:
        first, *lines = (folder / source).with_suffix(".glob").read_text("utf-8").splitlines()[1:]
        current = ""
        for match in (re.fullmatch(r"(\S+) (\S+) (\S+) (\S+)(?: \S+)?", line) for line in lines):
            if match and match[1] in ("prf", "def"):
                current = f"{first[1:]}.{match[4]}"
            elif match and match[1].startswith("R") and match[2].startswith("Unateness."):
                found[current].add(f"{match[2]}.{match[4]}")
    return found


def _uses(name: str, mentions: dict[str, set[str]]) -> list[str]:
    """The other statements that a proof reaches, and not those that it reaches through them."""

    def number(constant: str) -> str | None:
        return statement_number(constant.rpartition(".")[2])

    own = (None, number(name))
    below = reached([name], lambda x: sorted(mentions[x]) if number(x) in own else [])
    return sorted({str(number(x)) for x in below if number(x) not in own})


def _ask_coq(folder: Path, source: str) -> dict[str, dict[str, object]]:
    """Each theorem of a top file: its gloss, its statement as Coq prints it, and its axioms."""
    module = f"Unateness.{source.removesuffix('.v')}"
    text = (folder / source).read_text(encoding="utf-8")
    glosses = {name: " ".join(gloss.split()) for gloss, name in _THEOREM.findall(text)}
    script = re.findall(r"^(?:From|Require) [\w\s.]*?\.$", text, re.MULTILINE)
    script += [f"Require Import {module}.", "Set Printing Width 90.", "Set Printing Depth 9999."]
    script += re.findall(r"^Local (Open Scope \w+\.)", text, re.MULTILINE)[-1:]
    for name in glosses:
        script.append(f'Redirect "{name}-type" Check @{module}.{name}.')
        script.append(f'Redirect "{name}-axioms" Print Assumptions {module}.{name}.')
    with tempfile.TemporaryDirectory() as scratch:
        Path(scratch, "Ask.v").write_text("\n".join(script), encoding="utf-8")
        command = ["coqc", "-q", "-w", "none", "-Q", str(folder), "Unateness", "Ask.v"]
        subprocess.run(command, cwd=scratch, check=True)
        answers = {p.stem: p.read_text(encoding="utf-8") for p in Path(scratch).glob("*.out")}
    found: dict[str, dict[str, object]] = {}
    for name, gloss in glosses.items():
        statement = answers[f"{name}-type"].partition(" : ")[2].replace("\n       ", "\n").strip()
        heads = re.findall(r"^\S+", answers[f"{name}-axioms"], re.MULTILINE)
        axioms = sorted(set(heads) - {"Axioms:", "Closed"})
        if not PERMITTED_AXIOMS.issuperset(axioms):
            sys.exit(f"{source}: {name} assumes {', '.join(sorted({*axioms} - PERMITTED_AXIOMS))}")
        found[name] = {"title": gloss, "statement": statement, "axioms": axioms}
    return found


def record(folder: Path) -> None:
    """All must be compiled. The theorems are those of the files at the top of the folder."""
    sources = sorted(path.relative_to(folder).as_posix() for path in folder.rglob("*.v"))
    top = [x for x in sources if "/" not in x and "\nTheorem " in (folder / x).read_text("utf-8")]
    mentions, theorems = _mentions(folder, sources), {}
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        for source, found in zip(top, pool.map(partial(_ask_coq, folder), top), strict=True):
            for name, fields in found.items():
                if name in theorems:
                    sys.exit(f"{source}: another theorem is called {name}")
                uses = _uses(f"Unateness.{source.removesuffix('.v')}.{name}", mentions)
                theorems[name] = {"file": FOLDER + source, **fields, "uses": uses}
    files = {
        path: {"sha256": digest((folder.parent.parent / path).read_text("utf-8")), "imports": needs}
        for path, needs in _imports(folder, sources).items()
    }

    def section(entries: Mapping[str, object]) -> str:  # a line each, for the sake of diffs
        lines = (json.dumps({x: entry}, ensure_ascii=False)[1:-1] for x, entry in entries.items())
        return "{\n" + ",\n".join(lines) + "\n}"

    text = f'"theorems": {section(theorems)},\n"files": {section(files)}'
    _write(folder / "record.json", f'{{"version": {VERSION},\n{text}}}\n')


if __name__ == "__main__":
    try:
        {"generate": generate, "record": record}[sys.argv[1]](Path(sys.argv[2]).resolve())
    except Refused as refusal:
        sys.exit(str(refusal))
