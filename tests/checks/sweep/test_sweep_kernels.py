"""Each kernel against the plain reference, the classes, and their cache."""

import json
from collections import Counter
from dataclasses import replace
from fractions import Fraction
from itertools import permutations
from math import factorial

import numpy as np
import pytest

from unateness.checks.check import Tally
from unateness.checks.paper import relabelling
from unateness.checks.paper.high_influence import peeling, subgraphs
from unateness.checks.paper.preliminaries import ae_search, binary_search, findable
from unateness.checks.paper.preprocessing import search_distance
from unateness.checks.sweep import class_cache, ties, words
from unateness.checks.sweep.batch import Functions
from unateness.checks.sweep.census import COVERED, Row, Seen, rows_of, take
from unateness.checks.sweep.class_cache import class_list
from unateness.checks.sweep.classes import _swaps, compute_classes, scrambled
from unateness.checks.sweep.engine import ALONE, Options
from unateness.checks.sweep.small import every
from unateness.checks.sweep.sweeps import DISTANCE, UNATE, Censuses, PlainFunctions, census_of
from unateness.checks.sweep.symmetry import class_counts, images, orbits
from unateness.checks.sweep.unate import monotone_tables, unate_tables
from unateness.reference import Table, polarity
from unateness.reference.figures.binary_search import binary_search as figure

BY_CLASS = [DISTANCE, findable.OUTCOMES, findable.UNIQUENESS, search_distance.GAPS, peeling.PEELING]
HISTOGRAM = [
    *(230_540, 4_144_640, 34_137_664, 167_154_240, 527_748_336, 1_082_137_368),
    *(1_362_836_680, 901_607_000, 210_113_048, 4_853_208, 4_572),
]


def named(sweep):
    return sweep.name


def five(size):
    return Functions(5, ties.samples(5, size))


@pytest.mark.parametrize("n", range(6))
def test_edges_and_unateness_agree_with_the_reference(n):
    f = every(n) if n < 5 else five(1000)
    signs = {(0, 0): ".", (1, 0): "+", (0, 1): "-", (1, 1): "b"}
    along = [zip(f.rising(i) > 0, f.falling(i) > 0, strict=True) for i in range(1, n + 1)]
    for bits, unate, *found in zip(f.tables.tolist(), f.is_unate(), *along, strict=True):
        plain = polarity(Table(n, bits))
        assert ("".join(map(signs.get, found)), unate) == (plain, "b" not in plain)


@pytest.mark.parametrize("n", [0, 1, 2, 3, 5, pytest.param(4, marks=pytest.mark.long)])
def test_counts_and_distances_agree_with_the_reference(n):
    f = every(n) if n < 5 else five(300)
    plain = PlainFunctions(n, f.tables)
    assert np.array_equal(f.flips_to_monotone(), plain.flips_to_monotone())
    assert np.array_equal(f.flips_to_unate(), plain.flips_to_unate())
    for i in range(1, n + 1):
        assert np.array_equal(f.rising(i), plain.rising(i))
        assert np.array_equal(f.falling(i), plain.falling(i))


@pytest.mark.parametrize("sweep", [findable.OUTCOMES, findable.UNIQUENESS], ids=named)
def test_the_samples_meet_the_hypothesis_at_every_size_of_set(sweep):
    f = five(200)
    keys = take(sweep.kernel(f), f).keys() - {COVERED}
    assert {key[1] for key in keys} == ({*range(1, 7)} if sweep is findable.OUTCOMES else {0, 1})


@pytest.mark.parametrize(
    "sweep",
    [
        *(findable.OUTCOMES, findable.UNIQUENESS, peeling.PEELING),
        pytest.param(search_distance.GAPS, marks=pytest.mark.long),
    ],
    ids=named,
)
def test_a_statement_s_kernel_at_five_variables(sweep):
    """The audit has n ≤ 4, and under --deep many more samples."""
    f = five(200)
    for tally in (ties.agree(sweep, f, Tally()), ties.invariant(sweep.kernel, f, Tally())):
        assert tally.failures == 0 < tally.instances


def test_a_kernel_that_is_wrong_on_one_function_is_caught():
    def wrong(f):
        yield Row(("flips",), (f.flips_to_unate() + (f.tables == 0x96),))

    for tally in (
        ties.tied(replace(DISTANCE, kernel=wrong), [3], False),
        ties.symmetric(DISTANCE, [3], wrong),
    ):
        assert tally.failures and tally.first_failure.startswith(("Table(3, 0x96", "Table(3, 0x69"))


def test_the_distance_to_monotone_lacks_the_symmetry():
    def kernel(f):
        yield Row(("flips",), (f.flips_to_monotone(),))

    assert ties.symmetric(DISTANCE, [2], kernel).failures


@pytest.mark.parametrize("sweep", BY_CLASS, ids=named)
def test_classes_give_the_census_of_all_functions(sweep):
    assert sweep.census(4, "classes", ALONE) == sweep.census(4, "all", ALONE)


