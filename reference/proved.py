"""The `proved` profile: for every n, it rejects an ε-far function with probability at least 2/3.

proofs/coq/Theorem1.v proves that, and the bound on each tester's queries, about this very code.
"""

from fractions import Fraction

from .counts import EPS, LAMBDA, THIRD, Profile, evaluate
from .edge_tester import EDGE_TESTER_QUERIES
from .rounding import at_least, floor

PROVED = Profile("proved", constant=2**21, fallback=True)
SECTION_5_QUERIES = 2**76 * THIRD**2 * LAMBDA**27 / EPS**2  # at most, with that constant


def runs_edge_tester(n: int, eps: Fraction, profile: Profile) -> bool:
    """Whether the edge tester runs in place of the paper's."""
    if not profile.fallback:
        return False
    if n.bit_length() <= 600:  # the paper's is proved from n = 2^600
        return True
    most = floor(evaluate(SECTION_5_QUERIES, n=n, eps=eps))
    return at_least(most, evaluate(EDGE_TESTER_QUERIES, n=n, eps=eps))
