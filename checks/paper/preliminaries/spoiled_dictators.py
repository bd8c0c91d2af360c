"""Counterexamples to Lemma 2.3 for n ≥ 5: x_1, changed on as many sets as persistence allows.

AE-Search draws sets of one size t. One that changes f without containing variable 1 ends all hope,
and one that contains it and does not change f is wasted. Both kinds get their full allowance.
"""

from collections.abc import Iterable
from fractions import Fraction
from functools import partial
from itertools import product
from math import comb

from ....reference.coins import Seeded
from ....reference.cube import variables
from ....reference.definitions.persistence import allowed_changes, is_findable
from ....reference.figures.ae_search import ae_search, subset_size
from ....reference.oracles import Table
from ....reference.running.laws import ae_search_law
from ...binomial import is_plausible
from ...check import Check, Tally
from ...witnesses.ae_search import PROMISED, LowSuccess
from ...witnesses.rules import Rule, Weights, splits, ways

LAST_FAILING = 55
LAST_TABLE = 16


def _fill(blocks: tuple[int, int], size: int, allowance: int) -> tuple[list[Weights], int]:
    """Weights of this size, greatest first, while their sets fit the allowance; and how many."""
    chosen, used = [], 0
    for weights in sorted(splits(blocks, size), key=lambda w: -ways(blocks, w)):
        if used + ways(blocks, weights) <= allowance:
            chosen.append(weights)
            used += ways(blocks, weights)
    return chosen, used


def spoiled_dictator(n: int, placeholder: bool) -> Rule:
    """Of all ways to cut the other variables into two blocks, the one that fills best."""
    others = n - 1 + placeholder
    t = subset_size(others + 1)
    without, within = (allowed_changes(n, comb(others, size)) for size in (t, t - 1))
    if placeholder:  # a set of t − 1 others is also tested with the placeholder added
        within = min(within, without)
    rules = {}
    for blocks in ((a, n - 1 - a) for a in range(1, (n + 1) // 2)):
        (fatal, spoiled), (idle, wasted) = _fill(blocks, t, without), _fill(blocks, t - 1, within)
        exceptions = [(0, *w) for w in fatal] + [(1, *w) for w in idle]
        rules[Rule((1, *blocks), frozenset(exceptions))] = 16 * spoiled + wasted  # a rough price
    return max(rules, key=lambda rule: rules[rule])


def candidate(n: int) -> LowSuccess:
    """The rule for S = [n] if it fails, and otherwise the one for S = [n+1]."""
    for placeholder in (False, True):
        rule = spoiled_dictator(n, placeholder)
        chance = rule.success(placeholder)
        if chance < PROMISED:
            break
    f = Table.of(rule) if n <= LAST_TABLE else rule
    return LowSuccess(f, 0, frozenset(variables(n + placeholder)), 1, chance)


def counterexamples(arities: Iterable[int]) -> Tally:
    tally, with_placeholder = Tally(), []
    for n in arities:
        witness = candidate(n)
        tally.witness(witness, f"n = {n}")
        tally.measured["success at the last n"] = f"{float(witness.probability):.5f} at n = {n}"
        with_placeholder += [str(n)] * (n + 1 in witness.given)
    tally.measured["n whose witness uses the placeholder"] = ", ".join(with_placeholder)
    return tally


def rules_against_tables(arities: Iterable[int], *, ignore_placeholder: bool = False) -> Tally:
    """A rule's counting by blocks, against the plain law and definition on its table."""
    from_rule = (lambda _: False) if ignore_placeholder else bool
    tally = Tally()
    for n, placeholder in product(arities, (False, True)):
        best = spoiled_dictator(n, placeholder)
        given = frozenset(variables(n + placeholder))
        # One exception more or fewer, anywhere, reaches both sides of the hypothesis.
        for toggled in (w for total in range(n + 1) for w in splits(best.blocks, total)):
            rule = Rule(best.blocks, best.exceptions ^ {toggled})
            table, bichromatic = Table.of(rule), rule(0) != rule(1)
            chance = ae_search_law(table, 0, given).get(1, Fraction(0))
            holds = rule.is_findable(from_rule(placeholder)) == is_findable(table, 0, given, 1)
            holds &= not bichromatic or rule.success(from_rule(placeholder)) == chance
            tally.record(holds, f"{rule}, S = [{len(given)}]")
    return tally


def sampled(arities: Iterable[int], runs: int, claimed: Fraction | None = None) -> Tally:
    """The figure itself, run on the large witnesses, against their exact probabilities."""
    tally = Tally()
    for n in arities:
        w, coins = candidate(n), Seeded(n)
        found = sum(ae_search(w.f, w.x, w.given, coins) == w.variable for _ in range(runs))
        tally.record(is_plausible(found, runs, claimed or w.probability), f"n = {n}", runs)
        tally.measured[f"n = {n}"] = f"{found / runs:.4f} sampled, {float(w.probability):.4f} exact"
    return tally


def checks(deep: bool) -> list[Check]:
    runs, last_tied = (100_000, 11) if deep else (1500, 8)
    return [
        Check(
            "spoiled-dictators",
            "A changed dictator meets the hypothesis, and its exact success is below 2/3",
            f"each n from 5 to {LAST_FAILING}",
            partial(counterexamples, range(5, LAST_FAILING + 1)),
            f"that the construction also fails at n = {LAST_FAILING + 1}",
            partial(counterexamples, [LAST_FAILING + 1]),
            ("ae-search-law", "rule-counting", "rule-sampling"),
        ),
        Check(
            "rule-counting",
            "Counting by blocks agrees with the plain law and definition",
            f"the witnesses' rules with any one exception toggled, 5 ≤ n ≤ {last_tied}",
            partial(rules_against_tables, range(5, last_tied + 1)),
            "counting that forgets the placeholder",
            partial(rules_against_tables, [5], ignore_placeholder=True),
        ),
        Check(
            "rule-sampling",
            "Seeded runs of the figure on large witnesses agree with the exact probability",
            f"{runs:,} runs each at n = 17 and {LAST_FAILING}",
            partial(sampled, [17, LAST_FAILING], runs),
            "that the runs at n = 17 succeed with probability 2/3",
            partial(sampled, [17], 1500, PROMISED),
        ),
    ]
