"""Figure 14 (fig:edge-search): AE-Search."""

from collections.abc import Collection

from ..coins import Coins
from ..counts import LOG, PAPER, Count, Profile
from ..cube import Point, Variable, Variables, flip, require_variables
from ..errors import require
from ..oracles import Oracle

DRAWS = Count("Figure 14, line 2: L", 4 * LOG)


def subset_size(size: int) -> int:
    """The size t of the subsets that line 2 draws from a set of `size` variables."""
    return (size - 1) // 2 + 1


def candidates(
    f: Oracle, x: Point, b: int, given: Collection[Variable], coins: Coins, profile: Profile
) -> Variables:
    """The set C of lines 2 and 3: the variables common to the subsets that change f(x)."""
    draws = profile.count(DRAWS, n=f.n, size=len(given))
    subsets = [coins.subset(given, subset_size(len(given))) for _ in range(draws)]  # line 2
    changing = [subset for subset in subsets if f(flip(f.n, x, subset)) != b]  # line 3
    return frozenset.intersection(*changing) if changing else frozenset()


def ae_search(
    f: Oracle, x: Point, given: Collection[Variable], coins: Coins, *, profile: Profile = PAPER
) -> Variable | None:
    """A variable of `given` along which x has a bichromatic edge, or None for "fail"."""
    require(len(given) > 0, "AE-Search needs a nonempty set")
    require_variables(f.n, given)
    b = f(x)  # line 1
    common = candidates(f, x, b, given, coins, profile)  # lines 2 and 3
    if len(common) == 1:  # line 4
        (i,) = common
        if f(flip(f.n, x, [i])) != b:
            return i
    return None
