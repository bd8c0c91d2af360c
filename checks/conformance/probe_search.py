"""Chooses the inputs of probes.json. After adding a near miss, run it as a module, with the op.

Among many random inputs, each near miss takes the one on which it is cheapest to tell from the
right law, unless the inputs that are already chosen do that.
"""

import json
import sys
from collections.abc import Iterator, Sequence
from itertools import islice
from math import ceil, inf, sqrt
from random import Random
from typing import Any

from ...formats.files import read_json, write_text
from ...formats.protocol import NAMES, RANDOMIZED, Call, write_call
from ...reference.running.laws import Law
from ..binomial import escape
from . import models
from .answers import PRINTED, recorded
from .frequencies import PROBES, Probe, level, random_inputs
from .mistakes import mistakes_of
from .mistakes.mistake import Mistake

ESCAPE = 1e-4  # the most that a near miss may have as its chance of passing
LEVEL = level(probes=12, outcomes=8)  # no more than a run will use
Z_LEVEL, Z_ESCAPE = 6.3, 3.8  # the same two, in standard deviations
LEAST_RUNS = 32


def _rough_runs(right: Law[Any], wrong: Law[Any]) -> float:
    """By the normal approximation, which is good enough to rank inputs."""

    def runs(p: float, q: float) -> float:
        spread = Z_LEVEL * sqrt(p * (1 - p)) + Z_ESCAPE * sqrt(q * (1 - q))
        skew = 12 if p else 0  # a rare outcome must still be seen a dozen times too often
        return (spread / (p - q)) ** 2 + skew / abs(p - q) if abs(p - q) > 1e-9 else inf

    return min(runs(float(right.get(k, 0)), float(wrong.get(k, 0))) for k in {*right, *wrong})


def chance_to_pass(right: Law[Any], wrong: Law[Any], runs: int, each: float) -> float:
    """An upper bound: the least chance of passing any one of the tests."""
    possible = float(sum(p for k, p in wrong.items() if k in right)) ** runs
    return min(possible, *(escape(runs, p, wrong.get(k, 0 * p), each) for k, p in right.items()))


def _enough_runs(call: Call, mistake: Mistake) -> int:
    right, wrong = models.law(call), mistake.law(call)
    runs = max(ceil(0.7 * _rough_runs(right, wrong)), LEAST_RUNS)
    while chance_to_pass(right, wrong, runs, LEVEL) > ESCAPE:
        runs = ceil(1.04 * runs)
    return runs


def choose(op: str, candidates: int) -> Iterator[Probe]:
    small = (c for c in random_inputs(op, Random(op)) if c.f.n <= 4 or op not in PRINTED)
    calls = list(islice(small, candidates))
    misses = [mistake for mistake in mistakes_of(op) if mistake.is_near_miss]
    rough: dict[Mistake, list[float]] = {mistake: [] for mistake in misses}
    for call in calls:
        right = models.law(call)
        for mistake in misses:
            rough[mistake].append(_rough_runs(right, mistake.law(call)))
    price = [10 + len(recorded(call).args["draws"]) for call in calls]
    runs = [0] * len(calls)
    for mistake in sorted(misses, key=lambda m: -min(rough[m])):
        extra = [
            max(need - had, 0) * cost + (0 if had else 2000)  # each input costs a law too
            for need, had, cost in zip(rough[mistake], runs, price, strict=True)
        ]
        best = extra.index(min(extra))
        if extra[best] == inf:
            sys.exit(f"no input tells {mistake.id} from the reference")
        runs[best] = max(runs[best], _enough_runs(calls[best], mistake))
    return (Probe(call, count) for call, count in zip(calls, runs, strict=True) if count)


def main(ops: Sequence[str]) -> None:
    for op in ops or RANDOMIZED:
        probes = sorted(choose(op, 1000 if op in PRINTED else 250), key=lambda probe: probe.runs)
        print(op, [probe.runs for probe in probes], flush=True)
        rows = [row for row in read_json(PROBES)["probes"] if row["op"] != op]
        for call, runs in probes:
            rows.append({"runs": runs, **write_call(call)})
            del rows[-1]["seed"]
        lines = map(json.dumps, sorted(rows, key=lambda row: NAMES.index(row["op"])))
        write_text(PROBES.resolve(), '{"version": 1, "probes": [\n' + ",\n".join(lines) + "\n]}\n")


if __name__ == "__main__":
    main(sys.argv[1:])
