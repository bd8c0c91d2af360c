"""docs/algorithm.md, which `python -m unateness.audit.algorithm.page FILE` writes."""

import re
import sys
from collections.abc import Iterator
from pathlib import Path
from types import FunctionType

from ...formats.files import write_text
from ...proofs.coq.record import plain
from ...proofs.coq.translator import Refused, translate
from ...reference.tester import find_violation
from .entries import repair_meanings, versions
from .legend import LEGEND
from .notation import SPELLED_OUT, TITLES
from .steps import figure, is_helper, reaches, summary, switches

_OPENING = """\
# The algorithm

The whole tester, as pseudocode. `make errata` prints this page from `reference/`, the Python that
Coq's theorems are about. `unateness show "Figure 13"` prints one figure, with its theorems.

To write the tester, start at [Tester](#tester), take the profile `proved`, and take the repaired
form wherever there are two. It rejects f if it returns a violation, and accepts if it returns nil.
It never rejects a unate function. It rejects with probability at least 2/3 if f is ε-far, which
means that a share ε or more of its values must change to make it unate.

[RunsEdgeTester](#runsedgetester) says which tester runs when. Under `proved` it picks the edge
tester, which is not the paper's, at every n that a computer can hold. Under `paper` the paper's
always runs, and nothing is proved of how often it rejects.

“As printed” has the paper's [slips](errata.md) corrected, and our [choices](decisions.md#choices)
where the print leaves something open or cannot be run. The shortcuts of the profile
[`practical`](calibration.md) are left out.
"""


def _prose(text: str) -> str:
    return re.sub(r"([*_|<])", r"\\\1", plain(text))


def _place(function: FunctionType) -> tuple[int, bool]:
    """A figure's helpers follow it. All else stays in the order in which it is first called."""
    return figure(function), figure(function) > 0 and is_helper(function)


def _section(function: FunctionType) -> Iterator[str]:
    found = versions(function)
    yield f"### {TITLES[function.__name__]}"
    yield _prose(summary(function))
    for label, lines in found.items():
        if switches(function):
            yield f"{label}:"
        rows = (f"{x.number:>5}  {'  ' * x.depth}{plain(x.text)}" for x in lines)
        yield "\n".join(["```text", *rows, "```"])


def page() -> str:
    others = [x for x in reversed(translate().functions) if x.__name__ not in SPELLED_OUT]
    assert isinstance(find_violation, FunctionType)
    called = dict.fromkeys(x for start in (find_violation, *others) for x in reaches(start))
    functions = sorted(called, key=_place)
    terms = (f"| {part.label} | {_prose(part.prose)} |" for part in LEGEND.parts)
    repairs = (f"| `{name}` | {_prose(text)} |" for name, text in repair_meanings().items())
    blocks = [
        _OPENING.rstrip(),
        "## Notation",
        "\n".join(["| Topic | Meaning |", "| --- | --- |", *terms]),
        "## Repairs",
        "\n".join(["| Repair | What it changes |", "| --- | --- |", *repairs]),
        "## Section 5, the edge tester, the probe and the shared steps",
        *(block for x in functions if not figure(x) for block in _section(x)),
        "## The figures",
        *(block for x in functions if figure(x) for block in _section(x)),
    ]
    return "\n\n".join(blocks) + "\n"


if __name__ == "__main__":
    try:
        write_text(Path(sys.argv[1]), page())
    except Refused as error:
        sys.exit(str(error))
