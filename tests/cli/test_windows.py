"""Windows, as far as it can be imitated: without POSIX's names, and with git's CRLF."""

import shutil
import subprocess
import sys

import pytest

# Other people's packages are loaded first, since they go by sys.platform and not by these names.
WITHOUT_POSIX = """
import os, signal, sys
import hypothesis, loky, numpy, psutil, rich.progress, sympy, z3
kept = "SIGABRT SIGFPE SIGILL SIGINT SIGSEGV SIGTERM SIG_DFL SIG_IGN".split()
for name in list(vars(signal)):
    starts = ("SIG", "ITIMER", "pthread", "sigw", "sigt", "sigp", "alarm", "pause")
    if name not in kept and (name.startswith(starts) or name.endswith("itimer")):
        delattr(signal, name)
for name in "killpg setsid getpgid fork getuid sched_getaffinity set_blocking O_NONBLOCK".split():
    vars(os).pop(name, None)
sys.modules |= dict.fromkeys(["fcntl", "termios", "resource", "pwd", "grp", "pty"])
"""


def without_posix(code, *arguments):
    command = [sys.executable, "-c", WITHOUT_POSIX + code, *arguments]
    return subprocess.run(command, input="", capture_output=True, text=True, timeout=300)


@pytest.mark.parametrize("arguments", [["serve"], ["conform", "--", "program"]])
def test_conform_and_serve_say_what_they_need(arguments):
    done = without_posix("from unateness.cli.start import start; sys.exit(start())", *arguments)
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (2, "", 1)
    assert f"`{arguments[0]}` needs a POSIX system" in done.stderr


def test_all_else_is_imported_and_what_needs_no_worker_runs():
    done = without_posix("""
import importlib, pkgutil
for folder in "reference formats checks proofs analysis audit cli".split():
    package = importlib.import_module(f"unateness.{folder}")
    for module in pkgutil.walk_packages(package.__path__, f"unateness.{folder}."):
        importlib.import_module(module.name)
from unateness.checks.conformance import assert_conforms
from unateness.cli.main import main
from unateness.reference import is_unate
assert_conforms("is_unate", is_unate)
for line in (
    "exact --table e8 -n 3 --time-limit 100",
    "test --table e8 -n 3 --eps 1/2",
    "trace binary_search --table e8 -n 3 --x 000 --order 1,2,3",
    "budget -n 100 --eps 1/2",
    "sweep unate -n 3 --workers 1",
):
    assert main(line.split()) == 0, line
""")
    assert done.returncode == 0, done.stderr


def test_a_clone_with_autocrlf_has_the_same_bytes(root, tmp_path):
    """So its scripts run and its record is fresh. This clones what is committed."""
    if not shutil.which("git") or not (root / ".git").exists():
        pytest.skip("this is no git checkout")

    def clone(autocrlf):
        folder = tmp_path / autocrlf
        options = ["--quiet", "--config", f"core.autocrlf={autocrlf}"]
        subprocess.run(["git", "clone", *options, root, folder], check=True)
        files = (path for path in folder.rglob("*") if path.is_file() and ".git" not in path.parts)
        return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}

    plain, windows = clone("false"), clone("true")
    assert ".ci/run" in plain
    assert [name for name in plain if plain[name] != windows[name]] == []
