"""What the catalogue says about a statement of the paper. Nothing here can raise a verdict."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Statement:
    """`line` is in the paper's LaTeX source. The statement itself is in proofs/coq/Printed/.

    `checks` has the ids of the checks and Z3 proofs for it, and `against` those that find
    witnesses. Either can only lower the verdict.
    """

    name: str
    label: str | None
    line: int
    gist: str
    checks: tuple[str, ...] = ()
    against: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()

    @property
    def kind(self) -> str:
        return self.name.split()[0] if self.name[-1].isdigit() else "Theorem"

    @property
    def id(self) -> str:
        """Its number, or for the lower bound, which has none, "lower-bound"."""
        words = self.name.split()
        return words[1] if self.name[-1].isdigit() else "-".join(words).lower()
