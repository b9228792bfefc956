import json
from dataclasses import replace

import numpy as np
import pytest
from coloraide import Color
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QColor, QDragEnterEvent, QDropEvent, QTextDocumentFragment
from PySide6.QtWidgets import QApplication

import colourmodels as cm
from colourmodels.palettes.palette import Palette, Swatch
from tests.driving import LEFT, click, drag, enter, keys, pixel, settle, slide
from tests.samples import random_rgb
from widgets.handling.colour_data import colour_data, swatches_in


def fill(window, *texts):
    window.state.library.add([Swatch(cm.parse(text), text) for text in texts])
    settle()
    return window.palette_column.palettes


def names(window):
    return [swatch.name for swatch in window.state.library.palette.swatches]


def click_swatch(qtbot, grid, row):
    qtbot.mouseClick(grid.viewport(), LEFT, pos=grid.visualRect(grid.model().index(row)).center())


def drop(widget, data, point=(3, 3)):
    rest = Qt.DropAction.CopyAction, data, LEFT, Qt.KeyboardModifier.NoModifier
    QApplication.sendEvent(widget, QDragEnterEvent(QPointF(*point).toPoint(), *rest))
    QApplication.sendEvent(widget, QDropEvent(QPointF(*point), *rest))
    settle()


def tool(window, key):
    click(window.palette_column.folds[key].heading)
    return window.palette_column.folds[key].body


def test_add_name_move_sort_delete_and_undo(window, qtbot):
    panel = fill(window, "red", "navy")
    keys(window, "A")
    enter(panel.name, "sky")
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
    assert QTextDocumentFragment.fromHtml(tip).toPlainText() == "<b>x</b>\n&amp;\n#ff0000"
    panel.menu.aboutToShow.emit()
    assert panel.menu.actions()[1].text() == "R&&D <i>\t1"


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


def test_files_open_by_drop_and_a_bad_one_changes_nothing(window, qtbot, tmp_path):
    (tmp_path / "bad.ase").write_bytes(b"ASEF\0\1\0\0\0\0\0\5\0")
    (tmp_path / "good.gpl").write_text("GIMP Palette\nName: Sea\n0 128 128 Teal\n")
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(tmp_path / name) for name in ("bad.ase", "good.gpl")])
    drop(window, data)
    qtbot.waitUntil(lambda: names(window) == ["Teal"])
    assert [each.name for each in window.state.library.contents.palettes] == ["My palette", "Sea"]
    assert "bad.ase" in window.notices.text.text()


def test_export_reports_what_the_format_cannot_hold(window, qtbot, tmp_path):
    fill(window, "#ff000080")
    window.palette_actions.export_to(tmp_path / "a.gpl")
    qtbot.waitUntil(window.notices.isVisible)
    assert "Exported a.gpl.\nThe format holds no alpha" in window.notices.text.text()
    assert "255" in (tmp_path / "a.gpl").read_text()


def test_a_large_palette_scrolls_and_a_full_one_refuses(window):
    window.state.library.add([Swatch(cm.Colour(each)) for each in random_rgb(10000)])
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
    assert [each.colour for each in window.palette_column.palettes.recent.swatches] == [
        cm.parse("red"),
        cm.parse("blue"),
    ]


def test_alpha(window):
    slide(window.inspector.alpha.row.slider, 0.5)
    assert window.state.colour_text() == "#3a7bd580"


def test_contrast_verdicts_and_the_fix(window, qtbot):
    contrast = tool(window, "contrast")
    enter(window.inspector.readout.field, "#777777")
    assert contrast.ratio.text == "4.478:1"
    assert ["Passes" in each.text for each in contrast.verdicts.values()] == [True, False, False]
    qtbot.waitUntil(contrast.fixes[4.5].isVisible)
    click(contrast.fixes[4.5])
    assert "Passes" in contrast.verdicts[4.5].text
    enter(contrast.background.field, "black")
    assert window.pick.view.spec.shading.background.srgb == (0, 0, 0)


@pytest.mark.parametrize("kind", ["wheel", "disk", "slice"])
def test_contrast_lines_lie_where_the_ratio_is_reached(window, kind):
    window.state.current_settings.change(model="hsl", view=kind)
    view = window.pick.view

    def picture():
        settle()
        image = view.grab().toImage()
        return np.frombuffer(image.constBits(), np.uint8).reshape(image.height(), image.width(), 4).astype(int)

    plain = picture()
    tool(window, "contrast")
    y, x = np.nonzero(np.abs(picture() - plain).max(axis=2) > 70)
    diagram = view.diagram
    ratios = []
    for point in [QPointF(u + 0.5, v + 0.5) for u, v in zip(x[::9], y[::9], strict=True)]:
        if diagram.surface_at(point) is diagram.area:
            rgb = cm.model("hsl").to_rgb(diagram.coordinates_at(diagram.area, point, view.coordinates))
            ratios.append(Color("srgb", rgb.tolist()).contrast("white"))
    on_line = np.abs(np.log(np.array(ratios)[:, None] / [3, 4.5, 7])) < 0.02
    # The rest are the labels.
    assert on_line.any(axis=1).mean() > 0.6
    assert on_line.sum(axis=0).min() > 10


def test_harmony_handles_turn_the_scheme_or_give_their_colour(window):
    window.state.current_settings.change(model="hsl", harmony="triad")
    enter(window.inspector.readout.field, "red")
    harmony = tool(window, "harmony")
    view = window.pick.view
    click(harmony.add)
    assert [each.colour for each in window.state.library.palette.swatches] == list(
        map(cm.parse, ("red", "lime", "blue"))
    )
    drag(view, *(view.marker_positions((0.5, 1, hue))[0] for hue in (120, 150, 180)))
    assert window.state.colour_text() == "#ffff00"
    drag(view, view.marker_positions((0.5, 1, 300))[0])
    assert window.state.colour_text() == "#ff00ff"


def test_the_contrast_command(huewright):
    record = json.loads(huewright("contrast", "#777777", "white", "--json")[1])
    assert (round(record["ratio"], 3), record["aa"], record["aaa"], record["aa_large"]) == (4.478, False, False, True)
    assert "passes AA, fails AAA" in huewright("contrast", "#767676", "white")[1]
    assert huewright("contrast", "#777", "whit")[0] == 1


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
