"""A user's own claim."""

import os
import subprocess
import sys
import threading
from contextlib import nullcontext, suppress
from fractions import Fraction
from functools import partial, reduce
from types import SimpleNamespace

import numpy as np
import pytest

from unateness.checks import claims
from unateness.checks.claims import Swept, sweep
from unateness.checks.claims.digest import digest
from unateness.formats.sealed import read_sealed, write_sealed
from unateness.reference import InputError, Table, is_monotone, is_unate, total_influence


def always(f):
    return np.ones(len(f), bool)


@pytest.mark.parametrize(
    "over, counts",
    [
        ("all", [2, 4, 16, 256, 65_536]),
        ("classes", [1, 2, 4, 14, 222, 616_126]),
        ("unate", [2, 4, 14, 104, 2170, 230_540]),
        ("monotone", [2, 3, 6, 20, 168, 7581]),
    ],
)
def test_a_true_claim_gives_the_count(over, counts):
    for n, count in enumerate(counts):
        assert sweep(always, n, over=over, vectorised=True, workers=1) == Swept(count, None)
    asked = []
    assert sweep(lambda f: not asked.append(f), 3, over=over, workers=1) == Swept(counts[3], None)
    assert len(asked) == len(set(asked)) == (256 if over == "classes" else counts[3])
    assert sweep(lambda f: 1, 3, over=over, from_n=1).checked == sum(counts[1:4])


def test_a_false_claim_gives_its_smallest_counterexample():
    found = sweep(is_unate, 3)
    assert found == Swept(6, Table(3, 0x06)) and not found and not found.holds
    assert sweep(is_unate, 5, from_n=0) == Swept(2 + 4 + 6, Table(2, 0x6))
    assert sweep(is_unate, 3, over="classes") == Swept(3, Table(3, 0x06))
    assert sweep(lambda f: f.is_unate(), 5, vectorised=True, workers=1) == Swept(6, Table(5, 6))
    assert sweep(is_unate, 3, over="unate")


def test_workers_find_the_smallest_though_a_later_one_comes_first(tmp_path):
    def claim(f):
        if f.bits == 3:
            while not (tmp_path / "later").exists():
                threading.Event().wait(0.01)
        elif f.bits == 70:
            (tmp_path / "later").touch()
        return f.bits not in (5, 70) if f.bits < 130 else 1 / 0

    assert sweep(claim, 5, workers=2) == Swept(5, Table(5, 5))


def test_a_claim_that_differs_within_a_class_is_noticed():
    with pytest.raises(InputError, match="of the same class"):
        sweep(lambda f: f(15) == 0, 4, over="classes")
    with pytest.raises(InputError, match="of the same class"):
        sweep(lambda f: ~f(15), 4, over="classes", vectorised=True)


def test_up_to_four_variables_every_member_of_a_class_is_asked():
    with pytest.raises(InputError, match="of the same class"):
        sweep(lambda f: not is_monotone(f) or total_influence(f) <= 1, 4, over="classes")
    for n in range(5):
        asked = []
        found = sweep(lambda f, asked=asked: not asked.append(f.bits), n, over="classes")
        assert sorted(asked) == list(range(2**2**n)) and found.exhaustive
    assert found.covered == "all 65,536 functions of n = 4, in 222 classes"
    with pytest.raises(InputError, match=r"holds for Table\(4, 0x17\) and fails for .*0xa880"):
        sweep(lambda f: f.bits != 0xA880, 4, over="classes")


@pytest.mark.parametrize(
    "table",
    [0xFEE8E880, 0xA880A880, 0x96696996, 0x80402010, 0xFFFFFFFF ^ 0x03CFF3C0],
    ids=["majority", "of four variables", "parity", "four ones", "greatest of its class"],
)
def test_at_five_variables_one_orderly_function_is_noticed(table):
    with pytest.raises(InputError, match=f"fails for Table.5, {table:#x}., of the same class"):
        sweep(lambda f: f.tables != table, 5, over="classes", vectorised=True, workers=1)


