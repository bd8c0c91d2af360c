"""What the terminal, the JSON and the report all show of one thing."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

from ...proofs.coq import record
from ...proofs.coq.record import LINK


@dataclass(frozen=True)
class Part:
    """Prose, then lines of mathematics. In both, ⟦name|text⟧ links to another entry.

    `source` is the theorem or definition that the lines were printed from.
    """

    label: str
    prose: str = ""
    lines: Sequence[str] = ()
    source: record.Entry | None = None


class Late(Sequence[Part]):
    """Parts that are made only if they are read."""

    def __init__(self, make: Callable[[], Iterable[Part]]) -> None:
        self._made = cache(lambda: list(make()))

    def __getitem__(self, index: Any) -> Any:
        return self._made()[index]

    def __len__(self) -> int:
        return len(self._made())


@dataclass(frozen=True)
class Entry:
    """`summary` is its line in the entries that use it. `aliases` are other names for it."""

    name: str
    kind: str
    summary: str
    parts: Sequence[Part]
    aliases: Sequence[str] = ()

    @property
    def names(self) -> list[str]:
        texts = (text for part in self.parts for text in (part.prose, *part.lines))
        found = (name for text in texts for name, _ in LINK.findall(text))
        return [name for name in dict.fromkeys(found) if name != self.name]

    @property
    def sources(self) -> list[record.Entry]:
        return [part.source for part in self.parts if part.source]


def link(name: str, text: str | None = None) -> str:
    return f"⟦{name}|{text or name}⟧"
