"""errata.md. It has no time or path, and no range that --deep would change."""

import re
from collections.abc import Iterator

from ..findings import Finding, false_statements, gaps, in_order, is_whole
from ..result import Audit
from ..slips import SLIPS
from ..verdict import MEANING, Judgement, Verdict

_OPENING = """\
# Errata for *Testing Unateness Nearly Optimally*

These notes on the paper by Xi Chen and Erik Waingarten (arXiv 1904.05309) come from a machine
audit of it. We offer them in the hope that they are useful, and would welcome corrections.

All texts here, and the code behind them, were written by a language model. Each **verdict** and
**witness** is machine-checked: by exact computation, or by Z3 from named premises. The
explanations, the effects on Theorem 1 and the slips are not. Nor is it checked that the audit reads
the paper as its authors meant, or that each premise is a true instance of the fact that it names.

Logarithms have base 2, and O(·) and Ω(·) are read with explicit constants. Numbers follow the order
of the LaTeX source, whose labels stand beside them. In a witness, f is a truth table in hex,
highest bit first, and a point is written x_1 x_2 … x_n.

To reproduce an item, run `pip install .` in a clone of the `unateness` project, then the item's
command. `unateness audit ID` prints the exact claim that was judged, and every premise and step.
`unateness replay` recomputes the witnesses from the paper's definitions alone, without a solver."""

_MARKUP = re.compile(r"[\\`*~$]|<(?=[A-Za-z/!?])|&(?=#?\w+;)|(?<=\])\(|(?<![^\W_])_|_(?![^\W_])")


def _plain(text: str) -> str:
    """One line, in which nothing is read as Markdown."""
    return _MARKUP.sub(lambda found: "\\" + found[0], " ".join(text.split()))


def _verdict(judgement: Judgement) -> str:
    verdict, scope = judgement
    finite = verdict is Verdict.CHECKED
    return f"`{verdict.value}`: {_plain(MEANING[verdict] if finite else scope)}."


def _parts(finding: Finding) -> Iterator[tuple[str, str]]:
    result, statement = finding.result, finding.result.statement
    erratum = statement.erratum
    yield "Printed", _plain(erratum.printed if erratum else statement.gist)
    if erratum:
        yield "Why it fails" if result.is_finding else "The gap", _plain(erratum.why)
    if not result.is_finding:
        yield "The statement as it is read", _plain(statement.printed.text)
    yield "Verdict on the statement", _verdict(result.printed)
    if finding.witness:
        yield "Smallest recorded witness", _plain(finding.witness) + "."
    if statement.repair and result.repaired:
        yield "Suggested repair", _plain(statement.repair.text)
        yield "Verdict on the repair", _verdict(result.repaired)
    if erratum:
        yield "Effect on Theorem 1", _plain(erratum.effect)
    command = f"unateness audit {statement.id}"
    replay = f"; `{command} --json > w.json && unateness replay w.json`" if finding.witness else ""
    yield "To reproduce", f"`{command}`{replay}"


def _section(heading: str, findings: list[Finding], start: int) -> Iterator[str]:
    if findings:
        yield f"## {heading}"
    for number, finding in enumerate(findings, start):
        label = finding.result.statement.label
        yield f"### {number}. {finding.title}" + (f" (`{label}`)" if label else "")
        yield "\n".join(f"- **{name}.** {text}" for name, text in _parts(finding))


def _paragraphs(audit: Audit) -> Iterator[str]:
    title, _, opening = _OPENING.partition("\n\n")
    yield title
    if audit.problems:
        yield "**Not ready to send: some evidence did not pass, so items can be missing.**"
        yield "\n".join(f"- {_plain(problem)}" for problem in audit.problems)
    yield opening
    if not is_whole(audit):
        names = ", ".join(result.statement.name for result in in_order(audit))
        yield f"Apart from the slips, this copy covers only {names}."
    if untouched := [r.statement.id for r in in_order(audit) if not r.evidence]:
        yield f"Not audited yet: {', '.join(untouched)}."
    false = false_statements(audit)
    yield from _section("Statements that are false as printed", false, 1)
    yield from _section("Gaps in proofs", gaps(audit), len(false) + 1)
    yield "## Slips of the pen"
    yield "Each has one clear reading. No machine check stands behind these."
    rows = (" | ".join(_plain(cell).replace("|", "\\|") for cell in slip) for slip in SLIPS)
    yield "\n".join(f"| {row} |" for row in ("Place | Printed | Meant", "--- | --- | ---", *rows))


def errata(audit: Audit) -> str:
    return "\n\n".join(_paragraphs(audit)) + "\n"
