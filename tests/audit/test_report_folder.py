"""A new report replaces the last one, and nothing else."""

import errno
import json

import pytest

from unateness.audit import report
from unateness.audit.report.folder import MANIFEST, publish
from unateness.reference.errors import InputError

FIRST = {"smt/a/0001-goal.smt2": b"a", "smt/b/0001-twin.smt2.gz": b"b", "index.html": "first"}
FIRST |= {"pages/far.html": "far"}


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file() and path.name != MANIFEST)
    return {path.relative_to(folder).as_posix(): path.read_text() for path in files}


def test_nothing_of_the_last_report_is_left(tmp_path):
    assert publish(tmp_path, FIRST.items()) == publish(tmp_path, FIRST.items()) == []
    assert publish(tmp_path, [("index.html", "second")]) == []
    assert contents(tmp_path) == {"index.html": "second"}
    assert {path.name for path in tmp_path.iterdir()} == {"index.html", MANIFEST}


def test_added_and_edited_files_are_kept(tmp_path):
    publish(tmp_path, FIRST.items())
    mine = ("index.html", "index.html.kept-1", "smt/a/0001-goal.smt2", "smt/b/mine.smt2", "pages/a")
    for name in mine:
        (tmp_path / name).write_text(name)
    assert len(publish(tmp_path, [("index.html", "second")])) == 2
    assert contents(tmp_path) == {name: name for name in (mine[1], *mine[3:])} | {
        "index.html": "second",
        "index.html.kept-2": "index.html",
        "smt/a/0001-goal.smt2.kept-1": "smt/a/0001-goal.smt2",
    }


@pytest.mark.parametrize("manifest", ["", "[]", '{"index.html": null}'])
def test_whatever_is_in_the_way_is_kept(tmp_path, manifest):
    (tmp_path / MANIFEST).write_text(manifest)
    (tmp_path / "smt").write_text("a file")
    (tmp_path / "index.html").mkdir()
    (tmp_path / "index.html" / "inner").write_text("in a folder")
    (tmp_path / "errata.md").symlink_to("nowhere")
    assert len(publish(tmp_path, [*FIRST.items(), ("errata.md", "new")])) == 3
    assert {"a file", "in a folder", "first", "new"} <= set(contents(tmp_path).values())
    assert (tmp_path / "errata.md.kept-1").is_symlink()


def test_the_manifest_cannot_have_another_file_deleted(tmp_path):
    publish(tmp_path, FIRST.items())
    digest = json.loads((tmp_path / MANIFEST).read_text())["index.html"]
    (tmp_path / "copy.html").write_text("first")
    (tmp_path / MANIFEST).write_text(json.dumps({"copy.html": digest}))
    publish(tmp_path, FIRST.items())
    assert contents(tmp_path)["copy.html"] == "first"


def test_a_failure_while_writing_leaves_the_last_report_whole(tmp_path, monkeypatch):
    def until_the_disk_is_full(audit):
        yield "index.html", "second"
        raise OSError(errno.ENOSPC, "No space left on device")

    publish(tmp_path, FIRST.items())
    before = contents(tmp_path)
    monkeypatch.setattr(report, "_files", until_the_disk_is_full)
    with pytest.raises(InputError, match="cannot write the report: No space"):
        report.write_report(None, tmp_path)
    assert contents(tmp_path) == before
