"""The requests that have one right answer: the deterministic ops, and replays."""

from collections.abc import Iterable, Iterator
from itertools import product
from random import Random

from ...formats.protocol import DETERMINISTIC, PLANNING, REPLAY, Call
from ...reference.coins import Draw
from ...reference.cube import points, variables
from ...reference.oracles import Table
from ..sweep.inputs import all_orderings
from ..sweep.symmetry import classes
from . import planning
from .answers import recorded
from .inputs import random_call, random_table, relabelled, table

Stage = tuple[str, list[Iterable[Call]]]  # a stream for each n, as one can be unsupported

GREATEST_N = {"distance": 5, "is_persistent": 10, "binary_search": 12}
RELABELLINGS, EXAMPLES, REPLAYS, PLANS, DEEP_FACTOR = 4, 150, 120, 480, 10


def _tables(n: int) -> Iterator[Table]:
    return (Table(n, bits) for bits in range(2**2**n))


def _every_input(op: str, n: int) -> Iterator[Call]:
    if not DETERMINISTIC[op].keys:
        return (Call(op, f, {}) for f in _tables(n))
    orders = [(), *all_orderings(n + 1)]
    key = DETERMINISTIC[op].keys[1]
    lists = orders if key == "order" else list(dict.fromkeys(map(frozenset, orders)))
    inputs = product(points(n), _tables(n), lists)  # the first batch has every set or ordering
    return (Call(op, f, {"x": x, key: s}) for x, f, s in inputs)


def _monotone(n: int, rng: Random) -> Table:
    """A DNF of up to six terms, each of up to three variables."""
    terms = [rng.sample(range(n), rng.randint(1, 3)) for _ in range(rng.randint(0, 6))]
    masks = [sum(1 << k for k in term) for term in terms]
    return table(n, lambda x: any(x & mask == mask for mask in masks))


def _larger_call(op: str, n: int, rng: Random) -> Call:
    """Most functions are far from unate, so unate ones and their neighbours are drawn too."""
    kind = rng.choice(["any", "unate", "monotone"])
    f = Table(n, rng.getrandbits(2**n)) if kind == "any" else _monotone(n, rng)
    if kind == "unate":
        f = relabelled(n, f, rng)
    if rng.getrandbits(1):
        f = Table(n, f.bits ^ 1 << rng.getrandbits(n))
    if not DETERMINISTIC[op].keys:
        return Call(op, f, {})
    order = rng.sample(variables(n + 1), rng.randint(rng.choice([0, n]), n + 1))
    given = {"order": tuple(order)} if op == "binary_search" else {"set": frozenset(order)}
    return Call(op, f, {"x": rng.getrandbits(n), **given})


def _deterministic_stages(op: str, rng: Random, deep: bool) -> Iterator[Stage]:
    pointed, scale = bool(DETERMINISTIC[op].keys), DEEP_FACTOR if deep else 1
    yield "all of n ≤ 3", [_every_input(op, n) for n in range(2 if pointed else 0, 4)]
    times = RELABELLINGS * (4 if pointed else 1)
    moved = (relabelled(4, f, rng) for _ in range(times) for f in classes(4))
    yield "classes of n = 4", [(random_call(op, f, rng) for f in moved)]
    if deep:
        yield "functions of n = 4", [(random_call(op, f, rng) for f in _tables(4))]
    most = GREATEST_N.get(op, 8)
    sizes = sorted(rng.randint(5, most) for _ in range(EXAMPLES * scale))
    yield f"samples to n = {most}", [(_larger_call(op, n, rng) for n in sizes)]


def sample(name: str, rng: Random, count: int, most: int = 5) -> list[Call]:
    """Random requests, the smallest first."""
    if name in PLANNING:
        return planning.requests(name, rng, count)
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
    if name in PLANNING:
        yield "samples to n = 2^64", [sample(name, rng, PLANS * (DEEP_FACTOR if deep else 1))]
        return
    if name in DETERMINISTIC:
        yield from _deterministic_stages(name, rng, deep)
        return
    count = REPLAYS * (DEEP_FACTOR if deep else 1)
    small = sample(name, rng, count)
    yield "runs to n = 10", [small, sample(name, rng, count // 4, 10)]
    yield "draws that do not fit", [spoiled(small[:10])]
