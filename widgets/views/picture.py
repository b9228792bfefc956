"""A view as an image."""

from PySide6.QtGui import QImage, QPainter

from colourmodels.core.arrays import Triple
from widgets.drawing.theme import Theme, grey
from widgets.views.diagram import Diagram
from widgets.views.spec import Kind, ViewSpec

SMALLEST = 64
LARGEST = 8192


def blank_picture(width: int, height: int, theme: Theme) -> QImage:
    if not (SMALLEST <= width <= LARGEST and SMALLEST <= height <= LARGEST):
        raise ValueError(f"a picture's sides run from {SMALLEST} to {LARGEST} pixels, so it cannot be {width}x{height}")
    image = QImage(width, height, QImage.Format.Format_RGB32)
    if image.isNull():
        raise MemoryError
    image.fill(grey(theme.stage))
    return image


def view_picture(
    spec: ViewSpec, coordinates: Triple, width: int, height: int | None, theme: Theme, marker: bool
) -> QImage:
    """With no `height`, the picture is square, or a strip half as high as it is wide."""
    if height is None:
        height = max(SMALLEST, width // 2) if spec.kind is Kind.STRIP else width
    image = blank_picture(width, height, theme)
    diagram = Diagram(spec, image.rect(), theme, max(1, min(width, height) / 600))
    with QPainter(image) as painter:
        diagram.paint(painter, coordinates)
        if marker:
            diagram.paint_markers(painter, coordinates)
    return image
