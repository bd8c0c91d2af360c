"""Measure `practical` on functions and seeds that experiments/calibration.py does not use.

Exit 1 if a unate function is rejected, or a lower confidence bound is below 2/3.
"""

import argparse
import itertools
import math
import sys
import time
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction
from functools import partial
from pathlib import Path
from statistics import median

from unateness.analysis.exact.analysis import Result, analyse
from unateness.checks.sweep.distances import flips_to_unate
from unateness.checks.sweep.symmetry import classes
from unateness.formats import read_circuit
from unateness.reference import PRACTICAL, Coins, Function, Oracle, Table, Violation, find_violation
from unateness.reference.running.sampling import at_most

from .families.band import Band
from .families.family import Family
from .families.simple import BlockParity, Junta, Multiplexer, ParityOfMajorities
from .families.talagrand import Talagrand
from .scaling.runs import modelled, plain

LEVEL = 0.05
FORMATS = ("aiger", "blif", "bnet", "pla", "truth")

Families = dict[str, Callable[[int, int], Family]]
Far = tuple[Oracle, Fraction]

FAMILIES: Families = {
    "XOR of 2": partial(Junta, core=Table(2, 0x6)),
    "XOR of 3": partial(Junta, core=Table(3, 0x96)),
    "one binate variable, junta": partial(Junta, core=Table(3, 0xCA)),
    "one binate variable, band": partial(Band, hidden=1, share=Fraction(3, 8)),
    "parity of 10": partial(ParityOfMajorities, blocks=10, width=1),
    "parity of 3 majorities": lambda n, seed: ParityOfMajorities(n, seed, 3, (n // 3 - 1) | 1),
    "multiplexer": Multiplexer,
    "Talagrand": Talagrand,
    "band": Band,
}
BLOCKS: Families = {f"block parity, c = {c}": partial(BlockParity, blocks=c) for c in (2, 4, 7)}


def lower_bound(hits: int, runs: int) -> float:
    """Clopper and Pearson's one-sided bound, rounded down to three places."""

    def is_plausible(thousandths: int) -> bool:
        return at_most(runs - hits, runs, 1 - Fraction(thousandths, 1000)) > LEVEL

    return max(bisect_left(range(1001), True, key=is_plausible) - 1, 0) / 1000


def rejects(f: Oracle, eps: Fraction, seed: int) -> tuple[bool, int]:
    def run(g: Oracle, coins: Coins) -> Violation | None:
        return find_violation(g, eps, coins, profile=PRACTICAL)

    if isinstance(f, Band | Talagrand) and f.n > 100:  # plain runs take up to minutes each
        result = modelled(run, f, seed)
    else:
        result = plain(run, f, seed)
    return result.found, result.most


def accepted(name: str, fs: Iterable[Oracle], eps: Fraction, seeds: Iterator[int]) -> bool:
    rejected = [rejects(f, eps, next(seeds))[0] for f in fs]
    print(f"{name}: {sum(rejected)} of {len(rejected)} unate rejected at ε = {eps}", flush=True)
    return len(rejected) > 0 == sum(rejected)


def rejected(name: str, far: list[Far], runs: int, seeds: Iterator[int]) -> bool:
    """Each function gets its own runs and its own bound, and the worst is shown."""
    results = [[rejects(f, eps, next(seeds)) for _ in range(runs)] for f, eps in far]
    hits = [sum(hit for hit, _ in row) for row in results]
    bound = lower_bound(min(hits), runs)
    print(
        f"{name}: {len(far)} functions, least ε {float(min(eps for _, eps in far)):.3g}, "
        f"{sum(hits)} of {runs * len(far)} runs reject, worst {min(hits)} of {runs}, "
        f"p ≥ {bound:.3f}, median {median(q for row in results for _, q in row):.0f} queries",
        flush=True,
    )
    return bound >= 2 / 3


def small(seeds: Iterator[int]) -> Iterator[bool]:
    every = (Table(n, bits) for n in range(5) for bits in range(2**2**n))
    unate = (f for f in every if f.n < 2 or flips_to_unate(f.n)[f.bits] == 0)
    yield accepted("n ≤ 4", unate, Fraction(1, 2), seeds)
    for n in (2, 3, 4):
        flips = {f: int(flips_to_unate(n)[f.bits]) for f in classes(n)}
        far: list[Far] = [(f, Fraction(count, 2**n)) for f, count in flips.items() if count]
        yield rejected(f"classes of n = {n}", far, 50, seeds)


def corpus(folder: Path, seeds: Iterator[int]) -> Iterator[bool]:
    outputs: list[tuple[Oracle, Result]] = []
    for path in sorted(path for name in FORMATS for path in (folder / name).iterdir()):
        circuit = read_circuit(path)
        results = analyse(circuit, 600, distance=True).results
        outputs += zip((output.f for output in circuit.outputs), results, strict=True)
    yield accepted("corpus", (f for f, result in outputs if result.unate), Fraction(1, 2), seeds)
    far = [(f, result.distance) for f, result in outputs if result.distance]
    print(f"corpus: {sum(r.distance is None for _, r in outputs)} outputs of unknown distance")
    yield rejected("corpus", far, 20, seeds)


def families(named: Families, sizes: list[int], seeds: Iterator[int]) -> Iterator[bool]:
    for n, name in itertools.product(sizes, named):
        f = named[name](n, next(seeds))
        eps = Fraction(1, math.ceil(1 / f.distance))
        yield rejected(f"{name}, n = {n}", [(f, eps)], 20 if n <= 1000 else 14, seeds)


def accepting_time(seeds: Iterator[int]) -> Iterator[bool]:
    for name, evaluate in (("constant", lambda x: 0), ("majority", lambda x: x.bit_count() > 50)):
        started = time.process_time()
        hit, queries = rejects(Function(100, evaluate), Fraction(1, 10), next(seeds))
        print(
            f"{name}, n = 100, ε = 1/10: {queries} queries, {time.process_time() - started:.1f} s"
        )
        yield not hit


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("part", choices=["small", "corpus", "families", "blocks", "time"])
    parser.add_argument(
        "--corpus", type=Path, help=f"a folder with subfolders {', '.join(FORMATS)}"
    )
    parser.add_argument("-n", type=int, nargs="+", default=[100, 1000, 10_000])
    parser.add_argument("--seed", type=int, default=10**6, help="the first of the seeds")
    options = parser.parse_args()
    if options.part == "corpus" and options.corpus is None:
        parser.error("this part needs --corpus")
    seeds = itertools.count(options.seed)
    parts = {
        "small": small(seeds),
        "corpus": corpus(options.corpus, seeds),
        "families": families(FAMILIES, options.n, seeds),
        "blocks": families(BLOCKS, options.n, seeds),
        "time": accepting_time(seeds),
    }
    return 0 if all(list(parts[options.part])) else 1


if __name__ == "__main__":
    sys.exit(main())
