"""`assert_conforms`: the test of a Python function, and a failure that can be pasted and read."""

import re
import sys
import traceback
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

from ... import reference
from ...formats.protocol import RANDOMIZED, Call
from ...formats.results import MISMATCH
from ...reference.coins import Coins, Replayed
from ...reference.counts import Profile
from ...reference.oracles import Table
from ...reference.repairs import Repair
from ..tracing.recording import record
from ..tracing.showing import as_text
from . import models, rare
from .answers import numbers_of
from .callables import Adapter, coins_of
from .harness import examine
from .implementations import InProcess, Outcome
from .report import agreed, details, safe
from .rules import Failure, expected, is_deterministic

_TRACE_LINES, _MAX_WRITTEN_N = 60, 12
_LAW_OF_THE_RESULT = ("ae_search", "check_persistence", "preprocess", "check_revealing")


def _python(call: Call, value: Any) -> str:
    if isinstance(value, Replayed):
        return f"Replayed({list(call.args['draws'])})"
    if isinstance(value, Coins):
        return f"{type(value).__name__}({call.args['seed']})"
    if isinstance(value, Profile):
        return f"fixed(**{numbers_of(call)})" if "counts" in call.args else value.name.upper()
    return f"Repair({value.value})" if isinstance(value, Repair) else repr(value)


def _to_paste(adapter: Adapter, failure: Failure) -> Iterator[str]:
    call, function = failure.call, adapter.function
    name, module = getattr(function, "__name__", ""), getattr(function, "__module__", "")
    given, named = adapter.arguments(call, coins_of(call))
    words = [repr(Table.of(call.f)), *(_python(call, value) for value in given)]
    words += (f"{key}={_python(call, value)}" for key, value in named.items())
    run = f"{name if name.isidentifier() else 'function'}({', '.join(words)})"
    wrong = failure.outcome is Outcome.WRONG
    if wrong and is_deterministic(call) and failure.expected != MISMATCH:
        run = f"assert {run} == {expected(call)!r}"
    elif wrong and failure.single and call.name in _LAW_OF_THE_RESULT:
        run = f"assert {run} in {list(models.law(call))}"
    elif wrong and not failure.single and "runs" in failure.expected:
        any_seed = re.sub(r"(seed=|Seeded\()\d+", r"\1seed", run)
        run = f"results = [{any_seed} for seed in range({failure.expected['runs']})]"
    imports = {
        "fractions": ["Fraction"],
        "unateness.checks.conformance": ["Repeating"],
        "unateness.checks.conformance.answers": ["fixed"],
        "unateness.reference": [word for word in reference.__all__ if word[0].isupper()],
    }
    for source, names in imports.items():
        if used := [word for word in names if re.search(rf"\b{word}\b", run)]:
            yield f"from {source} import {', '.join(used)}"
    if module != "__main__" and getattr(sys.modules.get(module), name, None) is function:
        yield f"from {module} import {name}"
    yield run


def _traceback(error: Exception) -> list[str]:
    """From the user's function on."""
    step = error.__traceback__
    while step and step.tb_frame.f_globals.get("__package__") == __package__:
        step = step.tb_next
    return "".join(traceback.format_exception(type(error), error, step)).splitlines()


def _trace(adapter: Adapter, call: Call) -> list[str]:
    run = record(
        adapter.function, lambda f, coins: adapter.run(call.but(f=f), coins), call.f, coins_of(call)
    )
    if all(step.kind == "return" for step in run.root.steps):
        return ["it neither queries nor draws"]
    lines, half = list(as_text(run)), _TRACE_LINES // 2
    return lines if len(lines) <= _TRACE_LINES else [*lines[:half], "…", *lines[-half:]]


def _explanation(adapter: Adapter, failure: Failure, error: Exception | None) -> Iterator[str]:
    call = failure.call
    keys = {key: value for key, value in call.args.items() if key != "repeating"}
    yield from details(replace(failure, call=call._replace(args=keys)))
    sections = {
        "in Python": list(_to_paste(adapter, failure)) if call.f.n <= _MAX_WRITTEN_N else [],
        "your traceback": _traceback(error) if error else [],
        "the run" if failure.single else "one of the runs": _trace(adapter, call),
    }
    for title, lines in sections.items():
        if lines:
            yield f"{title}:"
            yield from (f"  {safe(line)}" for line in lines)


def check(name: str, function: Callable[..., object], seed: int, deep: bool) -> None:
    __tracebackhide__ = True
    adapter = Adapter(name, function)
    if adapter.mismatch:
        raise AssertionError("\n  ".join([f"{name}: error in the signature", *adapter.mismatch]))
    has_our_coins = name in RANDOMIZED and not adapter.takes_keys
    result = examine(InProcess(adapter), name, seed, deep, rare.examine if has_our_coins else None)
    if result.outcome is Outcome.AGREED:
        unused = ["but it never drew from them"] * (has_our_coins and not adapter.drew)
        print(f"{name}: agreed in {result.answered} runs: {'; '.join(agreed(result) + unused)}")
        return
    lines, error = [f"{name}: {result.outcome}"], None
    if failure := result.failure:
        error = next((raised for call, raised in adapter.errors if call is failure.call), None)
        lines += _explanation(adapter, failure, error)
    raise AssertionError("\n  ".join(lines)) from error
