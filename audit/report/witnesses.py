"""Each witness as a picture, with its function's name and its input in the paper's letters."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import combinations
from math import log2
from typing import NamedTuple

from markupsafe import Markup

from ...checks.witnesses.ae_search import PROMISED, LowSuccess, SeveralFindable
from ...checks.witnesses.case_3 import IgnoredViolation, InCase3
from ...checks.witnesses.high_influence import FalseAccept, IndexNotFound
from ...checks.witnesses.overrun import Overrun
from ...checks.witnesses.rules import Rule
from ...checks.witnesses.scores import (
    ZeroAntiMonotoneSum,
    ZeroScoreSum,
    anti_majority,
    two_majorities,
)
from ...checks.witnesses.witness import Witness
from ...formats.text import write_point, write_table
from ...reference.coins import Seeded
from ...reference.counts import capital_lambda
from ...reference.cube import Edge, Point, bit, flip, points, variables
from ...reference.definitions.persistence import is_findable
from ...reference.edges import Sign, edges_along, ends
from ...reference.figures.ae_search import subset_size
from ...reference.figures.case_3 import case_3
from ...reference.oracles import Table
from ...reference.repairs import Repair
from ..result import Result
from .cube import MAX_N, Marks, cube
from .svg import bars

_LETTERS = {"eps": "ε", "given": "S", "variable": "i", "parts": "T", "guess": "(s, t, h, ℓ)"}
_LETTERS |= {"gamma": "γ", "delta": "δ", "alpha": "α", "x": "x", "m": "m"}


class Drawn(NamedTuple):
    """`key` names the marks that the drawing has."""

    name: str
    drawing: Markup
    key: list[str]
    caption: str


def function_name(f: Table | Rule) -> str:
    if isinstance(f, Rule):
        return "x_1, changed at some points"
    n, values = f.n, [f(x) for x in points(f.n)]
    changed = sum(value != bit(x, 1) for x, value in enumerate(values))
    if n > 4 and 0 < changed < 2**n / 8:
        return f"x_1, changed at {changed} point{'s' * (changed > 1)}"
    used = [i for i in variables(n) if edges_along(f, i)]
    ones = [sum(bit(x, i) for i in used) for x in points(n)]
    names, is_all = [f"x_{i}" for i in used], len(used) == n > 2
    rules: dict[str, Sequence[int]] = {
        "parity" if is_all else " ⊕ ".join(names): [k % 2 for k in ones],
        "parity, negated" if is_all else f"1 ⊕ {' ⊕ '.join(names)}": [1 - k % 2 for k in ones],
        " ∧ ".join(names): [k == len(used) for k in ones],
    }
    if n % 2:
        rules["anti-majority"] = list(map(anti_majority(n), points(n)))
    if n % 4 == 2:
        rules["the XOR of two majorities"] = list(map(two_majorities(n), points(n)))
    if name := next((name for name, rule in rules.items() if name and rule == values), None):
        return name
    if sum(values) == 1:
        return f"1 only at {write_point(n, values.index(1))}"
    return f"1 at {sum(values)} of the {2**n} points"


def _set(members: object) -> str:
    assert isinstance(members, frozenset | set | tuple | list)
    listed = sorted(members)
    is_range = len(listed) > 4 and listed == list(range(1, len(listed) + 1))
    return f"[{len(listed)}]" if is_range else f"{{{', '.join(map(str, listed))}}}"


def _powers(text: str) -> str:
    def power(digits: re.Match[str]) -> str:
        number = int(digits[0])
        return f"2^{number.bit_length() - 1}" if number.bit_count() == 1 else digits[0]

    return re.sub("[0-9]{10,}", power, text)


def _inputs(witness: Witness) -> Iterator[str]:
    for field, value in vars(witness).items():
        if field == "x":
            value = write_point(witness.arity, value) if value else "0…0"
        elif field == "given":
            value = _set(value)
        elif field == "parts":
            value = f"({', '.join(map(_set, value))})"
        elif field == "guess":
            value = tuple(value)
        letter = "I" if field == "given" and isinstance(witness, InCase3) else _LETTERS.get(field)
        if letter:
            yield f"{letter} = {_powers(str(value))}"


def _flipping(f: Table, x: Point, sets: list[tuple[int, ...]], then: str) -> Marks:
    """The first of these sets that changes f(x)."""
    for flipped in sets:
        if f(y := flip(f.n, x, flipped)) != f(x):
            ends = f"from {write_point(f.n, x)} to {write_point(f.n, y)}"
            return Marks((), (x, y), f"Flipping {_set(flipped)} goes {ends} and changes f{then}.")
    return Marks()


def marks(witness: Witness, f: Table) -> Marks:
    """The edges that a witness speaks of, and a flip that defeats them."""
    match witness:
        case LowSuccess(x=x, given=given, variable=i):
            sets = list(combinations(sorted(given), subset_size(len(given))))
            then = ", so AE-Search loses i whenever it draws that set"
            losing = _flipping(f, x, [drawn for drawn in sets if i not in drawn], then)
            keeping = _flipping(f, x, sets, ", and that set alone does not single out i")
            return (losing if losing.flip else keeping)._replace(edges=[Edge(x, i)])
        case SeveralFindable(x=x, given=given):
            return Marks([Edge(x, i) for i in sorted(given) if is_findable(f, x, given, i)])
        case ZeroScoreSum() | ZeroAntiMonotoneSum():
            edge = next(e for i in variables(f.n) for e in edges_along(f, i, Sign.ANTI_MONOTONE))
            sets = [(j,) for j in reversed(variables(f.n)) if j != edge.variable]
            then = f", so the marked edge along {edge.variable} does not persist under that set"
            found = (_flipping(f, end, sets, then) for end in ends(f.n, edge))
            return next((x for x in found if x.flip), Marks())._replace(edges=[edge])
        case IgnoredViolation(eps=eps, guess=guess, seed=seed):
            violation = case_3(f, eps, guess, Seeded(seed), repairs=Repair.CASE_3_MEETS)
            assert violation  # its replay has found one
            i, *both = violation
            story = f"The two marked edges along {i} go opposite ways."
            return Marks([Edge(x, i) for x in both], None, story)
        case IndexNotFound(x=x, parts=parts) | FalseAccept(x=x, parts=parts):
            return _flipping(f, x, [tuple(sorted(part)) for part in parts], "")
    given = vars(witness).get("given", ())
    edges = [edge for i in sorted(given) for edge in edges_along(f, i)]
    return Marks(
        edges, None, f"The bichromatic edges along {_set(given)} are marked." * bool(edges)
    )


def _bars(witness: Witness) -> Markup:
    """For a witness that is too large for a cube."""
    if isinstance(witness, LowSuccess):
        chance = float(witness.probability)
        return bars(("promised: 2/3", float(PROMISED)), (f"on this witness: {chance:.5f}", chance))
    if isinstance(witness, Overrun):
        slack = witness.power * log2(capital_lambda(witness.n, witness.eps))
        bits = witness.excess_bits()
        allowed = f"log of {witness.power} factors of Λ: {slack:.0f}"
        return bars((allowed, slack), (f"log of (searches / printed bound): {bits}", bits))
    return Markup()


@cache
def _drawn(witness: Witness) -> Drawn:
    f, x = vars(witness).get("f"), vars(witness).get("x")
    size = f"n = {_powers(str(witness.arity))}"
    seen = re.sub(r"\[([\d, ]*)\]", r"{\1}", witness.replay().seen)
    caption = f"With {', '.join(_inputs(witness))}: {seen}."
    name = f"{size}, f is {function_name(f)}" if f else size
    if not isinstance(f, Table) or f.n > MAX_N:
        return Drawn(name, _bars(witness), [], caption)
    found = marks(witness, f)
    table = f" The truth table is `{write_table(f)}`, in hex." * (f.n <= 6)
    extras = {"ring": x is not None, "marked": found.edges, "flip": found.flip}
    key = ["value-1", "value-0", "changes", *(mark for mark, has in extras.items() if has)]
    return Drawn(name, cube(f, found, x), key, f"{caption} {found.story}".rstrip() + table)


def drawn(result: Result) -> list[Drawn]:
    """The smallest first."""
    return [_drawn(w) for w in sorted(dict.fromkeys(result.witnesses), key=lambda w: w.arity)]
