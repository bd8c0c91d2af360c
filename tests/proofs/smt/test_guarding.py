"""What cannot follow a formula gets its value, or `prove` names it and its line."""

import collections
import copy
import dataclasses
import functools
import itertools
import math
import operator
import random
import time
from fractions import Fraction

import numpy as np
import pytest

from unateness.formats.watching import functions, hooks
from unateness.proofs import prove
from unateness.proofs.smt import prove as proving
from unateness.proofs.smt import work
from unateness.reference import (
    Counted,
    InputError,
    Seeded,
    Table,
    binary_search,
    influence,
    is_monotone,
    is_unate,
    total_influence,
)

ONE = Table(6, 0x9E3779B97F4A7C15)
LINE = r"\(test_guarding.py:\d+\)"


@pytest.fixture(autouse=True)
def no_recheck(monkeypatch):
    monkeypatch.setattr(proving._Search, "sample", lambda _: ())


def is_one(f):
    return sum(f(x) != ONE(x) for x in range(64)) == 0


def by_match(f):
    match is_one(f):
        case True:
            return False
    return True


def by_except(f):
    try:
        return Fraction(1, 1 - is_one(f)) == 1
    except ZeroDivisionError:
        return False
    except Exception:
        return True


def by_key(f):
    try:
        return {ONE: False}[f]
    except KeyError:
        return True


def by_return(f):
    yield f(0) <= 1
    return not is_one(f)


def negation(f):
    return Table(6, sum((1 - f(x)) << x for x in range(64)))


@pytest.mark.parametrize(
    "claim",
    [
        lambda f: f != ONE,
        lambda f: ONE not in [f],
        lambda f: f not in {ONE, Table(5, 0)},
        lambda f: {ONE: False}.get(f, True),
        lambda f: f.bits not in {ONE.bits},
        lambda f: copy.deepcopy(f) != ONE,
        lambda f: negation(f) != negation(ONE),
        lambda f: not is_one(f) or repr(f) != repr(ONE),
        lambda f: is_one(f) is not True,
        lambda f: not (isinstance(f, Table) and type(f(0)) is int and is_one(f)),
        lambda f: (~np.array([is_one(f), False])).all(),
        lambda f: np.array([f(x) != ONE(x) for x in range(64)]).sum() > 0,
        eval("lambda f: is_one(f) is not True"),
        by_match,
        by_except,
        by_key,
        by_return,
    ],
)
def test_it_finds_the_one_counterexample(claim, monkeypatch):
    monkeypatch.setattr(proving, "MAX_RUNS", 20)
    assert prove(claim, 6).counterexample == ONE


@dataclasses.dataclass(frozen=True)
class Shifted:
    n: int
    f: object

    def __call__(self, x):
        return self.f(x ^ 5)


Ends = collections.namedtuple("Ends", "low high")
MEMO, LOG, CALLS = {}, [], 0


@functools.cache
def weight(f):
    return sum(map(f, range(64)))


def with_a_memo(f):
    if "size" not in MEMO:
        MEMO["size"] = 64
    return weight(f) <= MEMO["size"]


def with_a_log(f):
    global CALLS
    CALLS += 1
    LOG.append(f.n)
    return weight(f) >= 0


def with_a_tally(f):
    tally = collections.defaultdict(int)
    for x in range(64):
        tally[x.bit_count()] += f(x)
    return sum(tally.values()) == weight(f)


def with_seeded_coins(f):
    random.seed(0)
    x = random.randrange(64) if f(0) else 0
    return f(x) + f(random.Random(1).randrange(64)) <= 2


@pytest.mark.parametrize(
    "claim",
    [
        lambda f: sum(map(Shifted(6, f), range(64))) == weight(f),
        lambda f: influence(Shifted(6, f), 2) == influence(f, 2),
        lambda f: sum(Ends(f(x), f(x + 1)).high for x in range(63)) + f(0) == weight(f),
        lambda f: sum(isinstance(f(x), int) and f(x) is not None for x in range(64)) == 64,
        lambda f: sum(Fraction(int(f(x) == 1), 64) - 0.5 * f(x) for x in range(64)) <= 0,
        lambda f: functools.reduce(operator.or_, map(f, range(64))) == (weight(f) > 0),
        lambda f: max(influence(f, i) for i in (1, 2)) <= 1,
        lambda f: math.prod(f(x) for x in range(64)) <= f(9),
        lambda f: binary_search(Counted(f), 0, [1, 2]) is None or f(0) != f(3),
        functools.partial(lambda k, f: np.sqrt(k) * 0 == 0 and weight(f) <= k, 64),
        with_a_memo,
        with_a_log,
        with_a_tally,
        with_seeded_coins,
    ],
)
def test_ordinary_code_keeps_its_formulas(claim, monkeypatch):
    monkeypatch.setattr(proving, "MAX_RUNS", 20)
    monkeypatch.setattr(proving._Proof, "_unguarded", None)
    assert prove(claim, 6)


