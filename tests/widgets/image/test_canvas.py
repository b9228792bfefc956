"""A picture that can be zoomed, panned, sampled and have regions dragged on it, by mouse or by keys."""

import numpy as np
import pytest
from PySide6.QtCore import Qt

import colourmodels as cm
from colourmodels.images.picture import Region
from tests.app.workspaces.image.canvases import on_canvas
from tests.driving import click, drag, keys
from tests.screen_reader import Event, ask, name


def test_click_and_drag_take_colours(window, image, rest):
    canvas = image.panes.canvases[0]
    assert on_canvas(image, 75.5, 2.5) == (40, 80, 220)
    drag(canvas.viewport(), canvas.position_of(39.7, 3))
    rest(image)
    assert window.state.selection.colour == cm.parse("rgb(200 40 40)")
    drag(canvas.viewport(), canvas.position_of(45.5, 5.5), canvas.position_of(54.5, 9.5))
    rest(image)
    assert (window.state.colour_text(), window.document.region) == ("#bcbcbc", Region(45, 5, 10, 5))
    assert len(image.page.extracted) == 2
    click(image.whole)
    rest(image)
    assert len(image.page.extracted) == 4


def test_zooming_and_sampling_by_keys(window, image, rest, qtbot):
    canvas = image.panes.canvases[0]
    assert canvas.hasFocus()
    before = canvas.zoom
    for key in (Qt.Key.Key_Plus, Qt.Key.Key_Left, Qt.Key.Key_Return):
        qtbot.keyClick(canvas, key)
    rest(image)
    assert canvas.zoom == pytest.approx(before * 1.5)
    assert on_canvas(image, 55.5, 20) == (255, 255, 255)
    assert window.state.colour_text() == "#c82828"


def test_the_picture_says_the_colour_at_its_cursor(window, open_picture, hear):
    pixels = np.zeros((2, 4, 3), np.uint8)
    pixels[1, 3] = 232, 89, 12
    canvas = open_picture(pixels).panes.canvases[0]
    assert name(ask(canvas)) == "Picture: black, #000000; x 2, y 1"
    keys(window, "Right")
    hear(Event.NameChanged, "^Picture: vivid orange, #e8590c; x 3, y 1$")
    keys(window, "Shift+Left")
    hear(Event.NameChanged, "region 2 by 1, from x 2, y 1$")
