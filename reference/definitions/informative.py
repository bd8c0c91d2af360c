"""Definitions 6.1 (def:informative), 6.7 and 8.2 (def:inform-2): informative sets and catching."""

from collections.abc import Collection
from fractions import Fraction

from ..counts import Guess, evaluate
from ..cube import Variable, Variables, sub
from ..edges import Sign
from ..errors import require
from ..figures.case_2 import POOL_SIZE
from ..rounding import ceil
from ..running.laws import probability
from .distributions import subsets_of
from .persistence import is_persistent_edge
from .scores import Scores, companions


def level_for(guess: Guess, direction: Sign) -> int:
    return guess.s if Sign(direction) is Sign.MONOTONE else guess.t


def persistent_strong_share(
    scores: Scores, guess: Guess, given: Collection[Variable], i: Variable, direction: Sign
) -> Fraction:
    """|PE^±_i(S)| / 2^n."""
    strong = scores.strong_edges(i, direction, level_for(guess, direction))
    return Fraction(sum(is_persistent_edge(scores.f, e, given) for e in strong), 2**scores.f.n)


def is_informative_for(
    scores: Scores, guess: Guess, given: Collection[Variable], i: Variable, direction: Sign
) -> bool:
    """Definition 6.1, for monotone or for anti-monotone edges."""
    level = level_for(guess, direction)
    kept = persistent_strong_share(scores, guess, given, i, direction)
    return kept >= scores.at_level(i, direction, level) / 4 >= Fraction(2**level, 2**guess.h) / 4


def is_informative(scores: Scores, guess: Guess, given: Collection[Variable], i: Variable) -> bool:
    """Definition 6.1."""
    return all(is_informative_for(scores, guess, given, i, direction) for direction in Sign)


def catches(scores: Scores, guess: Guess, given: Collection[Variable], i: Variable) -> bool:
    """Definition 6.7."""
    return i in given and is_informative(scores, guess, sub(scores.f.n, given, i), i)


def caught(
    scores: Scores, guess: Guess, given: Collection[Variable], hidden: Collection[Variable]
) -> Variables:
    """Caught(S), where `hidden` is I*."""
    return frozenset(i for i in hidden if catches(scores, guess, given, i))


def is_informative_in_case_2(
    scores: Scores, guess: Guess, given: Collection[Variable], i: Variable
) -> bool:
    """Definition 8.2."""
    n = scores.f.n
    size = ceil(evaluate(POOL_SIZE, n=n)) - 1
    require(len(given) == size and i not in given, f"the set needs {size} variables other than {i}")

    def holds(direction: Sign) -> bool:
        level = level_for(guess, direction)
        enough = Fraction(2**level, 2**guess.h) / 10
        law = subsets_of(given, companions(n, level, scores.repairs)).law()
        chance = probability(
            law, lambda part: persistent_strong_share(scores, guess, part, i, direction) >= enough
        )
        return chance >= Fraction(1, 10)

    return all(holds(direction) for direction in Sign)
