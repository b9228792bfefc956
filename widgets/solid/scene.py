"""The solid laid out in a box of device pixels. It needs no widget, so the window and image export share it."""

import math
from dataclasses import replace
from functools import cached_property, lru_cache

import numpy as np
from PySide6.QtCore import QPointF, QRect, QRectF

from colourmodels.core.angles import turn
from colourmodels.core.arrays import Array, Planes, Triple
from widgets.solid.camera import OPENING, REACH, Camera, Pose
from widgets.solid.mesh import WALLS, Cut, Face, Mesh, cut_open
from widgets.solid.raster import Raster, draw
from widgets.solid.shape import Shape, shapes_of
from widgets.views.pixels import pack
from widgets.views.raster import as_seen
from widgets.views.spec import ViewSpec

_DRAFT_SIDE = 480
# Under this side, a solid is taken for one of several, and its cost is more in its mesh than its pixels.
_SMALL = 320
# How far behind the surface, in radii, a place still counts as on it.
_SKIN = 0.025
# Hues closer than this, in degrees, differ only by the cut's rounding.
_SAME_HUE = 1e-5

# Turning changes no mesh. There is room for a body and a shell in every panel of Compare.
_mesh = lru_cache(maxsize=16)(cut_open)


def cut_at(spec: ViewSpec, coordinates: Triple, pose: Pose) -> Cut:
    """Return the cut through a colour, rounded so that a pick, which leaves the cut in place, redraws nothing."""
    sense = spec.orientation.sense
    height = coordinates[0] / spec.shading.model.channels[0].maximum
    return Cut(round(coordinates[2] - sense * pose.along, 6) % 360, round(min(1, max(0, height)), 6), sense)


class Scene:
    """One view of the cut solid. Of its `spec`, it uses only the shading and the way round that hues run."""

    def __init__(self, spec: ViewSpec, cut: Cut, pose: Pose, box: QRect, scale: float, draft: bool = False) -> None:
        self.spec = spec
        self.cut = cut
        self.pose = pose
        self.box = box
        self.scale = scale
        self.draft = draft
        self.model = spec.shading.model
        self.shapes = shapes_of(self.model, spec.shading.working_gamut)
        side = max(16, min(box.width(), box.height()))
        left = box.left() + (box.width() - side) // 2
        top = box.top() + (box.height() - side) // 2
        self.square = QRectF(left, top, side, side)
        self.camera = Camera(
            turn=pose.turn,
            tilt=pose.tilt,
            x=left + side / 2,
            y=top + side / 2,
            size=max(1, side / 2 - 2 * scale) / REACH,
        )
        self._side = min(side, _DRAFT_SIDE, max(16, round(side / scale))) if draft else side
        small = self._side < _SMALL
        if draft:
            self._step = 6 if small else 3
            self._samples = 1 if small else 4
        else:
            self._step = 2 if small else 1
            self._samples = 8

    def _mesh_of(self, shape: Shape) -> Mesh:
        return _mesh(self.model, shape, self.shapes.reach, self.cut, self._step)

    @cached_property
    def body_mesh(self) -> Mesh:
        return self._mesh_of(self.shapes.body)

    @cached_property
    def shell_mesh(self) -> Mesh | None:
        return self._mesh_of(self.shapes.shell) if self.shapes.shell else None

    def _pack(self, rgb: Planes) -> Array:
        shading = self.spec.shading
        return pack(*as_seen(shading.vision, shading.display, rgb, self.model.linear_light))

    def _draw(self, mesh: Mesh, side: int) -> Raster:
        camera = replace(self.camera, x=side / 2, y=side / 2, size=self.camera.size * side / self.square.width())
        return draw(mesh, camera, side, self._pack, self._samples)

    @cached_property
    def body(self) -> Raster:
        return self._draw(self.body_mesh, self._side)

    @cached_property
    def shell(self) -> Raster | None:
        # It is faint, so its draft can be rougher.
        side = self._side * 2 // 3 if self.draft else self._side
        return self._draw(self.shell_mesh, side) if self.shell_mesh else None

    def places(self, coordinates: Array) -> Array:
        """Convert rows of the model's coordinates to planes of height, radius and angle."""
        l, c, h = coordinates.T
        height = l / self.model.channels[0].maximum
        radius = c / self.shapes.reach
        return np.array([height.clip(0, 1), radius.clip(0, 1.1), (h - self.cut.hue) * self.cut.sense])

    def _cells(self, raster: Raster, x: Array, y: Array) -> tuple[Array, Array]:
        side = len(raster.faces)
        square = self.square
        rows, columns = (
            np.fmin(np.fmax((places - start) * (side / square.width()), 1), side - 2).astype(np.intp)
            for places, start in ((y, square.top()), (x, square.left()))
        )
        return rows, columns

    def look(self, places: Array) -> tuple[Array, Array, Array]:
        """Return the x and y of places in the picture, and whether the body leaves each in view."""
        x, y, nearness = self.camera.project(*places)
        rows, columns = self._cells(self.body, x, y)
        # The farthest of the pixels about it, since a steep surface changes much within one.
        around = [
            self.body.nearness[rows + down, columns + across] for down, across in ((0, 1), (1, 0), (0, -1), (-1, 0))
        ]
        return x, y, nearness + _SKIN >= np.min(around, axis=0)

    def point(self, coordinates: Triple) -> QPointF:
        x, y, _ = self.camera.project(*self.places(np.array(coordinates)))
        return QPointF(float(x), float(y))

    def face_at(self, point: QPointF) -> Face:
        """Return the face under a point: the body's, or the shell's where the body is not in the way."""
        if self.square.contains(point):
            for raster in filter(None, (self.body, self.shell)):
                if face := raster.faces[self._cells(raster, np.array(point.x()), np.array(point.y()))]:
                    return Face(int(face))
        return Face.NONE

    def pick(self, face: Face, point: QPointF, current: Triple) -> tuple[Triple, float] | None:
        """Return the coordinates at a point of a face's plane, and their angle. None if the plane is edge on."""
        white, extent, _ = self.spec.shading.extents
        if face is Face.FLOOR:
            if (found := self.camera.on_floor(point.x(), point.y(), self.cut.height)) is None:
                return None
            wanted = turn(-OPENING / 2, found[1]) - OPENING / 2
            angle = min(0, max(-OPENING, wanted))
            # Past a wall, the nearest point of its foot.
            l = min(white, max(0, current[0]))
            radius = found[0] * max(0, math.cos(math.radians(wanted - angle)))
        else:
            angle = WALLS[face]
            if (found := self.camera.on_wall(point.x(), point.y(), angle)) is None:
                return None
            l = min(1, max(0, found[0])) * white
            radius = found[1]
        hue = (self.cut.hue + self.cut.sense * angle) % 360
        # The cut's hue is rounded, and a pick on a wall must leave the colour's exactly as it was.
        hue = current[2] if abs(turn(hue, current[2])) < _SAME_HUE else hue
        return (l, min(radius * self.shapes.reach, extent), hue), angle
