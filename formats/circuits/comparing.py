"""Whether two readings of a formula are different functions, by Z3."""

from collections.abc import Sequence

from ...reference.errors import InputError
from .network import FALSE, TRUE, Builder, Literal
from .operators import Step, build

MAX_GATES = 20_000
MAX_WORK = 10_000_000  # in Z3's own count, which a busy machine does not change; some seconds


def _term(a: Literal) -> str:
    return f"(not v{a >> 1})" if a & 1 else f"v{a >> 1}"


def differ(names: Sequence[str], first: list[Step], second: list[Step]) -> bool | None:
    """None if that is too much work to decide."""
    builder = Builder(len(names))
    inputs = dict(zip(names, builder.inputs, strict=True))
    try:
        unequal = builder.differ(build(builder, first, inputs), build(builder, second, inputs))
    except InputError:  # the two together pass the limit on gates
        return None
    if unequal in (FALSE, TRUE):
        return unequal == TRUE
    _, cone, (unequal,) = builder.network().cone([unequal])
    if len(cone.gates) > MAX_GATES:
        return None
    import z3  # which most formulas do not wait for

    lines = [f"(declare-const v{node + 1} Bool)" for node in range(cone.n + len(cone.gates))]
    for node, (a, b) in enumerate(cone.gates, cone.n + 1):
        lines.append(f"(assert (= v{node} (and {_term(a)} {_term(b)})))")
    solver = z3.SolverFor("QF_FD", ctx=z3.Context())
    solver.set(rlimit=MAX_WORK)
    solver.from_string(f"{''.join(lines)}(assert {_term(unequal)})")
    if (answer := solver.check()) != z3.unknown:
        return bool(answer == z3.sat)
    if "keyboard" in solver.reason_unknown():  # Z3 takes Ctrl-C for itself
        raise KeyboardInterrupt
    return None
