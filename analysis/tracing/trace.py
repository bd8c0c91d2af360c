"""One run of a figure, to watch."""

import inspect
from collections.abc import Callable
from typing import Any

from ...checks.tracing.recording import Run, record
from ...checks.tracing.showing import as_text, event, plain, walk
from ...formats.fields import Json
from ...reference.coins import Coins, Seeded
from ...reference.errors import InputError, require
from ...reference.oracles import Oracle
from .drawing import MAX_DRAWN_N, draw

VERSION = 1


class Trace:
    """It prints as text, and a notebook shows it on the cube."""

    def __init__(self, run: Run) -> None:
        self._run, self.result, self.complete = run, run.root.value, run.complete

    @property
    def events(self) -> list[Json]:
        return [event(self._run.f.n, step, depth) for depth, step in walk(self._run.root)]

    def as_json(self) -> Json:
        call = event(self._run.f.n, self._run.root, 0)
        return {
            "version": VERSION,
            "figure": call["name"],
            "arguments": call["arguments"],
            "events": self.events,
            "result": plain(self._run.f.n, self.result),
            "complete": self.complete,
        }

    def text(self, fold: bool = True) -> str:
        return "\n".join(as_text(self._run, fold))

    def svg(self) -> str:
        return draw(self._run)

    def __repr__(self) -> str:
        return self.text()

    def _repr_svg_(self) -> str | None:
        return self.svg() if self._run.f.n <= MAX_DRAWN_N else None


def trace(
    figure: Callable[..., object],
    f: Oracle,
    /,
    *arguments: Any,
    seed: int = 0,
    max_steps: int | None = None,
    **keywords: Any,
) -> Trace:
    """Run `figure(f, *arguments, **keywords)`. Its `coins`, unless given, are `Seeded(seed)`."""
    require(callable(figure), "the figure must be a function, such as binary_search")
    require(hasattr(f, "n"), "f must be an oracle: wrap a callable as Function(n, callable)")
    given, signature = [f, *arguments], inspect.signature(figure)
    coins = next((v for v in (*arguments, *keywords.values()) if isinstance(v, Coins)), None)
    if coins is None:
        coins, places = Seeded(seed), list(signature.parameters)
        if "coins" in places[1 : len(arguments) + 1]:
            given.insert(places.index("coins"), coins)
        elif "coins" in places:
            require("coins" not in keywords, "coins must be Coins, such as Seeded(0)")
            keywords["coins"] = coins
    try:
        signature.bind(*given, **keywords)
    except TypeError as error:
        names = ", ".join(signature.parameters)
        raise InputError(f"the figure takes ({names}): {error}") from None

    def start(watched_f: Oracle, watched_coins: Coins) -> object:
        named = {k: watched_coins if v is coins else v for k, v in keywords.items()}
        return figure(watched_f, *(watched_coins if v is coins else v for v in given[1:]), **named)

    run = record(figure, start, f, coins, max_steps)
    if run.error:
        raise run.error
    return Trace(run)
