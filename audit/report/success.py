"""The success probability of Lemma 2.3 against n."""

from collections.abc import Iterator
from fractions import Fraction

from markupsafe import Markup

from ...checks.witnesses.ae_search import PROMISED, LowSuccess
from ..result import Result
from .svg import Picture, Place, canvas, dot, line, tag, text

LAST_N = 80
WIDTH, HEIGHT, LEFT, BOTTOM, EDGE = 420, 300, 44, 40, 12


def _panel(
    exact: dict[int, Fraction], swept: int, least: int, sizes: range, percents: range, label: str
) -> Markup:
    """Up to n = `swept` the dots are worst cases, and the bound is proved from n = `least`.

    The ranges give the axes' ends and ticks.
    """

    def at(n: float, chance: float | Fraction) -> Place:
        across = (n - sizes[0]) / (sizes[-1] - sizes[0])
        up = (100 * float(chance) - percents[0]) / (percents[-1] - percents[0])
        return LEFT + across * (WIDTH - LEFT - EDGE), EDGE + (1 - up) * (HEIGHT - BOTTOM - EDGE)

    def parts() -> Iterator[Markup]:
        for percent in percents:
            start, end = at(sizes[0], percent / 100), at(sizes[-1], percent / 100)
            yield line((start, end), "faint")
            yield text((LEFT - 6, start[1]), f"{percent / 100:.2f}", anchor="end")
        yield from (text((at(n, 0)[0], HEIGHT - BOTTOM + 13), n) for n in sizes)
        yield text(((WIDTH + LEFT) / 2, HEIGHT - 9), "n", "name")
        promise = at(sizes[0], PROMISED)
        yield line((promise, at(sizes[-1], PROMISED)), "promise")
        yield text((promise[0] + 4, promise[1] - 9), "2/3", "name", "start")
        for n, chance in exact.items():
            if n >= sizes[0] and 100 * chance >= percents[0]:
                style = "witness hollow" if n > swept else "witness solid"
                yield dot(at(n, chance), 2.6, style, tag("title", f"n = {n}: {float(chance):.5f}"))
        yield line((at(n, PROMISED) for n in (least, LAST_N)), "bound")
        x, y = at(LAST_N, PROMISED)
        yield text((x, y - 13), "proved lower bound", "bound", "end")
        x, y = at(least - 10, exact[least - 10])
        yield text((x + 6, y + 20), "witnesses", "witness", "start")

    return canvas(WIDTH, HEIGHT, label, parts())


def success_charts(result: Result) -> list[Picture]:
    exact: dict[int, Fraction] = {}
    for witness in result.witnesses:
        if isinstance(witness, LowSuccess):
            exact[witness.arity] = min(witness.probability, exact.get(witness.arity, Fraction(1)))
    worst = (w for e in result.evidence if e.id == "worst-success" for w in e.witnesses)
    swept = max((witness.arity for witness in worst), default=0)
    least = result.decision.least_n or LAST_N
    label, last = "The success probability of AE-Search against n", max(exact)
    return [
        Picture(
            _panel(exact, swept, least, range(0, LAST_N + 1, 10), range(0, 81, 20), label),
            "Each dot is the exact success probability of one witness. A filled dot "
            f"(n ≤ {swept}) is the worst case over all functions; at a hollow one the worst "
            "case can be lower. The thick line is the proved lower bound for all functions.",
        ),
        Picture(
            _panel(
                exact,
                swept,
                least,
                range(40, LAST_N + 1, 8),
                range(62, 73, 2),
                f"{label}, near 2/3",
            ),
            f"The same, near the crossing. The last witness has {float(exact[last]):.5f} at "
            f"n = {last}, and 2/3 is proved from n = {least}.",
        ),
    ]
