"""Hypothesis strategies for functions and the figures' other inputs. All of `__all__` is public."""

from fractions import Fraction

from hypothesis import strategies as st

from ...reference.cube import Point, Variable, variables
from ...reference.edges import distance_to_unate
from ...reference.errors import require
from ...reference.oracles import Function, Oracle, Table
from ...reference.rounding import share
from .inputs import spread

__all__ = ["far_functions", "functions", "orderings", "points", "unate_functions"]

MAX_TABLE_N = 12
PARITIES = {2: Table(2, 0x6), 3: Table(3, 0x96), 5: Table(5, 0x96696996)}


def points(n: int) -> st.SearchStrategy[Point]:
    """Points of {0,1}^n."""
    return st.integers(0, 2**n - 1)


def orderings(count: int, least: int = 1) -> st.SearchStrategy[list[Variable]]:
    """Ordered sets of at least `least` members of 1…count. Pass n + 1 for the placeholder too."""
    require(0 <= least <= count, f"cannot draw {least} of {count} variables")
    pairs = st.tuples(st.permutations(variables(count)), st.integers(least, count))
    return pairs.map(lambda pair: pair[0][: pair[1]])


def functions(least: int = 2, most: int = 6) -> st.SearchStrategy[Table]:
    """Any function of `least` to `most` variables."""
    require(0 <= least <= most <= MAX_TABLE_N, f"tables need 0 ≤ least ≤ most ≤ {MAX_TABLE_N}")

    def tables(n: int) -> st.SearchStrategy[Table]:
        size = max(2**n // 8, 1)  # integers() would leave the high bits of a long table at 0
        data = st.binary(min_size=size, max_size=size)
        return data.map(lambda raw: Table(n, int.from_bytes(raw) % 2**2**n))

    return st.integers(least, most).flatmap(tables)


@st.composite
def unate_functions(draw: st.DrawFn, least: int = 2, most: int = 40) -> Oracle:
    """A monotone DNF, with some variables negated."""
    require(0 <= least <= most, "unate functions need 0 ≤ least ≤ most")
    n = draw(st.integers(least, most))
    term = st.sets(st.integers(0, n - 1), min_size=1, max_size=3) if n else st.just(set[int]())
    masks = [sum(1 << k for k in members) for members in draw(st.lists(term, max_size=6))]
    shift = draw(points(n))
    return Function(n, lambda x: any((x ^ shift) & mask == mask for mask in masks))


def far_functions(
    eps: Fraction | float | str, least: int = 2, most: int = 40
) -> st.SearchStrategy[Oracle]:
    """A function at distance at least `eps` from unate. It depends on up to five variables."""
    far = share("ε", eps)
    sizes = [k for k, f in PARITIES.items() if k <= most and distance_to_unate(f) >= far]
    require(least <= most and bool(sizes), f"no {far}-far function is known at these sizes")

    @st.composite
    def build(draw: st.DrawFn) -> Oracle:
        """From a random core, move towards a parity until it is far enough."""
        n = draw(st.integers(max(least, sizes[0]), most))
        parity = PARITIES[draw(st.sampled_from([k for k in sizes if k <= n]))]
        core = draw(functions(parity.n, parity.n))
        while distance_to_unate(core) < far:
            differ = core.bits ^ parity.bits
            core = Table(core.n, core.bits ^ differ & -differ)
        places = draw(st.lists(st.integers(1, n), min_size=core.n, max_size=core.n, unique=True))
        return spread(n, core, places, draw(points(n)))

    return build()
