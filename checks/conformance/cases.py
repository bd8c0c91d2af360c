"""The requests that have one right answer: the exact ops, and replays."""

from collections.abc import Iterable, Iterator
from itertools import product
from random import Random
from typing import Any

from hypothesis import HealthCheck, Phase, given, seed, settings
from hypothesis import strategies as st

from ...formats.protocol import EXACT, REPLAY, Call
from ...reference.coins import Draw
from ...reference.cube import points
from ...reference.edges import polarity
from ...reference.oracles import Table
from ..inputs import all_orderings
from ..symmetry import classes
from . import strategies
from .answers import recorded
from .inputs import new_seed, random_call, random_table, relabelled, table

Stage = tuple[str, list[Iterable[Call]]]  # a stream for each n, as one can be unsupported

GREATEST_N = {"distance": 5, "is_persistent": 10, "binary_search": 12}
RELABELLINGS, EXAMPLES, REPLAYS, DEEP_FACTOR = 4, 150, 120, 10


def _tables(n: int) -> Iterator[Table]:
    return (Table(n, bits) for bits in range(2**2**n))


def _every_input(op: str, n: int) -> Iterator[Call]:
    if not EXACT[op].keys:
        return (Call(op, f, {}) for f in _tables(n))
    orders = [(), *all_orderings(n + 1)]
    key = EXACT[op].keys[1]
    lists = orders if key == "order" else list(dict.fromkeys(map(frozenset, orders)))
    inputs = product(points(n), _tables(n), lists)  # the first batch has every set or ordering
    return (Call(op, f, {"x": x, key: s}) for x, f, s in inputs)


@st.composite
def _larger_call(draw: st.DrawFn, op: str) -> Call:
    """Most functions are far from unate, so unate ones and their neighbours are drawn too."""
    most = GREATEST_N.get(op, 8)
    kind = draw(st.sampled_from(["any", "unate", "monotone"]))
    source = strategies.functions if kind == "any" else strategies.unate_functions
    f = Table.of(draw(source(5, most)))
    n, g = f.n, f
    if kind == "monotone":
        shift = sum(1 << k for k, sign in enumerate(polarity(f)) if sign == "-") if n <= 8 else 0
        f = table(n, lambda x: g(x ^ shift))
    if draw(st.booleans()):
        f = Table(n, f.bits ^ 1 << draw(strategies.points(n)))
    if not EXACT[op].keys:
        return Call(op, f, {})
    order = draw(strategies.orderings(n + 1, draw(st.sampled_from([0, n]))))
    given = {"order": tuple(order)} if op == "binary_search" else {"set": frozenset(order)}
    return Call(op, f, {"x": draw(strategies.points(n)), **given})


def _examples(strategy: st.SearchStrategy[Call], count: int, rng: Random) -> Iterator[Call]:
    found: list[Call] = []

    @seed(new_seed(rng))
    @settings(
        max_examples=count,
        phases=[Phase.generate],
        database=None,
        deadline=None,
        suppress_health_check=list(HealthCheck),
    )
    @given(strategy)
    def collect(call: Any) -> None:
        found.append(call)

    collect()
    yield from sorted(found, key=lambda call: call.f.n)


def _exact_stages(op: str, rng: Random, deep: bool) -> Iterator[Stage]:
    pointed, scale = bool(EXACT[op].keys), DEEP_FACTOR if deep else 1
    yield "all of n ≤ 3", [_every_input(op, n) for n in range(2 if pointed else 0, 4)]
    times = RELABELLINGS * (4 if pointed else 1)
    moved = (relabelled(4, f, rng) for _ in range(times) for f in classes(4))
    yield "classes of n = 4", [(random_call(op, f, rng) for f in moved)]
    if deep:
        yield "functions of n = 4", [(random_call(op, f, rng) for f in _tables(4))]
    title = f"samples to n = {GREATEST_N.get(op, 8)}"
    yield title, [_examples(_larger_call(op), EXAMPLES * scale, rng)]


def sample(name: str, rng: Random, count: int, most: int = 5) -> list[Call]:
    """Random requests, the smallest first."""
    op = name.removeprefix(REPLAY)
    sizes = sorted(rng.randint(4 if "_1_" in op else 2, most) for _ in range(count))
    calls = [random_call(op, random_table(n, rng), rng) for n in sizes]
    return calls if op == name else [recorded(call) for call in calls]


def spoiled(calls: Iterable[Call]) -> Iterator[Call]:
    """Replays with a draw too few, a draw too many, or a last subset that is too small."""
    for call in calls:
        draws = call.args["draws"]
        yield call.but(draws=draws[:-1])
        yield call.but(draws=(*draws, Draw("index", 1)))
        if draws and draws[-1].kind == "subset":
            yield call.but(draws=(*draws[:-1], Draw("subset", draws[-1].value[1:])))


def stages(name: str, rng: Random, deep: bool) -> Iterator[Stage]:
    if name in EXACT:
        yield from _exact_stages(name, rng, deep)
        return
    count = REPLAYS * (DEEP_FACTOR if deep else 1)
    small = sample(name, rng, count)
    yield "runs to n = 10", [small, sample(name, rng, count // 4, 10)]
    yield "draws that do not fit", [spoiled(small[:10])]
