"""Writing files so that a failure leaves the old one whole."""

from pathlib import Path

from PySide6.QtCore import QBuffer, QIODevice, QSaveFile
from PySide6.QtGui import QColorSpace, QImage, QImageWriter


def write_atomically(path: Path, data: bytes) -> None:
    """Raises OSError with a message fit to show."""
    if not path.parent.is_dir():
        raise OSError(f"cannot write {path}: the folder {path.parent} does not exist")
    file = QSaveFile(str(path))
    if not (file.open(QIODevice.OpenModeFlag.WriteOnly) and file.write(data) == len(data) and file.commit()):
        raise OSError(f"cannot write {path}: {file.errorString()}")


def png_bytes(image: QImage) -> bytes:
    """A PNG file, tagged sRGB."""
    image.setColorSpace(QColorSpace(QColorSpace.NamedColorSpace.SRgb))
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QImageWriter(buffer, b"png")
    if not writer.write(image):
        raise OSError(f"cannot make the PNG: {writer.errorString()}")
    return bytes(buffer.data().data())
