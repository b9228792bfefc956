"""Selection, focus and the pointer mark a colour from outside, and never tint it."""

from collections import Counter

import pytest
from PySide6.QtGui import QIcon, QImage
from PySide6.QtTest import QTest

from colourmodels import parse
from tests.app.workspaces.palette.editing import opened
from tests.driving import settle
from widgets.drawing.painting import chip

SHEET = ":root{--background:#c8643c;--foreground:#87986a;--tag:#3a7bd5;--on-tag:#d9a441}"


def count_colours(view, index):
    image = view.viewport().grab(view.visualRect(index)).toImage().convertToFormat(QImage.Format.Format_RGB32)
    return Counter(image.pixelColor(x, y).name() for x in range(image.width()) for y in range(image.height()))


@pytest.mark.parametrize("theme_name", ["light", "dark"])
@pytest.mark.parametrize("where", ["roles", "failing pairs", "table", "sidebar"])
def test_a_selected_focused_and_hovered_swatch_keeps_its_colour(window, qtbot, tmp_path, where, theme_name):
    workspace = opened(window, qtbot, tmp_path / "a.css", SHEET)
    page = {"roles": "preview", "failing pairs": "contrast"}.get(where, "colours")
    window.state.current_settings.change(palette_page=page, theme=theme_name, palette_column_in=("palette",))
    view = {
        "roles": lambda: workspace.page(page).roles,
        "failing pairs": lambda: workspace.page(page).failing.list,
        "table": lambda: workspace.page(page).table,
        "sidebar": lambda: window.palette_column.palettes.grid,
    }[where]()
    if where == "roles":
        workspace.page(page).show_roles.click()
    qtbot.waitUntil(lambda: view.isVisible() and view.model().rowCount() > 0)
    window.readout.field.setFocus()
    settle()
    index = view.model().index(0, 0)
    before = count_colours(view, index)
    code = max(("#c8643c", "#3a7bd5"), key=before.__getitem__)
    view.setFocus()
    view.setCurrentIndex(index)
    QTest.mouseMove(view.viewport(), view.visualRect(index).center())
    settle()
    after = count_colours(view, index)
    assert after != before
    # A ring may cover the swatch's edge.
    assert after[code] > 0.6 * before[code] > 0


@pytest.mark.parametrize("text", ["#c8643c", "#c8643c80"])
def test_a_chip_is_the_same_in_every_state_and_hides_what_is_behind_it(qapp, text):
    pictures = [chip(parse(text)).pixmap(48, mode).toImage() for mode in QIcon.Mode]
    assert all(picture == pictures[0] for picture in pictures)
    assert pictures[0].pixelColor(pictures[0].rect().center()).alpha() == 255
