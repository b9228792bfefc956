"""The solid as an image."""

from PySide6.QtCore import QRect
from PySide6.QtGui import QImage, QPainter

from colourmodels.core.arrays import Triple
from widgets.drawing.theme import Theme
from widgets.solid.camera import Pose
from widgets.solid.painting import paint_current, paint_solid
from widgets.solid.scene import Scene, cut_at
from widgets.views.picture import blank_picture
from widgets.views.spec import ViewSpec


def paint_still(
    painter: QPainter,
    spec: ViewSpec,
    coordinates: Triple,
    pose: Pose,
    box: QRect,
    theme: Theme,
    scale: float,
    marker: bool,
) -> None:
    scene = Scene(spec, cut_at(spec, coordinates, pose), pose, box, scale)
    paint_solid(painter, scene, theme)
    if marker:
        paint_current(painter, scene, coordinates)


def solid_picture(
    spec: ViewSpec, coordinates: Triple, pose: Pose, width: int, height: int | None, theme: Theme, marker: bool
) -> QImage:
    """With no `height`, the picture is square."""
    image = blank_picture(width, width if height is None else height, theme)
    scale = max(1, min(width, image.height()) / 600)
    with QPainter(image) as painter:
        paint_still(painter, spec, coordinates, pose, image.rect(), theme, scale, marker)
    return image
