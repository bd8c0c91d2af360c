"""Seeded runs of every figure and of the tester have the same queries and result in Coq."""

import inspect
import random
from dataclasses import replace
from fractions import Fraction

import pytest
from gallina import Tape, mixed, point, seq, term

from unateness import reference
from unateness.checks.paper.main_theorem.runs import SMALL
from unateness.reference import (
    ALL_REPAIRS,
    PAPER,
    PRACTICAL,
    PROVED,
    Counted,
    Function,
    Guess,
    InputError,
    QueryLimitError,
    Repair,
    tester,
)
from unateness.reference.figures import (
    case_0,
    case_1_1,
    case_1_2,
    case_2,
    case_3,
    check_persistence,
)

pytestmark = pytest.mark.coq

MOST_QUERIES = 4000
NO_CASE_0 = {case_0.VARIABLES: 1, case_0.EDGES: 1}  # one edge is never a violation
SEARCHES = [case_1_1.SEARCHES, case_1_2.WIDE_SEARCHES, case_1_2.NARROW_SEARCHES]
SEARCHES += [case_2.SEARCHES, case_3.WIDE_SEARCHES, case_3.NARROW_SEARCHES]
PROFILES = {
    "printed": PAPER,
    "practical": PRACTICAL,
    "proved": PROVED,
    "small": SMALL,
    "busy": PRACTICAL.fixing(dict.fromkeys(SEARCHES, 12) | {check_persistence.ROUNDS: 1}),
    "late": PRACTICAL.fixing(NO_CASE_0),
    "low": PRACTICAL.fixing(NO_CASE_0 | {case_2.INFLUENCE: 1, tester.GREATEST_TWO_H: 16}),
    "lower": PRACTICAL.fixing(
        NO_CASE_0 | {case_2.INFLUENCE: 1, tester.GREATEST_TWO_H: 16, tester.LEAST_M: 8}
    ),
    "unspread": replace(PRACTICAL, spread=None).fixing(NO_CASE_0 | {tester.GREATEST_TWO_H: 8}),
}
SUBROUTINE = ["printed", "practical", "small", "small"]
CASE = ["practical", "small", "busy", "busy"]
FIGURES = {
    "binary_search": (60, SUBROUTINE),
    "check_persistence": (60, SUBROUTINE),
    "preprocess": (60, SUBROUTINE),
    "ae_search": (60, SUBROUTINE),
    "get_revealing_edges": (40, SUBROUTINE),
    "check_revealing": (40, SUBROUTINE),
    "find_revealing": (40, SUBROUTINE[1:]),
    "find_hi_inf": (40, SUBROUTINE[1:]),
    "case_0": (30, ["printed"]),
    "case_1_1": (100, CASE[1:]),
    "case_1_2": (40, CASE),
    "case_2": (40, CASE),
    "case_3": (40, CASE),
    "run_attempt": (60, CASE[2:]),
    "find_violation": (80, ["practical", "late", "low", "lower", "unspread", "proved"]),
    "edge_tester": (80, ["proved"]),
    "find_violation_with_confidence": (60, ["proved"]),
}
FOUND = vars(tester) | vars(reference) | {"edge_tester": tester.edge_tester}  # not its module


def arguments(rng, n, spoiled):
    """Something for each parameter that a figure can have."""
    order = rng.sample(range(1, n + 2), rng.randint(1, n + 1))
    inside = [i for i in order if i <= n]
    if spoiled:
        order.append(rng.choice([0, n + 2, order[0]]))
        inside.append(n + 1)
    s, count = rng.randint(1, 2), rng.randint(1, 3)
    share = Fraction(5 if spoiled else rng.randint(1, 3), 4)
    return {
        "x": rng.getrandbits(n),
        "order": order,
        "given": order,
        "inside": inside,
        "parts": [inside[k::count] for k in range(count)],
        "m": rng.randint(1, 3),
        "guess": Guess(s, rng.randint(1, s), s + rng.randint(1, 3), n.bit_length() - 1),
        "repairs": rng.choice([Repair.NONE, ALL_REPAIRS, Repair(rng.getrandbits(5))]),
        **dict.fromkeys(("xi", "alpha", "eps"), share),
        **{name: Fraction(rng.randint(1, 4), 4) for name in ("gamma", "delta")},
        "confidence": Fraction(n + 3 * count, n + 9),
    }


