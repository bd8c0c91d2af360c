"""The sweeps of the paper's statements."""

from collections.abc import Callable
from functools import partial

from ..checks.check import Tally
from ..checks.paper.high_influence import peeling, subgraphs
from ..checks.paper.preliminaries import ae_search, binary_search, findable
from ..checks.paper.preprocessing import search_distance
from ..checks.paper.scores import sweeps as scores
from ..checks.sweep.command.answers import Answer, chosen_over, header, scope
from ..checks.sweep.command.counts import COUNTS
from ..checks.sweep.engine import Options
from ..checks.sweep.sweeps import Found, Sweep
from ..checks.sweep.words import MAX_N
from ..checks.witnesses.stored import describe, to_json
from ..reference.errors import InputError, require
from .decision import decide
from .statements import look_up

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


def statement_answer(name: str, n: int, over: str | None, options: Options) -> Answer:
    choices = f"the sweeps are {', '.join([*COUNTS, *STATEMENTS])}, and --claim MODULE:NAME"
    try:
        (statement,) = look_up([name])
    except InputError:
        raise InputError(f"no sweep {name!r}; {choices}") from None
    id = decide(statement.id).restates or statement.id
    require(id in STATEMENTS, f"{statement.name} has no sweep; {choices}")
    sweep, judge = STATEMENTS[id]
    over = chosen_over(sweep, n, over)
    require(n >= 2, f"the paper's statements need n ≥ 2, not n = {n}")
    tally = judge([(n, sweep.census(n, over, options))])
    verdict = f"Fails on {tally.failures:,} of" if tally.failures else "Holds on all"
    lines = [f"{statement.name}: {statement.gist}", f"Swept {scope(n, over)}."]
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
        **header(statement.id, n, over),
        "holds": not tally.failures,
        "instances": tally.instances,
        "failures": tally.failures,
        "measured": tally.measured,
        "witnesses": list(map(to_json, tally.witnesses)),
    }
    return Answer(lines, data, not tally.failures)