def test_a_sweep_by_class_says_what_it_covered():
    asked = []

    def noted(f):
        asked.append(np.array(f.tables, np.uint32))
        return always(f)

    found = sweep(noted, 5, over="classes", vectorised=True, workers=1)
    tables = np.sort(np.concatenate(asked))
    distinct = 1 + np.count_nonzero(np.diff(tables))
    assert found and not found.exhaustive and distinct > 3_800_000
    assert found.covered.startswith(f"{distinct:,} of the 4,294,967,296 functions")
    both = sweep(is_unate, 3, from_n=1)
    assert both.covered == "all 4 functions of n = 1; the first 6 functions of n = 2"


def test_the_monotone_functions_come_in_order():
    asked = []
    assert sweep(lambda f: not asked.append(f), 3, over="monotone").exhaustive
    assert asked == [f for f in map(partial(Table, 3), range(256)) if is_monotone(f)]
    found = sweep(lambda f: total_influence(f) <= 1, 4, over="monotone")
    assert found.counterexample == Table(4, 0xA880)


def test_a_claim_says_what_failed():
    def returning(f):
        for x in range(4):
            if f(x) > f(x | 2):
                return False, {"x": x}
        return True

    def yielding(f):
        for x in range(4):
            yield f(x) <= f(x | 2), {"x": x}

    for claim, how in [(returning, {}), (yielding, {}), (yielding, {"vectorised": True})]:
        found = sweep(lambda f, claim=claim: claim(f), 2, workers=2, **how)
        assert repr(found) == "Swept(checked=1, counterexample=Table(2, 0x1), witness={'x': 0})"
    found = sweep(lambda f: (f.rising(1) < 2, ("edges", f.rising(1))), 3, vectorised=True)
    assert (found.counterexample, found.witness) == (Table(3, 0x0A), ("edges", 2))
    assert sweep(lambda f: (True, "unused"), 2).witness is None


def as_released(path, done, **changes):
    """Make a checkpoint one of release 0.1.0, in which the claim has held on so many places."""
    saved = read_sealed(path, "checkpoint", 1)["sweep"] | changes
    write_sealed(path, "checkpoint", 1, {"sweep": saved, "done": [[0, done]], "census": []})


@pytest.mark.parametrize("over, done", [("all", 65_536), ("classes", 222)])
def test_a_false_pass_in_an_earlier_checkpoint_does_not_stand(tmp_path, over, done):
    def claim(f):
        return f.tables != 0xA880

    run = partial(sweep, claim, 4, over=over, vectorised=True, checkpoint=tmp_path / "c.json")
    with suppress(InputError):
        run()
    as_released(tmp_path / "c.json", done)
    with pytest.raises(InputError, match="same class") if over == "classes" else nullcontext():
        assert run().counterexample == Table(4, 0xA880)


def test_an_earlier_checkpoint_of_five_variables_is_kept_and_named(tmp_path):
    run = partial(sweep, always, 5, over="monotone", vectorised=True, checkpoint=tmp_path / "c")
    assert run().exhaustive
    as_released(tmp_path / "c", 7000)
    found = run()
    assert found and not found.exhaustive and "7,000 are from a checkpoint" in found.covered


def test_a_checkpoint_whose_hash_has_the_place_of_a_class_opens(tmp_path):
    data, seen = {"__module__": "here"}, []

    def claim(f):
        return bool(data)

    assert digest(claim) != digest(claim, with_places=True)
    sweep(claim, 3, checkpoint=tmp_path / "c")
    as_released(tmp_path / "c", 100, code=digest(claim, with_places=True))
    assert sweep(claim, 3, checkpoint=tmp_path / "c", progress=lambda *a: seen.append(a))
    assert seen[0] == (100, 256)


def test_passes_are_rechecked_with_the_reference(monkeypatch):
    monkeypatch.setattr("unateness.checks.sweep.unate.is_unate", lambda n, tables: tables >= 0)
    with pytest.raises(InputError, match=r"held for Table\(2, 0x6\) .* fails when asked again"):
        sweep(lambda f: f.is_unate(), 2, vectorised=True)


