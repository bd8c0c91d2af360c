"""All that a statement rests on, directly or not."""

from typing import NamedTuple

from ..proofs.coq.record import reached
from .findings import in_order
from .result import Audit, Result
from .verdict import Verdict


class Foundations(NamedTuple):
    """`axioms` are those of the statement's own theorems, which take in all the others'."""

    statements: list[Result]
    axioms: list[str]

    @property
    def repaired(self) -> list[Result]:
        return [result for result in self.statements if result.is_used_repaired]

    @property
    def unproved(self) -> list[Result]:
        return [r for r in self.statements if r.as_used.verdict is not Verdict.PROVED]


def foundations(top: Result, audit: Audit) -> Foundations:
    below = reached(top.rests_on, lambda id: audit.results[id].rests_on)
    axioms = {name for e in top.evidence if e.theorem for name in e.theorem.axioms}
    return Foundations([r for r in in_order(audit) if r.statement.id in below], sorted(axioms))
