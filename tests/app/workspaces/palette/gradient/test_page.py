"""A gradient's first page: a large preview, over a rail of stops."""

import json
from dataclasses import replace

import numpy as np
import pytest
from coloraide import Color
from PIL import Image
from PySide6.QtCore import QPointF
from PySide6.QtGui import QGuiApplication

import colourmodels as cm
from app.state.library_contents import LibraryContents, merge
from app.storage.records import decode_contents, encode_contents
from app.ui import dialogs
from app.workspaces.palette.gradient.numbers_dialog import NumbersDialog
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.design.gradients.design import Blending, Shape
from colourmodels.palettes.gradients import design_of, with_blending, with_design, with_place, with_shape
from colourmodels.palettes.palette import Palette, Swatch
from tests.app.panels.palette_column import drop
from tests.driving import click, drag, enter, keys, menu_item, pixel, settle, slide
from tests.gradients import DESIGNS, design
from widgets.handling.colour_data import colour_data
from widgets.palette.chooser import PaletteChooser
from widgets.palette.thumbnail import THUMBNAIL


@pytest.fixture
def page(window):
    window.state.current_settings.change(workspace="palette")
    workspace = window.workspace("palette")
    menu_item(workspace.new.menu(), "Gradient").trigger()
    settle()
    made = workspace.page("gradient")
    enter(made.text, "#aa6655, #5588aa")
    return made


def stops(page):
    gradient = page.commands.design
    return dict(zip(map(to_hex, gradient.colours), gradient.positions, strict=True))


def drag_rail(page, *positions):
    drag(page.rail.viewport(), *map(page.rail.point_of, positions))


def mixed(share):
    return Color("#aa6655").mix("#5588aa", share, space="oklab").convert("srgb").to_string(hex=True)


def test_the_draft_and_the_exact_picture_both_go_straight_through_oklab(page, qtbot):
    expected = pytest.approx([255 * channel for channel in Color(mixed(0.25)).coords()], abs=1.5)
    point = QPointF(page.preview.width() / 4, 30)
    qtbot.waitUntil(lambda: page.preview.exact is not None)
    assert pixel(page.preview.grab().toImage(), point) == expected
    page.preview.exact = None
    assert pixel(page.preview.grab().toImage(), point) == expected


def test_the_preview_and_the_rail_are_drawn_for_the_screens_profile(window, page, qtbot):
    enter(page.text, "red, red")
    window.state.profiles.set_display("display-p3")
    expected = pytest.approx([255 * channel for channel in Color("red").convert("display-p3").coords()], abs=1)
    qtbot.waitUntil(lambda: pixel(page.rail.grab().toImage(), page.rail.point_of(0.25)) == expected)
    qtbot.waitUntil(lambda: page.preview.exact is not None)
    assert pixel(page.preview.grab().toImage(), QPointF(40, 40)) == expected


def test_stops_are_added_dragged_past_each_other_and_deleted_and_each_is_one_undo_step(window, page):
    history = [stops(page)]
    drag_rail(page, 0.5)
    assert stops(page) == {"#aa6655": 0, mixed(0.5): 0.5, "#5588aa": 1}
    history.append(stops(page))
    drag_rail(page, 0, 0.3, 0.6, 0.8)
    assert list(stops(page).items()) == [(mixed(0.5), 0.5), ("#aa6655", 0.8), ("#5588aa", 1)]
    history.append(stops(page))
    page.rail.setFocus()
    keys(window, "Alt+Shift+Left")
    assert stops(page)["#aa6655"] == 0.7
    history.append(stops(page))
    keys(window, "Delete")
    assert stops(page) == {mixed(0.5): 0.5, "#5588aa": 1}
    for earlier in reversed(history):
        window.state.undo()
        assert stops(page) == earlier


def test_a_midpoint_is_dragged_or_typed(page):
    drag_rail(page, 0.5, 0.4, 0.3)
    assert [place.midpoint for place in page.commands.design.places] == [0.3, 0.5]
    drag_rail(page, 0)
    enter(page.midpoint, "70")
    enter(page.position, "12.5")
    assert page.commands.design.places[0] == design("red", [(0.125, 0.7)]).places[0]


def test_a_stop_follows_the_sliders_only_once_it_is_edited(window, page):
    hue = window.inspector.sliders.group.rows[2].slider
    drag_rail(page, 1)
    slide(hue, 0.1, 0.2)
    assert list(stops(page)) == ["#aa6655", "#5588aa"]
    click(page.bar.edit)
    slide(hue, 0.7, 0.8)
    assert page.preview.design.colours[1] == window.state.selection.colour != cm.parse("#5588aa")


