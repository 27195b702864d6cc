"""A set of files is written completely, or not at all."""

import errno
import os
from pathlib import Path

import pytest

from solarlib.display.pages import write_all


def contents(folder):
    return {
        path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()
    }


def test_a_full_disk_leaves_the_earlier_files_unchanged(tmp_path, monkeypatch):
    write_all(tmp_path, {"index.html": "old", "data/a.js": "old"}, overwrite=False)
    write_bytes = Path.write_bytes

    def with_little_space(path, content):
        write_bytes(path, content[:10])
        if len(content) > 10:
            raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(Path, "write_bytes", with_little_space)
    with pytest.raises(OSError, match="No space"):
        write_all(tmp_path, {"index.html": "new", "b.js": "new", "data/a.js": "long" * 9}, overwrite=True)
    assert contents(tmp_path) == {"index.html": b"old", "data/a.js": b"old"}


@pytest.mark.skipif(os.name == "nt", reason="Windows has no such permissions")
def test_a_replaced_file_keeps_its_permissions_and_its_links(tmp_path):
    private, link = tmp_path / "private.csv", tmp_path / "marks.csv"
    private.write_bytes(b"old")
    private.chmod(0o600)
    link.symlink_to(private)
    write_all(tmp_path, {"marks.csv": "new"}, overwrite=True)
    assert link.is_symlink() and private.stat().st_mode & 0o777 == 0o600
    assert contents(tmp_path) == {"private.csv": b"new", "marks.csv": b"new"}
