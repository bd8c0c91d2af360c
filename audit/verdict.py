"""Verdicts, computed from the evidence that ran."""

from collections.abc import Iterable, Mapping, Sequence
from enum import Enum
from itertools import groupby
from typing import NamedTuple

from ..proofs.coq.record import statement_number
from ..reference.rounding import ceil_log
from .evidence import Evidence
from .statement import Reading


class Verdict(Enum):
    REFUTED = "refuted"
    FAILS_SMALL_N = "fails-small-n"
    PROVED = "proved"
    CHECKED = "checked"
    PARTIAL = "partial"
    OPEN = "open"


MEANING = {
    Verdict.REFUTED: "false as printed for infinitely many n",
    Verdict.FAILS_SMALL_N: "false as printed for the listed n, with a witness for each",
    Verdict.PROVED: "a Coq theorem, about code generated from the figures",
    Verdict.CHECKED: "holds on every case of a stated finite range",
    Verdict.PARTIAL: "some steps are machine-checked, and the others are named",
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


def _has_theorem(statement: str, evidence: Iterable[Evidence]) -> bool:
    return any(e.theorem and statement_number(e.id) == statement for e in evidence)


def judge_support(
    statement: str, reading: Reading, direct: Sequence[Evidence], needed: Sequence[Evidence]
) -> Judgement:
    """The verdict on a reading. `needed` has the ties of its checks, and the examples."""
    if not all(e.passed for e in (*direct, *needed)):
        return BROKEN
    if not direct:
        return NOTHING
    gaps = list(reading.gaps)
    if _has_theorem(statement, direct):
        gaps += [] if any(e.theorem for e in needed) else ["that the hypotheses can be met"]
    elif not gaps:
        if finite := [e.scope for e in direct if e.kind == "check"]:
            return Judgement(Verdict.CHECKED, "; ".join(dict.fromkeys(finite)))
        gaps = ["the statement as a whole, which has no theorem"]
    if gaps:
        return Judgement(Verdict.PARTIAL, f"not machine-checked: {'; '.join(gaps)}")
    n = reading.least_n
    return Judgement(Verdict.PROVED, f"all n ≥ {n if n < 2**10 else f'2^{ceil_log(n)}'}")


def capped(judgement: Judgement, used: Mapping[str, Judgement]) -> Judgement:
    """No stronger than the verdicts on the statements that its proof uses."""
    weak = {id: j.verdict for id, j in used.items() if j.verdict is not Verdict.PROVED}
    scope = "it rests on " + ", ".join(f"{id} ({verdict.value})" for id, verdict in weak.items())
    if Verdict.OPEN in weak.values() and judgement.verdict is not Verdict.OPEN:
        return Judgement(Verdict.OPEN, scope)
    if weak and judgement.verdict is Verdict.PROVED:
        return Judgement(Verdict.PARTIAL, scope)
    return judgement


def judge_refutation(
    statement: str, family: str, against: Sequence[Evidence], needed: Sequence[Evidence]
) -> Judgement:
    """The verdict on a statement with counterexamples. Only a theorem shows that they never end."""
    failing = [witness.arity for e in against for witness in e.witnesses]
    if not failing or not all(e.passed for e in (*against, *needed)):
        return BROKEN
    if _has_theorem(statement, against):
        return Judgement(Verdict.REFUTED, f"false for {family}")
    return Judgement(Verdict.FAILS_SMALL_N, f"false for n = {spans(failing)}")
