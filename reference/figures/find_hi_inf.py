"""Figure 11 (fig:find-hi-influence): Find-Hi-Inf."""

from collections.abc import Collection

from ..coins import Coins
from ..counts import PAPER, Profile
from ..cube import Variable
from ..oracles import Oracle
from ..repairs import Repair
from ..rounding import Real
from .find_revealing import find_revealing
from .get_revealing_edges import Revealed


def find_hi_inf(
    f: Oracle,
    given: Collection[Variable],
    m: int,
    alpha: Real,
    coins: Coins,
    *,
    profile: Profile = PAPER,
    repairs: Repair = Repair.NONE,
) -> Revealed:
    """Bichromatic edges, most likely along all but m of the variables of influence at least α."""
    q, b = Revealed(frozenset(), frozenset())  # line 1
    left = frozenset(given)
    while True:  # line 2
        found = find_revealing(f, left, m, alpha, coins, profile=profile, repairs=repairs)
        if found is None:
            return Revealed(q, b)
        q, b, left = q | found.variables, b | found.edges, left - found.variables
