"""Section 4: its verdicts, its witnesses, and the families they come from."""

from fractions import Fraction

import numpy as np
import pytest

from unateness.audit.swept import statement_answer
from unateness.checks.check import Tally
from unateness.checks.paper.scores import plain, sweeps
from unateness.checks.paper.scores.ties import kernel_agrees
from unateness.checks.sweep.batch import Functions
from unateness.checks.sweep.census import Seen
from unateness.checks.sweep.engine import ALONE, Options
from unateness.checks.sweep.sweeps import census_of
from unateness.checks.sweep.ties import agree, invariant, samples
from unateness.checks.witnesses.scores import (
    NoBucket,
    NoEdgeSurvives,
    ZeroAntiMonotoneSum,
    ZeroScoreSum,
    anti_majority,
    block_count,
    even_blocks,
    two_majorities,
)
from unateness.checks.witnesses.stored import from_json, to_json
from unateness.reference.cube import Edge, flip
from unateness.reference.definitions.persistence import is_persistent_edge
from unateness.reference.definitions.scores import Scores
from unateness.reference.edges import Sign, is_bichromatic
from unateness.reference.errors import InputError
from unateness.reference.oracles import Table
from unateness.reference.repairs import Repair

QUARTER = Fraction(1, 4)
MIXED = Table(5, 0xE6666666)


def measured(audit, id, check):
    (evidence,) = (e for e in audit.results[id].evidence if e.id == check)
    return evidence.measured["n = 4"]


def test_the_constants_at_four_variables(audit):
    assert measured(audit, "4.3", "score-sum").startswith("at least 64/25·ε²")
    assert "0 for 59,722 of the 63,366" in measured(audit, "4.3", "score-sum")
    assert "0 for 26,604 of the 65,368" in measured(audit, "4.4", "anti-monotone-sum")
    assert measured(audit, "4.6", "good-graphs").startswith("σ²d ≥ 9/16·ε²")
    assert measured(audit, "4.9", "bucket").startswith("at least 8/9·ε²")


@pytest.mark.parametrize("over", ["all", "classes"])
@pytest.mark.parametrize(
    ("id", "failures", "instances"),
    [("4.3", 59_722, 63_366), ("4.4", 26_604, 65_368), ("4.9", 59_722, 63_366)],
)
def test_a_sweep_judges_the_printed_statement(id, failures, instances, over):
    found = statement_answer(id, 4, over, ALONE)
    assert not found.holds
    assert (found.data["failures"], found.data["instances"]) == (failures, instances)
    (witness,) = map(from_json, found.data["witnesses"])
    assert witness.statement == id
    assert witness.replay().confirmed


@pytest.mark.parametrize("id", ["4.3", "4.4", "4.9"])
def test_at_two_variables_every_edge_is_strong_as_printed(id):
    found = statement_answer(id, 2, None, ALONE)
    assert found.holds
    assert not found.data["witnesses"]


@pytest.mark.long
@pytest.mark.parametrize(
    ("id", "failures", "instances", "ratio"),
    [
        ("4.3", 4_078_172_656, 2**32 - 230_540, "32/25"),
        ("4.4", 1_922_174_902, 2**32 - 7_581, "11/16"),
        ("4.9", 4_078_172_656, 2**32 - 230_540, "16/49"),
    ],
)
def test_the_constants_at_five_variables(id, failures, instances, ratio):
    data = statement_answer(id, 5, None, ALONE).data
    assert (data["failures"], data["instances"]) == (failures, instances)
    assert data["measured"]["repaired, at n = 5"].startswith(f"at least {ratio}·ε²")


@pytest.mark.parametrize("sweep", sweeps.SWEEPS.values(), ids=lambda sweep: sweep.name)
def test_the_kernels_agree_with_the_plain_code_at_five_variables(sweep):
    tally = agree(sweep, Functions(5, samples(5, 200, seed=1)), Tally())
    assert (tally.instances, tally.failures) == (200, 0)


def test_the_kernel_finds_both_levels_of_the_whole_definition():
    tally = kernel_agrees([MIXED])
    assert not tally.failures
    assert "(1, 1)" in tally.measured["types that occur"]
    assert "2)" in tally.measured["types that occur"]


def test_flipping_a_variable_can_change_the_best_bucket():
    f, flipped = Table(5, 0x12AAA), Table(5, 0x21555)
    assert all(f(x) == flipped(x ^ 1) for x in range(32))
    best = [plain.best_bucket(plain.standings(g, Repair.SET_SIZE)) for g in (f, flipped)]
    assert best == [Fraction(1, 256), Fraction(1, 128)]


