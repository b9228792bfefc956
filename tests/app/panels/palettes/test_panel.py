"""The palette on show, and the recent colours."""

from dataclasses import replace

import pytest
from PySide6.QtCore import QMimeData, Qt
from PySide6.QtGui import QColor, QTextDocumentFragment

import colourmodels as cm
from app.panels.palettes.file_bar import FileBar
from colourmodels.palettes.palette import Palette, Swatch
from tests.app.panels.palette_column import drop, fill, names
from tests.app.theme_files import THEME, pick, recolour, save, shown
from tests.driving import LEFT, enter, keys, pixel, settle
from tests.samples import random_rgb
from widgets.handling.colour_data import colour_data, swatches_in


def click_swatch(qtbot, grid, row):
    qtbot.mouseClick(grid.viewport(), LEFT, pos=grid.visualRect(grid.model().index(row)).center())


def test_add_name_move_sort_delete_and_undo(window, qtbot):
    panel = fill(window, "red", "navy")
    keys(window, "A")
    enter(panel.bar.name, "sky")
    history = [names(window)]
    assert history[0] == ["red", "navy", "sky"]
    qtbot.keyClick(panel.grid, Qt.Key.Key_Left, Qt.KeyboardModifier.AltModifier)
    history.append(names(window))
    window.palette_actions.sort(0)
    history.append(names(window))
    click_swatch(qtbot, panel.grid, 0)
    assert window.state.colour_text() == "#000080"
    history.append(names(window))
    qtbot.keyClick(panel.grid, Qt.Key.Key_Delete)
    assert [*history[1:3], names(window)] == [["red", "sky", "navy"], ["navy", "red", "sky"], ["red", "sky"]]
    for earlier in reversed(history):
        keys(window, "Ctrl+Z")
        assert names(window) == earlier


def test_deleting_a_palette_can_be_undone(window):
    fill(window, "red")
    window.palette_actions.new()
    fill(window, "blue")
    window.state.library.delete_palette()
    assert names(window) == ["red"]
    window.state.undo()
    assert names(window) == ["blue"]


def test_a_name_stays_text(window):
    window.state.library.add_palette(Palette("R&D\t<i>", (Swatch(cm.parse("red"), "<b>x</b>\n&amp;"),)))
    panel = window.palette_column.palettes
    tip = panel.grid.model().index(0).data(Qt.ItemDataRole.ToolTipRole)
    assert QTextDocumentFragment.fromHtml(tip).toPlainText() == "<b>x</b> &amp;\n#ff0000"
    assert panel.title.button.text() == "R&&D <i>"


def test_colours_drag_in_and_out(window):
    wide = Swatch(cm.parse("color(display-p3 1 0 0 / 0.5)"), "wide")
    data = colour_data([wide])
    assert data.hasFormat("application/x-color")
    assert swatches_in(data) == [wide]
    panel = fill(window, "blue")
    drop(panel.grid.viewport(), data)
    assert window.state.library.palette.swatches[0] == wide
    foreign = QMimeData()
    foreign.setColorData(QColor(1, 2, 3))
    drop(window, foreign)
    assert window.state.selection.colour == cm.parse("#010203")


def test_a_large_palette_scrolls_and_a_full_one_refuses(window):
    window.state.library.add([Swatch(cm.Colour(rgb)) for rgb in random_rgb(10000)])
    settle()
    grid = window.palette_column.palettes.grid
    assert grid.height() < 300 < grid.verticalScrollBar().maximum()
    window.state.library.add([Swatch(cm.parse("red"))] * 60000)
    assert len(grid.swatches) == 10000
    assert "65,535" in window.notices.text.text()


def test_the_palette_shows_as_dots(window):
    window.state.current_settings.change(view="slice")
    fill(window, "#c04080")
    lightness = cm.model("ysch").from_rgb(cm.parse("#c04080").srgb)[0]
    window.state.current.edit(cm.model("ysch"), (lightness + 0.01, 0.1, 0))
    view = window.pick.view
    (place,) = view.marker_positions(tuple(cm.model("ysch").from_rgb(cm.parse("#c04080").srgb)))
    assert pixel(view.grab().toImage(), place) == (0xC0, 0x40, 0x80)


def test_recent_colours_are_those_settled_on(window):
    for text in ("red", "blue", "red"):
        enter(window.inspector.readout.field, text)
    assert [swatch.colour for swatch in window.palette_column.palettes.recent.swatches] == [
        cm.parse("red"),
        cm.parse("blue"),
    ]


def test_another_windows_addition_leaves_the_selection_alone(window):
    panel = fill(window, "red")
    library = window.state.library
    library.replace_without_undo(
        replace(
            library.contents,
            palettes=(replace(library.palette, swatches=(*library.palette.swatches, Swatch(cm.parse("gold")))),),
        )
    )
    assert panel.grid.selected_rows() == [0]


def test_groups_are_named_rows_that_the_keys_move_through(panel, qtbot):
    assert [(row.heading, row.cells) for row in panel.grid.rows.rows] == [("red", 2), ("Other colours", 2)]
    pick(qtbot, panel, "red-500")
    qtbot.keyClick(panel.grid, Qt.Key.Key_Down)
    assert panel.bar.name.text() == "danger"
    qtbot.keyClick(panel.grid, Qt.Key.Key_Home, Qt.KeyboardModifier.ShiftModifier)
    assert panel.grid.selected_rows() == [0, 1, 2, 3]


def test_each_mode_is_shown_and_edited_by_itself(window, panel, qtbot, theme):
    qtbot.keyClick(panel.mode, Qt.Key.Key_Down)
    assert (len(shown(panel)), shown(panel)["bg"]) == (4, cm.parse("black"))
    recolour(window, qtbot, "bg", "#111111")
    enter(panel.bar.name, "page")
    save(window, qtbot)
    assert theme.read_text() == THEME.replace("#000000", "#111111").replace("--bg", "--page")


@pytest.mark.parametrize("start", ["pick", "palette"])
def test_the_sidebar_never_widens_a_small_window(window, qtbot, tmp_path, start):
    (tmp_path / "site.css").write_text(":root { --sea: #006994; }")
    window.opener.open([tmp_path / "site.css"])
    qtbot.waitUntil(lambda: bool(window.state.library.shown))
    window.palette_actions.add_current()
    window.resize(1024, 640)
    window.state.current_settings.change(workspace=start)
    for sequence in ("P", "Ctrl+3", "P", "P", "Ctrl+1", "Ctrl+3", "P"):
        keys(window, sequence)
        assert window.width() == 1024
        saves = [bar for bar in window.findChildren(FileBar) if bar.save.isVisible()]
        assert len(saves) == 1 or window.state.settings.workspace == "pick"


def test_a_click_on_the_empty_palette_adds_the_current_colour(window, qtbot):
    qtbot.mouseClick(window.palette_column.palettes.grid.viewport(), LEFT)
    assert [swatch.colour for swatch in window.state.library.shown] == [window.state.selection.colour]
