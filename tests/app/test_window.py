import numpy as np
import pytest
from PySide6.QtCore import QPointF, QSize, Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QAbstractButton, QComboBox, QLineEdit, QScrollBar, QWidget

import colourmodels as cm
from app.state.settings import WORKSPACES
from colourmodels.spaces.rgb import RGB
from tests.driving import click, drag, enter, keys, pixel, settle, slide
from tests.pictures import noise
from tests.samples import name_of
from widgets.controls.slider import GradientSlider
from widgets.drawing.channel_text import channel_text


def rows(window):
    return window.inspector.sliders.group.rows


def text(window):
    return window.inspector.readout.field.text()


def test_a_thousand_model_switches_change_nothing(window):
    slide(rows(window)[1].slider, 0.37)
    before = window.state.selection
    steps = window.state.history.count()
    buttons = list(window.pick.model_bar.buttons.values())
    for turn in range(1000):
        buttons[turn % len(buttons)].click()
    assert window.state.settings.model != "ysch"
    assert window.state.selection is before
    assert window.state.history.count() == steps


@pytest.mark.parametrize("model", cm.models(), ids=name_of)
def test_lightness_to_black_and_back(window, model):
    window.state.current_settings.change(model=model.key)
    before = window.state.selection.in_model(model)
    slider = rows(window)[0].slider
    slide(slider, 0.5, -1)
    assert text(window) == "#000000"
    assert (window.state.selection.wanted_in(model), window.state.selection.coordinates[2]) == before[1:]
    slide(slider, before[0] / slider.extent)
    assert text(window) == "#3a7bd5"


@pytest.mark.parametrize("model", cm.models(), ids=name_of)
def test_hue_survives_grey(window, model):
    window.state.current_settings.change(model=model.key)
    hue = rows(window)[2].field.text()
    slide(rows(window)[1].slider, -1)
    assert len(set(window.state.selection.colour.srgb)) == 1
    enter(window.inspector.readout.field, "#777")
    assert rows(window)[2].field.text() == hue


def test_one_edit_makes_one_signal_and_every_group_follows(window):
    window.state.current_settings.change(open_sections=("rgb", *(model.key for model in cm.models())))
    settle()
    signals = []
    window.state.current.changed.connect(lambda: signals.append(1))
    enter(window.inspector.folds["hsl"].body.group.rows[2].field, "0")
    assert len(signals) == 1
    assert text(window) == "#d53a3a"
    assert [row.field.text() for row in window.inspector.folds["rgb"].body.group.rows] == ["213", "58", "58"]
    assert rows(window)[2].field.text() == "19.5°"


def test_tabbing_through_rounded_fields_changes_nothing(window, qtbot):
    before = window.state.selection
    for row in rows(window):
        row.field.setFocus()
        qtbot.keyClick(row.field, Qt.Key.Key_Return)
    assert window.state.selection is before


def test_a_slider_track_shows_the_colour_under_its_handle(window):
    for row in rows(window):
        slide(row.slider, 0.6)
        shown = pixel(row.slider.grab().toImage(), row.slider.position_of(0.6))
        assert np.abs(np.array(window.state.selection.colour.srgb) * 255 - shown).max() < 5


def test_a_drag_is_one_undo_step(window):
    view = window.pick.view
    start = view.marker_positions()[-1]
    drag(view, *(start + QPointF(-step, step) for step in range(5, 60, 5)))
    dragged = text(window)
    assert window.state.history.count() == 1
    assert window.inspector.readout.previous.colour == cm.parse("#3a7bd5")
    keys(window, "Ctrl+Z")
    assert text(window) == "#3a7bd5"
    keys(window, "Ctrl+Shift+Z")
    assert text(window) == dragged != "#3a7bd5"
    click(window.inspector.readout.previous)
    assert text(window) == "#3a7bd5"


def test_undo_works_from_inside_a_field(window):
    enter(window.inspector.readout.field, "tomato")
    assert text(window) == "#ff6347"
    keys(window, "Ctrl+Z")
    assert text(window) == "#3a7bd5"


def test_a_bad_entry_is_explained_and_the_colour_stays(window, qtbot):
    readout = window.inspector.readout
    before = window.state.selection
    enter(readout.field, "<b>#12")
    assert readout.message.isVisible()
    assert "<b>#12" in readout.message.text()
    assert readout.message.textFormat() == Qt.TextFormat.PlainText
    qtbot.keyClick(readout.field, Qt.Key.Key_Escape)
    assert (text(window), readout.message.isVisible()) == ("#3a7bd5", False)
    enter(rows(window)[0].field, "7")
    assert rows(window)[0].message.text() == "Luma runs from 0 to 1.000"
    assert window.state.selection is before


