"""Writing files so that a failure leaves the old one whole."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from PySide6.QtCore import QBuffer, QIODevice, QSaveFile
from PySide6.QtGui import QColorSpace, QImage, QImageWriter


def check_folder(path: Path) -> None:
    if not path.parent.is_dir():
        raise OSError(f"cannot write {path}: the folder {path.parent} does not exist")


@contextmanager
def replacing(path: Path) -> Iterator[QSaveFile]:
    """A file that takes the place of `path` only if the block ends well. An OSError's message is fit to show."""
    check_folder(path)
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
        raise OSError(f"cannot write {path}: {file.errorString()}")


def write_atomically(path: Path, data: bytes) -> None:
    with replacing(path) as file:
        # A failed write makes the commit fail.
        file.write(data)


def png_bytes(image: QImage) -> bytes:
    """A PNG file, tagged sRGB."""
    image.setColorSpace(QColorSpace(QColorSpace.NamedColorSpace.SRgb))
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QImageWriter(buffer, b"png")
    if not writer.write(image):
        raise OSError(f"cannot make the PNG: {writer.errorString()}")
    return bytes(buffer.data().data())
