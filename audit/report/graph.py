"""Which statement rests on which, with the verdicts."""

from collections.abc import Iterator
from itertools import pairwise

from markupsafe import Markup

from ..findings import tone
from ..result import Result
from .layout import Layout, Slot, lay_out
from .mathml import Href
from .svg import canvas, tag, text

WIDTH, HEAD, BAND, GAP, PITCH = 92, 22, 16, 10, 92


def _bands(result: Result) -> list[tuple[str, str]]:
    """The colour and the words of each band of a node."""
    printed = result.printed.verdict.value
    repaired = [result.repaired.verdict.value] if result.repaired else []
    return [(tone(result), printed), *((verdict, f"repair {verdict}") for verdict in repaired)]


def _top(slot: Slot) -> int:
    return 2 + PITCH * slot.layer


def _node(result: Result, x: float, y: int, href: Href) -> Markup:
    statement, bands, left = result.statement, _bands(result), x - WIDTH / 2
    parts = [
        tag("title", f"{statement.name}: {statement.gist}"),
        tag("rect", x=left, y=y, width=WIDTH, height=HEAD + BAND * len(bands), class_="box"),
        text((x, y + HEAD / 2), statement.name, "name"),
    ]
    for k, (verdict, words) in enumerate(bands):
        top = y + HEAD + BAND * k
        band = tag("rect", x=left, y=top, width=WIDTH, height=BAND)
        parts.append(tag("g", band, text((x, top + BAND / 2), words), class_=f"band {verdict}"))
    return tag("a", *parts, href=href(statement.name))


def _arrows(layout: Layout, results: dict[str, Result]) -> Iterator[Markup]:
    for (user, used), route in layout.routes.items():
        start = _top(route[0]) + HEAD + BAND * len(_bands(results[route[0].node]))
        path = f"M{layout.x[route[0]]:.1f} {start}"
        for upper, lower in pairwise(route):
            a, b = layout.x[upper], layout.x[lower]
            leave, arrive = _top(upper) + HEAD + 2 * BAND, _top(lower) - 6
            bend = (leave + arrive) / 2
            path += f"V{leave}C{a:.1f} {bend} {b:.1f} {bend} {b:.1f} {arrive}"
        head = {"marker_end" if route[0].node == user else "marker_start": "url(#head)"}
        title = tag("title", f"{user} rests on {used}")
        yield tag("path", title, d=path + "v6", class_="arrow", **head)


def dependency_graph(listed: list[Result], href: Href) -> Markup:
    results = {result.statement.id: result for result in listed}
    layout = lay_out({id: result.rests_on for id, result in results.items()}, WIDTH + GAP, GAP)
    head = tag(
        "marker",
        tag("path", d="M0 0L6 3L0 6z", class_="head"),
        id="head",
        refX=6,
        refY=3,
        markerWidth=6,
        markerHeight=6,
        markerUnits="userSpaceOnUse",
        orient="auto-start-reverse",
    )
    boxes = ((slot, x) for slot, x in layout.x.items() if not slot.passing)
    nodes = (_node(results[slot.node], x, _top(slot), href) for slot, x in boxes)
    height = max(map(_top, layout.x)) + HEAD + 2 * BAND + 2
    parts = [head, *_arrows(layout, results), *nodes]
    return canvas(round(layout.width), height, "Which statement rests on which", parts, "group")
