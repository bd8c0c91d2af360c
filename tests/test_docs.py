"""The manual: its examples run, its links lead somewhere, and it names all that is public."""

import doctest
import importlib
import inspect
import os
import re
import subprocess
import sys
import tomllib
from collections import Counter
from fractions import Fraction
from pathlib import Path

import pytest

from unateness.audit.fault import Gravity, Section
from unateness.audit.faults import FAULTS
from unateness.audit.findings import gravity
from unateness.audit.verdict import Verdict
from unateness.cli.main import COMMANDS, main
from unateness.proofs.coq.record import PERMITTED_AXIOMS
from unateness.proofs.coq.translator.models import MODELLED_FILES
from unateness.reference import Coins
from unateness.reference.proved import PROVED, runs_edge_tester

ROOT = Path(__file__).parent.parent
PAGES = {
    page.relative_to(ROOT).as_posix(): page.read_text(encoding="utf-8")
    for page in [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
}
PUBLIC = ["reference", "formats", "analysis", "proofs", "checks.claims", "checks.conformance"]


def anchors(text):
    headings = re.findall(r"^#+ (.*)", text, re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", [page for page, text in PAGES.items() if ">>>" in text])
def test_the_python_examples(page):
    result = doctest.testfile(
        str(ROOT / page), module_relative=False, encoding="utf-8", optionflags=doctest.ELLIPSIS
    )
    assert result.failed == 0 < result.attempted


def test_the_commands_of_the_tutorial_print_what_it_shows_and_draw_its_picture(tmp_path):
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    examples = re.findall(r"^\$ (.*)\n((?:[^$`].*\n)*)", PAGES["docs/tutorial.md"], re.MULTILINE)
    assert len(examples) == 6
    for command, shown in examples:
        printed = subprocess.check_output(
            command, shell=True, cwd=tmp_path, env=os.environ | {"PATH": path}, encoding="utf-8"
        )
        flags = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
        assert doctest.OutputChecker().check_output(shown, printed, flags), printed
    assert (tmp_path / "trace.svg").read_bytes() == (ROOT / "docs" / "trace.svg").read_bytes()


def test_the_search_of_the_tutorial_passes_once_it_is_corrected():
    examples = doctest.DocTestParser().get_examples(PAGES["docs/tutorial.md"])
    source = "".join(e.source for e in examples if not e.source.startswith("prove("))
    exec(source.replace("(left + right) // 2", "(left + right + 1) // 2"), {})


def test_the_readme_counts_what_the_audit_finds(audit):
    holding = (Verdict.PROVED, Verdict.FAILS_SMALL_N)
    others = [result for result in audit.asked if result.printed.verdict not in holding]
    assert all(result.as_used.verdict is Verdict.PROVED for result in others)
    having = Counter(gravity(result) or result.printed.verdict for result in others)
    kinds = {
        Gravity.ERROR: "are false through that definition",
        Gravity.OVERSTATED: "claims too few queries",
        Gravity.NOTATION: "are slips of notation",
        Gravity.CORNER: "fail only at extreme parameters",
        Verdict.PARTIAL: "are undecided as printed",
    }
    assert having.keys() == kinds.keys()
    printed = len(audit.asked) - len(others)
    small = sum(result.printed.verdict is Verdict.FAILS_SMALL_N for result in audit.asked)
    phrases = [
        f"the paper's {len(audit.asked)} statements",
        f" {printed} are proved as printed and the other {len(others)} as repaired",
        f"At small n, {small} of the {printed} fail",
        f"Of those {len(others)} statements",
        *(f" {having[kind]} {words}" for kind, words in kinds.items()),
        f"have {sum(fault.section is Section.CORRECTIONS for fault in FAULTS)} corrections",
    ]
    assert [x for x in phrases if x not in " ".join(PAGES["README.md"].split())] == []


def test_the_readme_says_where_the_papers_tester_takes_over():
    [power] = re.findall(r"up to about n = 2\^(\d+) at ε = 0\.1", PAGES["README.md"])
    runs = [runs_edge_tester(2 ** (int(power) + k), Fraction(1, 10), PROVED) for k in (-1, 0)]
    assert runs == [True, False]


def test_the_citation_agrees_with_the_package():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    text = (ROOT / "CITATION.cff").read_text(encoding="utf-8")
    cited = dict(re.findall(r"^(\w+): (.*)", text, re.MULTILINE))
    keys = {"title": "name", "abstract": "description", "version": "version", "license": "license"}
    assert {key: cited[key] for key in keys} == {key: project[own] for key, own in keys.items()}


def test_every_link_leads_somewhere_and_the_readme_has_every_page():
    broken = []
    for page, text in PAGES.items():
        for link in re.findall(r'(?:\]\(|src=")(?!https:)([^)"\s]+)', text):
            name, _, anchor = link.partition("#")
            target = (ROOT / page).parent / name if name else ROOT / page
            if not target.is_file() or (
                anchor and anchor not in anchors(target.read_text("utf-8"))
            ):
                broken.append((page, link))
    assert broken == []
    assert [page for page in PAGES if f"({page})" not in PAGES["README.md"]] == ["README.md"]


def test_every_path_that_a_page_names_exists():
    folders = "reference|formats|checks|proofs|analysis|audit|cli|tests|benchmarks|ex\\w+s"
    paths = re.findall(rf"[` ]((?:{folders})/[\w/.]*)", "".join(PAGES.values()))
    assert paths and [path for path in paths if not (ROOT / path).exists()] == []


@pytest.mark.parametrize("module", PUBLIC)
def test_one_page_has_every_public_name(module):
    names = [f"unateness.{module}", *importlib.import_module(f"unateness.{module}").__all__]
    assert [x for x in names if not re.search(rf"`{x}\b", PAGES["docs/reference.md"])] == []


def test_one_page_has_every_method_of_coins_with_its_parameters():
    methods = {name: method for name, method in vars(Coins).items() if not name.startswith("_")}
    calls = [
        f"`{k}({', '.join([*inspect.signature(m).parameters][1:])})`" for k, m in methods.items()
    ]
    assert calls and [call for call in calls if call not in PAGES["docs/reference.md"]] == []


@pytest.mark.parametrize("command", COMMANDS)
def test_every_flag_is_documented(command, capsys):
    with pytest.raises(SystemExit):
        main([command, "--help"])
    flags = set(re.findall(r"--\w[\w-]*", capsys.readouterr().out)) - {"--help"}
    assert flags <= set(re.findall(r"--\w[\w-]*", "".join(PAGES.values())))


def test_the_page_on_trust_has_every_verdict_axiom_and_modelled_file():
    words = [*(verdict.value for verdict in Verdict), *PERMITTED_AXIOMS, *MODELLED_FILES]
    assert [word for word in words if f"`{word}`" not in PAGES["docs/trust.md"]] == []
