"""Coq's definitions, written by hand, against reference/definitions on small functions."""

import random
from fractions import Fraction

import pytest
import sympy
from gallina import point, real, seq, term

from unateness import reference as r
from unateness.reference import ALL_REPAIRS, Edge, Guess, Repair, Sign, Table, Violation, counts
from unateness.reference.cube import variables
from unateness.reference.definitions import informative, persistence, revealing
from unateness.reference.figures import check_persistence

pytestmark = pytest.mark.coq

MODULES = " ".join(
    f"Definitions.{name}"
    for name in ("Edges", "Persistence", "Distributions", "StrongEdges", "Cases", "Informative")
)
MODULES += " Definitions.Graphs Definitions.Revealing Generated.Counts Library.Sums"


def samples(sizes, each):
    """Seeded functions, from sparse to balanced, so that persistence is neither rare nor sure."""
    rng = random.Random(1)
    for n in sizes:
        for k in range(each):
            share = (0.5, 0.15, 0.05)[k % 3]
            f = Table(n, sum((rng.random() < share) << x for x in range(2**n)) | 1 << k % 2**n)
            yield rng, n, f, oracle(f)


def oracle(f):
    return f"(function {seq(seq([i]) for i in variables(f.n))} {f.bits})"


def equal(n, left, value):
    if isinstance(value, Fraction):
        return f"close ({left}) {real(value)}", "true"
    return left, term(n, value)


def agree(coq, equations, *both_ways):
    """Each of `both_ways` must come out true on some sample and false on another."""
    for name in both_ways:
        assert {right for left, right in equations if left.startswith(f"{name} ")} == {
            "true",
            "false",
        }
    twin = next((left, "false") for left, right in equations if right == "true")
    assert coq.false_ones(MODULES, [*equations, twin]) == [twin]


def test_edges_influence_and_distance(coq):
    equations = []
    for rng, n, f, g in samples([2, 3, 4, 5], 9):
        i, other = rng.randint(1, n), Table(n, rng.getrandbits(2**n))
        equations += [
            equal(n, f"total_influence {n} {g}", r.total_influence(f)),
            equal(n, f"influence {n} {g} {i}", r.influence(f, i)),
            equal(
                n,
                f"distance {n} {g} {oracle(other)}",
                Fraction((f.bits ^ other.bits).bit_count(), 2**n),
            ),
        ]
        for way in Sign:
            share = Fraction(len(r.edges_along(f, i, way)), 2**n)
            equations.append(
                equal(n, f"edge_share {n} {i} (directed {g} {way.name} ^~ {i})", share)
            )
        ends = ([e.point for e in r.edges_along(f, i, way)] or [0] for way in Sign)
        violation = Violation(i, *map(rng.choice, ends))
        equations.append(
            equal(n, f"is_violation {n} {g} {term(n, violation)}", r.is_violation(f, violation))
        )
        order = rng.sample(range(1, n + 2), rng.randint(1, n))
        equations.append(
            equal(n, f"sub_ordering {n} {seq(order)} {i}", r.sub_ordering(n, order, i))
        )
        equations.append(equal(n, f"sub_set {n} {seq(order)} {i}", r.sub(n, order, i)))
    agree(coq, equations, "is_violation")


def test_persistence(coq):
    equations = []
    for rng, n, f, g in samples([2, 3, 4, 5, 6], 12):
        given = rng.sample(range(1, n + 2), rng.randint(0, n + 1))
        i, on = rng.randint(1, n), f"{n} {g} {seq(given)}"
        for x in rng.sample(range(2**n), 3):
            at = f"{on} {point(n, x)}"
            equations += [
                equal(n, f"persistent {at}", r.is_persistent(f, x, given)),
                equal(n, f"persistent_edge {at} {i}", r.is_persistent_edge(f, Edge(x, i), given)),
                equal(n, f"findable {at} {i}", persistence.is_findable(f, x, given, i)),
            ]
        equations.append(equal(n, f"unsettled {on}", 1 - persistence.persistent_share(f, given)))
    agree(coq, equations, "persistent", "persistent_edge", "findable")


@pytest.fixture
def with_rounds(computing, monkeypatch):
    """Listing every run of Preprocess needs far fewer rounds than the print has, on both sides."""

    def coq(rounds):
        monkeypatch.setitem(vars(check_persistence.ROUNDS), "printed", sympy.Integer(rounds))
        counts._evaluate.cache_clear()
        return computing()

    yield coq
    counts._evaluate.cache_clear()


