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
from unateness.reference.definitions.distributions import Uniform
from unateness.reference.figures import check_persistence, find_revealing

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


def test_scores_with_the_distribution_h(with_rounds):
    coq, equations = with_rounds(0), []
    n, i, way = 3, 1, Sign.MONOTONE
    for f in (Table(n, 0xAA), Table(n, 0x66), Table(n, 0xE8)):
        g = oracle(f)
        scores, on = r.Scores(f, Fraction(1), repairs=ALL_REPAIRS), f"{n} {g} 1 ALL_REPAIRS"
        equations.append(equal(n, f"score {on} {i} {way.name}", scores.score(i, way)))
        for edge in r.edges_along(f, i):
            left = f"survives_preprocessed {n} {g} 1 1 {point(n, edge.point)} {i}"
            equations.append(equal(n, left, scores.survives_preprocessed(edge, 1)))
    agree(coq, equations, "survives_preprocessed")


@pytest.fixture
def plain_h(computing, monkeypatch):
    """On both sides H gives {3} if ξ = 1/4 and m = 2, and else ∅. That is cheap, and shows which
    ξ and m are asked for."""

    def distribution_h(f, xi, m):
        kept = frozenset({3} if (xi, m) == (Fraction(1, 4), 2) else ())
        return Uniform(kept, len(kept))

    monkeypatch.setattr("unateness.reference.definitions.scores.distribution_h", distribution_h)
    coq, name = computing(), "Definitions/Distributions.v"
    coq.generated[name] = coq.source(name).replace("distribution_h (", "unused (") + (
        "Definition distribution_h (n : nat) (xi : R) (m : nat) (_ : profile) :=\n"
        "  Return (if close xi (1 / 4) && (m == 2) then [:: 3] else [::]).\n"
    )
    return coq


def juntas(count):
    """Functions that depend on x_1, and on little else, so that many edges are strong."""
    rng = random.Random(2)
    for k in range(count):
        n, rest = 4 + k % 2, rng.choice([0x0A, 0x0A, 0x08, 0x88, 0x80, 0xAA, 0xAA, 0xA8, 0xE8])
        f = Table(n, sum(((x ^ rest >> (x >> 1 & 7)) & 1) << x for x in range(2**n)))
        yield rng, n, f, oracle(f)


def test_strong_edges_and_informative_sets(plain_h):
    equations, i = [], 1
    for rng, n, f, g in juntas(40):
        repairs = rng.choice([Repair.NONE, ALL_REPAIRS])
        scores, on = r.Scores(f, Fraction(1), repairs=repairs), f"{n} {g} 1 {term(n, repairs)}"
        guess = Guess(rng.randint(1, 3), rng.randint(1, 3), rng.randint(4, 7), 0)
        for edge in rng.sample(r.edges_along(f, i), 3):
            level, at = rng.choice(scores.levels), f"{point(n, edge.point)} {i}"
            equations.append(equal(n, f"strong {on} {level} {at}", scores.is_strong(edge, level)))
        given, others = [i, rng.randint(2, n + 1)], rng.sample(range(2, n + 1), 2)
        under = f"{on} {term(n, guess)}"
        for way in Sign:
            fit = r.is_informative_for(scores, guess, others[:1], i, way)
            equations += [
                equal(n, f"score {on} {i} {way.name}", scores.score(i, way)),
                equal(n, f"informative_for {under} {seq(others[:1])} {i} {way.name}", fit),
            ]
        fit = informative.is_informative_in_case_2(scores, guess, others, i)
        equations += [
            equal(n, f"catches {under} {seq(given)} {i}", r.catches(scores, guess, given, i)),
            equal(n, f"informative_in_case_2 {under} {seq(others)} {i}", fit),
        ]
    agree(plain_h, equations, "strong", "informative_for", "catches", "informative_in_case_2")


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
    equations, r_parts = [], 3
    for rng, n, f, g in samples([3, 4], 6):
        order, x = rng.sample(variables(n), n), rng.getrandbits(n)
        parts, on = [*(order[k::r_parts] for k in range(r_parts)), [], []], f"{g} {point(n, x)}"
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


def test_good_points(computing, monkeypatch):
    """Both sides take 2d parts for the printed 100d, whose partitions are too many to list."""
    coq, name, equations = computing(), "Definitions/Revealing.v", []
    coq.generated[name] = coq.source(name).replace("(100 * d)", "(2 * d)")
    monkeypatch.setattr(revealing, "PARTS", counts.Count("few", 2 * find_revealing.DEGREE))
    for rng, n, f, g in samples([3, 4], 3):
        given = rng.sample(variables(n), 3)
        good = r.good_points(f, r.influence_graph(f, given[:2]), 1, given)
        on = f"{n} {g} (influence_graph {g} {seq(given[:2])}) 1 (negb \\o {g}) {g} {seq(given)}"
        equations += [equal(n, f"good_point {on} {point(n, y)}", y in good) for y in range(2**n)]
    agree(coq, equations, "good_point")
