"""A view as an image."""

from PySide6.QtGui import QImage, QPainter

from colourmodels.arrays import Triple
from widgets.look import Look, grey
from widgets.views.diagram import Diagram
from widgets.views.spec import ViewSpec


def view_picture(spec: ViewSpec, coordinates: Triple, width: int, height: int, look: Look, marker: bool) -> QImage:
    image = QImage(width, height, QImage.Format.Format_RGB32)
    image.fill(grey(look.stage))
    diagram = Diagram(spec, image.rect(), look, max(1, min(width, height) / 600))
    with QPainter(image) as painter:
        diagram.paint(painter, coordinates)
        if marker:
            diagram.paint_markers(painter, coordinates)
    return image
