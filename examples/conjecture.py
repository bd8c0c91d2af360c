"""Claims for `unateness sweep --vectorised --claim examples.conjecture:NAME`.

With a_i and b_i the shares of the edges along i that rise and that fall, for which c is
Σ min(a_i, b_i) ≥ c · distance to unate?
"""

from fractions import Fraction
from functools import partial

import numpy as np
from numpy.typing import NDArray

from unateness.checks.claims import Functions


def holds(c: Fraction, f: Functions) -> NDArray[np.bool_]:
    """There are 2^(n−1) edges along a variable, and 2^n points."""
    edges = sum(np.minimum(f.rising(i), f.falling(i)) for i in range(1, f.n + 1))
    flips: NDArray[np.int64] = f.flips_to_unate()
    return c.numerator * flips <= 2 * edges * c.denominator


two = partial(holds, Fraction(2))
above_two = partial(holds, Fraction(2001, 1000))
