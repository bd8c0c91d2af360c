"""A statement together with the evidence that ran, and its verdicts."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from graphlib import CycleError, TopologicalSorter

from ..checks.witnesses.witness import Witness
from .evidence import Evidence, Status
from .sources import statements_used, with_needs
from .statement import Reading, Statement
from .verdict import BROKEN, Judgement, Verdict, capped, judge_refutation, judge_support


@dataclass(frozen=True)
class Result:
    """`roles` says why each piece of evidence is here. `conflict` is set if two contradict."""

    statement: Statement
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
        return self.repaired is not None and self.printed.verdict is not Verdict.PROVED

    @property
    def as_used(self) -> Judgement:
        """The verdict on the form that other statements use."""
        return self.repaired if self.repaired and self.is_used_repaired else self.printed


@dataclass(frozen=True)
class Audit:
    """`asked` is what the user asked for; `results` also has all that those rest on.

    `second_solver` is the version of cvc5, if it was run on the evidence.
    """

    asked: list[Result]
    results: dict[str, Result]
    deep: bool
    second_solver: str | None = None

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


def direct_roles(statement: Statement) -> dict[str, str]:
    roles = dict.fromkeys(statement.against, "against")
    for role, reading in (
        ("against", statement.family),
        ("for", statement.printed),
        ("for the repair", statement.repair),
    ):
        roles |= dict.fromkeys(reading.evidence if reading else (), role)
    return roles | dict.fromkeys(statement.examples, "needed")


def rests_on(statement: Statement, deep: bool) -> list[str]:
    """The other statements that the theorems for this one, or for its repair, use."""
    ids = (*statement.printed.evidence, *(statement.repair.evidence if statement.repair else ()))
    return [id for id in statements_used(ids, deep) if id not in (statement.id, statement.restates)]


def judge(
    statement: Statement, ran: Mapping[str, Evidence], below: Mapping[str, Result], deep: bool
) -> Result:
    """`below` has the results of the statements that this one rests on."""
    own, used = statement.restates or statement.id, rests_on(statement, deep)

    def split(ids: Iterable[str], *more: str) -> tuple[list[Evidence], list[Evidence]]:
        direct = list(ids)
        needed = [i for i in (*with_needs(direct, deep), *more) if i not in direct]
        return [ran[i] for i in direct], [ran[i] for i in needed]

    def support(reading: Reading) -> Judgement:
        found = judge_support(own, reading, *split(reading.evidence, *statement.examples))
        ids = (id for id in statements_used(reading.evidence, deep) if id in used)
        return capped(found, {id: below[id].as_used for id in ids})

    family = statement.family or Reading("")
    printed = judge_refutation(own, family.text, *split((*statement.against, *family.evidence)))
    if not statement.against and all(ran[id].passed for id in with_needs(family.evidence, deep)):
        printed = support(statement.printed)
    repaired = support(statement.repair) if statement.repair else None

    conflict = None
    if statement.repair and statement.repair.only_larger_n:
        failing = [w.arity for id in statement.against for w in ran[id].witnesses]
        if any(statement.repair.least_n <= n for n in failing):
            conflict = "a counterexample lies in the range of the repair's proof"
            printed = repaired = BROKEN

    direct = direct_roles(statement)
    roles = {id: direct.get(id, "needed") for id in with_needs(direct, deep)}
    return Result(statement, printed, repaired, [ran[id] for id in roles], roles, used, conflict)


def judge_all(
    statements: Mapping[str, Statement], ran: Mapping[str, Evidence], deep: bool
) -> dict[str, Result]:
    """Each after all that it rests on. In a cycle, nothing stands."""
    graph = {id: rests_on(statement, deep) for id, statement in statements.items()}
    results: dict[str, Result] = {}
    while True:
        try:
            order = list(TopologicalSorter(graph).static_order())
            break
        except CycleError as error:
            cycle = error.args[1]
            for id in cycle:
                roles, why = (
                    direct_roles(statements[id]),
                    f"it rests on itself: {' ← '.join(cycle)}",
                )
                repaired = BROKEN if statements[id].repair else None
                evidence = [ran[x] for x in roles]
                results[id] = Result(statements[id], BROKEN, repaired, evidence, roles, [], why)
                graph[id] = []
    for id in order:
        if id not in results:
            results[id] = judge(statements[id], ran, results, deep)
    return {id: results[id] for id in statements}
