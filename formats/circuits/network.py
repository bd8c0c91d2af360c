"""And-inverter graphs, numbered as in AIGER.

Node 0 is false, nodes 1…n are the variables, and the gates follow, each after its operands.
The literal 2v is node v, and 2v + 1 its negation.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from ...reference.cube import Point, Variable
from .covers import is_table, table_of
from .limits import MAX_COUNTED, MAX_GATES, MAX_INPUTS, require_at_most

Literal = int
FALSE, TRUE = 0, 1
_MAX_FACTORED = 8
_PART = 8  # columns; the rows of a large cover share most parts of this width
_MAX_COMPILED = 20_000  # nodes; past this, compiling takes seconds and saves little


@dataclass(frozen=True, eq=False, repr=False)
class Network:
    n: int
    gates: Sequence[tuple[Literal, Literal]]

    def simulate(self, literals: Iterable[Literal], words: Iterable[int], ones: int) -> list[int]:
        """Many points at once: each variable has a word, and each bit of `ones` is a point."""
        values = [0, *words]
        for a, b in self.gates:
            x, y = values[a >> 1], values[b >> 1]
            values.append((x ^ ones if a & 1 else x) & (y ^ ones if b & 1 else y))
        return [values[a >> 1] ^ ones if a & 1 else values[a >> 1] for a in literals]

    def cone(self, literals: Sequence[Literal]) -> tuple[list[Variable], "Network", list[Literal]]:
        """The variables that the literals read, a network over just those, and the new literals."""
        seen, stack = {0}, [a >> 1 for a in literals]
        while stack:
            node = stack.pop()
            if node not in seen:
                seen.add(node)
                if node > self.n:
                    a, b = self.gates[node - self.n - 1]
                    stack += a >> 1, b >> 1
        new = {node: 2 * place for place, node in enumerate(sorted(seen))}
        support = [node for node in new if 0 < node <= self.n]
        kept = (self.gates[node - self.n - 1] for node in new if node > self.n)
        gates = [(new[a >> 1] | a & 1, new[b >> 1] | b & 1) for a, b in kept]
        return support, Network(len(support), gates), [new[a >> 1] | a & 1 for a in literals]

    def evaluator(self, literal: Literal) -> Callable[[Point], int]:
        """One literal at one point, as straight-line code that is written from numbers alone."""
        support, cone, (output,) = self.cone([literal])
        size = (self.n + 7) // 8
        places = [((i - 1) // 8, (i - 1) % 8) for i in support]

        def interpret(x: Point) -> int:
            data = x.to_bytes(size, "little")
            return cone.simulate([output], [data[byte] >> bit & 1 for byte, bit in places], 1)[0]

        def operand(a: Literal) -> str:
            return f"not v{a >> 1:d}" if a & 1 else f"v{a >> 1:d}"

        if cone.n + len(cone.gates) > _MAX_COMPILED:
            return interpret
        values = [
            "False",
            *(f"data[{byte:d}] & {1 << bit:d} != 0" for byte, bit in places),
            *(f"{operand(a)} and {operand(b)}" for a, b in cone.gates),
        ]
        body = [
            f"data = x.to_bytes({size:d}, 'little')",
            *(f"v{node} = {value}" for node, value in enumerate(values)),
            f"return 1 if {operand(output)} else 0",
        ]
        compiled: dict[str, Callable[[Point], int]] = {}
        exec("\n ".join(["def evaluate(x):", *body]), {"__builtins__": {}}, compiled)
        return compiled["evaluate"]


class Builder:
    """Grows a network. Constants are folded, and equal gates are made once."""

    def __init__(self, n: int) -> None:
        require_at_most(MAX_INPUTS, n, "inputs")
        self.n = n
        self.inputs = range(2, 2 * n + 2, 2)
        self._gates: dict[tuple[Literal, Literal], Literal] = {}

    def network(self) -> Network:
        return Network(self.n, list(self._gates))

    def both(self, a: Literal, b: Literal) -> Literal:
        if a > b:
            a, b = b, a
        if a == FALSE or a ^ b == 1:
            return FALSE
        if a in (TRUE, b):
            return b
        if len(self._gates) >= MAX_GATES and (a, b) not in self._gates:
            require_at_most(MAX_GATES, len(self._gates) + 1, "gates")
        return self._gates.setdefault((a, b), 2 * (self.n + 1 + len(self._gates)))

    def either(self, a: Literal, b: Literal) -> Literal:
        return self.both(a ^ 1, b ^ 1) ^ 1

    def differ(self, a: Literal, b: Literal) -> Literal:
        return self.either(self.both(a, b ^ 1), self.both(a ^ 1, b))

    def all(self, literals: Iterable[Literal]) -> Literal:
        """A balanced tree."""
        level = list(literals) or [TRUE]
        while len(level) > 1:
            level = [*map(self.both, level[::2], level[1::2]), *level[len(level) & ~1 :]]
        return level[0]

    def any(self, literals: Iterable[Literal]) -> Literal:
        return self.all(a ^ 1 for a in literals) ^ 1

    def cubes(self, rows: Iterable[str], literals: Sequence[Literal]) -> list[Literal]:
        """Rows of a cover: 1 takes a literal, 0 its negation, and - neither."""
        made: dict[tuple[int, str], Literal] = {}

        def part(start: int, columns: str) -> Literal:
            if (start, columns) not in made:
                taken = zip(columns, literals[start : start + _PART], strict=True)
                made[start, columns] = self.all([a ^ (c == "0") for c, a in taken if c != "-"])
            return made[start, columns]

        starts = range(0, len(literals), _PART)
        return [self.all([part(j, row[j : j + _PART]) for j in starts]) for row in rows]

    def cover(self, rows: Sequence[str], literals: Sequence[Literal]) -> Literal:
        """The OR of the rows. Many rows over few literals, as of a look-up table, are factored."""
        k = len(literals)
        if k < len(rows) and (k <= _MAX_FACTORED or is_table(k, len(rows))):
            return self._factored(table_of(rows, k), literals, {})
        return self.any(self.cubes(rows, literals))

    def _factored(
        self, table: int, literals: Sequence[Literal], made: dict[tuple[int, int], Literal]
    ) -> Literal:
        """Shannon's expansion, without the negated literal where the table has no need of it."""
        if table in (0, (1 << 2 ** len(literals)) - 1):
            return TRUE if table else FALSE
        if (key := (len(literals), table)) not in made:
            *rest, a = literals
            high, low = table >> 2 ** len(rest), table & (1 << 2 ** len(rest)) - 1
            if high == low:
                return self._factored(low, rest, made)
            made[key] = self.either(
                self.both(a if high & ~low else TRUE, self._factored(high, rest, made)),
                self.both(a ^ 1 if low & ~high else TRUE, self._factored(low, rest, made)),
            )
        return made[key]

    def at_least(self, count: int, literals: Sequence[Literal]) -> Literal:
        require_at_most(MAX_COUNTED, len(literals), "terms that are counted")
        if count > len(literals):
            return FALSE
        reached = [TRUE] + [FALSE] * count
        for done, a in enumerate(literals, 1):
            still_needed = max(count - (len(literals) - done), 1)
            for k in range(min(done, count), still_needed - 1, -1):
                reached[k] = self.either(reached[k], self.both(reached[k - 1], a))
        return reached[count]
