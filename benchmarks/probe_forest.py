"""`probe --batch` on the forest of examples/forest.py, against the same forest at one row a call.

It needs scikit-learn, and takes about a minute. One row a call is timed on the first few points of
the run, where the two must report the same, and the times are compared for each query.
"""

import runpy
import time
from fractions import Fraction
from pathlib import Path

from unateness.analysis.probe.counting import Plan, Report, plan_for, run_probe
from unateness.formats.circuits.batches import Batched, unpacked
from unateness.formats.circuits.callables import Guarded
from unateness.formats.circuits.circuit import unnamed

N, FEW_POINTS, AIM = 200, 20, 50


def timed(f: Guarded, plan: Plan) -> tuple[Report, float]:
    started = time.process_time()
    return run_probe(unnamed([f]), plan), time.process_time() - started


def main() -> None:
    predict = runpy.run_path(str(Path(__file__).parent.parent / "examples/forest.py"))[
        "model"
    ].predict
    batched = Batched("forest", N, predict)
    single = Guarded("forest", N, lambda x: predict(unpacked([x], N)).item())
    plan = plan_for(unnamed([batched]), Fraction(1, 100), Fraction(99, 100), seed=1)
    few = plan._replace(points=FEW_POINTS, queries=FEW_POINTS * (N + 1))
    (_, fast), (report, slow) = timed(batched, plan), timed(single, few)
    if report != timed(batched, few)[0]:
        raise SystemExit("the two ways disagree")
    again = 4 * len(report.results[0].witnesses)  # these rows were in the time too
    ways = {"in batches": (plan.queries, fast), "one row a call": (few.queries + again, slow)}
    for way, (queries, seconds) in ways.items():
        each = seconds / queries * 1e6
        print(f"{way:14} {queries:7,} queries in {seconds:.1f} s, {each:,.1f} µs each")
    ratio = slow / (few.queries + again) * plan.queries / fast
    print(f"ratio: {ratio:.0f}, against an aim of {AIM}")
    if ratio < AIM:
        raise SystemExit(1)


if __name__ == "__main__":
    main()
