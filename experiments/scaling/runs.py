"""One run of one method on one function: its queries, and whether it found a violation."""

import math
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from unateness.reference import tester
from unateness.reference.coins import Coins, Seeded
from unateness.reference.edge_tester import turns_needed
from unateness.reference.edges import Violation, is_violation
from unateness.reference.oracles import Counted, Oracle
from unateness.reference.practical import PRACTICAL
from unateness.reference.proved import PROVED
from unateness.reference.repairs import ALL_REPAIRS

from ..baselines import edge_tester
from ..families.family import Family
from ..families.selector import Selector
from . import edges as thinned
from .model import Model, Procedure

WHOLE, LINEAR, EDGE = "Whole tester", "Proved 4n/ε", "Edge tester"
METHODS = [WHOLE, "Case 0", "Case 1.1", "Case 1.2", "Case 2", "Case 3", LINEAR, EDGE]


class Run(NamedTuple):
    least: int  # its queries are between these two, which are equal unless a search was skipped
    most: int
    found: bool  # if not, the run is censored: a violation would have taken more queries


@dataclass(frozen=True)
class _Linear:
    """The rival: what the profile `proved` runs at these sizes."""

    eps: Fraction

    def __call__(self, f: Oracle, coins: Coins) -> Violation | None:
        return tester.find_violation(f, self.eps, coins, profile=PROVED)


def _alone(case: str, f: Oracle, eps: Fraction, coins: Coins) -> Violation | None:
    """The tester with the other cases left out. Case 1.2 borrows the guesses of Case 1.1."""
    if case == "0":
        found: Violation | None = vars(tester)["case_0"](f, coins, profile=PRACTICAL)
        return found
    for pass_eps in tester.passes(eps, PRACTICAL):
        for attempt in tester.attempts(f.n, pass_eps, PRACTICAL, ALL_REPAIRS):
            if attempt.case[0] == case[0]:
                mine = attempt._replace(case=case)
                if found := tester.run_attempt(f, pass_eps, mine, coins, PRACTICAL, ALL_REPAIRS):
                    return found
    return None


def procedure(method: str, f: Family) -> Procedure:
    """The tester's ε is the proved distance, rounded down to 1/k."""
    if method == EDGE:
        return edge_tester
    eps = Fraction(1, math.ceil(1 / f.distance))
    if method == LINEAR:
        return _Linear(eps)
    if method == WHOLE:
        return lambda g, coins: tester.find_violation(g, eps, coins, profile=PRACTICAL)
    return lambda g, coins: _alone(method.removeprefix("Case "), g, eps, coins)


def _is_found(f: Oracle, violation: Violation | None, seed: int) -> bool:
    if violation and not is_violation(f, violation):
        raise RuntimeError(f"a false violation, with seed {seed}")
    return violation is not None


def plain(run: Procedure, f: Oracle, seed: int) -> Run:
    """Every query is made."""
    counted = Counted(f)
    found = _is_found(f, run(counted, Seeded(seed)), seed)
    return Run(counted.queries, counted.queries, found)


def modelled(run: Procedure, f: Selector, seed: int) -> Run:
    """With the stand-ins."""
    if isinstance(run, _Linear):
        turns = turns_needed(f.n, run.eps)
        queries, found = thinned.linear_tester(f, turns, np.random.default_rng(seed))
        return Run(queries, queries, found)
    if run is edge_tester:
        queries = thinned.edge_tester(f, np.random.default_rng(seed))
        return Run(queries, queries, True)
    model = Model(f, seed)
    found = _is_found(f, model.run(run), seed)
    return Run(model.least, model.most, found)
