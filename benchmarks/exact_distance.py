"""The processor time of `exact --distance`, also as a ratio to the reference at its limit.

It takes about a minute.
"""

import random
import time
from collections.abc import Callable

from unateness.analysis.exact.analysis import analyse
from unateness.analysis.exact.distance import MAX_RELEVANT
from unateness.formats.circuits.circuit import Lookup, unnamed
from unateness.reference import Function, Table, distance_to_unate
from unateness.reference.edges import MAX_DISTANCE_N


def families(n: int) -> dict[str, Callable[[int], object]]:
    coins = random.Random(n)
    return {
        "noisy majority": lambda x: (2 * x.bit_count() > n) ^ (coins.random() < 0.05),
        "parity": lambda x: x.bit_count() % 2,
        "random": lambda _: coins.getrandbits(1),
    }


def main() -> None:
    for n in (MAX_DISTANCE_N, 10, MAX_RELEVANT):
        for name, evaluate in families(n).items():
            f, started = Table.of(Function(n, evaluate)), time.process_time()
            (result,) = analyse(unnamed([Lookup(n, f.bits)]), 3600, distance=True).results
            own = time.process_time() - started
            line = f"n = {n:2}, {name:14}  {result.distance!s:10} {own:6.2f} s"
            if n <= MAX_DISTANCE_N:
                started = time.process_time()
                if distance_to_unate(f) != result.distance:
                    raise SystemExit(f"the reference disagrees on {f}")
                line += f", {(time.process_time() - started) / own:.0f} times the reference's speed"
            print(line, flush=True)


if __name__ == "__main__":
    main()
