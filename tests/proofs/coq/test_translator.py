"""The translator refuses, with file and line, what it cannot translate faithfully."""

from dataclasses import replace
from fractions import Fraction
from textwrap import indent

import pytest

from unateness.proofs.coq.record import FOLDER
from unateness.proofs.coq.translator import Refused, Translation, translate
from unateness.reference import PROVED
from unateness.reference.tester import Attempt

HEAD = """\
from collections.abc import Iterator
from fractions import Fraction
from unateness.reference import Coins, Edge, Guess, Oracle
from unateness.reference.cube import Ordering, Path, Path as Walk, Point, Variables
from unateness.reference.counts import EPS, M, ROOT, XI, Count, Profile, evaluate, log2
from unateness.reference.errors import require
from unateness.reference.rounding import Real, ceil_log, share
NEGATIVE, OVER_ZERO, ROOT_OF_ZERO = log2(XI), 1 / log2(M), log2(M) ** Fraction(1, 3)
ONE, OTHER, PLAIN = Count("one", ROOT), Count("other", EPS), Count("plain", 3)
def half(a: Fraction | None, *, b: int) -> int:
    return b
def coin_index(k: int) -> int:
    return k
def none(k: int) -> list[Edge]:
    return []
def same(order: Ordering) -> Ordering:
    return order
def figure(f: Oracle, x: Point, order: Ordering, given: Variables, k: int, coins: Coins) -> int:
"""
FIRST = HEAD.count("\n") + 1


@pytest.fixture
def translated(as_reference):
    def run(body, head=HEAD):
        translation = Translation()
        translation.function(as_reference(head + indent(body, "    ") + "\n").figure)
        return translation.files()["Generated/Tried.v"]

    return run


def test_the_committed_files_are_what_the_python_gives(root):
    files = translate().files()
    saved = {
        f"Generated/{p.name}": p.read_text("utf-8") for p in root.glob(f"{FOLDER}Generated/*.v")
    }
    assert saved == files, "the generated code is stale: run `make proofs`"


def test_what_could_raise_or_go_negative_is_asserted(translated):
    text = translated("return order[k] // k - f(x)")
    lines = ["assert k' < size order'", "assert 0 < k'", "query x'", "assert t1 <="]
    assert sorted(lines, key=text.index) == lines


@pytest.mark.parametrize(
    ("body", "line", "why"),
    [
        ("for i in given:\n    k = i\nreturn k", 0, "expected stream"),
        ("for i in order:\n    break\nreturn k", 1, "no translation"),
        ("for i in order:\n    j = i\nreturn j", 2, "no translation"),
        ("for k in order:\n    pass\nreturn k", 0, "in use"),
        ("for i in order:\n    k = x\nreturn 0", 0, "changes its type"),
        ("order.remove(k)\nreturn k", -1, "second name"),
        ("a = list(order)\nb = a\na.remove(k)\nreturn len(b)", 1, "second name"),
        ("a = order\na.remove(k)\nreturn k", 0, "second name"),
        ("a = list(order)\nfor i in a:\n    a.remove(i)\nreturn k", 1, "second name"),
        ("a = list(order)\np = Path(f.n, x, a)\na.remove(k)\nreturn f(p[0])", 1, "second name"),
        ("a = same(order)\na.remove(k)\nreturn k", -2, "new list"),
        ("a = reversed([Fraction(1, 2)])\nreturn k", 0, "cannot be given this name"),
        ("a = list(order)\np = Walk(f.n, x, a)\na.remove(k)\nreturn f(p[0])", 1, "second name"),
        ("if found := none(k):\n    return 1\nreturn 0", 0, "optional record"),
        ("return coin_index(k) + coins.index(k)", 0, "has a meaning"),
        ("a = evaluate(NEGATIVE, n=k, xi=Fraction(1, 8))\nreturn k", 0, "as a count"),
        ("a = k / 2\nreturn k", 0, "float"),
        ("a = 0.5\nreturn k", 0, "no translation"),
        ("return order[-1]", 0, "no translation"),
        ("return x + 1", 0, "no translation for arguments"),
        ("if k:\n    return 1\nreturn 0", 0, "expected bool"),
        ("if 0 < k < 2:\n    return 1\nreturn 0", 0, "no translation"),
        ("if k > 0:\n    return 1", -1, "without a return"),
        ("f = k\nreturn k", -1, "rebound"),
        ("a = len(order)\nlen = 1\nreturn a", 0, "not a function"),
        ("return hash(k)", 0, "not a function"),
        ("return figure(f, x, order, given, k, coins)", 0, "recursive"),
        ("return coins.draw(k)", 0, "no translation"),
        ("try:\n    return k\nexcept ValueError:\n    return 0", 0, "no translation"),
    ],
)
def test_a_refusal_names_its_line(translated, body, line, why):
    with pytest.raises(Refused, match=rf"^reference/tried\.py, line {FIRST + line}: .*{why}"):
        translated(body)


