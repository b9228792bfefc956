import numpy as np
import pytest
from PySide6.QtCore import QPointF, Qt

import colourmodels as cm
from colourmodels.core import transfer
from colourmodels.core.gamuts import DISPLAY_P3, REC2020
from tests.driving import drag, move, pixel, press, release, settle, unmarked
from tests.samples import FORMS, is_searched, name_of
from widgets.drawing.theme import LIGHT
from widgets.views.contours import stroke
from widgets.views.diagram import Diagram
from widgets.views.picture import view_picture
from widgets.views.raster import constant, shade
from widgets.views.spec import Kind, Orientation, Overlay, Shading, ViewSpec
from widgets.views.track import channel_track
from widgets.views.view import ColourView

OKLCH = cm.model("oklch")
YCH = cm.model("ych")
KINDS = [(Kind.WHEEL, False), (Kind.DISK, False), (Kind.DISK, True), (Kind.SLICE, False), (Kind.STRIP, False)]


@pytest.fixture
def show(qtbot):
    def make(spec, rgb=(0.45, 0.52, 0.6)):
        view = ColourView(spec)
        qtbot.addWidget(view)
        view.edited.connect(lambda coordinates: view.show_colour(view.spec, coordinates))
        view.show_colour(spec, tuple(spec.shading.model.from_rgb(rgb).tolist()))
        view.resize(500, 500)
        view.show()
        settle()
        return view

    return make


def rgb_of(view):
    return view.spec.shading.model.to_rgb(view.coordinates)


@pytest.mark.parametrize(("kind", "segments"), KINDS)
@pytest.mark.parametrize("model", FORMS, ids=name_of)
def test_the_pixel_under_the_marker_is_the_colour(show, model, kind, segments):
    view = show(ViewSpec(Shading(model), kind, segments))
    for index in range(len(view.marker_positions())):
        before = view.coordinates
        start = view.marker_positions()[index].toPoint()
        target = QPointF(start) + QPointF(6.5, -6.5)
        drag(view, QPointF(start), target)
        assert view.coordinates != before
        marker = view.marker_positions()[index]
        if index == len(view.marker_positions()) - 1 and not segments:
            assert (marker - target).manhattanLength() < 1e-6
        assert np.abs(np.array(pixel(unmarked(view), marker)) - rgb_of(view) * 255).max() < 1.6
        assert np.abs(np.array(pixel(view.grab().toImage(), marker)) - rgb_of(view) * 255).max() < 0.6


@pytest.mark.parametrize(("kind", "segments"), KINDS)
def test_a_turned_view_picks_where_it_draws(show, kind, segments):
    view = show(ViewSpec(Shading(YCH.relative()), kind, segments, Orientation(19.5, -1)))
    drag(view, QPointF(300.5, 200.5))
    assert np.abs(np.array(pixel(unmarked(view), view.marker_positions()[-1])) - rgb_of(view) * 255).max() < 1


@pytest.mark.parametrize("kind", list(Kind))
@pytest.mark.parametrize("key", ["ych", "oklch", "cieluv"])
def test_a_drag_past_the_edge_slides_along_it(show, key, kind):
    view = show(ViewSpec(Shading(cm.model(key)), kind), (0.3, 0.5, 0.7))
    chroma = view.coordinates[1]
    reached = []
    for target in (QPointF(480, 110), QPointF(460, 130)):
        drag(view, view.marker_positions()[-1], target)
        rgb = rgb_of(view)
        assert -1e-9 <= rgb.min() <= rgb.max() <= 1 + 1e-9
        assert min(rgb.min(), 1 - rgb.max()) < 1e-3
        reached.append(view.coordinates)
    assert reached[0] != reached[1]
    if kind is Kind.DISK:
        assert view.coordinates[1] == chroma
    view.keep_inside = False
    drag(view, view.marker_positions()[-1], QPointF(499, 130))
    assert np.abs(rgb_of(view) - 0.5).max() > 0.51


