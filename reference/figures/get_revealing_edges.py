"""Figure 8 (fig:reveal-edges): Get-Revealing-Edges."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

import sympy

from ..coins import Coins
from ..counts import LOG, PAPER, Count, Profile
from ..cube import Edge, Point, Variable, Variables, require_parts
from ..oracles import Oracle
from ..rounding import Real, require_share
from .binary_search import binary_search

DELTA = sympy.Symbol("delta", positive=True)
ROUNDS = Count("Figure 8, rounds for each part", LOG**2 / DELTA)


class Revealed(NamedTuple):
    """The pair (Q, B): B holds bichromatic edges, and Q their variables."""

    variables: Variables
    edges: frozenset[Edge]


def get_revealing_edges(
    f: Oracle,
    x: Point,
    parts: Sequence[Collection[Variable]],
    delta: Real,
    coins: Coins,
    *,
    profile: Profile = PAPER,
) -> Revealed:
    """Bichromatic edges, most likely with one in each part of Reveal(x, `parts`, δ)."""
    require_parts(f.n, parts)
    require_share("δ", delta)
    q: list[Variable] = []
    b: list[Edge] = []
    for part in parts:
        for _ in range(profile.count(ROUNDS, n=f.n, delta=delta)):
            order = sorted(coins.any_subset(part))  # line 1
            edge = binary_search(f, x, order)  # line 2
            if edge is not None:
                b.append(edge)
                q.append(edge.variable)
    return Revealed(frozenset(q), frozenset(b))
