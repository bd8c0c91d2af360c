"""Randomized figures against their exact laws."""

import json
from collections import Counter
from collections.abc import Iterator
from fractions import Fraction
from functools import cache
from itertools import islice
from pathlib import Path
from random import Random
from typing import Any, NamedTuple

from ...formats.files import read_json
from ...formats.protocol import OPS, Call, read_call
from ...formats.results import write_outcome
from ..binomial import is_plausible, plausible
from . import models
from .answers import PRINTED
from .cases import sample
from .implementations import Outcome
from .inputs import has_one_law, new_seed, random_call, random_table
from .rules import Failure, judge
from .session import OP_FALSE_ALARM, Failed, Session, some_of

PROBES = Path(__file__).with_name("probes.json")
SIZES = {
    "ae_search": (2, 3, 4, 5, 6, 8),
    "check_persistence": (2, 3, 4, 5),
    "find_revealing": (2, 3),
    "find_hi_inf": (2, 3),
    "case_0": (2, 3, 4, 5),
    "case_1_1": (4, 5),
    "case_1_2": (4, 5),
    "case_2": (2, 3, 5),
    "case_3": (2, 4, 5, 5),
}
RANDOM_RUNS, EDGE_RUNS, DEEP_FACTOR = 16, 200, 5


class Probe(NamedTuple):
    """An input, and how often it is run."""

    call: Call
    runs: int


@cache
def chosen(op: str) -> list[Probe]:
    """The inputs that probe_search.py found to tell the law from its near misses."""
    rows = (row for row in read_json(PROBES)["probes"] if row["op"] == op)
    return [Probe(read_call(row, seeded=False), row["runs"]) for row in rows]


def random_inputs(op: str, rng: Random) -> Iterator[Call]:
    """Inputs whose law is quick to compute, and is not a matter of choice."""
    while True:
        n = rng.choice(SIZES.get(op, (2, 3, 4)))
        call = random_call(op, random_table(n, rng), rng)
        if op == "case_2" and n > 3:
            call = call.but(m=1000)  # Figure 10 then skips every d*
        if has_one_law(call):
            yield call


def level(probes: int, outcomes: int) -> float:
    """For each tail of each outcome. The chosen and the random inputs share the whole evenly."""
    return OP_FALSE_ALARM / (2 * probes * outcomes * 2)


def seeded(probe: Probe, rng: Random) -> Iterator[Call]:
    """No seed comes twice, so that the runs are independent."""
    return (probe.call.but(seed=seed) for seed in rng.sample(range(2**31), probe.runs))


def _passes(session: Session, probe: Probe, among: int) -> bool:
    """False if the input is unsupported."""
    call = probe.call.but(seed=new_seed(session.rng))
    first = list(session.ask([call]))  # one run comes first: an unsupported op then costs no law
    if not first:
        return False
    law = models.law(call)
    if failure := judge(*first[0], law):
        raise Failed(failure)
    seen = Counter(models.outcome(*run) for run in session.checked(seeded(probe, session.rng), law))
    runs, each = seen.total(), level(among, len(law))
    if runs < probe.runs:  # which runs it declined could depend on their results
        return False
    for outcome, p in law.items():
        if not is_plausible(seen[outcome], runs, p, each):
            raise Failed(_too_rare_or_common(call, outcome, p, seen[outcome], runs, each))
    return True


def _too_rare_or_common(
    call: Call, outcome: Any, p: Fraction, hits: int, runs: int, each: float
) -> Failure:
    passing, shown = plausible(runs, p, each), json.dumps(write_outcome(outcome))
    if call.op.startswith("case_"):
        shown = "a violation" if outcome else "null"
    rule = f"{OPS[call.op].source} gives {shown} with probability {float(p):.4g}"
    expected = {"runs": runs, "at least": passing[0], "at most": passing[-1]}
    return Failure(Outcome.WRONG, call, rule, expected, {"runs": runs, "times": hits}, single=False)


def examine(session: Session) -> None:
    op, scale = session.name, DEEP_FACTOR if session.deep else 1
    calls = islice(random_inputs(op, session.rng), (40 if op in PRINTED else 8) * scale)
    groups = {
        "random": [Probe(call, RANDOM_RUNS) for call in sorted(calls, key=lambda call: call.f.n)],
        "chosen": [Probe(call, runs * scale) for call, runs in chosen(op)],
    }
    tested = {
        kind: sum(_passes(session, probe, len(probes)) for probe in probes)
        for kind, probes in groups.items()
    }
    if any(tested.values()):
        counts = (f"{some_of(tested[kind], len(groups[kind]))} {kind}" for kind in groups)
        session.scope.append(f"the law on {' and '.join(counts)} inputs")
    if op not in PRINTED or op == "get_revealing_edges":  # also where the law is open or slow
        session.stage("true edges", sample(op, session.rng, EDGE_RUNS * scale, 6))
    if session.scope and not any(tested.values()):
        session.scope.append("the law was not tested")
