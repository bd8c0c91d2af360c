"""What the terminal, the page and the errata all report: the faults, with what the audit found."""

from collections import Counter
from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from ..checks.witnesses.stored import describe
from ..checks.witnesses.witness import Witness
from .fault import Fault, Gravity
from .faults import FAULTS, faults_of
from .result import Audit, Result
from .statements import STATEMENTS
from .verdict import BROKEN


class Finding(NamedTuple):
    """A fault, and those of its statements that were audited."""

    fault: Fault
    shown_by: list[Result]
    touches: list[Result]

    @property
    def results(self) -> list[Result]:
        return [*self.shown_by, *self.touches]


@cache
def replayed(witness: Witness) -> str:
    return f"{describe(witness)}: {witness.replay().seen}"


def in_order(audit: Audit) -> list[Result]:
    """All that was audited, in the paper's order."""
    return [audit.results[id] for id in STATEMENTS if id in audit.results]


def is_whole(audit: Audit) -> bool:
    return audit.results.keys() >= STATEMENTS.keys()


def findings(audit: Audit) -> list[Finding]:
    """Gravest first. A refutation that did not pass is a problem of the audit, not of the paper."""

    def audited(ids: Iterable[str]) -> list[Result]:
        return [audit.results[id] for id in ids if id in audit.results]

    found = (Finding(f, audited(f.shown_by), audited(f.touches)) for f in FAULTS)
    return [f for f in found if f.results and all(r.printed != BROKEN for r in f.shown_by)]


def by_gravity(found: Iterable[Finding]) -> Counter[Gravity]:
    return Counter(finding.fault.gravity for finding in found)


def gravity(result: Result) -> Gravity | None:
    """That of the fault which makes a statement false, if it is false."""
    id = result.statement.id
    causes = (fault.gravity for fault in faults_of(id) if id in fault.shown_by)
    return next(causes, None) if result.is_finding else None


def tone(result: Result) -> str:
    """The word that gives a verdict its colour, so that notation does not look like an error."""
    cause = gravity(result)
    return cause.value if cause else result.printed.verdict.value
