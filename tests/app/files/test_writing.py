"""The one way of writing files: all or nothing, and the file stays the same file in all but its contents."""

import errno
import os
import stat
import sys
from pathlib import Path

import pytest

from app.files import writing
from app.files.writing import replacing, write_file, write_files
from tests.full_disk import everything_in, failing_points, needs_size_limit, room_for

OLD = b"old " * 5000
NEW = b"new! " * 5000
on_posix = pytest.mark.skipif(sys.platform == "win32", reason="Windows has no such owners, modes or links")
as_root = pytest.mark.skipif(sys.platform == "win32" or os.geteuid() != 0, reason="only root can give a file away")


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "work").mkdir()
    return tmp_path / "work"


@pytest.fixture
def path(folder):
    (folder / "brand.css").write_bytes(OLD)
    return folder / "brand.css"


def refuse(*_):
    raise OSError(errno.EPERM, "Operation not permitted")


def give_attribute(path, name="user.tag", value=b"approved"):
    try:
        os.setxattr(path, name, value)
    except (AttributeError, OSError):
        pytest.skip("this disk has no extended attributes that Python can set")


@needs_size_limit
@pytest.mark.parametrize("room", failing_points(len(NEW)))
@pytest.mark.parametrize("kind", ["plain", "hard link", "new"])
def test_a_full_disk_changes_nothing(folder, path, room, kind):
    if kind == "hard link":
        os.link(path, folder / "twin.css")
    if kind == "new":
        path.unlink()
    before = everything_in(folder)
    with room_for(room), pytest.raises(OSError, match=r"^cannot write .*brand\.css: File too large$"):
        write_file(path, NEW)
    assert everything_in(folder) == before


def test_a_failure_that_the_disk_reports_late_changes_nothing(folder, path, monkeypatch):
    monkeypatch.setattr(os, "fsync", refuse)
    with pytest.raises(OSError, match="not permitted"):
        write_file(path, NEW)
    assert everything_in(folder) == {path: OLD}


def test_every_byte_has_left_the_program_when_the_disk_is_asked_to_keep_them(path, monkeypatch):
    sizes = []
    monkeypatch.setattr(os, "fsync", lambda descriptor: sizes.append(os.fstat(descriptor).st_size))
    write_file(path, b"short")
    assert sizes == [5]


@on_posix
def test_a_reader_never_sees_half_a_file(path):
    with path.open("rb") as reader:
        write_file(path, NEW)
        assert (reader.read(), path.read_bytes()) == (OLD, NEW)


@needs_size_limit
def test_a_large_file_can_be_replaced_by_a_small_one_with_little_room(folder, path):
    with room_for(100):
        write_file(path, b"short")
    assert everything_in(folder) == {path: b"short"}


@on_posix
def test_a_symbolic_link_stays_one(folder, path):
    (folder / "link.css").symlink_to("brand.css")
    write_file(folder / "link.css", NEW)
    assert (os.readlink(folder / "link.css"), path.read_bytes()) == ("brand.css", NEW)


@pytest.mark.parametrize("data", [NEW, b"short", b""], ids=len)
def test_a_hard_link_gets_the_new_contents_too(folder, path, data):
    os.link(path, folder / "twin.css")
    write_file(path, data)
    assert everything_in(folder) == {path: data, folder / "twin.css": data}


@on_posix
def test_permissions_are_kept_and_a_private_file_is_never_open_to_others(folder, path):
    path.chmod(0o640)
    with replacing(path) as file:
        assert stat.S_IMODE(os.fstat(file.fileno()).st_mode) == 0o600
    assert stat.S_IMODE(path.stat().st_mode) == 0o640
    (folder / "usual").touch()
    write_file(folder / "new", NEW)
    assert (folder / "new").stat().st_mode == (folder / "usual").stat().st_mode


