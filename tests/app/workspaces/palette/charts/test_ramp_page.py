"""Making a heat-map scale in the window."""

import re

import pytest
from PySide6.QtGui import QGuiApplication

from app.state.swatch_edits import SwatchEdits
from colourmodels import parse
from colourmodels.core.colour import in_gamut
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.design.ramps.making import make_ramp
from colourmodels.formats.read_write import write_palette
from colourmodels.palettes.palette import Swatch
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
    assert "#ff0000 is too light" in page.detail.text()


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


def copied(page, library="Vega"):
    menu_item(page.copy_menu, library).trigger()
    return QGuiApplication.clipboard().text()


def test_a_press_chosen_later_is_warned_of_and_held_to_in_one_click(page, qtbot):
    assert page.hold.isHidden()
    page.state.profiles.choose_gamut("fogra29")
    qtbot.waitUntil(page.hold.isVisible, timeout=30000)
    press = page.state.settings.press
    failing = sum(not in_gamut(parse(code), press) for code in codes(page))
    assert page.verdict.text().startswith(f"{failing} of the 9 steps do not print")
    click(page.hold)
    assert all(in_gamut(parse(code), press) for code in codes(page))
    assert page.hold.isHidden()
    assert "not print" not in page.verdict.text()


def test_added_colours_stay_out_of_the_scale_and_its_copies(page):
    library = page.state.library
    steps = codes(page)
    page.state.add_to_palette([Swatch(parse("hotpink"))])
    library.add([library.shown[3]], before=0)
    settle()
    assert [to_hex(swatch.colour) for swatch in page.band.swatches] == steps
    assert re.findall(r"#\w{6}", copied(page)) == steps
    assert "2 other colours" in page.detail.text()
    assert page.reset.isHidden()


@pytest.mark.parametrize("harm", ["delete", "move", "sort"])
def test_breaking_up_the_steps_makes_a_plain_palette_and_says_so(window, page, harm):
    before = page.state.library.palette
    if harm == "delete":
        page.band.deleted.emit([3])
    elif harm == "move":
        page.band.moved.emit([3], 0)
    else:
        page.state.library.set_swatches("sort", before.swatches[::-1])
    settle()
    assert window.workspace("palette").page("colours").isVisible()
    assert "plain palette" in page.state.notices["palette"]
    page.state.undo()
    assert page.state.library.palette == before


def test_a_steps_menu_offers_nothing_that_breaks_the_scale(page):
    page.state.selected.select([page.state.library.shown[2]])
    page.bar.menu.aboutToShow.emit()
    offered = " ".join(action.text() for action in page.bar.menu.actions())
    assert "Edit colour" in offered
    assert not re.search("Delete|Duplicate|Even out", offered)


def test_copied_and_exported_css_have_the_same_names(page):
    page.state.library.rename_palette("Rain")
    exported = write_palette(page.state.library.palette, "css")[0].decode()
    assert re.findall(r"--[\w-]+: #\w+", copied(page, "CSS")) == re.findall(r"--[\w-]+: #\w+", exported) != []


def test_many_keys_get_a_summary_with_the_rest_in_its_tip(page):
    enter(page.keys.entries[0].field, "red, orange, yellow, green, blue, purple, pink, brown")
    assert page.detail.text().startswith("Of the 8 key colours")
    assert "#" not in page.detail.text()
    assert "#ff0000" in page.detail.accessibleDescription()


def test_a_renamed_step_stays_a_step_and_comes_back_to_its_place(page):
    library = page.state.library
    SwatchEdits(library).rename(library.shown[7], "peak")
    library.recolour("edit", {library.shown[7].id}, parse("hotpink"))
    before = library.palette.swatches
    for count in (5, 256, 9):
        page.count.setValue(count)
        settle()
        assert len(page.band.swatches) == count
    assert library.palette.swatches == before
