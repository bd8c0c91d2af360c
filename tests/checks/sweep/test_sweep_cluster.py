"""Sweeps inside a program that has a Dask client of its own, and what they leave behind."""

import platform
import shutil
import subprocess
import sys
import time

import pytest

from unateness.checks.claims import Swept, measure, sweep
from unateness.checks.sweep import cluster, fingerprint
from unateness.reference import InputError, Table

# A deadlock would take pytest along, so this runs in a process of its own.
EARLY_ENDS = """
from distributed import Client, LocalCluster
from unateness.checks.claims import sweep
how = dict(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None)
with LocalCluster(**how) as cluster, Client(cluster) as client:
    for k in range(300, 400):
        scheduler = client if k % 4 == 0 else cluster.scheduler_address
        assert sweep(lambda f: f.bits < k, 4, scheduler=scheduler).checked == k
    print(client.submit(abs, -1).result())
"""


def test_sweeps_that_end_early_do_not_hang(tmp_path):
    command = [sys.executable, "-c", EARLY_ENDS]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=600)
    assert (done.returncode, done.stdout) == (0, "1\n"), done.stderr


@pytest.fixture
def client():
    from distributed import Client

    how = {"n_workers": 1, "threads_per_worker": 2, "processes": False, "dashboard_address": None}
    with Client(host="127.0.0.1", protocol="tcp", **how) as client:
        yield client


def test_a_users_client_is_left_open_and_idle(client):
    assert sweep(lambda f: f.bits < 300, 4, scheduler=client) == Swept(300, Table(4, 300))
    assert measure(lambda f: f(0), 2, scheduler=client).histogram == {0: 8, 1: 8}
    deadline = time.monotonic() + 60
    while client.cluster.scheduler.tasks:
        assert time.monotonic() < deadline
        time.sleep(0.02)
    client.close()
    with pytest.raises(InputError, match="the Client is closed"):
        sweep(bool, 2, scheduler=client)


def test_a_broadcast_while_connecting_is_survived(client, monkeypatch):
    """The scheduler tells all its clients of cancelled work, one that is being greeted too."""
    news = [{"op": "cancelled-keys", "keys": []}] * 2

    class Noisy(dict):
        def __setitem__(self, name, stream):
            super().__setitem__(name, stream)
            if news:
                stream.send(news.pop())

    scheduler = client.cluster.scheduler
    monkeypatch.setattr(scheduler, "client_comms", Noisy(scheduler.client_comms))
    assert sweep(bool, 2, scheduler=scheduler.address) == Swept(16, None) and not news


def test_a_worker_with_other_code_is_refused_whenever_it_joins(client, monkeypatch):
    monkeypatch.setattr(client, "run", lambda _: {"the old worker": "0123"})
    with pytest.raises(InputError, match="the old worker has other code"):
        sweep(bool, 2, scheduler=client)
    monkeypatch.setattr(cluster.Cluster, "_require_workers", lambda _: None)
    monkeypatch.setattr(cluster, "fingerprint", lambda: "0123")
    with pytest.raises(InputError, match="a worker has other code"):
        sweep(bool, 2, scheduler=client)


def test_the_fingerprint_sees_an_edit_but_not_the_place(root, tmp_path):
    for folder in fingerprint.FOLDERS:
        shutil.copytree(root / folder, tmp_path / folder, ignore=shutil.ignore_patterns("*.pyc"))
    assert fingerprint.of_sources(tmp_path) == fingerprint.fingerprint()
    (tmp_path / "reference" / "cube.py").write_text("")
    assert fingerprint.of_sources(tmp_path) != fingerprint.fingerprint()


# By default glibc maps a first block of 30 MB by itself. Once tuned, it takes it from the heap.
MALLOC = """
import ctypes
from unateness.checks.claims import sweep
def is_tuned(f=None):
    libc = ctypes.CDLL(None)
    libc.malloc.restype = libc.sbrk.restype = ctypes.c_void_p
    return libc.malloc(30 << 20) < libc.sbrk(0)
sweep(lambda f: f.is_unate(), 3, vectorised=True)
print(is_tuned(), sweep(is_tuned, 0, workers=2).holds)
"""


@pytest.mark.skipif(platform.libc_ver()[0] != "glibc", reason="only glibc is tuned")
def test_malloc_is_tuned_in_our_workers_and_not_in_the_caller():
    assert subprocess.check_output([sys.executable, "-c", MALLOC], text=True) == "False True\n"
