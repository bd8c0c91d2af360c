from statistics import mean

import pytest

from experiments.baselines import adaptive_tester, edge_tester
from experiments.families.band import Band
from experiments.families.simple import Junta
from unateness.reference import Counted, QueryLimitError, Seeded, Table, is_unate, is_violation

both = pytest.mark.parametrize("baseline", [edge_tester, adaptive_tester])


@both
def test_a_violation_is_found_just_if_there_is_one(baseline):
    for f in (Table(3, bits) for bits in range(256)):
        if is_unate(f):
            with pytest.raises(QueryLimitError):
                baseline(Counted(f, 300), Seeded(f.bits))
        else:
            assert is_violation(f, baseline(f, Seeded(f.bits)))


def queries(baseline, f, seed):
    counted = Counted(f)
    baseline(counted, Seeded(seed))
    return counted.queries


@pytest.mark.parametrize("f", [Band(40, 0), Junta(40, 0, Table(2, 0x6))])
def test_the_adaptive_tester_is_within_its_bound(f):
    assert mean(queries(adaptive_tester, f, seed) for seed in range(40)) < 4 * f.n / f.distance
