"""All that the pseudocode takes for granted."""

from ...reference import PAPER, PROVED
from ..show.entry import Entry, Part, link
from .expressions import written

_TERMS = {
    "Points": "f maps {0, 1}^n to {0, 1}, and 0 < ε ≤ 1. Bit i of a point is its variable i. Each "
    "f(x) is one query, even if x was asked before. "
    "A procedure's n is that of its f. 1 − f is f with its values swapped.",
    "Flips": f"[n] is 1, …, n. x^({link('flip', '⊕')}S) is x with the variables of S flipped. The "
    "placeholder n + 1 may be in S, and flipping it changes nothing.",
    "Edges": "The edge (x, i) has the point x and the variable i, and joins x to x^(⊕{i}). "
    f"It is {link('bichromatic')} if f differs at its ends, which takes two queries. "
    "Such an edge is monotone if f(x) is bit i of x, and anti-monotone if not.",
    "Directions": f"{{{link('by_variable', 'variables')} of monotone edges in E}} asks f(x) once "
    "for each (x, i) of the list E, in order. It has each i with a monotone edge, and remembers "
    "the x of the last. So too for anti-monotone. In a union, what the right side remembers wins.",
    "Violations": f"A {link('violation')} (i, x, y) is a monotone edge (x, i) and an anti-monotone "
    "edge (y, i): f is unate if it has none. The violation of B ∩ A has the least i in both, "
    "with the x that B remembers and the y that A does. B alone holds none, as its edges all have "
    "one direction.",
    "Numbers": "Arithmetic is exact, not in floating point, and log has base 2. log^2(n) is "
    "(log(n))^2, and a/b^c is a/(b^c). Nothing is rounded except by ⌈ ⌉ and ⌊ ⌋. "
    f"{link('capital_lambda', 'Λ')} is ⌈2·log(n/ε)⌉.",
    "Constants": "C in a count is the constant that the paper hides in an O(·). The profile "
    f"{link('PROVED', '“proved”')} has C = {written(PROVED.constant)} and fallback = "
    f"{written(PROVED.fallback)}; {link('paper', '“paper”')} has C = {written(PAPER.constant)} "
    f"and fallback = {written(PAPER.fallback)}. In AE-Search, C is a set, as in the paper.",
    "Guesses": f"A {link('guess')} (s, t, h, ℓ) has the parameters of Lemma 4.9, where |I| = 2^ℓ.",
    "Sets, lists": "Capital letters, π and τ are sets or lists, and ∅ is an empty one. A list "
    "keeps its order and its repeats, and so does {x ∈ L : …}; “as a set” drops both. ← copies. "
    "π(j) is item j of π, from 1, and π restricted to T keeps the members of T in the order of π. "
    "Edges are in increasing order by Σ_k 2^k·(bit k of x), and then by i.",
    "Draws": "Each is uniform and independent, and is made afresh whenever its line is reached. A "
    "subset of any size takes each member with probability 1/2. A partition into r parts is a "
    "list of r sets: each member goes to a uniform one of them, so some may be empty. "
    "An ordering of S is a list of its members.",
    "Steps": "nil stands for the paper's nil, “fail” and “unate”. “return” ends the procedure. A "
    "procedure that says “list” returns all that it listed, in order. “for j = a, …, b” counts up "
    "by 1, and has no round if b < a. A line is worked from left to right. A pair of empty sets is "
    "not nil.",
    "Line numbers": "A figure has the paper's, but its lines run from top to bottom, with a number "
    "or without. Other procedures count their own. ◀ marks a line that a repair changes.",
}

LEGEND = Entry(
    "pseudocode",
    "legend",
    "How to read the algorithm's steps",
    [Part(label, prose) for label, prose in _TERMS.items()],
)
