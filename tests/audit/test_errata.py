"""The errata: short, fair in their order, each thing once, and true to the audit."""

import math
import re
from dataclasses import replace
from fractions import Fraction
from itertools import takewhile

import pytest

from unateness.audit.evidence import Status
from unateness.audit.fault import Gravity, Section
from unateness.audit.faults import FAULTS
from unateness.audit.report.errata import errata
from unateness.audit.report.typeset import markdown
from unateness.audit.slips import SLIPS
from unateness.audit.verdict import BROKEN
from unateness.reference.counts import PAPER, Guess, capital_lambda, evaluate
from unateness.reference.figures.case_3 import WIDE_SEARCHES
from unateness.reference.proved import PROVED, SECTION_5_QUERIES
from unateness.reference.repairs import Repair
from unateness.reference.tester import cases, guesses

FAULT = {fault.id: fault for fault in FAULTS}


@pytest.fixture(scope="module")
def text(audit):
    return errata(audit)


def sections(text):
    _, *parts = re.split(r"^## (.*)\n", text, flags=re.MULTILINE)
    return dict(zip(parts[::2], map(str.strip, parts[1::2]), strict=True))


def changed(audit, id, **fields):
    return replace(audit, results=audit.results | {id: replace(audit.results[id], **fields)})


def test_the_errata_in_the_docs_are_current(text, root):
    saved = (root / "docs" / "errata.md").read_text(encoding="utf-8")
    assert saved == text, "docs/errata.md is stale: run `make errata`"


def test_they_have_at_most_2500_words_slips_included(text):
    assert len(text.split()) <= 2500
    assert len(re.findall(r"^\| ", text, re.MULTILINE)) == 2 + len(SLIPS)


def test_the_corrections_lead_and_the_conventions_are_one_paragraph(text):
    told = sections(text)
    assert list(told)[:3] == ["Corrections", "Conventions", "Slips of the pen"]
    leading = "set-size case-3-queries shared-set lower-tail peeling-constant tiny-gamma"
    titles = [markdown(FAULT[id].title) for id in leading.split()]
    assert re.findall(r"^### (.*)", text, re.MULTILINE) == titles
    assert "\n\n" not in told["Conventions"] and len(told["Conventions"].split()) <= 150


@pytest.mark.parametrize("fault", FAULTS, ids=FAULT)
def test_each_fault_is_told_once_with_its_repair_and_its_lines(text, fault):
    for words in (fault.why.removesuffix("."), fault.repair, f"(source {fault.lines})"):
        assert text.count(markdown(words)) == 1
        assert markdown(words) in sections(text)[fault.section.value]


def test_the_opening_names_each_fault_that_breaks_the_proof(text):
    opening = " ".join(text.partition("\n## ")[0].split())
    errors = [fault for fault in FAULTS if fault.gravity is Gravity.ERROR]
    named = [re.search(r"(Definition|Figure) [\d.]+", fault.title)[0] for fault in errors]
    assert re.findall(r"(?:Definition|Figure) \d+(?:\.\d+)?", opening) == named
    assert FAULT["case-3-output"].section is Section.SLIPS


def test_they_have_no_jargon_raw_field_or_unset_mathematics(text):
    ours = r"profile|\bsuits?\b|witness|gravity|corner-case|fails-small-n|\beps\b|\beq:"
    assert re.findall(rf"{ours}|\^|_\{{|\b\w_\w\b", text, re.IGNORECASE) == []


def test_the_verdicts_are_those_of_the_audit(audit, text):
    assert "Of 53, Coq proves 39 as printed, and 14 more" in text
    assert "refuted as printed: 5.3, 7.4, 8.5." in text and "Theorem 1 stands" in text
    doubted = errata(changed(changed(audit, "1", printed=BROKEN), "7.4", repaired=BROKEN))
    assert "Coq proves 38 as printed, and 13 more" in doubted and "stands" not in doubted


def test_a_part_of_the_audit_says_so_and_has_only_its_faults(audit):
    result = audit.results["2.4"]
    text = errata(replace(audit, asked=[result], results={"2.4": result}))
    assert "covers only Corollary 2.4." in text and "Theorem 1" not in text
    assert [f.id for f in FAULTS if markdown(f.repair) in text] == ["small-n"]
    assert "Corrections" not in sections(text)


def test_failed_evidence_comes_first_as_plain_text_and_its_fault_is_withdrawn(audit):
    evidence = audit.results["2.4"].evidence[0]
    failed = replace(evidence, id="odd", status=Status.ERROR, problem="<b>I*</b> x_1")
    text = errata(changed(audit, "2.4", printed=BROKEN, evidence=[failed]))
    assert "Not ready to send" in text.splitlines()[2] and r"\<b>I\*\</b> x_1" in text
    assert [f.id for f in FAULTS if markdown(f.repair) not in text] == ["small-n"]


def test_one_wrong_guess_costs_what_the_fault_says():
    n, eps = 2**64, Fraction(1, 4)
    wrong = Guess(s=1, t=1, h=3 * capital_lambda(n, eps), ell=1)
    assert list(cases(n, eps, wrong, PAPER)) == ["3"]
    tried = takewhile(lambda guess: guess.s == 1, guesses(n, eps, PAPER, Repair.NONE))
    kept = [guess.h for guess in tried if guess._replace(h=wrong.h) == wrong]
    assert max(kept) < wrong.h  # the filter skips it, even with no repair
    searches = PAPER.count(WIDE_SEARCHES, **wrong.values(n, eps))
    bound = evaluate(SECTION_5_QUERIES, n=n, eps=eps) / PROVED.constant**2  # it grows as C²
    assert searches == 2**407 and math.ceil(math.log2(bound)) == 271
    stated = re.findall(r"2\^\d+|1/\d+", FAULT["wrong-guesses"].why)
    assert stated == ["2^64", str(eps), "2^407", "2^271"]