def test_up_to_four_variables_it_lists_the_functions_if_it_must():
    def claim(f):
        return eval("f.bits") != 0x1234

    assert prove(claim, 4).counterexample == Table(4, 0x1234)
    assert prove(claim, 3)


@pytest.mark.parametrize(
    "claim, cause",
    [
        (lambda f: len(repr(f)) > 0, rf"`repr` {LINE} needs plain values.*stops at 20 runs"),
        (lambda f: np.array([*map(f, range(32))]).sum() < 33, rf"`array` {LINE} needs plain"),
        (lambda f: eval("f.n") == 5, rf"`eval` {LINE} needs all of f"),
        (lambda f: [is_unate(f) is True, *filter(f, range(32))] != [], "^prove stops at 20 runs"),
    ],
)
def test_a_refusal_names_the_cause_and_its_line(claim, cause, monkeypatch):
    monkeypatch.setattr(proving, "MAX_RUNS", 20)
    monkeypatch.setattr(proving, "MAX_UNGUARDED_RUNS", 20)
    with pytest.raises(InputError, match=cause):
        prove(claim, 5)


@pytest.mark.parametrize(
    "make, draw",
    [
        (random.Random, lambda outer: outer.random()),
        (random.SystemRandom, lambda outer: outer.random()),
        (np.random.default_rng, lambda outer: outer.random()),
        (lambda: Seeded(0), lambda outer: outer.point(3)),
        (itertools.count, next),
        (lambda: itertools.cycle([1]), next),
        (lambda: (x for x in range(999)), next),
        (lambda: itertools.combinations(range(4), 2), list),
        (lambda: [1], lambda outer: outer and outer.pop()),
        (lambda: [0], lambda outer: outer.insert(0, 1)),
        (lambda: np.zeros(1), lambda outer: outer.__iadd__(1)),
    ],
)
@pytest.mark.parametrize("n", [2, 6])
def test_outer_state_that_goes_on_changing_is_refused(make, draw, n):
    outer = make()
    with pytest.raises(InputError, match=rf"not do the same each time: .*{LINE}"):
        prove(lambda f: (f(0) <= 1, draw(outer)), n)


@pytest.mark.parametrize(
    "draw",
    [
        lambda: random.random(),
        lambda: np.random.rand(),
        lambda: random.Random().random(),
        lambda: np.random.default_rng().random(),
        lambda: time.time(),
        lambda: (random.random(), random.seed(0), random.random(), random.seed()),
    ],
)
def test_chance_is_refused(draw):
    with pytest.raises(InputError, match=rf"not do the same each time: .*{LINE}"):
        prove(lambda f: (f(0) <= 1, draw()), 6)


def test_past_the_largest_table_a_refusal_names_its_cause():
    with pytest.raises(InputError, match=rf"`repr` {LINE} needs all of f"):
        prove(lambda f: repr(f) != "", 40)


def test_a_value_that_is_kept_for_later_calls_is_refused():
    first = {}
    with pytest.raises(InputError, match=rf"keeps f, or a value of it, in first {LINE}"):
        prove(lambda f: first.setdefault(0, f(0)) == f(0), 6)


@pytest.mark.parametrize("tries", [range(1), itertools.repeat(0)])
def test_a_bare_except_does_not_hide_a_limit(tries, monkeypatch):
    def claim(f):
        for _ in tries:
            try:
                return total_influence(f) < f.n
            except:  # noqa: E722
                pass
        return True

    monkeypatch.setattr(work, "MAX_STEPS", 100)
    with pytest.raises(InputError, match="stops at 100 operations"):
        prove(claim, 6)


def test_a_bare_except_does_not_hide_an_interrupt():
    def claim(f):
        try:
            raise KeyboardInterrupt
        except:  # noqa: E722
            return True

    with pytest.raises(KeyboardInterrupt):
        prove(claim, 6)


def test_a_search_without_guards_leaves_no_formula_in_a_cache():
    is_true = functools.cache(lambda value: value is True)
    with pytest.raises(InputError, match="`eval`"):
        prove(lambda f: eval("1") and is_true(f(0) == 1) == f(0), 5)
    assert is_true(True) and is_true.cache_info().currsize == 1


def test_the_claim_gets_its_own_code_back():
    before = by_match.__code__, is_one.__code__
    assert not prove(by_match, 6)
    assert by_match.__code__ is before[0] and is_one.__code__ is before[1]


@pytest.mark.parametrize("is_new", ["python", "instruction"])
def test_what_a_later_python_may_bring_gets_plain_functions(is_new, monkeypatch):
    if is_new == "python":
        monkeypatch.setattr(proving, "IS_SUPPORTED", False)
        monkeypatch.setattr(functions, "IS_SUPPORTED", False)
    else:
        monkeypatch.setattr(hooks, "BLIND", hooks.BLIND - {"LOAD_GLOBAL"})
    assert prove(lambda f: is_monotone(f) <= is_unate(f), 3)
    assert not prove(lambda f: is_unate(f) is not False, 3)
    with pytest.raises(InputError, match=r"(version of Python|LOAD_GLOBAL.*) needs all of f"):
        prove(lambda f: is_monotone(f) is not None, 5)
