"""A directed graph in layers, with every arrow pointing down unless it closes a cycle."""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from statistics import fmean
from typing import NamedTuple

from ...proofs.coq.record import reached

Graph = Mapping[str, Sequence[str]]
Arrow = tuple[str, str]

MAX_IN_LAYER = 8
SWEEPS = 12


class Slot(NamedTuple):
    """A node, or a place where arrows to that node pass through a higher layer."""

    node: str
    layer: int
    passing: bool


class Layout(NamedTuple):
    """`routes` lists an arrow's slots from top to bottom; `x` is the centre of each slot."""

    x: dict[Slot, float]
    routes: dict[Arrow, list[Slot]]
    width: float


def _reaches(graph: Graph, start: str, goal: str) -> bool:
    return goal in reached([start], graph.__getitem__)


def _split(graph: Graph) -> tuple[Graph, list[Arrow]]:
    """The graph without cycles or implied arrows, and the arrows that closed a cycle."""
    kept: dict[str, list[str]] = {node: [] for node in graph}
    closing = []
    for node, others in graph.items():
        for other in others:
            if _reaches(kept, other, node):
                closing.append((node, other))
            else:
                kept[node].append(other)
    direct = {
        node: [a for a in below if not any(b != a and _reaches(kept, b, a) for b in below)]
        for node, below in kept.items()
    }
    return direct, closing


def _layers(graph: Graph) -> dict[str, int]:
    """Each node goes in the highest layer that has room, below all that point to it.

    Then those that nothing points to sink, to shorten their arrows.
    """
    layer: dict[str, int] = {}
    above = {node: [other for other in graph if node in graph[other]] for node in graph}
    while len(layer) < len(graph):
        ready = [n for n in graph if n not in layer and all(a in layer for a in above[n])]
        ready = [n for n in ready if graph[n] or above[n]] or ready  # lone nodes come last
        ready.sort(key=lambda n: not graph[n])
        depth = max(layer.values(), default=-1) + 1
        layer |= dict.fromkeys(ready[:MAX_IN_LAYER], depth)
    for node in [n for n in graph if graph[n] and not above[n]]:
        taken = list(layer.values())
        lower = range(layer[node] + 1, min(layer[other] for other in graph[node]))
        roomy = (depth for depth in lower if taken.count(depth) < MAX_IN_LAYER)
        layer[node] = max(roomy, default=layer[node])
    depths = sorted(set(layer.values()))
    return {node: depths.index(depth) for node, depth in layer.items()}


def _packed(wishes: list[float], widths: list[float], total: float) -> list[float]:
    """The centres nearest to the wishes that keep their order, do not overlap, and fit."""
    offsets = [sum(widths[:k]) + width / 2 for k, width in enumerate(widths)]
    blocks: list[list[float]] = []
    for wish, offset in zip(wishes, offsets, strict=True):
        blocks.append([wish - offset])
        while len(blocks) > 1 and fmean(blocks[-2]) > fmean(blocks[-1]):
            blocks[-2:] = [blocks[-2] + blocks[-1]]
    shifts = (min(max(fmean(block), 0), total - sum(widths)) for block in blocks for _ in block)
    return [shift + offset for shift, offset in zip(shifts, offsets, strict=True)]


def _crossings(x: Mapping[Slot, float], links: Sequence[tuple[Slot, Slot]]) -> int:
    pairs = ((a, b, c, d) for a, b in links for c, d in links if a.layer == c.layer)
    return sum(x[a] < x[c] and x[b] > x[d] for a, b, c, d in pairs)


def lay_out(graph: Graph, node_width: float, passing_width: float) -> Layout:
    direct, closing = _split(graph)
    layer = _layers(direct)
    home = {node: Slot(node, layer[node], False) for node in graph}
    routes = {}
    for arrow in [*((node, other) for node in direct for other in direct[node]), *closing]:
        top, bottom = sorted(arrow, key=layer.__getitem__)
        between = (Slot(bottom, depth, True) for depth in range(layer[top] + 1, layer[bottom]))
        routes[arrow] = [home[top], *between, home[bottom]]

    links = list(dict.fromkeys(link for route in routes.values() for link in pairwise(route)))
    slots = list(dict.fromkeys([*home.values(), *(slot for link in links for slot in link)]))
    room = {slot: passing_width if slot.passing else node_width for slot in slots}
    rows = [[s for s in slots if s.layer == depth] for depth in range(max(layer.values()) + 1)]
    width = max(sum(room[slot] for slot in row) for row in rows)
    width += node_width if len(rows) > 1 else 0  # slack lets long arrows run straight
    x = dict.fromkeys(slots, width / 2)
    ups = {slot: [a for a, b in links if b == slot] for slot in slots}
    downs = {slot: [b for a, b in links if a == slot] for slot in slots}
    both = {slot: ups[slot] + downs[slot] for slot in slots}

    tried = []
    for _ in range(SWEEPS):
        for neighbours, order in ((ups, rows), (downs, rows[::-1]), (both, rows), (both, rows)):
            for row in order:
                wish = {s: fmean(x[other] for other in neighbours[s] or [s]) for s in row}
                row.sort(key=wish.__getitem__)
                centres = _packed([wish[s] for s in row], [room[s] for s in row], width)
                x.update(zip(row, centres, strict=True))
        tried.append(dict(x))
    return Layout(min(tried, key=lambda places: _crossings(places, links)), routes, width)
