"""The example adapters pass `conform`. The real peers are left to `make peers`."""

import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

needs_node = pytest.mark.skipif(not shutil.which("node"), reason="Node is not installed")

SEEDS = [0, *(pytest.param(seed, marks=pytest.mark.long) for seed in range(1, 20))]
DETERMINISTIC = [
    "is_unate",
    "is_monotone",
    "polarity",
    "distance",
    "is_persistent",
    "binary_search",
]
FIRST = ["ae_search", "check_persistence", "preprocess"]
LATER = ["get_revealing_edges", "check_revealing", "find_revealing", "find_hi_inf"]
LATER += ["case_0", "case_1_1", "case_1_2", "case_2", "case_3"]


def replays(ops):
    return [f"replay_{op}" for op in ops]


def outcomes(command, ops=(), seed=0):
    """The outcome of each op that the program supports."""
    unateness = Path(sys.executable).with_name("unateness")
    flags = ["--json", f"--seed={seed}", *(f"--op={op}" for op in ops)]
    run = subprocess.run([unateness, "conform", *flags, "--", *command], stdout=subprocess.PIPE)
    results = json.loads(run.stdout)["ops"]
    return {r["op"]: r["outcome"] for r in results if r["outcome"] != "unsupported"}


@needs_node
@pytest.mark.parametrize("seed", SEEDS)
def test_the_example_adapter_passes_a_default_run(root, seed):
    found = outcomes(["node", root / "examples" / "adapter.js"], seed=seed)
    assert found == dict.fromkeys([*DETERMINISTIC, *FIRST, *replays(FIRST), "test"], "agreed")


@needs_node
@pytest.mark.parametrize("seed", SEEDS)
def test_the_later_figures_pass_too(root, seed):
    ops = [*LATER, *replays(LATER), "count", "plan"]
    found = outcomes(["node", root / "examples" / "all_figures.js"], ops, seed)
    assert found == dict.fromkeys(ops, "agreed")


@needs_node
@pytest.mark.parametrize(
    ("op", "right", "wrong"),
    [
        ("binary_search", "Math.ceil((left + right) / 2)", "Math.floor((left + right) / 2)"),
        ("replay_ae_search", "Math.log2(n) ** power", "Math.log(n) ** power"),
    ],
)
def test_a_slip_in_the_example_adapter_is_caught(root, tmp_path, op, right, wrong):
    source = (root / "examples" / "adapter.js").read_text(encoding="utf-8")
    (tmp_path / "slip.js").write_text(source.replace(right, wrong), encoding="utf-8")
    assert outcomes(["node", tmp_path / "slip.js"], [op]) == {op: "wrong-answer"}


def test_the_code_that_the_peers_share_adds_no_fault_and_hides_none(root, tmp_path):
    shutil.copy(root / "examples" / "peers" / "protocol.py", tmp_path)
    (tmp_path / "peer.py").write_text("""
from protocol import outputs, serve, sign

def polarity(request):
    f = outputs(request)
    steps = ([f[x | 1 << i] - f[x] for x in range(len(f))] for i in range(request["n"]))
    return "".join(sign(-1 not in seen, 1 not in seen) for seen in steps)

def is_unate(request):
    return 1 / request["n"] and "b" not in polarity(request)

serve({"polarity": polarity, "is_unate": is_unate})
""")
    peer, ops = [sys.executable, tmp_path / "peer.py"], ["polarity", "is_unate", "distance"]
    assert outcomes(peer, ops) == {"polarity": "agreed", "is_unate": "error"}
    assert outcomes([*peer, "1"], ["is_unate"]) == {"is_unate": "agreed"}
