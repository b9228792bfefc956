"""Windows' way of replacing a file, with a stand-in that fails half-way as Microsoft says that ReplaceFileW can."""

import errno
import sys
from pathlib import Path

import pytest

from app.files import file_properties
from app.files.writing import write_file
from tests.full_disk import everything_in

UNABLE_TO_MOVE_REPLACEMENT_2 = 1177


@pytest.fixture
def path(tmp_path, monkeypatch):
    if sys.platform != "win32":
        monkeypatch.setattr(file_properties, "_replace_now", file_properties._replace_in_two_moves)
    monkeypatch.setattr("time.sleep", lambda _: None)
    (tmp_path / "brand.css").write_bytes(b"old")
    return tmp_path / "brand.css"


def fail_half_way(monkeypatch, times):
    failures = iter(range(times))

    def replace(new, old, aside):
        old.replace(aside)
        if next(failures, None) is not None:
            error = OSError(errno.EINVAL, "Unable to move the replacement file")
            error.winerror = UNABLE_TO_MOVE_REPLACEMENT_2
            raise error
        new.replace(old)

    monkeypatch.setattr(file_properties, "_ask_windows_to_replace", replace)


def test_a_brief_failure_is_tried_again_and_leaves_nothing_behind(path, monkeypatch):
    fail_half_way(monkeypatch, times=2)
    write_file(path, b"new")
    assert everything_in(path.parent) == {path: b"new"}


def test_after_a_lasting_failure_the_old_file_is_back(path, monkeypatch):
    fail_half_way(monkeypatch, times=100)
    with pytest.raises(OSError, match="another program may have it open"):
        write_file(path, b"new")
    assert everything_in(path.parent) == {path: b"old"}


def test_an_old_file_that_cannot_be_moved_back_is_kept_and_named(path, monkeypatch):
    def refuse(*_):
        raise PermissionError

    fail_half_way(monkeypatch, times=1)
    monkeypatch.setattr(Path, "rename", refuse)
    with pytest.raises(OSError, match="Unable to move the replacement file; its old contents are in") as raised:
        write_file(path, b"new")
    assert Path(str(raised.value).rpartition(" are in ")[2]).read_bytes() == b"old"
