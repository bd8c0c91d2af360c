"""What Coq decides about a statement. All of it is read from the record."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from ..proofs.coq import record
from ..proofs.coq.record import Definition, Theorem, statement_number
from .verdict import NOTHING, Judgement, Verdict


def from_n(least: int) -> str:
    is_power = least >= 2**10 and least.bit_count() == 1
    return f"n ≥ {f'2^{least.bit_length() - 1}' if is_power else least}"


def _least_n(theorems: Iterable[Theorem]) -> int | None:
    return max((theorem.least_n for theorem in theorems if theorem.least_n), default=None)


def _unless_vacuous(scope: str, theorems: Iterable[Theorem]) -> Judgement:
    if unmet := [theorem.id for theorem in theorems if not theorem.example]:
        return Judgement(Verdict.PARTIAL, f"nothing shows that {unmet[0]} is not vacuous")
    return Judgement(Verdict.PROVED, scope)


@dataclass(frozen=True)
class Decision:
    """`print` is the proposition, and `decided_by` the theorem whose type is it or its negation.

    The other theorems are those named for the statement, and `figures` those beside them that tie
    the pieces of a figure to the generated code. `restates` is the id of an equal statement.
    """

    print: Definition | None
    decided_by: Theorem | None
    explicit: list[Theorem]
    repairs: list[Theorem]
    refutations: list[Theorem]
    figures: list[Theorem]
    restates: str | None

    @property
    def theorems(self) -> list[Theorem]:
        deciding = [self.decided_by] if self.decided_by else []
        return [*deciding, *self.refutations, *self.explicit, *self.repairs]

    @property
    def least_n(self) -> int | None:
        """From here on, every theorem for the statement applies."""
        return _least_n([*self.explicit, *self.repairs])

    @property
    def rests_on(self) -> list[str]:
        """The other statements that the proofs for this one, or for its repair, use."""
        proofs = (x for x in self.theorems if not x.refutes and x not in self.refutations)
        own = {statement_number(theorem.id) for theorem in self.theorems}
        return sorted({id for theorem in proofs for id in theorem.uses if id not in own})

    @property
    def code(self) -> list[str]:
        entries = [*([self.print] if self.print else []), *self.theorems]
        return sorted({path for entry in entries for path in entry.code})

    @property
    def printed(self) -> Judgement:
        if self.print is None:
            return NOTHING
        if self.decided_by is None:
            shown = ", ".join(theorem.id for theorem in (*self.explicit, *self.repairs))
            return Judgement(Verdict.PARTIAL, f"undecided; Coq proves {shown or 'nothing of it'}")
        if self.decided_by.refutes:
            return Judgement(Verdict.REFUTED, "false for infinitely many n")
        if least := self.decided_by.least_n:
            scope = f"all {from_n(least)}"
        elif least := _least_n(self.explicit):
            scope = f"all large n; explicit for {from_n(least)}"
        else:
            scope = "all large n"
        return _unless_vacuous(scope, [self.decided_by, *self.explicit])

    @property
    def repaired(self) -> Judgement | None:
        if not self.repairs:
            return None
        least = _least_n(self.repairs)
        return _unless_vacuous(f"all {from_n(least) if least else 'n'}", self.repairs)

    @property
    def repair_text(self) -> str:
        return " ".join(theorem.title for theorem in self.repairs)


def decide(
    id: str,
    definitions: Mapping[str, Definition] | None = None,
    theorems: Mapping[str, Theorem] | None = None,
) -> Decision:
    """A theorem's name gives its place in the output. Only its type can decide the statement."""
    definitions = record.definitions() if definitions is None else definitions
    everything = (record.theorems() if theorems is None else theorems).values()
    prints = (x for x in definitions.values() if statement_number(x.id, exactly=True) == id)
    print = next(prints, None)
    restates = statement_number(print.same_as) if print and print.same_as else None
    deciding = (x for x in everything if print and print.full_name in (x.proves, x.refutes))
    own = [x for x in everything if statement_number(x.id) in (id, restates or id)]
    others = [x for x in own if not (x.proves or x.refutes)]
    home = next((x.file for x in own if x.proves or x.refutes), None)
    others.sort(key=lambda theorem: theorem.file != home)
    repairs = sorted((x for x in others if "_repaired" in x.id), key=lambda x: x.id)
    refutations = [x for x in others if "_refuted" in x.id and x not in repairs]
    files = {theorem.file for theorem in own}
    return Decision(
        print,
        next(deciding, None),
        [x for x in others if x not in (*repairs, *refutations)],
        repairs,
        refutations,
        [x for x in everything if x.id.startswith("figure_") and x.file in files],
        restates,
    )
