"""The experiment's tables, in Markdown, and its plot. Each shows both statistics."""

import io
import math
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from statistics import median_high
from typing import TYPE_CHECKING

from unateness.formats.files import write_text

from .fit import STATISTICS, Curve, Statistic, level, ratio, slope, upper_half
from .runs import EDGE, LINEAR, METHODS, WHOLE, Run

if TYPE_CHECKING:
    from matplotlib.axes import Axes

COLOURS = ["#000000", "#999999", "#0072b2", "#56b4e9", "#009e73", "#cc79a7", "#d55e00", "#e69f00"]

Results = dict[str, dict[str, dict[int, list[Run]]]]  # by family, method and n


def _table(head: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = (head, ["---"] * len(head), *rows)
    return "\n".join(f"| {' | '.join(map(str, line))} |" for line in lines)


def _power(n: int) -> str:
    return f"2^{n.bit_length() - 1}"


def _slopes(family: str, curves: dict[str, dict[int, list[Run]]]) -> str:
    head = [f"{name.title()}{part}" for part in ("", ", upper half") for name in STATISTICS]
    rows = []
    for method, curve in curves.items():
        fits = (slope(s, part) for part in (curve, upper_half(curve)) for s in STATISTICS.values())
        rows.append([method, _power(max(curve)), *(fit or "censored" for fit in fits)])
    return _table([f"Slope on {family}", "Up to", *head], rows)


def _ratios(results: Results, baseline: str) -> str:
    columns = [(family, name) for family in results for name in STATISTICS]

    def cell(n: int, family: str, name: str) -> object:
        ours, theirs = results[family][WHOLE], results[family][baseline]
        return ratio(STATISTICS[name], ours[n], theirs[n]) if n in theirs else "not run"

    sizes = sorted({n for curves in results.values() for n in curves[baseline]})
    rows = ([_power(n), *(cell(n, *column) for column in columns)] for n in sizes)
    return _table(["n", *map(", ".join, columns)], rows)


def _levels(results: Results) -> str:
    rows = (
        [
            *(family, method, _power(n), f"{sum(run.found for run in runs)} of {len(runs)}"),
            *(f"{level(statistic, runs):,.0f}" for statistic in STATISTICS.values()),
            f"{sum(run.most for run in runs) / sum(run.least for run in runs):.3f}",
        ]
        for family, curves in results.items()
        for method, curve in curves.items()
        for n, runs in curve.items()
    )
    head = ["Family", "Method", "n", "Found", *map(str.title, STATISTICS), "Most over least"]
    return _table(head, rows)


def tables(results: Results) -> Iterator[str]:
    yield from (_slopes(family, curves) for family, curves in results.items())
    for baseline in (LINEAR, EDGE):
        yield from (f"{WHOLE} over {baseline}:", _ratios(results, baseline))
    yield _levels(results)


def _draw(panel: "Axes", method: str, curve: Curve, statistic: Statistic) -> None:
    colour, levels = COLOURS[METHODS.index(method)], [level(statistic, r) for r in curve.values()]
    panel.plot(
        list(curve),
        levels,
        "s--" if method in (LINEAR, EDGE) else "o-",
        label=f"{method}: {slope(statistic, curve) or 'censored'}",
        color=colour,
        markersize=4,
        linewidth=2.2 if method in (WHOLE, LINEAR) else 1,
        zorder=3 if method == WHOLE else 2,
    )
    lost = [n for n, value in zip(curve, levels, strict=True) if value == math.inf]
    spent = [median_high(run.most for run in curve[n]) for n in lost]
    panel.plot(lost, spent, "^", color=colour, markersize=5, markerfacecolor="none")


def plot(results: Results, path: Path) -> None:
    import matplotlib
    from matplotlib.figure import Figure

    figure = Figure(figsize=(13, 10), layout="constrained")
    rows = figure.subplots(len(STATISTICS), len(results), sharex="col", sharey=True)
    for row, (name, statistic) in zip(rows, STATISTICS.items(), strict=True):
        row[0].set_ylabel(f"{name} queries to the first violation")
        for panel, (family, curves) in zip(row, results.items(), strict=True):
            for method, curve in curves.items():
                _draw(panel, method, curve, statistic)
            panel.set_xscale("log", base=2)
            panel.set_xticks(list(curves[WHOLE]))
            panel.set(yscale="log", xlabel="n", title=f"{family}, {name}")
            panel.grid(alpha=0.25)
            panel.legend(title="slope [95% interval]", fontsize=8, title_fontsize=8, loc="best")
    figure.supxlabel(
        "△ censored: too few runs found a violation before they ended here", fontsize=9
    )
    svg = io.StringIO()
    with matplotlib.rc_context({"svg.hashsalt": "unateness", "svg.fonttype": "none"}):
        figure.savefig(svg, format="svg", metadata={"Date": None})
    write_text(path, svg.getvalue())
