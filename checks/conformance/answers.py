"""The reference's answer to each request."""

from collections.abc import Callable
from fractions import Fraction
from functools import lru_cache
from typing import Any

from ... import reference
from ...formats.protocol import DETERMINISTIC, OPS, PLANNING, TEST, Call
from ...formats.results import Mismatch
from ...reference.coins import Coins, Recorded, Replayed, Seeded, Space, Value
from ...reference.counts import PAPER, Count, Guess, Profile
from ...reference.errors import InputError
from ...reference.figures import (
    ae_search,
    case_0,
    case_1_1,
    case_1_2,
    case_2,
    case_3,
    check_persistence,
    check_revealing,
    find_revealing,
    get_revealing_edges,
)
from . import planning

COUNTS: dict[str, tuple[Count, ...]] = {
    "repeats": (case_1_1.REPEATS, case_1_2.REPEATS, case_2.REPEATS, case_3.REPEATS),
    "searches": (case_1_1.SEARCHES, case_2.SEARCHES),
    "wide": (case_1_2.WIDE_SEARCHES, case_3.WIDE_SEARCHES),
    "sets": (case_1_2.SETS, case_3.SETS),
    "narrow": (case_1_2.NARROW_SEARCHES, case_3.NARROW_SEARCHES),
    "ae_subsets": (ae_search.DRAWS,),
    "persistence_rounds": (check_persistence.ROUNDS,),
    "edge_rounds": (get_revealing_edges.ROUNDS,),
    "check_parts": (check_revealing.INDICES,),
    "check_subsets": (check_revealing.SUBSETS,),
    "threshold": (check_revealing.THRESHOLD,),
    "points": (find_revealing.POINTS,),
    "partitions": (find_revealing.PARTITIONS,),
    "variables": (case_0.VARIABLES,),
    "edges": (case_0.EDGES,),
    "m": (case_2.MISSED,),
    "alpha": (case_2.INFLUENCE,),
}
PRINTED = {
    "ae_search": ("ae_subsets",),
    "check_persistence": ("persistence_rounds",),
    "preprocess": ("persistence_rounds",),
    "get_revealing_edges": ("edge_rounds",),
    "check_revealing": ("check_parts", "check_subsets", "threshold"),
}
"""The figures that run at the paper's counts, and the counts that each has."""

_RENAMED = {"distance": "distance_to_unate", TEST: "find_violation"}


def parameters(call: Call) -> dict[str, Any]:
    """What the symbols of a printed count stand for."""
    return {"n": call.f.n, **{k: call.args[k] for k in ("xi", "delta", "gamma") if k in call.args}}


def counts_of(call: Call) -> dict[str, int]:
    """The counts of a run: those that the call gives, and the paper's for the rest."""
    values = parameters(call)
    printed = {key: PAPER.count(COUNTS[key][0], **values) for key in PRINTED.get(call.op, ())}
    return {**printed, **call.args.get("counts", {})}


@lru_cache(maxsize=1024)
def fixed(**numbers: int | Fraction) -> Profile:
    """The profile with these counts. It is kept, since the reference keeps values by profile."""
    per_degree = numbers.pop("parts_per_degree", None)
    base = PAPER if per_degree is None else Profile("paper", {find_revealing.PARTS: per_degree})
    return base.fixing({count: k for key, k in numbers.items() for count in COUNTS[key]})


def guess_of(call: Call) -> Guess:
    """h, like ε, is only in the counts, so any value will do."""
    return Guess(call.args["s"], call.args.get("t", 1), 1, call.args.get("ell", 0))


def reference_of(op: str) -> Callable[..., Any]:
    function: Callable[..., Any] = getattr(
        planning if op in PLANNING else reference, _RENAMED.get(op, op)
    )
    return function


def numbers_of(call: Call) -> dict[str, Any]:
    """What the call fixes of a profile."""
    extra = {key: call.args[key] for key in ("m", "alpha")} if call.op == "case_2" else {}
    return {**call.args.get("counts", {}), **extra}


def arguments(call: Call) -> tuple[list[Any], dict[str, Any]]:
    """What the reference's function takes between `f` and `coins`, and its keywords."""
    op, _, args = call
    if op in PLANNING:
        return [args[key] for key in OPS[op].keys], {}
    options: dict[str, Any] = {}
    if op not in DETERMINISTIC:
        numbers = numbers_of(call)
        printed = reference.PRACTICAL if op == TEST else PAPER
        options["profile"] = fixed(**numbers) if numbers else printed
    if "repairs" in args and op != "case_1_1":
        options["repairs"] = args["repairs"]
    if op.startswith("case_") and op != "case_0":
        return [Fraction(1), guess_of(call)], options
    return [args[key] for key in OPS[op].keys if key not in ("counts", "repairs")], options


def run(call: Call, coins: Coins) -> Any:
    """One run of a randomized figure, or of the tester."""
    inputs, options = arguments(call)
    return reference_of(call.op)(call.f, *inputs, coins, **options)


class _Mismatch(Exception):
    pass


class _Given(Replayed):
    """Tells a draw that does not fit from any other bad input."""

    def draw(self, space: Space) -> Value:
        try:
            return super().draw(space)
        except InputError:
            raise _Mismatch from None


def with_coins(call: Call, figure: Callable[[Call, Coins], Any]) -> Any:
    """Run on the call's draws if it has any, and otherwise on its seed."""
    if "draws" not in call.args:
        return figure(call, Seeded(call.args.get("seed", 0)))
    coins = _Given(call.args["draws"])
    try:
        result = figure(call, coins)
    except _Mismatch:
        return Mismatch.at(coins.used)
    return result if coins.used == len(call.args["draws"]) else Mismatch.at(coins.used + 1)


def recorded(call: Call) -> Call:
    """The replay of the run that the reference makes from the call's seed."""
    coins = Recorded(Seeded(call.args["seed"]))
    run(call, coins)
    return call.but(draws=tuple(coins.draws))


def answer(call: Call) -> Any:
    if call.op in DETERMINISTIC:
        return reference_of(call.op)(call.f, *arguments(call)[0])
    return with_coins(call, run)