def recorded(name, profiles, seed):
    """A run as an equation, and what kind of run it was. A long one is left out."""
    figure, rng, coins, asked = FOUND[name], random.Random(seed), Tape(seed), []
    profile = rng.choice(profiles)
    n = rng.choice([2, 3, 4] if profile == "printed" and name != "case_0" else [2, 4, 5, 8, 13, 32])
    masks = [rng.sample(range(1, n + 1), rng.randint(1, 2)) for _ in range(rng.randint(1, 4))]
    table = rng.getrandbits(1 << len(masks))

    def evaluate(y):
        asked.append(y)
        parities = (sum(y >> i - 1 & 1 for i in s) % 2 << k for k, s in enumerate(masks))
        return table >> sum(parities) & 1

    values = arguments(rng, n, spoiled=seed % 15 == 14)
    values["given"] = values["inside" if name.startswith("find") else "given"]
    case = ("1.1", "1.2", "2", "3")[seed % 4]
    values["attempt"] = tester.Attempt(case, values["guess"], mirrored=True)
    shown = {key: term(n, value) for key, value in values.items()}
    shown |= {"f": str(n), "x": point(n, values["x"]), "coins": "", "profile": profile}
    f = Counted(Function(n, evaluate), MOST_QUERIES)
    values |= {"f": f, "coins": coins, "profile": PROFILES[profile]}
    parameters = inspect.signature(figure).parameters
    try:
        value = figure(**{key: values[key] for key in parameters})
        optional = value is not None and "None" in str(figure.__annotations__["return"])
        result = f"(Some {term(n, value)})" if optional else term(n, value)
        result, kind = (
            f"Gives {result} {mixed(n, asked)}%uint63",
            bool(value and value != ((frozenset(),) * 2)),
        )
    except InputError:
        result, kind = "Raises", "raises"
    except QueryLimitError:
        return None
    call = " ".join([name, *(shown[key] for key in parameters)])
    tape = f"[| {'; '.join(map(str, coins.tape))} | 0 |]%uint63"
    return (
        f"run {n} (function {seq(map(seq, masks))} {table}) ({call}) {tape} zero zero",
        result,
    ), kind


@pytest.fixture(scope="module")
def differing(coq):
    profiles = {name: coq.translation.profile(profile) for name, profile in PROFILES.items()}
    text = "From Unateness Require Import Prelude Generated.Types.\n"
    text += "".join(f"Definition {name} := {value}.\n" for name, value in profiles.items())
    coq.generated["Tried.v"] = text
    return lambda equations: coq.false_ones(
        "Generated.Tester Generated.Confidence Tried", equations
    )


@pytest.mark.parametrize("name", FIGURES)
def test_the_generated_code_runs_as_the_python_does(differing, name, monkeypatch):
    seeds, profiles = FIGURES[name]
    cases, run_attempt = set(), tester.run_attempt

    def watched(f, eps, attempt, *rest):
        tried.append(attempt.case)
        return run_attempt(f, eps, attempt, *rest)

    monkeypatch.setattr(tester, "run_attempt", watched)
    runs = []
    for seed in range(seeds):
        tried = []
        if run := recorded(name, profiles, seed):
            runs.append(run)
            cases.update(tried)
    assert len(runs) >= seeds // 2
    assert {True, False} <= {kind for _, kind in runs}
    if name == "find_violation":
        assert cases == {"1.1", "1.2", "2", "3"}
    assert [left[:200] for left, _ in differing([equation for equation, _ in runs])] == []


def test_the_profile_proved_runs_as_the_python_does(differing):
    runs = [run for seed in range(40) if (run := recorded("find_violation", ["proved"], seed))]
    assert {True, False} <= {kind for _, kind in runs}
    assert [left[:200] for left, _ in differing([equation for equation, _ in runs])] == []


def test_the_announced_queries_are_pythons(differing):
    equations = []
    for n, eps in ((1, Fraction(1)), (2, Fraction(1)), (5, Fraction(3, 7)), (20, Fraction(1, 4))):
        for confidence in map(Fraction, ("1/10", "2/3", "0.67", "8/9", "0.9", "0.99")):
            call = f"queries_with_confidence {n} {term(n, eps)} {term(n, confidence)}"
            queries = reference.queries_with_confidence(n, eps, confidence=confidence)
            equations.append((call, f"Return {queries}"))
    assert differing(equations) == []


def test_a_run_with_another_result_query_or_draw_differs(differing):
    runs = (recorded("ae_search", ["small"], seed) for seed in range(30))
    left, right = next(equation for equation, found in runs if found is True)
    _, variable, asked = right.replace("(Some ", "").replace(")", "").split()
    twins = [
        (left, f"Gives (Some {int(variable) + 1}) {asked}"),
        (left, f"Gives (Some {variable}) zero"),
        (left.replace(" | 0 |]", "; 0 | 0 |]"), right),
    ]
    assert differing([(left, right), *twins]) == twins
