"""The menus that choose the gamut and the display. They are filled when they open, since that reads the disk."""

from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QMenu, QWidget

from app.desktop import SYSTEM
from app.state.app_state import AppState
from app.state.settings import OVERLAYS
from app.ui import dialogs
from colourmodels.core.gamuts import GAMUTS
from colourmodels.profiles.catalogue import PRESSES, names_a_file
from widgets.controls.labels import menu_text
from widgets.controls.menus import empty_menu

_DISPLAYS = {"srgb": "sRGB", "display-p3": "Display P3", SYSTEM: "The system's profile"}


def _add(menu: QMenu, choices: Mapping[str, str], chosen: str, choose: Callable[[str], None]) -> None:
    for key, name in choices.items():
        action = menu.addAction(menu_text(name), partial(choose, key))
        action.setCheckable(True)
        action.setChecked(key == chosen)


def _add_file(menu: QMenu, parent: QWidget, chosen: str, choose: Callable[[str], None]) -> None:
    def ask() -> None:
        for path in dialogs.ask_to_open(parent.window(), "Open a profile", "ICC profiles (*.icc *.icm)")[:1]:
            choose(str(path.absolute()))

    _add(menu, {chosen: Path(chosen).stem} if names_a_file(chosen) else {}, chosen, choose)
    menu.addAction("Open a profile…", ask)


def fill_gamut_menu(menu: QMenu, state: AppState, parent: QWidget) -> None:
    from app.desktop.profiles import find_installed_profiles

    chosen = state.settings.gamut
    choose = state.profiles.choose_gamut
    empty_menu(menu)
    for choices in ({key: gamut.name for key, gamut in GAMUTS.items()}, PRESSES):
        _add(menu, choices, chosen, choose)
        menu.addSeparator()
    for model, paths in find_installed_profiles().items():
        if paths:
            _add(menu.addMenu(f"Installed {model} profiles"), {str(path): path.stem for path in paths}, chosen, choose)
    _add_file(menu, parent, chosen, choose)
    menu.addSeparator()
    outside = menu.addMenu("Colours outside it")
    _add(outside, OVERLAYS, state.settings.overlay, lambda key: state.current_settings.change(overlay=key))


def fill_display_menu(menu: QMenu, state: AppState, parent: QWidget) -> None:
    empty_menu(menu)
    _add(menu, _DISPLAYS, state.settings.display, state.profiles.choose_display)
    _add_file(menu, parent, state.settings.display, state.profiles.choose_display)
