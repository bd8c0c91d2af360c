"""The words of a verdict."""

from collections.abc import Iterable
from enum import Enum
from itertools import groupby
from typing import NamedTuple


class Verdict(Enum):
    REFUTED = "refuted"
    FAILS_SMALL_N = "fails-small-n"
    PROVED = "proved"
    PARTIAL = "partial"
    OPEN = "open"


MEANING = {
    Verdict.REFUTED: "Coq proves that the print is false, however large n is taken",
    Verdict.FAILS_SMALL_N: "Coq proves the print for large n; each listed small n has a witness",
    Verdict.PROVED: "Coq proves it; where it speaks of a figure, that is generated from our code",
    Verdict.PARTIAL: "Coq neither proves nor refutes the print",
    Verdict.OPEN: "there is no evidence, or some did not pass",
}


class Judgement(NamedTuple):
    verdict: Verdict
    scope: str


NOTHING = Judgement(Verdict.OPEN, "no evidence yet")
BROKEN = Judgement(Verdict.OPEN, "its evidence did not pass")


def spans(numbers: Iterable[int]) -> str:
    """2, 3, 4, 7 as "2–4, 7"."""
    runs = groupby(enumerate(sorted(set(numbers))), key=lambda pair: pair[1] - pair[0])
    ranges = [[number for _, number in run] for _, run in runs]
    return ", ".join(f"{r[0]}–{r[-1]}" if len(r) > 2 else ", ".join(map(str, r)) for r in ranges)
