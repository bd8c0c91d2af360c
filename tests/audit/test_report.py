"""The site that `audit --report` writes, without a browser."""

import json
import posixpath
import re
from dataclasses import replace
from html.parser import HTMLParser

import pytest

from unateness.audit import run
from unateness.audit.as_json import as_json
from unateness.audit.evidence import Status
from unateness.audit.fault import Gravity
from unateness.audit.faults import FAULTS, faults_of
from unateness.audit.findings import findings, tone
from unateness.audit.foundations import foundations
from unateness.audit.report import coupling
from unateness.audit.report.layout import lay_out
from unateness.audit.report.page import pages
from unateness.audit.report.site import Site
from unateness.audit.report.witnesses import drawn, function_name, marks
from unateness.audit.show.entries import entries
from unateness.audit.verdict import BROKEN, Judgement, Verdict
from unateness.cli.main import main
from unateness.proofs.coq.record import PERMITTED_AXIOMS, plain
from unateness.reference.definitions.coupling import probed, probed_edges
from unateness.reference.definitions.persistence import is_persistent_edge
from unateness.reference.edges import Sign, ends, is_bichromatic, sign
from unateness.reference.oracles import Table

OUTSIDE = {"data:,", "https://arxiv.org/abs/1904.05309"}
CLAIMS = ("The theorem stands.", "One definition is wrong.", "One figure has a typo.", "n = 2^600")


class Parsed(HTMLParser):
    """`text` is what a reader would copy, and `prose` leaves out code."""

    def __init__(self, html):
        super().__init__()
        self.tags, self.ids, self.links, self.text, self.prose = set(), [], [], "", ""
        self._open = []
        self.feed(html)
        assert self._open == []

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self._open += [tag] * (tag not in ("meta", "link", "wbr"))
        self.ids += [value for name, value in attributes if name == "id"]
        self.links += [value for name, value in attributes if name in ("href", "src")]

    def handle_endtag(self, tag):
        assert self._open.pop() == tag

    def handle_data(self, data):
        if "math" not in self._open:
            self.text += data
            self.prose += data * {"pre", "code"}.isdisjoint(self._open)


def closed(files):
    """The pages, once each link and anchor is seen to resolve, and each page to be linked to."""
    site = {name: Parsed(text) for name, text in files.items() if name.endswith(".html")}
    reached, present = {"index.html"}, {*files, "errata.md", "audit.json"}
    for name, page in site.items():
        assert len(page.ids) == len(set(page.ids)) and "script" not in page.tags, name
        for link in set(page.links) - OUTSIDE:
            path, _, anchor = link.partition("#")
            target = posixpath.normpath(f"{name}/../{path}") if path else name
            assert target in present, (name, link)
            assert not anchor or anchor in site[target].ids, (name, link)
            reached |= {target} - {name}
    assert reached >= site.keys() and len({name.lower() for name in files}) == len(files)
    return site


def written(folder):
    paths = [folder / "index.html", *(folder / "pages").iterdir()]
    return closed({x.relative_to(folder).as_posix(): x.read_text(encoding="utf-8") for x in paths})


def changed(audit, id, **fields):
    return replace(audit, results=audit.results | {id: replace(audit.results[id], **fields)})


@pytest.fixture(scope="module")
def site(audit):
    return closed(dict(pages(audit)))


@pytest.fixture
def ran(audit, monkeypatch):
    """Later audits take their evidence from here."""
    evidence = {e.id: e for e in audit.evidence}
    monkeypatch.setattr(run, "_gather_all", lambda ids, *_: (evidence[id] for id in ids))
    return evidence


def test_every_name_in_an_entry_has_a_page(audit):
    address = Site(audit).address
    names = {name for entry in entries().values() for name in (entry.name, *entry.names)}
    assert sorted(name for name in names if not address(name)) == []


def test_each_page_has_its_mathematics_and_its_text_in_coq(audit, site):
    whole = Site(audit)
    for name, entry in whole.entries.items():
        text = site[whole.address(name)].text
        for part in (part for part in entry.parts if part.lines):
            assert all(" ".join(plain(x).split()) in " ".join(text.split()) for x in part.lines)
            assert not part.source or part.source.statement in text


