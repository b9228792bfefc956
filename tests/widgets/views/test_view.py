"""A wheel, disk or slice that can be clicked, dragged and moved with the keys."""

import colorsys

import numpy as np
import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QWidget

import colourmodels as cm
from tests.driving import drag, enter, move, pixel, press, release, settle, unmarked
from tests.samples import FORMS, name_of
from tests.screen_reader import Event, ask, description, name
from widgets.views.spec import Kind, Orientation, Shading, ViewSpec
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


def test_a_view_says_its_keys_and_the_colour_after_each(orange, hear):
    orange.state.current_settings.change(model="hsv", view="wheel")
    face = ask(orange.pick.view)
    assert name(face) == "HSV wheel: vivid orange, #e8590c; hue 21.0°, saturation 94.8%, value 91.0%"
    assert description(face).startswith(
        "Left and Right change saturation, Up and Down value, and Page Up and Page Down hue"
    )
    for _ in range(10):
        QTest.keyClick(orange.pick.view, Qt.Key.Key_PageUp, Qt.KeyboardModifier.ShiftModifier)
    code = bytes(round(channel) for channel in colorsys.hsv_to_rgb(121 / 360, 220 / 232, 232)).hex()
    hear(Event.NameChanged, f"bright green, #{code}; hue 121.0°")


@pytest.mark.parametrize("view", ["wheel", "solid"])
@pytest.mark.parametrize(
    ("model", "gamut", "words"),
    [("hsl", "srgb", "outside the gamut"), ("oklch", "srgb", "outside sRGB"), ("oklch", "fogra39", "outside")],
)
def test_a_view_never_passes_a_stand_in_off_as_the_colour(window, qtbot, view, model, gamut, words):
    window.state.current_settings.change(model=model, view=view, gamut=gamut)
    (shown,) = (
        widget for widget in window.pick.findChildren(QWidget) if widget.property("main") and widget.isVisible()
    )
    enter(window.readout.field, "#0000ff" if gamut == "fogra39" else "oklch(0.7 0.3 150)")
    assert words in name(ask(shown))
    enter(window.readout.field, "#887766")
    assert "outside" not in name(ask(shown))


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
