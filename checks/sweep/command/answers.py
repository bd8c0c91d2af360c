"""The result of a sweep, as text and as JSON."""

from typing import NamedTuple

from ....formats.fields import Json
from ....reference.errors import require
from ..class_cache import class_list
from ..domains import require_sweepable
from ..sweeps import Sweep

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