@pytest.mark.parametrize("claim", [sweeps.ANTI_MONOTONE_SUM, sweeps.BUCKET])
def test_one_function_does_not_stand_for_its_class(claim):
    f = Functions(5, np.array([0x12AAA], np.uint32))
    assert invariant(sweeps.SWEEPS[claim].kernel, f, Tally()).failures


def test_a_sweep_over_shifts_gives_the_same_on_workers_and_from_a_checkpoint(tmp_path):
    sweep, options = sweeps.SWEEPS[sweeps.BUCKET], Options(2, tmp_path / "saved.json")
    alone = sweep.census(4, "classes", ALONE)
    assert sweep.census(4, "classes", options) == alone
    assert sweep.census(4, "classes", options) == alone


@pytest.mark.parametrize("key", [("printed", 4, 0), ("repaired", 4, 1)])
def test_a_census_that_the_reference_does_not_confirm_is_refused(key):
    census = census_of(sweeps.SWEEPS[sweeps.SCORE_SUM], 3) | {key: Seen(1, 0x96)}
    with pytest.raises(AssertionError, match="the reference does not"):
        sweeps.printed(sweeps.SCORE_SUM, [(3, census)])


def test_the_repair_gives_the_counterexample_a_score():
    f = anti_majority(5)
    printed, repaired = (
        Scores(f, Fraction(1, 2), repairs=r) for r in (Repair.NONE, Repair.SET_SIZE)
    )
    assert printed.score(1, Sign.ANTI_MONOTONE) == 0
    assert repaired.score(1, Sign.ANTI_MONOTONE) == Fraction(6, 32) / 4


def test_scores_reach_the_least_distance_of_four_variables():
    scores = Scores(Table(4, 0x8001), Fraction(1, 16), repairs=Repair.SET_SIZE)
    assert scores.score(1, Sign.ANTI_MONOTONE) == Fraction(1, 32)


def test_two_majorities_persist_only_under_the_other_half():
    f, edge = two_majorities(102), Edge(flip(102, 0, range(2, 27)), 1)
    assert is_bichromatic(f, edge)
    assert is_persistent_edge(f, edge, [60, 61, 62])
    assert not any(is_persistent_edge(f, edge, [j, 60, 61, 62]) for j in (2, 40))


@pytest.mark.parametrize(("n", "blocks"), [(35, 1), (36, 2), (143, 2), (144, 3)])
def test_block_parity_does_not_persist(n, blocks):
    f, edge = even_blocks(n), Edge(0, 1)
    assert block_count(n) == blocks
    assert is_bichromatic(f, edge)
    assert not any(is_persistent_edge(f, edge, range(2, 2 + size)) for size in range(1, 7))


@pytest.mark.parametrize("kind", [ZeroScoreSum, ZeroAntiMonotoneSum, NoEdgeSurvives, NoBucket])
def test_a_witness_replays_from_json(kind):
    witness = kind(Table.of(two_majorities(6)), QUARTER)
    assert from_json(to_json(witness)) == witness
    assert witness.replay().confirmed


@pytest.mark.parametrize(
    ("witness", "reason"),
    [
        (ZeroScoreSum(Table(3, 0x96), Fraction(3, 8)), "hypotheses do not hold"),
        (ZeroScoreSum(Table(3, 0x17), QUARTER), "distance 0 from unate"),
        (ZeroAntiMonotoneSum(Table(3, 0xE8), QUARTER), "distance 0 from monotone"),
        (ZeroAntiMonotoneSum(Table(3, 0x55), QUARTER), "edges along [1] meet Condition 2"),
        (NoBucket(Table(4, 0x6666), QUARTER), "edges along [1, 2] meet Condition 2"),
    ],
)
def test_a_false_witness_is_not_confirmed(witness, reason):
    confirmed, seen = witness.replay()
    assert not confirmed
    assert reason in seen


@pytest.mark.parametrize(
    "change", [{"eps": "0"}, {"eps": "1/9"}, {"eps": "2"}, {"n": 8, "f": "96" * 32}, {"eps": 1}]
)
def test_a_malformed_witness_is_refused(change):
    with pytest.raises(InputError):
        from_json(to_json(ZeroScoreSum(Table(3, 0x96), QUARTER)) | change)
