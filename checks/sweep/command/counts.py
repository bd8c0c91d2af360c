"""The sweeps that count: unate functions, distances and classes."""

from fractions import Fraction

import numpy as np

from ....formats.text import write_table
from ....reference.edges import distance_to_unate
from ....reference.errors import require
from ....reference.oracles import Table
from ..census import COVERED, rows_of
from ..class_cache import class_list
from ..domains import require_sweepable
from ..engine import Options
from ..sweeps import DISTANCE, UNATE
from .answers import Answer, chosen_over, header, scope


def _unate(n: int, over: str | None, options: Options) -> Answer:
    over = chosen_over(UNATE, n, over)
    census = UNATE.census(n, over, options)
    unate, functions = census["unate",].instances, census[COVERED].instances
    data = {**header("unate", n, over), "functions": functions, "unate": unate}
    return Answer([f"Of {scope(n, over)}, {unate:,} are unate."], data)


def _distance(n: int, over: str | None, options: Options) -> Answer:
    over = chosen_over(DISTANCE, n, over)
    census = DISTANCE.census(n, over, options)
    rows = rows_of(census, "flips")
    histogram = [rows[flips,].instances for flips in range(len(rows))]
    flips = len(rows) - 1
    farthest, distance = Table(n, rows[flips,].least), Fraction(flips, 2**n)
    if distance_to_unate(farthest) != distance:
        raise AssertionError(f"the reference does not confirm the distance of {farthest}")
    lines = [f"The distance to unate of {scope(n, over)}:", ""]
    lines.append(f"{'flips':>5}  {'distance':>8}  {'functions':>13}  least table")
    for k, times in enumerate(histogram):
        least = write_table(Table(n, rows[k,].least))
        lines.append(f"{k:5}  {Fraction(k, 2**n)!s:>8}  {times:13,}  {least}")
    lines += ["", f"A farthest function is {write_table(farthest)}, at distance {distance}."]
    data = {
        **header("distance", n, over),
        "functions": census[COVERED].instances,
        "histogram": histogram,
        "farthest": {"f": write_table(farthest), "distance": str(distance)},
    }
    return Answer(lines, data)


def _classes(n: int, over: str | None, options: Options) -> Answer:
    unused = (over, options.workers, options.checkpoint, options.scheduler)
    require(unused == (None,) * 4, "the classes take seconds in one process: give only -n")
    require_sweepable(n, "classes")
    sizes = class_list(n).sizes
    counts = dict(zip(*(a.tolist() for a in np.unique(sizes, return_counts=True)), strict=True))
    lines = [f"Classes of the {int(sizes.sum()):,} functions of n = {n}: {len(sizes):,}", ""]
    lines += [f"{'size':>5}  {'classes':>7}", *(f"{s:5,}  {c:7,}" for s, c in counts.items())]
    data = {"functions": int(sizes.sum()), "classes": len(sizes), "sizes": [*counts.items()]}
    return Answer(lines, {**header("classes", n, "classes"), **data})


COUNTS = {"unate": _unate, "distance": _distance, "classes": _classes}