@as_root
@pytest.mark.parametrize("owner", [(1234, 5678), (0, 5678), (1234, 0)])
@pytest.mark.parametrize("may_give_away", [True, False])
def test_the_owner_and_the_group_are_kept(path, monkeypatch, owner, may_give_away):
    os.chown(path, *owner)
    if not may_give_away:
        monkeypatch.setattr(os, "chown", refuse)
    write_file(path, NEW)
    assert (path.stat().st_uid, path.stat().st_gid, path.read_bytes()) == (*owner, NEW)


@pytest.mark.parametrize("may_set", [True, False])
def test_extended_attributes_are_kept(path, monkeypatch, may_set):
    give_attribute(path)
    if not may_set:
        monkeypatch.setattr(os, "setxattr", refuse)
    write_file(path, NEW)
    assert (os.getxattr(path, "user.tag"), path.read_bytes()) == (b"approved", NEW)


def test_a_file_gains_no_attribute_that_a_new_one_would_inherit(folder, path):
    with replacing(path):
        give_attribute(next(folder.glob(".huewright-*")))
    assert "user.tag" not in os.listxattr(path)


@pytest.mark.skipif(sys.platform != "linux", reason="only there does Python list attributes")
@pytest.mark.parametrize(("error", "is_same_file"), [(errno.ENOTSUP, False), (errno.EACCES, True)])
def test_attributes_that_cannot_be_listed_are_kept_unless_the_disk_has_none(path, monkeypatch, error, is_same_file):
    def fail(_):
        raise OSError(error, "no")

    monkeypatch.setattr(os, "listxattr", fail)
    before = path.stat()
    write_file(path, NEW)
    assert os.path.samestat(before, path.stat()) == is_same_file


def test_a_folder_is_not_replaced(folder):
    with pytest.raises(OSError, match="it is a folder"):
        write_file(folder, NEW)


@on_posix
def test_only_an_ordinary_file_is_replaced(folder):
    os.mkfifo(folder / "pipe")
    with pytest.raises(OSError, match="it is not an ordinary file"):
        write_file(folder / "pipe", NEW)
    assert stat.S_ISFIFO((folder / "pipe").stat().st_mode)


def test_a_file_that_may_not_be_written_is_not_replaced(path, monkeypatch):
    really_open = os.open
    # Root may write to anything, so the refusal is staged.
    monkeypatch.setattr(os, "open", lambda name, *rest: refuse() if Path(name) == path else really_open(name, *rest))
    with pytest.raises(OSError, match="not permitted"):
        write_file(path, NEW)
    assert path.read_bytes() == OLD


def test_a_missing_folder_is_named_and_not_made(folder):
    with pytest.raises(OSError, match=r"the folder .*missing does not exist"):
        write_files({folder / "missing/a.css": NEW})
    assert not everything_in(folder)


@pytest.fixture
def batch(folder, path):
    """A change of each kind, and a last one that the tests make fail."""
    for name in ("linked", "going", "last"):
        (folder / name).write_bytes(name.encode())
    os.link(folder / "linked", folder / "twin")
    return {
        path: NEW,
        folder / "linked": NEW,
        folder / "going": None,
        folder / "a/b/new": NEW,
        folder / "last": NEW * 2,
    }


def test_several_files_land_together(folder, batch):
    write_files(batch, make_folders=True)
    del batch[folder / "going"]
    assert everything_in(folder) == batch | {folder / "twin": NEW, folder / "a": None, folder / "a/b": None}


@needs_size_limit
def test_no_file_of_several_lands_if_the_last_has_no_room(folder, batch):
    before = everything_in(folder)
    with room_for(len(NEW)), pytest.raises(OSError, match="last: File too large"):
        write_files(batch, make_folders=True)
    assert everything_in(folder) == before


def fail_to_replace(monkeypatch, name, failure=refuse):
    replace_file = writing.replace_file
    monkeypatch.setattr(
        writing, "replace_file", lambda new, old: failure() if old.name == name else replace_file(new, old)
    )


