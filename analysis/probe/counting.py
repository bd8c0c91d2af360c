"""What the reference's `probe` finds on the same seed, from many points at once.

Only counts and first edges are kept, so memory does not grow with the number of points.
"""

import math
from collections.abc import Sequence
from fractions import Fraction
from time import monotonic
from typing import NamedTuple

import numpy as np

from ...formats.circuits.batches import Bits, number, unpacked
from ...formats.circuits.callables import remarks
from ...formats.circuits.circuit import Circuit, Cone
from ...formats.circuits.limits import require_at_most
from ...reference.coins import Seeded
from ...reference.cube import Point
from ...reference.edges import Violation
from ...reference.probe import points_needed
from ..exact.analysis import Progress, witnessed
from ..exact.deadline import Deadline
from ..exact.evaluation import evaluator_of, stride
from ..exact.findings import FALLING, RISING, Findings
from ..testing.runs import PROGRESS_SECONDS

MAX_ROWS = 1_000_000
MAX_QUERIES = 2**53  # up to here, every JSON reader keeps a count exact


class Plan(NamedTuple):
    """`queries` is for one output."""

    share: Fraction
    confidence: Fraction
    seed: int
    points: int
    queries: int


class Result(NamedTuple):
    """`rose[i - 1]` counts the points at which the edge along i rose."""

    name: str
    polarity: str
    rose: list[int]
    fell: list[int]
    witnesses: list[Violation]


class Report(NamedTuple):
    inputs: Sequence[str]
    plan: Plan
    results: list[Result]
    notes: list[str]


def plan_for(circuit: Circuit, share: Fraction, confidence: Fraction, seed: int) -> Plan:
    n = len(circuit.inputs)
    rows = n * len(circuit.outputs)
    require_at_most(MAX_ROWS, rows, "inputs times outputs; choose some with --output")
    points = points_needed(n, share, confidence)
    require_at_most(MAX_QUERIES, points * (n + 1), "queries; give a larger --share")
    return Plan(share, confidence, seed, points, points * (n + 1))


class _Tally:
    """One output's counts, and its first edge of each direction along each variable."""

    def __init__(self, n: int) -> None:
        self.counts = np.zeros((2, n), np.int64)
        self.known = Findings(n, 2**n - 1, 2**n - 1)

    def add(self, points: Sequence[Point], rows: Bits, values: int) -> None:
        """`rows` has the points' bits, and `values` a block for each, as `around` gives."""
        count, n = rows.shape
        width = count * stride(n)  # a simulation may run past the last block
        blocks = unpacked([values & (1 << width) - 1], width).reshape(count, -1)
        centres = blocks[:, n : n + 1]
        differ, rising = blocks[:, :n] != centres, rows == centres
        for direction, edges in ((RISING, differ & rising), (FALLING, differ & ~rising)):
            seen = edges.sum(axis=0)
            new = (seen > 0) & (self.counts[direction] == 0)
            self.counts[direction] += seen
            for row in sorted(set(edges[:, new].argmax(axis=0).tolist())):
                self.known.see(direction, number(edges[row]), points[row])


def run_probe(circuit: Circuit, plan: Plan, progress: Progress = lambda *_: None) -> Report:
    """Every output is asked at the same points. Those of a network are simulated together."""
    n, fs = len(circuit.inputs), [output.f for output in circuit.outputs]
    tallies = [_Tally(n) for _ in fs]
    step = len(fs) if isinstance(fs[0], Cone) else 1
    due, total = monotonic() + PROGRESS_SECONDS, plan.queries * len(fs)
    for first in range(0, len(fs), step):
        evaluator = evaluator_of(fs[first : first + step], Deadline(math.inf))
        coins = Seeded(plan.seed)
        for done in range(0, plan.points, evaluator.batch):
            if monotonic() >= due:
                due = monotonic() + PROGRESS_SECONDS
                progress(first * plan.queries + done * (n + 1) * step, total, "queries")
            points = [coins.point(n) for _ in range(min(evaluator.batch, plan.points - done))]
            rows = unpacked(points, n)
            for k, values in enumerate(evaluator.around(points), first):
                tallies[k].add(points, rows, values)
    for tally in tallies:
        tally.known.open = [0, 0]  # the polarity is that of the edges seen
    found, notes = witnessed(circuit, [tally.known for tally in tallies])
    results = [
        Result(x.name, x.polarity, rose, fell, x.witnesses)
        for x, (rose, fell) in zip(found, (t.counts.tolist() for t in tallies), strict=True)
    ]
    return Report(circuit.inputs, plan, results, [*circuit.notes, *notes, *remarks(circuit)])
