"""Apply each wrong edit to a copy of the source, and see whether Coq then refuses a proof.

The code is translated again and the proofs are compiled again, so a stale hash catches nothing
here. Coq's definitions are written by hand: an edit to Python's must fail their comparison, or a
finite check. Arguments are numbers of mutants; with none, all run. `make proofs` must have run.
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

from mutants import CONTROL, MUTANTS, Mutant

ROOT = Path(__file__).resolve().parents[2]
FOLDERS = ("reference", "checks", "proofs", "formats", "analysis", "audit", "cli")
SECONDS = 1800
FIRST_FAILURE = "--first-failure"


def first_failure(path: str) -> str | None:
    """The first check to fail, of those of the statements that speak of this file."""
    from unateness.audit.decision import decide
    from unateness.audit.evidence import Status, gather
    from unateness.audit.result import direct_roles
    from unateness.audit.sources import sources, with_needs
    from unateness.audit.statements import STATEMENTS
    from unateness.checks.check import Check

    decided = [(statement, decide(id)) for id, statement in STATEMENTS.items()]
    near = [id for s, coq in decided if path in coq.code for id in direct_roles(s, coq)]
    named = (sources(False)[id] for id in with_needs(near, False))
    checks = (source for source in named if isinstance(source, Check))
    return next((c.id for c in checks if gather(c).status is not Status.PASSED), None)


def _run(folder: Path, *command: str | Path) -> str | None:
    """What a command says, if it fails."""
    environment = os.environ | {"PYTHONPATH": str(folder)}
    done = subprocess.run(command, env=environment, capture_output=True, text=True, timeout=SECONDS)
    return done.stdout + done.stderr if done.returncode else None


def _nearest(coq: Path, edited: str) -> list[str]:
    """The proofs that name what the file defines. They are compiled first, to save time."""
    names = re.findall(r"^def (\w+)", edited, re.MULTILINE)
    named = re.compile(rf"\b({'|'.join(names)})(_[A-Z]\w*)?\b")
    files = [path for path in coq.glob("*/*.v") if named.search(path.read_text(encoding="utf-8"))]
    files.sort(key=lambda path: path.with_suffix(".vo").stat().st_mtime)
    return [f"{path.relative_to(coq)}o" for path in files]


def fate(mutant: Mutant) -> tuple[str, str]:
    """Who caught the edit, and where."""
    with tempfile.TemporaryDirectory() as folder:
        copy, run = Path(folder, "unateness"), partial(_run, Path(folder))
        for name in FOLDERS:
            shutil.copytree(ROOT / name, copy / name, ignore=shutil.ignore_patterns("__pycache__"))
        source, coq = (copy / mutant.path).read_text(encoding="utf-8"), copy / "proofs" / "coq"
        if source.count(mutant.old) != 1:
            raise ValueError(f"{mutant} does not name one place")
        (copy / mutant.path).write_text(source.replace(mutant.old, mutant.new), encoding="utf-8")
        if "/definitions/" in mutant.path:
            tests = ["-m", "coq", "-xq", "-p", "no:cacheprovider", "-k", "definitions"]
            if said := run(sys.executable, "-m", "pytest", *tests, ROOT / "tests/proofs/coq"):
                return "the comparison", re.findall(r"FAILED \S*::(\w+)", said)[0]
            said = run(sys.executable, __file__, FIRST_FAILURE, mutant.path)
            return ("a check", said.splitlines()[-1]) if said else ("nothing", "")
        if said := run(sys.executable, "-m", "unateness.proofs.coq.build", "generate", coq):
            return "the translator", said.splitlines()[-1]
        if said := run("make", "--silent", "--directory", coq, *_nearest(coq, source), "all"):
            place = re.findall(r'File "\./(\S+)", line (\d+)', said)[-1]
            return "Coq's types" if "Generated" in place[0] else "a proof", ", line ".join(place)
    return "nothing", ""


def main(arguments: list[str]) -> int | str:
    if arguments[:1] == [FIRST_FAILURE]:
        return first_failure(arguments[1]) or 0
    chosen = {f"{k}": m for k, m in enumerate(MUTANTS, 1) if not arguments or f"{k}" in arguments}
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        control = None if arguments else pool.submit(fate, CONTROL)
        caught: Counter[str] = Counter()
        for (number, mutant), (catcher, how) in zip(
            chosen.items(), pool.map(fate, chosen.values()), strict=True
        ):
            caught[catcher] += 1
            print(f"{number:>3} {catcher}: {mutant.path}: {mutant.new.strip()} [{how}]", flush=True)
    print(
        f"{len(chosen)} mutants: " + ", ".join(f"{k} caught by {who}" for who, k in caught.items())
    )
    if control and control.result()[0] != "nothing":
        return f"the edit that changes nothing was caught: {control.result()}"
    return int(bool(caught.keys() - {"a proof", "the comparison", "a check"}))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