def test_the_index_keeps_its_anchors(audit, site, root):
    ids = {"findings", "theorem", "graph", "statements", "code", "slips", "pictures"}
    ids |= {f"s-{id}" for id in audit.results} | {f"e-{e.id}" for e in audit.evidence}
    ids |= {"e-lemma_6_10", "e-lemma_4_3_example", "e-figure_13_refuted", "e-cost-case-3"}
    ids |= {"c-proofs/coq/Scores/Setting.v", "c-reference/running/laws.py"}
    ids |= {f"f-{fault.id}" for fault in FAULTS}
    ids |= {f"p-{id}" for id, result in audit.results.items() if result.witnesses}
    paths = {path for result in audit.asked for path in result.decision.code}
    assert ids | {f"c-{path}" for path in paths} <= set(site["index.html"].ids)
    address = Site(audit).address
    assert all((root / x).read_text(encoding="utf-8") in site[address(x)].text for x in paths)


def test_the_first_screen_gives_the_outcome(site):
    top = site["index.html"].text.partition("Faults, by cause")[0]
    assert all(claim in top for claim in CLAIMS)
    assert {*OUTSIDE, "errata.md", "audit.json"} <= set(site["index.html"].links)


def test_it_claims_nothing_whose_evidence_failed(ran):
    for id in ("one-sided", "zero-score-sum", "case-3-never-rejects"):
        ran[id] = replace(ran[id], status=Status.FAILED, problem="broken")
    site = closed(dict(pages(run.run_audit([], False, lambda *_: None))))
    text = site["index.html"].text.partition("Faults, by cause")[0]
    assert [claim for claim in CLAIMS if claim in text] == [] and "does not confirm" in text
    assert "pages/set-size.html" not in site and "svg" not in site["pages/lemma-4.3.html"].tags
    assert all("did not pass" in page.text for page in site.values())


def test_a_theorem_that_the_record_does_not_bear_out_is_marked(ran):
    audit = run.run_audit(["2.1"], False, lambda *_: None)
    result = audit.results["2.1"]
    stale = [
        replace(e, status=Status.FAILED, problem="a file changed") if e.theorem else e
        for e in result.evidence
    ]
    site = closed(dict(pages(changed(audit, "2.1", evidence=stale, printed=BROKEN))))
    for name in ("lemma-2.1", result.decision.decided_by.id):
        text = site[f"pages/{name}.html"].text
        assert "a file changed" in text and not re.search(r"(?m)^(Proved|Theorem)$", text)


def test_the_prose_has_no_label_raw_field_or_install_hint(site):
    raw = r"\b(?:eq|fig|lem|def|thm):\w|pip install|\beps =|\bell\b|Table\(|Guess\(s=|⟦|`"
    assert {name: found for name, x in site.items() if (found := re.findall(raw, x.prose))} == {}


def test_an_entry_says_what_it_rests_on_and_what_uses_it(site):
    def links(name):
        return {link.removesuffix(".html") for link in site[f"pages/{name}.html"].links}

    assert {"lemma-4.4", "lemma-4.9", "far", "set-size", "lemma_4_3_repaired"} <= links("lemma-4.3")
    assert {"suits", "lemma-8.5"} <= links("good_pool")
    assert {"set-size", "case-3-output", "lower-bound"} <= links("theorem-1")
    assert "case-3-output" in links("figure-13") and "case-3-output" not in links("figure-1")


@pytest.mark.parametrize("id", ["2.4", "A.1"])
def test_a_part_of_the_audit_is_a_closed_site_and_says_so(ran, tmp_path, id):
    assert main(["audit", id, "--report", str(tmp_path)]) == 0
    site = written(tmp_path)
    index = site["index.html"]
    assert "part of the audit" in index.text and f"s-{id}" in index.ids
    assert "f-small-n" in index.ids
    assert "pages/lemma-4.3.html" not in site and not any(x in index.text for x in CLAIMS)


def test_the_lower_bound_alone_brings_theorem_1_and_is_a_closed_site(ran, tmp_path):
    assert main(["audit", "lower-bound", "--report", str(tmp_path)]) == 0
    assert {"s-lower-bound", "s-1"} <= {*written(tmp_path)["index.html"].ids}


