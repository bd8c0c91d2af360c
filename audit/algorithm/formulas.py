"""A count's SymPy expression as a syntax tree, so that it is written as the steps are."""

import ast

import sympy

from ...reference.counts import log2
from ...reference.rounding import Expr
from .notation import SYMBOLS


def _place(factor: Expr) -> tuple[int, str]:
    """Numbers, C, the other symbols, Λ and then logarithms, whatever SymPy's own order is."""
    base = factor.as_base_exp()[0]
    name = base.name if base.is_Symbol else ""
    late = {"C": 1, "Lambda": 3}.get(name, 2 if name else 4)
    return (0 if factor.is_Number else late), name


def _product(factors: list[Expr]) -> str:
    return " * ".join(f"({_python(x)})" for x in sorted(factors, key=_place) if x != 1) or "1"


def _python(e: Expr) -> str:
    above, below = sympy.fraction(e)
    if below != 1:
        return " / ".join(f"({_product([*sympy.Mul.make_args(x)])})" for x in (above, below))
    if e.is_Integer and e >= 0:
        return f"2**{e.p.bit_length() - 1}" if e.p > 1024 and e.p.bit_count() == 1 else str(e)
    if e.is_Symbol:
        return str(e.name)
    if e.is_Mul:
        return _product([*e.args])
    if e.is_Add:
        return " + ".join(f"({_python(x)})" for x in sorted(e.args, key=_place, reverse=True))
    if e.is_Pow:
        base = _python(e.base)
        return f"sqrt({base})" if e.exp == sympy.S.Half else f"({base}) ** ({_python(e.exp)})"
    if isinstance(e, log2 | sympy.ceiling):
        return f"{'log2' if isinstance(e, log2) else 'ceil'}({_python(e.args[0])})"
    raise LookupError(f"the count {e}")


def formula(expression: Expr, given: dict[str, ast.expr]) -> ast.expr:
    """With the caller's values in place of the symbols."""

    class Filled(ast.NodeTransformer):
        def visit_Name(self, node: ast.Name) -> ast.expr:
            if node.id in given or node.id not in SYMBOLS:
                return given.get(node.id, node)
            return filled(SYMBOLS[node.id])

    def filled(source: str) -> ast.expr:
        tree: ast.expr = Filled().visit(ast.parse(source, mode="eval").body)
        return tree

    return filled(_python(expression))
