"""Run a sweep by its name, and put the result as text and as JSON."""

from collections.abc import Callable
from fractions import Fraction
from functools import partial
from typing import NamedTuple

import numpy as np

from ...checks import ae_search, binary_search, findable, search_distance
from ...checks.check import Tally
from ...checks.claims import Swept
from ...checks.high_influence import peeling, subgraphs
from ...checks.scores import sweeps as scores
from ...checks.sweep.census import COVERED, rows_of
from ...checks.sweep.class_cache import class_list
from ...checks.sweep.domains import require_sweepable
from ...checks.sweep.engine import Options
from ...checks.sweep.sweeps import DISTANCE, UNATE, Found, Sweep
from ...checks.sweep.words import MAX_N
from ...formats.fields import Json
from ...formats.text import write_table
from ...formats.witnesses import describe, to_json
from ...reference.edges import distance_to_unate
from ...reference.errors import InputError, require
from ...reference.oracles import Table
from ..statements import look_up

VERSION = 1

STATEMENTS: dict[str, tuple[Sweep, Callable[[Found], Tally]]] = {
    "2.1": (binary_search.SEARCHES, binary_search.contract),
    "2.3": (findable.OUTCOMES, ae_search.success),
    "2.4": (findable.UNIQUENESS, ae_search.uniqueness),
    "3.3": (search_distance.GAPS, search_distance.distances),
    **{s.name: (s, partial(scores.printed, claim)) for claim, s in scores.SWEEPS.items()},
    "7.4": (peeling.PEELING, subgraphs.dense_subgraphs),
    "A.2": (findable.OUTCOMES, ae_search.variable_lost),
    "A.3": (findable.OUTCOMES, ae_search.other_kept),
}


class Answer(NamedTuple):
    lines: list[str]
    data: Json
    holds: bool = True


def _header(name: str, n: int, over: str) -> Json:
    return {"version": VERSION, "sweep": name, "n": n, "over": over}


def _over(sweep: Sweep, n: int, over: str | None) -> str:
    allowed = ["all", "classes"] if sweep.by_class else ["all"]
    require(over in (None, *allowed), f"this sweep goes over {' or '.join(allowed)}, not {over}")
    require_sweepable(n, over or "all")
    return over or sweep.usual(n)


def _scope(n: int, over: str) -> str:
    how = f", as {len(class_list(n).tables):,} classes" if over == "classes" else ""
    return f"all {2**2**n:,} functions of n = {n}{how}"


def _unate(n: int, over: str | None, options: Options) -> Answer:
    over = _over(UNATE, n, over)
    census = UNATE.census(n, over, options)
    unate, functions = census["unate",].instances, census[COVERED].instances
    data = {**_header("unate", n, over), "functions": functions, "unate": unate}
    return Answer([f"Of {_scope(n, over)}, {unate:,} are unate."], data)


def _distance(n: int, over: str | None, options: Options) -> Answer:
    over = _over(DISTANCE, n, over)
    census = DISTANCE.census(n, over, options)
    rows = rows_of(census, "flips")
    histogram = [rows[flips,].instances for flips in range(len(rows))]
    flips = len(rows) - 1
    farthest, distance = Table(n, rows[flips,].least), Fraction(flips, 2**n)
    if distance_to_unate(farthest) != distance:
        raise AssertionError(f"the reference does not confirm the distance of {farthest}")
    lines = [f"The distance to unate of {_scope(n, over)}:", ""]
    lines.append(f"{'flips':>5}  {'distance':>8}  {'functions':>13}  least table")
    for k, times in enumerate(histogram):
        least = write_table(Table(n, rows[k,].least))
        lines.append(f"{k:5}  {Fraction(k, 2**n)!s:>8}  {times:13,}  {least}")
    lines += ["", f"A farthest function is {write_table(farthest)}, at distance {distance}."]
    data = {
        **_header("distance", n, over),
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
    return Answer(lines, {**_header("classes", n, "classes"), **data})


_COUNTS = {"unate": _unate, "distance": _distance, "classes": _classes}


def _statement(name: str, n: int, over: str | None, options: Options) -> Answer:
    choices = f"the sweeps are {', '.join([*_COUNTS, *STATEMENTS])}, and --claim MODULE:NAME"
    try:
        (statement,) = look_up([name])
    except InputError:
        raise InputError(f"no sweep {name!r}; {choices}") from None
    id = statement.restates or statement.id
    require(id in STATEMENTS, f"{statement.name} has no sweep; {choices}")
    sweep, judge = STATEMENTS[id]
    over = _over(sweep, n, over)
    require(n >= 2, f"the paper's statements need n ≥ 2, not n = {n}")
    tally = judge([(n, sweep.census(n, over, options))])
    verdict = f"Fails on {tally.failures:,} of" if tally.failures else "Holds on all"
    lines = [f"{statement.name}: {statement.gist}", f"Swept {_scope(n, over)}."]
    lines.append(f"{verdict} {tally.instances:,} instances that meet its hypotheses.")
    lines += [f"  {what}: {text}" for what, text in tally.measured.items()]
    lines += [f"Counterexample: {describe(w)}: {w.replay().seen}" for w in tally.witnesses]
    if tally.failures and not tally.witnesses:
        lines.append(f"One failure is at {tally.first_failure}.")
    deep = " --deep" if n == MAX_N else ""
    lines.append(
        f"`unateness audit {statement.id}{deep}` has the exact claim, and checks the sweep."
    )
    data = {
        **_header(statement.id, n, over),
        "holds": not tally.failures,
        "instances": tally.instances,
        "failures": tally.failures,
        "measured": tally.measured,
        "witnesses": list(map(to_json, tally.witnesses)),
    }
    return Answer(lines, data, not tally.failures)


def answer(name: str, n: int, over: str | None, options: Options) -> Answer:
    if name.lower() in _COUNTS:
        return _COUNTS[name.lower()](n, over, options)
    return _statement(name, n, over, options)


def claim_answer(found: Swept, first: int | None, n: int, over: str) -> Answer:
    kind = {"all": "functions", "classes": "classes", "unate": "unate functions"}[over]
    f, sizes = found.counterexample, f"n = {n}" if first in (None, n) else f"n = {first} to {n}"
    if f:
        lines = [
            f"The claim fails. Its smallest counterexample is --table {write_table(f)} -n {f.n}",
            f"{kind.capitalize()} before it, on which the claim holds: {found.checked:,}",
        ]
    else:
        lines = [f"The claim holds on all {kind} of {sizes}: {found.checked:,} checked."]
    if over == "classes":
        lines.append("It was asked about two members of each class, and may differ on the others.")
    data = {
        **_header("claim", n, over),
        "holds": found.holds,
        "checked": found.checked,
        "counterexample": f and {"n": f.n, "f": write_table(f)},
    }
    return Answer(lines, data, found.holds)
