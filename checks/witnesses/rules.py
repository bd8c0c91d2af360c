"""Functions too large for a table whose persistence and AE-Search law are still exact.

A rule splits the variables into blocks, and its value depends only on the number of ones in each.
So all subsets with the same numbers can be counted at once, and asked at one point.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import accumulate, product
from math import comb, prod

from ...reference.counts import PAPER
from ...reference.cube import Point
from ...reference.definitions.persistence import allowed_changes, tested_sizes
from ...reference.errors import require
from ...reference.figures.ae_search import DRAWS, subset_size

Weights = tuple[int, ...]

MAX_RULE_N = 256
MAX_WEIGHT_VECTORS = 10_000


@dataclass(frozen=True)
class Rule:
    """f(x) = x_1, except at the listed weights. `blocks` has the sizes; the first block is x_1."""

    blocks: tuple[int, ...]
    exceptions: frozenset[Weights]

    def __post_init__(self) -> None:
        require(self.blocks[:1] == (1,) and min(self.blocks) >= 1, "blocks must be 1, then sizes")
        require(self.n <= MAX_RULE_N, f"a rule takes n ≤ {MAX_RULE_N}")
        vectors = prod(size + 1 for size in self.blocks[1:])
        require(vectors <= MAX_WEIGHT_VECTORS, "the rule has too many blocks")
        for weights in self.exceptions:
            fits = len(weights) == len(self.blocks) and ways(self.blocks, weights) > 0
            require(fits, f"the exception {list(weights)} does not fit the blocks")

    @property
    def n(self) -> int:
        return sum(self.blocks)

    def __call__(self, x: Point, /) -> int:
        places = zip(accumulate(self.blocks, initial=0), self.blocks, strict=False)
        return self.at(tuple((x >> start & (1 << size) - 1).bit_count() for start, size in places))

    def at(self, weights: Weights) -> int:
        """The value at these weights. One more, for the placeholder, is ignored."""
        return weights[0] ^ (weights[: len(self.blocks)] in self.exceptions)

    def is_findable(self, placeholder: bool) -> bool:
        """Lemma 2.3's hypothesis at x = 0 and i = 1, with S = [n], or [n+1] with `placeholder`."""
        others = (*self.blocks[1:], int(placeholder))
        start = [self.at((end,) + (0,) * len(others)) for end in (0, 1)]
        return start[0] != start[1] and all(
            sum(ways(others, w) for w in splits(others, size) if self.at((end, *w)) != start[end])
            <= allowed_changes(self.n, comb(sum(others), size))
            for end in (0, 1)
            for size in tested_sizes(sum(others))
        )

    def success(self, placeholder: bool) -> Fraction:
        """The probability that C = {1} there, by the inclusion and exclusion of `ae_search_law`."""
        blocks = (*self.blocks, int(placeholder))
        others, size = blocks[1:], subset_size(sum(blocks))
        draws, subsets = PAPER.count(DRAWS, n=self.n), comb(sum(blocks), size)
        changing = [w for w in splits(blocks, size) if self.at(w) != self(0)]
        idle = subsets - sum(ways(blocks, w) for w in changing)
        total = 0
        for a in (a for count in range(size) for a in splits(others, count)):
            free = [block - k for block, k in zip(others, a, strict=True)]
            rests = ([v - k for v, k in zip(w[1:], a, strict=True)] for w in changing if w[0])
            containing = sum(ways(free, rest) for rest in rests)
            total += (-1) ** sum(a) * ways(others, a) * ((idle + containing) ** draws - idle**draws)
        return Fraction(total, subsets**draws)


def ways(blocks: Sequence[int], weights: Sequence[int]) -> int:
    """The number of subsets with so many members in each block."""
    return prod(map(comb, blocks, weights)) if min(weights) >= 0 else 0


def splits(blocks: Sequence[int], total: int) -> Iterator[Weights]:
    """The weights that add up to `total`."""
    for head in product(*(range(size + 1) for size in blocks[1:])):
        if 0 <= total - sum(head) <= blocks[0]:
            yield (total - sum(head), *head)
