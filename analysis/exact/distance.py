"""The exact distance to unate, by branch and bound over the variables' orientations.

Once each variable has an orientation, the fewest flips are a least vertex cover of the violated
pairs: a 1 below a 0. By Kőnig's theorem that is the size of a greatest matching.

- A unate variable keeps its own orientation. Sorting a nearest function along it keeps that
  function unate, and takes it no farther from f, which is sorted along it already.
- Orienting one more variable only adds pairs. So the matching for some of the variables bounds
  every completion from below, and is the start of theirs.
"""

from functools import cache
from typing import NamedTuple

from .bits import columns, members
from .deadline import Deadline

MAX_RELEVANT = 12


class Nearest(NamedTuple):
    flips: int
    table: int


@cache
def _subsets(k: int) -> list[int]:
    """For each set of variables, the set of the points that are 0 outside it."""
    cubes = [1]
    for j in range(k):
        cubes += [cube | cube << 2**j for cube in cubes]
    return cubes


class _Matching(NamedTuple):
    partner: dict[int, int]  # of each matched 0
    ones: list[int]  # unmatched
    zeros: int  # unmatched


def _grown(
    start: _Matching, above: dict[int, int], zeros: int, enough: int
) -> tuple[_Matching, int]:
    """A greatest matching, or one of size `enough`; and the 0s that alternating paths reach."""
    partner, ones, free = dict(start.partner), start.ones, start.zeros
    while True:
        unseen, unmatched = zeros, []
        for root in ones:
            path, through = [root], []
            while path:
                options = above[path[-1]]
                if ends := options & free:
                    through.append(ends.bit_length() - 1)
                    free ^= 1 << through[-1]
                    partner.update(zip(through, path, strict=True))
                    break
                if steps := options & unseen:
                    through.append(steps.bit_length() - 1)
                    unseen ^= 1 << through[-1]
                    path.append(partner[through[-1]])
                else:
                    path.pop()
                    del through[-1:]
            else:
                unmatched.append(root)
            if len(partner) >= enough:
                break
        if len(unmatched) == len(ones) or len(partner) >= enough:
            return _Matching(partner, unmatched, free), zeros ^ unseen
        ones = unmatched


def nearest_unate(table: int, polarity: str, deadline: Deadline) -> Nearest:
    """`polarity` is that of the table, with a character for each of its variables."""
    k, cubes = len(polarity), _subsets(len(polarity))
    ones, zeros = list(members(table)), table ^ (1 << 2**k) - 1
    best = min(Nearest(len(ones), 0), Nearest(zeros.bit_count(), table | zeros))

    def lean(j: int) -> int:
        """How many more edges fall along the variable than rise."""
        return len(ones) - 2 * (table & columns(k)[j]).bit_count()

    def search(oriented: int, falling: int, rest: list[int], start: _Matching) -> None:
        nonlocal best
        deadline.left()
        above = {x: cubes[free := oriented & ~(x ^ falling)] << (x & ~free) for x in ones}
        matching, reached = _grown(start, above, zeros, best.flips)
        if rest:
            j = rest[0]
            for falls in (lean(j) > 0, lean(j) <= 0):
                if len(matching.partner) < best.flips:
                    search(oriented | 1 << j, falling | falls << j, rest[1:], matching)
        elif len(matching.partner) < best.flips:
            closure = 0  # of the 1s outside Kőnig's cover
            for x in (*matching.ones, *(matching.partner[y] for y in members(reached))):
                closure |= above[x]
            best = Nearest(len(matching.partner), closure)

    def having(symbols: str) -> int:
        return sum(1 << j for j, symbol in enumerate(polarity) if symbol in symbols)

    binate = sorted(members(having("b")), key=lambda j: -abs(lean(j)))
    search(having("+-"), having("-"), binate, _Matching({}, ones, zeros))
    return best
