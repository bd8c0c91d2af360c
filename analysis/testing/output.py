"""The tester's results as JSON and as text. docs/tester.md describes both."""

from collections import Counter
from collections.abc import Callable, Iterator
from fractions import Fraction
from typing import Any

from ...formats.circuits.callables import remarks
from ...formats.circuits.circuit import Circuit
from ...formats.parameters import write_whole
from ...formats.text import write_point
from ...reference.confidence import queries_with_confidence
from ..budget.proved import TESTERS
from .runs import Result, Settings, which_tester

VERSION = 1
WHOLE_POINT = 80
_NAME_WIDTH = 33
_CHANCE = {
    "practical": "should be rejected with probability at least 2/3, but under `practical` that is "
    "measured on sample functions, not proved",
    "paper": "should be rejected with probability at least 2/3, but `paper` takes the hidden "
    "constants as 1, so that is not proved",
}
_SUGGESTED = "0.99"


def _accept(n: int, settings: Settings) -> Iterator[str]:
    eps = settings.eps
    if n < 2:
        yield "accept: every function of fewer than two variables is unate."
    elif settings.profile == "proved":
        yield (
            f"accept: if at least {eps} of an output's truth table had to change to make it unate, "
            "this test would reject it with probability at least "
            f"{settings.confidence or Fraction(2, 3)}."
        )
        yield "`unateness audit 1` shows the theorem. Only `unateness exact` can prove unateness."
    else:
        yield (
            "accept: no violation was found. This is no proof of unateness: see `unateness exact`. "
            f"A function that is {eps}-far from unate {_CHANCE[settings.profile]}. "
            "A nearer one may well be accepted."
        )
        cost = write_whole(queries_with_confidence(n, eps, confidence=_SUGGESTED))
        yield f"For a proved guarantee, --confidence {_SUGGESTED} takes {cost} queries an output."


def cap_warning(settings: Settings, budget: int | None) -> str | None:
    """The edge tester uses its whole budget before it accepts."""
    if budget is None or budget <= settings.max_queries:
        return None
    return (
        f"warning: an accept takes {write_whole(budget)} queries, above --max-queries "
        f"{write_whole(settings.max_queries)}, so each output will be rejected or undecided"
    )


def notes(circuit: Circuit, settings: Settings, results: list[Result]) -> Iterator[str]:
    """What the verdicts that occur mean, and what was assumed in reading the source."""
    verdicts = {result.verdict for result in results}
    if "reject" in verdicts:
        yield "reject: not unate, for certain. Both edges were evaluated again."
    if "accept" in verdicts:
        yield from _accept(len(circuit.inputs), settings)
    if "undecided" in verdicts:
        yield "undecided: the run reached --max-queries before its end. This is not an accept."
    yield from circuit.notes
    yield from remarks(circuit)


def as_json(
    circuit: Circuit, settings: Settings, budget: int | None, results: list[Result]
) -> dict[str, Any]:
    n = len(circuit.inputs)

    def output(result: Result) -> dict[str, Any]:
        found = result.violation
        violation = found and {
            "variable": found.variable,
            "name": circuit.inputs[found.variable - 1],
            "monotone": write_point(n, found.monotone),
            "anti_monotone": write_point(n, found.anti_monotone),
        }
        return result._asdict() | {"violation": violation}

    return {
        "version": VERSION,
        "inputs": list(circuit.inputs),
        "eps": str(settings.eps),
        "seed": settings.seed,
        "profile": settings.profile,
        "confidence": settings.confidence and str(settings.confidence),
        "tester": which_tester(n, settings),
        "max_queries": settings.max_queries,
        "budget": budget,
        "outputs": [output(result) for result in results],
        "notes": list(notes(circuit, settings, results)),
    }


def heading(circuit: Circuit, settings: Settings, budget: int | None) -> str:
    eps, seed, profile, cap, confidence = settings
    most = f"cap {write_whole(cap)}" if budget is None else f"budget {write_whole(budget)}"
    n = len(circuit.inputs)
    if profile == "proved" and (tester := which_tester(n, settings)):
        profile += f" ({TESTERS[tester]})"
        if budget is not None and budget > cap:
            most += f" but cap {write_whole(cap)}"
    run = f"profile {profile}" if confidence is None else f"confidence {confidence}"
    return f"n = {n}, ε = {eps}, seed {seed}, {run}, {most} queries an output"


def write_edge(n: int, x: int, i: int) -> str:
    """A long point is cut down to its ends and the places around variable i."""
    point = write_point(n, x)
    before, after = (
        part if n <= WHOLE_POINT or len(part) <= 24 else f"{part[:12]}…{part[-12:]}"
        for part in (point[: i - 1], point[i:])
    )
    return f"{before}*{after}"


def as_text(circuit: Circuit, results: list[Result], safe: Callable[[str], str]) -> Iterator[str]:
    """`safe` makes a name from a file harmless."""
    n = len(circuit.inputs)
    width = min(max(len(safe(result.name)) for result in results), _NAME_WIDTH)
    for name, verdict, queries, found in results:
        noun = "query" if queries == 1 else "queries"
        yield f"{safe(name):{width}}  {verdict} after {queries:,} {noun}"
        if found:
            i, rising, falling = found
            variable = safe(circuit.inputs[i - 1])
            yield f"    {variable} rises at {write_edge(n, rising, i)}"
            yield f"    {variable} falls at {write_edge(n, falling, i)}"
    yield ""
    verdicts = Counter(result.verdict for result in results)
    if len(results) > 1:
        yield ", ".join(f"{count} {verdict}" for verdict, count in sorted(verdicts.items()))
    if verdicts["reject"]:
        cut = "; --json has the whole points" if n > WHOLE_POINT else ""
        yield f"key: inputs in order, * the variable that goes from 0 to 1{cut}"
