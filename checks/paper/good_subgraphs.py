"""The largest d-good induced subgraphs of a graph on at most 16 points, for Lemmas 4.6 and 7.4."""

from functools import cache
from itertools import combinations, product

import numpy as np

from ...reference.cube import Point
from ...reference.definitions.graphs import Graph
from ..sweep.words import Array

Sides = dict[int, int]  # for each d that has a d-good subgraph, the most points on its regular side


def _touched(graph: Graph) -> list[Point]:
    """A point without an edge adds nothing to a good graph."""
    return sorted({z for edge in graph.edges for z in edge})


@cache
def _subsets(count: int) -> tuple[Array, Array]:
    """Each subset of so many points as a mask, and in row k whether it has point k."""
    masks = np.arange(1 << count, dtype=np.uint16)
    return masks, masks & (1 << np.arange(count, dtype=np.uint16))[:, None] > 0


def largest_sides(graph: Graph, spread: int = 2) -> Sides:
    """By trying every set of points at once. Degrees may go up to `spread`·d."""
    places = {z: k for k, z in enumerate(_touched(graph))}
    near = np.zeros((len(places), 1), dtype=np.uint16)
    for x, y in graph.edges:
        near[places[x]] |= 1 << places[y]
        near[places[y]] |= 1 << places[x]
    chosen, inside = _subsets(len(places))
    degrees = np.bitwise_count(chosen & near) * inside
    greatest, found = degrees.max(axis=0, initial=0), Sides()
    for side in (graph.left, graph.right):
        rows = [k for z, k in places.items() if z in side]
        least = (degrees[rows] | ~inside[rows] * np.uint8(16)).min(axis=0, initial=16)
        size = np.bitwise_count(chosen & sum(1 << k for k in rows))
        for d in range(1, int(greatest[-1]) + 1):
            if most := int((size * ((least >= d) & (greatest <= spread * d))).max()):
                found[d] = max(most, found.get(d, 0))
    return found


def plain_sides(graph: Graph) -> Sides:
    """The same by Definition 4.5, on every set of points."""
    everything, found = sorted(graph.left | graph.right), Sides()
    subsets = (s for size in range(len(everything)) for s in combinations(everything, size + 1))
    degrees = range(1, max(map(graph.degree, everything)) + 1)
    for part, d in product((graph.induced(s, s) for s in subsets), degrees):
        for side, good in ((part.left, part.is_left_good(d)), (part.right, part.is_right_good(d))):
            if side and good:
                found[d] = max(len(side), found.get(d, 0))
    return found
