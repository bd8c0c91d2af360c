"""Verdicts, computed from the evidence that ran."""

from collections.abc import Iterable, Sequence
from enum import Enum
from itertools import groupby
from typing import NamedTuple

from ..proofs.proof import Basis
from .evidence import Evidence


class Verdict(Enum):
    REFUTED = "refuted"
    FAILS_SMALL_N = "fails-small-n"
    PROVED = "proved"
    CHECKED = "checked"
    PARTIAL = "partial"
    CITED = "cited"
    OPEN = "open"


MEANING = {
    Verdict.REFUTED: "false as printed for infinitely many n",
    Verdict.FAILS_SMALL_N: "false as printed for the listed n, with a witness for each",
    Verdict.PROVED: "machine-checked for every n from the stated one, given the named premises",
    Verdict.CHECKED: "holds on every case of a stated finite range",
    Verdict.PARTIAL: "some steps are machine-checked, and the others are named",
    Verdict.CITED: "taken from another paper",
    Verdict.OPEN: "no evidence yet",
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


def judge_support(
    direct: Sequence[Evidence], needed: Sequence[Evidence], gaps: Sequence[str] = ()
) -> Judgement:
    """The verdict on a reading. `needed` is what its direct evidence relies on."""
    if not all(e.passed for e in (*direct, *needed)):
        return BROKEN
    general = [e for e in direct if e.least_n is not None]
    prose = [p.text for e in (*direct, *needed) for p in e.premises if p.basis is Basis.PROSE]
    if direct and (gaps or prose):
        missing = "; ".join(dict.fromkeys([*gaps, *prose]))
        return Judgement(Verdict.PARTIAL, f"not machine-checked: {missing}")
    asserted = [p for e in (*direct, *needed) for p in e.premises]
    if general and asserted:
        return Judgement(Verdict.PARTIAL, f"arithmetic from {len(asserted)} asserted premises")
    if general:
        return Judgement(Verdict.PROVED, max(general, key=lambda e: e.least_n or 0).scope)
    if direct:
        return Judgement(Verdict.CHECKED, "; ".join(dict.fromkeys(e.scope for e in direct)))
    return NOTHING


def judge_refutation(
    against: Sequence[Evidence], needed: Sequence[Evidence], family: Judgement
) -> Judgement:
    """The verdict on a statement with counterexamples. `family` is that on there being no end."""
    failing = [witness.arity for e in against for witness in e.witnesses]
    if not failing or not all(e.passed for e in (*against, *needed)) or family is BROKEN:
        return BROKEN
    if family.verdict is Verdict.PARTIAL:
        return Judgement(Verdict.FAILS_SMALL_N, f"false for n = {spans(failing)}, and perhaps more")
    if family.verdict is Verdict.PROVED:
        return Judgement(Verdict.REFUTED, f"false for {family.scope}")
    return Judgement(Verdict.FAILS_SMALL_N, f"false for n = {spans(failing)}")
