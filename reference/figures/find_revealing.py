"""Figure 10 (fig:find-revealing): Find-Revealing."""

from collections.abc import Collection

import sympy

from ..coins import Coins
from ..counts import LOG, PAPER, Count, M, Profile
from ..cube import Variable, require_parts
from ..errors import require
from ..oracles import Oracle
from ..repairs import Repair
from ..rounding import Real, at_least, require_share
from .check_revealing import check_revealing
from .get_revealing_edges import Revealed, get_revealing_edges

ALPHA, DEGREE, SIGMA, ETA = sympy.symbols("alpha d sigma eta", positive=True)
GAMMA_0 = DELTA_0 = ETA_0 = sympy.Rational(1, 10)  # Definition 7.5

ETA_1 = Count("Figure 10: η1", min(ETA_0 / 2, sympy.Rational(1, 3)))
GAMMA_1 = Count("Figure 10: γ1", min(GAMMA_0 / 2, sympy.Rational(1, 4000)))
DELTA_1 = Count("Figure 10: δ1", min(DELTA_0 / 2, (1 - DELTA_0) / 2))
PARTS = Count("Figure 10, line 1: r*", 100 * DEGREE)
DENSITY = Count("Figure 10, line 1: σ*", ALPHA * M / (6 * DEGREE * LOG))
REPAIRED_DENSITY = Count("Figure 10, line 1: σ*, repaired", ALPHA * M / (16 * DEGREE * LOG))
POINTS = Count("Figure 10, line 2: t", LOG**2 / SIGMA)
PARTITIONS = Count("Figure 10, line 3", LOG**2 / ETA)


def find_revealing(
    f: Oracle,
    given: Collection[Variable],
    m: int,
    alpha: Real,
    coins: Coins,
    *,
    profile: Profile = PAPER,
    repairs: Repair = Repair.NONE,
) -> Revealed | None:
    """Bichromatic edges along some variables of `given`, or None for "fail"."""
    n = f.n
    require_parts(n, [given])
    require(m >= 1, f"m must be at least 1, not {m}")
    require_share("α", alpha)
    eta = profile.value(ETA_1, n=n)
    gamma, delta = profile.value(GAMMA_1, n=n), profile.value(DELTA_1, n=n)
    most = len(given) if Repair.DEGREE_RANGE in repairs else max(len(given), 1) - 1
    for k in range(most.bit_length()):
        d = 2**k
        r = profile.count(PARTS, n=n, d=d)  # line 1
        sigma = profile.value(
            REPAIRED_DENSITY if Repair.DENSITY in repairs else DENSITY, n=n, alpha=alpha, m=m, d=d
        )
        if not at_least(1, sigma):
            continue
        for _ in range(profile.count(POINTS, n=n, sigma=sigma)):  # line 2
            x = coins.point(n)
            for _ in range(profile.count(PARTITIONS, n=n, eta=eta)):  # line 3
                parts = coins.partition(given, r)
                if check_revealing(f, x, parts, gamma, delta, coins, profile=profile):
                    found = get_revealing_edges(f, x, parts, delta / 2, coins, profile=profile)
                    return found if at_least(len(found.variables), gamma * r / 2) else None
    return None
