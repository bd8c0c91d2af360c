"""The polarities of a network's outputs: by wiring, tables, simulation and Z3, cheapest first."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence

from ...formats.circuits.limits import MAX_GATES, MAX_TABLE_INPUTS
from ...formats.circuits.network import FALSE, Literal, Network
from ...reference.cube import Point, variables
from ...reference.figures.binary_search import binary_search
from ...reference.oracles import Function
from .bits import lowest, members, spread
from .cofactors import first_readers, rising_edges
from .deadline import Deadline
from .evaluation import Simulated
from .findings import DIRECTIONS, FALLING, RISING, Findings
from .structure import aimed_at
from .walk import Walk

_SMALL_CONE = 16
_TABLE_WORK = 2**37  # gates times points, which is some seconds
_FIRST_CONFLICTS = 1000

Outputs = Sequence[tuple[Literal, Findings]]


def _still_open(outputs: Outputs) -> Outputs:
    return [(literal, known) for literal, known in outputs if known.undecided]


def _by_tables(
    network: Network, cones: Iterable[tuple[int, Outputs]], most: int, deadline: Deadline
) -> None:
    """Outputs that read the same k variables share a simulation."""
    for k, group in cones:
        if k <= most and (outputs := _still_open(group)):
            deadline.left()
            support, cone, literals = network.cone([literal for literal, _ in outputs])
            if (len(cone.gates) + 4 * k * len(outputs)) << k <= _TABLE_WORK:
                tables = Simulated(cone, literals, deadline).tables(variables(cone.n))
                for (_, known), table in zip(outputs, tables, strict=True):
                    deadline.left()
                    known.see_table(table, support)


class _Solving:
    """Z3's turn. The walk goes on from each edge that Z3 finds, and often finds many more."""

    def __init__(self, network: Network, outputs: Outputs, walk: Walk, deadline: Deadline) -> None:
        from .miter import Miter  # most circuits never need Z3 loaded

        self._walk, self._deadline = walk, deadline
        self._support, self._cone, literals = network.cone([literal for literal, _ in outputs])
        self._place = {i - 1: place for place, i in enumerate(self._support, 1)}
        self._outputs = [(a, known) for a, (_, known) in zip(literals, outputs, strict=True)]
        self._outputs.sort(key=lambda output: -output[0])  # the deepest first
        self._miter = Miter(self._cone.n, self._cone.gates, deadline.left)

    def _on_edge(self, literal: Literal, low: Point, high: Point) -> Point:
        """An end of an edge on which the literal rises, between these points."""
        evaluator = Simulated(self._cone, [literal], self._deadline)
        f = Function(self._cone.n, lambda x: evaluator.at([x])[0])
        order = [j + 1 for j in members(low ^ high)]
        edge = binary_search(f, low, order) if len(order) > 1 else None
        return spread(edge.point if edge else low, self._support)

    def _ask(self, literal: Literal, known: Findings, asked: Sequence[int], conflicts: int) -> bool:
        """Rule out all these rising and falling edges, or see one. False if Z3 gives up."""
        from .miter import GaveUp

        up, down = ({self._place[j] for j in members(asked[d])} for d in DIRECTIONS)
        try:
            pair = self._miter.rise(literal, up, down, conflicts)
        except GaveUp:
            return False
        if pair is None:
            for direction in DIRECTIONS:
                known.rule_out(direction, asked[direction])
            return True
        self._confirm(self._on_edge(literal, *pair), known, asked)
        return True

    def _confirm(self, x: Point, known: Findings, asked: Sequence[int]) -> None:
        self._walk.visit([x])
        if not any(asked[d] & known.seen[d] for d in DIRECTIONS):
            raise RuntimeError("simulation does not confirm an edge that Z3 found")
        self._walk.follow(2)

    def _ask_cofactors(
        self, literal: Literal, known: Findings, j: int, direction: int, conflicts: int
    ) -> None:
        """A solver of its own for one variable: dearer to start, and far stronger on arithmetic."""
        from .miter import GaveUp, Miter

        self._deadline.left()
        network, edges = rising_edges(self._cone, literal ^ (direction == FALLING), self._place[j])
        support, cone, (edges,) = network.cone([edges])
        pair, free = None, variables(cone.n)
        if edges != FALSE:  # it is 0 at every lower end, so it rises unless it is 0 throughout
            try:
                miter = Miter(cone.n, cone.gates, self._deadline.left)
                pair = miter.rise(edges, free, free, conflicts)
            except GaveUp:
                return
        if pair is None:
            known.rule_out(direction, 1 << j)
        else:
            x = spread(spread(pair[1], support), self._support)
            self._confirm(x, known, [(d == direction) << j for d in DIRECTIONS])

    def _ask_one(self, literal: Literal, known: Findings, j: int, conflicts: int) -> None:
        for direction in DIRECTIONS:
            if known.open[direction] >> j & 1:
                self._ask(literal, known, [(d == direction) << j for d in DIRECTIONS], conflicts)

    def by_output(self, conflicts: int) -> None:
        """Most often simulation has seen every edge, and one answer rules out all the rest."""
        for literal, known in self._outputs:
            unseen = known.undecided & ~(known.seen[RISING] | known.seen[FALLING])
            if unseen:  # an edge that simulation came nowhere near often leads to many
                self._ask_one(literal, known, lowest(unseen), conflicts)
            while known.undecided and self._ask(literal, known, list(known.open), conflicts):
                pass

    def by_variable(self, conflicts: int) -> None:
        """The variables that are read last go first: they have the fewest gates after them.

        The shared solver costs nothing to start, so it is asked until it fails on the output.
        """
        first = first_readers(self._cone)
        fits = 2 * len(self._cone.gates) + 2 <= MAX_GATES
        for literal, known in self._outputs:
            hard = False
            for j in sorted(members(known.undecided), key=lambda j: -first.get(self._place[j], 0)):
                if not hard:
                    self._ask_one(literal, known, j, _FIRST_CONFLICTS if fits else conflicts)
                    hard = fits and bool(known.undecided >> j & 1)
                for direction in DIRECTIONS:
                    if hard and known.open[direction] >> j & 1:
                        self._ask_cofactors(literal, known, j, direction, conflicts)


