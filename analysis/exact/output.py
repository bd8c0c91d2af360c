"""An analysis as JSON and as text. docs/exact.md describes both."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from ...formats.text import write_point, write_table
from ...reference.edges import Violation
from .analysis import Analysis, Result

VERSION = 1
_FEW_WITNESSES = 12
_NAMED_INPUTS = 40
_AT_A_GLANCE = 8  # characters of a polarity, or names in a list
_NAME_WIDTH = 32
_VERDICTS = {True: "unate", False: "not unate", None: "undecided"}
_MEANINGS = {"+": "rises", "-": "falls", "b": "binate", ".": "no influence", "?": "undecided"}


def witnesses_as_json(inputs: Sequence[str], witnesses: list[Violation]) -> list[dict[str, Any]]:
    return [
        {
            "variable": i,
            "name": inputs[i - 1],
            "monotone": write_point(len(inputs), rising),
            "anti_monotone": write_point(len(inputs), falling),
        }
        for i, rising, falling in witnesses
    ]


def as_json(analysis: Analysis) -> dict[str, Any]:
    inputs = analysis.inputs

    def output(result: Result) -> dict[str, Any]:
        nearest = None
        if result.nearest:
            variables, table = result.nearest
            nearest = {"variables": variables, "table": write_table(table)}
        return {
            "name": result.name,
            "polarity": result.polarity,
            "unate": result.unate,
            "distance": None if result.distance is None else str(result.distance),
            "nearest": nearest,
            "witnesses": witnesses_as_json(inputs, result.witnesses),
        }

    return {
        "version": VERSION,
        "inputs": list(inputs),
        "outputs": [output(result) for result in analysis.results],
        "complete": analysis.complete,
        "notes": analysis.notes,
    }


def _having(symbol: str, polarity: str, names: list[str]) -> str:
    found = [name for name, own in zip(names, polarity, strict=True) if own == symbol]
    more = f" and {len(found) - _AT_A_GLANCE} more" if len(found) > _AT_A_GLANCE else ""
    return f"{_MEANINGS[symbol]} in {', '.join(found[:_AT_A_GLANCE])}{more}"


def _details(result: Result, names: list[str], witnesses: bool) -> Iterator[str]:
    listed = ("+-?" if len(names) > _AT_A_GLANCE else "") + ("" if witnesses else "b")
    for symbol in filter(result.polarity.__contains__, listed):
        yield _having(symbol, result.polarity, names)
    if witnesses:
        for i, *ends in result.witnesses:
            rising, falling = (
                f"{point[: i - 1]}*{point[i:]}"
                for point in (write_point(len(names), x) for x in ends)
            )
            yield f"{names[i - 1]} rises at {rising} and falls at {falling}"
    if result.distance and result.nearest:
        variables, table = result.nearest
        over = " ".join(names[i - 1] for i in variables)
        yield f"distance {result.distance}; a nearest unate table over {over}: {write_table(table)}"


def as_text(analysis: Analysis, witnesses: bool, safe: Callable[[str], str]) -> Iterator[str]:
    """`safe` makes a name from a file harmless."""
    names, results = list(map(safe, analysis.inputs)), analysis.results
    total = sum(len(result.witnesses) for result in results)
    witnesses = witnesses or total <= _FEW_WITNESSES
    listed = names if len(names) <= _NAMED_INPUTS else [*names[:_AT_A_GLANCE], "…", names[-1]]
    yield f"inputs ({len(names)}): {' '.join(listed)}".rstrip()
    yield ""
    width = min(max(len(safe(result.name)) for result in results), _NAME_WIDTH)
    for result in results:
        verdict = _VERDICTS[result.unate] + (", distance 0" if result.distance == 0 else "")
        yield f"{safe(result.name):{width}}  {result.polarity}  {verdict}"
        yield from (f"    {line}" for line in _details(result, names, witnesses))
    yield ""
    verdicts = Counter(result.unate for result in results)
    counts = (f"{verdicts[key]} {word}" for key, word in _VERDICTS.items() if verdicts[key])
    yield f"outputs: {', '.join(counts)}"
    used = [s for s in _MEANINGS if any(s in result.polarity for result in results)]
    legend = [f"{symbol} {_MEANINGS[symbol]}" for symbol in used]
    if legend:
        edge = ["* the variable that goes from 0 to 1"] if total and witnesses else []
        yield "key: " + ", ".join(legend + edge)
    if not witnesses:
        yield f"--witnesses shows the two edges behind each b, {total} pairs in all"
    yield from (f"note: {safe(note)}" for note in analysis.notes)