def test_failed_evidence_comes_first_and_its_fault_is_withdrawn(ran, tmp_path):
    ran["worst-success"] = replace(ran["worst-success"], status=Status.ERROR, problem="broken")
    assert main(["audit", "2.3", "--report", str(tmp_path)]) == 1
    site = written(tmp_path)
    assert site["index.html"].ids[0] == "problems" and "f-small-n" not in site["index.html"].ids
    assert "Fault\n" not in site["pages/lemma-2.3.html"].text
    saved = json.loads((tmp_path / "audit.json").read_bytes())
    assert (saved["status"], saved["faults"]) == ("failed", [])


def test_text_is_never_markup(ran):
    odd = '<script>"I*" & d* [a](b)</script>'
    audit = run.run_audit(["2.4"], False, lambda *_: None)
    result = audit.results["2.4"]
    failed = replace(ran["uniqueness"], id="odd", status=Status.ERROR, problem=f"{odd} x_1 2^n")
    fields = {"evidence": [*result.evidence, failed], "roles": result.roles | {"odd": "for"}}
    audit = changed(audit, "2.4", statement=replace(result.statement, gist=odd), **fields)
    site = closed(dict(pages(audit)))
    assert odd in site["pages/corollary-2.4.html"].text
    assert all(failed.problem in site[x].text for x in ("index.html", "pages/check-odd.html"))


def test_each_false_or_repaired_statement_has_its_cause(audit):
    refuting = [id for fault in FAULTS for id in fault.shown_by]
    for id, result in audit.results.items():
        assert refuting.count(id) == bool(result.is_finding or result.witnesses), id
        assert faults_of(id) or not result.repaired, id
    assert {id for fault in FAULTS for id in fault.statements} <= audit.results.keys()


def test_the_gravest_fault_is_first_and_each_falls_only_with_its_own_witnesses(audit):
    grades = [finding.fault.gravity for finding in findings(audit)]
    assert len(grades) == len(FAULTS) and grades == sorted(grades, key=list(Gravity).index)
    left = {f.fault.id for f in findings(changed(audit, "5.3", printed=BROKEN))}
    assert {fault.id for fault in FAULTS} - left == {"case-3-output"}


def test_notation_does_not_look_like_an_error(audit):
    for id, colour in (("4.3", "error"), ("7.2", "notation")):
        assert audit.results[id].printed.verdict is Verdict.REFUTED
        assert tone(audit.results[id]) == colour


def test_each_witness_has_its_own_picture(audit, site):
    address = Site(audit).address
    for result in audit.results.values():
        anchors = [id for id in site[address(result.statement.name)].ids if id.startswith("w-")]
        assert len(anchors) == len(set(result.witnesses))
        assert len({(x.name, x.drawing) for x in drawn(result) if x.drawing}) == len(anchors)


@pytest.mark.parametrize(
    ("n", "table", "name"),
    [
        (3, 0x96, "parity"),
        (3, 0x69, "parity, negated"),
        (3, 0x17, "anti-majority"),
        (3, 0x66, "x_1 ⊕ x_2"),
        (3, 0x88, "x_1 ∧ x_2"),
        (3, 0xCC, "x_2"),
        (6, 0x171717E817E8E8E8, "the XOR of two majorities"),
        (5, 0xBAAAAAAA, "x_1, changed at 1 point"),
        (4, 0x016F, "1 at 7 of the 16 points"),
    ],
)
def test_the_name_of_a_function(n, table, name):
    assert function_name(Table(n, table)) == name


def test_the_marked_edges_and_flips_are_what_the_captions_say(audit):
    for id, count in (("2.3", 1), ("2.4", 2)):
        witness = audit.results[id].witnesses[0]
        assert [edge.point for edge in marks(witness, witness.f).edges] == [witness.x] * count
    for witness in (w for id in ("4.3", "4.4") for w in audit.results[id].witnesses):
        f, ((edge,), (x, y), _) = witness.f, marks(witness, witness.f)
        assert is_bichromatic(f, edge) and sign(f, edge) is Sign.ANTI_MONOTONE
        assert x in ends(f.n, edge) and f(x) != f(y)
        assert not is_persistent_edge(f, edge, [(x ^ y).bit_length()])
    for witness in audit.results["5.3"].witnesses:
        assert {sign(witness.f, edge) for edge in marks(witness, witness.f).edges} == set(Sign)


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
