"""Section 7: its verdicts and witnesses, and that wrong edits to its figures are noticed."""

import inspect
import textwrap
from dataclasses import replace
from fractions import Fraction

import pytest

from unateness.audit.evidence import gather
from unateness.audit.sources import sources
from unateness.checks.witnesses.high_influence import FalseAccept, IndexNotFound, NoRound
from unateness.checks.witnesses.stored import from_json, to_json
from unateness.reference.definitions import graphs, revealing
from unateness.reference.errors import InputError
from unateness.reference.figures.check_revealing import check_revealing
from unateness.reference.figures.get_revealing_edges import get_revealing_edges
from unateness.reference.oracles import Table

ONE, TWO, BOTH = frozenset({1}), frozenset({2}), frozenset({1, 2})
INDEX = IndexNotFound(Table(2, 0xC), 0, (TWO,), Fraction(1, 2))
ACCEPT = FalseAccept(Table(2, 0x8), 0, (BOTH,), Fraction(1, 16), Fraction(1))
ROUND = NoRound(Table(2, 0xA), ONE, 1, Fraction(1))


def test_the_constants_that_occur_in_lemma_7_4(audit):
    (evidence,) = (e for e in audit.results["7.4"].evidence if e.id == "dense-subgraphs")
    measured = evidence.measured["least σd·log n/(αm) at n = 4"]
    assert measured.startswith("0.500 for the best graph, 0.333 for the procedure's")


@pytest.mark.parametrize("witness", [INDEX, ACCEPT, ROUND])
def test_a_witness_is_confirmed_after_saving(witness):
    assert from_json(to_json(witness)).replay().confirmed


@pytest.mark.parametrize(
    "witness",
    [
        replace(INDEX, parts=(ONE, TWO)),
        replace(INDEX, delta=Fraction(1)),
        replace(ACCEPT, gamma=Fraction(1)),
        replace(ACCEPT, x=3),
        replace(ROUND, given=BOTH),
        replace(ROUND, given=TWO),
        replace(ROUND, m=2),
    ],
)
def test_a_false_witness_is_not_confirmed(witness):
    assert not witness.replay().confirmed


@pytest.mark.parametrize(
    ("witness", "change"),
    [
        (INDEX, {"parts": ()}),
        (INDEX, {"parts": (TWO, BOTH)}),
        (INDEX, {"parts": (frozenset({3}),)}),
        (INDEX, {"delta": Fraction(0)}),
        (INDEX, {"f": Table(9, 0)}),
        (ACCEPT, {"gamma": Fraction(2)}),
        (ACCEPT, {"gamma": Fraction(1, 10**3000)}),
        (ACCEPT, {"gamma": Fraction(1, 1000), "delta": Fraction(1, 1000)}),
        (ROUND, {"m": 0}),
        (ROUND, {"alpha": Fraction(1, 10**3000)}),
    ],
)
def test_a_malformed_witness_is_refused(witness, change):
    with pytest.raises(InputError):
        replace(witness, **change)


EDITS = [
    (get_revealing_edges, "for part in parts", "for part in parts[:1]", "get-revealing-law"),
    (get_revealing_edges, "q.append(edge.variable)", "q.extend(order)", "get-revealing-law"),
    (get_revealing_edges, "delta=delta", "delta=1", "get-revealing-law"),
    (check_revealing, "c >= threshold", "c > threshold", "check-revealing-law"),
    (check_revealing, "b >= threshold", "b >= 1", "check-revealing-law"),
    (check_revealing, "gamma=gamma", "gamma=delta", "check-revealing-law"),
    (revealing.change_chance, "!= f(x)", "== f(x)", "high-influence-kernels"),
    (graphs.influence_graph, "(f, 0,", "(f, 1,", "graph-definitions"),
    (graphs.Graph.induced, "x in u and y in v", "x in u", "graph-definitions"),
    (graphs.Graph._is_good, "d <= self", "d < self", "graph-definitions"),
]


@pytest.mark.parametrize(("function", "right", "wrong", "check"), EDITS)
def test_a_wrong_edit_fails_its_tie(monkeypatch, function, right, wrong, check):
    source, scope = textwrap.dedent(inspect.getsource(function)), dict(function.__globals__)
    assert right in source
    exec(source.replace(right, wrong), scope)
    monkeypatch.setattr(function, "__code__", scope[function.__name__].__code__)
    assert not gather(sources(False)[check]).passed
