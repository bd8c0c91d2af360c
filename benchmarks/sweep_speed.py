"""The sweeps of n = 5 beside CANA, and on two workers beside one. Pass a Python that has CANA.

Our times are of whole commands, start-up included, and the median of three. CANA's are of its calls
alone, on tables that are already lists, and the best of three.
"""

import os
import subprocess
import sys
import tempfile

from measuring import Measured, measure

SECONDS, BYTES = 300, 4 * 10**9
REPEATS = 3
CLAIM = ("--claim=unateness.reference:is_unate", "--over=unate")

CANA = """
import random, timeit
from cana.utils import function_monotone
rng = random.Random(0)
tables = [[rng.getrandbits(1) for _ in range(32)] for _ in range(100_000)]
run = lambda: [function_monotone(table) for table in tables]
print(len(tables) / min(timeit.repeat(run, number=1, repeat=3)))
"""


def sweep(what: str, *more: str) -> Measured:
    found = measure("sweep", what, "-n", "5", "--json", *more)
    if found.code not in (0, 1):
        sys.exit(f"sweep {what} failed")
    return found


def compared(one: Measured, two: Measured) -> str:
    times = f"{one.seconds:.1f} s on one worker, {two.seconds:.1f} s on two"
    return f"{times}, {one.seconds / two.seconds:.2f} times as fast"


def main(peer: str) -> None:
    cana = float(subprocess.check_output([peer, "-W", "ignore", "-c", CANA]))
    print(f"CANA's function_monotone: {cana:,.0f} functions a second")
    runs = []
    with tempfile.TemporaryDirectory() as folder:
        for what in ("classes", "distance"):
            os.environ["UNATENESS_CACHE"] = os.path.join(folder, what)
            runs.append(sweep(what))
            seconds = runs[-1].seconds
            print(f"{what}, with no cache: {seconds:.1f} s, {seconds / SECONDS:.3f} of 5 minutes")
        for what in ("unate", "2.1", "3.3"):
            tried = [sweep(what, "--workers", workers) for workers in "12" * REPEATS]
            one, two = (sorted(tried[k::2])[REPEATS // 2] for k in (0, 1))
            if len({run.output for run in tried}) > 1:
                sys.exit(f"sweep {what} gives another result on two workers")
            runs += tried
            print(f"{what}: {compared(one, two)}")
            start = min(measure("sweep", what, "-n", "2").seconds for _ in range(REPEATS))
            aside = (one.seconds - start) / (two.seconds - start)
            print(f"  {aside:.2f} times, without the {start:.1f} s that the command takes at n = 2")
            if what == "unate":
                one_rate, two_rate = (2**32 / run.seconds / cana for run in (one, two))
                print(f"  {one_rate:,.0f} and {two_rate:,.0f} times CANA's rate")
    one, two = (sweep(*CLAIM, "--workers", workers) for workers in "12")
    runs += [one, two]
    print(f"a claim, once: {compared(one, two)}")
    peak = max(run.peak for run in runs)
    print(f"memory: {peak / 10**6:.0f} MB, {peak / BYTES:.2f} of 4 GB")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(sys.argv[1])
