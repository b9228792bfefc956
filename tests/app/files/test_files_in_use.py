"""Saving over a file that another program has open, which Windows does not allow."""

import sys

import pytest

from app.files.writing import write_file

pytestmark = pytest.mark.skipif(sys.platform != "win32", reason="elsewhere an open file can be replaced")


@pytest.fixture
def path(tmp_path):
    (tmp_path / "brand.css").write_bytes(b"old")
    return tmp_path / "brand.css"


def test_a_brief_reader_is_waited_for(path, monkeypatch):
    with path.open("rb") as reader:
        monkeypatch.setattr("time.sleep", lambda _: reader.close())
        write_file(path, b"new")
    assert (path.read_bytes(), list(path.parent.iterdir())) == (b"new", [path])


def test_one_that_stays_is_named_as_the_cause_and_the_file_is_kept(path):
    with path.open("rb"), pytest.raises(OSError, match="another program may have it open"):
        write_file(path, b"new")
    assert (path.read_bytes(), list(path.parent.iterdir())) == (b"old", [path])
