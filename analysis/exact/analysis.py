"""Each output's polarity and distance. Nothing that has a certificate leaves unchecked."""

import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from fractions import Fraction

from ...formats.circuits.callables import remarks
from ...formats.circuits.circuit import Circuit, Cone, Lookup
from ...formats.circuits.limits import MAX_TABLE_INPUTS, require_at_most
from ...reference.cube import Variable
from ...reference.edges import Violation
from ...reference.errors import InputError
from ...reference.oracles import Oracle, Table
from . import networks, oracles
from .bits import digits
from .deadline import Deadline, OutOfTime
from .distance import MAX_RELEVANT, nearest_unate
from .evaluation import evaluator_of
from .findings import Findings
from .structure import by_structure

MAX_POLARITIES = 20_000_000
MAX_WITNESS_CHARACTERS = 2**26

Progress = Callable[[int, int, str], None]


@dataclass
class Result:
    name: str
    polarity: str
    unate: bool | None
    witnesses: list[Violation]
    distance: Fraction | None = None
    nearest: tuple[list[Variable], Table] | None = None  # a table over those variables


@dataclass
class Analysis:
    inputs: Sequence[str]
    results: list[Result]
    notes: list[str] = field(default_factory=list)
    complete: bool = True


def _wrong(f: Oracle, what: str) -> Exception:
    if isinstance(f, Cone | Lookup):
        return RuntimeError(f"{what} failed its check")
    return InputError("the callable gave two different values at one point")


def _check_witnesses(fs: Sequence[Oracle], results: Sequence[Result]) -> None:
    """Evaluate both ends of every edge afresh."""
    places: dict[int, int] = {}
    claims = []  # for each output, where it must be 0, 1, 1, 0, and so on for each witness
    for result in results:
        ends = (
            end
            for i, rising, falling in result.witnesses
            for end in (rising, rising | 1 << (i - 1), falling, falling | 1 << (i - 1))
        )
        claims.append([places.setdefault(end, len(places)) for end in ends])
    if places:
        values = evaluator_of(fs, Deadline(math.inf)).at(list(places))
        for f, word, claimed in zip(fs, values, claims, strict=True):
            found = digits(word, len(places)) if claimed else ""
            if "".join([found[place] for place in claimed]) != "0110" * (len(claimed) // 4):
                raise _wrong(f, "a witness")


def _table_findings(k: int, table: int) -> Findings:
    known = Findings(k, 2**k - 1, 2**k - 1)
    known.see_table(table, range(1, k + 1))
    return known


def _add_distance(f: Oracle, result: Result, deadline: Deadline) -> None:
    relevant = [i for i, symbol in enumerate(result.polarity, 1) if symbol != "."]
    k, polarity = len(relevant), result.polarity.replace(".", "")
    if k > MAX_RELEVANT or "?" in polarity:
        return
    with deadline.interrupting():
        (table,) = evaluator_of([f], deadline).tables(relevant)
    if _table_findings(k, table).polarity != polarity:
        raise _wrong(f, "a polarity")
    flips, nearest = nearest_unate(table, polarity, deadline)
    if not _table_findings(k, nearest).unate or (table ^ nearest).bit_count() != flips:
        raise RuntimeError("a nearest function failed its check")
    result.distance, result.nearest = Fraction(flips, 2**k), (relevant, Table(k, nearest))


def _add_distances(
    fs: Sequence[Oracle], analysis: Analysis, deadline: Deadline, progress: Progress
) -> None:
    """The outputs with the fewest binate variables first, since they are the quickest."""
    pairs = sorted(zip(fs, analysis.results, strict=True), key=lambda p: p[1].polarity.count("b"))
    for result in analysis.results:
        result.distance = Fraction(0) if result.unate else None
    try:
        for done, (f, result) in enumerate(pairs):
            progress(done, len(pairs), "distance")
            _add_distance(f, result, deadline)
    except OutOfTime:
        analysis.complete = False
        analysis.notes.append("the time limit left some distances undecided")
    sizes = (sum(map(r.polarity.count, "+-b")) for r in analysis.results if not r.unate)
    if max(sizes, default=0) > MAX_RELEVANT:
        analysis.notes.append(f"the distance needs at most {MAX_RELEVANT} relevant variables")


def _decide(
    fs: Sequence[Oracle], deadline: Deadline, progress: Progress
) -> tuple[list[Findings], str | None]:
    """The findings, and why some are open, if they are."""
    n, cones = fs[0].n, [f for f in fs if isinstance(f, Cone)]
    literals = [cone.literal for cone in cones]
    if cones:
        findings = by_structure(cones[0].network, literals)
    else:
        findings = [Findings(n, 2**n - 1, 2**n - 1) for _ in fs]

    def stage(name: str) -> None:
        progress(sum(not known.undecided for known in findings), len(fs), name)

    reason = "the time limit ran out; --time-limit sets it"
    with suppress(OutOfTime):
        if cones:
            outputs = list(zip(literals, findings, strict=True))
            networks.decide(cones[0].network, outputs, deadline, stage)
        else:
            stage("tables")
            for f, known in zip(fs, findings, strict=True):
                oracles.decide(f, known, deadline)
        reason = f"a callable of more than {MAX_TABLE_INPUTS} variables can only be searched"
    left = sum(known.undecided.bit_count() for known in findings)
    return findings, f"{left} of {n * len(fs)} polarities are undecided: {reason}" if left else None


def witnessed(circuit: Circuit, findings: Sequence[Findings]) -> tuple[list[Result], list[str]]:
    """The results, whose witnesses have been evaluated again, and a note if some are left out."""
    n, fs = len(circuit.inputs), [output.f for output in circuit.outputs]
    counts = [known.binate.bit_count() for known in findings]
    most, notes = n, []
    if 2 * n * sum(counts) > MAX_WITNESS_CHARACTERS:
        most = max(MAX_WITNESS_CHARACTERS // (2 * n * sum(map(bool, counts))), 1)
        notes.append(f"for their size, only {most} witnesses of each output are given")
    results = [
        Result(output.name, known.polarity, known.unate, list(known.violations(most)))
        for output, known in zip(circuit.outputs, findings, strict=True)
    ]
    step = len(fs) if isinstance(fs[0], Cone) else 1
    for start in range(0, len(fs), step):
        _check_witnesses(fs[start : start + step], results[start : start + step])
    return results, notes


def analyse(
    circuit: Circuit, seconds: float, distance: bool = False, progress: Progress = lambda *_: None
) -> Analysis:
    """The outputs are all of one network, or none is of any: so every source gives them."""
    n, fs = len(circuit.inputs), [output.f for output in circuit.outputs]
    require_at_most(MAX_POLARITIES, n * len(fs), "inputs times outputs; choose some with --output")
    deadline = Deadline(seconds)
    findings, undecided = _decide(fs, deadline, progress)
    results, cut = witnessed(circuit, findings)
    notes = [*circuit.notes, *([undecided] if undecided else []), *cut]
    analysis = Analysis(circuit.inputs, results, notes, undecided is None)
    if distance:
        _add_distances(fs, analysis, deadline, progress)
    analysis.notes += remarks(circuit)
    return analysis
