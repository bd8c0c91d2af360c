"""Figure 9 (fig:degree-test): Check-Revealing."""

from collections.abc import Collection, Sequence

import sympy

from ..coins import Coins
from ..counts import LOG, PAPER, Count, Profile
from ..cube import Point, Variable, flip, require_parts
from ..oracles import Oracle
from ..rounding import Real, require_share
from .get_revealing_edges import DELTA

GAMMA = sympy.Symbol("gamma", positive=True)
INDICES = Count("Figure 9, line 2: parts", LOG**2 / GAMMA)
SUBSETS = Count("Figure 9, line 2: subsets of a part", LOG**2 / DELTA)
THRESHOLD = Count("Figure 9, lines 2 and 3: threshold", 3 * LOG**2 / 4)


def check_revealing(
    f: Oracle,
    x: Point,
    parts: Sequence[Collection[Variable]],
    gamma: Real,
    delta: Real,
    coins: Coins,
    *,
    profile: Profile = PAPER,
) -> bool:
    """True for "accept": x looks (γ, δ)-revealing for `parts`."""
    require_parts(f.n, parts)
    require_share("γ", gamma)
    require_share("δ", delta)
    threshold, value = profile.count(THRESHOLD, n=f.n), f(x)
    b = 0  # line 1
    for _ in range(profile.count(INDICES, n=f.n, gamma=gamma)):  # line 2
        part, c = parts[coins.index(len(parts)) - 1], 0
        for _ in range(profile.count(SUBSETS, n=f.n, delta=delta)):
            if f(flip(f.n, x, coins.any_subset(part))) != value:
                c += 1
        if c >= threshold:
            b += 1
    return b >= threshold  # line 3
