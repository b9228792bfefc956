"""The solid's pixels, against plain geometry and other people's conversions."""

import colorsys
import math

import numpy as np
import pytest
from coloraide import Color
from PySide6.QtCore import QPointF, QRect

import colourmodels as cm
from colourmodels.core.gamuts import DISPLAY_P3
from colourmodels.profiles.catalogue import find_gamut
from colourmodels.profiles.display import BUILT_IN_DISPLAYS
from tests.samples import FORMS, name_of
from widgets.drawing.theme import DARK, LIGHT
from widgets.solid.camera import Pose
from widgets.solid.mesh import Face
from widgets.solid.picture import solid_picture
from widgets.solid.scene import Scene, cut_at
from widgets.solid.wording import gamuts_text
from widgets.views.spec import Orientation, Shading, ViewSpec

pytestmark = pytest.mark.usefixtures("qapp")
REFERENCES = {
    "hsl": lambda l, c, h: colorsys.hls_to_rgb(h / 360, l, c),
    "hsv": lambda l, c, h: colorsys.hsv_to_rgb(h / 360, c, l),
    "oklch": lambda l, c, h: Color("oklch", [l, c, h]).convert("srgb").coords(),
    "cielab": lambda l, c, h: Color("lch-d65", [l, c, h]).convert("srgb").coords(),
}


def scene_of(model, pose=Pose(), side=500, sense=1, **shading):  # noqa: B008
    spec = ViewSpec(Shading(model, **shading), orientation=Orientation(0, sense))
    at = tuple(model.from_rgb((0.23, 0.48, 0.84)).tolist())
    return Scene(spec, cut_at(spec, at, pose), pose, QRect(0, 0, side, side), 1), at


def codes(raster, point):
    pixel = int(raster.pixels[int(point.y()), int(point.x())])
    return np.array([pixel >> 16 & 255, pixel >> 8 & 255, pixel & 255])


