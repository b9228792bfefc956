"""The inspector's line for each chosen model."""

import colorsys

import pytest
from PySide6.QtGui import QGuiApplication

import colourmodels as cm
from colourmodels.notation.writing.notations import write
from tests.driving import click, enter, menu_item, settle, slide


def listed(window):
    folds = window.inspector.others.folds
    return sorted((key for key in folds if folds[key].isVisible()), key=lambda key: folds[key].y())


def test_the_chosen_models_are_listed_but_for_the_one_that_has_the_sliders(window):
    assert listed(window) == ["rgb", "hsl", "hcl", "cieluv", "ihls", "oklch"]
    click(window.pick.model_bar.buttons["hcl"])
    assert listed(window) == ["rgb", "hsl", "ysch", "cieluv", "ihls", "oklch"]


def test_a_line_follows_the_colour(window):
    enter(window.readout.field, "#e8590c")
    hue, lightness, saturation = colorsys.rgb_to_hls(232 / 255, 89 / 255, 12 / 255)
    lines = window.inspector.others.lines
    assert lines["rgb"].values == ["232", "89", "12"]
    assert lines["hsl"].values == [f"{hue * 360:.1f}°", f"{saturation:.1%}", f"{lightness:.1%}"]


@pytest.mark.parametrize("text", ["#e8590c", "#0b5fff80", "#777777"])
def test_every_line_copies_text_that_reads_back_as_the_colour(window, text):
    enter(window.readout.field, text)
    for model in cm.models():
        window.state.current_settings.change(model="hsv" if model.key == "hsl" else "hsl", compared=(model.key, "hsv"))
        window.inspector.others.lines[model.key].click()
        copied = QGuiApplication.clipboard().text()
        assert copied.startswith(f"{model.key}(")
        assert write(cm.parse(copied)) == text


def test_a_line_copies_what_it_shows_of_a_colour_outside_srgb(window):
    enter(window.readout.field, "oklch(0.7 0.3 30)")
    lines = window.inspector.others.lines
    click(lines["oklch"])
    assert QGuiApplication.clipboard().text() == "oklch(0.7 0.3 30)"
    click(lines["rgb"])
    assert QGuiApplication.clipboard().text() == f"rgb({' '.join(lines['rgb'].values)})"


def test_a_line_opens_into_sliders_that_move_all_the_others(window):
    others = window.inspector.others
    click(others.folds["hsl"].heading)
    slide(others.folds["hsl"].body.group.rows[0].slider, 0.5, 1)
    assert others.lines["rgb"].values == ["255", "255", "255"]


def test_one_choice_of_models_serves_the_inspector_and_compare(window):
    others = window.inspector.others
    click(others.folds["hcl"].heading)
    for name in ("HCL", "HCT"):
        menu_item(others.choose.menu(), name).trigger()
    settle()
    assert listed(window) == ["rgb", "hsl", "cieluv", "ihls", "oklch", "hct"]
    assert window.state.settings.compared == ("hsl", "ysch", "cieluv", "ihls", "oklch", "hct")


def test_sliders_that_were_stored_open_stay_open(window):
    window.state.current_settings.change(open_sections=("hsv", "contrast"))
    assert window.inspector.others.folds["hsv"].body.isVisible()


def test_white_shows_the_numbers_that_it_copies(window):
    for text in ("#d2691e", "#fff"):
        enter(window.readout.field, text)
    assert window.inspector.others.lines["hsl"].values == ["0.0°", "0.0%", "100.0%"]
