"""A probe's report as JSON and as text. docs/tester.md describes both."""

from collections import Counter
from collections.abc import Callable, Iterator
from fractions import Fraction
from typing import Any

from ..exact.output import witnesses_as_json
from ..testing.output import WHOLE_POINT, write_edge
from .counting import Plan, Report, Result

VERSION = 1
_NAME_WIDTH = 40
_SEEN = {"+": "only rose", "-": "only fell", "b": "binate", ".": "no change"}


def _exactly(value: Fraction) -> str:
    """A decimal if it is one, and otherwise a fraction. Nothing is rounded."""
    for places in range(1, value.denominator.bit_length()):
        if value < 1 and 10**places % value.denominator == 0:
            return f"0.{int(value * 10**places):0{places}}"
    return str(value)


def heading(n: int, plan: Plan) -> str:
    return (
        f"n = {n}, share {_exactly(plan.share)}, confidence {_exactly(plan.confidence)}, "
        f"seed {plan.seed}: {plan.points:,} points, {plan.queries:,} queries an output"
    )


def guarantee(report: Report) -> str:
    """`probe_guarantee` of proofs/coq/Probe.v, in words."""
    each = "For each output on its own, with" if len(report.results) > 1 else "With"
    return (
        f"{each} probability at least {_exactly(report.plan.confidence)}, for all variables at "
        "once, a direction with a count of 0 is taken by less than a share "
        f"{_exactly(report.plan.share)} of that variable's edges, where shares are of the uniform "
        "cube and not of your data."
    )


def as_json(report: Report) -> dict[str, Any]:
    plan = report.plan
    return {
        "version": VERSION,
        "inputs": list(report.inputs),
        **plan._asdict(),
        "share": str(plan.share),
        "confidence": str(plan.confidence),
        "outputs": [
            result._asdict() | {"witnesses": witnesses_as_json(report.inputs, result.witnesses)}
            for result in report.results
        ],
        "guarantee": guarantee(report),
        "notes": report.notes,
    }


def _rows(names: list[str], result: Result, points: int) -> Iterator[str]:
    width = min(max(map(len, [*names, "variable"])), _NAME_WIDTH)
    digits = max(len(f"{points:,}"), len("rose"))
    edges = {i: ends for i, *ends in result.witnesses}
    yield f"  {'variable':{width}}  {'rose':>{digits}}  {'fell':>{digits}}  seen"
    rows = zip(names, result.rose, result.fell, result.polarity, strict=True)
    for i, (name, rose, fell, symbol) in enumerate(rows, 1):
        yield f"  {name:{width}}  {rose:{digits},}  {fell:{digits},}  {symbol} {_SEEN[symbol]}"
        for verb, x in zip(("rises", "falls"), edges.get(i, ()), strict=False):
            yield f"      {verb} at {write_edge(len(names), x, i)}"


def as_text(report: Report, safe: Callable[[str], str]) -> Iterator[str]:
    """`safe` makes a name from a file harmless."""
    names = list(map(safe, report.inputs))
    for result in report.results:
        having = Counter(result.polarity)
        counts = (f"{having[symbol]:,} {seen}" for symbol, seen in _SEEN.items() if having[symbol])
        yield ""
        yield f"{safe(result.name)}: {', '.join(counts)}"
        yield from _rows(names, result, report.plan.points)
    yield ""
    if any(result.witnesses for result in report.results):
        cut = "; --json has the whole points" if len(names) > WHOLE_POINT else ""
        yield f"key: inputs in order, * the variable that goes from 0 to 1{cut}"
