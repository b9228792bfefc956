"""The palette on artwork, in Preview."""

import json
import shutil
from dataclasses import replace

import pytest
from PySide6.QtCore import QMimeData, QPoint, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from app.storage.records import decode_contents, encode_contents
from app.ui import dialogs
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.notation.reading import parse
from tests.artworks import BAKERY, POSTER, swatches_of
from tests.driving import LEFT, click, drag, menu_item, move, press, release, settle, wait_for
from widgets.handling.colour_data import colour_data

GROUND = 0.02, 0.02
PANEL = 0.12, 0.1


def rest(page):
    wait_for(lambda: settle() or page.is_idle)


@pytest.fixture
def page(window):
    window.state.library.add(swatches_of(*BAKERY))
    window.state.current_settings.change(workspace="palette", palette_page="preview")
    settle()
    page = window.workspace("palette").page("preview").artwork
    rest(page)
    return page


def point_of(page, place, cell=0):
    box = page.view.rect_of(cell)
    return QPointF(box.left() + place[0] * box.width(), box.top() + place[1] * box.height())


def shown(page, place, cell=0):
    return page.view.grab().toImage().pixelColor(point_of(page, place, cell).toPoint()).name()


def drop(page, data, place=GROUND):
    """Drop as Qt does, on the first widget under the point that takes it."""
    how = Qt.DropAction.CopyAction, data, LEFT, Qt.KeyboardModifier.NoModifier
    point = page.view.mapTo(page.window(), point_of(page, place))
    for event in (QDragEnterEvent(point.toPoint(), *how), QDropEvent(point, *how)):
        QApplication.sendEvent(page.window().windowHandle(), event)
    rest(page)


def drop_file(page, path):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(path))])
    drop(page, data)


def test_a_click_selects_a_swatch_and_the_artwork_follows_its_drag(window, page):
    assert shown(page, GROUND) == BAKERY[0]
    drag(page.view, point_of(page, GROUND))
    assert to_hex(window.state.selected.in_hand.colour) == BAKERY[0]
    QTest.keyClick(page.view, Qt.Key.Key_Return)
    slider = window.inspector.sliders.group.rows[0].slider
    press(slider, slider.position_of(0.5))
    move(slider, slider.position_of(0.05))
    wait_for(lambda: settle() or window.state.pacer.is_idle)
    assert shown(page, GROUND) == to_hex(window.state.selection.colour) != BAKERY[0]
    release(slider, slider.position_of(0.05))
    rest(page)
    # The lightest swatch is another by now.
    assert shown(page, GROUND) == BAKERY[2]
    assert page.easel.drawn[0].exact_side == page.view.longest_side


def test_dropped_artwork_is_remembered_and_saved_under_a_new_name(window, page, tmp_path, monkeypatch):
    drop_file(page, shutil.copy(POSTER, tmp_path))
    assert (window.state.settings.workspace, len(window.state.library.contents.palettes)) == ("palette", 1)
    assert shown(page, PANEL) == BAKERY[1]
    drop(page, colour_data(swatches_of(BAKERY[3])), PANEL)
    click(page.shuffle)
    rest(page)
    assert shown(page, PANEL) == BAKERY[3]
    contents = window.state.library.contents
    assert decode_contents(json.loads(json.dumps(encode_contents(contents)))) == contents
    monkeypatch.setattr(dialogs, "ask_to_save", lambda _, __, stem, kinds, folder: tmp_path / f"{stem}.svg")
    click(page.save)
    rest(page)
    assert f'rx="24" fill="{BAKERY[3]}"' in (tmp_path / "poster-My palette.svg").read_text()
    assert (tmp_path / "poster.svg").read_text() == POSTER.read_text()


def test_a_new_colour_that_is_dropped_joins_the_palette_in_one_step(window, page):
    drop(page, colour_data(swatches_of("#102080")))
    assert shown(page, GROUND) == "#102080"
    window.state.undo()
    rest(page)
    assert (shown(page, GROUND), len(window.state.library.shown)) == (BAKERY[0], 5)


def test_the_keys_reach_an_area_and_fix_it(window, page):
    QTest.keyClick(page.view, Qt.Key.Key_Down)
    page.view.menu_wanted.emit(None, QPoint())
    page.menu.actions()[4].trigger()
    page.menu.close()
    rest(page)
    assert shown(page, GROUND) == BAKERY[4]
    page.view.menu_wanted.emit(None, QPoint())
    menu_item(page.menu, "Let it change").trigger()
    page.menu.close()
    rest(page)
    assert shown(page, GROUND) == BAKERY[0]


