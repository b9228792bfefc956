"""Making a heat-map scale in the window."""

import pytest
from PySide6.QtGui import QGuiApplication

from colourmodels import parse
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.design.ramps.making import make_ramp
from tests.driving import click, enter, keys, menu_item, settle, slide


@pytest.fixture
def page(window):
    enter(window.readout.field, "#0b5fff")
    keys(window, "Ctrl+3")
    workspace = window.workspace("palette")
    menu_item(workspace.new.menu(), "Heat-map scale").trigger()
    settle()
    return workspace.page("ramp")


def codes(page):
    return [to_hex(swatch.colour) for swatch in page.state.library.shown]


def test_a_scale_is_made_from_the_current_colour_shown_and_copied(page):
    assert "#0b5fff" in codes(page)
    for sample in (page.band, page.map):
        image = sample.grab().toImage()
        drawn = {image.pixelColor(x, y).name() for x in range(0, image.width(), 4) for y in range(0, image.height(), 4)}
        assert set(codes(page)) <= drawn
    menu_item(page.copy_menu, "ggplot2").trigger()
    assert all(code in QGuiApplication.clipboard().text() for code in codes(page))


def test_several_colours_can_be_typed_at_once_and_too_many_are_refused(page):
    field = page.keys.entries[0].field
    enter(field, "navy, teal, ivory")
    assert (codes(page)[0], codes(page)[-1]) == ("#fffff0", "#000080")
    click(page.kind.buttons["diverging"])
    enter(field, "red, green, blue")
    assert "two ends, not 3" in page.keys.message.text()
    enter(field, "red, green")
    assert "would confuse the two arms" in page.verdict.text()
    assert "#ff0000 moved" in page.detail.text()


def test_a_drag_of_a_key_is_one_step_to_undo_and_ends_exact(window, page):
    click(page.kind.buttons["diverging"])
    before = codes(page)
    click(page.keys.entries[1].swatch)
    assert page.state.editing.label == "key colour 2"
    slide(window.inspector.sliders.group.rows[2].slider, 0.2, 0.3, 0.4)
    ramp = page.state.library.palette.ramp
    assert ramp.recipe.keys[1] == page.state.selection.colour
    assert ramp == make_ramp(ramp.recipe)
    assert before != codes(page) == [to_hex(colour) for colour in ramp.colours]
    page.state.undo()
    assert codes(page) == before


def test_editing_ends_when_another_scale_is_shown(page):
    click(page.keys.entries[0].swatch)
    page.state.library.duplicate_palette()
    assert page.state.editing.target is None


def test_a_step_edited_by_hand_stays_until_it_is_reset(page):
    library = page.state.library
    library.recolour("edit", {library.shown[4].id}, parse("hotpink"))
    library.duplicate_palette()
    enter(page.keys.entries[0].field, "teal")
    page.count.setValue(5)
    assert codes(page)[2] == "#ff69b4"
    assert "by hand" in page.detail.text()
    assert "are even" not in page.verdict.text()
    click(page.reset)
    assert "#ff69b4" not in codes(page)
    assert page.reset.isHidden()
    page.state.undo()
    assert codes(page)[2] == "#ff69b4"


def test_a_press_whose_profile_has_gone_changes_nothing(page, tmp_path):
    before = page.state.library.palette
    page.edits.change("hold", gamut=str(tmp_path / "gone.icc"))
    assert page.state.library.palette == before
    assert "Nothing was changed" in page.state.notices["palette"]


def test_a_plain_palette_keeps_the_colours(window, page):
    before = codes(page)
    menu_item(page.menu, "Make it a plain palette").trigger()
    assert window.workspace("palette").page("colours").isVisible()
    assert codes(page) == before
