"""A statement together with the evidence that ran, and its verdicts."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from ..checks.witnesses.witness import Witness
from ..proofs.coq.record import reached
from .decision import Decision, decide
from .evidence import Evidence, Status
from .sources import with_needs
from .statement import Statement
from .statements import STATEMENTS
from .verdict import BROKEN, Judgement, Verdict, spans

AGAINST, FOR, REPAIR, NEEDED = "against", "for", "for the repair", "needed"


@dataclass(frozen=True)
class Result:
    """`roles` says why each piece of evidence is here. `conflict` is set if two contradict."""

    statement: Statement
    decision: Decision
    printed: Judgement
    repaired: Judgement | None
    evidence: list[Evidence]
    roles: dict[str, str]
    rests_on: list[str]
    conflict: str | None

    @property
    def witnesses(self) -> list[Witness]:
        return [witness for evidence in self.evidence for witness in evidence.witnesses]

    @property
    def is_finding(self) -> bool:
        return self.printed.verdict in (Verdict.REFUTED, Verdict.FAILS_SMALL_N)

    @property
    def is_used_repaired(self) -> bool:
        return self.repaired is not None

    @property
    def as_used(self) -> Judgement:
        """The verdict on the form that other statements use."""
        return self.repaired or self.printed


@dataclass(frozen=True)
class Audit:
    """`asked` is what the user asked for; `results` also has all that those rest on.

    `second_solver` is the version of cvc5, if it was run on the evidence. A whole audit has the
    lower bound in `beside`, apart from the paper's statements.
    """

    asked: list[Result]
    results: dict[str, Result]
    deep: bool
    second_solver: str | None = None
    beside: Sequence[Result] = ()

    @property
    def evidence(self) -> list[Evidence]:
        return list({e.id: e for result in self.results.values() for e in result.evidence}.values())

    @property
    def unpassed(self) -> list[Evidence]:
        return [evidence for evidence in self.evidence if not evidence.passed]

    @property
    def problems(self) -> list[str]:
        """A line for each. One changed file is one problem, however many theorems it touches."""
        alike: dict[str, list[Evidence]] = defaultdict(list)
        for e in self.unpassed:
            alike[str(e.problem) if e.theorem else e.id].append(e)
        lines = [
            f"{e.id} ({e.code}){f' and {len(more)} more' if more else ''}: "
            f"{e.status.value}: {e.problem}"
            for e, *more in alike.values()
        ]
        return lines + [
            f"{r.statement.name}: {r.conflict}" for r in self.results.values() if r.conflict
        ]

    @property
    def status(self) -> Status:
        undecided = sum(evidence.status is Status.UNDECIDED for evidence in self.unpassed)
        if len(self.problems) > undecided:
            return Status.FAILED
        return Status.UNDECIDED if undecided else Status.PASSED


def direct_roles(statement: Statement, decision: Decision) -> dict[str, str]:
    """Where the print is false, what supports the statement can only support its repair."""
    if decision.restates:
        statement = STATEMENTS[decision.restates]
    deciding = decision.decided_by
    is_false = deciding is not None and bool(deciding.refutes or statement.against)
    support = REPAIR if is_false and decision.repairs else FOR
    roles = {deciding.id: AGAINST if deciding.refutes else FOR} if deciding else {}
    for role, theorems, checks in (
        (AGAINST, decision.refutations, statement.against),
        (support, decision.explicit, statement.checks),
        (REPAIR, decision.repairs, ()),
        (NEEDED, decision.figures, ()),
    ):
        roles |= dict.fromkeys([*(theorem.id for theorem in theorems), *checks], role)
    return roles


def judge(
    statement: Statement, decision: Decision, ran: Mapping[str, Evidence], deep: bool
) -> Result:
    """Coq's verdicts, lowered by what the checks found."""
    direct = direct_roles(statement, decision)
    roles = {id: direct.get(id, NEEDED) for id in with_needs(direct, deep)}

    def stands(*wanted: str) -> bool:
        ids = with_needs((id for id, role in direct.items() if role in wanted), deep)
        return all(ran[id].passed for id in ids)

    printed, repaired, conflict = decision.printed, decision.repaired, None
    found = (ran[id].witnesses for id, role in direct.items() if role == AGAINST)
    failing = [witness.arity for witnesses in found for witness in witnesses]
    if failing and printed.verdict is Verdict.PROVED:
        printed = Judgement(Verdict.FAILS_SMALL_N, f"false for n = {spans(failing)}")
        if max(failing) >= (decision.least_n or 0):
            conflict = "a counterexample lies in the range of a theorem"
    if conflict or not stands(AGAINST, FOR, NEEDED):
        printed = BROKEN
    if repaired and (conflict or not stands(REPAIR, FOR, NEEDED)):
        repaired = BROKEN
    evidence = [ran[id] for id in roles]
    return Result(
        statement, decision, printed, repaired, evidence, roles, decision.rests_on, conflict
    )


def judge_all(
    statements: Mapping[str, Statement], ran: Mapping[str, Evidence], deep: bool
) -> dict[str, Result]:
    """A check that contradicts a theorem casts doubt on every proof that uses it."""
    alone = {id: judge(statement, decide(id), ran, deep) for id, statement in statements.items()}

    def doubted(result: Result) -> Result:
        below = reached(result.rests_on, lambda id: alone[id].rests_on)
        broken = [id for id in below if alone[id].as_used == BROKEN]
        if not broken or result.as_used == BROKEN:
            return result
        doubt = Judgement(Verdict.OPEN, f"it rests on {', '.join(broken)} (open)")
        is_proved = result.printed.verdict in (Verdict.PROVED, Verdict.FAILS_SMALL_N)
        printed = doubt if is_proved else result.printed
        return replace(result, printed=printed, repaired=doubt if result.repaired else None)

    return {id: doubted(result) for id, result in alone.items()}
