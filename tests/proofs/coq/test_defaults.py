"""Theorem 1 is about the very call that `unateness test --profile proved` makes."""

import functools
import inspect
import json
import re
import sys
from dataclasses import replace
from fractions import Fraction

import pytest

from unateness import reference
from unateness.cli.main import main
from unateness.proofs.coq.translator import Refused, translate
from unateness.reference import PRACTICAL, PROVED, Repair, Seeded, tester
from unateness.reference.profiles import PROFILES

DEFAULTS = "Generated/Defaults.v"
PUBLIC = {name: inspect.unwrap(getattr(reference, name)) for name in reference.__all__}


@pytest.fixture(scope="module")
def files():
    return translate().files()


@pytest.fixture(scope="module")
def theorem_1(root):
    return (root / "proofs/coq/Theorem1.v").read_text("utf-8")


def calls_of(function, run):
    """The arguments that the function's own code gets, whichever name or wrapper leads to it."""
    calls = []

    def watch(frame, event, _):
        if event == "call" and frame.f_code is function.__code__:
            calls.append(dict(frame.f_locals))

    sys.setprofile(watch)
    try:
        return run(), calls
    finally:
        sys.setprofile(None)


@pytest.mark.parametrize(
    ("formula", "n", "eps", "verdict"),
    [("a & b", 2, "1", "accept"), ("a ^ b ^ c", 3, "0.3", "reject"), ("a ^ b", 2, "2/7", "reject")],
)
def test_the_command_makes_the_call_of_the_theorem(theorem_1, capsys, formula, n, eps, verdict):
    statement = re.search(r"Theorem theorem_1_shipped\b(.*?)Proof\.", theorem_1, re.DOTALL)[1]
    call = re.search(r"tests n eps \(rejecting \(find_violation n eps (\w+) (\w+)\)\)", statement)
    command = ["test", "--formula", formula, "--eps", eps, "--profile", "proved", "--json"]
    code, (given,) = calls_of(tester.find_violation, lambda: main([*command, "--seed", "1"]))
    assert given["profile"] is getattr(reference, call[1])
    assert given["repairs"] is getattr(reference, call[2])
    assert (given["f"].n, given["eps"], type(given["coins"])) == (n, Fraction(eps), Seeded)
    (output,) = json.loads(capsys.readouterr().out)["outputs"]
    assert (code, output["verdict"]) == (verdict == "reject", verdict)
    assert output["queries"] == given["f"].queries > 0


def test_a_confidence_makes_the_call_of_its_theorem(theorem_1, capsys):
    statement = re.search(r"Theorem theorem_1_confidence\b(.*?)Proof\.", theorem_1, re.DOTALL)[1]
    assert "(find_violation_with_confidence n eps confidence)" in statement
    command = ["test", "--formula", "a & b", "--eps", "0.3", "--confidence", "0.95", "--json"]
    code, (given,) = calls_of(PUBLIC["find_violation_with_confidence"], lambda: main(command))
    assert (code, given["f"].n, type(given["coins"])) == (0, 2, Seeded)
    assert (given["eps"], given["confidence"]) == (Fraction(3, 10), Fraction(19, 20))
    assert json.loads(capsys.readouterr().out)["budget"] == given["f"].queries == 3 * 2 * 14


def test_theorem_1_depends_on_the_defaults(theorem_1, files):
    assert re.search(r"Require Import [\w. ]*Generated\.Defaults\b", theorem_1)
    assert '"proved"%string then Some (PROVED)' in files[DEFAULTS]


def test_each_default_of_a_translated_function_is_there(files):
    translated = re.findall(r"^Definition (\w+) \(n : nat\)", "".join(files.values()), re.MULTILINE)
    wanted = [
        f"{name}_default_{parameter}"
        for name in PUBLIC.keys() & translated
        for parameter in PUBLIC[name].__kwdefaults__ or ()
    ]
    assert len(wanted) >= 18
    assert sorted(wanted) == re.findall(r"Definition (\w+_default_\w+)", files[DEFAULTS])


@pytest.mark.parametrize(
    ("table", "key", "value"),
    [
        (tester.find_violation.__kwdefaults__, "repairs", Repair.NONE),
        (tester.find_violation.__kwdefaults__, "profile", PRACTICAL),
        (PUBLIC["case_3"].__kwdefaults__, "repairs", Repair.CASE_3_MEETS),
        (PUBLIC["ae_search"].__kwdefaults__, "profile", PRACTICAL),
        (PROFILES, "proved", PRACTICAL),
        (PROFILES, "proved", replace(PROVED, fallback=False)),
    ],
)
def test_another_default_or_name_is_another_translation(files, monkeypatch, table, key, value):
    monkeypatch.setitem(table, key, value)
    assert [name for name, text in translate().files().items() if text != files[name]] == [DEFAULTS]


def test_a_default_of_the_wrong_type_is_refused(monkeypatch):
    monkeypatch.setitem(tester.find_violation.__kwdefaults__, "repairs", 0)
    with pytest.raises(Refused, match="the default repairs of find_violation: expected repairs"):
        translate().files()


@pytest.mark.parametrize("inner", [tester.find_violation, reference.find_violation])
def test_a_public_wrapper_with_arguments_of_its_own_is_refused(monkeypatch, inner):
    wrapper = functools.wraps(inner)(functools.partial(inner, repairs=Repair.NONE))
    monkeypatch.setattr(reference, "find_violation", wrapper)
    with pytest.raises(Refused, match="the public find_violation is not the function"):
        translate().files()
