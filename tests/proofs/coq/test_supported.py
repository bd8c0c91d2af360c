"""A Coq that the proofs were not made for gets one line."""

import shutil
import subprocess
import sys

import pytest


@pytest.mark.skipif(sys.platform == "win32", reason="it needs a shell")
@pytest.mark.parametrize(
    ("banner", "coqtop", "named"),
    [
        ("The Coq Proof Assistant, version 8.15.2", "exit 0", "Coq 8.15.2"),
        ("The Rocq Prover, version 9.0.0", "exit 0", "Coq 9.0.0"),
        ("The Coq Proof Assistant, version 8.20.1", "exit 0", "MathComp 2.4"),
        ("version 8.16.1", 'case "$*" in *zify) ;; *) exit 1 ;; esac', "MathComp before 1.15"),
    ],
)
def test_an_unsupported_version_is_named(root, tmp_path, banner, coqtop, named):
    for name, body in (("coqc", f"echo '{banner}'"), ("coqtop", coqtop)):
        (tmp_path / name).write_text(f"#!/bin/sh\n{body}\n")
        (tmp_path / name).chmod(0o755)
    command = [shutil.which("sh"), root / "proofs/coq/supported.sh"]
    environment = {"PATH": f"{tmp_path}:/usr/bin:/bin"}
    done = subprocess.run(command, env=environment, capture_output=True, text=True)
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert done.stderr.startswith(named) and "8.16 to 8.20" in done.stderr