def test_a_census_counts_what_its_rows_say():
    f, sizes = Functions(2, np.array([9, 3, 5], np.uint32)), np.array([1, 10, 2**40])
    rows = [
        Row(("a",), (np.array([1, 1, 2]), np.array([127, 127, 0]))),
        Row(("a",), (np.array([2, 0, 0]), np.array([0, 0, 0])), np.array([3, 0, 0])),
        Row(("b",), times=np.array([True, False, True])),
        Row(("never",), times=np.zeros(3, bool)),
    ]
    assert take(rows, f, sizes) == {
        COVERED: Seen(2**40 + 11, 3),
        ("a", 1, 127): Seen(11, 3),
        ("a", 2, 0): Seen(2**40 + 3, 5),
        ("b",): Seen(2**40 + 1, 5),
    }
    for value in (128, -1):
        with pytest.raises(OverflowError):
            take([Row(("a",), (np.array([1, value, 2]),))], f)


def test_a_definition_that_lacks_a_symmetry_at_five_variables_only(monkeypatch):
    assert relabelling.hypothesis([2, 3]).failures == 0
    monkeypatch.setattr(relabelling, "is_findable", lambda f, x, *_: (f(x) != f(x)) & (x != 31))
    assert relabelling.hypothesis([4]).failures == 0 < relabelling.hypothesis([5]).failures


@pytest.mark.parametrize(
    "define", [lambda f: f(0) == 1, lambda f: f(0) & f(1), lambda f: f(0) != f(1) or f(2) != f(3)]
)
def test_a_definition_that_looks_at_a_value_is_not_called_symmetric(monkeypatch, define):
    monkeypatch.setattr(relabelling, "is_findable", lambda f, *_: define(f))
    with pytest.raises(TypeError):
        relabelling.hypothesis([2])


@pytest.mark.parametrize(
    "skips", [lambda f, x, order: f(x), lambda f, x, order: x == 7, lambda f, x, order: 3 in order]
)
def test_a_search_that_lacks_one_kind_of_symmetry(skips):
    def search(*inputs):
        return None if skips(*inputs) else figure(*inputs)

    assert relabelling.searches([3]).failures == 0 < relabelling.searches([3], search).failures


def test_moves_of_words_are_those_of_points():
    f, same = five(50), [1, 2, 3, 4, 5]
    for a in range(32):
        assert np.array_equal(f.shifted[a], images(f, same, a))
    for i in range(1, 5):
        names = [*same[: i - 1], i + 1, i, *same[i + 1 :]]
        assert np.array_equal(words.swapped(f.tables, i), images(f, names, 0))


@pytest.mark.parametrize("n", range(1, 6))
def test_the_swaps_reach_each_renaming_once(n):
    order, seen = list(range(n)), Counter([tuple(range(n))])
    for i in _swaps(n):
        order[i - 1], order[i] = order[i], order[i - 1]
        seen[tuple(order)] += 1
    assert seen == Counter(permutations(range(n))) and seen.total() == factorial(n)


def test_the_numbers_of_monotone_and_unate_functions():
    assert [len(monotone_tables(n)) for n in range(6)] == [2, 3, 6, 20, 168, 7581]
    assert [len(unate_tables(n)) for n in range(6)] == [2, 4, 14, 104, 2170, 230_540]
    assert Functions(5, unate_tables(5)).is_unate().all()


def test_the_classes():
    found = [class_list(n) for n in range(6)]
    assert [len(classes.tables) for classes in found] == [1, 2, 4, 14, 222, 616_126]
    assert [int(classes.sizes.sum()) for classes in found] == [2**2**n for n in range(6)]
    tables, sizes = (column[::3000] for column in found[5])
    members = scrambled(5, tables)
    assert np.mean(members != tables) > 0.99
    assert all(map(np.array_equal, orbits(Functions(5, members)), (tables, sizes)))


def test_the_distances_of_five_variables():
    census = census_of(DISTANCE, 5)
    assert [census["flips", k].instances for k in range(len(census) - 1)] == HISTOGRAM
    assert census["flips", 10].least == 0x03CFF3C0


def test_the_worst_case_of_lemma_2_3_at_five_variables():
    tally = ae_search.success(Censuses(findable.OUTCOMES, [5]))
    (witness,) = tally.witnesses
    assert witness.probability == Fraction(646377766323, 1280000000000)
    assert witness.replay().confirmed
    assert "without the placeholder 0.7570" in tally.measured["worst success at n = 5"]


def test_claim_3_3_reaches_twice_the_influence_at_five_variables():
    f = Functions(5, np.array([0x11999], np.uint32))
    tally = search_distance.distances([(5, take(search_distance.gap_rows(f), f))])
    assert tally.measured["greatest d_TV / Inf"].endswith("2 at |S| = 5 (bound 4)")


def test_a_counterexample_that_the_reference_does_not_confirm_is_never_shown():
    with pytest.raises(AssertionError, match="does not confirm"):
        ae_search.uniqueness([(4, {("point", 0, 2): Seen(1, 0x6996)})])
    with pytest.raises(AssertionError, match="does not find"):
        search_distance.distances([(2, {("edge", 2, 4, 2): Seen(1, 8)})])
    with pytest.raises(AssertionError, match="does not give"):
        subgraphs.dense_subgraphs([(2, {("set", 2, 4, 1): Seen(1, 6)})])


