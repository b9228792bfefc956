"""The line icons. They share one grid and one pen, and take their grey from the theme."""

from functools import lru_cache

from PySide6.QtCore import QBuffer, QByteArray, QRectF, QSize
from PySide6.QtGui import QImageReader, QPainter, QPixmap

from widgets.drawing.theme import grey

ICON_SIZE = 18

# SVG path data on a square of 18, in which a line along 0.5 covers whole pixels.
ICONS = {
    "add": "M9 3.5v11M3.5 9h11",
    "capture": "M2.5 7A1.5 1.5 0 0 1 4 5.5h1.5l1.2-2h4.6l1.2 2H14A1.5 1.5 0 0 1 15.5 7v6a1.5 1.5 0 0 1-1.5 1.5H4"
    "A1.5 1.5 0 0 1 2.5 13zM6.5 9.7a2.5 2.5 0 1 0 5 0 2.5 2.5 0 1 0-5 0",
    "close": "M4.5 4.5l9 9M13.5 4.5l-9 9",
    "compact": "M7.5 14.5h-3a2 2 0 0 1-2-2v-7a2 2 0 0 1 2-2h9a2 2 0 0 1 2 2v1"
    "M11.5 9.5h4a1 1 0 0 1 1 1v4a1 1 0 0 1-1 1h-4a1 1 0 0 1-1-1v-4a1 1 0 0 1 1-1z",
    "copy": "M8 6.5h6a1.5 1.5 0 0 1 1.5 1.5v6a1.5 1.5 0 0 1-1.5 1.5H8A1.5 1.5 0 0 1 6.5 14V8A1.5 1.5 0 0 1 8 6.5z"
    "M4 11.5A1.5 1.5 0 0 1 2.5 10V4A1.5 1.5 0 0 1 4 2.5h6A1.5 1.5 0 0 1 11.5 4",
    "delete": "M3 4.5h12M7 4.5v-2h4v2M4.5 4.5l.7 10a1 1 0 0 0 1 1h5.6a1 1 0 0 0 1-1l.7-10M7.5 7.5v5M10.5 7.5v5",
    "down": "M5 7.25l4 4 4-4",
    "edit": "M2.5 15.5l.8-3.5 8.9-8.9a1.9 1.9 0 0 1 2.7 2.7L6 14.7zM10.8 4.5l2.7 2.7",
    "even": "M2.5 3.5v11M15.5 3.5v11M7 9a2 2 0 1 0 4 0 2 2 0 1 0-4 0",
    "expand": "M10.5 3.5h4v4M14.5 3.5l-4 4M7.5 14.5h-4v-4M3.5 14.5l4-4",
    "eyedropper": "M8.8 4.2l5 5M10 5.4l2.4-2.4a1.84 1.84 0 0 1 2.6 2.6L12.6 8"
    "M9.8 5.8l-6 6-.3 2-1 1.200.5.5 1.2-1 2-.3 6-6",
    "fit": "M2.5 6.5V5A1.5 1.5 0 0 1 4 3.5h2M12 3.5h2A1.5 1.5 0 0 1 15.5 5v1.5"
    "M15.5 11.5V13a1.5 1.5 0 0 1-1.5 1.5h-2M6 14.5H4A1.5 1.5 0 0 1 2.5 13v-1.5",
    "left": "M11 4.5L6.5 9l4.5 4.5",
    "lock": "M5 8.5h8a1.5 1.5 0 0 1 1.5 1.5v4a1.5 1.5 0 0 1-1.5 1.5H5A1.5 1.5 0 0 1 3.5 14v-4A1.5 1.5 0 0 1 5 8.5z"
    "M6 8.5v-3a3 3 0 0 1 6 0v3",
    "more": "M3.5 9a.5.5 0 1 0 1 0 .5.5 0 1 0-1 0M8.5 9a.5.5 0 1 0 1 0 .5.5 0 1 0-1 0"
    "M13.5 9a.5.5 0 1 0 1 0 .5.5 0 1 0-1 0",
    "open": "M2.5 5A1.5 1.5 0 0 1 4 3.5h3l1.5 2H14A1.5 1.5 0 0 1 15.5 7v6"
    "a1.5 1.5 0 0 1-1.5 1.5H4A1.5 1.5 0 0 1 2.5 13z",
    "reset": "M3.5 3v3.5H7M3.7 6.5A5.8 5.8 0 1 1 3.4 10.5",
    "right": "M7 4.5L11.5 9 7 13.5",
    "search": "M3 8a5 5 0 1 0 10 0A5 5 0 1 0 3 8M11.7 11.7l3.5 3.5",
    "sidebar": "M4.5 3.5h9a2 2 0 0 1 2 2v7a2 2 0 0 1-2 2h-9a2 2 0 0 1-2-2v-7a2 2 0 0 1 2-2zM10.5 3.5v11",
    "swap": "M3 6h12M12 3l3 3-3 3M15 12H3M6 9l-3 3 3 3",
    "tick": "M3.5 9.5L7 13l7.5-8",
    "unlock": "M5 8.5h8a1.5 1.5 0 0 1 1.5 1.5v4a1.5 1.5 0 0 1-1.5 1.5H5A1.5 1.5 0 0 1 3.5 14v-4A1.5 1.5 0 0 1 5 8.5z"
    "M6 8.5v-3a3 3 0 0 1 5.7-1.3",
    "zoom-in": "M3 8a5 5 0 1 0 10 0A5 5 0 1 0 3 8M11.7 11.7l3.5 3.5M6 8h4M8 6v4",
    "zoom-out": "M3 8a5 5 0 1 0 10 0A5 5 0 1 0 3 8M11.7 11.7l3.5 3.5M6 8h4",
}


@lru_cache(maxsize=256)
def _pixmap(name: str, level: int, pixels: int) -> QPixmap:
    drawing = (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {ICON_SIZE} {ICON_SIZE}"><path d="{ICONS[name]}" '
        f'fill="none" stroke="{grey(level).name()}" stroke-width="1.3" stroke-linecap="round" stroke-linejoin="round"/>'
        "</svg>"
    )
    source = QBuffer()
    source.setData(drawing.encode())
    reader = QImageReader(source, QByteArray(b"svg"))
    reader.setScaledSize(QSize(pixels, pixels))
    return QPixmap.fromImage(reader.read())


def paint_icon(painter: QPainter, name: str, box: QRectF, level: int, size: int = ICON_SIZE) -> None:
    """Paint an icon in the middle of `box`, in the grey `level`, on whole pixels of the screen."""
    scale = painter.device().devicePixelRatioF()
    pixels = round(size * scale)
    left = round(box.center().x() * scale - pixels / 2) / scale
    top = round(box.center().y() * scale - pixels / 2) / scale
    pixmap = _pixmap(name, level, pixels)
    painter.drawPixmap(QRectF(left, top, pixels / scale, pixels / scale), pixmap, QRectF(pixmap.rect()))
