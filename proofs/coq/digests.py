"""The hash of a source, which its comments, docstrings and formatting do not change."""

import ast
import hashlib
import re

_COQ_TOKEN = re.compile(r'"[^"]*"|\(\*|\*\)|\s+|[^\s"(*]+|.', re.DOTALL)


def coq_code(text: str) -> str:
    """Comments nest, and as in Coq, a string hides their marks even within one."""
    kept, depth = [" "], 0
    for token in _COQ_TOKEN.findall(text):
        depth += token == "(*"
        blank = depth > 0 or token.isspace()
        if not blank or kept[-1] != " ":
            kept.append(" " if blank else token)
        depth -= token == "*)" and depth > 0
    return "".join(kept).strip() + "(*" * depth


def _says_nothing(node: object) -> bool:
    return (
        isinstance(node, ast.Expr)
        and isinstance(node.value, ast.Constant)
        and isinstance(node.value.value, str)
    )


def _python_code(node: object) -> object:
    """Unlike `ast.dump`, this is the same in each version of Python: empty fields are left out."""
    if isinstance(node, list):
        return [_python_code(item) for item in node if not _says_nothing(item)]
    if isinstance(node, ast.Constant):
        return ascii(node.value)
    if isinstance(node, ast.JoinedStr):
        return ["f", *(part for part in map(_python_code, node.values) if part != "''")]
    if isinstance(node, ast.AST):
        fields = ((name, _python_code(value)) for name, value in ast.iter_fields(node))
        return [type(node).__name__, *(field for field in fields if field[1] not in (None, []))]
    return node


def digest(path: str, text: str) -> str:
    try:
        code = ascii(_python_code(ast.parse(text))) if path.endswith(".py") else coq_code(text)
    except (SyntaxError, ValueError):
        code = text
    return hashlib.sha256(code.encode()).hexdigest()
