"""How long a user waits, as ratios to the released commit, which runs just before. It needs Linux.

The audits run on two cores, and the tests on all. Installing is not timed. The release is cloned
into build/release, and kept there.
"""

import argparse
import os
import subprocess
import sys
from collections.abc import Callable
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple

from measuring import Measured, measure_command

RELEASE = "cbd1771"
ROOT = Path(__file__).resolve().parent.parent
BYTES = 2 * 10**9


def audit(arguments: list[str], checkout: Path) -> Measured:
    return measure_command(checkout / ".venv/bin/unateness", "audit", *arguments)


def tests(checkout: Path) -> Measured:
    return measure_command("make", "--directory", checkout, "test", cores=None)


class Job(NamedTuple):
    """`aim` is a ratio to the release. A `budget` is in seconds, and comes with one of `BYTES`."""

    title: str
    run: Callable[[Path], Measured]
    aim: float | None
    budget: int | None = None


JOBS = {
    "audit": Job("unateness audit", partial(audit, []), 1 / 2, 60),
    "4.3": Job("unateness audit 4.3", partial(audit, ["4.3"]), 1 / 3),
    "test": Job("make test", tests, 1 / 2),
    "deep": Job("unateness audit --deep", partial(audit, ["--deep"]), None, 3600),
}


@cache
def installed(checkout: Path) -> Path:
    subprocess.run(["make", "--silent", "--directory", checkout, "install"], check=True)
    return checkout


def release() -> Path:
    checkout = ROOT / "build/release/unateness"
    if not checkout.exists():
        subprocess.run(["git", "clone", "--quiet", "--no-checkout", ROOT, checkout], check=True)
        (checkout.parent / "shared").symlink_to(ROOT.parent / "shared")  # some tests read the paper
    subprocess.run(["git", "-C", checkout, "checkout", "--quiet", "--detach", RELEASE], check=True)
    return checkout


def timed(job: Job, checkout: Path, name: str) -> Measured:
    found = job.run(installed(checkout))
    if found.code:
        sys.stderr.buffer.write(found.output)
    failure = f", but it failed with exit code {found.code}" if found.code else ""
    print(f"  {name + ':':9}{found.seconds:.1f} s{failure}", flush=True)
    return found


def report(job: Job) -> bool:
    """Whether the commands succeeded. A missed aim is only printed."""
    print(job.title, flush=True)
    before = timed(job, release(), RELEASE) if job.aim else None
    now = timed(job, ROOT, "now")
    if before:
        print(f"  ratio:   {now.seconds / before.seconds:.2f}; the aim is {job.aim:.2f}")
    if job.budget:
        print(f"  time:    {now.seconds / job.budget:.2f} of the budget of {job.budget} s")
        print(f"  memory:  {now.peak / 10**6:.0f} MB, {now.peak / BYTES:.2f} of the budget of 2 GB")
    return not (now.code or (before and before.code))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    choices = f"any of {', '.join(JOBS)}; by default, all but deep"
    parser.add_argument("jobs", nargs="*", metavar="JOB", help=choices)
    names = parser.parse_args().jobs or [name for name, job in JOBS.items() if job.aim]
    if unknown := [name for name in names if name not in JOBS]:
        parser.error(f"no job {unknown[0]!r}; give {choices}")
    os.environ.pop("PYTHONPATH", None)  # each checkout must run its own code
    print(f"cores: {len(os.sched_getaffinity(0))}")
    succeeded = [report(JOBS[name]) for name in names]
    return 0 if all(succeeded) else 1


if __name__ == "__main__":
    sys.exit(main())
