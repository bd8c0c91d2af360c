"""A function on the cube, with some edges marked, and a flip that changes its value."""

from collections.abc import Iterator, Sequence
from math import comb, dist
from typing import NamedTuple

from markupsafe import Markup

from ...formats.text import write_point
from ...reference.cube import Edge, Point, bit, points, variables
from ...reference.edges import ends, is_bichromatic
from ...reference.oracles import Table
from .svg import Place, canvas, dot, line, tag, text

MAX_N, MAX_NAMED = 7, 4
WIDTH, HEIGHT, MARGIN = 320, 290, 20


class Marks(NamedTuple):
    """`flip` goes from one point to another, at which f differs. `story` says so in words."""

    edges: Sequence[Edge] = ()
    flip: tuple[Point, Point] | None = None
    story: str = ""


def _place(n: int, x: Point) -> Place:
    """One row for each number of ones, from 0…0 at the bottom."""
    row = [y for y in points(n) if y.bit_count() == x.bit_count()]
    step = min(WIDTH / comb(n, n // 2), 110)
    rise = (HEIGHT - 2 * MARGIN) * x.bit_count() / n
    return WIDTH / 2 + step * (row.index(x) - (len(row) - 1) / 2), HEIGHT - MARGIN - rise


def _arrow(start: Place, end: Place, others: list[Place], clearance: float) -> Markup:
    """It bends, to keep clear of edges and other points, and stops short of its own."""
    (a, b), (c, d) = start, end

    def room(control: Place) -> float:
        curve = (
            [
                (1 - t) ** 2 * p + 2 * t * (1 - t) * q + t**2 * r
                for p, q, r in zip(start, control, end, strict=True)
            ]
            for t in (k / 8 for k in range(1, 8))
        )
        return min(24, *(dist(place, other) for place in curve for other in others))

    bends = (bend / dist(start, end) for bend in (26, -26, 60, -60))
    e, g = max((((a + c) / 2 + (d - b) * k, (b + d) / 2 - (c - a) * k) for k in bends), key=room)
    u, v = ((q - p) / dist((e, g), end) for p, q in ((e, c), (g, d)))
    x, y = c - u * clearance, d - v * clearance
    back = x - 10 * u, y - 10 * v
    head = [(x, y), *((back[0] + k * v, back[1] - k * u) for k in (5, -5)), (x, y)]
    shaft = f"M{a:.1f} {b:.1f}Q{e:.1f} {g:.1f} {back[0]:.1f} {back[1]:.1f}"
    return tag("g", tag("path", d=shaft, fill="none"), line(head, "head"), class_="flip")


def _parts(f: Table, marks: Marks, ringed: Point | None) -> Iterator[Markup]:
    places, named = [_place(f.n, x) for x in points(f.n)], f.n <= MAX_NAMED

    def along(edge: Edge, style: str) -> Markup:
        return line((places[end] for end in ends(f.n, edge)), style)

    for edge in (Edge(x, i) for x in points(f.n) for i in variables(f.n) if not bit(x, i)):
        if is_bichromatic(f, edge) or named:
            yield along(edge, "changes" if is_bichromatic(f, edge) else "faint")
    yield from (along(edge, "marked") for edge in marks.edges)
    if marks.flip:
        others = [place for x, place in enumerate(places) if x not in marks.flip]
        yield _arrow(places[marks.flip[0]], places[marks.flip[1]], others, 17 if named else 5)
    for x, (a, b) in enumerate(places):
        name, style = write_point(f.n, x), f"value-{f(x)}"
        title = tag("title", f"f({name}) = {f(x)}")
        if x == ringed:
            wide, high = (24, 14) if named else (8, 8)
            box = {"width": 2 * wide, "height": 2 * high, "rx": high}
            yield tag("rect", x=a - wide, y=b - high, **box, class_="ring")
        if named:
            pill = tag("rect", x=a - 20, y=b - 10, width=40, height=20, rx=10)
            yield tag("g", title, pill, text((a, b), name), class_=style)
        else:
            yield dot((a, b), min(5, 3.5 * 35 / comb(f.n, f.n // 2)), style, title)


def cube(f: Table, marks: Marks, ringed: Point | None) -> Markup:
    parts = tag("g", *_parts(f, marks, ringed), class_="named" if f.n <= MAX_NAMED else "dense")
    return canvas(WIDTH, HEIGHT, f"The witness on the cube of n = {f.n}", [parts])
