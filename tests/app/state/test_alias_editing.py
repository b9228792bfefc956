"""An edit of an alias in the window goes to its source, and saving changes the line that defines the colour."""

import difflib

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMenu

from colourmodels.core.gamut_mapping import to_hex
from tests.app.workspaces.palette.editing import choose, codes, edit, opened, select
from tests.browser import computed_colours, needs_chromium
from tests.driving import click, enter, keys, settle
from tests.systems import show_system

THEME = """:root {
  --blue: #0000ff;
  --brand: var(--blue);
  --link: var(--brand);
  --paper: #ffffff;
  --card: var(--paper);
}
.dark, [data-theme="dark"] {
  --paper: #000000;
}
"""


@pytest.fixture
def sheet(tmp_path):
    return tmp_path / "theme.css"


@pytest.fixture
def workspace(window, qtbot, sheet):
    workspace = opened(window, qtbot, sheet, THEME)
    settle()
    return workspace


def show_mode(window, mode):
    window.state.current_settings.change(palette_mode=mode)
    settle()


def save(window, qtbot, path):
    """The lines that saving takes out and puts in."""
    before = path.read_text()
    link = window.state.library.palette.link
    keys(window, "Ctrl+S")
    qtbot.waitUntil(lambda: window.state.library.palette.link.digest != link.digest)
    lines = difflib.ndiff(before.splitlines(), path.read_text().splitlines())
    return [" ".join(line.split()) for line in lines if line[0] in "+-"]


def row_of(grid, name):
    return [swatch.name for swatch in grid.swatches].index(name)


@pytest.mark.parametrize(("mode", "old"), [("light", "oklch(0.205 0 0)"), ("dark", "oklch(0.922 0 0)")])
def test_shadcn(window, qtbot, data, sheet, mode, old):
    workspace = opened(window, qtbot, sheet, (data / "projects" / "shadcn-oklch-globals.css").read_text())
    show_mode(window, mode)
    edit(workspace, "color-primary")
    enter(window.readout.field, "oklch(0.5 0.1 250)")
    assert (
        f"Changed 'primary', the source of 'color-primary', in the {mode.title()} mode." in window.notices.text.text()
    )
    assert save(window, qtbot, sheet) == [f"- --primary: {old};", "+ --primary: oklch(0.5 0.1 250);"]


def test_a_chain_is_followed_to_its_end_and_undone_in_one_step(window, workspace, qtbot, sheet):
    before = window.state.library.palette
    edit(workspace, "link")
    enter(window.readout.field, "#ff0000")
    assert [codes(window)[name] for name in ("blue", "brand", "link")] == ["#ff0000"] * 3
    assert window.state.notices["alias"] == "Changed 'blue', the source of 'link', in every mode."
    window.state.undo()
    assert (window.state.library.palette, window.state.notices.get("alias")) == (before, None)
    window.state.redo()
    assert save(window, qtbot, sheet) == ["- --blue: #0000ff;", "+ --blue: #ff0000;"]


def test_a_source_with_no_dark_version_gets_one(window, workspace, qtbot, sheet):
    light = codes(window)
    show_mode(window, "dark")
    edit(workspace, "link")
    enter(window.readout.field, "#ff0000")
    assert "a version for the Dark mode" in window.state.notices["alias"]
    enter(window.readout.field, "#00ff00")
    assert (codes(window), codes(window, "dark")["link"]) == (light, "#00ff00")
    assert save(window, qtbot, sheet) == ["+ --blue: #00ff00;"]


@needs_chromium
@pytest.mark.slow
def test_a_browser_shows_the_new_dark_version_only_in_the_dark(window, workspace, qtbot, sheet):
    show_mode(window, "dark")
    edit(workspace, "link")
    enter(window.readout.field, "#ff0000")
    save(window, qtbot, sheet)
    found = computed_colours(sheet, ["link"])
    assert (found["light"]["link"], found["dark"]["link"]) == ("rgb(0, 0, 255)", "rgb(255, 0, 0)")


def test_the_sidebar_sets_the_source_and_detaches(window, workspace, qtbot, sheet):
    keys(window, "Ctrl+1")
    window.state.show_palette_column(True)
    enter(window.readout.field, "#ff0000")
    panel = window.palette_column.palettes
    panel.grid.select([row_of(panel.grid, "brand")])
    choose(panel.bar.menu, "Set to current colour")
    assert codes(window)["blue"] == "#ff0000"
    assert "Changed 'blue'" in window.state.notices["alias"]

    panel.grid.customContextMenuRequested.emit(panel.grid.rect().center())
    menu = next(menu for menu in panel.findChildren(QMenu) if menu.isVisible())
    choose(menu, "Detach")
    menu.close()
    enter(window.readout.field, "#00ff00")
    choose(panel.bar.menu, "Set to current colour")
    assert [codes(window)[name] for name in ("blue", "brand", "link")] == ["#ff0000", "#00ff00", "#00ff00"]


def test_detaching_can_be_undone_and_saved(window, workspace, qtbot, sheet):
    page = workspace.page("colours")
    before = window.state.library.palette
    select(workspace, "brand")
    choose(page.bar.menu, "Detach")
    assert not page.detach.isVisible()
    window.state.undo()
    settle()
    assert window.state.library.palette == before
    click(page.detach)
    assert save(window, qtbot, sheet) == ["- --brand: var(--blue);", "+ --brand: #0000ff;"]


@pytest.mark.parametrize("mode", ["light", "dark"])
def test_detaching_changes_the_look_of_no_mode(window, workspace, qtbot, sheet, mode):
    before = codes(window), codes(window, "dark")
    show_mode(window, mode)
    select(workspace, "card")
    click(workspace.page("colours").detach)
    assert window.state.selected.in_hand.alias == ""
    assert (codes(window), codes(window, "dark")) == before
    save(window, qtbot, sheet)
    assert (codes(window), codes(window, "dark")) == before


def test_an_alias_is_marked_and_names_its_source(window, workspace):
    table = workspace.page("colours").table
    window.state.show_palette_column(True)
    settle()
    grids = table, window.palette_column.palettes.grid
    for grid in grids:
        row = row_of(grid, "brand")
        assert "alias of blue" in grid.spoken_item(row)
        assert "Alias of blue" in grid.items.data(grid.items.index(row), Qt.ItemDataRole.ToolTipRole)

    def corners():
        cells = (grid.visualRect(grid.items.index(row_of(grid, "brand"))) for grid in grids)
        return [grid.viewport().grab(cell).toImage() for grid, cell in zip(grids, cells, strict=True)]

    marked = corners()
    workspace.commands.edits.detach([table.swatches[row_of(table, "brand")]])
    settle()
    assert all(before != after for before, after in zip(marked, corners(), strict=True))


def test_a_role_of_a_live_system_edits_its_step(window):
    enter(window.readout.field, "#0b5fff")
    keys(window, "Ctrl+3")
    workspace = window.workspace("palette")
    show_system(window)
    edit(workspace, "primary-solid")
    enter(window.readout.field, "#c2255c")
    assert codes(window)["primary-solid"] == to_hex(window.state.library.palette.recipes[0].keys[0]) == "#c2255c"

    light = codes(window)
    show_mode(window, "dark")
    edit(workspace, "primary-text")
    enter(window.readout.field, "#ffccdd")
    assert (codes(window), codes(window, "dark")["primary-text"]) == (light, "#ffccdd")