def test_a_selected_stop_takes_the_colour_that_is_typed_beside_it(window, page):
    drag_rail(page, 1)
    assert page.bar.colour.text() == "#5588aa"
    enter(page.bar.colour, "teal")
    assert (stops(page), page.bar.colour.text()) == ({"#aa6655": 0, "#008080": 1}, "#008080")
    assert window.state.editing.target is None
    window.state.undo()
    assert page.bar.colour.text() == "#5588aa"


def test_a_faulty_entry_for_a_stop_is_explained(page):
    drag_rail(page, 1)
    for field in (page.bar.colour, page.position, page.midpoint, page.options.angle):
        enter(field, "qqq")
        assert page.message.isVisible()
        assert "qqq" in page.message.text()
    assert stops(page) == {"#aa6655": 0, "#5588aa": 1}


def test_a_stop_can_be_renamed_and_has_no_commands_for_rows(window, page):
    drag_rail(page, 0.5)
    menu_item(page.bar.menu, "Rename").trigger()
    assert not [action.text() for action in page.bar.menu.actions() if "row" in action.text().split()]
    assert page.bar.name.isVisible()
    enter(page.bar.name, "glow")
    assert window.state.library.shown[1].name == "glow"
    assert page.bar.colour.isVisible()
    assert not page.bar.name.isVisible()


def test_it_says_how_text_reads_and_that_a_clear_stop_hides_its_colour(page):
    # These greys are the well-known last to reach 4.5 and 3 on white.
    enter(page.text, "#767676, black")
    assert page.contrast.text == "At worst, white text passes (4.5:1) and black fails (1.0:1)."
    enter(page.text, "#777777, #949494")
    assert page.contrast.text == "At worst, white text must be large (3.0:1) and black passes (4.7:1)."
    assert not page.message.isVisible()
    enter(page.text, "red, #0000ff00")
    assert "On a white page" in page.contrast.text
    assert "Give #0000ff some opacity" in page.message.text()


@pytest.mark.parametrize("elsewhere", [{"workspace": "pick"}, {"workspace": "image"}, {"palette_page": "contrast"}])
def test_a_colour_that_is_added_elsewhere_starts_a_palette_and_leaves_the_gradient(window, page, elsewhere):
    state = window.state
    before = state.library.contents.palettes
    state.current_settings.change(**elsewhere)
    window.palette_actions.add_current()
    assert state.library.contents.palettes[:-1] == before
    assert [swatch.colour for swatch in state.library.shown] == [state.selection.colour]
    assert "new palette" in state.notices["stops"]
    state.undo()
    assert (state.library.contents.palettes, state.library.palette) == (before, before[-1])


def test_swatches_that_are_put_among_the_stops_come_with_a_notice_until_that_is_undone(window, page):
    state = window.state
    state.library.add([Swatch(cm.parse("teal"), "sea-1", group="sea", step="1")], 1)
    assert page.isVisible()
    assert stops(page)["#008080"] == 0.5
    assert "A stop was added" in state.notices["stops"]
    state.undo()
    assert "stops" not in state.notices
    state.add_to_palette([Swatch(cm.parse("teal"))] * 99)
    assert len(state.library.shown) == 2
    assert "up to 100 stops" in state.notices["palette"]


@pytest.mark.parametrize("css", ["red 50%, blue 50%", "red 49%, blue 51%", "red 0, blue 0", "red 100%, blue 100%"])
def test_both_sides_of_a_sharp_edge_are_labelled(page, css):
    enter(page.text, f"linear-gradient({css})")
    boxes = page.rail.value_boxes()
    assert 0 < boxes[0].center().x() < boxes[0].right() <= boxes[1].left() < boxes[1].center().x() < page.rail.width()


def test_its_thumbnail_in_the_list_of_palettes_is_blended(window, page):
    picture = PaletteChooser().picture(window.state.library.palette)
    expected = pytest.approx([255 * channel for channel in Color(mixed(0.25)).coords()], abs=2)
    assert pixel(picture, QPointF(THUMBNAIL.width() / 4, 12)) == expected


def test_each_side_of_a_sharp_edge_can_be_taken(page):
    enter(page.text, "linear-gradient(red 50%, blue 50%)")
    first, second = page.rail.handles()
    drag(page.rail.viewport(), second, second + QPointF(page.rail.point_of(0.2).x() - page.rail.point_of(0).x(), 0))
    assert stops(page) == {"#ff0000": 0.5, "#0000ff": 0.7}
    assert first.x() < second.x()


def test_dragging_on_the_preview_turns_it_or_moves_its_centre(page):
    middle = QPointF(page.preview.width(), page.preview.height()) / 2
    drag(page.preview, middle, middle + QPointF(50, 51))
    assert page.options.angle.text() == "135°"
    click(page.options.kind.buttons["radial"])
    drag(page.preview, middle, middle / 2)
    assert page.commands.design.shape == Shape("radial", angle=135, centre=(0.25, 0.25))


