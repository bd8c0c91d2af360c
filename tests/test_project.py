"""The import rule, installing, and the list of mutants."""

import os
import runpy
import subprocess
import sys
import tomllib
from importlib import metadata

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

SWEEP = ["sweep", "unate", "-n", "4", "--workers", "2"]


def test_the_import_rule_refuses_each_kind_of_breach(root, tmp_path):
    violations = runpy.run_path(str(root / ".ci" / "import_rule.py"))["violations"]
    files = {
        "reference/figures/a.py": "import sympy, math\nfrom ..cube import flip\nimport numpy",
        "reference/b.py": "def late():\n    from .. import checks",
        "checks/c.py": "from ..reference import flip\nfrom unateness.proofs import encode",
        "audit/d.py": "from ..checks import check\nimport reference",
    }
    for name, text in files.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    places = {line.split(": ")[0] for line in violations(tmp_path)}
    assert places == {
        "reference/figures/a.py:3",
        "reference/b.py:2",
        "checks/c.py:2",
        "audit/d.py:2",
    }
    assert list(violations(root)) == []


def without_a_path(*command, seconds=120):
    """Its output, as in a slim container, which has no pgrep."""
    empty = os.environ | {"PATH": ""}
    done = subprocess.run(command, env=empty, capture_output=True, text=True, timeout=seconds)
    assert done.returncode == 0 and "Traceback" not in done.stderr, done.stderr
    assert "Warning" not in done.stderr
    return done.stdout


def test_workers_need_only_what_is_declared(root):
    """Whatever else is installed, such as what Dask brings, cannot be imported here."""
    project = tomllib.loads((root / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    wanted, declared = list(project["dependencies"]), {"unateness"}
    while wanted:
        requirement = Requirement(wanted.pop())
        applies = not requirement.marker or requirement.marker.evaluate({"extra": ""})
        if applies and canonicalize_name(requirement.name) not in declared:
            declared.add(canonicalize_name(requirement.name))
            wanted += metadata.requires(requirement.name) or []
    owners = metadata.packages_distributions().items()
    hidden = [m for m, names in owners if declared.isdisjoint(map(canonicalize_name, names))]
    script = (
        f"import sys; sys.modules |= dict.fromkeys(set({hidden}) - set(sys.modules)); "
        "from unateness.cli.start import start; sys.exit(start())"
    )
    assert "pytest" in hidden
    assert "2170" in without_a_path(sys.executable, "-c", script, *SWEEP).replace(",", "")


@pytest.mark.long
@pytest.mark.parametrize("way", ["wheel", "git"])
def test_the_audit_runs_when_installed_elsewhere(root, tmp_path, way):
    """This installs what is committed."""

    def run(*command):
        return subprocess.run(
            command, cwd=tmp_path, check=True, capture_output=True, text=True
        ).stdout

    target = f"git+{root.as_uri()}"
    if way == "wheel":
        run("git", "clone", root, "clone")
        run(sys.executable, "-m", "build", "--outdir", "dist", "clone")
        (target,) = (tmp_path / "dist").glob("*.whl")
    run(sys.executable, "-m", "venv", "env")
    run(tmp_path / "env" / "bin" / "pip", "install", target)
    command = tmp_path / "env" / "bin" / "unateness"
    assert "fails-small-n" in without_a_path(command, "audit", seconds=1800)
    assert "2170" in without_a_path(command, *SWEEP).replace(",", "")


@pytest.mark.long
def test_the_tests_pass_at_the_least_versions_that_are_declared(root, tmp_path):
    """This installs what is committed. Run it on the least Python, for which they have wheels."""
    project = tomllib.loads((root / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    if project["requires-python"] != ">={}.{}".format(*sys.version_info):
        pytest.skip(f"it needs the least Python of {project['requires-python']}")
    declared = [*project["dependencies"], *project["optional-dependencies"]["test"]]
    assert all(">=" in requirement for requirement in declared)
    least = [requirement.replace(">=", "==") for requirement in declared]
    python, clone = tmp_path / "env" / "bin" / "python", tmp_path / "clone"
    subprocess.run(["git", "clone", "--quiet", root, clone], check=True)
    subprocess.run([sys.executable, "-m", "venv", tmp_path / "env"], check=True)
    subprocess.run([python, "-m", "pip", "install", "--quiet", clone, *least], check=True)
    subprocess.run([python, "-m", "pytest", "--quiet"], cwd=clone, check=True)


def test_each_mutant_names_one_place_and_every_figure_has_one(root):
    listed = runpy.run_path(str(root / "tests/mutation/mutants.py"))
    for path, old, new in [*listed["MUTANTS"], listed["CONTROL"]]:
        source = (root / path).read_text(encoding="utf-8")
        assert (old, source.count(old)) == (old, 1)
        compile(source.replace(old, new), path, "exec")
    figures = {
        f"reference/figures/{path.name}" for path in (root / "reference/figures").glob("[a-z]*.py")
    }
    assert figures <= {mutant.path for mutant in listed["MUTANTS"]}
