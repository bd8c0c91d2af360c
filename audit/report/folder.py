"""Replace the report in a folder, leaving nothing of the last one and losing nothing of the user's.

The manifest has the SHA-256 of each file that the last report wrote. Only a file that still
matches it is deleted. Anything else with the name of a report's file is renamed.
"""

import hashlib
import json
import tempfile
from collections.abc import Iterable
from contextlib import suppress
from itertools import count
from pathlib import Path

from ...formats.files import make_folder, read_json, write_text
from ...reference.errors import InputError
from .site import FOLDER

MANIFEST = ".unateness-report.json"
_SMT = [
    f"smt/*/[0-9]*-{claim}.smt2{packed}" for claim in ("goal", "twin") for packed in ("", ".gz")
]


def _digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _recorded(folder: Path) -> dict[str, object]:
    try:
        manifest = read_json(folder / MANIFEST)
    except InputError:
        return {}
    return manifest if isinstance(manifest, dict) else {}


def _exists(path: Path) -> bool:
    return path.is_symlink() or path.exists()


def _set_aside(path: Path) -> tuple[Path, Path]:
    names = (path.with_name(f"{path.name}.kept-{k}") for k in count(1))
    return path, path.rename(next(name for name in names if not _exists(name)))


def _clear(folder: Path, names: Iterable[str]) -> list[tuple[Path, Path]]:
    """Free these names, and remove what is left of the last report."""
    recorded, wanted = _recorded(folder), [Path(name) for name in names]
    parents = sorted({folder / parent for name in wanted for parent in name.parents[:-1]})
    kept = [_set_aside(path) for path in parents if _exists(path) and not path.is_dir()]
    found = [path for pattern in _SMT for path in sorted(folder.glob(pattern))]
    found += [path for path in folder.glob(f"{FOLDER}/*") if f"{FOLDER}/{path.name}" in recorded]
    for path in filter(_exists, [*(folder / name for name in reversed(wanted)), *found]):
        digest = recorded.get(path.relative_to(folder).as_posix())
        if digest and path.is_file() and not path.is_symlink() and _digest(path) == digest:
            path.unlink()
        else:
            kept.append(_set_aside(path))
    for emptied in {path.parent for path in found}:
        with suppress(OSError):  # the user has something in it
            emptied.rmdir()
            emptied.parent.rmdir()
    return kept


def publish(folder: Path, files: Iterable[tuple[str, str | bytes]]) -> list[tuple[Path, Path]]:
    """All is written in full before the last report is touched, and the two are never mixed."""
    make_folder(folder)
    with tempfile.TemporaryDirectory(".part", ".unateness-", folder) as temporary:
        draft, digests = Path(temporary), {}
        for name, content in files:
            (draft / name).parent.mkdir(parents=True, exist_ok=True)
            if isinstance(content, str):
                write_text(draft / name, content)
            else:
                (draft / name).write_bytes(content)
            digests[name] = _digest(draft / name)
        write_text(draft / MANIFEST, json.dumps(digests, indent=1) + "\n")
        kept = _clear(folder, digests)
        for name in (MANIFEST, *digests):
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (draft / name).replace(folder / name)
    return kept
