"""The one way in which the program writes files. A failure leaves every old file whole.

New contents go to a draft beside the file, and replace it only when the disk has taken every byte. An OSError from
here names the file and the cause, and is fit to show.
"""

import os
import shutil
import stat
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from app.files.file_properties import copy_properties, replace_file
from colourmodels.core.text import printable


def write_file(path: Path, data: bytes) -> None:
    write_files({path: data})


def write_files(files: Mapping[Path, bytes | None], make_folders: bool = False) -> None:
    """Write all of the files, or none of them. A file whose contents are None is removed."""
    with _Batch() as batch:
        for path, data in files.items():
            if data is None:
                batch.remove(path)
                continue
            if make_folders:
                batch.make_folder_for(path)
            with batch.draft(path) as file:
                file.write(data)


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """A file to write in pieces, which takes the place of `path` only if the block ends well."""
    with _Batch() as batch, batch.draft(path) as file:
        yield file


def check_folder(path: Path) -> None:
    if not path.parent.is_dir():
        raise OSError(f"cannot write {printable(str(path))}: the folder {printable(str(path.parent))} does not exist")


@contextmanager
def _errors_naming(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise OSError(f"cannot write {printable(str(path))}: {error.strerror or error}") from None


def _hidden_name_beside(path: Path) -> Path:
    return path.with_name(f".huewright-{os.urandom(8).hex()}")


@contextmanager
def _new_file(path: Path, is_private: bool) -> Iterator[BinaryIO]:
    """Python's buffered files raise an error where the system takes only part of a write. Qt's do not."""
    permissions = 0o600 if is_private else 0o666
    with open(path, "xb", opener=lambda name, flags: os.open(name, flags, permissions)) as file:
        yield file
        file.flush()
        # A network disk, or one with quotas, may report a failure only now.
        os.fsync(file.fileno())


def _overwrite(target: Path, source: Path) -> None:
    """Copy into a file that stays the same file. The end goes first, so that a full disk shows before any harm."""
    with source.open("rb") as new, target.open("r+b") as old:
        new.seek(old.seek(0, os.SEEK_END))
        shutil.copyfileobj(new, old)
        old.flush()
        new.seek(0)
        old.seek(0)
        shutil.copyfileobj(new, old)
        old.truncate()
        os.fsync(old.fileno())


class _Change:
    """One file's part in a batch. With no draft, the file is to be removed."""

    def __init__(self, path: Path, target: Path) -> None:
        self.path = path
        self.target = target
        """What `path` leads to, so that a symbolic link stays one."""
        self.existed = os.path.lexists(target)
        self.draft: Path | None = None
        self.spare: Path | None = None
        """The old contents, for as long as they may have to be put back."""
        self.in_place = False
        """Whether the old file is written over, because a new one could not have its owner, links or attributes."""

    def keep_spare(self) -> None:
        self.spare = _hidden_name_beside(self.target)
        if self.draft is None:
            return
        if not self.in_place:
            with suppress(OSError):
                os.link(self.target, self.spare)
                return
        with self.target.open("rb") as old, _new_file(self.spare, is_private=True) as copy:
            shutil.copyfileobj(old, copy)
        copy_properties(self.target, self.spare)

    def apply(self) -> None:
        if self.draft is None:
            assert self.spare
            self.target.rename(self.spare)
        elif self.in_place:
            _overwrite(self.target, self.draft)
        else:
            replace_file(self.draft, self.target)

    def undo(self) -> None:
        """Also right for a change that failed while it was applied."""
        if self.in_place:
            assert self.spare
            _overwrite(self.target, self.spare)
        elif self.draft is not None and self.draft.exists():
            return
        elif not self.existed:
            self.target.unlink()
        elif self.spare is not None and os.path.lexists(self.spare):
            os.replace(self.spare, self.target)


class _Batch:
    """Changes that are made together when its block ends well, and otherwise leave no trace."""

    def __init__(self) -> None:
        self._changes: list[_Change] = []
        self._new_folders: list[Path] = []

    def __enter__(self) -> "_Batch":
        return self

    def __exit__(self, failure: type[BaseException] | None, *_: object) -> None:
        try:
            if failure is None:
                self._commit()
                self._new_folders.clear()
        finally:
            self._clean_up()

    def make_folder_for(self, path: Path) -> None:
        with _errors_naming(path):
            for folder in reversed(path.parents):
                if not folder.is_dir():
                    folder.mkdir()
                    self._new_folders.append(folder)

    def remove(self, path: Path) -> None:
        self._changes.append(_Change(path, path))

    @contextmanager
    def draft(self, path: Path) -> Iterator[BinaryIO]:
        with _errors_naming(path):
            if not path.parent.is_dir():
                raise OSError(f"the folder {printable(str(path.parent))} does not exist")
            change = _Change(path, Path(os.path.realpath(path)))
            _check_writable(change.target)
            change.draft = _hidden_name_beside(change.target)
            self._changes.append(change)
            with _new_file(change.draft, is_private=change.existed) as file:
                yield file
            change.in_place = change.existed and not copy_properties(change.target, change.draft)

    def _commit(self) -> None:
        for change in self._changes:
            # One rename either happens or does not, so it alone needs no way back.
            is_one_rename = len(self._changes) == 1 and change.draft is not None and not change.in_place
            if change.existed and not is_one_rename:
                with _errors_naming(change.path):
                    change.keep_spare()
        for count, change in enumerate(self._changes, 1):
            try:
                with _errors_naming(change.path):
                    change.apply()
            except BaseException as failure:
                self._undo(self._changes[:count], failure)
                raise

    @staticmethod
    def _undo(changes: list[_Change], failure: BaseException) -> None:
        stranded = []
        for change in reversed(changes):
            try:
                change.undo()
            except OSError:
                kept = f", and its old contents are in {change.spare}" if change.spare else ""
                stranded.append(printable(f"{change.path} could not be put back{kept}"))
                change.spare = None
        if stranded:
            raise OSError("; ".join([str(failure), *stranded])) from None

    def _clean_up(self) -> None:
        for change in self._changes:
            for leftover in filter(None, (change.draft, change.spare)):
                with suppress(OSError):
                    leftover.unlink()
        for folder in reversed(self._new_folders):
            with suppress(OSError):
                folder.rmdir()


def _check_writable(path: Path) -> None:
    """A file that may not be written may not be replaced either."""
    try:
        mode = path.stat().st_mode
    except FileNotFoundError:
        return
    if not stat.S_ISREG(mode):
        raise OSError("it is a folder" if stat.S_ISDIR(mode) else "it is not an ordinary file")
    os.close(os.open(path, os.O_WRONLY))
