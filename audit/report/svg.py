"""Inline SVG, with all text escaped. Colours come from the page's style sheet."""

from collections.abc import Iterable
from typing import NamedTuple

from markupsafe import Markup, escape

Place = tuple[float, float]


class Picture(NamedTuple):
    drawing: Markup
    caption: str


def tag(name: str, *children: str, **attributes: object) -> Markup:
    """`class_` is written class, and `text_anchor` text-anchor."""
    pairs = "".join(
        f' {key.rstrip("_").replace("_", "-")}="'
        f'{f"{value:.1f}" if isinstance(value, float) else escape(value)}"'
        for key, value in attributes.items()
    )
    return Markup(f"<{name}{pairs}>{''.join(map(escape, children))}</{name}>")


def canvas(width: int, height: int, label: str, parts: Iterable[str], role: str = "img") -> Markup:
    box = f"0 0 {width} {height}"
    return tag("svg", *parts, viewBox=box, width=width, height=height, role=role, aria_label=label)


def line(places: Iterable[Place], style: str) -> Markup:
    return tag("polyline", points=" ".join(f"{x:.1f},{y:.1f}" for x, y in places), class_=style)


def dot(place: Place, radius: float, style: str, *children: str) -> Markup:
    return tag("circle", *children, cx=place[0], cy=place[1], r=radius, class_=style)


def bars(promised: tuple[str, float], found: tuple[str, float]) -> Markup:
    """Two labelled lengths from 0: what the paper says, and what a witness does."""
    scale, parts = 316 / max(promised[1], found[1]), []
    for top, (label, length), style in ((0, promised, "claimed"), (40, found, "witness solid")):
        parts.append(text((2, top + 9), label, anchor="start"))
        parts.append(tag("rect", x=2, y=top + 19, width=length * scale, height=14, class_=style))
    return canvas(320, 78, f"{promised[0]}; {found[0]}", parts)


def text(place: Place, words: object, style: str = "", anchor: str = "middle") -> Markup:
    """Centred on `place` from top to bottom."""
    x, y = place
    return tag("text", str(words), x=x, y=y, dy=".35em", text_anchor=anchor, class_=style)
