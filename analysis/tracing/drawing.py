"""A run on the cube, as an SVG file. The layers are the numbers of ones, with 0…0 at the bottom."""

from math import comb
from xml.etree.ElementTree import Element, SubElement, tostring

from ...checks.tracing.recording import Run
from ...checks.tracing.showing import tally, walk
from ...formats.text import write_point
from ...formats.user_code import unwrapped
from ...reference.cube import Edge, Point, points, variables
from ...reference.edges import Violation
from ...reference.errors import require
from ...reference.figures.get_revealing_edges import Revealed

MAX_DRAWN_N = 5
_COLUMN, _ROW, _TOP = 76, 84, 70
_INK, _FAINT, _QUERIED, _FOUND = "#222", "#ccc", "#0b62c4", "#d4500b"


def _found(run: Run) -> list[Edge]:
    """The edges of the result. AE-Search gives only the variable, for an edge at x."""
    result, x = unwrapped(run.root.value), run.root.arguments.get("x")
    if isinstance(result, Violation):
        return [Edge(end, result.variable) for end in (result.monotone, result.anti_monotone)]
    if isinstance(result, Revealed):
        return sorted(result.edges)
    if type(result) is int and isinstance(x, int):
        return [Edge(x, result)]
    return [result] if isinstance(result, Edge) else []


def draw(run: Run) -> str:
    n = run.f.n
    require(n <= MAX_DRAWN_N, f"the cube is drawn for n ≤ {MAX_DRAWN_N}, not n = {n}")
    width, height = max(_COLUMN * comb(n, n // 2), 440), _TOP + _ROW * n + 80
    at: dict[Point, tuple[int, int]] = {}
    for ones in range(n + 1):
        layer = [x for x in points(n) if x.bit_count() == ones]
        for k, x in enumerate(layer):
            at[x] = width * (2 * k + 1) // (2 * len(layer)), _TOP + _ROW * (n - ones)
    svg = Element("svg", xmlns="http://www.w3.org/2000/svg", viewBox=f"0 0 {width} {height}")
    svg.attrib |= {"width": str(width), "font-family": "sans-serif", "font-size": "12"}

    def add(tag: str, words: str | None = None, **attributes: object) -> None:
        named = {key.replace("_", "-"): str(value) for key, value in attributes.items()}
        SubElement(svg, tag, named).text = words

    def write(x: float, y: float, words: str, colour: str = _INK) -> None:
        add("text", words, x=x, y=y, dy=".35em", fill=colour, text_anchor="middle")

    heading = f"{run.root.name}: {tally(run.root.steps)}{'' if run.complete else ', unfinished'}"
    add("title", heading)
    add("rect", width=width, height=height, fill="white")
    write(width / 2, 16, heading)
    cube = [Edge(x, i) for x in at for i in variables(n) if not x >> (i - 1) & 1]
    for edges, colour, thickness in ((cube, _FAINT, 1), (_found(run), _FOUND, 5)):
        for x, i in (edge for edge in edges if edge.point in at and edge.variable in variables(n)):
            (x1, y1), (x2, y2) = at[x], at[x ^ 1 << (i - 1)]
            add("line", x1=x1, y1=y1, x2=x2, y2=y2, stroke=colour, stroke_width=thickness)
    asked = list(dict.fromkeys(step.name for _, step in walk(run.root) if step.kind == "query"))
    for x, (across, down) in at.items():
        fill, ink = (_INK, "white") if run.f(x) else ("white", _INK)
        if x in asked:
            add("circle", cx=across, cy=down, r=26, fill="white", stroke=_QUERIED, stroke_width=3)
            write(across + 27, down - 26, str(asked.index(x) + 1), _QUERIED)
        add("circle", cx=across, cy=down, r=22, fill=fill, stroke=_INK)
        write(across, down, write_point(n, x), ink)
    write(width / 2, height - 34, "Black: f = 1. Ringed: queried, numbered by first query.")
    write(width / 2, height - 16, "Thick: an edge of the result. Points are written x1 first.")
    return tostring(svg, "unicode")
