"""A proof's obligations as SMT-LIB files, and what the second solver says about each."""

import gzip
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from enum import Enum

from ..proofs.smt.proof import Obligation
from ..proofs.smt.smtlib import NotStandardError, scripts


class Agreement(Enum):
    AGREED = "agreed"
    NO_ANSWER = "no answer"
    DISAGREED = "disagreed"


@dataclass
class SmtFile:
    """`packed` is gzipped, since a deep audit has many large ones. `answer` is cvc5's."""

    name: str
    expected: str
    packed: bytes = field(repr=False)
    size: int
    answer: str | None = None

    @property
    def text(self) -> str:
        return gzip.decompress(self.packed).decode()

    @property
    def is_contradicted(self) -> bool:
        return self.answer in ("sat", "unsat") and self.answer != self.expected


@dataclass
class Export:
    """One obligation. It has the files of its goal and its twin, or a `problem`."""

    step: str
    files: list[SmtFile]
    problem: str | None = None

    @property
    def doubts(self) -> list[str]:
        wrong = (file for file in self.files if file.answer != file.expected)
        lines = [f"{file.name}: expected {file.expected}, got {file.answer}" for file in wrong]
        return [self.problem] if self.problem else lines

    @property
    def agreement(self) -> Agreement:
        if any(file.is_contradicted for file in self.files):
            return Agreement.DISAGREED
        return Agreement.NO_ANSWER if self.doubts else Agreement.AGREED


def export(obligation: Obligation, number: int) -> Export:
    files = []
    try:
        for claim, expected, text in scripts(obligation):
            data = text.encode()
            packed = gzip.compress(data, compresslevel=6, mtime=0)
            files.append(SmtFile(f"{number:04}-{claim}.smt2", expected, packed, len(data)))
    except NotStandardError as error:
        return Export(obligation.text, [], f"not written: {error}")
    return Export(obligation.text, files)


def tally(exports: Iterable[Export]) -> dict[Agreement, int]:
    counts = Counter(item.agreement for item in exports)
    return {agreement: counts[agreement] for agreement in Agreement}
