"""What every counterexample can do."""

from abc import ABC, abstractmethod
from typing import ClassVar, NamedTuple


class Replay(NamedTuple):
    """Whether a witness contradicts its statement as recorded, and what was seen."""

    confirmed: bool
    seen: str


class Witness(ABC):
    """A frozen dataclass with a field `f` or `n`. Its fields are its saved form.

    Making one refuses input that is malformed, or too large to replay in seconds.
    """

    statement: ClassVar[str]

    @property
    def arity(self) -> int:
        fields = vars(self)
        return int(fields["f"].n if "f" in fields else fields["n"])

    @abstractmethod
    def replay(self) -> Replay:
        """Recompute all that the witness claims."""
