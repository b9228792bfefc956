"""Trying ideas in the window."""

import json
from dataclasses import replace

import pytest
from PIL import Image
from PySide6.QtCore import QPointF, Qt
from PySide6.QtTest import QTest

from app.storage.records import decode_contents, encode_contents
from colourmodels import parse
from colourmodels.core.colour import in_gamut
from colourmodels.palettes.palette import Brief, FileLink, Palette, Swatch
from tests.driving import click, drag, keys, settle, slide


@pytest.fixture
def workspace(window):
    window.state.current_settings.change(workspace="palette")
    settle()
    return window.workspace("palette")


def type_words(window, text):
    QTest.keyClicks(window.focusWidget(), text)
    QTest.keyClick(window.focusWidget(), Qt.Key.Key_Return)
    settle()


@pytest.fixture
def page(window, workspace):
    type_words(window, "a warm, earthy palette for a bakery")
    return workspace.page("ideas")


def swatches(window):
    return window.state.library.palette.swatches


def lock(page, place):
    QTest.mouseClick(page.stripes.viewport(), Qt.MouseButton.LeftButton, pos=page.stripes.lock_box(place).center())


def test_typing_on_the_empty_page_leads_to_three_kept_palettes(window, page):
    seen = []
    for _ in range(3):
        seen.append(swatches(window))
        keys(window, "Ctrl+K")
        keys(window, "Space")
    (palette,) = window.state.library.contents.palettes
    assert (palette.name, palette.kept) == ("Warm earthy bakery", tuple(seen))
    assert len(set(seen)) == 3
    last = swatches(window)
    click(page.kept.samples[1])
    assert swatches(window) == seen[1]
    click(page.kept.remove)
    assert window.state.library.palette.kept == (seen[0], seen[2])
    keys(window, ".")
    keys(window, ".")
    assert swatches(window) == last


def test_a_locked_colour_survives_ideas_sizes_and_storage(window, page):
    lock(page, 2)
    locked = swatches(window)[2]
    keys(window, "Space")
    assert swatches(window)[2] is locked
    for size in (8, 2):
        page.count.chosen.emit(str(size))
        assert len(swatches(window)) == size
        assert locked in swatches(window)
    contents = window.state.library.contents
    assert decode_contents(json.loads(json.dumps(encode_contents(contents)))).palettes == contents.palettes


def test_fewer_colours_than_are_locked_are_refused(window, page):
    before = swatches(window)
    for place in range(3):
        lock(page, place)
    page.count.chosen.emit("2")
    assert swatches(window) == before
    assert "3 colours are locked" in page.message.text()


def test_back_and_forward_lose_neither_ideas_nor_edits(window, page):
    first = swatches(window)
    keys(window, "Space")
    second = swatches(window)
    click(page.back)
    window.state.library.recolour("edit", {first[0].id}, parse("#123456"))
    edited = swatches(window)
    keys(window, "Space")
    passed = []
    while page.back.isEnabled():
        click(page.back)
        passed.append(swatches(window))
    assert passed == [second, edited, first]


def test_unknown_words_are_named(window, workspace):
    type_words(window, "xylophone")
    assert not swatches(window)
    assert "xylophone" in workspace.ideas_start.message.text()
    type_words(window, " pastel")
    assert "xylophone" in workspace.page("ideas").message.text()


@pytest.mark.parametrize("linked", [False, True])
def test_a_collection_or_a_file_is_never_overwritten(window, workspace, linked):
    own = Palette("Mine", (Swatch(parse("#0b5fff"), "brand"), Swatch(parse("#ffd01a"))))
    if linked:
        own = replace(own, link=FileLink("/nowhere/brand.css", "", own.swatches), brief=Brief())
    window.state.library.add_palette(own)
    workspace.ideas.suggest()
    keys(window, "Space")
    click(workspace.page("colours").ideas)
    keys(window, "Space")
    assert own in window.state.library.contents.palettes
    assert window.state.library.palette.name == "Mine ideas"
    assert (swatches(window)[:2], len(swatches(window))) == (own.swatches, 5)


def test_space_still_presses_a_focused_button(window, page):
    before = swatches(window)
    page.keep.setFocus()
    QTest.keyClick(page.keep, Qt.Key.Key_Space)
    assert window.state.library.palette.kept == (before,) == (swatches(window),)


@pytest.mark.parametrize("kind", ["wheel", "disk", "slice"])
def test_a_handle_is_taken_by_a_click_and_moved_by_a_drag(window, page, kind):
    window.state.current_settings.change(view=kind)
    settle()
    before = swatches(window)
    view = page.pane.view
    start = view.marker_positions(tuple(window.state.settings.active.from_rgb(before[4].colour.srgb)))[-1]
    drag(view, start, start)
    assert (swatches(window), window.state.selected.in_hand) == (before, before[4])
    drag(view, start, start + QPointF(-6, -6), start + QPointF(-12, -12))
    assert [now == was for now, was in zip(swatches(window), before, strict=True)] == [True] * 4 + [False]
    window.state.undo()
    assert swatches(window) == before


def test_turning_all_and_back_gives_the_same_colours(window, page):
    before = swatches(window)
    turn = page.pane.amounts["turn"]
    slide(turn.slider, 0.6, 0.9)
    assert not set(swatches(window)) & set(before)
    turn.field.setValue(0)
    assert swatches(window) == before


def test_a_scheme_holds_until_the_next_idea(window, page):
    page.pane.scheme.chosen.emit("complementary")
    slide(page.pane.amounts["turn"].slider, 0.6, 0.7)
    hues = window.state.settings.active.from_rgb([swatch.colour.srgb for swatch in swatches(window)])[:, 2]
    assert {round(hue - hues[0]) % 360 for hue in hues} == {0, 180}
    assert page.pane.scheme.currentData() == "complementary"
    click(page.more)
    assert page.pane.scheme.currentData() == "free"


def test_ideas_are_held_to_the_chosen_press(window, page):
    window.state.current_settings.change(gamut="fogra39")
    page.words.setText("neon")
    click(page.more)
    assert all(in_gamut(swatch.colour, window.state.settings.press) for swatch in swatches(window))


def test_a_picture_starts_a_sketch_and_a_damaged_one_is_reported(window, workspace, tmp_path, qtbot):
    (tmp_path / "bad.png").write_text("no picture")
    workspace.ideas.use_picture(tmp_path / "bad.png")
    qtbot.waitUntil(lambda: "gave no ideas" in window.state.notices["ideas"])
    Image.new("RGB", (8, 8), "#1659a8").save(tmp_path / "sea.png")
    workspace.ideas.use_picture(tmp_path / "sea.png")
    qtbot.waitUntil(lambda: bool(swatches(window)))
    assert window.state.library.palette.brief.picture == (parse("#1659a8"),)


def test_the_name_follows_the_words_until_it_is_the_users_own(window, workspace, page):
    library = window.state.library
    for _ in range(2):
        workspace.ideas.start()
    assert library.palette.name == "Ideas 2"
    workspace.ideas.suggest(Brief("ocean"))
    assert library.palette.name == "Ocean"
    library.rename_palette("Ocean Spa Ltd")
    workspace.ideas.suggest(Brief("forest"))
    assert library.palette.name == "Ocean Spa Ltd"


def test_a_copy_has_the_same_locks(window, page):
    lock(page, 1)
    window.state.library.duplicate_palette()
    assert window.state.library.palette.brief.locked == {swatches(window)[1].id}
