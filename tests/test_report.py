"""The page and the errata."""

import json
import re
import shutil
from dataclasses import replace
from html.parser import HTMLParser

import pytest
from browsing import browser

from unateness.audit import run
from unateness.audit.evidence import Status
from unateness.audit.findings import false_statements, gaps
from unateness.audit.foundations import foundations
from unateness.audit.report import coupling, write_report
from unateness.audit.report.cube import concerned
from unateness.audit.report.errata import errata
from unateness.audit.report.layout import lay_out
from unateness.audit.report.page import page
from unateness.audit.statement import Erratum
from unateness.audit.verdict import Judgement, Verdict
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
    order = ["findings", "gaps", "theorem", "graph", "statements", "code", "slips", "pictures"]
    assert [id for id in parsed.ids if id in order] == order
    assert {f"s-{id}" for id in audit.results} | {f"e-{e.id}" for e in audit.evidence} <= {
        *parsed.ids
    }
    for path in {path for result in audit.asked for path in result.statement.code}:
        assert parsed.text.count((root / path).read_text(encoding="utf-8")) == 1


@pytest.mark.parametrize(("id", "title"), [("2.4", "Corollary 2.4"), ("A.1", "Lemma A.1")])
def test_a_part_of_the_audit_says_so(ran, tmp_path, id, title):
    assert main(["audit", id, "--report", str(tmp_path)]) == 0
    parsed = Parsed((tmp_path / "index.html").read_text(encoding="utf-8"))
    parsed.assert_closed()
    assert "part of the audit" in parsed.text and f"f-{id}" in parsed.ids
    text = (tmp_path / "errata.md").read_text(encoding="utf-8")
    assert "covers only" in text and re.findall(r"### 1\. (\w+ \S+)", text) == [title]


def test_failed_evidence_comes_first_and_its_finding_is_withdrawn(ran, tmp_path):
    ran["worst-success"] = replace(ran["worst-success"], status=Status.ERROR, problem="broken")
    assert main(["audit", "2.3", "--report", str(tmp_path)]) == 1
    parsed = Parsed((tmp_path / "index.html").read_text(encoding="utf-8"))
    parsed.assert_closed()
    assert parsed.ids[0] == "problems" and "f-2.3" not in parsed.ids
    text = (tmp_path / "errata.md").read_text(encoding="utf-8")
    assert "Not ready to send" in text.splitlines()[2] and "### " not in text
    assert json.loads((tmp_path / "audit.json").read_bytes())["status"] == "failed"


def test_text_is_never_markup(audit):
    odd = '<script>"I*" & d* [a](b)</script>'
    statement = replace(audit.results["2.1"].statement, gist=odd, erratum=Erratum(odd, odd, odd))
    audit = changed(audit, "2.1", statement=statement)
    parsed = Parsed(page(audit))
    assert "script" not in parsed.tags and parsed.text.count(odd) == 6
    assert r'\<script>"I\*" & d\* [a]\(b)\</script>' in errata(audit)
    assert "Lemma 2.1" in [gap.title for gap in gaps(audit)]


def test_the_scores_lemma_leads_and_small_n_comes_last(audit):
    for id in ("9.3", "4.3", "3.1"):
        audit = changed(audit, id, printed=Judgement(Verdict.REFUTED, ""))
    found = false_statements(audit)
    assert [finding.title for finding in found[:2]] == ["Lemma 4.3", "Lemma 3.1"]
    small = [finding.result.printed.verdict is Verdict.FAILS_SMALL_N for finding in found]
    assert small == sorted(small) and "Lemma 2.3 = Lemma A.1" in [f.title for f in found]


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
