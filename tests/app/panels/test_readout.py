"""The current colour as swatches and as text, with the warning for one that is out of gamut."""

import numpy as np
import pytest
from coloraide import Color
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QGuiApplication

import colourmodels as cm
from tests.driving import click, enter, menu_item, slide, sliders_of
from tests.gestures import readout_text, slider_rows, type_only
from tests.little_cms import needs_little_cms


def test_a_fields_error_moves_nothing(window, blue):
    before = blue[2].mapTo(window, QPoint())
    for field, message in ((blue[1].field, blue[1].message), (window.readout.field, window.readout.message)):
        enter(field, "nonsense")
        assert message.visibleRegion().boundingRect() == message.rect()
        assert blue[2].mapTo(window, QPoint()) == before


@pytest.mark.parametrize("control", ["copy_button", "new"])
def test_a_click_takes_what_was_typed_but_not_entered(window, control):
    red = sliders_of(window, "rgb")[0].field
    for field, typed, copied in ((window.readout.field, "#ff0000", "#ff0000"), (red, "16", "#100000")):
        type_only(field, typed)
        click(getattr(window.readout, control))
        assert QGuiApplication.clipboard().text() == copied


def test_previous_gives_the_colour_that_it_shows(window):
    for text in ("#ff0000", "#00ff00"):
        enter(window.readout.field, text)
    type_only(window.readout.field, "#0000ff")
    click(window.readout.previous)
    assert window.state.colour_text() == window.readout.field.text() == "#ff0000"


@pytest.mark.parametrize("control", ["copy_button", "new"])
def test_a_click_stops_once_at_text_that_is_no_colour(window, control):
    enter(window.readout.field, "#ff0000")
    QGuiApplication.clipboard().setText("before")
    type_only(window.readout.field, "#12345")
    click(getattr(window.readout, control))
    assert (QGuiApplication.clipboard().text(), window.readout.message.isVisible()) == ("before", True)
    click(getattr(window.readout, control))
    assert QGuiApplication.clipboard().text() == "#ff0000"


def test_alpha(window):
    slide(window.inspector.alpha.row.slider, 0.5)
    assert window.state.colour_text() == "#3a7bd580"


@needs_little_cms
def test_one_copy_has_the_wide_colour_and_its_fallback(window):
    enter(window.readout.field, "color(display-p3 1 0 0)")
    click(window.readout.both)
    fallback = Color("display-p3", [1, 0, 0]).convert("srgb").fit(method="oklch-chroma").to_string(hex=True)
    assert QGuiApplication.clipboard().text() == f"color: {fallback};\ncolor: color(display-p3 1 0 0);"


def test_a_bad_entry_is_explained_and_the_colour_stays(window, qtbot):
    readout = window.inspector.readout
    before = window.state.selection
    enter(readout.field, "<b>#12")
    assert readout.message.isVisible()
    assert "<b>#12" in readout.message.text()
    assert readout.message.textFormat() == Qt.TextFormat.PlainText
    qtbot.keyClick(readout.field, Qt.Key.Key_Escape)
    assert (readout_text(window), readout.message.isVisible()) == ("#3a7bd5", False)
    enter(slider_rows(window)[0].field, "7")
    assert slider_rows(window)[0].message.text() == "Luma runs from 0 to 1.000"
    assert window.state.selection is before


@pytest.mark.parametrize("fit", ["reduce", "clip"])
def test_leaving_the_gamut_warns_and_offers_a_fit(window, fit):
    readout = window.inspector.readout
    slider = slider_rows(window)[1].slider
    click(window.pick.options.chroma.buttons["absolute"])
    slide(slider, 1)
    assert not readout.notice.isVisible()
    place = slider.mapTo(window, QPointF())
    menu_item(window.top_bar.gamut_menu, "Keep in gamut").trigger()
    slide(slider, 1)
    outside = window.state.selection
    assert readout.notice.isVisible()
    assert readout.fallback.text == f"{readout_text(window)}, chroma reduced in YCH"
    assert slider.mapTo(window, QPointF()) == place
    click(getattr(readout, fit))
    assert not readout.notice.isVisible()
    if fit == "clip":
        assert window.state.selection.colour.srgb == tuple(np.clip(outside.colour.srgb, 0, 1))
    else:
        assert window.state.selection.coordinates[::2] == outside.coordinates[::2]


def test_reducing_a_pasted_colours_chroma_holds_its_lightness_and_hue(window):
    enter(window.inspector.readout.field, "oklch(0.7 0.35 150)")
    click(window.inspector.readout.reduce)
    assert window.state.selection.in_model(cm.model("oklch"))[::2] == pytest.approx((0.7, 150))


def test_the_colour_is_said_in_words_under_its_code(window, qtbot):
    line = window.readout.name_line
    qtbot.waitUntil(lambda: line.text.startswith("Blue · near "))
    for typed, words in (("dusty rose", "Greyish pink · dusty rose"), ("#000", "Black"), ("#0000", "Transparent")):
        enter(window.readout.field, typed)
        assert line.text == words


def test_a_name_of_two_css_words_is_one_colour(window):
    enter(window.readout.field, "olive green")
    assert (readout_text(window), window.state.library.shown) == ("#677a04", ())
