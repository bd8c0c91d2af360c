"""Values at many points: of a network all at once, and of a plain function one by one.

A result has an int for each output, with a bit for each point.
"""

from collections.abc import Iterable, Sequence
from typing import cast

from ...formats.circuits.callables import Guarded
from ...formats.circuits.circuit import Cone
from ...formats.circuits.network import Network
from ...reference.cube import Point, Variable
from ...reference.oracles import Oracle
from .bits import columns, digits, spread, transposed
from .deadline import Deadline

_MEMORY_BITS = 2**30  # for the words of all nodes together
_WORD_BITS = 2**16  # longer words fall out of the processor's cache


def stride(n: int) -> int:
    """The bits of a block: a point's n neighbours, then the point itself, up to a whole byte."""
    return n // 8 * 8 + 8


def packed(n: int, blocks: Iterable[int]) -> int:
    size = stride(n) // 8
    return int.from_bytes(b"".join([block.to_bytes(size, "little") for block in blocks]), "little")


def filled(n: int, firsts: int) -> int:
    """Each block whose first bit is set, set throughout."""
    return (firsts << stride(n)) - firsts


class Simulated:
    def __init__(self, network: Network, literals: Sequence[int], deadline: Deadline) -> None:
        self.n, self._network, self._literals = network.n, network, literals
        self._deadline = deadline
        nodes = 1 + network.n + len(network.gates) + len(literals)
        self._width = min(_WORD_BITS, max(_MEMORY_BITS // nodes, 8))
        self.batch = max(self._width // stride(self.n), 1)

    def _joined(self, runs: Iterable[tuple[Iterable[int], int]]) -> list[int]:
        """A run is the variables' words and their width. All but the last are whole bytes."""
        pieces = []
        for words, width in runs:
            self._deadline.left()
            values = self._network.simulate(self._literals, words, (1 << width) - 1)
            pieces.append([value.to_bytes((width + 7) // 8, "little") for value in values])
        return [int.from_bytes(b"".join(row), "little") for row in zip(*pieces, strict=True)]

    def at(self, points: Sequence[Point]) -> list[int]:
        step = max(min(self._width, 2**24 // stride(self.n)) // 8 * 8, 8)
        parts = (points[start : start + step] for start in range(0, len(points), step))
        return self._joined((transposed(part, self.n), len(part)) for part in parts)

    def around(self, points: Sequence[Point]) -> list[int]:
        """A block for each of at most `batch` points."""
        n = self.n
        if stride(n) > self._width:
            (x,), step = points, self._width // 8 * 8
            return self._joined(self._window(x, j, step) for j in range(0, n + 1, step))
        self._deadline.left()
        firsts, all_points = packed(n, [1] * len(points)), packed(n, points)
        words = (filled(n, all_points >> j & firsts) ^ firsts << j for j in range(n))
        return self._network.simulate(self._literals, words, filled(n, firsts))

    def _window(self, x: Point, start: int, width: int) -> tuple[list[int], int]:
        """A part of a block that is too long to simulate at once."""
        ones = (1 << width) - 1
        words = [ones if digit == "1" else 0 for digit in digits(x, self.n)]
        for j in range(start, min(start + width, self.n)):
            words[j] ^= 1 << (j - start)
        return words, width

    def tables(self, variables: Sequence[Variable]) -> list[int]:
        """Truth tables over these variables, with the others 0."""
        inner = min(len(variables), self._width.bit_length() - 1)
        ones = (1 << 2**inner) - 1

        def run(outer: int) -> tuple[list[int], int]:
            words = [0] * self.n
            for j, i in enumerate(variables):
                words[i - 1] = columns(inner)[j] if j < inner else ones * (outer >> (j - inner) & 1)
            return words, 2**inner

        return self._joined(map(run, range(2 ** (len(variables) - inner))))


class Queried:
    batch = 1

    def __init__(self, f: Oracle, deadline: Deadline) -> None:
        self.n, self._f, self._deadline = f.n, f, deadline

    def at(self, points: Iterable[Point]) -> list[int]:
        values, f, left = bytearray(), self._f, self._deadline.left
        for x in points:
            left()
            values.append(b"01"[f(x)])
        return [int(values[::-1], 2)]

    def around(self, points: Sequence[Point]) -> list[int]:
        (x,), n = points, self.n
        return self.at(x ^ 1 << j if j < n else x for j in range(n + 1))

    def tables(self, variables: Sequence[Variable]) -> list[int]:
        indices = range(2 ** len(variables))
        whole = len(variables) == self.n
        return self.at(indices if whole else (spread(index, variables) for index in indices))


Evaluator = Simulated | Queried


def evaluator_of(fs: Sequence[Oracle], deadline: Deadline) -> Evaluator:
    """For one function, or for several outputs of one network."""
    if cones := [f for f in fs if isinstance(f, Cone)]:
        return Simulated(cones[0].network, [cone.literal for cone in cones], deadline)
    if isinstance(fs[0], Guarded) and fs[0].takes_rows:  # only this loads NumPy
        from ...formats.circuits.batches import Batched
        from .sending import Sent

        return Sent(cast(Batched, fs[0]), deadline)
    return Queried(fs[0], deadline)
