"""Painting a scene. Nothing lights the body, so its colours are true; lines and a shadow give it form."""

import math
from functools import lru_cache

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QConicalGradient, QPainter, QPen, QRadialGradient, QTransform

from colourmodels.core.arrays import Array, Triple
from colourmodels.profiles.display import Display
from colourmodels.spaces.base import Model
from widgets.drawing.painting import as_image, paint_dot, paint_marker
from widgets.drawing.theme import Theme, grey
from widgets.solid.camera import STAND
from widgets.solid.scene import Scene
from widgets.views.pixels import pack
from widgets.views.raster import as_seen, exact_pixel
from widgets.views.track import purest_hues

_MOST_DOTS = 300
_HUE_STOPS = 60


def _in_view(scene: Scene, places: Array) -> list[QLineF]:
    x, y, seen = scene.look(places)
    return list(map(QLineF, *np.array([x[:-1], y[:-1], x[1:], y[1:]])[:, seen[:-1] & seen[1:]].tolist()))


def _stroke(painter: QPainter, scene: Scene, lines: list[QLineF], level: int, alpha: int, width: float) -> None:
    width *= scene.scale
    if scene.draft and width > 1:
        # Qt draws a line of one pixel many times as fast.
        alpha = min(255, round(alpha * math.sqrt(width)))
        width = 1
    painter.setPen(QPen(grey(level, alpha), width, c=Qt.PenCapStyle.FlatCap))
    painter.drawLines(lines)


@lru_cache(maxsize=16)
def _hue_stops(model: Model, vision: str, display: Display, sense: int) -> list[tuple[float, QColor]]:
    pixels = purest_hues(model, vision, display, _HUE_STOPS + 1).ravel()[::sense].tolist()
    return [(index / _HUE_STOPS, QColor(pixel)) for index, pixel in enumerate(pixels)]


def _paint_stand(painter: QPainter, scene: Scene, theme: Theme) -> None:
    """Paint the foot of the model's cylinder: a ring of its hues, and a shadow."""
    camera = scene.camera
    shading = scene.spec.shading
    cut = scene.cut
    x, y, _ = camera.project(*np.zeros((3, 1)))
    centre = QPointF(x[0], y[0])
    squash = math.sin(math.radians(camera.tilt))
    if abs(squash) < 0.01:
        return
    flat = QTransform(camera.size, 0, 0, camera.size * squash, centre.x(), centre.y())
    if squash > 0:
        fading = QRadialGradient(0, 0, 1)
        for at, share in ((0, 1), (0.3, 0.72), (0.65, 0.26), (1, 0)):
            fading.setColorAt(at, grey(255, round(38 * share)) if theme.dark else grey(0, round(46 * share)))
        shadow = QBrush(fading)
        shadow.setTransform(flat)
        painter.fillRect(flat.mapRect(QRectF(-1, -1, 2, 2)).toAlignedRect(), shadow)
    hues = QConicalGradient(0, 0, (camera.turn - cut.sense * cut.hue - 90) % 360)
    hues.setStops(_hue_stops(scene.model.absolute, shading.vision, shading.display, cut.sense))
    brush = QBrush(hues)
    brush.setTransform(flat)
    painter.setPen(QPen(brush, max(1.2 * scene.scale, camera.size / 130)))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawEllipse(centre, STAND * camera.size, STAND * camera.size * abs(squash))


def paint_solid(painter: QPainter, scene: Scene, theme: Theme) -> None:
    """Paint over a background of the theme's stage grey."""
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform, scene.draft)
    if scene.camera.tilt >= 0:
        _paint_stand(painter, scene, theme)
    # The shell goes under the body, which it would otherwise tint; only its lines pass in front.
    if scene.shell:
        painter.setOpacity(0.36 if theme.dark else 0.3)
        painter.drawImage(scene.square, as_image(scene.shell.pixels))
        painter.setOpacity(1)
    painter.drawImage(scene.square, as_image(scene.body.pixels))
    _stroke(painter, scene, _in_view(scene, scene.body_mesh.rims), 128, 80, 1)
    if scene.shell_mesh:
        _stroke(painter, scene, _in_view(scene, scene.shell_mesh.graticule), theme.text, 30, 0.8)
        _stroke(painter, scene, _in_view(scene, scene.shell_mesh.edges), theme.text, 110, 1)
    else:
        _stroke(painter, scene, _in_view(scene, scene.body_mesh.graticule), 255, 44, 0.8)
    edges = _in_view(scene, scene.body_mesh.edges)
    # Dark under light, so that the cut shows on white too.
    _stroke(painter, scene, edges, 0, 34, 2.2)
    _stroke(painter, scene, edges, 255, 200, 1)
    if scene.camera.tilt < 0:
        _paint_stand(painter, scene, theme)
    painter.restore()


@lru_cache(maxsize=16)
def _coordinates(model: Model, srgb: bytes) -> Array:
    """Convert sRGB rows to a model's coordinates. It is cached, since Sc needs a search too slow for each frame."""
    return model.from_rgb(np.frombuffer(srgb).reshape(-1, 3))


def paint_palette(painter: QPainter, scene: Scene, srgb: Array) -> None:
    """Paint a dot for each colour. One that the body hides shows through it, smaller and fainter."""
    shading = scene.spec.shading
    few = len(srgb) <= 60
    srgb = srgb[:: math.ceil(len(srgb) / _MOST_DOTS) or 1].astype(np.float64)
    x, y, seen = scene.look(scene.places(_coordinates(scene.model, srgb.tobytes())))
    r, g, b = srgb.astype(np.float32).T
    fills = pack(*as_seen(shading.vision, shading.display, (r, g, b), False))
    radius = min(4, max(2.5, scene.square.width() / scene.scale / 110)) * (1 if few else 0.7)
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    for index in np.argsort(seen, kind="stable"):
        painter.setOpacity(1 if seen[index] else 0.5)
        size = radius if seen[index] else radius * 0.7
        paint_dot(painter, QPointF(x[index], y[index]), QColor(int(fills[index])), scene.scale, size)
    painter.restore()


def marker_radius(scene: Scene) -> float:
    return min(8 * scene.scale, max(5 * scene.scale, scene.square.width() / 60))


def paint_current(
    painter: QPainter, scene: Scene, coordinates: Triple, outside: bool = False, srgb: Triple | None = None
) -> None:
    """Paint the current colour's marker, which is faint while the body hides it."""
    x, y, seen = scene.look(scene.places(np.array([coordinates])))
    fill = None if outside else QColor(exact_pixel(scene.spec.shading, coordinates, srgb))
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setOpacity(1 if seen[0] else 0.4)
    paint_marker(painter, QPointF(x[0], y[0]), marker_radius(scene), scene.scale, fill)
    painter.restore()
