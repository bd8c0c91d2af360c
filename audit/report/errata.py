"""errata.md: a letter to the authors. It has no time or path, and nothing that --deep changes."""

from collections.abc import Iterable, Iterator, Sequence

from ..fault import Fault, Section
from ..findings import findings, in_order, is_whole
from ..result import Audit, Result
from ..slips import SLIPS
from ..verdict import Verdict
from .typeset import escaped, markdown

_TITLE = "# Errata for *Testing Unateness Nearly Optimally*"
_OPENING = """\
These notes on the paper by Xi Chen and Erik Waingarten (arXiv 1904.05309) come from formalising it
in Coq. We offer them in the hope that they are useful, and would welcome corrections. Statements
and figures are numbered in the order of the LaTeX source, and “source” gives its lines."""

_THEOREM = """\
**Theorem 1 stands**, and is proved in Coq. The printed proof needs one variable fewer in Definition
4.2, and a typo mended in Figure 13; the other points are smaller. With the repairs below, the
paper's tester is proved from n = 2⁶⁰⁰, a threshold that comes from our estimates. For smaller n, a
simple edge tester meets the theorem's bound."""

_METHOD = """\
A language model wrote these notes, the code and the Coq proofs, which are about a transcription of
the figures. No machine checks the explanations here, the table of slips, or that our formal
statements say what the authors meant. We did not check the earlier algorithm that Section 9 also
offers for Case 3. In the `unateness` project, `unateness show 4.3` prints our reading of Lemma 4.3,
its counterexamples and its repair, and likewise for every other statement."""

_LEFT_OVER = {
    Verdict.REFUTED: "Refuted as printed, for the reasons above",
    Verdict.PARTIAL: "Neither proved nor refuted as printed",
}


def _table(heads: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = (heads, ["---"] * len(heads), *rows)
    joined = (" | ".join(cell.replace("|", "\\|") for cell in line) for line in lines)
    return "\n".join(f"| {line} |" for line in joined)


def _corrections(faults: list[Fault]) -> Iterator[str]:
    for fault in faults:
        yield f"### {markdown(fault.title)}"
        yield f"**Printed** (source {fault.lines}). {markdown(fault.printed)}"
        yield f"**Problem.** {markdown(fault.why)}"
        yield f"**Repair.** {markdown(fault.repair)}"
        yield f"**Effect on Theorem 1.** {markdown(fault.effect)}"


def _conventions(faults: list[Fault]) -> str:
    points = (f"{f.why.removesuffix('.')} (source {f.lines}). {f.repair}" for f in faults)
    return "\n".join(["One sentence in the paper would settle each.", *map(markdown, points)])


def _slips(faults: list[Fault]) -> Iterator[str]:
    if faults:
        yield "\n".join(
            f"- **{markdown(f.title)}** (source {f.lines}). {markdown(f'{f.why} {f.repair}')}"
            for f in faults
        )
    yield "Each slip in this table has one clear reading."
    yield _table(("Place", "Source", "Printed", "Meant"), ([*map(markdown, s)] for s in SLIPS))


def _verdicts(results: list[Result]) -> str:
    """How the statements stand, each read for all large n."""
    holding = [r for r in results if r.printed.verdict in (Verdict.PROVED, Verdict.FAILS_SMALL_N)]
    repaired = [r for r in results if r not in holding and r.as_used.verdict is Verdict.PROVED]
    sentences = [
        f"We read each statement for all large n. Of {len(results)}, Coq proves {len(holding)} as "
        f"printed, and {len(repaired)} more with the repairs above."
    ]
    for verdict, words in _LEFT_OVER.items():
        if ids := [r.statement.id for r in results if r.printed.verdict is verdict]:
            sentences.append(f"{words}: {', '.join(ids)}.")
    return "\n".join(sentences)


def _paragraphs(audit: Audit) -> Iterator[str]:
    yield _TITLE
    if audit.problems:
        yield "**Not ready to send: some evidence did not pass, so items can be missing.**"
        yield "\n".join(f"- {escaped(problem)}" for problem in audit.problems)
    yield _OPENING
    if not is_whole(audit):
        names = ", ".join(result.statement.name for result in in_order(audit))
        yield f"Apart from the table of slips, this copy covers only {names}."
    if "1" in audit.results and audit.results["1"].printed.verdict is Verdict.PROVED:
        yield _THEOREM

    faults = [finding.fault for finding in findings(audit)]
    told = {section: [f for f in faults if f.section is section] for section in Section}
    if corrections := told[Section.CORRECTIONS]:
        yield from (f"## {Section.CORRECTIONS.value}", *_corrections(corrections))
    if conventions := told[Section.CONVENTIONS]:
        yield from (f"## {Section.CONVENTIONS.value}", _conventions(conventions))
    yield from (f"## {Section.SLIPS.value}", *_slips(told[Section.SLIPS]))
    yield from ("## What is checked", _verdicts(in_order(audit)), _METHOD)


def errata(audit: Audit) -> str:
    return "\n\n".join(_paragraphs(audit)) + "\n"
