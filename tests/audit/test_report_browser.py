"""The site in Chromium, on a desktop and on a phone."""

import shutil

import pytest
from browsing import browser

from unateness.audit.report import write_report
from unateness.audit.report.site import Site
from unateness.proofs.coq.record import plain

pytestmark = pytest.mark.skipif(not shutil.which("chromium"), reason="no `chromium` is on PATH")

OPEN_ALL = "document.querySelectorAll('details').forEach(part => part.open = true)"
# The words that pass the edge of their block, or lie on two lines.
MISFITS = r"""(() => {
    const found = [], range = document.createRange();
    const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    for (let node; node = texts.nextNode();) {
        if (node.parentElement.closest("pre, code, svg, .m > span, .warning")) continue;
        const block = node.parentElement.closest("div, p, li, dd, figure, body");
        for (const word of node.data.matchAll(/[\p{L}\d_]+/gu)) {
            range.setStart(node, word.index);
            range.setEnd(node, word.index + word[0].length);
            const boxes = [...range.getClientRects()];
            const isOver = box => box.right > block.getBoundingClientRect().right + 2;
            if (new Set(boxes.map(box => box.top)).size > 1 || boxes.some(isOver))
                found.push(word[0]);
        }
    }
    const page = document.documentElement;
    return page.scrollWidth > page.clientWidth ? ["the page", ...found] : found;
})()"""


@pytest.fixture(scope="module")
def folder(audit, tmp_path_factory):
    folder = tmp_path_factory.mktemp("report")
    write_report(audit, folder)
    return folder


@pytest.fixture
def tab(tmp_path):
    with browser("chromium", tmp_path) as tab:
        yield tab


def misfits(tab, path, width):
    tab.open(path.as_uri(), width, "light")
    tab.value(OPEN_ALL)
    return tab.value(MISFITS)


@pytest.mark.parametrize(("width", "scheme"), [(1200, "light"), (390, "dark")])
def test_from_the_index_to_a_definition(tab, folder, width, scheme):
    def follow(selector):
        tab.events.clear()
        tab.click(selector)
        tab.wait_for("Page.loadEventFired")
        return tab.value("document.querySelector('h1').textContent")

    tab.open(f"{(folder / 'index.html').as_uri()}#e-lemma_4_3_repaired", width, scheme)
    assert tab.value("document.querySelector(':target').checkVisibility()")
    dark = tab.value("getComputedStyle(document.body).backgroundColor") == "rgb(20, 23, 27)"
    assert dark == (scheme == "dark")
    requested = {sent["request"]["url"] for sent in tab.seen("Network.requestWillBeSent")}
    assert all(url.startswith((folder.as_uri(), "data:")) for url in requested)
    for trouble in ("Network.loadingFailed", "Log.entryAdded", "Runtime.exceptionThrown"):
        assert tab.seen(trouble) == []
    upshot = "document.querySelector('.upshot').getBoundingClientRect().bottom + scrollY"
    assert tab.value(upshot) < 700

    assert follow('#graph svg a[href$="lemma-4.3.html"]') == "Lemma 4.3"
    sizes = tab.value("[...document.querySelectorAll('figure svg')].map(svg => svg.clientWidth)")
    assert len(sizes) == 4 and min(sizes) > 280
    assert follow('math a[href="score.html"]') == "score"


@pytest.mark.parametrize("width", [1200, 390])
def test_nothing_overflows_and_no_word_breaks(tab, folder, width):
    names = ("theorem-1", "lemma-2.3", "lemma-7.9", "lemma-8.5", "figure-10", "set-size")
    paths = [folder / "index.html", *(folder / "pages" / f"{name}.html" for name in names)]
    assert {x.name: found for x in paths if (found := misfits(tab, x, width))} == {}
    tab.value("document.querySelector('dd p').append(' ' + 'm'.repeat(200))")
    assert "m" * 200 in tab.value(MISFITS)


@pytest.mark.long
@pytest.mark.parametrize("share", range(8))
def test_nor_on_any_page_of_a_phone(tab, folder, share):
    paths = sorted((folder / "pages").glob("*.html"))[share::8]
    assert {x.name: found for x in paths if (found := misfits(tab, x, 390))} == {}


@pytest.mark.parametrize("name", ["Lemma 4.3", "Lemma 3.2", "Definition 6.1", "Figure 1"])
def test_what_is_copied_is_the_linear_notation(tab, folder, audit, name):
    site = Site(audit)
    tab.open((folder / site.address(name)).as_uri(), 390, "light")
    tab.value("getSelection().selectAllChildren(document.querySelector('dl'))")
    tab.call("Input.dispatchKeyEvent", type="keyDown", commands=["copy"])
    tab.value("document.body.appendChild(document.createElement('textarea')).focus()")
    tab.call("Input.dispatchKeyEvent", type="keyDown", commands=["paste"])
    pasted = tab.value("document.querySelector('textarea').value")
    lines = [plain(x) for part in site.entries[name].parts for x in part.lines]
    assert lines and (name != "Lemma 4.3" or "all n ≥ 2^38." in pasted)
    assert [line for line in lines if line not in pasted.splitlines()] == []


def test_a_drag_with_the_mouse_never_takes_half_a_power(tab, folder):
    tab.open((folder / "pages" / "lemma-4.3.html").as_uri(), 1200, "light")
    start, end, y = tab.value("""(() => {
        const label = [...document.querySelectorAll("dt")].find(x => x.innerText == "As repaired");
        label.scrollIntoView({block: "center"});
        const pieces = label.nextElementSibling.querySelectorAll(".m");
        const [n, power] = [...pieces].map(piece => piece.getBoundingClientRect());
        return [n.left + 3, power.right - 5, n.top + n.height / 2];
    })()""")
    for kind, x in (("Pressed", start), ("Moved", start + 15), ("Moved", end), ("Released", end)):
        mouse = {"x": x, "y": y, "button": "left", "buttons": 1, "clickCount": 1}
        tab.call("Input.dispatchMouseEvent", type=f"mouse{kind}", **mouse)
    assert tab.value("getSelection().toString()") == "n ≥ 2^38"
