"""Wrong implementations of the deterministic ops."""

from collections.abc import Callable, Iterator
from fractions import Fraction
from itertools import combinations
from math import ceil, comb, log, log2
from operator import le, lt
from typing import Any

from ....formats.protocol import Call
from ....reference.cube import Edge, Path, flip, variables
from ....reference.edges import Sign, distance_to_monotone, edges_along, polarity
from ....reference.oracles import Oracle, Table, negated
from ..inputs import table
from .mistake import Mistake


def _of_f(op: str, name: str, text: str, result: Callable[[Oracle], Any]) -> Mistake:
    return Mistake(op, name, text, body=lambda call, _: result(call.f))


def _edge_counts(f: Oracle) -> list[list[int]]:
    return [[len(edges_along(f, i, direction)) for direction in Sign] for i in variables(f.n)]


def _first_word(f: Oracle) -> Table:
    return table(f.n, lambda x: f(x % 64))


def _greedy_shift(f: Oracle) -> int:
    return sum(1 << k for k, (up, down) in enumerate(_edge_counts(f)) if down > up)


def _whole_functions() -> Iterator[Mistake]:
    def signs(f: Oracle) -> set[str]:
        return set(polarity(f))

    rows: list[tuple[str, str, str, Callable[[Oracle], Any]]] = [
        ("is_unate", "monotone", "tests for monotone", lambda f: signs(f) <= set("+.")),
        (
            "is_unate",
            "one-direction",
            "wants all variables to go the same way",
            lambda f: signs(f) <= set("+.") or signs(f) <= set("-."),
        ),
        ("is_unate", "skips-last", "skips variable n", lambda f: "b" not in polarity(f)[:-1]),
        ("is_unate", "strict", "wants every variable to matter", lambda f: signs(f) <= set("+-")),
        (
            "is_unate",
            "one-word",
            "keeps only 64 bits of the table",
            lambda f: "b" not in polarity(_first_word(f)),
        ),
        ("is_monotone", "unate", "tests for unate", lambda f: "b" not in polarity(f)),
        ("is_monotone", "no-minus", "overlooks binate variables", lambda f: "-" not in polarity(f)),
        ("polarity", "idle-is-plus", "writes + for .", lambda f: polarity(f).replace(".", "+")),
        (
            "polarity",
            "net-influence",
            "goes by the difference of rising and falling edges",
            lambda f: "".join(".+-"[(up > down) - (up < down)] for up, down in _edge_counts(f)),
        ),
        ("distance", "to-monotone", "gives the distance to monotone", distance_to_monotone),
        (
            "distance",
            "two-orientations",
            "tries only all rising and all falling",
            lambda f: min(distance_to_monotone(f), distance_to_monotone(negated(f))),
        ),
        (
            "distance",
            "greedy-orientation",
            "orients each variable by the majority of its edges",
            lambda f: distance_to_monotone(f, _greedy_shift(f)),
        ),
        (
            "distance",
            "counts-edges",
            "counts the edges that go the wrong way, not the points to change",
            lambda f: Fraction(sum(map(min, _edge_counts(f))), 2**f.n),
        ),
    ]
    return (_of_f(*row) for row in rows)


def _persistence(
    name: str,
    text: str,
    sizes: Callable[[int], tuple[int, ...]] = lambda s: (s // 2, s // 2 + 1),
    logs: Callable[[int], float] = lambda n: log2(n) ** 2,
    within: Callable[[float, float], bool] = le,
) -> Mistake:
    def body(call: Call, _: object) -> bool:
        f, x, given = call.f, call.args["x"], call.args["set"]

        def stays(size: int) -> bool:
            changes = sum(f(flip(f.n, x, part)) != f(x) for part in combinations(given, size))
            return not changes or within(changes * logs(f.n), comb(len(given), size))

        return all(map(stays, sizes(len(given))))

    return Mistake("is_persistent", name, text, body=body)


def _search(
    name: str,
    text: str,
    middle: Callable[[int, int], int] = lambda left, right: (left + right + 1) // 2,
    end: int = 0,
    steps: int = 64,
) -> Mistake:
    def body(call: Call, _: object) -> Edge | None:
        f, order = call.f, call.args["order"]
        path, left, right = Path(f.n, call.args["x"], order), 0, len(order)
        if f(path[0]) == f(path[right]):
            return None
        for _ in range(steps):
            if right - left > 1:
                t = middle(left, right)
                left, right = (left, t) if f(path[t]) != f(path[0]) else (t, right)
        return Edge(path[left + end], order[right - 1])

    return Mistake("binary_search", name, text, body=body)


def sorted_order(call: Call) -> Call:
    return call.but(order=tuple(sorted(call.args["order"])))


def no_placeholder(call: Call) -> Call:
    key = "set" if "set" in call.args else "order"
    given = call.args[key]
    return call.but(**{key: type(given)(i for i in given if i <= call.f.n) or given})


def mistakes() -> Iterator[Mistake]:
    yield from _whole_functions()
    yield _persistence("natural-log", "takes log to base e", logs=lambda n: log(n) ** 2)
    yield _persistence("log-not-squared", "allows 1/log n, not 1/log² n", logs=log2)
    yield _persistence("log-rounded", "rounds log n up", logs=lambda n: ceil(log2(n)) ** 2)
    yield _persistence("strict", "fails a share of exactly 1/log² n", within=lt)
    yield _persistence("smaller-size", "tests only size ⌊|S|/2⌋", lambda s: (s // 2,))
    yield _persistence("greater-size", "tests only size ⌊|S|/2⌋ + 1", lambda s: (s // 2 + 1,))
    yield _persistence(
        "floor-and-ceiling", "tests ⌊|S|/2⌋, ⌈|S|/2⌉", lambda s: (s // 2, -(-s // 2))
    )
    yield _search("floor-middle", "rounds the middle down", lambda a, b: (a + b) // 2)
    yield _search("linear-scan", "finds the first change on the path", lambda a, _: a + 1)
    yield _search("far-end", "returns x_r in place of x_ℓ", end=1)
    yield _search("three-steps", "halves at most three times", steps=3)
    yield Mistake("binary_search", "order-ignored", "sorts the ordering", sorted_order)
    for op in ("is_persistent", "binary_search"):
        yield Mistake(op, "no-placeholder", "drops the placeholder from S", no_placeholder)
