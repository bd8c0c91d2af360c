"""A figure and its arguments, as a command line gives them."""

import inspect
import sys
from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path
from typing import Any

from ...checks.conformance.answers import answer, arguments
from ...checks.conformance.limits import require_runnable
from ...checks.tracing.recording import FIGURES
from ...formats import Circuit
from ...formats.circuits.lines import natural, quoted
from ...formats.circuits.tables import parse_table
from ...formats.fields import field, inside, typed
from ...formats.files import read_json
from ...formats.parameters import read_eps, read_share, read_whole
from ...formats.protocol import OPS, RANDOMIZED, REPLAY, read_call, read_line
from ...formats.results import Mismatch
from ...formats.text import read_point
from ...formats.user_code import find_callable
from ...reference import ALL_REPAIRS, Guess, Repair, Replayed
from ...reference.errors import InputError, require
from ...reference.profiles import PROFILES


def find_figure(name: str) -> Callable[..., object]:
    """By its name, its number in the paper, or as MODULE:NAME."""
    if ":" in name:
        return find_callable(name)
    numbered = {op.source.removeprefix("Figure "): key for key, op in OPS.items()}
    if (found := FIGURES.get(numbered.get(name, name))) is None:
        raise InputError(f"there is no figure {quoted(name)}: {', '.join(FIGURES)}, or MODULE:NAME")
    return found


def _numbers(text: str) -> tuple[int, ...]:
    return tuple(natural(word.strip(), "a member") for word in text.split(",") if text.strip())


def _set(text: str) -> frozenset[int]:
    require(len(set(_numbers(text))) == len(_numbers(text)), "a variable is listed twice")
    return frozenset(_numbers(text))


def _guess(text: str) -> Guess:
    values = _numbers(text)
    require(len(values) == 4 and max(values) <= 1000, "expected s,t,h,ell, each at most 1000")
    return Guess(*values)


def arguments_of(
    figure: Callable[..., object], n: int, flags: Mapping[str, str | None]
) -> dict[str, Any]:
    """`flags` has the text for each parameter, or None to take the default."""
    everything = ",".join(map(str, range(1, n + 1)))
    taken = inspect.signature(figure).parameters
    is_long = "eps" in taken or "alpha" in taken  # such a figure does not end at the paper's counts
    readers: dict[str, tuple[Callable[[str], Any], str]] = {
        "x": (lambda text: read_point(n, text), "0" * n),
        "order": (_numbers, everything),
        "given": (_set, everything),
        "parts": (lambda text: tuple(map(_set, text.split("/"))), everything),
        **dict.fromkeys(("xi", "delta", "gamma", "alpha"), (partial(read_share, "it"), "1/2")),
        "eps": (read_eps, "1/4"),
        "m": (lambda text: read_whole("it", text), "1"),
        "guess": (_guess, f"1,1,2,{max(n.bit_length() - 1, 0)}"),
        "profile": (PROFILES.get, "practical" if is_long else "paper"),
        "repairs": ({"all": ALL_REPAIRS, "none": Repair.NONE}.get, "none"),
    }
    found = {}
    for name, (read, default) in readers.items():
        flag, text = "--set" if name == "given" else f"--{name}", flags[name]
        parameter = taken.get(name) or (taken.get("set") if name == "given" else None)
        if parameter is None:
            require(text is None, f"{flag}: this figure has no parameter {name}")
        elif text is not None or parameter.default is parameter.empty or name == "profile":
            with inside(flag):
                found[parameter.name] = read(default if text is None else text)
    return found


def read_replay(figure: Callable[..., object], file: str) -> tuple[Circuit, dict[str, Any]]:
    """The function of a replay request, and the figure's other arguments, coins included."""
    with inside("--request"):
        data = read_line(sys.stdin.buffer.read()) if file == "-" else read_json(Path(file))
        request = typed(data, dict)
        ops = [REPLAY + op for op in RANDOMIZED if FIGURES[op] is figure]
        require(field(request, "op", str) in ops, "its op is not the replay of this figure")
        require_runnable(call := read_call(request))
        if isinstance(result := answer(call), Mismatch):
            raise InputError(f"draw {result.draw} is missing, impossible or left over")
    values, options = arguments(call)
    names = list(inspect.signature(figure).parameters)[1:]
    given = dict(zip(names, [*values, Replayed(call.args["draws"])], strict=False))
    return parse_table(request["f"], call.f.n), given | options
