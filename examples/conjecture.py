"""A quantity and two claims, for `unateness sweep --vectorised`.

With a_i and b_i the shares of the edges along i that rise and that fall, for which c is
Σ min(a_i, b_i) ≥ c · distance to unate?
"""

from fractions import Fraction
from functools import partial

import numpy as np
from numpy.typing import NDArray

from unateness.checks.claims import Functions


def ratio(f: Functions) -> tuple[NDArray[np.int64], NDArray[np.int64]]:
    """The left side over the distance. Its denominator is 0 for a unate function."""
    edges = np.zeros(len(f), np.int64)
    for i in range(1, f.n + 1):
        edges += np.minimum(f.rising(i), f.falling(i))
    return 2 * edges, f.flips_to_unate()


def holds(c: Fraction, f: Functions) -> NDArray[np.bool_]:
    top, bottom = ratio(f)
    return c.numerator * bottom <= c.denominator * top


two = partial(holds, Fraction(2))
above_two = partial(holds, Fraction(2001, 1000))