@pytest.fixture
def cache(tmp_path, monkeypatch):
    """The cache of n = 4, which is quick to make, and a list of the times that it was made."""
    monkeypatch.setenv("UNATENESS_CACHE", str(tmp_path / "cache"))
    made = []
    monkeypatch.setattr(
        class_cache, "compute_classes", lambda n: made.append(n) or compute_classes(n)
    )
    return tmp_path / "cache" / "classes-4.json", made


def is_right(found):
    return all(map(np.array_equal, found, compute_classes(4)))


def test_the_classes_are_computed_once(cache, caplog):
    assert is_right(class_cache.cached_classes(4)) and is_right(class_cache.cached_classes(4))
    assert (cache[1], caplog.text) == ([4], "")


@pytest.mark.parametrize(
    "spoil, cause",
    [
        (lambda path: path.write_bytes(path.read_bytes()[:-50]), "not JSON"),
        (lambda path: path.write_text(""), "not JSON"),
        (lambda path: path.write_text(path.read_text().replace("AAA", "AAB", 1)), "checksum"),
        (lambda path: path.write_text(json.dumps({"a": 1})), "not a class list"),
        (lambda path: class_cache.write_classes(path, 3, compute_classes(3)), "not that of n = 4"),
        (lambda path: class_cache.write_classes(path, 4, compute_classes(3)), "totals are wrong"),
    ],
)
def test_a_spoiled_cache_is_noticed_and_made_again(cache, caplog, spoil, cause):
    path, made = cache
    class_cache.cached_classes(4)
    spoil(path)
    assert is_right(class_cache.cached_classes(4)) and is_right(class_cache.cached_classes(4))
    assert made == [4, 4] and len(caplog.records) == 1
    assert cause in caplog.text and str(path) in caplog.text


def test_a_cache_that_cannot_be_written_is_still_read(cache, caplog, monkeypatch):
    class_cache.cached_classes(4)
    monkeypatch.setattr("os.access", lambda *_: False)
    assert is_right(class_cache.cached_classes(4)) and (cache[1], caplog.text) == ([4], "")


def test_a_cache_that_cannot_be_made_costs_a_warning(cache, caplog):
    cache[0].parent.write_text("a file")
    assert is_right(class_cache.cached_classes(4))
    assert "cannot make the folder" in caplog.text


@pytest.mark.long
def test_the_audit_would_notice_a_wrong_class_that_keeps_the_totals(monkeypatch):
    tables, sizes = class_list(5)
    swapped = sizes.copy()
    swapped[[-1, -2000]] = swapped[[-2000, -1]]
    wrong = class_list(5)._replace(tables=tables, sizes=swapped)
    assert class_counts([5]).failures == 0
    monkeypatch.setattr("unateness.checks.sweep.symmetry.class_list", lambda n: wrong)
    assert class_counts([5]).failures


@pytest.mark.long
def test_every_function_of_five_variables_is_visited():
    census = UNATE.census(5, "all", Options())
    assert (census[COVERED].instances, census["unate",].instances) == (2**32, 230_540)
    runs = binary_search.contract([(5, binary_search.SEARCHES.census(5, "all", Options()))])
    assert (runs.instances, runs.failures) == (1956 * 32 * 2**32, 0)


@pytest.mark.long
def test_the_histogram_by_a_search_with_no_symmetry():
    """One bit for each function of five variables. The unate ones grow by a flip in each round."""
    reached, unate = np.zeros(2**27, np.uint32), unate_tables(5)
    np.bitwise_or.at(reached, unate >> 5, np.uint32(1) << (unate & 31))
    totals = [0, int(np.bitwise_count(reached).sum())]
    while totals[-1] < 2**32:
        grown = reached.copy()
        for before, after in zip(np.split(reached, 2**11), np.split(grown, 2**11), strict=True):
            for i in range(1, 6):
                after |= words.flipped(before, i)
        for k in range(27):
            before, after = (a.reshape(-1, 2, 2**k) for a in (reached, grown))
            for side in (0, 1):
                after[:, side] |= before[:, 1 - side]
        reached = grown
        totals.append(int(np.bitwise_count(reached).sum()))
    assert np.diff(totals).tolist() == HISTOGRAM


@pytest.mark.long
def test_the_tight_constants_that_the_notes_and_docs_give():
    ratios = search_distance.distances(Censuses(search_distance.GAPS, [5])).measured
    assert ratios["greatest d_TV / Inf"].endswith(
        "3/2 at |S| = 4 (bound 3), 2 at |S| = 5 (bound 4)"
    )
    assert ratios["the same for the variable alone"].endswith("3/2 at |S| = 5 (bound 4)")
    keys = [key for n in range(2, 6) for key in rows_of(census_of(peeling.PEELING, n), "set")]
    assert min(Fraction(size, alpha * m) for m, alpha, size in keys) == Fraction(1, 8)
