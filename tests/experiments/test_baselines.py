import pytest

from experiments.baselines import edge_tester
from unateness.reference import Counted, QueryLimitError, Seeded, Table, is_unate, is_violation


def test_a_violation_is_found_just_if_there_is_one():
    for f in (Table(3, bits) for bits in range(256)):
        if is_unate(f):
            with pytest.raises(QueryLimitError):
                edge_tester(Counted(f, 300), Seeded(f.bits))
        else:
            assert is_violation(f, edge_tester(f, Seeded(f.bits)))