@pytest.mark.parametrize("has_links", [True, False])
@pytest.mark.parametrize("failing", ["last", "new"])
def test_files_that_have_landed_are_put_back_if_a_later_one_cannot(
    folder, path, batch, monkeypatch, has_links, failing
):
    path.chmod(0o644)
    before = everything_in(folder), path.stat().st_mode
    fail_to_replace(monkeypatch, failing)
    if not has_links:
        monkeypatch.setattr(os, "link", refuse)
    with pytest.raises(OSError, match=f"{failing}: Operation not permitted$"):
        write_files(batch, make_folders=True)
    assert (everything_in(folder), path.stat().st_mode) == before


def test_files_are_put_back_after_an_interruption(folder, batch, monkeypatch):
    def interrupt():
        raise KeyboardInterrupt

    before = everything_in(folder)
    fail_to_replace(monkeypatch, "last", interrupt)
    with pytest.raises(KeyboardInterrupt):
        write_files(batch, make_folders=True)
    assert everything_in(folder) == before


@needs_size_limit
def test_a_linked_file_is_put_back_if_the_disk_fills_while_it_is_written_over(folder, path, monkeypatch):
    os.link(path, folder / "twin.css")
    overwrite = writing._overwrite

    def with_little_room(target, source):
        with room_for(len(OLD) + 10):
            overwrite(target, source)

    monkeypatch.setattr(writing, "_overwrite", with_little_room)
    with pytest.raises(OSError, match=r"File too large$"):
        write_file(path, NEW)
    assert everything_in(folder) == {path: OLD, folder / "twin.css": OLD}


def test_old_contents_that_cannot_be_put_back_are_kept_and_named(folder, path, monkeypatch):
    os.link(path, folder / "twin.css")
    monkeypatch.setattr(writing, "_overwrite", refuse)
    with pytest.raises(
        OSError, match=r"not permitted; .* could not be put back, and its old contents are in"
    ) as raised:
        write_file(path, NEW)
    assert Path(str(raised.value).rpartition(" are in ")[2]).read_bytes() == OLD


def test_a_missing_folder_is_named_before_any_work_is_done(folder):
    writing.check_folder(folder / "a.css")
    with pytest.raises(OSError, match="gone does not exist"):
        writing.check_folder(folder / "gone/a.css")


@needs_size_limit
@pytest.mark.parametrize("growth", [20, len(OLD)])
def test_a_linked_file_grows_before_any_of_it_is_written_over(folder, path, growth):
    """So it is whole even if the program is killed before it can put it back."""
    (folder / "draft").write_bytes(b"!" * (len(OLD) + growth))
    with room_for(len(OLD) + 10), pytest.raises(OSError, match="too large"):
        writing._overwrite(path, folder / "draft")
    assert path.read_bytes().startswith(OLD)


def test_a_linked_file_is_on_the_disk_before_its_spare_goes(folder, path, monkeypatch):
    os.link(path, folder / "twin.css")
    kept = []
    monkeypatch.setattr(os, "fsync", lambda descriptor: kept.append(os.fstat(descriptor).st_ino))
    write_file(path, NEW)
    assert path.stat().st_ino in kept


@needs_size_limit
def test_large_files_can_be_replaced_together_with_no_room_for_copies_of_them(folder, path):
    with room_for(100):
        write_files({path: b"small", folder / "other": b"small"})
    assert path.read_bytes() == b"small"


@needs_size_limit
def test_one_large_file_needs_no_spare_on_a_disk_without_links(path, monkeypatch):
    monkeypatch.setattr(os, "link", refuse)
    with room_for(100):
        write_file(path, b"small")
    assert path.read_bytes() == b"small"


def test_one_file_can_be_removed_and_a_failure_to_do_so_is_told_plainly(folder, path, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(Path, "rename", refuse)
        with pytest.raises(OSError, match=r"brand.css: Operation not permitted$"):
            write_files({path: None})
    write_files({path: None})
    assert everything_in(folder) == {}


def test_a_new_file_that_cannot_be_taken_away_again_is_named(folder, path, monkeypatch):
    fail_to_replace(monkeypatch, "brand.css")
    monkeypatch.setattr(Path, "unlink", refuse)
    with pytest.raises(OSError, match=r"new could not be put back$"):
        write_files({folder / "new": NEW, path: NEW})
