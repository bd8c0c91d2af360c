"""Whether one result is right, or for a seeded run, possible."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from math import isclose
from typing import Any

from ...formats.protocol import DETERMINISTIC, OPS, Call
from ...formats.results import write_law, write_result
from ...reference.cube import Edge, flip, variables
from ...reference.edges import Violation, is_bichromatic, is_violation
from ...reference.figures.get_revealing_edges import Revealed
from ...reference.oracles import Oracle, Table
from ..sweep.distances import flips_to_unate
from ..sweep.small import MAX_N
from . import models
from .answers import answer
from .implementations import Fault, Outcome
from .planning import TOLERANCE

TRUE_EDGES = "true edges"


@dataclass(frozen=True)
class Failure:
    """`expected` and `actual` are JSON values. `single` says that one request shows it."""

    outcome: Outcome
    call: Call
    rule: str
    expected: Any = None
    actual: Any = None
    single: bool = True
    cause: str | None = None
    draw: int | None = None  # of a replay: the first that can differ
    place: str | None = None  # that draw and its line, in words


def is_deterministic(call: Call) -> bool:
    return call.op in DETERMINISTIC or "draws" in call.args


def expected(call: Call) -> Any:
    if call.op == "distance" and 2 <= call.f.n <= MAX_N and isinstance(call.f, Table):
        return Fraction(int(flips_to_unate(call.f.n)[call.f.bits]), 2**call.f.n)
    return answer(call)


def is_certificate(f: Oracle, violation: Violation) -> bool:
    return violation.variable in variables(f.n) and is_violation(f, violation)


def _untrue(call: Call, result: Any) -> str | None:
    """What is false in the edges of a result."""
    f = call.f
    if isinstance(result, Violation) and not is_certificate(f, result):
        return "a violation is a rising and a falling edge of f along its variable"
    if isinstance(result, Revealed):
        if not all(e.variable in variables(f.n) and is_bichromatic(f, e) for e in result.edges):
            return "each edge of B is bichromatic"
        if {edge.variable for edge in result.edges} != result.variables:
            return "Q is the set of the variables of B"
    return None


def _fixed_part(call: Call, result: Any) -> Any:
    """A true result, without what the protocol leaves open: which violation, and which end."""
    if isinstance(result, Revealed):
        return {Edge(min(x, flip(call.f.n, x, [i])), i) for x, i in result.edges}
    return "a violation" if isinstance(result, Violation) else result


def same(call: Call, a: Any, b: Any) -> bool:
    if a == b:
        return True
    if call.op == "count":
        return isclose(a, b, rel_tol=TOLERANCE)
    both_true = not (_untrue(call, a) or _untrue(call, b))
    return both_true and _fixed_part(call, a) == _fixed_part(call, b)


def judge(call: Call, result: Any, law: Mapping[Any, Fraction] | None = None) -> Failure | None:
    """No right implementation ever fails here. With no `law`, a run needs only true edges."""
    if isinstance(result, Fault):
        return Failure(result.outcome, call, result.text)
    source = OPS[call.op].source
    if is_deterministic(call):
        if same(call, right := expected(call), result):
            return None
        rule = source if call.op in DETERMINISTIC else f"{source}, on the given draws"
        rule, wanted = _untrue(call, result) or rule, write_result(call, right)
    elif untrue := _untrue(call, result):
        rule, wanted = untrue, TRUE_EDGES
    elif law is not None and models.outcome(call, result) not in law:
        rule, wanted = f"{source} never gives this", {"one of": [row[0] for row in write_law(law)]}
    else:
        return None
    return Failure(Outcome.WRONG, call, rule, wanted, write_result(call, result))
