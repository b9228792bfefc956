"""The bar above the workspaces."""

from PySide6.QtWidgets import QMenu

from tests.driving import click, keys, menu_item


def test_one_menu_holds_the_gamut_its_overlay_and_its_lock(window, qtbot):
    bar = window.top_bar
    assert (bar.gamut.text(), bar.gamut.picture) == ("sRGB", "lock")
    menu_item(bar.gamut_menu, "Display P3").trigger()
    qtbot.waitUntil(lambda: bar.gamut.text() == "Display P3")
    menu_item(QMenu.menuInAction(menu_item(bar.gamut_menu, "Colours outside it")), "Dimmed").trigger()
    menu_item(bar.gamut_menu, "Keep in gamut").trigger()
    settings = window.state.settings
    assert (settings.gamut, settings.overlay, settings.keep_inside) == ("display-p3", "dim", False)
    assert bar.gamut.picture == "unlock"
    keys(window, "K")
    assert menu_item(bar.gamut_menu, "Keep in gamut").isChecked()


def test_the_sidebar_icon_is_pressed_while_the_sidebar_shows(window):
    for shown in (False, True):
        click(window.top_bar.palette_column)
        assert window.palette_column.isVisible() is shown
        assert window.top_bar.palette_column.isChecked() is shown
