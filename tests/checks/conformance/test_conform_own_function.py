"""`assert_conforms` on figures as a student would write them."""

import re
import textwrap
from math import ceil, log2

import pytest

from unateness import reference
from unateness.checks.conformance import Repeating, assert_conforms, causes, diagnosis, frequencies
from unateness.formats.protocol import DETERMINISTIC, PLANNING, RANDOMIZED
from unateness.reference import binary_search, check_persistence, flip


@pytest.fixture
def quick(monkeypatch):
    """Without the long frequency tests, which test_conform_laws.py is about."""
    monkeypatch.setattr(frequencies, "chosen", lambda op: [])
    monkeypatch.setattr(causes, "chosen", lambda op: [])
    monkeypatch.setattr(diagnosis, "SHRINK_SECONDS", 1)


def failure(op, function):
    with pytest.raises(AssertionError) as raised:
        assert_conforms(op, function)
    return raised.value


def pasted(error):
    block = re.search(r"in Python:\n((?:    .*\n)+)", str(error))
    return textwrap.dedent(block[1])


SLOW = [op for op in RANDOMIZED if op not in ("ae_search", "find_hi_inf", "case_3")]
SLOW += [*(op for op in DETERMINISTIC if op not in ("is_persistent", *PLANNING)), "test"]
OPS = ["ae_search", "find_hi_inf", "case_3", "replay_ae_search", "is_persistent"]


@pytest.mark.parametrize("op", OPS + [pytest.param(op, marks=pytest.mark.long) for op in SLOW])
def test_the_reference_s_own_functions_pass_and_the_pass_says_on_what(op, quick, capsys):
    name = {"distance": "distance_to_unate", "test": "find_violation"}.get(op, op)
    assert_conforms(op, getattr(reference, name.removeprefix("replay_")))
    said = capsys.readouterr().out
    assert re.match(rf"{op}: agreed in \d+ runs: \w", said)
    assert ("coins that repeat" in said) == (op in RANDOMIZED) and "never drew" not in said


def by_rejection(f, order, xi, coins):
    """Figure 2 with other draws in another order, and the bit of line 1(b) the other way round."""
    for _ in range(ceil(log2(f.n) ** 4 / xi)):
        size, chosen = len(order) // 2 + 2 - coins.index(2), set()
        while len(chosen) < size:
            chosen.add(coins.index(len(order)))
        x = sum(coins.point(1) << k for k in range(f.n))
        if edge := binary_search(f, x, [order[k - 1] for k in sorted(chosen)]):
            return edge.variable
    return None


def preprocess_with(check, first=list, later=list):
    def preprocess(f, pi, xi, rng):
        left = first(pi)
        while left and (i := check(f, left, xi, rng)):
            left = later(j for j in left if j != i)
        return set(left)

    return preprocess


def test_any_valid_use_of_the_coins_passes():
    assert_conforms("preprocess", preprocess_with(by_rejection))


@pytest.mark.parametrize("check", [check_persistence, by_rejection])
@pytest.mark.parametrize("slip", ["first", "later"])
def test_a_preprocess_that_loses_its_ordering_fails(quick, check, slip):
    wrong = preprocess_with(check, **{slip: sorted})
    error = failure("preprocess", wrong)
    assert "Figure 3 never gives this" in str(error) and "Repeating(" in pasted(error)
    assert slip == "later" or "does not keep to the ordering" in str(error)
    with pytest.raises(AssertionError):
        exec(pasted(error), {"preprocess": wrong})
    exec(pasted(error), {"preprocess": preprocess_with(check)})


def test_a_pass_says_if_the_coins_went_unused(quick, capsys):
    own = reference.Seeded(0)
    assert_conforms("ae_search", lambda f, x, given, coins: reference.ae_search(f, x, given, own))
    assert "never drew" in capsys.readouterr().out


def test_coins_that_repeat_still_reach_every_value_in_the_end():
    for seed in range(20):
        coins = Repeating(seed)
        assert {coins.index(5) for _ in range(1200)} == {1, 2, 3, 4, 5}


def unchecked(f, coins, given, x):
    """Without the query of line 4, and with the reference's names in another order."""
    size = (len(given) + 1) // 2
    subsets = [coins.subset(given, size) for _ in range(ceil(4 * log2(f.n)))]  # line 2
    changing = [s for s in subsets if f(flip(f.n, x, s)) != f(x)]  # line 3
    common = frozenset.intersection(*changing) if changing else ()
    return min(common) if len(common) == 1 else None


def test_a_wrong_answer_comes_with_python_that_shows_it_and_with_the_run(quick):
    error = failure("ae_search", unchecked)
    assert re.search(r"the run:\n    unchecked\(.*\n    │ line 2 +draw subset", str(error))
    with pytest.raises(AssertionError):
        exec(pasted(error), {})


def test_a_wrong_frequency_comes_with_the_runs_to_count(quick):
    error = failure("ae_search", lambda f, x, given, coins: None)
    names = {"function": reference.ae_search}
    exec(pasted(error), names)
    assert any(names["results"]) and "one of the runs:" in str(error)


def test_python_to_paste_for_given_counts_and_for_the_keyword_form(quick):
    def crashing(f, eps, guess, coins, *, profile, repairs):
        return reference.case_2(f, eps, guess, coins, profile=profile, repairs=repairs) + 1

    for op, function in [("case_2", crashing), ("replay_case_2", crashing)]:
        with pytest.raises(TypeError, match=r"\+|concatenate"):
            exec(pasted(failure(op, function)), {"crashing": crashing})
    with pytest.raises(ZeroDivisionError):
        wrong = lambda f, x, set, seed: 1 / 0  # noqa: E731
        exec(pasted(failure("ae_search", wrong)), {"function": wrong})


def test_an_exception_comes_with_the_user_s_own_traceback():
    def helper(order):
        return order[2]

    error = failure("binary_search", lambda f, x, pi: helper(pi))
    assert isinstance(error.__cause__, IndexError)
    shown = str(error).partition("your traceback:")[2]
    assert "in helper\n        return order[2]" in shown and "callables.py" not in shown


@pytest.mark.parametrize(
    ("op", "function", "expected"),
    [
        ("ae_search", lambda f, x, given: None, "ae_search(f, x, given, coins, *, profile)"),
        ("ae_search", lambda f, x, given, seed: None, "ae_search(f, x, set, seed)"),
        ("find_hi_inf", lambda f, given, m, alpha, coins: None, "coins, *, profile, repairs)"),
        ("is_unate", lambda table, n: None, "is_unate(f)"),
    ],
)
def test_a_mismatch_prints_the_expected_signature(op, function, expected):
    assert expected in str(failure(op, function))


def test_a_figure_without_repairs_is_tested_as_printed(quick, capsys):
    def printed(f, eps, guess, coins, profile):
        return reference.case_3(f, eps, guess, coins, profile=profile)

    assert_conforms("case_3", printed)
    assert "requests were unsupported" in capsys.readouterr().out
