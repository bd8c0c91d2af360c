"""The sweep for Lemma 7.4: the procedure of its proof, on every set H."""

from collections.abc import Iterator
from functools import reduce

import numpy as np

from ....reference.cube import variables
from ....reference.edges import influence
from ....reference.oracles import Table
from ...sweep.batch import Functions
from ...sweep.census import Row
from ...sweep.inputs import Order, all_sets
from ...sweep.sweeps import KernelSweep, PlainFunctions
from ...sweep.words import Array, at_least, count, flipped, full
from .kernels import peel


def _row(hidden: Order, least: Array, sizes: Array) -> Row:
    """α · 2^n, and the greatest σd · 2^n. A set with α = 0 is outside the hypothesis."""
    return Row(("set", len(hidden)), (least, sizes), least > 0)


def peeling_rows(f: Functions) -> Iterator[Row]:
    bichromatic = {i: f.changed[1 << i - 1] for i in variables(f.n)}
    for hidden in all_sets(f.n):
        left, best = np.full(len(f), full(f.n)), np.zeros(len(f), np.uint8)
        for d in (2**k for k in reversed(range(len(hidden).bit_length()))):
            high = at_least(d, (bichromatic[i] & flipped(left, i) for i in hidden), left)[d]
            best = np.maximum(best, d * np.maximum(count(high & f.tables), count(high & ~f.tables)))
            left = left ^ high
        yield _row(hidden, reduce(np.minimum, (count(bichromatic[i]) for i in hidden)), best)


def peeled_size(f: Table, hidden: Order) -> int:
    return max((graph.d * len(graph.regular) for graph in peel(f, hidden)), default=0)


def plain_peeling_rows(f: Functions) -> Iterator[Row]:
    tables = list(PlainFunctions(f.n, f.tables).each())
    sensitive = {i: [int(influence(g, i) * 2**f.n) for g in tables] for i in variables(f.n)}
    for hidden in all_sets(f.n):
        least = np.min([sensitive[i] for i in hidden], axis=0)
        yield _row(hidden, least, np.array([peeled_size(g, hidden) for g in tables]))


PEELING = KernelSweep("7.4", peeling_rows, plain_peeling_rows)
