"""The result of a sweep, as text and as JSON."""

from typing import NamedTuple

from ...checks.claims import Swept
from ...checks.sweep.class_cache import class_list
from ...checks.sweep.domains import require_sweepable
from ...checks.sweep.sweeps import Sweep
from ...formats.fields import Json
from ...formats.text import write_table
from ...reference.errors import require

VERSION = 1


class Answer(NamedTuple):
    lines: list[str]
    data: Json
    holds: bool = True


def header(name: str, n: int, over: str) -> Json:
    return {"version": VERSION, "sweep": name, "n": n, "over": over}


def chosen_over(sweep: Sweep, n: int, over: str | None) -> str:
    allowed = ["all", "classes"] if sweep.by_class else ["all"]
    require(over in (None, *allowed), f"this sweep goes over {' or '.join(allowed)}, not {over}")
    require_sweepable(n, over or "all")
    return over or sweep.usual(n)


def scope(n: int, over: str) -> str:
    how = f", as {len(class_list(n).tables):,} classes" if over == "classes" else ""
    return f"all {2**2**n:,} functions of n = {n}{how}"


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
        **header("claim", n, over),
        "holds": found.holds,
        "checked": found.checked,
        "counterexample": f and {"n": f.n, "f": write_table(f)},
    }
    return Answer(lines, data, found.holds)
