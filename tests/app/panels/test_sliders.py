"""A model's sliders and the alpha slider, tied to the current colour."""

import pytest
from PySide6.QtCore import QPointF, Qt

import colourmodels as cm
from tests.driving import click, drag, enter, keys, settle, slide, sliders_of
from tests.gestures import readout_text, slider_rows
from tests.samples import name_of


def test_a_thousand_model_switches_change_nothing(window):
    slide(slider_rows(window)[1].slider, 0.37)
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
    slider = slider_rows(window)[0].slider
    slide(slider, 0.5, -1)
    assert readout_text(window) == "#000000"
    assert (window.state.selection.wanted_in(model), window.state.selection.coordinates[2]) == before[1:]
    slide(slider, before[0] / slider.extent)
    assert readout_text(window) == "#3a7bd5"


@pytest.mark.parametrize("model", cm.models(), ids=name_of)
def test_hue_survives_grey(window, model):
    window.state.current_settings.change(model=model.key)
    hue = slider_rows(window)[2].field.text()
    slide(slider_rows(window)[1].slider, -1)
    assert len(set(window.state.selection.colour.srgb)) == 1
    enter(window.inspector.readout.field, "#777")
    assert slider_rows(window)[2].field.text() == hue


def test_one_edit_makes_one_signal_and_every_group_follows(window):
    window.state.current_settings.change(open_sections=("rgb", *(model.key for model in cm.models())))
    settle()
    signals = []
    window.state.current.changed.connect(lambda: signals.append(1))
    enter(sliders_of(window, "hsl")[2].field, "0")
    assert len(signals) == 1
    assert readout_text(window) == "#d53a3a"
    assert [row.field.text() for row in sliders_of(window, "rgb")] == ["213", "58", "58"]
    assert slider_rows(window)[2].field.text() == "19.5°"


def test_tabbing_through_rounded_fields_changes_nothing(window, qtbot):
    before = window.state.selection
    for row in slider_rows(window):
        row.field.setFocus()
        qtbot.keyClick(row.field, Qt.Key.Key_Return)
    assert window.state.selection is before


def test_a_drag_is_one_undo_step(window):
    view = window.pick.view
    start = view.marker_positions()[-1]
    drag(view, *(start + QPointF(-step, step) for step in range(5, 60, 5)))
    dragged = readout_text(window)
    assert window.state.history.count() == 1
    assert window.inspector.readout.previous.colour == cm.parse("#3a7bd5")
    keys(window, "Ctrl+Z")
    assert readout_text(window) == "#3a7bd5"
    keys(window, "Ctrl+Shift+Z")
    assert readout_text(window) == dragged != "#3a7bd5"
    click(window.inspector.readout.previous)
    assert readout_text(window) == "#3a7bd5"


def test_undo_works_from_inside_a_field(window):
    enter(window.inspector.readout.field, "tomato")
    assert readout_text(window) == "#ff6347"
    keys(window, "Ctrl+Z")
    assert readout_text(window) == "#3a7bd5"


def test_the_sc_switch(window):
    click(window.pick.options.chroma.buttons["absolute"])
    assert window.state.settings.model == "ych"
    click(window.pick.model_bar.buttons["oklch"])
    keys(window, "R")
    window.state.current_settings.change(gamut="rec2020")
    assert window.pick.view.spec.shading.model is cm.model("oklch").relative("rec2020")
    click(window.pick.model_bar.buttons["hsl"])
    assert not window.pick.options.chroma.isVisible()
