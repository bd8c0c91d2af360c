"""`unateness sweep`, with real processes, signals and a Dask cluster on loopback."""

import json
import os
import signal
import socket
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import pytest

from unateness.audit.swept import STATEMENTS
from unateness.checks.sweep import cluster
from unateness.checks.sweep.command import progress
from unateness.cli.main import main

BIN = Path(sys.executable).parent

# It notes each function that it is asked about, and waits at one of them until it may go on.
CLAIM = """
import os, pathlib, time
HERE = pathlib.Path({here!r})
print("a line of the module")
def noted(f):
    with open(HERE / "asked", "a") as file:
        file.write(f"{{f.bits}}\\n")
    if f.bits == 3000 and not (HERE / "go").exists():
        print("a line of the claim", flush=True)
        (HERE / "draft").write_text(str(os.getpid()))
        (HERE / "draft").replace(HERE / "waiting")
        while not (HERE / "go").exists():
            time.sleep(0.02)
    return f.bits != 9000
"""


@pytest.fixture
def cli(capsys):
    def call(*arguments):
        code = main(["sweep", *map(str, arguments)])
        return code, *capsys.readouterr()

    return call


def until(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


@pytest.fixture
def start(tmp_path):
    """Start a command in a process group of its own, which ends with the test."""
    started = []

    def call(*command, cwd=tmp_path, output=subprocess.PIPE):
        how = {"stdout": output, "stderr": output, "text": True, "start_new_session": True}
        started.append(subprocess.Popen(list(map(str, command)), cwd=cwd, **how))
        return started[-1]

    yield call
    for process in started:
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
        process.communicate()


@pytest.fixture
def noted(tmp_path, start):
    (tmp_path / "mine.py").write_text(CLAIM.format(here=str(tmp_path)))
    return lambda *more: start(
        BIN / "unateness", "sweep", "--claim=mine:noted", "-n4", "--json", *more
    )


def assert_right(process, tmp_path):
    out, err = process.communicate(timeout=120)
    assert (process.returncode, "Traceback" in err) == (1, False), err
    found = json.loads(out)
    assert (found["checked"], found["counterexample"]) == (9000, {"n": 4, "f": "2328"})
    asked = list(map(int, (tmp_path / "asked").read_text().split()))
    assert set(asked) >= set(range(9001))
    return asked


def test_the_counts(cli):
    def found(*arguments):
        code, out, _ = cli(*arguments, "--json", "--workers", 1)
        assert code == 0
        return json.loads(out)

    assert [found("unate", "-n", n)["unate"] for n in range(5)] == [2, 4, 14, 104, 2170]
    assert found("distance", "-n", 0)["histogram"] == [2]
    assert found("distance", "-n", 2) == {
        "version": 1,
        "sweep": "distance",
        "n": 2,
        "over": "all",
        "functions": 16,
        "histogram": [14, 2],
        "farthest": {"f": "6", "distance": "1/4"},
    }
    by_class = found("distance", "-n", 4, "--over", "classes")
    assert by_class == found("distance", "-n", 4) | {"over": "classes"}
    assert "2,170 are unate" in cli("unate", "-n", 4)[1]
    assert "A farthest function is 6, at distance 1/4" in cli("distance", "-n", 2)[1]
    classes = json.loads(cli("classes", "-n", 2, "--json")[1])
    assert (classes["classes"], classes["sizes"]) == (4, [[2, 2], [4, 1], [8, 1]])


@pytest.mark.parametrize("id", STATEMENTS)
def test_each_statement_at_three_variables(cli, tmp_path, id):
    code, out, _ = cli(id, "-n", 3, "--json")
    found = json.loads(out)
    assert code == (not found["holds"]) == (found["failures"] > 0) and found["instances"] > 0
    assert found["holds"] == (id in ("2.1", "3.3", "7.4", "A.2", "A.3"))
    assert f"{found['instances']:,} instances" in cli(id, "-n", 3)[1]
    if found["witnesses"]:
        (tmp_path / "w.json").write_text(out)
        assert main(["replay", str(tmp_path / "w.json")]) == 0


def test_the_audit_is_deep_for_five_variables_only(cli):
    assert "`unateness audit 2.4`" in cli("2.4", "-n", 3, "--over", "classes")[1]


def test_a_restatement_or_a_label_names_its_statement(cli):
    assert cli("a.1", "-n", 2)[0] == cli("lem:aesearch", "-n", 2)[0] == 1


@pytest.mark.parametrize(
    "arguments, cause",
    [
        ("unate -n 6", "2^64 = 18,446,744,073,709,551,616 functions"),
        ("3.3 -n 7", "2^128 functions"),
        ("2.1 -n 6", "2^64"),
        ("classes -n 6", "200,253,952,527,184 classes"),
        ("distance -n -1", "from 0 up"),
        ("2.3 -n 1", "need n ≥ 2"),
        ("9.3 -n 3", "Claim 9.3 has no sweep; the sweeps are unate,"),
        ("\x1b[2J -n 3", r"no sweep '\x1b[2J'"),
        ("unate -n 3 --over classes", "goes over all, not classes"),
        ("3.3 -n 3 --over unate", "all or classes"),
        ("unate -n 3 --vectorised", "go with --claim"),
        ("classes -n 3 --workers 2", "only -n"),
        ("--claim absent_module:f -n 3", "cannot load"),
        ("--claim mine.py:f -n 3", "without .py"),
        ("unate -n 3 --scheduler nonsense://x", "unknown address scheme"),
        ("unate -n 3 --scheduler=", "empty"),
    ],
)
def test_bad_input_gets_one_line(cli, arguments, cause):
    code, out, err = cli(*arguments.split(" "))
    assert (code, out, err.count("\n")) == (2, "", 1) and cause in err


def test_a_scheduler_without_dask(cli, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    assert "unateness[dask]" in cli("unate", "-n", 3, "--scheduler", "127.0.0.1:1")[2]


def test_progress_gives_the_time_left_and_advises_a_checkpoint(monkeypatch):
    now, shown, said = [0], [], []
    monkeypatch.setattr(progress, "time", type("Clock", (), {"monotonic": lambda: now[0]}))
    reporter = progress.Reporter(lambda *step: shown.append(step), False, False)
    with progress.warnings_to(said.append):
        for now[0] in range(11):
            reporter(500 + now[0], 1105)
    assert shown == [(505, 1105, "about 10 minutes left"), (510, 1105, "about 10 minutes left")]
    assert len(said) == 1 and "--checkpoint" in said[0]


@pytest.mark.parametrize("workers, sent", [(1, "SIGINT"), (2, "SIGINT"), (2, "SIGKILL")])
def test_a_stopped_command_resumes(noted, tmp_path, workers, sent):
    path = tmp_path / "c.json"
    process = noted("--checkpoint", path, "--workers", workers)
    until((tmp_path / "waiting").exists)
    if sent == "SIGKILL":  # nothing is saved on the way out
        until(lambda: json.loads(path.read_text())["done"])
    os.killpg(process.pid, signal.Signals[sent])
    out, err = process.communicate(timeout=120)
    if sent == "SIGINT":
        assert (process.returncode, out) == (130, "")
        assert err.splitlines()[-1] == "unateness: interrupted" and "Traceback" not in err
    done = [k for ends in json.loads(path.read_text())["done"] for k in range(*ends) if k < 9000]
    (tmp_path / "go").touch()
    asked = assert_right(noted("--checkpoint", path), tmp_path)
    assert 0 < len(done) == len([bits for bits in asked if bits in set(done)])


def test_a_killed_worker(noted, tmp_path):
    process = noted("--workers", 2)
    until((tmp_path / "waiting").exists)
    os.kill(int((tmp_path / "waiting").read_text()), signal.SIGKILL)
    (tmp_path / "go").touch()
    assert assert_right(process, tmp_path).count(3000) == 2


def test_workers_end_with_a_parent_that_is_killed_alone(noted, tmp_path):
    process = noted("--workers", 2)
    until((tmp_path / "waiting").exists)
    process.kill()
    assert process.communicate(timeout=60)[0] == ""  # the workers hold the pipe until they end


def test_workers_with_closed_streams(start):
    command = f"'{BIN}/unateness' sweep unate -n 3 --workers 2 <&- 2>&-"
    assert "104 are unate" in start("sh", "-c", command).communicate(timeout=120)[0]


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="no full device")
def test_a_full_standard_error_is_not_a_failed_claim(start):
    command = f"'{BIN}/unateness' sweep unate -n 6 2>/dev/full"
    assert start("sh", "-c", command).wait(timeout=120) not in (0, 1)


def test_an_interrupt_while_the_command_loads(start, tmp_path):
    (tmp_path / "rich.py").write_text("import signal; signal.raise_signal(signal.SIGINT)")
    process = start("env", "PYTHONPATH=.", BIN / "unateness", "sweep", "unate", "-n", 3)
    assert (*process.communicate(timeout=120), process.returncode) == ("", "", -signal.SIGINT)


@pytest.fixture
def dask(tmp_path, start):
    """Start a scheduler, and give its address and a way to add a worker. They lack `mine.py`."""
    (folder := tmp_path / "cluster").mkdir()
    common = ["--host=127.0.0.1", "--no-dashboard", "--dashboard-address=127.0.0.1:0"]
    how = {"cwd": folder, "output": subprocess.DEVNULL}
    file = folder / "scheduler.json"
    scheduler = start(
        BIN / "dask", "scheduler", *common, "--port=0", "--scheduler-file", file, **how
    )
    until(lambda: file.exists() and file.read_text().rstrip().endswith("}"))
    address = json.loads(file.read_text())["address"]
    own = ["--no-nanny", "--nthreads=1", "--local-directory", folder]
    return address, lambda: start(BIN / "dask", "worker", address, *common, *own, **how), scheduler


def test_a_cluster_that_loses_one_of_two_workers(dask, noted, cli, tmp_path):
    from distributed import Client

    address, add_worker, _ = dask
    workers = {worker.pid: worker for worker in (add_worker(), add_worker())}
    with Client(address, set_as_default=False) as client:
        client.wait_for_workers(2, timeout=120)
    for arguments in (["3.3", "-n", 3], ["2.1", "-n", 3], ["distance", "-n", 4]):
        assert cli(*arguments, "--scheduler", address)[:2] == cli(*arguments, "--workers", 1)[:2]
    process = noted("--scheduler", address)
    until((tmp_path / "waiting").exists)
    victim = workers.pop(int((tmp_path / "waiting").read_text()))
    victim.kill()
    victim.wait()
    (tmp_path / "go").touch()
    assert assert_right(process, tmp_path).count(3000) == 2
    assert [worker.poll() for worker in workers.values()] == [None]


def test_a_scheduler_without_workers_or_that_dies(dask, noted, cli, tmp_path, monkeypatch):
    address, add_worker, scheduler = dask
    monkeypatch.setattr(cluster, "WAIT_SECONDS", 2)
    code, _, err = cli("unate", "-n", 3, "--scheduler", address)
    assert code == 2 and "has no worker" in err
    worker = add_worker()
    process = noted("--scheduler", address, "--checkpoint", "c.json")
    until((tmp_path / "waiting").exists)
    for victim in (scheduler, worker):
        victim.kill()
    _, err = process.communicate(timeout=120)
    assert process.returncode == 2 and "Traceback" not in err, err
    assert err.splitlines()[-1].startswith(f"unateness: the scheduler {address} is lost")
    (tmp_path / "go").touch()
    assert assert_right(noted("--checkpoint", "c.json"), tmp_path).count(0) == 1


def test_closing_while_the_client_reconnects_shows_no_traceback(dask, start):
    address, add_worker, scheduler = dask
    add_worker()
    code = f"""
import os, time
from unateness.checks.sweep import cluster
cluster.WAIT_SECONDS = 60
pool = cluster.Cluster({address!r})
os.kill({scheduler.pid}, 9)
while pool._client.status == "running":
    time.sleep(0.01)
time.sleep(0.2)
pool.close()
"""
    process = start(sys.executable, "-c", code)
    _, err = process.communicate(timeout=120)
    assert process.returncode == 0 and "Traceback" not in err, err


def test_a_scheduler_that_is_not_there(cli, monkeypatch):
    monkeypatch.setattr(cluster, "WAIT_SECONDS", 1)
    with socket.socket() as unused:
        unused.bind(("127.0.0.1", 0))
        code, _, err = cli("unate", "-n", 3, "--scheduler", f"127.0.0.1:{unused.getsockname()[1]}")
    assert (code, err.count("\n")) == (2, 1) and "cannot be reached" in err