def _first_points(
    network: Network, outputs: Outputs, walk: Walk, deadline: Deadline
) -> Iterator[Point]:
    """Half are random, and half are aimed at an output: a long cube is never met by chance."""
    for k in range(min(walk.batch, 32)):
        deadline.left()
        literal, _ = walk.coins.choice(outputs)
        yield aimed_at(network, literal ^ k % 2, walk.coins)
        yield walk.fresh()


def decide(
    network: Network, outputs: Outputs, deadline: Deadline, stage: Callable[[str], None]
) -> None:
    """The findings start as the wiring leaves them. Ends with all decided, or with OutOfTime."""
    by_support: dict[int, list[tuple[Literal, Findings]]] = defaultdict(list)
    for literal, known in outputs:
        by_support[known.undecided].append((literal, known))
    cones = [(support.bit_count(), group) for support, group in by_support.items()]
    stage("tables")
    _by_tables(network, cones, _SMALL_CONE, deadline)
    if not (outputs := _still_open(outputs)):
        return
    stage("simulation")
    evaluator = Simulated(network, [literal for literal, _ in outputs], deadline)
    walk = Walk(evaluator, [known for _, known in outputs])
    # Aiming a point costs as much as simulating a whole batch, so random ones go first.
    walk.visit([0, 2**network.n - 1, *(walk.fresh() for _ in range(min(walk.batch - 2, 14)))])
    for _ in range(8):
        if not walk.visit(_first_points(network, _still_open(outputs), walk, deadline)):
            break
    if not (outputs := _still_open(outputs)):
        return
    solving, conflicts = _Solving(network, outputs, walk, deadline), _FIRST_CONFLICTS
    while _still_open(outputs):
        stage("Z3")
        solving.by_output(conflicts)
        if conflicts == _FIRST_CONFLICTS:
            _by_tables(network, cones, MAX_TABLE_INPUTS, deadline)
        walk.visit(walk.fresh() for _ in range(conflicts // 8 * walk.batch))
        walk.follow(16)
        solving.by_variable(conflicts)
        conflicts = min(4 * conflicts, 2**31)
