"""How a user's Python function is called: as the reference's is, or with the request's keys."""

import inspect
from collections.abc import Callable
from typing import Any

from ...formats.protocol import DETERMINISTIC, OPS, RANDOMIZED, REPLAY, Call
from ...reference.coins import Coins, Replayed, Seeded
from ...reference.repairs import Repair
from .answers import PRINTED, arguments, reference_of, with_coins
from .repeating import Repeating


def _binds(function: Callable[..., object], *given: object, **named: object) -> bool:
    try:
        inspect.signature(function).bind(*given, **named)
    except TypeError:
        return False
    return True


def _written(function: Callable[..., object]) -> str:
    """Its parameters, without annotations and defaults."""
    parameters = inspect.signature(function).parameters.values()
    bare = [p.replace(annotation=p.empty, default=p.empty) for p in parameters]
    return str(inspect.Signature(bare))


class Adapter:
    """`mismatch` lists the signatures that would do, if the function has neither."""

    def __init__(self, name: str, function: Callable[..., object]) -> None:
        self.function, self.mismatch = function, list[str]()
        self.drew = False  # from coins that repeat
        self.errors: list[tuple[Call, Exception]] = []
        op = name.removeprefix(REPLAY)
        keys = [
            *OPS[op].keys,
            *([] if op in DETERMINISTIC else ["seed" if op == name else "draws"]),
        ]
        try:
            self._own = inspect.signature(function).parameters
        except ValueError:  # as of some compiled functions
            self.takes_keys = True
            return
        self.takes_keys = _binds(function, None, **dict.fromkeys(keys))
        if self.takes_keys:
            return
        model = inspect.signature(reference_of(op)).parameters.values()
        self._names = [p.name for p in model if p.kind is p.POSITIONAL_OR_KEYWORD][1:]
        needs_profile = op in RANDOMIZED and op not in PRINTED  # which has the counts of the run
        self._options = {
            p.name for p in model if p.kind is p.KEYWORD_ONLY and self._accepts(p.name)
        }
        self._options |= {"profile"} if needs_profile else set()
        given, named = self._placed(self._names, dict.fromkeys(self._options))
        required = {key for key, p in self._own.items() if p.default is p.empty}
        if required & {"seed", "draws"} or not _binds(function, None, *given, **named):
            self.mismatch = [
                f"yours:        {_written(function)}",
                f"expected:     {op}{_written(reference_of(op))}",
                f"or, by name:  {op}({', '.join(['f', *keys])})",
            ]

    def _accepts(self, keyword: str) -> bool:
        return keyword in self._own or any(p.kind is p.VAR_KEYWORD for p in self._own.values())

    def _placed(
        self, values: list[Any], options: dict[str, Any]
    ) -> tuple[list[Any], dict[str, Any]]:
        """By name where the function has the reference's names, and otherwise by position."""
        by_name = {
            name: value
            for name, value in zip(self._names, values, strict=True)
            if name in self._own and self._own[name].kind is not inspect.Parameter.POSITIONAL_ONLY
        }
        if len(by_name) < len(values):
            by_name = {name: value for name, value in by_name.items() if name == "coins"}
        rest = [v for name, v in zip(self._names, values, strict=True) if name not in by_name]
        return rest, by_name | {key: options[key] for key in options if key in self._options}

    def arguments(self, call: Call, coins: Coins) -> tuple[list[Any], dict[str, Any]]:
        """All but f."""
        if self.takes_keys:
            return [], call.sent()
        values, options = arguments(call)
        if "repairs" not in self._options and options.get("repairs", Repair.NONE):
            raise NotImplementedError  # it is the figure as printed
        return self._placed(values if call.op in DETERMINISTIC else [*values, coins], options)

    def run(self, call: Call, coins: Coins) -> Any:
        given, named = self.arguments(call, coins)
        return self.function(call.f, *given, **named)

    def __call__(self, call: Call) -> Any:
        try:
            if "draws" in call.args and not self.takes_keys:
                return with_coins(call, self.run)
            result = self.run(call, coins := coins_of(call))
            self.drew |= isinstance(coins, Repeating) and coins.drawn > 0
            return result
        except NotImplementedError:
            raise
        except Exception as error:
            self.errors.append((call, error))
            raise


def coins_of(call: Call) -> Coins:
    if "draws" in call.args:
        return Replayed(call.args["draws"])
    return (Repeating if "repeating" in call.args else Seeded)(call.args.get("seed", 0))
