"""The steps of `make proofs` that are Python: `build generate FOLDER`, `build record FOLDER`."""

import json
import sys
from collections.abc import Mapping
from dataclasses import asdict
from pathlib import Path

from .digests import digest
from .record import FOLDER, VERSION
from .recording import Unrecordable
from .recording.compiled import Source, compiled
from .recording.entries import Entries
from .translator import Refused, translate
from .translator.models import MODELLED_FILES

STARTED = ".started"  # the hashes of the modelled Python, before it was compared with Coq


def _write(path: Path, text: str) -> None:
    """Atomically, and only if it differs, so that make does not build again for nothing."""
    if not path.is_file() or path.read_text(encoding="utf-8") != text:
        draft = path.with_suffix(".part")
        draft.write_text(text, encoding="utf-8", newline="\n")
        draft.replace(path)


def _modelled(folder: Path) -> dict[str, str]:
    """The hash of each Python file that has a model written by hand."""
    root = folder.parent.parent
    paths = [p.relative_to(root).as_posix() for p in root.glob("reference/definitions/*.py")]
    paths += [f"reference/{name}.py" for name in MODELLED_FILES]
    return {path: digest(path, (root / path).read_text("utf-8")) for path in sorted(paths)}


def generate(folder: Path) -> None:
    _write(folder / STARTED, json.dumps(_modelled(folder)))
    files = {folder / name: text for name, text in translate().files().items()}
    for old in set(folder.glob("Generated/*.v")) - files.keys():
        old.unlink()
    for path, text in files.items():
        _write(path, text)


def _files(folder: Path, sources: list[Source]) -> dict[str, object]:
    """A model written by hand depends on the Python that it models."""
    modelled = _modelled(folder)
    started = json.loads((folder / STARTED).read_bytes()) if (folder / STARTED).is_file() else {}
    if changed := [path for path, hash in modelled.items() if started.get(path) != hash]:
        raise Unrecordable(f"{changed[0]} changed during the build: run `make proofs` again")
    definitions = [path for path in modelled if path.startswith("reference/definitions/")]
    files: dict[str, object] = {}
    for source in sources:
        needs = [FOLDER + path for path in source.imports]
        needs += [path for path in modelled if path not in definitions] * (
            source.path == "Prelude.v"
        )
        needs += definitions * source.path.startswith("Definitions/")
        files[FOLDER + source.path] = {"sha256": digest(source.path, source.text), "imports": needs}
    return files | {path: {"sha256": hash, "imports": []} for path, hash in modelled.items()}


def _section(entries: Mapping[str, object]) -> str:
    """A line each, for the sake of diffs."""
    lines = (json.dumps({x: entry}, ensure_ascii=False)[1:-1] for x, entry in entries.items())
    return "{\n" + ",\n".join(lines) + "\n}"


def record(folder: Path) -> None:
    sources = compiled(folder)
    files, entries = _files(folder, sources), Entries(folder, sources)
    sections: dict[str, Mapping[str, object]] = {}
    for name, found in (("definitions", entries.definitions()), ("theorems", entries.theorems())):
        sections[name] = {fields.pop("id"): fields for fields in map(asdict, found)}
    if compiled(folder) != sources:
        raise Unrecordable("a source was compiled again meanwhile: run `make proofs` again")
    text = ",\n".join(f'"{x}": {_section(y)}' for x, y in (sections | {"files": files}).items())
    _write(folder / "record.json", f'{{"version": {VERSION},\n{text}}}\n')


if __name__ == "__main__":
    try:
        {"generate": generate, "record": record}[sys.argv[1]](Path(sys.argv[2]).resolve())
    except (Refused, Unrecordable) as refusal:
        sys.exit(str(refusal))
