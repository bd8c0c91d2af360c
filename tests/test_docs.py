"""The manual: its examples run, its links lead somewhere, and it names all that is public."""

import doctest
import importlib
import os
import re
import subprocess
import sys
from collections import Counter
from pathlib import Path

import pytest

from unateness.audit.faults import FAULTS
from unateness.audit.verdict import Verdict
from unateness.cli.main import COMMANDS, main
from unateness.proofs.coq.record import PERMITTED_AXIOMS
from unateness.proofs.coq.translator.models import MODELLED_FILES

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
    assert len(examples) == 4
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
    having = Counter(result.printed.verdict for result in audit.asked)
    repaired = (
        sum(r.as_used.verdict is Verdict.PROVED for r in audit.asked) - having[Verdict.PROVED]
    )
    phrases = [
        f"the paper's {len(audit.asked)} statements",
        f"{having[Verdict.PROVED]} are proved as printed and {repaired} as repaired",
        f"Of those {repaired}, {having[Verdict.REFUTED]} are false as printed",
        f"{having[Verdict.FAILS_SMALL_N]} fail at small n",
        f"{having[Verdict.PARTIAL]} have a gap",
        f"list {len(FAULTS)} faults",
    ]
    assert [x for x in phrases if x not in " ".join(PAGES["README.md"].split())] == []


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


@pytest.mark.parametrize("command", COMMANDS)
def test_every_flag_is_documented(command, capsys):
    with pytest.raises(SystemExit):
        main([command, "--help"])
    flags = set(re.findall(r"--\w[\w-]*", capsys.readouterr().out)) - {"--help"}
    assert flags <= set(re.findall(r"--\w[\w-]*", "".join(PAGES.values())))


def test_the_page_on_trust_has_every_verdict_axiom_and_modelled_file():
    words = [*(verdict.value for verdict in Verdict), *PERMITTED_AXIOMS, *MODELLED_FILES]
    assert [word for word in words if f"`{word}`" not in PAGES["docs/trust.md"]] == []
