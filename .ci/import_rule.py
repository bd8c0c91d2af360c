"""Imports run one way, and reference/ needs only the standard library and SymPy."""

import ast
import sys
from collections.abc import Iterator
from pathlib import Path

LAYERS = ("reference", "formats", "checks", "proofs", "analysis", "audit", "cli")
MAY_IMPORT = {folder: set(LAYERS[:k]) for k, folder in enumerate(LAYERS)}


def imported(path: Path, root: Path) -> Iterator[tuple[int, list[str]]]:
    """Each import of a file, with its line, as a full dotted name."""
    package = ["unateness", *path.relative_to(root).parent.parts]
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from ((node.lineno, alias.name.split(".")) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = package[: len(package) - node.level + 1] if node.level else []
            module = node.module.split(".") if node.module else []
            yield from ((node.lineno, [*base, *module, alias.name]) for alias in node.names)


def is_allowed(folder: str, name: list[str]) -> bool:
    if name[0] == "unateness":
        return name[1:2] in ([other] for other in {folder, *MAY_IMPORT[folder]})
    if name[0] in MAY_IMPORT:  # works in a checkout only
        return False
    return folder != "reference" or name[0] in {*sys.stdlib_module_names, "sympy"}


def violations(root: Path) -> Iterator[str]:
    for folder in MAY_IMPORT:
        for path in sorted((root / folder).rglob("*.py")):
            for line, name in imported(path, root):
                if not is_allowed(folder, name):
                    place = f"{path.relative_to(root).as_posix()}:{line}"
                    yield f"{place}: {folder} may not import {'.'.join(name)}"


if __name__ == "__main__":
    sys.exit("\n".join(violations(Path(__file__).parent.parent)) or 0)
