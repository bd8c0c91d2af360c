"""Queries to the first violation against n: print the tables, and draw docs/experiment.svg.

The claim to be judged is that the whole tester needs fewer queries than the proved linear one on
Band at n = 2^22, by both the median and the mean. The other ratios show where that begins.
"""

import argparse
import json
import sys
import time
import zlib
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from functools import lru_cache
from importlib.util import find_spec
from pathlib import Path

from unateness.formats.files import write_text

from ..families.band import Band
from ..families.selector import Selector
from ..families.simple import Multiplexer
from ..families.talagrand import Talagrand
from .output import Results, plot, tables
from .runs import EDGE, LINEAR, METHODS, WHOLE, Run, modelled, procedure

FAMILIES: dict[str, tuple[Callable[[int, int], Selector], int]] = {  # with the greatest log n
    "Band": (Band, 22),
    "Talagrand": (Talagrand, 20),
    "Multiplexer": (Multiplexer, 20),
}

Job = tuple[str, int, str, int]  # the family, log n, the method, and the number of the run


def runs_at(family: str, log: int, method: str) -> int:
    """Fewer where a run takes seconds."""
    if method == WHOLE:
        return 101
    if method == LINEAR:
        return 201 if log <= 14 else 101 if log <= 18 else 31
    if method in (EDGE, "Case 2", "Case 3") and log > 16:
        return 0
    if method in ("Case 2", "Case 3") and family != "Multiplexer":
        return 21 if log <= 10 else 11 if log == 12 else 5
    return 101 if method == EDGE else 41


def seed(*names: object) -> int:
    """Each function and each run has its own, whatever else is run."""
    return zlib.crc32(repr(names).encode())


@lru_cache(maxsize=1)
def function(family: str, log: int) -> Selector:
    return FAMILIES[family][0](2**log, seed(family, log))


def run(job: Job) -> Run:
    family, log, method, number = job
    if number == 0:
        print(time.strftime("%X"), f"{family}, n = 2^{log}, {method}", file=sys.stderr)
    f = function(family, log)
    return modelled(procedure(method, f), f, seed(*job))


def design(quick: bool) -> list[Job]:
    return [
        (family, log, method, number)
        for family, (_, top) in FAMILIES.items()
        for log in range(6, (8 if quick else top) + 1, 2)
        for method in METHODS
        for number in range(3 if quick else runs_at(family, log, method))
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--plot", type=Path, help="the SVG file to write; needs the `plot` extra")
    parser.add_argument("--keep", type=Path, help="a JSON file to write every run to")
    parser.add_argument("--quick", action="store_true", help="three runs at n = 2^6 and 2^8")
    parser.add_argument("--workers", type=int, default=2, help="the results do not depend on it")
    options = parser.parse_args()
    if options.plot and not find_spec("matplotlib"):
        parser.error("--plot needs matplotlib: pip install '.[plot]'")
    if options.workers < 1:
        parser.error("--workers must be at least 1")
    for path in (options.plot, options.keep):
        if path and not path.parent.is_dir():
            parser.error(f"{path.parent} is not a folder")
    jobs = design(options.quick)
    results: Results = {}
    with ProcessPoolExecutor(options.workers) as pool:
        for (family, log, method, _), result in zip(jobs, pool.map(run, jobs), strict=True):
            curve = results.setdefault(family, {}).setdefault(method, {})
            curve.setdefault(2**log, []).append(result)
    if options.keep:
        write_text(options.keep, json.dumps({"version": 1, "fields": Run._fields, "runs": results}))
    print(*tables(results), sep="\n\n")
    if options.plot:
        plot(results, options.plot)


if __name__ == "__main__":
    main()
