"""Lemma 2.3, Corollary 2.4 and Claims A.2 and A.3, judged on the sweeps of `findable`."""

from collections.abc import Callable, Iterable
from fractions import Fraction
from functools import cache, partial

from ....reference.counts import evaluate
from ....reference.definitions.persistence import is_findable
from ....reference.oracles import Table
from ....reference.rounding import Expr, at_least
from ....reference.running.laws import ae_search_law
from ...check import Check, Tally
from ...sweep.census import Census, Seen, rows_of
from ...sweep.inputs import swept
from ...sweep.sweeps import Censuses, Found
from ...sweep.ties import tie_checks, tie_ids
from ...witnesses.ae_search import PROMISED, LowSuccess, SeveralFindable
from ...witnesses.witness import Witness
from .. import bounds, relabelling
from .findable import OUTCOMES, UNIQUENESS, Outcome, edges, inputs


def _outcomes(census: Census) -> dict[Outcome, Seen]:
    return {Outcome.read(key): seen for key, seen in rows_of(census, "edge").items()}


def _confirmed(candidates: Iterable[Witness], f: Table) -> Witness:
    """A census keeps the function alone. The reference finds the rest of the input."""
    for witness in candidates:
        if witness.replay().confirmed:
            return witness
    raise AssertionError(f"the reference does not confirm the counterexample {f}")


def _low_success(f: Table, chance: Fraction) -> Witness:
    findable = ((s, x, i) for s, x, i in edges(f.n) if is_findable(f, x, s, i))
    exact = ((s, x, i) for s, x, i in findable if ae_search_law(f, x, s).get(i, 0) == chance)
    return _confirmed((LowSuccess(f, x, frozenset(s), i, chance) for s, x, i in exact), f)


def success(found: Found, largest_set: int = 6) -> Tally:
    """Lemma 2.3 as printed, with its worst case as the witness."""
    tally = Tally()
    for n, census in found:
        among = {o: seen for o, seen in _outcomes(census).items() if o.size <= largest_set}
        worst = min(among, key=lambda o: o.success)
        real = min(o.success for o in among if not o.placeholder)
        below = sum(seen.instances for o, seen in among.items() if o.success < PROMISED)
        instances, f = sum(seen.instances for seen in among.values()), Table(n, among[worst].least)
        tally.add(instances, below, str(f))
        if below:
            tally.witnesses.append(_low_success(f, worst.success))
        tally.measured[f"worst success at n = {n}"] = (
            f"{worst.success} ≈ {float(worst.success):.4f}; without the placeholder "
            f"{float(real):.4f}; below 2/3 on {below:,} of {instances:,} inputs"
        )
    return tally


def within(measure: Callable[[Outcome], Fraction], bound: Expr, found: Found) -> Tally:
    tally, telling = Tally(), 0
    for n, census in found:
        limit = cache(lambda size, n=n: evaluate(bound, n=n, size=size))
        outcomes = _outcomes(census)
        for o, seen in outcomes.items():
            case = f"{Table(n, seen.least)}, |S| = {o.size}"
            tally.record(at_least(limit(o.size), measure(o)), case, seen.instances)
            telling += seen.instances * (not at_least(limit(o.size), 1))
        greatest = max(map(measure, outcomes))
        tally.measured[f"greatest probability at n = {n}"] = f"{float(greatest):.4f}"
    tally.measured["instances whose bound is below 1"] = f"{telling:,}"
    return tally


def variable_lost(found: Found, bound: Expr = bounds.VARIABLE_LOST) -> Tally:
    return within(lambda o: o.lost, bound, found)


def other_kept(found: Found, bound: Expr = bounds.OTHER_KEPT) -> Tally:
    return within(lambda o: o.other_kept, bound, found)


def uniqueness(found: Found) -> Tally:
    """Corollary 2.4 as printed, on the inputs that have at least one such edge."""
    tally = Tally()
    for n, census in found:
        rows = rows_of(census, "point")
        failing = [seen for (_, k), seen in rows.items() if k != 1]
        for (_, k), seen in rows.items():
            tally.record(k == 1, str(Table(n, seen.least)), seen.instances)
        if failing:
            f = Table(n, failing[0].least)
            candidates = (SeveralFindable(f, x, frozenset(given)) for given, x in inputs(n))
            tally.witnesses.append(_confirmed(candidates, f))
        most, real = (max(k for used, k in rows if used in uses) for uses in ((0, 1), (0,)))
        tally.measured[f"most such edges at n = {n}"] = f"{most}; without the placeholder {real}"
    return tally


def refuted(claim: Callable[[Found], Tally], found: Found) -> Tally:
    """That the claim has a counterexample at each n."""
    tally = Tally()
    for n, census in found:
        printed = claim([(n, census)])
        tally.record(bool(printed.witnesses), f"n = {n}")
        tally.witnesses += printed.witnesses
        tally.measured |= printed.measured
    return tally


def checks(deep: bool) -> list[Check]:
    arities = swept(deep)
    whole, outcomes = (
        f"every function, point, set and i, n ≤ {arities[-1]}",
        Censuses(OUTCOMES, arities),
    )
    law = ("ae-search-law", "persistence-symmetry", *tie_ids("success"))
    counted = ("persistence-symmetry", *tie_ids("findable"))
    return [
        Check(
            "worst-success",
            "The exact worst case of AE-Search under the hypothesis is below 2/3",
            whole,
            partial(refuted, success, outcomes),
            "that a set of one variable already fails",
            partial(refuted, partial(success, largest_set=1), Censuses(OUTCOMES, [2])),
            law,
        ),
        Check(
            "variable-lost",
            "The exact probability that i is not in C is within the bound",
            whole,
            partial(variable_lost, outcomes),
            "half the bound",
            partial(variable_lost, Censuses(OUTCOMES, [3]), bounds.VARIABLE_LOST / 2),
            law,
        ),
        Check(
            "other-kept",
            "The exact probability that C has another variable is within the bound",
            whole,
            partial(other_kept, outcomes),
            "a fifth of the bound",
            partial(other_kept, Censuses(OUTCOMES, [2]), bounds.OTHER_KEPT / 5),
            law,
        ),
        *tie_checks("success", "the laws of C on findable edges", OUTCOMES, deep),
        Check(
            "worst-uniqueness",
            "Some point has more than one persistent bichromatic edge",
            "every function, point and set, n = 2 and 3",
            partial(refuted, uniqueness, Censuses(UNIQUENESS, [2, 3])),
            "that n = 4 has such a point too",
            partial(refuted, uniqueness, Censuses(UNIQUENESS, [4])),
            counted,
        ),
        Check(
            "uniqueness",
            "No point has more than one persistent bichromatic edge",
            "every function, point and set, n = 4" + " and 5" * deep,
            partial(uniqueness, Censuses(UNIQUENESS, arities[2:])),
            "the same at n = 3",
            partial(uniqueness, Censuses(UNIQUENESS, [3])),
            counted,
        ),
        *tie_checks("findable", "the numbers of findable edges at a point", UNIQUENESS, deep),
        Check(
            "persistence-symmetry",
            "Persistent bichromatic edges go along with renaming and flipping variables",
            whole,
            partial(relabelling.hypothesis, arities),
            "relabelling the point and the set, but not the function",
            partial(relabelling.hypothesis, [2], move_function=False),
        ),
    ]
