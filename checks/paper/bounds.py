"""The O(·) and o(1) terms of Sections 2, 3 and 7 and the appendices, with explicit constants.

The checks compare them with exact laws. Coq's theorems state their own bounds.
SIZE is |S|. The three distances are per unit of Inf_f[i].
"""

from sympy import Rational, ceiling, exp

from ...reference.counts import LOG, SIZE, XI, N, log2
from ...reference.definitions.persistence import TOLERANCE
from ...reference.figures.ae_search import DRAWS
from ...reference.rounding import Expr

L = ceiling(DRAWS.printed)

SEARCH_QUERIES = 2 + ceiling(log2(SIZE))  # Lemma 2.1
SEARCH_DISTANCE = 1 + ceiling(log2(SIZE))  # Claim 3.3

CHECK_QUERIES = 8 * LOG**5 / XI  # Claim B.1
CHECK_FAILURE = exp(-(LOG**2) / 2)
CHECK_DISTANCE = 6 * LOG**5 / XI  # Corollary 3.4

PREPROCESS_QUERIES = SIZE * CHECK_QUERIES  # Lemma 3.1
PREPROCESS_FAILURE = SIZE * CHECK_FAILURE
PREPROCESS_DISTANCE = SIZE * CHECK_DISTANCE  # Lemma 3.2

VARIABLE_LOST = ((1 + TOLERANCE) / 2) ** L + 1 - (1 - TOLERANCE / 2) ** L  # Claim A.2
OTHER_KEPT = (SIZE - 1) * (Rational(3, 4) + TOLERANCE / 2) ** L  # Claim A.3

MISSED_PART = N * exp(-(LOG**2))  # Lemma 7.2


def overlap_tail(t: Expr) -> Expr:
    """Lemma C.1: Pr[|S ∩ T| ≥ t], for t at least four times the expected overlap."""
    return exp(-t / 3)
