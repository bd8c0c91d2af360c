"""Seeded claims, as text, made of the constructs on which a formula and its value could differ."""

import re
from random import Random

HELPERS = """
import collections, contextlib, copy, dataclasses, functools, heapq, itertools, json, math, numbers
import operator, pickle, statistics, typing
from decimal import Decimal
from fractions import Fraction
import numpy as np
import sympy
from unateness.reference import *

def is_true(value):
    return value is True

def kind_of(value):
    match value:
        case bool(): return 1
        case int(): return 2
        case Table(bits=bits): return bits % 5
        case [first, *_]: return kind_of(first)
    return 3

def tried(do, otherwise):
    try:
        return do()
    except Exception:
        return otherwise

def tried_barely(do):
    try:
        return do()
    except:
        return 7

def width(value):
    return len(f"{value}")

def each(*values):
    yield from values

@functools.cache
def cached(value):
    return type(value) is Table or value is True

@functools.singledispatch
def dispatched(value):
    return 0
dispatched.register(bool, lambda value: 1 + value)
dispatched.register(Table, lambda value: 3)

@dataclasses.dataclass(frozen=True)
class Box:
    value: object
    @property
    def is_true(self):
        return self.value is True
    def __add__(self, other):
        return isinstance(other, bool) + self.value

class Two(typing.NamedTuple):
    first: object
    second: object

class Negated(Table):
    def __call__(self, x):
        return 1 - super().__call__(x)

class Shifted:
    def __init__(self, f, by):
        self.n, self.f, self.by = f.n, f, by
    def __call__(self, x):
        return self.f(x ^ self.by)
"""
_COMPILED = compile(HELPERS, "<helpers>", "exec")

