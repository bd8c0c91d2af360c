"""What the catalogue says about a statement of the paper. It never holds a verdict."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Reading:
    """A claim in words, and the ids of the evidence for it: Coq theorems, checks and Z3 proofs.

    The theorems are the claim; `text` and `least_n` are a gloss on them. What they do not cover is
    named in `gaps`. `only_larger_n` marks a repair that changes nothing but the range of n, so that
    a counterexample inside that range would contradict it.
    """

    text: str
    evidence: tuple[str, ...] = ()
    gaps: tuple[str, ...] = ()
    least_n: int = 2
    only_larger_n: bool = False


@dataclass(frozen=True)
class Statement:
    """`against` lists the checks that produce counterexamples to the statement as printed.

    `family` says for which n, without end, it is false, with the theorems that show it. Without
    `against`, it refutes only the figure that the paper offers. `examples` lists the theorems that
    show that the hypotheses of the others can be met.
    """

    kind: str
    id: str
    label: str | None
    gist: str
    printed: Reading
    against: tuple[str, ...] = ()
    family: Reading | None = None
    repair: Reading | None = None
    examples: tuple[str, ...] = ()
    restates: str | None = None
    notes: tuple[str, ...] = ()
    code: tuple[str, ...] = ()

    @property
    def name(self) -> str:
        return f"{self.kind} {self.id}"