def test_chroma_comes_back_during_a_drag_round_the_ring(show):
    view = show(ViewSpec(Shading(OKLCH)), (1, 0, 0))
    start = view.marker_positions()[0]
    chroma = view.coordinates[1]
    press(view, start)
    move(view, QPointF(20, 250))
    settle()
    assert view.coordinates[1] < chroma / 2
    move(view, start)
    release(view, start)
    assert view.coordinates[1] == pytest.approx(chroma)


def test_only_layers_whose_inputs_changed_redraw(show):
    view = show(ViewSpec(Shading(YCH.relative())))
    ring, plane = view.marker_positions()
    drag(view, plane + QPointF(20, 20))
    assert [layer.redraws for layer in view.diagram.layers] == [2, 1]
    drag(view, ring + QPointF(0, 9))
    assert [layer.redraws for layer in view.diagram.layers] == [2, 2]


def test_queued_moves_are_merged(show):
    view = show(ViewSpec(Shading(YCH.relative()), Kind.DISK))
    edits = []
    press(view, QPointF(300, 250))
    view.edited.connect(edits.append)
    for x in range(301, 351):
        move(view, QPointF(x, 250))
    settle()
    assert len(edits) == 1
    assert view.marker_positions()[0].x() == pytest.approx(350)


@pytest.mark.parametrize(
    ("kind", "key", "change"),
    [
        (Kind.WHEEL, Qt.Key.Key_Up, (0.01, 0, 0)),
        (Kind.WHEEL, Qt.Key.Key_Left, (0, -0.01, 0)),
        (Kind.WHEEL, Qt.Key.Key_PageUp, (0, 0, 1)),
        (Kind.DISK, Qt.Key.Key_Right, (0, 0, 1)),
        (Kind.DISK, Qt.Key.Key_Down, (-0.01, 0, 0)),
        (Kind.SLICE, Qt.Key.Key_Up, (0, 0.01, 0)),
        (Kind.STRIP, Qt.Key.Key_PageDown, (-0.01, 0, 0)),
    ],
)
def test_keys(show, qtbot, kind, key, change):
    view = show(ViewSpec(Shading(cm.model("hsl")), kind))
    before = view.coordinates
    qtbot.keyClick(view, key)
    qtbot.keyClick(view, key, Qt.KeyboardModifier.ShiftModifier)
    assert np.subtract(view.coordinates, before) == pytest.approx(np.multiply(change, 11))


def opacity(model, coordinates, **options):
    return int(shade(Shading(model, **options), *map(constant, coordinates)).pixels()[0, 0] >> 24)


def test_the_overlay_tests_each_pixel():
    assert opacity(OKLCH, (0.4, 0.25, 264.1)) == 0
    assert opacity(OKLCH, (0.4, 0.275, 264.1)) == 255
    assert 0 < opacity(OKLCH, (0.7, 0.3, 20), overlay=Overlay.DIM) < 128
    assert opacity(OKLCH, (0.7, 0.3, 20), overlay=Overlay.OFF) == 255


@pytest.mark.parametrize("model", FORMS, ids=name_of)
def test_the_cubes_corners_are_in_gamut(model):
    corners = np.concatenate([np.eye(3), 1 - np.eye(3), [[1, 1, 1], [0, 0, 0]]])
    assert [opacity(model, each) for each in model.from_rgb(corners)] == [255] * 8


def test_a_track_marks_both_edges_of_a_wide_gamut():
    shading = Shading(OKLCH, DISPLAY_P3)
    track = channel_track(shading, (0.7, 0, 150), 1, 300)
    for edges, gamut in ((track.edges, "display-p3"), ([place for _, place in track.lines], "srgb")):
        assert np.multiply(edges, shading.extents[1]) == pytest.approx([OKLCH.max_chroma(0.7, 150, gamut)], abs=1e-4)


