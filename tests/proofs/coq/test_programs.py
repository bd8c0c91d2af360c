"""Generated programs are refused, or have the same result in Python and in Coq."""

import ast
import os
import random
from collections import Counter
from fractions import Fraction

import pytest
import sympy
from gallina import term
from programs import HEAD, Program

from unateness.proofs.coq.translator import Refused, Translation
from unateness.reference import InputError
from unateness.reference.rounding import ceil_log

PROGRAMS = int(os.environ.get("UNATENESS_PROGRAMS", "160"))
BATCH = 160
LARGEST = 3000  # Coq counts in unary, and the tests' reals are floating-point numbers
RUN = """Definition result (p : program nat) := if p is Return a then Some a else None."""


class Unfit(Exception):
    """A run that the tests' Coq cannot follow."""


class Watching(ast.NodeTransformer):
    def visit(self, node):
        node = self.generic_visit(node)
        is_step = isinstance(node, ast.BinOp | ast.Call)
        return ast.Call(ast.Name("watched", ast.Load()), [node], []) if is_step else node


def watched(value):
    """To the translation, a negative number is an exception, as is SymPy's quotient by zero."""
    assert not isinstance(value, float)
    is_negative = isinstance(value, int | Fraction) and value < 0
    if is_negative or value is sympy.zoo or value is sympy.nan:
        raise InputError("not a number of the translation")
    if isinstance(value, int | Fraction | sympy.Expr) and value != 0:
        size = max(value.numerator, value.denominator) if isinstance(value, Fraction) else value
        if not 1 / LARGEST < float(size) < LARGEST:
            raise Unfit
    return value


def log_from_one(value):
    if value < 1:
        raise InputError("the logarithm would be negative")
    return ceil_log(value)


def outcomes(program, module):
    """Pairs of arguments and Python's result, which is None for an exception."""
    functions = [x for x in ast.parse(program.source).body if isinstance(x, ast.FunctionDef)]
    tree = ast.fix_missing_locations(Watching().visit(ast.Module(functions, [])))
    scope = vars(module) | {"watched": watched, "ceil_log": log_from_one}
    exec(compile(tree, program.name, "exec"), scope)
    rng = random.Random(program.name)
    for _ in range(6):
        arguments = rng.randint(0, 6), rng.randint(0, 4), Fraction(rng.randint(1, 4), 4)
        try:
            yield arguments, scope[program.name](*arguments)
        except (InputError, ZeroDivisionError, IndexError):
            yield arguments, None
        except (Unfit, ArithmeticError):
            pass


def is_refused(program, module):
    try:
        Translation().function(getattr(module, program.name))
    except Refused as refusal:
        assert program.slipped or "as a count" in str(refusal), f"{refusal}\n{program.source}"
        return True
    return False


def differing(coq, module, runs):
    """The functions of the module whose runs, each arguments and a result, Coq does not repeat."""
    translation, equations = Translation(), {}
    for name, pairs in runs.items():
        translation.function(getattr(module, name))
        calls = [f"result ({name} {' '.join(term(0, x) for x in given)})" for given, _ in pairs]
        results = ["None" if value is None else f"Some {value}" for _, value in pairs]
        equations[f"[:: {'; '.join(calls)}]", f"[:: {'; '.join(results)}]"] = name
    coq.compile("Programs.v", translation.files()["Generated/Tried.v"])
    coq.built.add("Programs.v")
    return [equations[x] for x in coq.false_ones("Programs", [*equations], RUN)]


@pytest.mark.coq
@pytest.mark.parametrize("first", range(0, PROGRAMS, BATCH))
def test_a_program_is_refused_or_has_pythons_result(coq, as_reference, first):
    programs = {p.name: p for p in map(Program, range(first, first + BATCH))}
    module = as_reference(HEAD + "".join(p.source for p in programs.values()))
    accepted = [p for p in programs.values() if not is_refused(p, module)]
    runs = {p.name: pairs for p in accepted if (pairs := [*outcomes(p, module)])}
    raising = Counter(value is None for pairs in runs.values() for _, value in pairs)
    print(f"{BATCH - len(accepted)} refused, {len(runs)} run; runs that raise: {raising}")
    assert len(accepted) < BATCH and raising[False] > 2 * BATCH and raising[True] > BATCH // 4
    assert [programs[name].source for name in differing(coq, module, runs)] == []


@pytest.mark.coq
def test_brackets_and_scopes_are_kept(coq, as_reference):
    expected = {
        "10 * (k + ceil(1 / eps))": 50,
        "(k + ceil(1 / eps)) ** 2": 25,
        "20 - (k + floor(eps * 8))": 17,
        "2 ** (k * ceil(eps * 8))": 4,
        "ceil((3 if k < 2 else 5) / eps)": 12,
        "ceil(range(5)[k + 2] * eps ** (0 if k == 1 else 1))": 3,
        "1 if not at_least(k, eps * 8) else 0": 1,
    }
    head = "def program_{}(k: int, eps: Fraction) -> int:\n    return {}\n"
    module = as_reference(HEAD + "".join(head.format(*x) for x in enumerate([*expected, "k"])))
    given = 1, Fraction(1, 4)
    runs = {f"program_{k}": [(given, value)] for k, value in enumerate([*expected.values(), 2])}
    assert [getattr(module, name)(*given) for name in runs] == [*expected.values(), 1]
    assert differing(coq, module, runs) == [f"program_{len(expected)}"]
