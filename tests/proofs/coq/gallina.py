"""Python values as Coq terms, and coins that write a tape for Replay.v."""

from fractions import Fraction

import sympy

from unateness.reference import Edge, Guess, Repair, Revealed, Seeded, Sign, Violation
from unateness.reference.tester import Attempt


def seq(items):
    items = list(items)
    return f"[:: {'; '.join(map(str, items))}]" if items else "[::]"


def point(n, x):
    return f"(bits {n} {x})"


def real(x):
    return f"(Near {float(x).hex()}%float)"


def term(n, value):
    match value:
        case None:
            return "None"
        case bool():
            return str(value).lower()
        case int():
            return str(value)
        case Fraction() | sympy.Expr():
            return real(value)
        case Sign():
            return value.name
        case Repair():
            return f"(Repairs {' '.join(term(n, flag in value) for flag in Repair if flag)})"
        case Edge(x, i):
            return f"(Edge {point(n, x)} {i})"
        case Violation(i, rising, falling):
            return f"(Violation {i} {point(n, rising)} {point(n, falling)})"
        case str():
            return f'"{value}"%string'
        case Attempt() | Guess() | Revealed():
            return f"({type(value).__name__} {' '.join(term(n, part) for part in value)})"
        case frozenset():
            return term(n, sorted(value))
    return seq(term(n, item) for item in value)


class Tape(Seeded):
    """Real draws, each written as the draws on which Prelude.v makes the same choice."""

    def __init__(self, seed):
        super().__init__(seed)
        self.tape = []

    def point(self, n):
        x = super().point(n)
        self.tape += [x >> k & 1 for k in range(n)]
        return x

    def index(self, count):
        j = super().index(count)
        self.tape.append(j - 1)
        return j

    def subset(self, given, size):
        chosen, wanted = super().subset(given, size), size
        for i in sorted(given):
            wanted -= i in chosen
            self.tape.append(wanted)  # just below the threshold, or at it
        return chosen

    def any_subset(self, given):
        chosen = super().any_subset(given)
        self.tape += [int(i in chosen) for i in sorted(given)]
        return chosen

    def ordering(self, given):
        order = super().ordering(given)
        self.tape += [[j for j in order if j >= i].index(i) for i in sorted(given, reverse=True)]
        return order


def mixed(n, asked):
    """`mix` of Replay.v."""
    h = 0
    for b in (x >> k & 1 for x in asked for k in range(n)):
        h = (h * 6364136223846793005 + 1) % 2**63
        h = (h + b) % 2**63 ^ h >> 29
    return h