def test_a_contour_is_smooth_and_of_even_weight():
    y, x = np.mgrid[-50:50, -50:50].astype(np.float32) + 0.5
    x, y = x[..., None], y[..., None]
    pixels = np.full((100, 100, 1), 0xFFFFFFFF, np.uint32)
    stroke(pixels, (x * x + y * y - 40**2)[None] * 1e-3, 2, LIGHT.text)
    ink = (255 - (pixels & 255)) / (255 - LIGHT.text) / 0.85
    assert ink.sum() == pytest.approx(2 * np.pi * 40 * 2, rel=0.02)
    assert np.abs(np.hypot(x, y)[ink > 0] - 40).max() < 1.7
    assert len(np.unique(ink)) > 20


@pytest.mark.parametrize("size", [300, 760])
@pytest.mark.parametrize("model", FORMS, ids=name_of)
def test_interpolated_cells_stay_close_to_the_exact_colour(model, size):
    coordinates = tuple(model.from_rgb((0.2, 0.45, 0.8)).tolist())
    for kind in (Kind.WHEEL, Kind.DISK, Kind.SLICE):
        image = view_picture(ViewSpec(Shading(model, overlay=Overlay.OFF), kind), coordinates, size, size, LIGHT, False)
        drawn = np.frombuffer(image.constBits(), np.uint8).reshape(size, size, 4)[..., 2::-1]
        area = Diagram(ViewSpec(Shading(model), kind), image.rect(), LIGHT, max(1, size / 600)).area
        x, y = np.random.default_rng(2).integers(0, size, (2, 6000)) + 0.5
        x, y = (each[area.distance(x, y) < -3] for each in (x, y))
        points = np.tile(coordinates, (len(x), 1))
        for index, fraction in area.fractions(x, y).items():
            points[:, index] = fraction * model.channels[index].maximum
        error = np.abs(drawn[y.astype(int), x.astype(int)] - np.clip(model.to_rgb(points), 0, 1) * 255).max(axis=1)
        # An inverse found by iteration is cut short for drawing, which shows only far beyond any real colour.
        real = REC2020.excess(*transfer.decode(model.to_rgb(points).T)) < 0
        assert np.percentile(error, 90) < 1.5
        error = error[real]
        # Sc in a searched model comes from a table, which rounds off the gamut's corners.
        assert np.percentile(error, 97 if is_searched(model) and model is not model.absolute else 100) < 1.5


@pytest.mark.parametrize("key", ["hsp", "okhsl"])
def test_no_line_is_drawn_where_a_disk_lies_along_the_edge_without_crossing_it(key):
    def inner_part(overlay):
        image = view_picture(
            ViewSpec(Shading(cm.model(key), overlay=overlay), Kind.DISK), (0, 1, 0), 400, 400, LIGHT, False
        )
        return np.frombuffer(image.constBits(), np.uint8).reshape(400, 400, 4)[165:235, 165:235].astype(int)

    assert np.abs(inner_part(Overlay.PATTERN) - inner_part(Overlay.OFF)).max() <= 1


@pytest.mark.parametrize("lightness", [4, 25])
def test_no_line_is_drawn_at_cieluvs_pole(lightness):
    image = view_picture(ViewSpec(Shading(cm.model("cieluv")), Kind.SLICE), (lightness, 0, 0), 400, 400, LIGHT, False)
    # The pole, v' = 0, lies 13 L* v'n below the centre.
    row = round(200 + 13 * lightness * 0.4683 / 182 * 187.5)
    assert min(image.pixelColor(200, row + step).red() for step in range(-2, 3)) > 180


@pytest.mark.parametrize("model", FORMS, ids=name_of)
@pytest.mark.parametrize("chroma", [1e4, 1e11, 1e30])
def test_an_absurd_chroma_is_shaded_as_out_of_gamut(model, chroma):
    l = np.linspace(0.2, 0.8, 7, dtype=np.float32)[:, None] * np.float32(model.channels[0].maximum)
    h = np.linspace(0, 360, 73, dtype=np.float32)[None, :]
    shades = shade(Shading(model), l, constant(chroma), h)
    assert np.isfinite(shades.edge).all()
    assert not shades.pixels().any()
