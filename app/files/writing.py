"""Writing files so that a failure leaves the old one whole."""

import os
import shutil
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from PySide6.QtCore import QBuffer, QFile, QFileDevice, QIODevice, QSaveFile
from PySide6.QtGui import QColorSpace, QImage, QImageWriter

_PAUSES = (0.01, 0.03, 0.1, 0.3, 0.6)
"""Seconds between tries at a file that is in use."""


class _InUseError(OSError):
    """Windows cannot replace a file while any program has it open."""


def check_folder(path: Path) -> None:
    if not path.parent.is_dir():
        raise OSError(f"cannot write {path}: the folder {path.parent} does not exist")


@contextmanager
def replacing(path: Path) -> Iterator[QFileDevice]:
    """A file that takes the place of `path` only if the block ends well. An OSError's message is fit to show."""
    check_folder(path)
    target = os.path.realpath(path)
    if any("\ud800" <= letter <= "\udfff" for letter in f"{path}{target}"):
        try:
            with _replacing_by_descriptor(Path(target)) as by_descriptor:
                yield by_descriptor
        except OSError as error:
            raise OSError(f"cannot write {path}: {error.strerror}") if error.strerror else error from None
        return
    file = QSaveFile(str(path))
    if not file.open(QIODevice.OpenModeFlag.WriteOnly):
        raise OSError(f"cannot write {path}: {file.errorString()}")
    try:
        yield file
    except BaseException:
        file.cancelWriting()
        file.commit()
        raise
    if not file.commit():
        if sys.platform == "win32" and file.error() == QFileDevice.FileError.RenameError:
            raise _InUseError(f"cannot write {path}: another program may have it open ({file.errorString()})")
        raise OSError(f"cannot write {path}: {file.errorString()}")


@contextmanager
def _replacing_by_descriptor(path: Path) -> Iterator[QFile]:
    """What QSaveFile does, for a name that is not UTF-8, which Qt would turn into another."""
    if path.exists():
        # A file that may not be written may not be replaced either.
        os.close(os.open(path, os.O_WRONLY | getattr(os, "O_NONBLOCK", 0)))
    draft, file = path.with_name(f".huewright-{os.urandom(8).hex()}"), QFile()
    try:
        with draft.open("xb") as opened:
            file.open(opened.fileno(), QIODevice.OpenModeFlag.WriteOnly | QIODevice.OpenModeFlag.Unbuffered)
            try:
                yield file
                if file.error() != QFileDevice.FileError.NoError:
                    raise OSError(0, file.errorString())
            finally:
                file.close()
            os.fsync(opened.fileno())
        if path.exists():
            shutil.copymode(path, draft)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def write_atomically(path: Path, data: bytes) -> None:
    """Waits a moment for a reader such as a virus scanner, or a build tool that watches the file."""
    for pause in (*_PAUSES, None):
        try:
            with replacing(path) as file:
                # A failed write makes the commit fail.
                file.write(data)
            return
        except _InUseError:
            if pause is None:
                raise
            time.sleep(pause)


def png_bytes(image: QImage) -> bytes:
    """A PNG file, tagged sRGB."""
    image.setColorSpace(QColorSpace(QColorSpace.NamedColorSpace.SRgb))
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QImageWriter(buffer, b"png")
    if not writer.write(image):
        raise OSError(f"cannot make the PNG: {writer.errorString()}")
    return bytes(buffer.data().data())
