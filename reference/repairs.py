"""The switches that take a figure or a definition from its printed to its repaired form."""

from enum import Flag, auto


class Repair(Flag):
    """A set of repairs. Figures and definitions default to none; the tester applies all."""

    NONE = 0

    SET_SIZE = auto()
    """Definitions 4.2 and 8.2 and Figure 7: ⌈√n/2^ℓ⌉ counts the edge's own variable, as it does
    in Figures 12 and 13, so the edge must persist under one variable fewer."""

    DEGREE_RANGE = auto()
    """Figure 10: d* runs over the powers of 2 up to |S| inclusive, so that |S| = 1 gets a round."""

    DENSITY = auto()
    """Figure 10, line 1: σ* divides by 16, not 6. No theorem needs it: they hold with either."""

    CASE_3_MEETS = auto()
    """Figure 13, line 11: look in A ∩ B. B alone has monotone edges only, so never a violation."""

    SINGLE_VARIABLE = auto()
    """Section 5: ℓ starts at 0, since Lemma 4.9 allows |I| = 1."""


ALL_REPAIRS = ~Repair.NONE
