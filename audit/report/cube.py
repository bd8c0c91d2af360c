"""Witnesses with small truth tables, drawn on the cube."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from math import comb
from typing import NamedTuple

from markupsafe import Markup

from ...checks.witnesses.ae_search import SeveralFindable
from ...checks.witnesses.witness import Witness
from ...formats.text import write_point
from ...reference.cube import Edge, Point, bit, points, variables
from ...reference.definitions.persistence import is_findable
from ...reference.edges import ends, is_bichromatic
from ...reference.oracles import Table
from ..findings import replayed
from ..result import Result
from .svg import Picture, Place, canvas, line, tag, text

MAX_N = 4
WIDTH, HEIGHT, MARGIN = 320, 260, 24


class Cube(NamedTuple):
    picture: Picture
    against: list[str]


def concerned(witness: Witness, f: Table) -> list[Edge]:
    """The edges that a witness speaks of, if it singles any out."""
    if isinstance(witness, SeveralFindable):
        x, given = witness.x, witness.given
        return [Edge(x, i) for i in sorted(given) if is_findable(f, x, given, i)]
    fields = vars(witness)
    return [Edge(fields["x"], fields["variable"])] if {"x", "variable"} <= fields.keys() else []


def _place(n: int, x: Point) -> Place:
    """One row for each number of ones, from 0…0 at the bottom."""
    row = [y for y in points(n) if y.bit_count() == x.bit_count()]
    step = min(WIDTH / comb(n, n // 2), 110)
    rise = (HEIGHT - 2 * MARGIN) * x.bit_count() / n
    return WIDTH / 2 + step * (row.index(x) - (len(row) - 1) / 2), HEIGHT - MARGIN - rise


def _parts(witness: Witness, f: Table) -> Iterator[Markup]:
    def along(edge: Edge, style: str) -> Markup:
        return line((_place(f.n, end) for end in ends(f.n, edge)), style)

    for edge in (Edge(x, i) for x in points(f.n) for i in variables(f.n) if not bit(x, i)):
        yield along(edge, "changes" if is_bichromatic(f, edge) else "faint")
    yield from (along(edge, "marked") for edge in concerned(witness, f))
    for x in points(f.n):
        a, b = _place(f.n, x)
        if x == vars(witness).get("x"):
            yield tag("rect", x=a - 25, y=b - 15, width=50, height=30, rx=15, class_="ring")
            yield text((a - 34, b), "x", "name")
        name = write_point(f.n, x)
        pill = tag("rect", x=a - 20, y=b - 10, width=40, height=20, rx=10)
        title = tag("title", f"f({name}) = {f(x)}")
        yield tag("g", title, pill, text((a, b), name), class_=f"value-{f(x)}")


def cubes(results: Iterable[Result]) -> list[Cube]:
    """Each statement's first witness of each small n. One that serves several is drawn once."""
    drawn: dict[Picture, list[str]] = defaultdict(list)
    for result in results:
        first: dict[int, tuple[Witness, Table]] = {}
        for witness in result.witnesses:
            if isinstance(f := vars(witness).get("f"), Table) and f.n <= MAX_N:
                first.setdefault(f.n, (witness, f))
        for n in sorted(first):
            witness, f = first[n]
            drawing = canvas(WIDTH, HEIGHT, f"A witness on the cube of n = {n}", _parts(witness, f))
            drawn[Picture(drawing, replayed(witness))].append(result.statement.id)
    return [Cube(picture, against) for picture, against in drawn.items()]
