"""A hash changes with the code, and with nothing else."""

import pytest

from unateness.proofs.coq.digests import digest

PYTHON = 'def f(a, b=1):\n    return f"{a:>3} " + "# x"\n'
COQ = 'Definition a := (1 + 2, "x (* y").\nCheck a.\n'


@pytest.mark.parametrize(
    ("path", "text", "old", "new", "same"),
    [
        ("a.py", PYTHON, ":\n", ":  # why\n", True),
        ("a.py", PYTHON, ":\n", ':\n    """Why."""\n\n', True),
        ("a.py", PYTHON, "(a, b=1)", "(\n    a,\n    b=1,\n)", True),
        ("a.py", PYTHON, '"# x"', "('# ' 'x')", True),
        ("a.py", PYTHON, "\n", "\r\n", True),
        ("a.py", PYTHON, "b=1", "b=2", False),
        ("a.py", PYTHON, "b=1", "b=1.0", False),
        ("a.py", PYTHON, "b=1", "b=True", False),
        ("a.py", PYTHON, "b=1", "*, b=1", False),
        ("a.py", PYTHON, "# x", "# y", False),
        ("a.py", PYTHON, ">3", ">4", False),
        ("a.py", PYTHON, "def", "fed", False),
        ("a.v", COQ, "Check", '(* one (* two *) "*)" *)\n\nCheck', True),
        ("a.v", COQ, " := ", " :=\n  ", True),
        ("a.v", COQ, "Check a.", "(* Check a. *)", False),
        ("a.v", COQ, "Check a.\n", "Check a. (*", False),
        ("a.v", COQ, "1 + 2", "1 + 3", False),
        ("a.v", COQ, "(* y", "(* z", False),
        ("a.v", COQ, "x (*", "x  (*", False),
    ],
)
def test_only_the_code_counts(path, text, old, new, same):
    assert old in text
    assert (digest(path, text) == digest(path, text.replace(old, new))) is same
