"""The audit when its workers die."""

import multiprocessing
import os
import signal

import pytest

from unateness.audit import run
from unateness.audit.evidence import Status
from unateness.cli.main import main

CHECKS = ["index-witnesses", "no-round-witnesses", "case-3-rare-meeting", "case-1-thresholds"]


@pytest.fixture
def dying(monkeypatch):
    """Has the worker that takes up a check killed whenever `fatal` says so."""
    gather = run._gather

    def arrange(fatal):
        def gather_or_die(id, *rest):
            if fatal(id):
                os.kill(os.getpid(), signal.SIGKILL)
            return gather(id, *rest)

        monkeypatch.setattr(run, "_gather", gather_or_die)

    return arrange


def test_the_checks_of_a_killed_worker_run_again(dying, tmp_path):
    def once(id):
        is_first = id in CHECKS[::3] and not (tmp_path / id).exists()
        (tmp_path / id).touch()
        return is_first

    dying(once)
    found = [(e.id, e.status) for e in run._gather_all(CHECKS, False, True)]
    assert sorted(found) == [(id, Status.PASSED) for id in sorted(CHECKS)]


def test_workers_that_are_killed_between_two_checks_are_replaced():
    others, ids = set(multiprocessing.active_children()), [*CHECKS, "graph-definitions"]
    results = run._gather_all(ids, False)
    first = next(results)
    workers = set(multiprocessing.active_children()) - others
    assert workers
    for worker in workers:
        worker.terminate()
    assert sorted(e.id for e in (first, *results) if e.passed) == sorted(ids)


def test_a_check_that_always_kills_its_worker_fails_alone(dying, monkeypatch):
    monkeypatch.setattr(run, "MAX_LOSSES", 2)
    dying(lambda id: id == CHECKS[1])
    found = {e.id: (e.status, e.problem) for e in run._gather_all(CHECKS, False)}
    assert found.pop(CHECKS[1]) == (Status.ERROR, "a worker died 2 times in a row")
    assert list(found.values()) == [(Status.PASSED, None)] * 3


def test_dead_workers_leave_the_last_report_alone(dying, tmp_path, capsys):
    def files():
        return {path: path.read_bytes() for path in tmp_path.rglob("*") if path.is_file()}

    command = ["audit", "2.1", "--report", str(tmp_path)]
    main(command)
    before = files()
    assert tmp_path / "index.html" in before
    dying(lambda _: True)
    assert main(command) == 2
    last = capsys.readouterr().err.splitlines()[-1]
    assert "a worker died 4 times in a row on" in last and last.endswith("no report is written")
    assert files() == before
