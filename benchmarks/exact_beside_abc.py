"""`unateness exact` beside ABC's `print_unate`: exact_beside_abc.py CORPUS [--abc COMMAND].

CORPUS holds circuits in folders, and in `hard/` those that get a time limit. Times are processor
seconds to read a file and decide it. Neither start-up counts: ours runs once before it is timed,
and ABC's time for an empty script is taken off. It takes about three minutes, and needs POSIX.
"""

import argparse
import random
import resource
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

from unateness.analysis.exact.analysis import analyse
from unateness.formats import read_circuit

REPEATS, HARD_SECONDS, TABLE_SECONDS = 10, 20, 90
SLOWEST_RATIO, TABLE_SPEED_UP = 5, 100


def ours(path: Path) -> float:
    times = []
    for _ in range(1 + REPEATS):
        started = time.process_time()
        if not analyse(read_circuit(path), 600).complete:
            sys.exit(f"{path} was not decided")
        times.append(time.process_time() - started)
    return median(times[1:])


def run_abc(abc: str, script: str, folder: Path, seconds: float) -> tuple[float, str | None]:
    """The processor time, and the output unless ABC had to be stopped."""
    before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    try:
        command = [abc, "-s", "-q", script]
        output = subprocess.check_output(command, cwd=folder, text=True, timeout=seconds)
    except subprocess.TimeoutExpired:
        output = None
    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before, output


def theirs(abc: str, path: Path, repeats: int, seconds: float) -> tuple[float, bool]:
    """The time of one run, and whether ABC gave an answer."""
    with tempfile.TemporaryDirectory() as name:
        folder, copy = Path(name), f"f{path.suffix}"
        shutil.copyfile(path, folder / copy)
        read = "read_truth -xf" if path.suffix == ".truth" else "read"
        start_up = median(run_abc(abc, "quit", folder, 60)[0] for _ in range(5))
        script = f"{read} {copy}; strash; print_unate -v; " * repeats
        spent, output = run_abc(abc, script, folder, seconds)
    return (spent - start_up) / repeats, "Unateness" in (output or "")


def corpus_files(abc: str, corpus: Path) -> bool:
    ratios = []
    for path in sorted(corpus.glob("*/*")):
        if path.parent.name != "hard" and path.suffix in (".aig", ".blif", ".pla", ".truth"):
            own, (other, answered) = ours(path), theirs(abc, path, REPEATS, 600)
            ratios += [own / other] if answered else []
            beside = f"{1000 * other:7.1f} ms, ratio {own / other:.2f}" if answered else "fails"
            print(f"{path.name:24} {1000 * own:7.1f} ms, ABC {beside}", flush=True)
    if not ratios:
        sys.exit(f"ABC decided no file in {corpus}")
    print(f"greatest ratio: {max(ratios):.2f} (target: at most {SLOWEST_RATIO})")
    return max(ratios) <= SLOWEST_RATIO


def large_table(abc: str) -> bool:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "random.truth")
        path.write_text(f"{random.Random(0).getrandbits(2**20):0{2**20}b}\n")
        own, (other, answered) = ours(path), theirs(abc, path, 1, TABLE_SECONDS)
    more = "" if answered else "over "
    print(
        f"random table of 20 variables: {1000 * own:.1f} ms, ABC {more}{other:.1f} s, "
        f"{more}{other / own:.0f} times faster (target: {TABLE_SPEED_UP})"
    )
    return other / own >= TABLE_SPEED_UP


def hard_files(abc: str, corpus: Path) -> bool:
    own = other = 0
    for path in sorted(corpus.glob("hard/*.aig")):
        found = "".join(r.polarity for r in analyse(read_circuit(path), HARD_SECONDS).results)
        decided = len(found) - found.count("?")
        by_abc = len(found) * theirs(abc, path, 1, HARD_SECONDS)[1]
        print(f"{path.name} in {HARD_SECONDS} s: {decided} of {len(found)} decided, ABC {by_abc}")
        own, other = own + decided, other + by_abc
    return own > other


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpus", type=Path)
    parser.add_argument("--abc", default="berkeley-abc")
    arguments = parser.parse_args()
    abc, corpus = shutil.which(arguments.abc), arguments.corpus
    if abc is None:
        sys.exit(f"{arguments.abc} is not installed; Debian's package is berkeley-abc")
    abc = str(Path(abc).absolute())
    return 0 if all([corpus_files(abc, corpus), large_table(abc), hard_files(abc, corpus)]) else 1


if __name__ == "__main__":
    sys.exit(main())
