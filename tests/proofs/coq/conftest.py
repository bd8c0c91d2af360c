"""A copy of the generated code and the definitions that computes, on floating-point numbers."""

import importlib.util
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from unateness.proofs.coq.record import FOLDER, installed
from unateness.proofs.coq.translator import translate

HERE = Path(__file__).parent
PROOFS = re.compile(r"^(?:Lemma|Theorem|Corollary|Fact)\b.*?\bQed\.", re.DOTALL | re.MULTILINE)
FOR_PROOFS = re.compile(r"^From (?:Coq|mathcomp) Require Import .*", re.MULTILINE)


class Computing:
    def __init__(self, folder):
        self.folder, self.translation, self.built = folder, translate(), set()
        self.generated = self.translation.files()

    def source(self, name):
        if (HERE / name).is_file():
            return (HERE / name).read_text(encoding="utf-8")
        text = self.generated.get(name) or installed(FOLDER + name)
        if name == "Statement.v":
            return text.replace("List Reals.", "List.\nFrom Unateness Require Import Arithmetic.")
        return FOR_PROOFS.sub("", PROOFS.sub("", text)) if name.startswith("Library/") else text

    def imports(self, text):
        lists = re.findall(r"From Unateness Require \w+ (.*?)\.\s", text, re.DOTALL)
        return [f"{module.replace('.', '/')}.v" for names in lists for module in names.split()]

    def compile(self, name, text):
        for needed in self.imports(text):
            if needed not in self.built:
                self.compile(needed, self.source(needed))
                self.built.add(needed)
        (self.folder / name).parent.mkdir(exist_ok=True)
        (self.folder / name).write_text(text, encoding="utf-8")
        command = ["coqc", "-q", "-noglob", "-w", "none", "-Q", ".", "Unateness", name]
        done = subprocess.run(command, cwd=self.folder, capture_output=True, text=True, timeout=900)
        assert done.returncode == 0, done.stderr[-2000:]
        return done.stdout

    def false_ones(self, modules, equations, preamble=""):
        """The equations, each a pair of terms, whose two sides Coq computes to be different."""
        lines = [
            "From Coq Require Import NArith Floats PrimInt63 PArray.",
            f"From Unateness Require Import Prelude Replay {modules}.",
            preamble,
        ]
        lines += [
            f'Goal {left} = {right}. vm_compute. first [reflexivity | idtac "differs {k}"]. Abort.'
            for k, (left, right) in enumerate(equations)
        ]
        printed = self.compile("Equations.v", "\n".join(lines) + "\n")
        return [equations[int(k)] for k in re.findall(r"differs (\d+)", printed)]


@pytest.fixture(scope="session")
def computing(tmp_path_factory):
    """Makes a fresh copy, from the Python as it then is."""
    assert shutil.which("coqc"), "these tests need Coq: run `make proofs`"
    return lambda: Computing(tmp_path_factory.mktemp("coq"))


@pytest.fixture(scope="session")
def coq(computing):
    return computing()


@pytest.fixture
def as_reference(tmp_path, monkeypatch):
    """Imports a source as reference/tried.py, since the translator reads only the reference."""

    def load(source):
        path, name = tmp_path / "tried.py", "unateness.reference.tried"
        path.write_text(source, encoding="utf-8")
        spec = importlib.util.spec_from_file_location(name, path)
        monkeypatch.setitem(sys.modules, name, importlib.util.module_from_spec(spec))
        spec.loader.exec_module(sys.modules[name])
        return sys.modules[name]

    return load