# N is a number, I an int, B a bool, T a table, X a point, K a table's bits, and A any of the first.
LEAVES = {
    "I": ["f(X)", "f(X)", "(f(X) + f(X))", "(f(X) - f(X))", "f.bits", "2"],
    "N": ["f(X)", "total_influence(f)", "influence(f, 1)", "(f(X) / 2)", "Fraction(1, 3)", "0.1"],
    "B": ["(f(X) == 1)", "(f(X) < f(X))", "is_unate(f)", "is_monotone(f)", "True"],
    "T": ["f", "f", "Table(f.n, K)"],
}
RULES = {
    "I": """I + I; I * I; -I; ~I; I & I; I ^ I; I << B; I % 3; I // 2; B + B; abs(I); int(B)
        int(N); T(X); T(B); T.bits; I.bit_length(); round(N); math.floor(N); [1, 5][B]
        len([0] * B); I if B else I; sum(each(B, I)); sum(map(T, range(4))); max(I, I)
        len({A, A}); len(repr(A)); width(A); len("%s" % (A,)); len(str([A, (A,)]))
        hash(I) % 3; kind_of(A); kind_of([A]); dispatched(A); {T: 1}.get(T, 0)
        {True: 2, False: 3}[B]; {1: 4}.get(I, 5); Box(I) + B; Two(A, I).second
        Two(I, A)._replace(second=0).first; [B, B].count(True); math.prod([I, B])
        int(np.array([B, B]).sum()); int(np.diff(np.array([B, B, B])).sum()); math.gcd(I, 6)
        int((~np.array([B, B])).sum()); int(np.array([B, B]) @ np.array([B, B]))
        int(np.True_ + B); int(B + np.True_); int(sum([np.True_, B], B)); int(np.uint8(255) & B)
        int(np.fromiter((b for b in [B, B]), bool).sum()); int((f(np.int64(X)) == 1) + B)
        int(np.vectorize(lambda x: f(int(x)) == 1)(range(4)).cumsum()[-1])
        len(json.dumps([I, B])); collections.Counter([B, B, I])[True]
        heapq.nsmallest(1, [I, I])[0]; tried(lambda: 1 // I, 9); tried(lambda: len(I), 4)
        tried_barely(lambda: [1, 2][I]); tried(lambda: B.real, 8)
        functools.reduce(operator.xor, [I, B]); list(itertools.accumulate([B, I]))[-1]
        (lambda a, *b, c: a + b[0] * c)(I, *[B], **{"c": I}); len(edges_along(T, 1))
        functools.partial(operator.add, I)(B); eval("g(0)", {"g": T})
        sorted([I, B], key=abs)[0]; tried(lambda: {Table(f.n, K): 1}[T], 6)
        tried(lambda: {0: 3, 1: 4}[I], 6)""",
    "N": """I; I; N + N; N - I; N * N; -N; I / 4; -0.5 * I; Fraction(I, 3); Fraction(1, 2) ** B
        float(N); tried(lambda: Fraction(I, I), 1); tried(lambda: Fraction(N, N), 2); min(N, N)
        N ** 2; tried(lambda: statistics.mean([I, I]), 3); math.copysign(1, N)
        math.fsum(each(N, I)); sum([0.1, N, 0.2, I]); total_influence(T)
        influence(Shifted(T, X), 2); distance_to_unate(T)
        tried(lambda: float(Decimal(I) / 4), 5); copy.deepcopy([N])[0]""",
    "B": """N < N; N == N; I != I; B & B; B | B; B ^ B; not B; B and B; B or B; bool(N)
        0 < N <= 1; B is True; B is not False; B is B; I is None; is_true(A); cached(A)
        Box(A).is_true; isinstance(A, bool); isinstance(A, int)
        isinstance(A, (float, Fraction)); type(A) is type(A); isinstance(A, Table)
        isinstance(A, numbers.Integral); type(A) == bool; A.__class__ is int; hasattr(A, "bits")
        hasattr(A, "numerator"); callable(A); dataclasses.is_dataclass(A); T == T; T != T
        T in [T, T]; T in {T, Table(f.n, K)}; T in {Table(f.n, K): 0}; I in (0, 2)
        repr(T) == repr(T); (T, B) == (T, B); Box(A) == Box(A); [I, B] < [I, I]; T == I
        B in [B, I]; all([B, B]); any(b is True for b in [B, B]); any(map(is_true, [B, B]))
        is_unate(T); bool in map(type, [A, A]); operator.is_(B, True); str(B) == "True"
        I in range(2); bool(np.array([B]).dtype == bool); bool(np.isclose(float(N), 1))
        is_monotone(Shifted(T, X)); bool(sympy.sympify(I).is_even)
        binary_search(T, X, [1, 2]) is None; "b" in polarity(T)
        is_persistent(Function(f.n, T), X, {1})
        law_of(lambda c: T(c.point(2)) == 1).get(True) == 1""",
    "T": """Table.of(T); copy.deepcopy(T); pickle.loads(pickle.dumps(T)); T if B else T
        Box(T).value; Table(f.n, 2**2**f.n - 1 - T.bits); Table(f.n, T.bits ^ K)
        dataclasses.replace(T, bits=K)
        Table(f.n, sum((1 - f(x ^ X)) << x for x in range(2**f.n))); Table(f.n, B + 2 * B)
        Table.of(Negated(f.n, T.bits)); Table.of(Shifted(T, X)); max([T, T], key=lambda g: g(0))""",
}
BODIES = [
    *["v = N", "v = I", "v = B", "v = B"] * 2,
    "match B:\n case True: v = N\n case _: v = I",
    "match (A, I):\n case (bool(), 0): v = 5\n case (int(v), _): pass\n case _: v = B",
    "try:\n v = Fraction(N, I)\nexcept Exception:\n v = B",
    "try:\n assert B\n v = I\nexcept:\n v = N\nfinally:\n w = A",
    "v = 3\nwith contextlib.suppress(TypeError, ZeroDivisionError):\n v = Fraction(I, I)",
    "a = np.zeros(2, bool)\na[0] = I\na[1:] = [B]\na += B\nv = int(a.sum())",
    "a = b = [B]\na *= B\na += [I]\nb.append(B)\nv = int(np.array(a).sum()) + len(b)",
    "d = collections.defaultdict(int)\nd[B] += I\nd[A] += 1\nv = sum(d.values()) + len(d)",
    "w = A\ndef inner():\n nonlocal w\n old, w = w, B\n return old is True\nv = inner() + inner()",
    "class Local:\n bit = B\n def __bool__(s): return s.bit\nv = tried(lambda: not Local(), 4)",
]
# Of each kind, the first is true. The second is false, and often for one function only.
ENDS = [
    "return sum(v == c for c in VALUES) > 0",
    "return sum(v == c for c in VALUES[1:]) > 0",
    "return (f.bits != BITS) | (v == VALUE)",
    "return (f.bits != BITS) | (v != VALUE)",
    "yield True\nif v == VALUE: return f != Table(f.n, BITS)",
]


def _filled(text, rng, n, depth):
    def part(match):
        kind = rng.choice("NIBBT") if match[0] == "A" else match[0]
        if kind in "XK":
            return str(rng.randrange(2**n if kind == "X" else 2**2**n))
        is_leaf = depth == 0 or (depth == 1 and rng.random() < 0.5)
        rules = LEAVES[kind] if is_leaf else re.split(r"; |\n +", RULES[kind])
        return f"({_filled(rng.choice(rules), rng, n, max(depth - 1, 0))})"

    return re.sub(r"\b[NIBTXKA]\b", part, text)


def _function(body, scope):
    exec("def claim(f):\n " + body.replace("\n", "\n "), scope)
    return scope["claim"]


def random_claim(seed):
    """Its n, its text, and the claim, which has no source file."""
    rng, helpers = Random(seed), {}
    exec(_COMPILED, helpers)
    n = 2 + (seed % 8 == 0)
    body = _filled(rng.choice(BODIES), rng, n, 2)
    quantity = _function(f"{body}\nreturn v", dict(helpers))
    values = [quantity(helpers["Table"](n, bits)) for bits in range(2**2**n)]
    bits = rng.randrange(len(values))
    data = {"VALUES": sorted(set(values), key=values.count), "VALUE": values[bits], "BITS": bits}
    text = f"{body}\n{rng.choice(ENDS)}"
    return n, f"{text}\n{data}", _function(text, helpers | data)
