"""A stored file through damage, other windows and other releases."""

import json

import pytest

from app.storage import versioned_file
from app.storage.versioned_file import VersionedFile


@pytest.fixture
def path(tmp_path):
    return tmp_path / "notes.json"


def opened(path):
    return VersionedFile(path, lambda text: {"text": text}, lambda record: record["text"])


def backup_of(path):
    return path.with_suffix(".backup.json")


@pytest.fixture
def writes(monkeypatch):
    """The names of the files that are written, in order."""
    names = []
    write = versioned_file.write_file
    monkeypatch.setattr(versioned_file, "write_file", lambda path, data: (names.append(path.name), write(path, data)))
    return names


def test_only_a_change_is_written(path, writes):
    file = opened(path)
    for text in ("a", "a", "b", "b"):
        file.write(text)
    assert writes == ["notes.json", "notes.backup.json"] * 2
    assert opened(path).read() == "b"


def test_another_windows_write_is_seen(path):
    ours = opened(path)
    ours.write("a")
    opened(path).write("b")
    assert ours.read() == "b"


def test_a_file_that_vanished_is_written_again(path):
    file = opened(path)
    file.write("a")
    path.unlink()
    file.write("a")
    assert json.loads(path.read_text())["text"] == "a"


def test_a_missing_file_is_restored_from_its_backup(path):
    opened(path).write("a")
    path.unlink()
    file = opened(path)
    assert (file.read(), file.recovered, path.exists()) == ("a", True, True)
    assert (file.read(), file.recovered) == ("a", False)


@pytest.mark.parametrize("backup", ["{", '{"version": 99}'])
def test_a_backup_that_cannot_be_used_is_kept_aside_too(path, backup):
    path.write_text("[")
    backup_of(path).write_text(backup)
    file = opened(path)
    assert (file.read(), "no good copy" in file.notices[0]) == (None, True)
    file.write("new")
    assert {aside.read_text() for aside in path.parent.glob("*.damaged-*")} == {"[", backup}


def test_damage_twice_in_one_second_keeps_both_copies(path, monkeypatch):
    monkeypatch.setattr(versioned_file.time, "strftime", lambda _: "now")
    opened(path).write("a")
    for damage in ("[", "{"):
        path.write_text(damage)
        file = opened(path)
        assert (file.read(), "was restored" in file.notices[0]) == ("a", True)
    assert {aside.read_text() for aside in path.parent.glob("*.damaged-*")} == {"[", "{"}


def test_the_lock_keeps_a_second_window_out_until_it_is_let_go(path, monkeypatch):
    monkeypatch.setattr(versioned_file, "LOCK_PATIENCE_MS", 1)
    with opened(path).locked(), pytest.raises(OSError, match="another window holds"), opened(path).locked():
        pass
    with opened(path).locked():
        assert path.with_suffix(".lock").exists()


def test_a_folder_that_takes_no_lock_is_not_blamed_on_another_window(tmp_path):
    with pytest.raises(OSError, match="cannot write in"), opened(tmp_path / f"{'long' * 70}.json").locked():
        pass


def test_version_1_gets_its_own_copy_once(path, writes, monkeypatch):
    monkeypatch.setattr(versioned_file, "from_version_1", lambda record: {"text": record["old"]})
    path.write_text('{"version": 1, "old": "a"}')
    file = opened(path)
    file.write(file.read())
    file.write("b")
    again = opened(path)
    again.write(again.read() + "c")
    assert (writes.count("notes.v1.json"), json.loads(file.older_path.read_text())["old"]) == (1, "a")
