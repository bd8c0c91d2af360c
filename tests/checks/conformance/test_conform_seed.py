"""The seed alone fixes the requests."""

import subprocess
import sys

SCRIPT = """
import hashlib, sys
import mine
from unateness.checks.conformance import assert_conforms
from unateness.reference import Table, is_unate
asked = hashlib.sha256()
def noted(f):
    asked.update(repr(Table.of(f)).encode())
    return is_unate(f)
assert_conforms("is_unate", noted, seed=int(sys.argv[1]))
print(asked.hexdigest())
"""


def test_the_users_modules_change_no_request_and_no_file_is_left(tmp_path):
    def requests(seed, constants):
        (tmp_path / "mine.py").write_text(f"CONSTANTS = {constants}")
        command = [sys.executable, "-B", "-c", SCRIPT, str(seed)]
        return subprocess.check_output(command, cwd=tmp_path)

    assert requests(0, []) == requests(0, list(range(101, 250))) != requests(1, [])
    assert [path.name for path in tmp_path.iterdir()] == ["mine.py"]
