"""The files that `audit --report` writes. docs/audit.md describes them."""

import json
from collections.abc import Iterator
from pathlib import Path

from ...reference.errors import InputError
from ..as_json import as_json
from ..result import Audit
from .errata import errata
from .folder import publish
from .page import pages

MAX_PLAIN_BYTES = 8 << 20  # of one proof's SMT-LIB files; above it they are gzipped


def _files(audit: Audit) -> Iterator[tuple[str, str | bytes]]:
    for evidence in audit.evidence:
        files = [file for item in evidence.exports for file in item.files]
        plain = sum(file.size for file in files) <= MAX_PLAIN_BYTES
        for file in files:
            name = f"smt/{evidence.id}/{file.name}"
            yield (name, file.text.encode()) if plain else (f"{name}.gz", file.packed)
    yield "audit.json", json.dumps(as_json(audit), indent=1) + "\n"
    yield "errata.md", errata(audit)
    yield from pages(audit)


def write_report(audit: Audit, folder: Path) -> list[tuple[Path, Path]]:
    """Returns the old and new path of each file of the user's that had to make way."""
    try:
        return publish(folder, _files(audit))
    except OSError as error:
        raise InputError(f"{folder}: cannot write the report: {error.strerror}") from None
