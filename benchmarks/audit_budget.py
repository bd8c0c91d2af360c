"""Time and memory of `unateness audit`, as shares of its budget. Pass --deep for the deep one."""

import os
import sys

from measuring import measure

SECONDS, DEEP_SECONDS, BYTES = 60, 3600, 2 * 10**9


def main() -> int:
    seconds, peak, code, _ = measure("audit", *sys.argv[1:])
    budget = DEEP_SECONDS if "--deep" in sys.argv else SECONDS
    print(f"cores:  {len(os.sched_getaffinity(0))}")
    print(f"time:   {seconds:.0f} s, {seconds / budget:.2f} of the budget of {budget} s")
    print(f"memory: {peak / 10**6:.0f} MB, {peak / BYTES:.2f} of the budget of 2 GB")
    return code


if __name__ == "__main__":
    sys.exit(main())