def test_a_bad_file_changes_nothing_and_a_lost_one_leaves_our_poster(window, page, tmp_path):
    (tmp_path / "bad.png").write_text("no picture")
    drop_file(page, tmp_path / "bad.png")
    assert "bad.png" in page.remarks.words.text()
    assert window.state.library.palette.artwork is None
    drop_file(page, shutil.copy(POSTER, tmp_path))
    (tmp_path / "poster.svg").unlink()
    page.refresh()
    rest(page)
    assert "there is no file" in page.remarks.words.text()
    assert shown(page, GROUND) == BAKERY[0]


def test_kept_versions_stand_in_a_grid_in_any_vision_and_one_can_be_taken(window, page):
    library = window.state.library
    first = library.palette.swatches
    other = swatches_of("#ffffff", "#000000", "#ff0000", "#00aa00", "#0000ff")
    library.edit("keep", replace(library.palette, kept=(first, other)))
    rest(page)
    assert [shown(page, GROUND, cell) for cell in range(len(page.view.cells))] == [BAKERY[0], "#ffffff"]
    window.state.current_settings.change(preview_vision="lightness")
    rest(page)
    assert shown(page, GROUND) == "#eaeaea"
    drag(page.view, point_of(page, GROUND, 1))
    click(page.use)
    assert library.palette.swatches == other
    assert library.palette.kept == (first, other)


def test_colourways_keep_their_numbers_and_their_own_shuffles_and_none_is_lost(window, page):
    library = window.state.library
    own = library.palette.swatches
    other = swatches_of("#ffffff", "#000000", "#ff0000", "#00aa00", "#0000ff")
    library.edit("keep", replace(library.palette, kept=(other,)))

    def colourways():
        rest(page)
        return {drawn.colourway.caption[:11]: drawn.colours for drawn in page.easel.drawn}

    before = colourways()
    drag(page.view, point_of(page, GROUND, 1))
    click(page.shuffle)
    shuffled = colourways()
    assert shuffled["Colourway 2"] == before["Colourway 2"]
    assert shuffled["Colourway 1"] != before["Colourway 1"]
    click(page.use)
    assert colourways() == shuffled
    assert (library.palette.swatches, library.palette.kept) == (other, (other, own))
    source = library.palette.artwork.source
    for looked_at in ("pattern", source):
        page.drawing.chosen.emit(looked_at)
        rest(page)
    assert colourways() == shuffled
    assert (
        decode_contents(json.loads(json.dumps(encode_contents(library.contents)))).palettes == library.contents.palettes
    )


def test_a_proof_dulls_what_the_press_cannot_print(window, page):
    drop(page, colour_data(swatches_of("#00ff00")))
    window.state.profiles.choose_gamut("fogra39")
    wait_for(lambda: settle() or page.proof.isVisible())
    page.proof.click()
    rest(page)
    assert parse(shown(page, GROUND)).srgb[1] < 0.8


def test_an_opened_svg_follows_its_swatches_in_image_and_in_preview(window, tmp_path):
    state = window.state
    window.opener.open([tmp_path / shutil.copy(POSTER, tmp_path)])
    document = window.workspace("image").document
    wait_for(lambda: settle() or (document.loaded and state.library.palette.link))
    state.library.recolour("edit", [state.library.shown[0].id], parse("#101010"))
    wait_for(lambda: settle() or document.loaded.picture.pixels[2, 2, 0] == 0x10)
    state.current_settings.change(workspace="palette", palette_page="preview")
    settle()
    page = window.workspace("palette").page("preview").artwork
    rest(page)
    assert [shown(page, GROUND), shown(page, PANEL)] == ["#101010", "#2f6fa8"]


def test_a_theme_shows_its_interface_first_and_artwork_on_a_click(themed):
    preview = themed.page("preview")
    assert preview.previews["light"].isVisible()
    click(preview.switch)
    rest(preview.artwork)
    assert preview.artwork.view.isVisible()
    assert not preview.previews["light"].isVisible()
    assert themed.layout().minimumSize().width() <= 512