@pytest.mark.parametrize("typed", ["0,25", " .25", "25%"])
def test_number_fields_take_a_comma_or_a_point(window, typed):
    enter(rows(window)[0].field, typed)
    assert window.state.selection.coordinates[0] == 0.25


def test_copy_and_paste(window):
    keys(window, "Ctrl+C")
    assert QGuiApplication.clipboard().text() == "#3a7bd5"
    for pasted in ("hsl(120 100% 25%)", "a shopping list"):
        QGuiApplication.clipboard().setText(pasted)
        keys(window, "Ctrl+V")
        assert text(window) == "#008000"
    assert "shopping" in window.inspector.readout.message.text()


@pytest.mark.parametrize("fit", ["reduce", "clip"])
def test_leaving_the_gamut_warns_and_offers_a_fit(window, fit):
    readout = window.inspector.readout
    slider = rows(window)[1].slider
    click(window.pick.options.chroma.buttons["absolute"])
    slide(slider, 1)
    assert not readout.notice.isVisible()
    place = slider.mapTo(window, QPointF())
    click(window.top_bar.keep_inside)
    slide(slider, 1)
    outside = window.state.selection
    assert readout.notice.isVisible()
    assert readout.fallback.text == f"{text(window)}, chroma reduced in YCH"
    assert slider.mapTo(window, QPointF()) == place
    click(getattr(readout, fit))
    assert not readout.notice.isVisible()
    if fit == "clip":
        assert window.state.selection.colour.srgb == tuple(np.clip(outside.colour.srgb, 0, 1))
    else:
        assert window.state.selection.coordinates[::2] == outside.coordinates[::2]


def test_the_sc_switch(window):
    click(window.pick.options.chroma.buttons["absolute"])
    assert window.state.settings.model == "ych"
    click(window.pick.model_bar.buttons["oklch"])
    keys(window, "R")
    window.state.current_settings.change(gamut="rec2020")
    assert window.pick.view.spec.shading.model is cm.model("oklch").relative("rec2020")
    click(window.pick.model_bar.buttons["hsl"])
    assert not window.pick.options.chroma.isVisible()


def test_every_control_has_an_accessible_name(window):
    kinds = (QAbstractButton, GradientSlider, QLineEdit, QComboBox)
    controls = [
        each
        for each in window.centralWidget().findChildren(QWidget)
        if each.isVisible() and isinstance(each, kinds) and not isinstance(each, QScrollBar)
    ]
    assert len(controls) > 30
    assert [each for each in controls if not each.accessibleName()] == []


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_the_chrome_is_neutral(window, theme):
    window.state.current_settings.change(theme=theme)
    settle()
    r, g, b = pixel(window.grab().toImage(), window.pick.mapTo(window, QPointF(3, 3)))
    assert r == g == b
    assert (r < 128) == (theme == "dark")


def test_shortcuts_work_straight_after_typing_a_colour(window):
    enter(window.inspector.readout.field, "tomato")
    keys(window, "Ctrl+C")
    keys(window, "D")
    assert (QGuiApplication.clipboard().text(), window.state.settings.view) == ("#ff6347", "disk")


def test_reducing_a_pasted_colours_chroma_holds_its_lightness_and_hue(window):
    enter(window.inspector.readout.field, "oklch(0.7 0.35 150)")
    click(window.inspector.readout.reduce)
    assert window.state.selection.in_model(cm.model("oklch"))[::2] == pytest.approx((0.7, 150))


def test_every_workspace_fits_the_smallest_window_with_the_palette_on(window, open_picture):
    image = open_picture(noise(20, 30))
    window.state.current_settings.change(palette_column_in=tuple(WORKSPACES), model="ihls-mean")
    for workspace, page in [("pick", ""), ("compare", "")] + [
        ("image", key) for key in ("statistics", "recolour", "lighting", "colours")
    ]:
        window.state.current_settings.change(workspace=workspace)
        if page:
            image.tabs.choose(page)
        if page == "recolour":
            image.page.change(ranged=True)
        settle()
        assert window.minimumSizeHint().expandedTo(QSize(1024, 640)) == QSize(1024, 640), (workspace, page)


def test_a_channel_half_way_between_codes_rounds_as_the_hex_does():
    assert channel_text(76.5 / 255, RGB.channels[0]) == "77"
