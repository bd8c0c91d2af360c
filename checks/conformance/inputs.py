"""Random requests, and smaller versions of a request."""

from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from itertools import combinations, permutations
from random import Random
from typing import Any

from ...formats.protocol import DETERMINISTIC, OPS, REPAIRS, Call
from ...reference.cube import Point, Variable, Variables, bit, points, variables
from ...reference.figures.binary_search import binary_search
from ...reference.oracles import Function, Oracle, Table
from ...reference.repairs import Repair
from .models import Model

SHARES = [Fraction(text) for text in ("99/100", "9/10", "3/4", "2/3", "1/2", "2/5", "1/3")]
REPAIRS_OF = {
    "find_revealing": ("degree_range", "density"),
    "find_hi_inf": ("degree_range", "density"),
    "case_1_2": ("set_size",),
    "case_2": ("degree_range", "density"),
    "case_3": ("case_3_meets",),
}


def table(n: int, evaluate: Callable[[Point], object]) -> Table:
    return Table.of(Function(n, evaluate))


def backwards(n: int, x: Point) -> Point:
    return int(format(x, f"0{n}b")[::-1], 2)


def spread(n: int, core: Oracle, places: Sequence[Variable], shift: Point = 0) -> Oracle:
    """`core` on these variables of n, those of `shift` negated. Its distance to unate stays."""
    return Function(n, lambda x: core(sum(bit(x ^ shift, i) << k for k, i in enumerate(places))))


def relabelled(n: int, core: Oracle, rng: Random) -> Table:
    """`core` on random variables of n, each negated or not, and negated itself or not."""
    f, negate = spread(n, core, rng.sample(variables(n), core.n), rng.getrandbits(n)), rng.random()
    return table(n, lambda x: f(x) ^ (negate < 0.5))


def random_table(n: int, rng: Random) -> Table:
    """A function of some of the variables: any, a parity, an AND, or one with few ones."""
    k = rng.randint(min(n, 1), n)
    bits = [rng.getrandbits(1 << k) for _ in range(3)]
    parity = table(k, lambda x: x.bit_count() % 2).bits
    return relabelled(n, Table(k, rng.choice([bits[0], bits[1] & bits[2], parity, 1])), rng)


def random_call(op: str, f: Oracle, rng: Random) -> Call:
    n, whole = f.n, op.startswith("find_")
    some = rng.sample(
        variables(n + (not whole)), rng.randint(op not in DETERMINISTIC, n + (not whole))
    )
    parts = rng.randint(1, 3)
    places = [rng.randint(0, parts) for _ in range(n)]
    ell = n.bit_length() - 1
    most = max(s for s in range(ell + 1) if s == 0 or 8 ** (ell - s) >= n) if "_1_" in op else 2
    s = rng.randint(1, max(most, 1))
    counts = {key: rng.choice((1, 1, 2, 2, 3, 4)) for key in OPS[op].counts}
    if "points" in counts:
        least = min(counts["check_parts"], counts["check_subsets"])
        counts |= {"threshold": rng.randint(1, least), "parts_per_degree": rng.choice((1, 1, 2))}
    repairs = Repair.NONE
    for name in REPAIRS_OF.get(op, ()):
        repairs |= REPAIRS[name] if rng.random() < 0.6 else Repair.NONE
    values: dict[str, Any] = {
        "x": rng.getrandbits(n),
        "set": frozenset(some),
        "order": tuple(some),
        "parts": tuple(
            frozenset(i for i in variables(n) if places[i - 1] == j) for j in range(parts)
        ),
        **{key: rng.choice(SHARES) for key in ("xi", "delta", "gamma", "alpha")},
        "m": rng.choice((1, 1, 1, 12, 20, 40, 1000)),
        "s": s,
        "t": rng.randint(1, s if op == "case_3" else 2),
        "ell": ell,
        "counts": counts,
        "repairs": repairs,
    }
    seed = {} if op in DETERMINISTIC else {"seed": new_seed(rng)}
    return Call(op, f, {key: values[key] for key in OPS[op].keys} | seed)


def new_seed(rng: Random) -> int:
    return rng.getrandbits(31)


def has_one_law(call: Call) -> bool:
    """Whether the law is the same whichever ordering line 1 of Figure 8 takes."""
    op, f, args = call
    starts: Sequence[Point] = points(f.n)
    if op == "get_revealing_edges":
        starts, parts = [args["x"]], args["parts"]
    elif "m" in args:
        given: Variables = args.get("set", frozenset(variables(f.n)))
        parts = [given] if Model(call, None).degrees(len(given)) else []
    else:
        return True

    def found(x: Point, order: Sequence[Variable]) -> Variable | None:
        """The direction of the edge then follows from x."""
        edge = binary_search(f, x, order)
        return None if edge is None else edge.variable

    return all(
        len({found(x, order) for order in permutations(drawn)}) == 1
        for part in parts
        for size in range(2, len(part) + 1)
        for drawn in combinations(part, size)
        for x in starts
    )


def _without(call: Call, i: Variable, value: int) -> Call:
    """Variable i is fixed to `value`, and the later ones move down."""
    low = (1 << i - 1) - 1
    f = table(call.f.n - 1, lambda y: call.f(y & low | value << i - 1 | (y & ~low) << 1))

    def moved(given: Any) -> Any:
        return type(given)(j - (j > i) for j in given if j != i)

    changes: dict[str, Callable[[Any], Any]] = {
        "x": lambda x: x & low | x >> i << i - 1,
        "set": moved,
        "order": moved,
        "parts": lambda parts: tuple(map(moved, parts)),
    }
    return call.but(f=f, **{k: changes[k](v) for k, v in call.args.items() if k in changes})


def smaller(call: Call) -> Iterator[Call]:
    """Requests that are one step simpler, the greatest steps first. Some can be invalid."""
    n, args, bits = call.f.n, call.args, Table.of(call.f).bits
    if n > (2 if args else 0):
        yield from (_without(call, i, value) for i in reversed(variables(n)) for value in (0, 1))
    for key in {"set", "order"} & args.keys():
        if len(given := args[key]) > (call.op not in DETERMINISTIC):
            yield from (call.but(**{key: type(given)(j for j in given if j != i)}) for i in given)
    for key, count in args.get("counts", {}).items():
        if count > 1:
            yield call.but(counts={**args["counts"], key: count - 1})
    if x := args.get("x"):
        yield call.but(f=table(n, lambda y: call.f(y ^ x)), x=0)
    for width in (1 << k for k in range(n, -1, -1)):
        blocks = ((1 << width) - 1 << start for start in range(0, 1 << n, width))
        yield from (call.but(f=Table(n, bits & ~block)) for block in blocks if bits & block)
