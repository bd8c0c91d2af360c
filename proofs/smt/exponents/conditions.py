"""What is known of the parameters in each case, up to constants. The tester runs no other guess."""

from sympy import Min, ceiling

from ....reference.counts import EPS, HIDDEN, ROOT, THIRD, TWO_H, TWO_S, TWO_T, M, N
from ....reference.figures.case_1_1 import M_BOUND
from ....reference.figures.case_2 import HALF_HIDDEN, INFLUENCE
from ....reference.tester import GREATEST_TWO_H, LEAST_M
from .asymptotics import AtMost, about

BUDGET = THIRD**2 / EPS**2

GUESS = [
    AtMost(1, TWO_T),
    AtMost(TWO_T, TWO_S),
    AtMost(TWO_S, TWO_H),
    AtMost(TWO_H, GREATEST_TWO_H.printed),
    AtMost(1, HIDDEN),
    AtMost(HIDDEN, N),
    *about(HALF_HIDDEN, HIDDEN),
]
CASE_2 = [*GUESS, AtMost(THIRD**2, HIDDEN / TWO_T)]
CASE_1 = [*CASE_2, AtMost(TWO_S / TWO_H, INFLUENCE.printed)]
CASE_1_1 = [*CASE_1, AtMost(LEAST_M.printed, M_BOUND), *about(M, M_BOUND)]
CAPPED_M = Min(M_BOUND, ceiling(ROOT / TWO_T))  # Figure 7 cannot draw more than p variables
CASE_1_2 = [*CASE_1, AtMost(M_BOUND, LEAST_M.printed), *about(M, CAPPED_M)]
CASE_3 = [*GUESS, AtMost(HIDDEN / TWO_T, THIRD**2)]
