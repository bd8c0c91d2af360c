"""The translator refuses, with file and line, what it cannot translate faithfully."""

import importlib.util
import sys
from textwrap import indent

import pytest

from unateness.proofs.coq.record import FOLDER
from unateness.proofs.coq.translator import Refused, Translation, translate

HEAD = """\
from collections.abc import Iterator
from fractions import Fraction
from unateness.reference import Coins, Edge, Oracle
from unateness.reference.cube import Ordering, Path, Path as Walk, Point, Variables
from unateness.reference.counts import XI, evaluate, log2
from unateness.reference.rounding import Real
NEGATIVE = log2(XI)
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
def translated(tmp_path, monkeypatch):
    def run(body, head=HEAD):
        path, name = tmp_path / "tried.py", "unateness.reference.tried"
        path.write_text(head + indent(body, "    ") + "\n")
        spec = importlib.util.spec_from_file_location(name, path)
        monkeypatch.setitem(sys.modules, name, importlib.util.module_from_spec(spec))
        spec.loader.exec_module(sys.modules[name])
        translation = Translation()
        translation.function(sys.modules[name].figure)
        return translation.files()["Generated/Tried.v"]

    return run


def test_the_committed_files_are_what_the_python_gives(root):
    files = translate().files()
    saved = {
        f"Generated/{p.name}": p.read_text("utf-8") for p in root.glob(f"{FOLDER}Generated/*.v")
    }
    assert saved == files, "the generated code is stale: run `make proofs`"


def test_the_statement_of_theorem_1_is_the_agreed_one(root, shared):
    agreed = (shared / "coq-trial" / "Statement.v").read_bytes()
    assert (root / FOLDER / "Statement.v").read_bytes() == agreed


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


def test_a_name_means_what_python_finds(translated):
    head = HEAD.replace("def figure", "min = max\ndef figure")
    assert "maxn k' 1" in translated("return min(k, 1)", head)
