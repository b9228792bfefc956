"""Opening a file in the Palette workspace, selecting, using its menus and reading its colours."""

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QMenu

from colourmodels.core.gamut_mapping import to_hex
from colourmodels.palettes.aliases import shown_in
from tests.driving import LEFT, keys, settle


def codes(window, mode="light"):
    return {swatch.name: to_hex(swatch.colour) for swatch in shown_in(window.state.library.palette.swatches, mode)}


def choose(menu, *texts):
    menu.aboutToShow.emit()
    for text in texts:
        action = next(action for action in menu.actions() if action.text() == text)
        # Not action.menu(), after which PySide6 6.8 forgets the menu's actions.
        menu = QMenu.menuInAction(action)
    action.trigger()
    settle()


def opened(window, qtbot, path, text):
    path.write_text(text)
    keys(window, "Ctrl+3")
    window.opener.open([path])
    qtbot.waitUntil(lambda: window.state.library.palette.link is not None)
    return window.workspace("palette")


def edit(workspace, name):
    select(workspace, name)
    QTest.keyClick(workspace.page("colours").table, Qt.Key.Key_Return)
    settle()


def select(workspace, name, modifier=Qt.KeyboardModifier.NoModifier):
    table = workspace.page("colours").table
    index = table.items.index([swatch.name for swatch in table.swatches].index(name))
    table.scrollTo(index)
    QTest.mouseClick(table.viewport(), LEFT, modifier, table.visualRect(index).center())
    settle()
