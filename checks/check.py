"""What a checker is, and what it reports."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial

from .witnesses.witness import Witness


@dataclass
class Tally:
    """Instances that met a claim's hypotheses, and how many of them broke it."""

    instances: int = 0
    failures: int = 0
    first_failure: str | None = None
    measured: dict[str, str] = field(default_factory=dict)
    witnesses: list[Witness] = field(default_factory=list)

    def add(self, instances: int, failures: int, where: str) -> None:
        self.instances += instances
        self.failures += failures
        if failures and self.first_failure is None:
            self.first_failure = where

    def record(self, holds: bool, where: str, instances: int = 1) -> None:
        self.add(instances, 0 if holds else instances, where)

    def witness(self, witness: Witness, where: str) -> None:
        """Count a counterexample as an instance, and keep it only if it replays."""
        confirmed, seen = witness.replay()
        self.record(confirmed, f"{where}: {seen}")
        if confirmed:
            self.witnesses.append(witness)


@dataclass(frozen=True)
class Check:
    """A finite check. `twin` is the same checker on a false claim, and must find a failure.

    `ties` names the checks that tie its models and symmetry cuts to the reference.
    """

    id: str
    title: str
    scope: str
    run: Callable[[], Tally]
    twin_title: str
    twin: Callable[[], Tally]
    ties: tuple[str, ...] = ()

    @property
    def module(self) -> str:
        return (self.run.func if isinstance(self.run, partial) else self.run).__module__
