"""Shards and checkpoints: nothing is lost, and nothing is counted twice."""

import json
import multiprocessing
import os
import shutil
import signal
from functools import partial

import pytest
from hypothesis import given
from hypothesis import strategies as st

from unateness.audit.swept import STATEMENTS
from unateness.checks.sweep import engine, ledger
from unateness.checks.sweep.census import Seen
from unateness.checks.sweep.engine import ALONE, Job, Options, run
from unateness.checks.sweep.ledger import Ledger, gaps
from unateness.checks.sweep.sweeps import DISTANCE, UNATE
from unateness.formats.sealed import write_sealed
from unateness.reference import InputError

SIZE = 1000
WHOLE = {("place", k): Seen(1, k) for k in range(SIZE)}


def counting(before=lambda places: None, name="counting"):
    """A job whose census shows how often each place was counted."""

    def task(places):
        before(places)
        return {("place", k): Seen(1, k) for k in places}

    return Job({"name": name}, SIZE, 7, lambda places: partial(task, places))


def interrupting(after):
    def progress(done, total):
        if done >= after:
            raise KeyboardInterrupt

    return progress


@given(st.lists(st.tuples(st.integers(0, 30), st.integers(1, 9))), st.integers(0, 40))
def test_gaps(stretches, stop):
    taken = [range(start, start + length) for start, length in stretches]
    found = [k for gap in gaps(taken, stop) for k in gap]
    assert found == [k for k in range(stop) if not any(k in stretch for stretch in taken)]


@given(st.permutations(range(8)))
def test_a_ledger_joins_shards_in_any_order_and_takes_none_twice(order):
    found = Ledger((), {})
    for k in order:
        found = found.adding(range(3 * k, 3 * k + 3), {("a",): Seen(3, k + 1)})
        with pytest.raises(AssertionError, match="twice"):
            found.adding(range(3 * k + 2, 3 * k + 4), {})
    assert found == ((range(24),), {("a",): Seen(24, 1)})


@pytest.mark.parametrize("workers", [1, 2])
def test_each_place_is_counted_once(workers):
    seen = []
    assert run(counting(), Options(workers, progress=lambda *step: seen.append(step))) == WHOLE
    assert seen == sorted(seen) and (seen[0], seen[-1]) == ((0, SIZE), (SIZE, SIZE))


@pytest.mark.parametrize("after", [0, 1, 100, 500])
def test_an_interrupted_sweep_resumes_where_it_was(tmp_path, after):
    path, ran = tmp_path / "c.json", []
    with pytest.raises(KeyboardInterrupt):
        run(counting(ran.extend), Options(1, path, progress=interrupting(after)))
    assert after <= len(ran) < SIZE
    for _ in range(2):
        assert run(counting(ran.extend), Options(1, path)) == WHOLE
    assert ran == list(range(SIZE)) and os.listdir(tmp_path) == ["c.json"]


def test_the_shards_of_a_killed_worker_run_again(tmp_path):
    def die_once(places):
        for k in (k for k in (100, 900) if k in places and not (tmp_path / str(k)).exists()):
            (tmp_path / str(k)).touch()
            os.kill(os.getpid(), signal.SIGKILL)

    assert run(counting(die_once), Options(2)) == WHOLE
    assert sorted(os.listdir(tmp_path)) == ["100", "900"]


def test_a_shard_that_always_kills_its_worker_ends_the_sweep_and_keeps_the_rest(
    tmp_path, monkeypatch
):
    monkeypatch.setattr(engine, "MAX_LOSSES", 2)
    path, ran = tmp_path / "c.json", []
    with pytest.raises(InputError, match="a worker died 2 times in a row on places 7 to 13"):
        run(counting(lambda places: 10 in places and os._exit(1)), Options(2, path))
    assert run(counting(ran.extend), Options(1, path)) == WHOLE
    assert min(ran) == 7


def test_the_earliest_error_is_the_one_raised():
    def fail(places):
        for k in (k for k in (3, 10, 17) if k in places):
            raise InputError(f"at {k}")

    with pytest.raises(InputError, match="at 3"):
        run(counting(fail), Options(2))