def test_a_colour_that_is_dropped_on_the_rail_becomes_a_stop(page):
    drop(page.rail.viewport(), colour_data([Swatch(cm.parse("teal"))]))
    assert "#008080" in stops(page)


def test_pasting_in_the_window_makes_a_new_gradient_and_names_what_was_lost(window, page):
    state = window.state
    before = state.library.palette
    state.current_settings.change(workspace="pick")
    QGuiApplication.clipboard().setText("background: radial-gradient(40px, red, blue 80%);")
    keys(window, "Ctrl+V")
    assert page.isVisible()
    assert stops(page) == {"#ff0000": 0, "#0000ff": 0.8}
    assert "'40px'" in state.notices["pasting"]
    assert before in state.library.contents.palettes


def test_the_field_names_what_was_lost_and_refuses_what_is_faulty(page):
    enter(page.text, "linear-gradient(in display-p3, red, blue)")
    assert "display-p3" in page.message.text()
    enter(page.text, "linear-gradient(red, blurple)")
    assert (page.message.text(), list(stops(page))) == ("'blurple' is not a colour", ["#ff0000", "#0000ff"])


def test_it_is_copied_as_css_and_svg(page, qtbot):
    enter(page.text, "linear-gradient(to top right in hsl, red, blue)")
    output = page.output
    for ask, expected in (
        (output.copy.click, "linear-gradient(to top right, #ff0000 0%, #ff00ff 50%, #0000ff 100%)"),
        (menu_item(output.menu, "Copy short CSS").trigger, "(to top right in hsl, #ff0000 0%, #0000ff 100%)"),
        (menu_item(output.menu, "Copy SVG").trigger, '<stop offset="0.5" stop-color="#ff00ff"/>'),
    ):
        ask()
        qtbot.waitUntil(lambda: not output.copier.busy)
        assert expected in QGuiApplication.clipboard().text()


def answer(page, item, *numbers):
    menu_item(page.output.menu, item).trigger()
    dialog = next(dialog for dialog in page.findChildren(NumbersDialog) if dialog.isVisible())
    for field, number in zip(dialog.fields.values(), numbers, strict=True):
        field.setValue(number)
    dialog.go.click()


@pytest.mark.parametrize(("last", "mode"), [("#0000ff00", "RGBA"), ("red", "RGB")])
def test_a_png_is_exported_at_the_chosen_size(window, page, qtbot, monkeypatch, tmp_path, last, mode):
    monkeypatch.setattr(dialogs, "ask_to_save", lambda *_: tmp_path / "sky.png")
    enter(page.text, f"red, {last}")
    answer(page, "Export as PNG or SVG…", 201, 40)
    qtbot.waitUntil(lambda: not window.state.exporting)
    with Image.open(tmp_path / "sky.png") as picture:
        assert (picture.size, picture.mode) == ((201, 40), mode)
        # Premultiplied, so the transparent end lends no blue.
        assert (np.array(picture)[..., :3] == (255, 0, 0)).all()


def test_even_steps_become_a_palette_of_their_own(window, page):
    answer(page, "Palette of even steps…", 3)
    assert [to_hex(swatch.colour) for swatch in window.state.library.shown] == ["#aa6655", mixed(0.5), "#5588aa"]
    assert not page.isVisible()


def test_a_new_scale_leaves_the_gradient_as_it_is(window, page):
    before = window.state.library.palette
    window.workspace("palette").commands.new_scale()
    assert window.state.library.palette.recipes
    assert before in window.state.library.contents.palettes


def test_a_duplicate_keeps_every_place(window, page):
    enter(page.text, "conic-gradient(from 10deg, red 10%, 20%, gold 70%, blue)")
    before = page.commands.design
    window.state.library.duplicate_palette()
    assert page.commands.design == before


@pytest.mark.parametrize("gradient", DESIGNS)
def test_a_gradient_is_stored_whole(gradient):
    contents = LibraryContents((with_design(Palette("Sky"), gradient),))
    read = decode_contents(json.loads(json.dumps(encode_contents(contents))))
    assert (read, design_of(read.palettes[0])) == (contents, gradient)


def test_two_windows_keep_each_others_moves():
    base = with_design(Palette("Sky"), design("red gold teal blue", (0, 0.2, 0.7, 1)))
    _, gold, teal, _ = base.swatches
    ours = with_shape(with_place(base, gold.id, position=0.6), Shape(angle=10))
    theirs = with_blending(with_place(base, teal.id, position=0.4), Blending("srgb"))
    theirs = replace(with_shape(theirs, Shape("conic")), name="Dusk")
    (merged,) = merge(*(LibraryContents((palette,)) for palette in (base, ours, theirs))).palettes
    assert design_of(merged) == design("red teal gold blue", (0, 0.4, 0.6, 1), Shape("conic", 10), space="srgb")
    assert merged.name == "Dusk"