def points_on(scene, face):
    """Centres of pixels well inside a face."""
    on = scene.body.faces == face
    inside = np.all([np.roll(on, shift, axis) for shift in (-2, 0, 2) for axis in (0, 1)], axis=0)
    found = np.argwhere(inside) + 0.5
    assert len(found) > 200
    return [QPointF(x, y) for y, x in found[:: len(found) // 40]]


@pytest.mark.parametrize("key", REFERENCES)
@pytest.mark.parametrize("face", [Face.FLOOR, Face.FIRST_WALL, Face.SECOND_WALL])
@pytest.mark.parametrize("sense", [1, -1])
def test_the_cut_shows_the_colour_that_is_picked_there(key, face, sense):
    scene, at = scene_of(cm.model(key), sense=sense)
    for point in points_on(scene, face):
        expected = np.array(REFERENCES[key](*scene.pick(face, point, at)[0])) * 255
        assert np.abs(codes(scene.body, point) - expected).max() < 2.5


def test_hsv_from_above_is_the_hue_circle_with_smooth_edges():
    """Hue runs anticlockwise, and the first wall, at 215 degrees, points at the viewer."""
    spec = ViewSpec(Shading(cm.model("hsv")))
    pose = Pose(0, 90)
    scene = Scene(spec, cut_at(spec, (1, 0.5, 215), pose), pose, QRect(0, 0, 400, 400), 1)
    radius = scene.camera.size
    alpha = scene.body.pixels >> 24
    for x, y in np.random.default_rng(0).integers(110, 290, (200, 2)) + 0.5:
        hue = (215 + math.degrees(math.atan2(x - 200, y - 200))) % 360
        expected = np.array(colorsys.hsv_to_rgb(hue / 360, math.hypot(x - 200, y - 200) / radius, 1)) * 255
        assert np.abs(codes(scene.body, QPointF(x, y)) - expected).max() < 1.5
    rows, columns = np.indices(alpha.shape) - 199.5
    covered = (radius + 0.5 - np.hypot(rows, columns)).clip(0, 1)
    assert np.abs(alpha / 255 - covered).max() < 0.25


@pytest.mark.parametrize("name", ["red", "yellow", "lime", "cyan", "magenta"])
def test_oklchs_body_ends_at_the_corners_of_srgb(name):
    l, c, h = Color(name).convert("oklch").coords()
    spec = ViewSpec(Shading(cm.model("oklch")))
    pose = Pose(90, 0)
    scene = Scene(spec, cut_at(spec, (1, 0, h), pose), pose, QRect(0, 0, 600, 600), 1)
    corner = scene.point((l, c, h))
    assert scene.face_at(corner + QPointF(-4, 0))
    assert not scene.face_at(corner + QPointF(4, 0))


def test_the_shell_holds_what_only_p3_has():
    model = cm.model("oklch")
    pose = Pose(90, 0)
    l, c, h = Color("color(display-p3 0.1 0.9 0.1)").convert("oklch").coords()
    spec = ViewSpec(Shading(model, DISPLAY_P3))
    scene = Scene(spec, cut_at(spec, (0.3, 0, h), pose), pose, QRect(0, 0, 600, 600), 1)
    point = scene.point((l, c, h))
    assert not scene.body.faces[int(point.y()), int(point.x())]
    assert scene.face_at(point) is Face.FIRST_WALL
    assert not scene.face_at(scene.point((l, c * 1.15, h)))
    image = solid_picture(spec, (0.3, 0, h), pose, 600, None, DARK, False)
    assert DARK.stage + 30 < image.pixelColor(point.toPoint()).green() < 160


def test_the_larger_gamut_is_the_shell():
    oklch = cm.model("oklch")
    assert gamuts_text(Shading(oklch, DISPLAY_P3)) == "body: sRGB · shell: Display P3"
    assert gamuts_text(Shading(oklch, find_gamut("fogra39"))).endswith("shell: sRGB")
    assert gamuts_text(Shading(cm.model("hsl"), DISPLAY_P3)) == ""


def test_it_is_drawn_for_the_display():
    scene, at = scene_of(cm.model("oklch"), display=BUILT_IN_DISPLAYS["display-p3"])
    for point in points_on(scene, Face.FLOOR):
        expected = Color("oklch", scene.pick(Face.FLOOR, point, at)[0]).convert("display-p3").coords()
        assert np.abs(codes(scene.body, point) - np.array(expected) * 255).max() < 2.5


def test_it_is_drawn_through_the_vision():
    spec = ViewSpec(Shading(cm.model("oklch"), DISPLAY_P3, vision="lightness"))
    assert solid_picture(spec, (0.6, 0.1, 30), Pose(), 200, None, LIGHT, True).allGray()


@pytest.mark.parametrize("model", FORMS, ids=name_of)
def test_every_model_has_a_body_with_no_holes(model):
    for pose in (Pose(), Pose(200, -40)):
        scene, at = scene_of(model, pose, 160)
        filled = scene.body.faces > 0
        assert filled.mean() > 0.08
        around = np.all([np.roll(filled, shift, axis) for shift in (-1, 1) for axis in (0, 1)], axis=0)
        assert not (around & ~filled).any()
        assert scene.look(scene.places(np.array([at])))[2][0] == (pose == Pose())


@pytest.mark.parametrize("gamut", ["srgb", "rec2020", "fogra39"])
@pytest.mark.parametrize("key", ["ysch", "hsv", "cieluv"])
def test_black_white_and_edge_on_poses_are_drawn(key, gamut):
    model = cm.model(key)
    spec = ViewSpec(Shading(model, find_gamut(gamut)))
    for l, pose in ((0, Pose(0, 0)), (model.channels[0].maximum, Pose(100, -90)), (0, Pose(180, 90))):
        assert not solid_picture(spec, (l, 0, 0), pose, 64, 90, LIGHT, True).allGray()
