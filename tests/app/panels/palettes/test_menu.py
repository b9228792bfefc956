"""The one palette menu: the palettes to choose from, and what can be done to the one on show."""

import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtTest import QTest

from colourmodels import parse
from colourmodels.palettes.palette import Palette, Swatch
from tests.app.theme_files import THEME, recolour
from tests.app.workspaces.palette.editing import choose
from tests.driving import enter, keys, pixel, settle


def open_menu(title):
    title.menu.popup(title.mapToGlobal(title.rect().bottomLeft()))
    settle()
    return title.contents.chooser


@pytest.mark.parametrize("place", ["pick", "palette"])
def test_a_palette_is_found_and_chosen_from_the_keyboard(window, place):
    for name in ("Bakery", "Sea", "Seaside"):
        window.state.library.add_palette(Palette(name, (Swatch(parse("teal")),)))
    window.state.current_settings.change(workspace=place, palette="first")
    title = window.workspace(place).title if place == "palette" else window.palette_column.palettes.title
    chooser = open_menu(title)
    assert chooser.list.count() == 4
    QTest.keyClicks(title.menu.focusWidget(), "zz")
    QTest.keyClick(chooser.search, Qt.Key.Key_Return)
    assert (chooser.nothing.isVisible(), window.state.library.palette.id) == (True, "first")
    chooser.search.setText("sea")
    for key in (Qt.Key.Key_Down, Qt.Key.Key_Return):
        QTest.keyClick(chooser.search, key)
    assert (window.state.library.palette.name, title.menu.isVisible()) == ("Seaside", False)


def test_a_highlighted_thumbnail_shows_the_true_colours(window):
    window.state.library.add([Swatch(parse("#c8643c")), Swatch(parse("#87986a"))])
    title = window.palette_column.palettes.title
    picture = open_menu(title).list.grab().toImage()
    title.menu.close()
    assert [pixel(picture, QPointF(x, 17)) for x in (20, 60)] == [(0xC8, 0x64, 0x3C), (0x87, 0x98, 0x6A)]


def test_a_palette_is_renamed_in_place(window):
    title = window.palette_column.palettes.title
    choose(title.menu, "Rename")
    enter(title.field, "Bakery")
    assert (window.state.library.palette.name, title.button.text()) == ("Bakery", "Bakery")
    assert (title.button.isVisible(), title.field.isVisible()) == (True, False)


def test_saving_a_duplicate_never_writes_to_the_originals_files(window, panel, qtbot, theme, tmp_path):
    library = window.state.library
    window.palette_actions.export_to(tmp_path / "out.gpl")
    qtbot.waitUntil(lambda: library.palette.last_export is not None)
    original = library.palette
    choose(panel.title.menu, "Duplicate")
    copy = library.palette
    assert (copy.name, copy.swatches, copy.link, copy.last_export) == ("theme copy", original.swatches, None, None)
    recolour(window, qtbot, "red-500", "navy")
    keys(window, "Ctrl+S")
    assert window.palette_actions.export_dialog.isVisible()
    window.palette_actions.export_dialog.close()
    assert (theme.read_text(), original in library.contents.palettes) == (THEME, True)


def test_a_duplicate_keeps_its_live_scales(window):
    window.workspace("palette").commands.new_theme()
    recipes = window.state.library.palette.recipes
    window.state.library.duplicate_palette()
    assert window.state.library.palette.recipes == recipes != ()
