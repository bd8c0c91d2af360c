"""A user's own claim."""

import os
import subprocess
import sys
import threading
from fractions import Fraction
from functools import partial

import numpy as np
import pytest

from unateness.checks import claims
from unateness.checks.claims import Swept, sweep
from unateness.checks.claims.digest import digest
from unateness.reference import InputError, Table, is_unate


def always(f):
    return np.ones(len(f), bool)


@pytest.mark.parametrize(
    "over, counts",
    [
        ("all", [2, 4, 16, 256, 65_536]),
        ("classes", [1, 2, 4, 14, 222, 616_126]),
        ("unate", [2, 4, 14, 104, 2170, 230_540]),
    ],
)
def test_a_true_claim_gives_the_count(over, counts):
    for n, count in enumerate(counts):
        assert sweep(always, n, over=over, vectorised=True, workers=1) == Swept(count, None)
    asked = []
    assert sweep(lambda f: not asked.append(f), 3, over=over, workers=1) == Swept(counts[3], None)
    assert len(asked) == counts[3] * (2 if over == "classes" else 1)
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
    ],
)
def test_a_digest_sees_code_and_data_but_no_comments(monkeypatch, old, new):
    plain = digest_of(SOURCE, monkeypatch)
    assert digest_of(f"# a comment\n\n{SOURCE}\nother = 1", monkeypatch) == plain
    assert digest_of(SOURCE.replace(old, new), monkeypatch) != plain


def test_a_digest_is_the_same_in_every_process(monkeypatch):
    found = {digest_of(SOURCE, monkeypatch)}
    for seed in "12":
        env = os.environ | {"PYTHONHASHSEED": seed}
        found.add(
            subprocess.check_output([sys.executable, "-c", SOURCE + PRINT], env=env, text=True)[:64]
        )
    assert len(found) == 1


@pytest.mark.skipif(sys.version_info[:2] != (3, 11), reason="bytecode differs between Pythons")
def test_the_digest_that_checkpoints_of_version_1_hold(monkeypatch):
    assert (
        digest_of(SOURCE, monkeypatch)
        == "b26c22c2b99ae5b88cf4ef2fa6fc17e343bfebecc6b37123179083776b87b3c4"
    )


def test_the_example_conjecture(root, monkeypatch):
    monkeypatch.syspath_prepend(root / "examples")
    import conjecture

    assert sweep(conjecture.two, 4, vectorised=True, from_n=0)
    found = sweep(partial(conjecture.holds, Fraction(201, 100)), 5, vectorised=True, from_n=0)
    assert found.counterexample == Table(3, 0x1B)


def test_every_public_name_is_documented(root):
    page = (root / "docs" / "claims.md").read_text(encoding="utf-8")
    assert [name for name in claims.__all__ if f"`{name}" not in page] == []
