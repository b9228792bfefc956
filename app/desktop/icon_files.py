"""Our icon, in the formats that Windows and macOS want."""

import io
from typing import Literal

from PIL import Image
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

import resources

_SIDES = {"ICO": (256, 64, 48, 40, 32, 24, 20, 16), "ICNS": (1024, 512, 256, 128, 64, 32)}


def _draw_icon(side: int) -> Image.Image:
    image = QImage(side, side, QImage.Format.Format_RGBA8888)
    image.fill(0)
    with QPainter(image) as painter:
        QSvgRenderer(resources.path("icons/huewright.svg").read_bytes()).render(painter)
    return Image.frombytes("RGBA", (side, side), bytes(image.constBits()))


def make_icon_file(kind: Literal["ICO", "ICNS"]) -> bytes:
    """Return the bytes of an icon file. Each size is drawn afresh, which is sharper than shrinking the largest."""
    images = list(map(_draw_icon, _SIDES[kind]))
    file = io.BytesIO()
    images[0].save(file, kind, append_images=images[1:], sizes=[image.size for image in images])
    return file.getvalue()
