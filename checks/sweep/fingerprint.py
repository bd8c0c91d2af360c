"""A hash of the code that a worker runs. A version number is shared by many commits."""

import hashlib
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from ...reference.errors import require

T = TypeVar("T")

FOLDERS = ("checks", "formats", "reference")


def of_sources(package: Path) -> str:
    found = hashlib.sha256()
    paths = (path for folder in FOLDERS for path in (package / folder).rglob("*.py"))
    for name in sorted(path.relative_to(package).as_posix() for path in paths):
        source = (package / name).read_bytes().replace(b"\r\n", b"\n")
        found.update(f"{name} {len(source)}\n".encode() + source)
    return found.hexdigest()[:12]


# Taken on import, so that a worker which has outlived an upgrade is known by what it loaded.
_LOADED = of_sources(Path(__file__).parents[2])


def fingerprint() -> str:
    return _LOADED


def require_same(place: str, theirs: str, ours: str) -> None:
    differs = f"{place} has other code of unateness than this process ({theirs}, not {ours})"
    require(theirs == ours, f"{differs}: install the same commit, and start it again")


def on_same_code(clients: str, work: Callable[[], T]) -> T:
    """Each shard is guarded, since a worker can join at any time."""
    require_same("a worker", fingerprint(), clients)
    return work()