def test_a_counterexample_is_replayed_with_the_reference(monkeypatch):
    monkeypatch.setattr("unateness.checks.sweep.unate.is_unate", lambda n, tables: tables != 8)
    with pytest.raises(InputError, match=r"failed for Table\(2, 0x8\) .* holds when asked again"):
        sweep(lambda f: f.is_unate(), 2, vectorised=True)


@pytest.mark.parametrize(
    "claim, vectorised, cause",
    [
        (lambda f: None, False, r"on Table\(2, 0x0\), returned None"),
        (lambda f: 2, False, "returned 2"),
        (lambda f: "no", False, "returned a value of type str"),
        (lambda f: 1 // (f.bits - 3) < 2, False, r"0x3\), raised ZeroDiv.*\(test_claims.py:\d+\)"),
        (lambda f: sys.exit(0), False, "raised SystemExit"),
        (lambda f: True, True, "returned True, not an array of 16 bools"),
        (lambda f: f.rising(1), True, "type int64"),
        (lambda f: f(0)[1:], True, r"shape \(15,\)"),
        (lambda f: f(4), True, r"not in \{0,1\}\^2 \(test_claims.py:\d+\)"),
        (lambda f: f.rising(0) > 0, True, "variable 0 is not in 1…2"),
        (lambda f: f.tables.sort(), True, "read-only"),
        (lambda f: (None, "why"), False, "returned None"),
        (lambda f: (1 // x for x in (1, 0)), False, r"raised ZeroDiv.*test_claims.py"),
        (5, False, "must be callable"),
    ],
)
def test_a_faulty_claim_gets_one_line(claim, vectorised, cause):
    with pytest.raises(InputError, match=cause):
        sweep(claim, 2, vectorised=vectorised)


def test_a_fault_in_a_worker_names_its_line():
    with pytest.raises(InputError, match=r"ZeroDivisionError.*\(test_claims.py:\d+\)"):
        sweep(lambda f: 1 / 0, 3, workers=2)


def test_a_claim_that_cannot_go_to_a_worker():
    lock = threading.Lock()
    with pytest.raises(InputError, match="use one worker"):
        sweep(lambda f: not lock.locked(), 3, workers=2)
    assert sweep(lambda f: not lock.locked(), 3, workers=1)


@pytest.mark.parametrize(
    "n, options, cause",
    [
        (6, {}, "18,446,744,073,709,551,616 functions"),
        (6, {"over": "classes", "from_n": 0}, "200,253,952,527,184 classes"),
        (10**9, {}, r"2\^\(2\^1000000000\)"),
        (6, {"over": "monotone"}, "7,828,354 monotone"),
        (2, {"scheduler": 8786}, "an address or a distributed.Client, not int"),
        (-1, {}, "from 0 up"),
        (2.0, {}, "whole number"),
        (2, {"over": "some"}, "not over 'some'"),
        (2, {"from_n": 3}, "from 0 to 2"),
        (2, {"workers": 0}, "workers must be"),
        (2, {"workers": 2, "scheduler": "x"}, "only one"),
    ],
)
def test_refusals_come_before_the_claim_is_asked(n, options, cause):
    with pytest.raises(InputError, match=cause):
        sweep(lambda f: pytest.fail("asked"), n, **options)


def below(limit, f):
    return f.bits < limit


def test_a_checkpoint_belongs_to_one_claim(tmp_path):
    def stop(done, total):
        if done:
            raise KeyboardInterrupt

    path, seen = tmp_path / "c.json", []
    with pytest.raises(KeyboardInterrupt):
        sweep(partial(below, 900), 4, workers=1, checkpoint=path, progress=stop)
    with pytest.raises(InputError, match="code or data differ"):
        sweep(partial(below, 901), 4, workers=1, checkpoint=path)
    with pytest.raises(InputError, match='over "all", not "unate"'):
        sweep(partial(below, 900), 4, over="unate", workers=1, checkpoint=path)
    for _ in range(2):
        found = sweep(
            partial(below, 900),
            4,
            workers=1,
            checkpoint=str(path),
            progress=lambda *a: seen.append(a),
        )
        assert found == Swept(900, Table(4, 900))
    assert seen[0] == (64, 65_536)


SOURCE = """
import functools, fractions, numpy
C = fractions.Fraction(1, 2)
NAMES = {"a", "b", "c"}
TABLE = numpy.arange(2000)
class Limit:
    def __init__(self, k): self.k = k
    def of(self): return self.k + 10
LIMIT = Limit(7)
@functools.cache
def helper(k): return helper(k - 1) if k else 100
def make(scale):
    def claim(f, slack=0.25):
        return [C * scale * helper(x) for x in (TABLE[1000], LIMIT.of(), len(NAMES), slack)]
    return claim
claim = make(3)
"""
ODD = """
import collections, enum, logging, re, threading, types, typing
from random import random
class Pair(typing.NamedTuple):
    a: int
    def twice(self): return 22 * self.a
class Base:
    __slots__ = ("hidden",)
    @staticmethod
    def still(): return 33
class Slotted(Base):
    __slots__ = ()
class Lazy:
    @functools.cached_property
    def late(self): return 44
class Colour(enum.Enum):
    RED = 55
def minus(a, b): return a - b
minus.scale = 66
SLOTTED = Slotted(); SLOTTED.hidden = 77
ODD = [
    Pair(1), SLOTTED, Lazy(), Colour.RED, minus, {88}.__contains__, re.compile("a" * 300 + "b"),
    types.SimpleNamespace(g=lambda: 99), collections.defaultdict(lambda: 111), numpy.zeros(2, "i4"),
    numpy.random.default_rng(222), numpy.vectorize(lambda x: 333), threading.Lock(), random,
    logging.getLogger("a"), functools.reduce(lambda deep, _: [deep], range(150), 444),
]
bits = object(), random()  # it only shares its name with an attribute
claim = functools.partial(lambda g, f: g(f) and ODD and f.bits, claim)
"""
PRINT = "\nfrom unateness.checks.claims.digest import digest\nprint(digest(claim))"


def digest_of(source, monkeypatch):
    module = type(sys)("mine")
    module.__file__ = "mine.py"
    monkeypatch.setitem(sys.modules, "mine", module)
    exec(source, vars(module))
    return digest(module.claim)


@pytest.mark.parametrize(
    "old, new",
    [
        ("(1, 2)", "(1, 3)"),
        ('"c"', '"d"'),
        ("arange(2000)", "arange(2000); TABLE[1000] = 0"),
        ("+ 10", "- 10"),
        ("Limit(7)", "Limit(8)"),
        ("else 100", "else 101"),
        ("make(3)", "make(4)"),
        ("0.25", "0.5"),
        ("C * scale", "C + scale"),
        *((str(k), "1") for k in (22, 33, 44, 55, 66, 77, 88, 99, 111, 222, 333, 444)),
        ("minus(a, b): return a - b", "minus(b, a): return b - a"),
        ('300 + "b"', '300 + "c"'),
        ('"i4"', '"f4"'),
    ],
)
def test_a_digest_sees_code_and_data_but_no_comments(monkeypatch, old, new):
    source = SOURCE + ODD
    plain = digest_of(source, monkeypatch)
    assert digest_of(f"# a comment\n\n{source}\nother = 1", monkeypatch) == plain
    assert digest_of(source.replace(old, new, 1), monkeypatch) != plain


def test_a_digest_is_the_same_in_every_process(monkeypatch):
    found = {digest_of(SOURCE + ODD, monkeypatch)}
    command = [sys.executable, "-c", SOURCE + ODD + PRINT]
    for seed in "12":
        env = os.environ | {"PYTHONHASHSEED": seed}
        found.add(subprocess.check_output(command, env=env, text=True)[:64])
    assert len(found) == 1


@pytest.mark.skipif(sys.version_info[:2] != (3, 11), reason="bytecode differs between Pythons")
def test_the_digest_that_checkpoints_of_version_1_hold(monkeypatch):
    assert (
        digest_of(SOURCE, monkeypatch)
        == "a340a6225731c8813c4e09285a4cde4bec8971c5fbe73f06074d4a99607d4d02"
    )


def test_a_checkpoint_belongs_to_one_python(tmp_path, monkeypatch):
    sweep(bool, 1, checkpoint=tmp_path / "c.json")
    monkeypatch.setattr(
        "unateness.checks.claims.running.sys", SimpleNamespace(version_info=(3, 99))
    )
    with pytest.raises(InputError, match=r'python "3\.\d+", not "3\.99"'):
        sweep(bool, 1, checkpoint=tmp_path / "c.json")


def test_data_too_deep_to_hash_is_refused(tmp_path):
    deep = reduce(lambda inner, _: [inner], range(5000), 0)
    with pytest.raises(InputError, match="cannot have a checkpoint: RecursionError"):
        sweep(lambda f: bool(deep), 1, checkpoint=tmp_path / "c.json")


HELPER = """
import functools, folder.other
LIMIT = 0
@functools.cache
def depth(k): return depth(k - 1) + 1 if k else 0
def note(f): global last; last = f.bits
def small(): return last < LIMIT + depth(3)
"""
SCRIPT = """
import functools, sys, folder.helper, folder.other
from unateness.checks import claims
from unateness.checks.claims import sweep
folder.helper.LIMIT = 100
@functools.lru_cache(maxsize=2)
def cached(f):
    print("asked")
    folder.helper.note(f)
    return folder.helper.small() and folder.helper.last == f.bits
class Claim:
    @functools.cached_property
    def inner(self): return cached
    def __call__(self, f):
        import late
        return self.inner(f) and late.FINE
print(sweep(Claim(), 3, workers=2, checkpoint="c.json"))
"""


def test_a_script_whose_claim_uses_caches_an_instance_and_other_modules(tmp_path):
    def run(*how):
        command = [sys.executable, "-B", *how]
        return subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)

    (tmp_path / "folder").mkdir()
    files = {"folder/helper": HELPER, "folder/other": "from . import helper", "late": "FINE = 1"}
    for name, text in (files | {"script": SCRIPT}).items():
        (tmp_path / f"{name}.py").write_text(text)
    first, right = run("script.py"), "Swept(checked=103, counterexample=Table(3, 0x67))\n"
    assert first.stdout == "asked\n" + right and first.stderr.count("asked") > 103, first.stderr
    assert run("-c", SCRIPT).stdout == first.stdout
    for name, more in (("folder/helper", "depth = abs"), ("late", "FINE = 0")):
        (tmp_path / f"{name}.py").write_text(f"{files[name]}\n{more}")
        assert "code or data differ" in run("script.py").stderr
        (tmp_path / f"{name}.py").write_text(files[name])


@pytest.mark.parametrize("vectorised, first", [(False, 3), (True, 16)])
def test_few_functions_still_show_progress(vectorised, first):
    seen, claim = [], always if vectorised else bool
    sweep(claim, 4, over="classes", vectorised=vectorised, progress=lambda *a: seen.append(a))
    assert seen[1] == (first, 222)


def test_the_example_conjecture(root, monkeypatch):
    monkeypatch.syspath_prepend(root / "examples")
    import conjecture

    assert sweep(conjecture.two, 4, vectorised=True, from_n=0)
    found = sweep(partial(conjecture.holds, Fraction(201, 100)), 5, vectorised=True, from_n=0)
    assert found.counterexample == Table(3, 0x1B)
    assert claims.measure(conjecture.ratio, 3, vectorised=True).least == (2, Table(3, 0x1B))


def test_a_digest_does_not_depend_on_where_our_own_names_live(monkeypatch):
    before = digest(is_unate)
    monkeypatch.setattr(is_unate, "__module__", "unateness.reference")
    assert digest(is_unate) == before != digest(Table)
