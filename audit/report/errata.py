"""errata.md. It has no time or path, and no range that --deep would change."""

from collections.abc import Iterable, Iterator, Sequence

from ..fault import GRAVITY_MEANING
from ..findings import Finding, by_gravity, findings, in_order, is_whole
from ..result import Audit, Result
from ..slips import SLIPS
from ..verdict import Judgement
from .typeset import escaped, markdown

_TITLE = "# Errata for *Testing Unateness Nearly Optimally*"
_OPENING = """\
These notes on the paper by Xi Chen and Erik Waingarten (arXiv 1904.05309) come from formalising it
in Coq. We offer them in the hope that they are useful, and would welcome corrections."""

_METHOD = """\
## How to read these notes

All texts here, and the code behind them, were written by a language model. The verdicts are
computed. `proved` and `refuted` stand for Coq theorems, about code that is generated from a
transcription of the figures. `fails-small-n` stands for a witness at each listed n, and `checked`
for a finite range. `partial` says what is missing. No machine checks the explanations, the grades
of gravity or the slips, or that the theorems say what the authors meant.

Logarithms have base 2, and O(·) and Ω(·) are read with explicit constants. Statements are numbered
in the order of the LaTeX source, and “source” gives its lines. In a witness, f is a truth table in
hex, highest bit first, and a point is written x₁ x₂ … x<sub>n</sub>.

Run `pip install .` in a clone of the `unateness` project. Then `unateness audit 4.3` prints the
theorems about Lemma 4.3 as Coq states them, and `make proofs` has Coq check them again.
`unateness audit 4.3 --json > w.json && unateness replay w.json` recomputes its witnesses from the
paper's definitions alone."""


def _table(heads: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = (heads, ["---"] * len(heads), *rows)
    joined = (" | ".join(cell.replace("|", "\\|") for cell in line) for line in lines)
    return "\n".join(f"| {line} |" for line in joined)


def _verdict(judgement: Judgement) -> str:
    verdict, scope = judgement
    return f"`{verdict.value}`: {markdown(scope)}"


def _row(result: Result) -> tuple[str, str, str]:
    repaired = _verdict(result.repaired) if result.repaired else ""
    return result.statement.name, _verdict(result.printed), repaired


def _theorem(result: Result) -> str:
    reading = markdown(result.statement.gist)
    return f"**Theorem 1**, with the repairs below, is {_verdict(result.printed)}. {reading}"


def _summary(found: list[Finding]) -> Iterator[str]:
    yield "## The faults, by cause"
    yield _table(
        ("", "Gravity", "Fault", "Statements"),
        (
            (
                str(number),
                finding.fault.gravity.value,
                markdown(finding.fault.title),
                ", ".join(result.statement.id for result in finding.results),
            )
            for number, finding in enumerate(found, 1)
        ),
    )
    yield "\n".join(
        f"- **{gravity.value}** ({count}): {GRAVITY_MEANING[gravity]}."
        for gravity, count in by_gravity(found).items()
    )


def _parts(finding: Finding) -> Iterator[tuple[str, str]]:
    fault = finding.fault
    yield "Printed", f"{fault.printed} (Source: {fault.lines}.)"
    yield "Why it fails", fault.why
    for witness, ids in finding.witnesses.items():
        yield f"Smallest recorded witness for {', '.join(ids)}", f"{witness}."
    yield "Repair", fault.repair
    yield "Effect on Theorem 1", fault.effect


def _entry(number: int, finding: Finding) -> Iterator[str]:
    yield f"### {number}. {markdown(finding.fault.title)} ({finding.fault.gravity.value})"
    yield "\n".join(f"- **{name}.** {markdown(text)}" for name, text in _parts(finding))
    yield _table(("Statement", "Verdict", "With its repairs"), map(_row, finding.results))


def _paragraphs(audit: Audit) -> Iterator[str]:
    yield _TITLE
    if audit.problems:
        yield "**Not ready to send: some evidence did not pass, so items can be missing.**"
        yield "\n".join(f"- {escaped(problem)}" for problem in audit.problems)
    yield _OPENING
    if not is_whole(audit):
        names = ", ".join(result.statement.name for result in in_order(audit))
        yield f"Apart from the slips, this copy covers only {names}."
    if "1" in audit.results:
        yield _theorem(audit.results["1"])
    if found := findings(audit):
        yield from _summary(found)
    for number, finding in enumerate(found, 1):
        yield from _entry(number, finding)
    yield "## Slips of the pen"
    yield "Each has one clear reading. No machine check stands behind these."
    yield _table(("Place", "Source", "Printed", "Meant"), ([*map(markdown, s)] for s in SLIPS))
    yield _METHOD


def errata(audit: Audit) -> str:
    return "\n\n".join(_paragraphs(audit)) + "\n"