def sealed(**changes):
    content = {"sweep": {"name": "counting"}, "done": [[0, 7]], "census": []} | changes
    return lambda path: write_sealed(path, "checkpoint", content.pop("version", 1), content)


@pytest.mark.parametrize(
    "spoil, cause",
    [
        (lambda path: path.write_bytes(path.read_bytes()[:-9]), "not JSON"),
        (lambda path: path.write_bytes(b""), "not JSON"),
        (lambda path: path.write_text("[1]"), "not a checkpoint"),
        (lambda path: path.write_text(path.read_text().replace("], 1, ", "], 2, ", 1)), "checksum"),
        (sealed(sweep={"name": "other"}), 'another sweep: name "other", not "counting"'),
        (sealed(version=2), "has version 2"),
        (sealed(done=[[0, 7], [3, 9]]), "damaged"),
        (sealed(done=[[0, SIZE + 1]]), "damaged"),
        (sealed(done=7), "damaged"),
        (sealed(census=[[1]]), "damaged"),
    ],
)
def test_a_bad_checkpoint_is_refused_and_left_alone(tmp_path, spoil, cause):
    path = tmp_path / "c.json"
    run(counting(), Options(1, path))
    spoil(path)
    before = path.read_bytes()
    with pytest.raises(InputError, match=cause) as refusal:
        run(counting(), Options(1, path))
    assert str(refusal.value).startswith(str(path)) and path.read_bytes() == before


def test_every_changed_byte_of_a_checkpoint_is_noticed_or_harmless(tmp_path):
    path = tmp_path / "c.json"
    right = DISTANCE.census(2, "all", Options(1, path))
    whole, refused = path.read_bytes(), 0
    for k in range(len(whole)):
        path.write_bytes(whole[:k] + bytes([whole[k] ^ 1]) + whole[k + 1 :])
        try:
            assert DISTANCE.census(2, "all", Options(1, path)) == right
        except InputError:
            refused += 1
    assert refused == len(whole)


def test_a_checkpoint_that_cannot_be_written_is_refused_before_the_work(tmp_path):
    ran = []
    for path, cause in ((tmp_path / "no" / "c.json", "cannot write"), (tmp_path, "regular file")):
        with pytest.raises(InputError, match=cause):
            run(counting(ran.extend), Options(1, path))
    assert ran == []


def test_a_finished_checkpoint_is_only_read(tmp_path, monkeypatch):
    run(counting(), Options(1, tmp_path / "c.json"))
    monkeypatch.setattr(engine, "save", lambda *_: pytest.fail("written"))
    assert run(counting(), Options(1, tmp_path / "c.json")) == WHOLE


def test_a_second_interrupt_waits_for_the_checkpoint_and_the_workers(tmp_path, monkeypatch):
    def save(path, identity, found):
        if found.done:
            signal.raise_signal(signal.SIGINT)
        ledger.save(path, identity, found)

    monkeypatch.setattr(engine, "save", save)
    with pytest.raises(KeyboardInterrupt):
        run(counting(), Options(2, tmp_path / "c.json", progress=interrupting(1)))
    assert json.loads((tmp_path / "c.json").read_text())["done"]
    assert multiprocessing.active_children() == []


SWEEPS = {sweep.name: sweep for sweep in [UNATE, DISTANCE, *(s for s, _ in STATEMENTS.values())]}


@pytest.mark.parametrize("name", SWEEPS)
def test_a_checkpoint_of_version_1_resumes(root, tmp_path, name):
    """Each was left halfway, so what its keys mean must not change."""
    path = shutil.copy(root / "tests" / "data" / "checkpoints-1" / f"{name}.json", tmp_path)
    saved = json.loads((tmp_path / f"{name}.json").read_text())
    n, over = saved["sweep"]["n"], saved["sweep"]["over"]
    assert saved["version"] == 1 <= ledger.VERSION and saved["census"]
    sweep = SWEEPS[name]
    resumed = sweep.census(n, over, Options(1, tmp_path / os.path.basename(path)))
    assert resumed == sweep.census(n, over, ALONE)
