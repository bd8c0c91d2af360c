"""Anchors of a released index.html that no entry gives rise to. Links to them keep working."""

from ...proofs.coq.record import statement_number
from ..result import Result

_EXAMPLES = (
    "theorem_1 lemma_2_1 lemma_2_3 claim_3_3 lemma_4_3 lemma_4_4 claim_4_7 lemma_5_1 lemma_5_2 "
    "lemma_5_3 lemma_6_2 claim_6_8 lemma_6_10 lemma_6_14 lemma_7_3 lemma_7_6 lemma_7_7 lemma_7_10 "
    "claim_B_1 lemma_C_1"
)
_THEOREMS = [
    *(f"{name}_example" for name in _EXAMPLES.split()),
    *(f"lemma_{number}_queries" for number in ("2_3", "5_3", "7_2", "7_3", "7_9")),
    "lemma_7_3_accepts",
]
_OTHERS = {
    "1": "cost-case-0",
    "5.3": "figure_13_refuted",
    "6.9": "cost-case-1-1",
    "6.13": "cost-case-1-2",
    "7.2": "cost-get-revealing-edges",
    "7.3": "cost-check-revealing check-revealing-errors",
    "7.6": "good-points",
    "7.7": "neighbours",
    "7.8": "useful-points",
    "7.9": "cost-find-revealing find-revealing-fails failure-bound find-revealing-run",
    "7.10": "cost-find-hi-inf find-hi-inf-printed find-hi-inf-repaired find-hi-inf-run",
    "8.1": "cost-case-2",
    "9.1": "cost-case-3 case-3-overrun-exponents",
}
_HOMES = {name: statement_number(name) for name in _THEOREMS}
_HOMES |= {name: id for id, names in _OTHERS.items() for name in names.split()}
_SECTIONS = "Preliminaries Preprocessing Scores Case1 HighInfluence Case2 Case3 Multiplexer"

MOVED_FILES = [f"proofs/coq/{name}/Setting.v" for name in (*_SECTIONS.split(), "MainTheorem")]
OTHER_CODE = [
    "checks/paper/bounds.py",
    "checks/paper/costs.py",
    "checks/witnesses/scores.py",
    "reference/definitions/coupling.py",
    "reference/definitions/graphs.py",
    "reference/running/laws.py",
]


def former_evidence(result: Result) -> list[str]:
    """The names whose anchors lead to this statement, its proposition's among them."""
    names = [name for name, home in _HOMES.items() if home == result.statement.id]
    return [*names, result.decision.print.id] if result.decision.print else names
