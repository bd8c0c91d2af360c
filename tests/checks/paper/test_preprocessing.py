from collections import Counter

import pytest

from unateness.checks.paper.preprocessing import one_round
from unateness.checks.paper.preprocessing.one_round import XI, searches, ways_of_a_round
from unateness.checks.sweep.inputs import all_orderings
from unateness.reference.figures.binary_search import binary_search
from unateness.reference.figures.check_persistence import check_persistence
from unateness.reference.oracles import Counted
from unateness.reference.running.branches import branches
from unateness.reference.running.laws import ONE_ROUND, Enumerated
from unateness.reference.running.unknown import Unknown


def plain_branches(n, order):
    def once(choose):
        unknown, coins = Unknown(n, choose), Enumerated(choose)
        f = Counted(unknown)
        result = check_persistence(f, order, XI, coins, profile=ONE_ROUND)
        return tuple(unknown.answers.items()), result, f.queries, coins.odds

    return Counter(branches(once))


@pytest.mark.parametrize("n", [2, 3, pytest.param(4, marks=pytest.mark.long)])
def test_the_branches_are_those_of_the_whole_figure(n):
    for order in all_orderings(n + 1):
        joined = Counter(
            (run.answers, way.result, run.queries, way.odds)
            for way in ways_of_a_round(n, order).elements()
            for run in searches(n, way.searched)[way.found].elements()
        )
        assert joined == plain_branches(n, order)


SLIPS = {
    "tests the point": lambda f, x: (f, x if x else 0),
    "compares the point": lambda f, x: (f, 1 if x == 0 else x),
    "moves the point": lambda f, x: (f, x ^ 1),
    "ignores the point": lambda f, x: (f, 0),
    "asks f itself": lambda f, x: (f, x if f(0) else 0),
}


def slipping(f, order, xi, coins, *, profile, slip=lambda f, x: (f, x)):
    edge = binary_search(*slip(f, coins.point(f.n)), order)
    return edge and edge.variable


@pytest.mark.parametrize("slip", SLIPS)
def test_a_figure_that_does_more_than_hand_on_f_and_its_point_is_refused(monkeypatch, slip):
    monkeypatch.setattr(one_round, "check_persistence", slipping)
    assert ways_of_a_round.__wrapped__(2, (1, 2))
    monkeypatch.setitem(slipping.__kwdefaults__, "slip", SLIPS[slip])
    with pytest.raises((TypeError, AssertionError)):
        ways_of_a_round.__wrapped__(2, (1, 2))
