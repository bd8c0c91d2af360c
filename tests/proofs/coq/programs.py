"""Seeded random Python, in the translator's part of the language and just outside it."""

import random
from textwrap import indent

HEAD = """\
from collections.abc import Iterator, Sequence
from fractions import Fraction
from sympy import Rational, ceiling, sqrt
from unateness.reference.counts import EPS, LAMBDA, LOG, M, N, evaluate, log2
from unateness.reference.errors import require
from unateness.reference.rounding import Real, at_least, ceil, ceil_div, ceil_log, floor, share
"""
PARAMETERS = {"k": "int", "j": "int", "eps": "Fraction"}

# The ways to make a value of each type. `<type>` is a part, and `@` the program's own number.
WAYS = {
    "int": [
        *(f"(<int> {op} <int>)" for op in ("+", "+", "+", "*", "*", "-", "//")),
        *("(<int> ** <small>)", "(2 ** <small>)", "(<int> << <small>)", "(<int>).bit_length()"),
        *("min(<int>, <int>)", "max(<int>, <int>)", "ceil_div(<int>, <int>)"),
        *("ceil(<Real>)", "ceil(<Fraction>)", "floor(<Real>)", "(<int> + ceil(<Fraction>))"),
        *("ceil_log(<int>)", "ceil_log(<Fraction>)", "len(<Sequence[int]>)"),
        *("len(<frozenset[int]>)", "<Sequence[int]>[<small>]", "(<int> if <bool> else <int>)"),
    ],
    "Fraction": [
        *(f"(<Fraction> {op} <{b}>)" for op in "*/-" for b in ("int", "Fraction")),
        *("(<int> * <Fraction>)", "(<int> / <Fraction>)", "(<Fraction> ** <small>)"),
        *("Fraction(<int>, <int>)", "Fraction(<Fraction>, <int>)", "share('x', <Fraction>)"),
        "(<Fraction> if <bool> else <Fraction>)",
    ],
    "Real": ["<int>", "<Fraction>", "<sympy>"],
    "sympy": [
        *("(<sympy> * <Real>)", "(<Real> / <sympy>)", "(<sympy> / <Real>)"),
        *("(<sympy> ** <small>)", "(<sympy> if <bool> else <sympy>)"),
    ],
    "bool": [
        *(f"(<int> {op} <int>)" for op in ("<", "<=", "==", "!=", ">", ">=")),
        *(f"(<Fraction> {op} <int>)" for op in ("<", ">=")),
        *(f"(<Fraction> {op} <Fraction>)" for op in ("<=", ">")),
        *("(not <bool>)", "(<bool> and <bool>)", "(<bool> or <bool>)", "(not <list[int]>)"),
        *("at_least(<Real>, <Real>)", "(not at_least(<Real>, <Fraction>))"),
    ],
    "Sequence[int]": ["range(<small>)", "range(<small>, <int>)", "<list[int]>"],
    "list[int]": [
        *("[<int>]", "list(<Sequence[int]>)", "sorted(<frozenset[int]>)", "<list[int]>[-1:]"),
        *("<list[int]>[:<small>]", "[(k * <int>) for k in <Sequence[int]> if <bool>]"),
    ],
    "frozenset[int]": [
        *("frozenset(<Sequence[int]>)", "(<frozenset[int]> | {<int>})"),
        "(<frozenset[int]> - <frozenset[int]>)",
    ],
    "count": [
        *("(<count> * <count>)", "(<count> / <count>)", "(<count> + <count>)", "sqrt(<count>)"),
        *("(<count> ** 2)", "(<count> ** Rational(2, 3))", "ceiling(<count>)"),
    ],
}
LEAVES = {
    "int": ["1", "2", "3", "10"],
    "small": ["0", "1", "2", "min(k, 3)", "(1 if j < 2 else 2)"],
    "Fraction": ["Fraction(1, 3)", "Fraction(5, 2)"],
    "Real": ["eps", "k"],
    "sympy": ["evaluate(COUNT_@, n=k + 2, eps=eps, m=j + 1)"],
    "bool": ["True", "(k < j)"],
    "Sequence[int]": ["range(k)", "range(1, 5)"],
    "list[int]": ["list(range(4))"],
    "frozenset[int]": ["frozenset(range(j))"],
    "count": ["N", "EPS", "M", "LOG", "LAMBDA", "Rational(3, 2)"],
}
# What a careless translator takes for the type, though Python may not.
SLIPS = {
    "int": [
        *("<bool>", "(-<int>)", "(<int> % <int>)", "(<int> ** -1)", "(<Fraction> // <int>)"),
        *("min(<int>, <Fraction>)", "ceil(<int> / 49 * 49)", "(<int> or <int>)"),
    ],
    "Fraction": ["<int>", "<int>", "<sympy>", "(<int> / <int>)", "max(<Fraction>, <int>)"],
    "bool": ["<int>", "(<sympy> < <Real>)"],
    "list[int]": ["<Sequence[int]>"],
    "count": ["log2(M)"],
}
# The ways in which an int can come under the annotation Fraction.
DISGUISES = [
    "a: Fraction = <int>",
    "a = result_@(<int>)",
    "s = [eps]\ns.append(<int>)\nfor b in reversed(s):\n    k = ceil(b / 49 * 49)\na = eps",
    "a: Fraction | None = <int>\nif a is None:\n    return 0",
]
NAMED = ["int", "int", "Fraction", "Fraction", "Real", "bool", "Sequence[int]", "frozenset[int]"]


