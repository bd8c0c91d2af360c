"""What every source becomes: named inputs, and an oracle for each named output."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from ...reference.cube import Point, require_point
from ...reference.errors import require
from ...reference.oracles import Oracle
from .limits import MAX_OUTPUTS, require_at_most
from .lines import quoted
from .network import Literal, Network


@dataclass(frozen=True)
class Output:
    """`f` is a function of all the circuit's inputs."""

    name: str
    f: Oracle


@dataclass(frozen=True)
class Circuit:
    """`inputs[i - 1]` names variable i. `notes` says what was assumed in reading it."""

    inputs: tuple[str, ...]
    outputs: tuple[Output, ...]
    notes: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        require(len(self.outputs) > 0, "there is no output")
        require_at_most(MAX_OUTPUTS, len(self.outputs), "outputs")


class Cone:
    """One literal of a network, as an oracle."""

    def __init__(self, network: Network, literal: Literal) -> None:
        self.n, self.network, self.literal = network.n, network, literal

    @cached_property
    def _evaluate(self) -> Callable[[Point], int]:
        return self.network.evaluator(self.literal)

    def __call__(self, x: Point, /) -> int:
        require_point(self.n, x)
        return self._evaluate(x)


class Lookup:
    """A truth table as an oracle. Unlike the reference's, its queries take constant time."""

    def __init__(self, n: int, bits: int) -> None:
        self.n, self.bits = n, bits
        self._bytes = bits.to_bytes((2**n + 7) // 8, "little")

    def __call__(self, x: Point, /) -> int:
        require_point(self.n, x)
        return self._bytes[x >> 3] >> (x & 7) & 1


def numbered(letter: str, count: int) -> list[str]:
    return [f"{letter}{k}" for k in range(1, count + 1)]


def _repeats(what: str, names: Iterable[str]) -> Iterator[str]:
    for name, count in Counter(names).most_common(1):
        if count > 1:
            yield f"{count} {what} have the name {quoted(name)}, and are told apart by their order"


def named(
    inputs: Iterable[str], outputs: Iterable[tuple[str, Oracle]], notes: Iterable[str] = ()
) -> Circuit:
    names, found = tuple(inputs), tuple(Output(name, f) for name, f in outputs)
    notes = [*notes, *_repeats("inputs", names), *_repeats("outputs", (o.name for o in found))]
    return Circuit(names, found, tuple(dict.fromkeys(notes)))


def unnamed(oracles: Sequence[Oracle], notes: Iterable[str] = ()) -> Circuit:
    """Inputs x1… and outputs y1…."""
    outputs = zip(numbered("y", len(oracles)), oracles, strict=True)
    return named(numbered("x", oracles[0].n), outputs, notes)


def of_network(
    network: Network,
    inputs: Iterable[str],
    outputs: Iterable[tuple[str, Literal]],
    notes: Iterable[str] = (),
) -> Circuit:
    return named(inputs, ((name, Cone(network, literal)) for name, literal in outputs), notes)
