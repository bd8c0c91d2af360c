"""What is false in Section 9 as printed: Figure 13 never rejects, and Claim 9.3's max."""

from collections.abc import Iterable
from fractions import Fraction
from functools import partial

from ...reference.counts import PAPER, Guess
from ...reference.cube import bit
from ...reference.figures import case_3 as figure_13
from ...reference.figures.ae_search import DRAWS
from ...reference.oracles import Function, Table
from ...reference.repairs import Repair
from ...reference.running.laws import law_of
from ..check import Check, Tally
from ..witnesses.case_3 import IgnoredViolation, RareMeeting, meeting_chance

EPS, GUESS, PAIR = Fraction(1, 4), Guess(s=1, t=1, h=3, ell=1), frozenset({1, 2})
LOOPS = (figure_13.REPEATS, figure_13.WIDE_SEARCHES, figure_13.SETS, figure_13.NARROW_SEARCHES)
ONCE = PAPER.fixing(dict.fromkeys((*LOOPS, DRAWS), 1))


def xor(n: int) -> Table:
    """x_1 ⊕ x_2."""
    return Table.of(Function(n, lambda x: bit(x, 1) ^ bit(x, 2)))


def never_rejects(arities: Iterable[int], repairs: Repair = Repair.NONE) -> Tally:
    tally = Tally()
    for f in (Table(n, bits) for n in arities for bits in range(2**2**n)):
        law = law_of(partial(figure_13.case_3, f, EPS, GUESS, profile=ONCE, repairs=repairs))
        tally.record(law == {None: 1}, repr(f))
    for n in (2, 3, 4):
        tally.witness(IgnoredViolation(xor(n), EPS, GUESS, PAIR, seed=0), f"n = {n}")
    return tally


def rare_meetings(arities: Iterable[int]) -> Tally:
    tally = Tally()
    for n in arities:
        chance = meeting_chance(n, GUESS, PAIR)
        tally.witness(RareMeeting(xor(n), EPS, GUESS, PAIR, chance), f"n = {n}")
        tally.measured[f"Pr[S meets I] at n = {n}"] = str(chance)
    return tally


def checks(deep: bool) -> list[Check]:
    arities = [2, 3] if deep else [2]
    return [
        Check(
            "case-3-never-rejects",
            "Figure 13 as printed accepts, even when it has found both edges of a violation",
            f"every function and draw for n ≤ {arities[-1]}, with each count 1; x_1 ⊕ x_2 for "
            "n ≤ 4, with the printed counts",
            partial(never_rejects, arities),
            "the repaired figure never rejects",
            partial(never_rejects, [2], Repair.CASE_3_MEETS),
        ),
        Check(
            "case-3-rare-meeting",
            "Figure 13's inner set can miss I, so its chance is below max{1, …}",
            "x_1 ⊕ x_2 for n = 3 and 4",
            partial(rare_meetings, [3, 4]),
            "the same at n = 2, where I has every variable",
            partial(rare_meetings, [2]),
        ),
    ]