class Program:
    """`source` defines `program_NUMBER(k, j, eps)`. It has a slip only if it `slipped`."""

    def __init__(self, number):
        self.rng, self.name, self.slipped = random.Random(number), f"program_{number}", False
        self.careless, self.locals, self.helpers = number % 4 == 3, 0, []
        self.helpers.append(f"COUNT_@ = {self.value('count', {}, 2)}")
        main = self.function(self.name, PARAMETERS, "int", 2 * (number % 3 > 0))
        if number % 8 == 7:
            first, _, rest = main.partition("\n")
            start = (
                self.filled(self.rng.choice(DISGUISES), PARAMETERS, 1) + "\nk = ceil(a / 49 * 49)"
            )
            main, self.slipped = f"{first}\n{indent(start, '    ')}\n{rest}", True
            self.helpers.append("def result_@(k: int) -> Fraction:\n    return k")
        self.source = "\n".join([*self.helpers, main]).replace("@", str(number)) + "\n"

    def value(self, kind, names, depth=3):
        rng = self.rng
        if self.careless and kind in SLIPS and rng.random() < 0.25 and not self.slipped:
            way, self.slipped = rng.choice(SLIPS[kind]), True
        elif depth > 0 and kind in WAYS and rng.random() < 0.8:
            way = rng.choice(WAYS[kind])
        else:
            own = [name for name in names if names[name] == kind]
            way = rng.choice(own[-3:] * 2 + LEAVES[kind])
        return self.filled(way, names, depth - 1)

    def filled(self, way, names, depth):
        for kind in LEAVES:
            while f"<{kind}>" in way:
                way = way.replace(f"<{kind}>", self.value(kind, names, depth), 1)
        return way

    def function(self, name, parameters, result, depth, ending="return"):
        body = self.block(
            names := PARAMETERS | parameters, depth, None if ending == "yield" else result
        )
        body += [f"{ending} {self.value(result, names)}" for _ in range(1 + (ending == "yield"))]
        result = f"Iterator[{result}]" if ending == "yield" else result
        written = ", ".join(f"{x}: {kind}" for x, kind in (PARAMETERS | parameters).items())
        return f"def {name}({written}) -> {result}:\n" + indent("\n".join(body), "    ")

    def block(self, names, depth, result):
        count = self.rng.randint(1, depth + 1) if depth else 0
        return [self.statement(names, depth - 1, result) for _ in range(count)]

    def statement(self, names, depth, result):
        """It adds the names that it binds. None of them changes in a loop that leaves it."""
        self.locals += 1
        new, kind, rng = f"v{self.locals}", self.rng.choice(NAMED), self.rng

        def text(way, **more):
            return self.filled(way, names | more, 2)

        def inner(last, **more):
            known = names | more
            lines = [*self.block(known, depth, result), self.filled(last, known, 1)]
            return indent("\n".join(lines), "    ")

        match rng.choice(
            ["name", "annotate", "swap", "if", "for", "while", "call", "yield", "none"]
        ):
            case "name" if kind != "Real":
                code = text(f"{new} = <{kind}>")
            case "swap":
                return text("k, j = j, <int>\nrequire(<int> < 50, f'{k} is too much')")
            case "if" if result:
                return f"if {text('<bool>')}:\n{inner(f'return <{result}>')}"
            case "for":
                loop = f"for i{new} in {text('<Sequence[int]>')}:"
                skip = f"if <bool>:\n    continue\ns{new}.append(<int>)"
                code = f"s{new}: list[int] = {text('list(<list[int]>)')}\n{loop}\n"
                code += f"{inner(skip, **{f'i{new}': 'int'})}\n{new} = list(s{new})"
                kind = "list[int]"
            case "while":
                step = f"{new}, c{new} = {new} * <Fraction>, c{new} - 1"
                start = text(f"{new}, c{new} = <Fraction>, <small>")
                code, kind = f"{start}\nwhile c{new} > 0:\n{inner(step)}", "Fraction"
            case "call":
                given, kind = rng.choice(NAMED), rng.choice(NAMED[:6])
                self.helpers.append(self.function(f"help_@_{new}", {"p": given}, kind, depth))
                code = text(f"{new} = help_@_{new}(j, <int>, eps, <{given}>)")
            case "yield":
                self.helpers.append(self.function(f"help_@_{new}", {}, "Fraction", 0, "yield"))
                code = f"{new} = [ceil(x / 49 * 49) for x in help_@_{new}(k, j, eps)]"
                kind = "list[int]"
            case "none":
                start = f"{new}: Fraction | None = <Fraction> if <bool> else None"
                code, kind = text(f"{start}\nif {new} is None:\n    {new} = <Fraction>"), "Fraction"
            case _:
                code = text(f"{new}: {kind} = <{kind}>")
        names[new] = kind
        return code
