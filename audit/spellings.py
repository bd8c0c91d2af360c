"""Find a thing by any spelling of its name, or suggest what was meant."""

import difflib
import re
from collections.abc import Mapping
from typing import TypeVar

T = TypeVar("T")

_KINDS = {
    "thm": "theorem",
    "lem": "lemma",
    "cor": "corollary",
    "def": "definition",
    "fig": "figure",
}


def _folded(name: str) -> str:
    """One form for "Lemma 4.3", "lem. 4.3" and "lemma-4.3"."""
    found = re.fullmatch(r"([a-z]{3,})[\s._~-]*((?:[a-c]\.)?\d[\d.]*)", name.strip().lower())
    return f"{_KINDS.get(found[1], found[1])} {found[2]}" if found else name.strip().lower()


def spelled(name: str, known: Mapping[str, T]) -> T | None:
    if name in known:
        return known[name]
    return next((value for key, value in known.items() if _folded(key) == _folded(name)), None)


def suggestion(name: str, known: Mapping[str, object]) -> str:
    """First those with the same number, so that "Lemma 4.7" leads to Claim 4.7."""
    keys = {_folded(key): key for key in reversed(list(known))}
    wanted = _folded(name[:100])
    numbered = [key for key in keys if " " in key and key.split()[-1:] == wanted.split()[-1:]]
    near = numbered[:2] or difflib.get_close_matches(wanted, keys, n=3)
    return f"did you mean {' or '.join(keys[key] for key in near)}?" if near else ""
