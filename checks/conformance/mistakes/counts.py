"""Near misses of the randomized figures: a count or a parameter is wrong."""

from collections.abc import Callable, Iterator
from functools import cache

import sympy

from ....formats.protocol import RANDOMIZED, REPAIRS, Call
from ....reference.counts import LOG, N, evaluate
from ....reference.rounding import Expr, Real, ceil
from ..answers import COUNTS, PRINTED, parameters
from ..inputs import REPAIRS_OF
from .deterministic import no_placeholder, sorted_order
from .mistake import Mistake

Reading = Callable[[Expr], Expr]

_OF_LOG: dict[str, tuple[str, Expr]] = {
    "natural-log": ("takes log to base e", sympy.log(N)),
    "decimal-log": ("takes log to base 10", sympy.log(N, 10)),
    "log-rounded-up": ("rounds log n up before using it", sympy.ceiling(LOG)),
    "log-rounded-down": ("rounds log n down before using it", sympy.floor(LOG)),
}
_OF_COUNT: dict[str, tuple[str, Reading]] = {
    "floor": ("is rounded down", sympy.floor),
    "one-less": ("is one too small", lambda count: count - 1),
    "one-more": ("is one too large", lambda count: count + 1),
    "log-less": ("lacks a factor of log n", lambda count: count / LOG),
    "log-more": ("has a factor of log n too many", lambda count: count * LOG),
}
_NAMES = {
    "ae_subsets": "the number L of subsets",
    "persistence_rounds": "the number of rounds of Figure 2",
    "edge_rounds": "the number of rounds of Figure 8",
    "check_parts": "the number of parts drawn",
    "check_subsets": "the number of subsets of a part",
    "threshold": "the threshold",
}
_OWN = {
    "find_revealing": ("points", "partitions", "parts_per_degree"),
    "find_hi_inf": ("points", "partitions"),
    "case_0": ("variables", "edges"),
    "case_1_1": ("repeats", "searches"),
    "case_1_2": ("repeats", "wide", "sets", "narrow"),
    "case_2": ("repeats", "searches"),
    "case_3": ("repeats", "wide", "sets", "narrow"),
}
"""The given counts of a figure's own loops. Those of what it calls are left to its replay."""


def _misread(keys: tuple[str, ...], reading: Reading) -> Callable[[Call], Call]:
    @cache
    def counts(**values: Real) -> dict[str, int]:
        return {key: ceil(evaluate(reading(COUNTS[key][0].printed), **values)) for key in keys}

    return lambda call: call.but(counts=counts(**parameters(call)))


def _with_log(log: Expr) -> Reading:
    return lambda count: count.xreplace({LOG: log})


def _off_by(key: str, step: int) -> Callable[[Call], Call]:
    def before(call: Call) -> Call:
        counts = call.args["counts"]
        return call.but(counts={**counts, key: max(counts[key] + step, 1)})

    return before


def _toggled(repair: str) -> Callable[[Call], Call]:
    return lambda call: call.but(repairs=call.args["repairs"] & ~REPAIRS[repair])


def mistakes() -> Iterator[Mistake]:
    for op, keys in PRINTED.items():
        for name, (text, log) in _OF_LOG.items():
            yield Mistake(op, name, text, _misread(keys, _with_log(log)))
        for key in keys:
            for name, (text, reading) in _OF_COUNT.items():
                yield Mistake(
                    op, f"{key}-{name}", f"{_NAMES[key]} {text}", _misread((key,), reading)
                )
    for op, own in _OWN.items():
        for key in RANDOMIZED[op].counts:
            for name, step in (("one-less", -1), ("one-more", 1)):
                text = f"the count `{key}` {_OF_COUNT[name][0]}"
                before = _off_by(key, step)
                yield Mistake(op, f"{key}-{name}", text, before, replay_only=key not in own)
        for repair in REPAIRS_OF.get(op, ()):
            text = f"does not make the repair `{repair}`"
            yield Mistake(op, f"no-{repair}", text, _toggled(repair), replay_only=op == "case_2")
    for op in ("check_persistence", "preprocess"):
        faint = op == "preprocess"  # what is left hardly depends on the order of the removals
        yield Mistake(op, "order-ignored", "sorts the ordering", sorted_order, replay_only=faint)
    for op in ("ae_search", "check_persistence", "preprocess"):
        yield Mistake(op, "no-placeholder", "drops the placeholder from S", no_placeholder)
    for op in ("case_2", "case_3"):
        yield Mistake(op, "t-for-s", "uses t in place of s", lambda c: c.but(s=c.args["t"]))
    yield Mistake(
        "check_revealing",
        "swapped",
        "swaps γ and δ",
        lambda call: call.but(gamma=call.args["delta"], delta=call.args["gamma"]),
    )
