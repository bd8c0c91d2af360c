"""The page and the errata."""

import json
import re
import shutil
from dataclasses import replace
from html.parser import HTMLParser

import pytest
from browsing import browser

from unateness.audit import run
from unateness.audit.as_json import as_json
from unateness.audit.evidence import Status
from unateness.audit.fault import Gravity
from unateness.audit.faults import FAULTS, faults_of
from unateness.audit.findings import findings, tone
from unateness.audit.foundations import foundations
from unateness.audit.report import coupling, write_report
from unateness.audit.report.cube import concerned
from unateness.audit.report.errata import errata
from unateness.audit.report.layout import lay_out
from unateness.audit.report.page import page
from unateness.audit.verdict import BROKEN, Judgement, Verdict
from unateness.cli.main import main
from unateness.proofs.coq.record import PERMITTED_AXIOMS
from unateness.reference.definitions.coupling import probed, probed_edges


class Parsed(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.ids, self.links, self.text = set(), [], [], ""
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.ids += [value for name, value in attributes if name == "id"]
        self.links += [value for name, value in attributes if name in ("href", "src")]

    def handle_data(self, data):
        self.text += data

    def assert_closed(self):
        assert len(self.ids) == len(set(self.ids))
        assert set(self.links) - {f"#{id}" for id in self.ids} == {"data:,"}


def changed(audit, id, **fields):
    return replace(audit, results=audit.results | {id: replace(audit.results[id], **fields)})


@pytest.fixture
def ran(audit, monkeypatch):
    """Later audits take their evidence from here."""
    evidence = {e.id: e for e in audit.evidence}
    monkeypatch.setattr(run, "_gather_all", lambda ids, *_: (evidence[id] for id in ids))
    return evidence


def test_the_errata_in_the_docs_are_current(audit, root):
    saved = (root / "docs" / "errata.md").read_text(encoding="utf-8")
    assert saved == errata(audit), "docs/errata.md is stale: run `make errata`"


def test_the_page_has_everything_once_and_needs_nothing_else(audit, root):
    parsed = Parsed(page(audit))
    parsed.assert_closed()
    assert "script" not in parsed.tags
    order = ["findings", "theorem", "graph", "statements", "code", "slips", "pictures"]
    assert [id for id in parsed.ids if id in order] == order
    assert {f"s-{id}" for id in audit.results} | {f"e-{e.id}" for e in audit.evidence} <= {
        *parsed.ids
    }
    for path in {path for result in audit.asked for path in result.statement.code}:
        assert parsed.text.count((root / path).read_text(encoding="utf-8")) == 1


@pytest.mark.parametrize(("id", "name"), [("2.4", "Corollary 2.4"), ("A.1", "Lemma A.1")])
def test_a_part_of_the_audit_says_so(ran, tmp_path, id, name):
    assert main(["audit", id, "--report", str(tmp_path)]) == 0
    parsed = Parsed((tmp_path / "index.html").read_text(encoding="utf-8"))
    parsed.assert_closed()
    assert "part of the audit" in parsed.text and "f-small-n" in parsed.ids
    text = (tmp_path / "errata.md").read_text(encoding="utf-8")
    assert "covers only" in text and text.count("### ") == 1 and f"| {name} | `fails" in text


def test_failed_evidence_comes_first_and_its_fault_is_withdrawn(ran, tmp_path):
    ran["worst-success"] = replace(ran["worst-success"], status=Status.ERROR, problem="broken")
    assert main(["audit", "2.3", "--report", str(tmp_path)]) == 1
    parsed = Parsed((tmp_path / "index.html").read_text(encoding="utf-8"))
    parsed.assert_closed()
    assert parsed.ids[0] == "problems" and "f-small-n" not in parsed.ids
    text = (tmp_path / "errata.md").read_text(encoding="utf-8")
    assert "Not ready to send" in text.splitlines()[2] and "### " not in text
    saved = json.loads((tmp_path / "audit.json").read_bytes())
    assert (saved["status"], saved["faults"]) == ("failed", [])


def test_text_is_never_markup(audit):
    odd = '<script>"I*" & d* [a](b)</script>'
    result = audit.results["2.4"]
    failed = replace(result.evidence[0], id="odd", status=Status.ERROR, problem=f"{odd} x_1 2^n")
    statement = replace(result.statement, gist=odd)
    fields = {"evidence": [*result.evidence, failed], "roles": result.roles | {"odd": "for"}}
    audit = changed(audit, "2.4", statement=statement, **fields)
    parsed = Parsed(page(audit))
    assert "script" not in parsed.tags
    assert (parsed.text.count(odd), parsed.text.count(failed.problem)) == (4, 2)
    assert r'\<script>"I\*" & d\* [a]\(b)\</script> x_1 2^n' in errata(audit)


def test_the_mathematics_is_typeset_and_the_theorems_are_verbatim(audit):
    html = page(audit)
    prose = re.sub(r"<(pre|code|style|title)\b.*?</\1>", "", html, flags=re.DOTALL)
    for text in (Parsed(prose).text, errata(audit)):
        assert re.findall(r".{0,20}(?:\^|_\{|\b\w_\w\b).{0,20}", text) == []
    text = Parsed(html).text
    assert all(e.theorem.statement in text for e in audit.evidence if e.theorem)


def test_each_false_or_repaired_statement_has_its_cause(audit):
    refuting = [id for fault in FAULTS for id in fault.shown_by]
    for id, result in audit.results.items():
        statement = result.statement
        assert refuting.count(id) == bool(statement.against or statement.family), id
        assert faults_of(id) or not statement.repair, id
    assert {id for fault in FAULTS for id in fault.statements} <= audit.results.keys()


def test_each_fault_is_told_once_and_the_gravest_first(audit):
    grades = [finding.fault.gravity for finding in findings(audit)]
    assert len(grades) == len(FAULTS) and grades == sorted(grades, key=list(Gravity).index)
    for text in (errata(audit), page(audit)):
        assert text.count("anti-majority on an odd number n ≥ 3 of variables: it") == 1


def test_notation_does_not_look_like_an_error(audit):
    html = page(audit)
    for id, colour in (("4.3", "error"), ("7.2", "notation")):
        assert audit.results[id].printed.verdict is Verdict.REFUTED
        assert tone(audit.results[id]) == colour and f'class="card {colour}" id="s-{id}"' in html


def test_a_fault_has_only_its_own_witnesses_and_falls_only_with_them(audit):
    served = {f.fault.id: list(f.witnesses.values()) for f in findings(audit)}
    assert served["set-size"] == [["4.3", "4.9"], ["4.4", "4.8"]]
    assert (served["case-3-output"], served["shared-set"]) == ([["5.3"]], [])
    left = {f.fault.id for f in findings(changed(audit, "5.3", printed=BROKEN))}
    assert served.keys() - left == {"case-3-output"}


def test_the_json_has_an_erratum_for_each_statement_with_a_fault(audit):
    data = as_json(audit)
    touched = {id for fault in data["faults"] for id in fault["statements"]}
    errata = {s["id"]: s["erratum"] for s in data["statements"] if s["erratum"]}
    assert errata.keys() == touched
    assert all(erratum.keys() == {"printed", "why", "effect"} for erratum in errata.values())
    assert "A is never read" in errata["5.3"]["why"] and "Lemma 4.9" in errata["5.3"]["why"]


def test_foundations_are_followed_to_the_end(audit):
    audit = changed(audit, "2.1", printed=Judgement(Verdict.PARTIAL, ""), rests_on=[])
    for id, used in {"1": ["2.3", "3.3"], "2.3": [], "3.3": ["2.1"]}.items():
        audit = changed(audit, id, rests_on=used)
    found = foundations(audit.results["1"], audit)
    assert [r.statement.id for r in found.statements] == ["2.1", "2.3", "3.3"]
    assert (found.repaired, found.unproved) == ([audit.results["2.3"]], [audit.results["2.1"]])
    assert set(found.axioms) == PERMITTED_AXIOMS


def test_the_layout_drops_only_implied_arrows_and_keeps_boxes_apart():
    leaves = [f"leaf {k}" for k in range(20)]
    graph = {"a": ["b", "c"], "b": ["c"], "c": ["a", *leaves]} | dict.fromkeys(leaves, ())
    x, routes, width = lay_out(graph, 100, 10)
    assert set(routes) == {("a", "b"), ("b", "c"), *(("c", other) for other in graph["c"])}
    for box in (slot for slot in x if not slot.passing):
        assert 49.9 < x[box] < width - 49.9
        for other in (slot for slot in x if slot.layer == box.layer and slot != box):
            assert abs(x[box] - x[other]) > (54.9 if other.passing else 99.9)


def test_the_cube_marks_the_edges_of_a_witness(audit):
    for id, edges in (("2.3", 1), ("2.4", 2)):
        witness = audit.results[id].witnesses[0]
        assert [edge.point for edge in concerned(witness, witness.f)] == [witness.x] * edges


@pytest.mark.parametrize(
    ("example", "left"), [(coupling.EXAMPLES[0], True), (coupling.EXAMPLES[1], False)]
)
def test_the_drawn_searches_are_what_their_captions_say(example, left):
    m, k = coupling.M, example.k
    assert all(example.f(a) == example.f(b) for a, b in probed_edges(m, 0, range(1, m + 1), k))
    runs = [example.run(which) for which in range(4)]
    assert all(runs[a].edge == runs[b].edge for a, b in example.pairs)
    assert runs[0].edge != runs[1].edge and tuple(runs[0].asked) != probed(m, k)
    assert all((one.edge.variable > k) == left for one in runs)


@pytest.mark.skipif(not shutil.which("chromium"), reason="no `chromium` is on PATH")
@pytest.mark.parametrize(("width", "scheme"), [(1200, "light"), (360, "dark")])
def test_the_page_in_a_browser(audit, tmp_path, width, scheme):
    write_report(audit, tmp_path / "report")
    url = (tmp_path / "report" / "index.html").as_uri()
    with browser("chromium", tmp_path / "profile") as tab:
        tab.open(url, width, scheme)
        dark = tab.value("getComputedStyle(document.body).backgroundColor") != "rgb(255, 255, 255)"
        assert dark == (scheme == "dark")

        tab.click('#graph svg a[href="#s-2.4"]')
        tab.wait_for("Page.navigatedWithinDocument")
        target = "document.querySelector(':target')"
        assert tab.value(f"{target}.id") == "s-2.4"
        assert 0 <= tab.value(f"{target}.getBoundingClientRect().top") < 100

        tab.value("document.querySelectorAll('details').forEach(part => part.open = true)")
        assert tab.value("document.documentElement.scrollWidth") <= width
        sizes = tab.value(
            "[...document.querySelectorAll('figure svg')].map(svg => "
            "Math.min(svg.clientWidth, svg.clientHeight, svg.getBBox().width))"
        )
        assert len(sizes) >= 11 and min(sizes) > 100

        requested = {sent["request"]["url"] for sent in tab.seen("Network.requestWillBeSent")}
        assert requested - {"data:,"} == {url}
        for trouble in ("Network.loadingFailed", "Log.entryAdded", "Runtime.exceptionThrown"):
            assert tab.seen(trouble) == []