@pytest.mark.parametrize("annotation", ["Real", "Fraction | float | str"])
def test_a_number_that_may_not_be_exact_has_no_arithmetic(translated, annotation):
    with pytest.raises(Refused, match=f"line {FIRST}: "):
        translated("a = k / 3\nreturn 0", HEAD.replace("k: int, coins", f"k: {annotation}, coins"))


@pytest.mark.parametrize(
    "body",
    [
        "a: Fraction = k",
        "a: Fraction | None = k",
        "a = Fraction(1, 2) if k > 1 else k",
        "a = k if k > 1 else Fraction(1, 2)",
        "a: list[Fraction] = [k]",
        "a = [Fraction(1, 2)]; a.append(k)",
        "a = half(k, b=1)",
        "a: Fraction = evaluate(ROOT, n=k)",
        "a = half(evaluate(ROOT, n=k), b=1)",
        "a: list[int] = range(k)",
        "a = range(k); a.append(k)",
        "a = coins.ordering(given); a.remove(k)",
        "a: int = k > 1",
    ],
)
def test_an_annotation_does_not_change_a_value(translated, body):
    with pytest.raises(Refused, match=f"line {FIRST}: expected .*, found "):
        translated(f"{body}\nreturn 0")


@pytest.mark.parametrize(
    ("result", "body"), [("Fraction", "return k"), ("Iterator[Fraction]", "yield k")]
)
def test_nor_does_that_of_a_result(translated, result, body):
    head = HEAD[: HEAD.index("def figure")] + f"def figure(k: int) -> {result}:\n"
    with pytest.raises(Refused, match=f"line {FIRST}: expected Fraction, found int"):
        translated(body, head)


@pytest.mark.parametrize(
    ("value", "why"),
    [
        ("Fraction(evaluate(ROOT, n=k), 2)", "SymPy number"),
        ("share('a', evaluate(ROOT, n=k))", "SymPy number"),
        ("ceil_log(evaluate(ROOT, n=k))", "SymPy number"),
        ("evaluate(ROOT, n=k) < 2", "SymPy number"),
        ("evaluate(EPS, n=k, eps=evaluate(ROOT, n=k))", "SymPy number"),
        ("evaluate(OVER_ZERO, n=k, m=k)", "as a count"),
        ("evaluate(ROOT_OF_ZERO, n=k, m=k)", "as a count"),
        ("profile.count(PLAIN, n=k)", "not a SymPy expression"),
        ("profile.count(ONE, n=k, C=2)", "C cannot be given"),
        ("profile.count(ONE, n=k, **Guess(1, 1, 1, 1).values(k, 1))", "n cannot be given"),
        ("min(k, Fraction(1, 2))", r"\(int, Fraction\)"),
        ("(k > 1) + 1", r"\(bool, int\)"),
        ("k ** Fraction(1, 2)", r"\(int, Fraction\)"),
        ("half(None, 1)", "Python would refuse"),
        ("order[-1.0:]", "no translation"),
        ("len([coins])", "put in a list"),
        ("len(['a'])", "put in a list"),
        ("reversed([Fraction(1, 2)]) if k > 1 else None", "chosen"),
        ("frozenset.intersection(*[{k}])", "expected"),
        ("coins.point(k)", "f.n bits"),
        ("require(k > 1, f'{1 // k}')", "a message"),
        ("require(isinstance(profile, Coins), 'no')", "not a function"),
    ],
)
def test_what_python_could_do_otherwise_is_refused(translated, value, why):
    head = HEAD.replace("k: int, coins", "k: int, profile: Profile, coins")
    statement = value if value.startswith("require") else f"a = {value}"
    with pytest.raises(Refused, match=f"line {FIRST}: .*{why}"):
        translated(f"{statement}\nreturn 0", head)


def test_a_name_that_a_loop_changes_is_not_the_arity(translated):
    with pytest.raises(Refused, match=r"f\.n bits"):
        translated("n = f.n\nfor _ in order:\n    y = coins.point(n)\n    n = k\nreturn k")


def test_a_count_is_chosen_before_its_arguments_are_worked_out(translated):
    head = HEAD.replace("k: int, coins", "k: int, profile: Profile, coins")
    body = "return profile.count(ONE if f(x) == 1 else OTHER, n=coins.index(k), eps=1)"
    text = translated(body, head)
    assert text.index("query") < text.index("coin_index")


@pytest.mark.parametrize(
    "change", [{"constant": Fraction(1, 2)}, {"constant": 0}, {"spread": -1}, {"fallback": "no"}]
)
def test_a_profile_that_coq_would_misread_is_refused(monkeypatch, change):
    monkeypatch.setattr("unateness.reference.PROVED", replace(PROVED, **change))
    with pytest.raises(Refused, match="the profile proved is not a plain Profile"):
        translate().files()


def test_a_record_that_could_be_false_is_refused(monkeypatch):
    monkeypatch.setattr(Attempt, "__bool__", lambda self: self.mirrored, raising=False)
    with pytest.raises(Refused, match="Attempt has a __bool__"):
        translate().files()


def test_a_name_means_what_python_finds(translated):
    head = HEAD.replace("def figure", "min = max\ndef figure")
    assert "maxn k' 1" in translated("return min(k, 1)", head)
