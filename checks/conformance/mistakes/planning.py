"""Wrong formulas for the counts, and wrong plans."""

from collections.abc import Callable, Iterator
from typing import Any

import sympy

from ....formats.protocol import Call
from ....reference.counts import LOG, PAPER, C, Guess, N
from ....reference.repairs import Repair
from ....reference.tester import cases
from ..planning import FORMULAS, count
from .counts import Reading
from .mistake import Mistake


def _misread(name: str, text: str, reading: Reading, only: str | None = None) -> Mistake:
    def body(call: Call, _: object) -> Any:
        if only in (None, call.args["name"]):
            return count(call.f, **call.args, reading=reading)
        return count(call.f, **call.args)

    return Mistake("count", name, text, body=body)


def _without(case: str) -> Callable[[Call, Any], Any]:
    return lambda _, names: [name for name in names if name != case]


def _without_repairs(call: Call) -> Call:
    return call.but(repairs=Repair.NONE)


def _low_h(call: Call, names: list[str]) -> list[str]:
    s, t, h, ell = (call.args[key] for key in Guess._fields)
    guess = Guess(max(s, t), min(s, t), h, ell)
    return list(cases(call.f.n, call.args["eps"], guess, PAPER)) if h == guess.s else names


def mistakes() -> Iterator[Mistake]:
    for name in FORMULAS:
        yield _misread(f"{name}-doubled", f"`{name}` is twice too large", lambda x: 2 * x, name)
    yield _misread("natural-log", "takes log to base e", lambda x: x.xreplace({LOG: sympy.log(N)}))
    yield _misread("constant", "takes 2 for a hidden constant", lambda x: x.subs(C, 2))
    yield Mistake("count", "no-density", "does not make the repair `density`", _without_repairs)
    text = "does not make the repair `single_variable`"
    yield Mistake("plan", "no-single_variable", text, _without_repairs)
    for case in ("1.1", "1.2", "2", "3"):
        yield Mistake("plan", f"no-case-{case}", f"never runs Case {case}", after=_without(case))
    slips: dict[str, tuple[str, Callable[[Call, Any], Any]]] = {
        "one-case": ("runs only the first case that applies", lambda _, names: names[:1]),
        "no-mirror": ("skips s < t", lambda c, names: names * (c.args["s"] >= c.args["t"])),
        "low-h": ("also tries h = s", _low_h),
    }
    yield from (Mistake("plan", name, text, after=after) for name, (text, after) in slips.items())
