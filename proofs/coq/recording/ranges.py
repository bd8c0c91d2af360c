"""From which n a theorem holds, read from its hypotheses."""

from collections.abc import Iterator, Mapping

from . import Unrecordable
from .terms import OURS, Binding, Call, Declared, Let, Term, Variable, numeral, opened, subterms

_BOTH = (
    "Logic.and",
    "Datatypes.andb",
    "Datatypes.is_true",
    *(f"ssrbool.and{k}" for k in (3, 4, 5)),
)


def _inside(term: Call, n: Variable, known: Mapping[str, Declared]) -> tuple[list[Term], Variable]:
    """What a definition or a record of ours says of these arguments, and its own name for n."""
    declared = known.get(term.head) if isinstance(term.head, str) else None
    if declared and n in term.arguments:
        place, count = term.arguments.index(n), len(term.arguments)
        if declared.body:
            variables, body = opened("function", declared.body)
            return ([body], variables[place]) if len(variables) == count else ([], n)
        if len(declared.constructors) == 1:
            variables, _ = opened("forall", declared.constructors[0][1])
            return [field.type for field in variables[count:] if field.type], variables[place]
    return [], n


def _number(term: Term, given: Mapping[Term, Term]) -> int | None:
    """`given` has the arguments of a definition that was unfolded."""
    match given.get(term, term):
        case Call(name="Rpow_def.pow" | "ssrnat.expn", arguments=parts):
            base, exponent = map(numeral, parts)
            return None if base is None or exponent is None else int(base**exponent)
        case other:
            return numeral(other)


def _bounds(
    hypothesis: Term, n: Variable, known: Mapping[str, Declared], given: Mapping[Term, Term]
) -> Iterator[int]:
    """A hypothesis about n alone must be a lower bound, so that the range has no holes."""
    match hypothesis:
        case Call(name=name, arguments=parts) if name in _BOTH:
            for part in parts:
                yield from _bounds(part, n, known, given)
            return
        case Call(name="ssrnat.leq" | "Peano.le" | "Rdefinitions.Rle", arguments=[low, high]):
            least, real = _number(low, given), Call("Coq.Reals.Raxioms.INR", (n,))
            if least is not None and high in (n, real, Call(f"{OURS}Arithmetic.log2", (real,))):
                yield least if high in (n, real) else 2**least
                return
    if {part for part in subterms(hypothesis) if isinstance(part, Variable)} == {n}:
        raise Unrecordable("a hypothesis about n is not of the form 56 <= n or 600 <= log2 n")
    if isinstance(hypothesis, Call):
        claims, inner = _inside(hypothesis, n, known)
        for part in claims:
            yield from _bounds(part, inner, known, given)


def least_n(claim: Term, known: Mapping[str, Declared]) -> int | None:
    """None if no hypothesis bounds n by a number, as in a claim for all large n."""
    n: Variable | None = None
    found: list[int] = []
    given: dict[Term, Term] = {}
    while True:
        match claim:
            case Binding(variable=variable, body=claim):
                if variable.name == "n":
                    n = variable
                elif n and not variable.name and variable.type:
                    found += _bounds(variable.type, n, known, given)
            case Let(body=claim) | Call(name="Logic.ex", arguments=[_, claim]):
                pass
            case Call(str(name), arguments) if n is None and name in known and known[name].body:
                claim = known[name].body or claim
                given |= zip(opened("function", claim)[0], arguments, strict=False)
            case _:
                return max(found, default=None)