def test_the_distributions(with_rounds):
    coq, equations, xi = with_rounds(1), [], Fraction(1, 2)
    for rng, n, f, g in samples([3], 3):
        i, m = rng.randint(1, n), rng.randint(1, 2)
        laws = {
            f"distribution_d {n} {real(xi)} {m} (paper 1)": r.distribution_d(f, xi, m),
            f"distribution_h {n} {real(xi)} {m} (paper 1)": r.distribution_h(f, xi, m),
            f"distribution_d_at {n} {real(xi)} {m} {i} (paper 1)": r.distribution_d(f, xi, m, i),
            f"distribution_h_at {n} {real(xi)} {m} {i} (paper 1)": r.distribution_h(f, xi, m, i),
            f"distribution_p {n} {i} {m}": r.distribution_p(n, i, m),
        }
        equations += [
            equal(n, f"chance {g} ({program}) (pred1 {term(n, kept)})", chance)
            for program, distribution in laws.items()
            for kept, chance in distribution.law().items()
        ]
    agree(coq, equations)


def test_strong_edges_scores_and_informative_sets(with_rounds):
    coq, equations, eps = with_rounds(0), [], Fraction(1)
    dictators = [
        (random.Random(i), 4, f, oracle(f))
        for i, f in enumerate([Table(4, 0xAAAA), Table(4, 0x6666)])
    ]
    for rng, n, f, g in [*samples([2, 3], 6), *samples([4], 2), *dictators]:
        i = max(variables(n), key=lambda i: r.influence(f, i))
        guess = Guess(rng.randint(1, 2), 1, rng.randint(4, 6), 0)
        for repairs in (Repair.NONE, ALL_REPAIRS):
            scores, on = r.Scores(f, eps, repairs=repairs), f"{n} {g} 1 {term(n, repairs)}"
            for edge in r.edges_along(f, i)[:2]:
                at, level = f"{point(n, edge.point)} {i}", rng.choice(scores.levels)
                equations += [
                    equal(
                        n,
                        f"survives_uniform {n} {g} {term(n, repairs)} {level} {at}",
                        scores.survives_uniform(edge, level),
                    ),
                    equal(
                        n,
                        f"survives_preprocessed {n} {g} 1 {level} {at}",
                        scores.survives_preprocessed(edge, level),
                    ),
                ]
            if n == 4:  # the rest would take minutes
                continue
            given = rng.sample(range(1, n + 2), rng.randint(1, 2))
            on_set = f"{on} {term(n, guess)} {seq(given)} {i}"
            for way in Sign:
                equations += [
                    equal(n, f"score {on} {i} {way.name}", scores.score(i, way)),
                    equal(
                        n,
                        f"informative_for {on_set} {way.name}",
                        r.is_informative_for(scores, guess, given, i, way),
                    ),
                ]
            equations.append(equal(n, f"catches {on_set}", r.catches(scores, guess, given, i)))
            others = [j for j in variables(n) if j != i]
            equations.append(
                equal(
                    n,
                    f"informative_in_case_2 {on} {term(n, guess)} {seq(others)} {i}",
                    informative.is_informative_in_case_2(scores, guess, others, i),
                )
            )
    names = (
        "survives_uniform",
        "survives_preprocessed",
        "informative_for",
        "catches",
        "informative_in_case_2",
    )
    agree(coq, equations, *names)


def test_graphs(coq):
    equations = []
    for rng, n, f, g in samples([3, 4], 6):
        hidden = rng.sample(variables(n), 2)
        graphs = {
            f"anti_monotone_graph {g}": r.anti_monotone_graph(f),
            f"influence_graph {g} {seq(hidden)}": r.influence_graph(f, hidden),
        }
        for name, graph in graphs.items():
            kept = [x for x in range(2**n) if rng.random() < 0.8]
            induced, inside = graph.induced(kept, kept), oracle(Table(n, sum(1 << x for x in kept)))
            equations += [
                equal(n, f"directions {n} ({name}) {inside} {point(n, x)}", induced.directions(x))
                for x in kept
            ]
    assert any(right != "[::]" for _, right in equations)
    assert coq.false_ones(MODULES, equations) == []


def test_revealing_points(coq):
    """A good point needs 10 variables in 100 parts, which is too many partitions to list."""
    equations, r_parts = [], 3
    for rng, n, f, g in samples([3, 4], 6):
        order, x = rng.sample(variables(n), n), rng.getrandbits(n)
        parts, on = [order[k::r_parts] for k in range(r_parts)], f"{g} {point(n, x)}"
        gamma, delta = Fraction(rng.randint(1, 2), 3), Fraction(rng.randint(1, 2), 4)
        shares = f"{real(gamma)} {real(delta)}"
        chance = revealing.revealing_chance(f, x, order, r_parts, gamma, delta)
        equations += [
            equal(n, f"reveal {on} {term(n, parts)} {real(delta)}", r.reveal(f, x, parts, delta)),
            equal(
                n,
                f"is_revealing {on} {term(n, parts)} {shares}",
                r.is_revealing(f, x, parts, gamma, delta),
            ),
            equal(n, f"revealing_chance {on} {seq(order)} {r_parts} {shares}", chance),
        ]
    agree(coq, equations, "is_revealing")
