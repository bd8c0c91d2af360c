"""Wrong implementations of the randomized figures and of whole testers: a step is wrong."""

from collections.abc import Callable, Iterator
from fractions import Fraction
from math import ceil
from typing import Any

from ....formats.protocol import TEST, Call
from ....formats.results import REJECT
from ....reference.coins import Coins, Seeded
from ....reference.counts import PAPER
from ....reference.cube import Edge, Variables, flip, variables
from ....reference.edges import Sign, Violation, by_variable, is_bichromatic, violation_in
from ....reference.figures.ae_search import candidates
from ....reference.figures.check_persistence import check_persistence
from ....reference.figures.get_revealing_edges import Revealed
from ..answers import run
from ..inputs import backwards
from .mistake import Mistake


def _candidates(call: Call, coins: Coins) -> Variables:
    x = call.args["x"]
    return candidates(call.f, x, call.f(x), call.args["set"], coins, PAPER)


def _unchecked(call: Call, coins: Coins) -> int | None:
    common = _candidates(call, coins)
    return min(common) if len(common) == 1 else None


def _any_candidate(call: Call, coins: Coins) -> int | None:
    f, x = call.f, call.args["x"]
    return min((i for i in _candidates(call, coins) if f(flip(f.n, x, [i])) != f(x)), default=None)


def _one_removal(call: Call, coins: Coins) -> Variables:
    order = call.args["order"]
    return frozenset(order) - {check_persistence(call.f, order, call.args["xi"], coins)}


def _removed(call: Call, coins: Coins) -> Variables:
    return frozenset(call.args["order"]) - frozenset(run(call, coins))


def _edges_at_x(call: Call, coins: Coins) -> Revealed:
    found = run(call, coins).variables
    return Revealed(found, frozenset(Edge(call.args["x"], i) for i in found))


def _swapped(_: Call, found: Any) -> Any:
    return found and Violation(found.variable, found.anti_monotone, found.monotone)


def _figures() -> Iterator[Mistake]:
    rows: list[tuple[str, str, str, Callable[[Call, Coins], Any]]] = [
        ("ae_search", "unchecked", "does not query the edge in line 4", _unchecked),
        ("ae_search", "any-candidate", "does not need |C| = 1", _any_candidate),
        ("ae_search", "fixed-seed", "uses one seed for all runs", lambda c, _: run(c, Seeded(0))),
        ("preprocess", "one-removal", "stops after one removal", _one_removal),
        ("preprocess", "removed", "returns what it removed", _removed),
        ("get_revealing_edges", "edges-at-x", "gives x as the end of each edge", _edges_at_x),
    ]
    yield from (Mistake(op, name, text, body=body) for op, name, text, body in rows)
    yield Mistake(
        "find_hi_inf",
        "one-call",
        "calls Figure 10 only once",
        lambda call: call._replace(op="find_revealing"),
        after=lambda _, found: found or Revealed(frozenset(), frozenset()),
    )
    for op in ("case_0", "case_1_1", "case_1_2", "case_2", "case_3"):
        yield Mistake(op, "edges-swapped", "swaps the two edges", body=run, after=_swapped)


def edge_tester(
    tried: Callable[[int], range] = variables,
    edges: Callable[[Fraction], int] = lambda eps: ceil(16 / eps),
    verdict: Callable[[dict[int, int], dict[int, int]], Any] = violation_in,
) -> Callable[[Call, Coins], Any]:
    """Samples edges along each variable. As it stands, it passes."""

    def body(call: Call, coins: Coins) -> Any:
        f, count = call.f, edges(call.args["eps"])
        drawn = (Edge(coins.point(f.n), i) for i in tried(f.n) for _ in range(count))
        found = [edge for edge in drawn if is_bichromatic(f, edge)]
        return verdict(*(by_variable(f, found, direction) for direction in Sign))

    return body


def _testers() -> Iterator[Mistake]:
    bodies = {
        "monotone": (
            "tests for monotone",
            edge_tester(verdict=lambda _, b: REJECT if b else None),
        ),
        "any-two-edges": (
            "takes edges along different variables for a violation",
            edge_tester(verdict=lambda a, b: REJECT if a and b else None),
        ),
        "skips-first": ("never flips x_1", edge_tester(lambda n: range(2, n + 1))),
        "skips-last": ("never flips x_n", edge_tester(lambda n: range(1, n))),
        "few-edges": ("takes two edges a variable, whatever ε is", edge_tester(edges=lambda _: 2)),
        "no-queries": ("accepts everything", lambda call, coins: None),
    }
    yield from (Mistake(TEST, name, text, body=body) for name, (text, body) in bodies.items())
    slips: dict[str, tuple[str, Callable[[Call, Any], Any]]] = {
        "edges-swapped": ("swaps the two edges", _swapped),
        "zero-based-result": ("numbers variables from 0", lambda _, v: v and (v[0] - 1, *v[1:])),
        "result-reversed": (
            "writes the points of a violation x_n first",
            lambda call, v: v and (v[0], *(backwards(call.f.n, x) for x in v[1:])),
        ),
    }
    for name, (text, after) in slips.items():
        yield Mistake(TEST, name, text, body=edge_tester(), after=after)


def mistakes() -> Iterator[Mistake]:
    yield from _figures()
    yield from _testers()
