"""The paper's Figures 4 and 5, drawn from runs of BinarySearch on functions that satisfy C(x).

x is 0…0 and π is 1, …, m, so i is the k-th variable. Step j of a path is drawn in column j, on the
upper rail if variable i has been flipped and on the lower rail if not.
"""

from collections.abc import Iterator
from typing import NamedTuple

from markupsafe import Markup

from ...proofs.smt.preprocessing.coupling_induction import CROSSED, STRAIGHT, Pairs
from ...reference.cube import Edge, Path, Point, bit, flip, sub_ordering, variables
from ...reference.definitions.coupling import probed
from ...reference.figures.binary_search import binary_search
from ...reference.oracles import Function
from .svg import Picture, Place, canvas, dot, line, text

M = 8
WIDTH, HEIGHT, LEFT, STEP, LOWER, UPPER = 400, 176, 72, 39, 116, 56
STYLES = ("first", "second dashed")


class Run(NamedTuple):
    name: str
    path: list[Point]
    asked: list[int]
    edge: Edge


class Example(NamedTuple):
    """f is 1 when at least `needs[x_k]` of the other variables are."""

    title: str
    story: str
    k: int
    needs: tuple[int, int]
    pairs: Pairs

    @property
    def figure(self) -> str:
        return self.title.partition(":")[0]

    def f(self, x: Point) -> int:
        return int(x.bit_count() - bit(x, self.k) >= self.needs[bit(x, self.k)])

    def run(self, which: int) -> Run:
        """0 to 3 are the searches on the paths x, y, z and w."""
        start = flip(M, 0, [self.k]) if which % 2 else 0
        order = tuple(variables(M)) if which < 2 else sub_ordering(M, variables(M), self.k)
        path, asked = [Path(M, start, order)[j] for j in range(M + 1)], []

        def watched(x: Point) -> int:
            asked.append(path.index(x))
            return self.f(x)

        edge = binary_search(Function(M, watched), start, order)
        assert edge is not None  # f is 0 at the start of each path, and 1 at its end
        return Run("xyzw"[which], path, asked, edge)


EXAMPLES = (
    Example(
        "Figure 4: the k-th edge drops out on the left, k ≤ ℓ",
        "From step k on, path x runs on the points of w, and y on those of z.",
        3,
        (6, 4),
        CROSSED,
    ),
    Example(
        "Figure 5: the k-th edge drops out on the right, k > r",
        "Before step k, path x runs on the points of z, and y on those of w.",
        6,
        (2, 4),
        STRAIGHT,
    ),
)


def _parts(example: Example, runs: list[Run]) -> Iterator[Markup]:
    k = example.k

    def at(run: Run, j: int, shift: float = 0) -> Place:
        return LEFT + STEP * j, (UPPER if bit(run.path[j], k) else LOWER) + shift

    yield text((4, UPPER), "i flipped", anchor="start")
    yield text((4, LOWER), "i as in x", anchor="start")
    yield text((4, HEIGHT - 14), "step", anchor="start")
    for j in range(M + 1):
        yield text((LEFT + STEP * j, HEIGHT - 14), f"k = {j}" if j == k else j)
        if j in probed(M, k):
            yield line(((LEFT + STEP * j, UPPER), (LEFT + STEP * j, LOWER)), "agrees")
    for run in runs:
        end = run.edge.variable
        yield line((at(run, end - 1), at(run, end)), "returned")
    for place, (run, style) in enumerate(zip(runs, STYLES, strict=True)):
        yield line((at(run, j, 5 * place - 2.5) for j in range(M + 1)), style)
        left = LEFT + 130 * place
        yield line(((left, 12), (left + 30, 12)), style)
        yield text((left + 36, 12), f"path {run.name}", style, "start")
    for rail in (example.run(2), example.run(3)):
        for j, x in enumerate(rail.path):
            yield dot(at(rail, j), 6, f"value-{example.f(x)}")
    turns = {(at(run, j), turn) for run in runs for turn, j in enumerate(run.asked, 1)}
    for (across, down), turn in sorted(turns):
        yield dot((across, down), 10, "ring")
        yield text((across, down + (-21 if down == UPPER else 21)), turn, "name")


def coupled_searches(example: Example) -> list[Picture]:
    pictures = []
    for pair in example.pairs:
        one, other = runs = [example.run(which) for which in pair]
        names = f"The searches on {one.name} and {other.name}"
        caption = " ".join(
            f"On {run.name} it asks steps {', '.join(map(str, run.asked))} and returns "
            f"variable {run.edge.variable}."
            for run in runs
        )
        pictures.append(Picture(canvas(WIDTH, HEIGHT, names, _parts(example, runs)), caption))
    return pictures
