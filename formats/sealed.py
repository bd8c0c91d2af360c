"""JSON files that carry their format's name, its version, and a checksum of all the rest."""

import hashlib
import json
from pathlib import Path
from typing import Any

from ..reference.errors import require
from .files import read_json, write_text


def _checksum(data: dict[str, Any]) -> str:
    text = json.dumps(data, sort_keys=True, separators=(",", ":"))
    return hashlib.sha256(text.encode()).hexdigest()


def write_sealed(path: Path, kind: str, version: int, content: dict[str, Any]) -> None:
    data = {"format": f"unateness {kind}", "version": version, **content}
    write_text(path, json.dumps({**data, "sha256": _checksum(data)}) + "\n")


def read_sealed(path: Path, kind: str, version: int) -> dict[str, Any]:
    require(path.is_file(), f"{path}: not a regular file, so not a {kind}")
    data = read_json(path)
    is_ours = isinstance(data, dict) and data.get("format") == f"unateness {kind}"
    require(is_ours, f"{path}: not a {kind}")
    found = data.get("version")
    is_later = isinstance(found, int) and found > version
    require(not is_later, f"{path}: the {kind} has version {found}; the newest known is {version}")
    checksum = data.pop("sha256", None)
    require(checksum == _checksum(data), f"{path}: the {kind} is damaged: its checksum is wrong")
    return dict(data)
