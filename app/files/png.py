"""A drawing as the bytes of a PNG file."""

from PySide6.QtCore import QBuffer, QIODevice
from PySide6.QtGui import QColorSpace, QImage, QImageWriter


def png_bytes(image: QImage) -> bytes:
    """Tag the image as sRGB, and return it as a PNG file. Raises OSError if Qt cannot encode it."""
    image.setColorSpace(QColorSpace(QColorSpace.NamedColorSpace.SRgb))
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QImageWriter(buffer, b"png")
    if not writer.write(image):
        raise OSError(f"cannot make the PNG: {writer.errorString()}")
    return bytes(buffer.data().data())
